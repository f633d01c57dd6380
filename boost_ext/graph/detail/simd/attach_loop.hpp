// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SIMD_ATTACH_LOOP_HPP
#define BOOST_EXT_GRAPH_DETAIL_SIMD_ATTACH_LOOP_HPP

// Finds the shortest-path trees of a block of sources from their finished lengths, one tree in each
// lane.
//
// An arc (u, v) is *tight* if the length to u plus that of the arc gives the length to v, up to
// rounding. Any tight edge ends a shortest path, so u may be the parent of v. But parents chosen
// freely could form a cycle, if tight edges do.
//
// Around a cycle of tight edges the lengths of the vertices cancel, so its arcs sum to zero, or to
// no more than rounding can hide. The caller gives a bound for that, and an arc within it is
// *light*. A light arc is taken only if its tail already has a parent, and a parent never changes.
// On a cycle of parents all arcs would be light, so each vertex would have got its parent later
// than the one before it, which is impossible. Hence the parents form a tree.
//
// A vertex may thus have to wait for its tail, and the caller visits it again until it is attached.

#include <boost_ext/graph/detail/simd/vector_loops.hpp>

#include <boost/config.hpp>

#include <cstddef>
#include <type_traits>

namespace boost_ext { namespace detail {

/// What `attach_loop` needs to know about a block of sources.
template <class Value>
struct tree_block {
    /// The finished lengths, one strip for each slot.
    const Value* strips;
    /// The parents, laid out like `strips`. All bits are set where there is none yet, and each
    /// source must start as its own parent.
    lane_vertex<Value>* parents;
    /// The vertex in each slot, which is what is recorded as a parent.
    const vertex* names;
    Value inf;
    /// An arc is tight if it gives at most this multiple of the length to its head.
    Value stretch;
    /// For each lane, the greatest length of a light arc, and then the greatest of those.
    Value light_arcs[lanes<Value>];
    Value light_in_any_lane;
};

/// Gives the slot `v` a parent in each lane that has none yet, from `arcs`, which are arcs into `v`
/// whose `target` is their tail. In a lane that does not reach it, the vertex becomes its own
/// parent. Returns whether some lane is still without one.
template <class Value, bool Saturate>
struct attach_loop {
    template <std::size_t Bytes>
    static BOOST_FORCEINLINE bool run(const tree_block<Value>& block, vertex v,
                                      span<const arc<Value>> arcs)
    {
        // Packs have at most 32 bytes, because GCC 12 splits up a 64-byte comparison unless it is
        // written directly in an AVX-512 function.
        using loops = vector_loops<Value, (Bytes < 32 ? Bytes : 32), Saturate>;
        using pack = typename loops::pack;
        using parent_pack = typename loops::parent_pack;
        constexpr std::size_t packs = loops::packs;

        const parent_pack none = ~parent_pack{};
        const Value* strip = block.strips + std::size_t{v} * lanes<Value>;
        pack limit[packs];
        parent_pack found[packs];
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < packs; ++i) {
            loops::load(limit[i], strip, i);
            if (!std::is_integral<Value>::value) {
                // Stretching inf would raise FE_OVERFLOW.
                const pack farthest = pack{} + block.inf / 2;
                limit[i] = (limit[i] < farthest ? limit[i] : farthest) * block.stretch;
            }
            found[i] = none;
        }
        for (const arc<Value>* a = arcs.first; a != arcs.last; ++a) {
            const std::size_t offset = std::size_t{a->target} * lanes<Value>;
            const parent_pack name = parent_pack{} + block.names[a->target];
            const bool is_light = a->weight <= block.light_in_any_lane;
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < packs; ++i) {
                pack length;
                loops::extend(length, block.strips + offset, i, a->weight);
                parent_pack offer = name;
                if (is_light) {
                    loops::load(offer, block.parents + offset, i);
                    offer = offer == none ? found[i] : name;
                    pack light;
                    loops::load(light, block.light_arcs, i);
                    offer = light < a->weight ? name : offer;
                }
                found[i] = length > limit[i] ? found[i] : offer;
            }
        }
        lane_vertex<Value>* parents = block.parents + std::size_t{v} * lanes<Value>;
        parent_pack open = {};
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < packs; ++i) {
            pack own_length;
            parent_pack parent;
            loops::load(own_length, strip, i);
            loops::load(parent, parents, i);
            found[i] = own_length < block.inf ? found[i] : parent_pack{} + block.names[v];
            parent = parent == none ? found[i] : parent;
            open |= parent == none ? none : parent_pack{};
            loops::store(parent, parents, i);
        }
        return detail::has_bits(open);
    }
};

}} // namespace boost_ext::detail

#endif
