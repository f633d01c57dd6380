// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SIMD_VECTOR_LOOPS_HPP
#define BOOST_EXT_GRAPH_DETAIL_SIMD_VECTOR_LOOPS_HPP

#include <boost_ext/graph/detail/graph/compact_graph.hpp>
#include <boost_ext/graph/detail/simd/packs.hpp>
#include <boost_ext/graph/detail/support/config.hpp>

#include <boost/config.hpp>

#include <cstring>

namespace boost_ext { namespace detail {

/// One operand of `merge_rows`: another vertex's row, and the length of the way to that vertex.
template <class Value>
struct term {
    const Value* row;
    Value weight;
};

/// The vector forms of the operations that kernels.hpp defines, written once for every register
/// size. packs.hpp explains strips and packs. Each operation loads some packs into a local array
/// `best`, takes all its minima there, and stores them once.
///
/// The functions are inlined into those of `dispatch`, each of which is compiled for one
/// instruction set. They take packs by reference, since passing one by value depends on that set.
///
/// If `Bytes` is 0, a pack is a single cell, and the loops are plain C++ for the compiler to
/// vectorise. To let it, each loop over packs has a fixed length, and either reads memory or writes
/// it, with a local array on the other side, so that nothing can overlap.
///
/// If `Saturate`, integer sums stop at the type's maximum instead of wrapping.
template <class Value, std::size_t Bytes, bool Saturate>
struct vector_loops {
    using pack = typename pack_of<Value, Bytes>::type;
    using parent_pack = typename pack_of<lane_vertex<Value>, Bytes>::type;
    /// The number of cells in a pack.
    static constexpr std::size_t width = Bytes == 0 ? 1 : Bytes / sizeof(Value);
    /// The number of packs in a strip.
    static constexpr std::size_t packs = lanes<Value> / width;
    /// The number of cells in a register, assuming that plain loops are vectorised to 16 bytes.
    static constexpr std::size_t step = (Bytes == 0 ? 16 : Bytes) / sizeof(Value);

    static BOOST_FORCEINLINE void merge_rows(Value* row, const Value* fill,
                                             span<const term<Value>> terms, std::size_t first,
                                             std::size_t last)
    {
        if (last - first < step)
            return vector_loops<Value, 0, Saturate>::merge_few(row, fill, terms, first, last);
        for (; last - first >= 8 * step; first += 8 * step)
            merge_packs<8 * step>(row, fill, terms, first);
        if (last - first >= 4 * step) {
            merge_packs<4 * step>(row, fill, terms, first);
            first += 4 * step;
        }
        // The last register may overlap the one before, since taking a minimum twice is harmless.
        for (; first < last; first += step)
            merge_packs<step>(row, fill, terms, first + step <= last ? first : last - step);
    }

    /// Does the work of `merge_rows` for fewer columns than fill a register.
    BOOST_NOINLINE static void merge_few(Value* row, const Value* fill,
                                         span<const term<Value>> terms, std::size_t first,
                                         std::size_t last)
    {
        for (; first < last; first += width)
            merge_packs<1>(row, fill, terms, first);
    }

    static BOOST_FORCEINLINE bool pull(Value* strip, const Value* start, const Value* strips,
                                       span<const arc<Value>> arcs)
    {
        pack best[packs];
        load_all(best, start);
        relax_by_each(best, arcs, strips);
        return replace(best, start, strip);
    }

    // `attach_loop` uses the following steps too. In each, `i` counts packs.

    template <class T>
    static BOOST_FORCEINLINE void load(T& to, const T* from, std::size_t i)
    {
        to = from[i];
    }

    template <class T>
    static BOOST_FORCEINLINE void store(const T& from, T* to, std::size_t i)
    {
        to[i] = from;
    }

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

    /// Sets `length` to pack `i` of `via` plus `weight`.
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

private:
    static const Value* cells_of(const term<Value>& t, std::size_t first) { return t.row + first; }

    static const Value* cells_of(const arc<Value>& a, const Value* strips)
    {
        return strips + std::size_t{a.target} * lanes<Value>;
    }

    /// Relaxes `best` through each of the `ways`, which are terms or arcs. Plain loops keep `best`
    /// in memory, so they take four ways in each pass over it.
    template <std::size_t Count, class Way, class Base>
    static BOOST_FORCEINLINE void relax_by_each(pack (&best)[Count], span<const Way> ways,
                                                Base base)
    {
        const Way* way = ways.first;
        for (; Bytes == 0 && ways.last - way >= 4; way += 4) {
            const Value* const via[] = {cells_of(way[0], base), cells_of(way[1], base),
                                        cells_of(way[2], base), cells_of(way[3], base)};
            const Value weight[] = {way[0].weight, way[1].weight, way[2].weight, way[3].weight};
            for (std::size_t i = 0; i < Count; ++i) {
                pack least = best[i];
                relax(least, via[0], i, weight[0]);
                relax(least, via[1], i, weight[1]);
                relax(least, via[2], i, weight[2]);
                relax(least, via[3], i, weight[3]);
                best[i] = least;
            }
        }
        for (; way != ways.last; ++way) {
            const Value* const via = cells_of(*way, base);
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < Count; ++i)
                relax(best[i], via, i, way->weight);
        }
    }

    /// Does the work of `merge_rows` for the `Cells` columns from `first` on.
    template <std::size_t Cells>
    static BOOST_FORCEINLINE void merge_packs(Value* row, const Value* fill,
                                              span<const term<Value>> terms, std::size_t first)
    {
        pack best[Cells / width];
        if (fill) {
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < Cells / width; ++i)
                load(best[i], fill, 0);
        } else {
            load_all(best, row + first);
        }
        relax_by_each(best, terms, first);
        store_all(best, row + first);
    }

    template <std::size_t Count>
    static BOOST_FORCEINLINE void load_all(pack (&to)[Count], const Value* from)
    {
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < Count; ++i)
            load(to[i], from, i);
    }

    template <std::size_t Count>
    static BOOST_FORCEINLINE void store_all(const pack (&from)[Count], Value* to)
    {
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < Count; ++i)
            store(from[i], to, i);
    }

    static BOOST_FORCEINLINE void relax(pack& best, const Value* via, std::size_t i, Value weight)
    {
        pack length;
        extend(length, via, i, weight);
        best = best < length ? best : length;
    }

    /// Writes `best` to `strip`, and returns whether it differs from `start`.
    static BOOST_FORCEINLINE bool replace(const pack (&best)[packs], const Value* start,
                                          Value* strip)
    {
        parent_pack changed = {};
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < packs; ++i) {
            parent_pack before;
            parent_pack after;
            std::memcpy(&before, start + i * width, sizeof before);
            std::memcpy(&after, &best[i], sizeof after);
            changed |= before ^ after;
        }
        store_all(best, strip);
        return detail::has_bits(changed);
    }
};

}} // namespace boost_ext::detail

#endif
