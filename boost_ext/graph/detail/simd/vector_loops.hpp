// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SIMD_VECTOR_LOOPS_HPP
#define BOOST_EXT_GRAPH_DETAIL_SIMD_VECTOR_LOOPS_HPP

#include <boost_ext/graph/detail/graph/compact_graph.hpp>
#include <boost_ext/graph/detail/simd/packs.hpp>
#include <boost_ext/graph/detail/support/config.hpp>

#include <boost/config.hpp>

#include <cstdint>
#include <cstring>
#include <type_traits>

namespace boost_ext { namespace detail {

/// The bits that `push` sets for a vertex whose strip it changes. There are two, because
/// `label_correction` sweeps in two directions and clears one bit in each.
constexpr char changed_mark = 3;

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
        // A long row that is written for the first time is not in the cache, and the processor's
        // own prefetching stops at every page. So after one register that lets the rest be aligned,
        // the first loop prefetches for itself.
        constexpr std::size_t ahead = 1024 / sizeof(Value);
        if (Bytes != 0 && !Saturate && fill && last - first > 4 * ahead) {
            merge_packs<step>(row, fill, terms, first);
            first += (0 - reinterpret_cast<std::uintptr_t>(row + first)) / sizeof(Value) % step;
            for (; last - first >= 2 * ahead + 4 * step; first += 4 * step) {
                detail::prefetch(row + first + 2 * ahead, 4 * step * sizeof(Value));
                merge_packs<4 * step, ahead>(row, fill, terms, first);
            }
        }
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
        relax_by_each<0>(best, arcs, strips);
        return replace(best, start, strip);
    }

    static BOOST_FORCEINLINE void push(Value* strips, vertex from, span<const arc<Value>> arcs,
                                       char* marks)
    {
        const Value* via = strips + std::size_t{from} * lanes<Value>;

        for (const arc<Value>* a = arcs.first; a != arcs.last; ++a) {
            const arc<Value> next = *a;
            Value* strip = strips + std::size_t{next.target} * lanes<Value>;
            pack best[packs];
            load_all(best, strip);
            relax_all(best, via, next.weight);
            marks[next.target] =
                static_cast<char>(marks[next.target] | replace(best, strip, strip) * changed_mark);
        }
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
    /// SSE2 compares only signed integers. Flipping the top bit of unsigned ones makes that
    /// comparison order them rightly, so in narrow registers `best` is kept flipped from load to
    /// store. Adding `bias` flips the bit.
    static constexpr bool flips =
        Bytes <= 16 && std::is_same<Value, std::uint32_t>::value && !Saturate;
    static constexpr Value bias = flips ? Value(0x80000000U) : Value(0);

    static BOOST_FORCEINLINE void flip(pack& cells)
    {
        if (flips)
            cells += Value{bias};
    }

    static const Value* cells_of(const term<Value>& t, std::size_t first) { return t.row + first; }

    static const Value* cells_of(const arc<Value>& a, const Value* strips)
    {
        return strips + std::size_t{a.target} * lanes<Value>;
    }

    /// Relaxes `best` through each of the `ways`, which are terms or arcs, and prefetches `Ahead`
    /// cells further on. Plain loops keep `best` in memory, so they take four ways in each pass
    /// over it.
    template <std::size_t Ahead, std::size_t Count, class Way, class Base>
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
            if (Ahead != 0)
                detail::prefetch(cells_of(*way, base) + Ahead, sizeof best);
            relax_all(best, cells_of(*way, base), way->weight);
        }
    }

    /// Does the work of `merge_rows` for the `Cells` columns from `first` on.
    template <std::size_t Cells, std::size_t Ahead = 0>
    static BOOST_FORCEINLINE void merge_packs(Value* row, const Value* fill,
                                              span<const term<Value>> terms, std::size_t first)
    {
        pack best[Cells / width];
        if (fill) {
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < Cells / width; ++i) {
                load(best[i], fill, 0);
                flip(best[i]);
            }
        } else {
            load_all(best, row + first);
        }
        relax_by_each<Ahead>(best, terms, first);
        store_all(best, row + first);
    }

    template <std::size_t Count>
    static BOOST_FORCEINLINE void load_all(pack (&to)[Count], const Value* from)
    {
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < Count; ++i) {
            load(to[i], from, i);
            flip(to[i]);
        }
    }

    template <std::size_t Count>
    static BOOST_FORCEINLINE void store_all(const pack (&from)[Count], Value* to)
    {
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < Count; ++i) {
            pack cells = from[i];
            flip(cells);
            store(cells, to, i);
        }
    }

    template <std::size_t Count>
    static BOOST_FORCEINLINE void relax_all(pack (&best)[Count], const Value* via, Value weight)
    {
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < Count; ++i)
            relax(best[i], via, i, weight);
    }

    static BOOST_FORCEINLINE void relax(pack& best, const Value* via, std::size_t i, Value weight)
    {
        pack length;
        extend(length, via, i, flips ? weight + bias : weight);
        constexpr bool as_signed = flips || (Bytes == 64 && std::is_floating_point<Value>::value);
        if (as_signed)
            lower_as_signed(best, length);
        else
            best = best < length ? best : length;
    }

    /// Takes the minimum of the bits as signed integers. That is right for flipped integers, and
    /// also for floating-point lengths, whose bits have the same order because none is negative.
    /// With AVX-512, it leaves the floating-point units free to add.
    static BOOST_FORCEINLINE void lower_as_signed(pack& best, const pack& length)
    {
        typename pack_of<std::make_signed_t<lane_vertex<Value>>, Bytes>::type old;
        decltype(old) offer;
        std::memcpy(&old, &best, sizeof old);
        std::memcpy(&offer, &length, sizeof offer);
        old = old < offer ? old : offer;
        std::memcpy(&best, &old, sizeof best);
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
            pack cells = best[i];
            flip(cells);
            std::memcpy(&after, &cells, sizeof after);
            changed |= before ^ after;
        }
        store_all(best, strip);
        return detail::has_bits(changed);
    }
};

}} // namespace boost_ext::detail

#endif
