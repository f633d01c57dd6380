// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_KERNELS_VECTOR_LOOPS_HPP
#define BOOST_EXT_GRAPH_DETAIL_KERNELS_VECTOR_LOOPS_HPP

#include <boost_ext/graph/detail/common/compact_graph.hpp>

#include <boost/config.hpp>

#include <cstdint>
#include <cstring>
#include <type_traits>

#if defined(__clang__)
#define BOOST_EXT_GRAPH_VECTORS
#define BOOST_EXT_GRAPH_UNROLL _Pragma("unroll")
#elif defined(__GNUC__) && __GNUC__ >= 8
#define BOOST_EXT_GRAPH_VECTORS
#define BOOST_EXT_GRAPH_UNROLL _Pragma("GCC unroll 8")
#else
#define BOOST_EXT_GRAPH_UNROLL
#endif

namespace boost_ext { namespace detail {

/// A strip holds one vertex's distances from a block of sources, one source to a lane.
template <class Value>
constexpr vertex lanes = sizeof(Value) <= 4   ? 32
                         : sizeof(Value) <= 8 ? 16
                                              : 8;

/// A vertex number as wide as a distance, so that one comparison masks both.
template <class Value>
using lane_vertex = std::conditional_t<sizeof(Value) == 8, std::uint64_t, std::uint32_t>;

/// The bits that `push` sets for a strip it changes.
constexpr char changed_mark = 3;

/// `Bytes` of `T` in one register; a plain `T` if `Bytes` is 0.
template <class T, std::size_t Bytes>
struct pack_of {
#ifdef BOOST_EXT_GRAPH_VECTORS
    // NOLINTNEXTLINE(modernize-use-using): GCC drops the attribute from a dependent alias.
    typedef T type __attribute__((vector_size(Bytes)));
#endif
};

template <class T>
struct pack_of<T, 0> {
    using type = T;
};

/// What `attach` needs to know about a block of sources.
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

/// The inner loops, written once for every register width. They are inlined into functions that
/// are compiled for one instruction set each, so no register crosses a call by value.
template <class Value, std::size_t Bytes, bool Saturate>
struct vector_loops {
    using pack = typename pack_of<Value, Bytes>::type;
    using parent_pack = typename pack_of<lane_vertex<Value>, Bytes>::type;
    static constexpr std::size_t width = Bytes == 0 ? 1 : Bytes / sizeof(Value);
    static constexpr std::size_t packs = lanes<Value> / width;

    static BOOST_FORCEINLINE void relax_row(Value* row, const Value* via, Value weight,
                                            std::size_t size)
    {
        for (const Value* end = via + size; via != end; via += lanes<Value>, row += lanes<Value>) {
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < packs; ++i) {
                pack best;
                load(best, row, i);
                relax(best, via, i, weight);
                store(best, row, i);
            }
        }
    }

    static BOOST_FORCEINLINE bool pull(Value* strip, const Value* start, const Value* strips,
                                       span<const arc<Value>> arcs)
    {
        pack best[packs];
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < packs; ++i)
            load(best[i], start, i);
        for (const arc<Value>* a = arcs.first; a != arcs.last; ++a) {
            const Value* via = strips + std::size_t{a->target} * lanes<Value>;
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < packs; ++i)
                relax(best[i], via, i, a->weight);
        }
        parent_pack changed = {};
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < packs; ++i)
            replace(best[i], start, strip, i, changed);
        return any(changed);
    }

    static BOOST_FORCEINLINE void push(Value* strips, vertex from, span<const arc<Value>> arcs,
                                       char* marks)
    {
        const Value* via = strips + std::size_t{from} * lanes<Value>;

        for (const arc<Value>* a = arcs.first; a != arcs.last; ++a) {
            const arc<Value> step = *a;
            Value* strip = strips + std::size_t{step.target} * lanes<Value>;
            parent_pack changed = {};
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < packs; ++i) {
                pack best;
                load(best, strip, i);
                relax(best, via, i, step.weight);
                replace(best, strip, strip, i, changed);
            }
            marks[step.target] =
                static_cast<char>(marks[step.target] | any(changed) * changed_mark);
        }
    }

    static BOOST_FORCEINLINE bool attach(const tree_block<Value>& block, vertex v,
                                         span<const arc<Value>> arcs)
    {
        const parent_pack none = ~parent_pack{};
        const Value* strip = block.strips + std::size_t{v} * lanes<Value>;
        pack limit[packs];
        parent_pack found[packs];
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < packs; ++i) {
            load(limit[i], strip, i);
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
                extend(length, block.strips + offset, i, a->weight);
                parent_pack offer = name;
                if (level) {
                    load(offer, block.parents + offset, i);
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
            load(distance, strip, i);
            load(parent, parents, i);
            found[i] = distance < block.inf ? found[i] : parent_pack{} + block.names[v];
            parent = parent == none ? found[i] : parent;
            open |= parent == none ? none : parent_pack{};
            store(parent, parents, i);
        }
        return any(open);
    }

private:
    template <class Pack, class T>
    static BOOST_FORCEINLINE void load(Pack& to, const T* from, std::size_t i)
    {
        std::memcpy(&to, from + i * width, sizeof to);
    }

    template <class Pack, class T>
    static BOOST_FORCEINLINE void store(const Pack& from, T* to, std::size_t i)
    {
        std::memcpy(to + i * width, &from, sizeof from);
    }

    static BOOST_FORCEINLINE void extend(pack& length, const Value* via, std::size_t i,
                                         Value weight)
    {
        load(length, via, i);
        if (Saturate) {
            const pack room = pack{} + static_cast<Value>(Value(-1) - weight);
            length = length < room ? length : room;
        }
        length += weight;
    }

    static BOOST_FORCEINLINE void relax(pack& best, const Value* via, std::size_t i, Value weight)
    {
        pack length;
        extend(length, via, i, weight);
        const pack old = best;
        best = old < length ? old : length;
    }

    static BOOST_FORCEINLINE void replace(const pack& best, const Value* start, Value* strip,
                                          std::size_t i, parent_pack& changed)
    {
        parent_pack before;
        parent_pack after;
        load(before, start, i);
        std::memcpy(&after, &best, sizeof after);
        changed |= before ^ after;
        store(best, strip, i);
    }

    static BOOST_FORCEINLINE bool any(const parent_pack& bits)
    {
        std::uint64_t words[(sizeof bits + 7) / 8] = {};
        std::memcpy(words, &bits, sizeof bits);
        std::uint64_t all = 0;
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < (sizeof bits + 7) / 8; ++i)
            all |= words[i];
        return all != 0;
    }
};

}} // namespace boost_ext::detail

#endif
