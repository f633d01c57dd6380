// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_KERNELS_ATTACH_LOOP_HPP
#define BOOST_EXT_GRAPH_DETAIL_KERNELS_ATTACH_LOOP_HPP

#include <boost_ext/graph/detail/kernels/vector_loops.hpp>

#include <boost/config.hpp>

#include <cstddef>
#include <type_traits>

namespace boost_ext { namespace detail {

/// What `attach_loop` needs to know about a block of sources.
template <class Value>
struct tree_block {
    const Value* strips;
    lane_vertex<Value>* parents;
    const vertex* names; ///< The number to record for each strip.
    Value inf;
    Value farthest; ///< No finite distance is greater.
    Value stretch;  ///< An arc is tight if it gives at most this multiple of the distance.
    Value level;    ///< An arc this light might close a cycle of tight arcs.
};

/// Gives `v`, in each lane in which it has no parent yet, the tail of a tight one of its `arcs` in.
/// True if some lane is still without one.
template <class Value, bool Saturate>
struct attach_loop {
    template <std::size_t Bytes>
    static BOOST_FORCEINLINE bool run(const tree_block<Value>& block, vertex v,
                                      span<const arc<Value>> arcs)
    {
        // GCC 12 takes 64-byte comparisons apart unless they are written in an AVX-512 function.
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
                const pack farthest = pack{} + block.farthest;
                limit[i] = (limit[i] < farthest ? limit[i] : farthest) * block.stretch;
            }
            found[i] = none;
        }
        for (const arc<Value>* a = arcs.first; a != arcs.last; ++a) {
            const std::size_t offset = std::size_t{a->target} * lanes<Value>;
            const parent_pack name = parent_pack{} + block.names[a->target];
            const bool level = a->weight <= block.level;
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < packs; ++i) {
                pack length;
                loops::extend(length, block.strips + offset, i, a->weight);
                parent_pack offer = name;
                if (level) {
                    loops::load(offer, block.parents + offset, i);
                    offer = offer == none ? found[i] : name;
                }
                found[i] = length > limit[i] ? found[i] : offer;
            }
        }
        lane_vertex<Value>* parents = block.parents + std::size_t{v} * lanes<Value>;
        parent_pack open = {};
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < packs; ++i) {
            pack distance;
            parent_pack parent;
            loops::load(distance, strip, i);
            loops::load(parent, parents, i);
            found[i] = distance < block.inf ? found[i] : parent_pack{} + block.names[v];
            parent = parent == none ? found[i] : parent;
            open |= parent == none ? none : parent_pack{};
            loops::store(parent, parents, i);
        }
        return detail::has_bits(open);
    }
};

}} // namespace boost_ext::detail

#endif
