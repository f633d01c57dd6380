// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_KERNELS_COSTED_LOOPS_HPP
#define BOOST_EXT_GRAPH_DETAIL_KERNELS_COSTED_LOOPS_HPP

#include <boost_ext/graph/detail/kernels/vector_loops.hpp>
#include <boost_ext/graph/detail/numbers/algebra.hpp>
#include <boost_ext/graph/detail/numbers/costed.hpp>

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <utility>

namespace boost_ext { namespace detail {

#ifdef BOOST_EXT_GRAPH_VECTORS

/// The vector loops for `costed` lengths.
///
/// In memory, lengths and costs alternate. Two registers of them are *unzipped* into one of lengths
/// and one of costs, which are then added and compared lane by lane. No cost is negative, so their
/// bits compare as integers.
template <std::size_t Bytes, bool Saturate>
struct vector_loops<costed, Bytes, Saturate> {
    static BOOST_FORCEINLINE void merge_rows(costed* row, const costed* fill,
                                             span<const term<costed>> terms, std::size_t first,
                                             std::size_t last)
    {
        for (; last - first >= lanes<costed>; first += lanes<costed>) {
            strip best;
            best.load(fill ? fill : row + first);
            for (const term<costed>* t = terms.first; t != terms.last; ++t)
                best.relax(t->row + first, t->weight);
            best.store(row + first);
        }
        for (; first < last; ++first) {
            costed best = fill ? *fill : row[first];
            for (const term<costed>* t = terms.first; t != terms.last; ++t)
                best = detail::shorter(costed_algebra(), best,
                                       costed_algebra::plus(t->row[first], t->weight));
            row[first] = best;
        }
    }

    static BOOST_FORCEINLINE bool pull(costed* cells, const costed* start, const costed* strips,
                                       span<const arc<costed>> arcs)
    {
        strip best;
        best.load(start);
        const strip before = best;
        for (const arc<costed>* a = arcs.first; a != arcs.last; ++a)
            best.relax(strips + std::size_t{a->target} * lanes<costed>, a->weight);
        pack changed = {};
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < lanes<costed> / width; ++i)
            changed |= (best.length[i] ^ before.length[i]) | (best.cost[i] ^ before.cost[i]);
        best.store(cells);
        return detail::has_bits(changed);
    }

    static BOOST_FORCEINLINE void push(costed* strips, vertex from, span<const arc<costed>> arcs,
                                       char* marks)
    {
        for (const arc<costed>* a = arcs.first; a != arcs.last; ++a) {
            const vertex to = a->target;
            costed* const cells = strips + std::size_t{to} * lanes<costed>;
            const arc<costed> back{from, a->weight};
            const bool changed = pull(cells, cells, strips, {&back, &back + 1});
            marks[to] = static_cast<char>(marks[to] | changed * changed_mark);
        }
    }

private:
    // As in `attach_loop`, GCC 12 would split up wider comparisons.
    static constexpr std::size_t bytes = Bytes < 32 ? Bytes : 32;
    static constexpr std::size_t width = bytes / sizeof(std::int64_t);
    using pack = typename pack_of<std::int64_t, bytes>::type;
    using real_pack = typename pack_of<double, bytes>::type;

    /// Exchanges the odd elements of `a` for the even ones of `b`. That both unzips and zips.
    template <std::size_t... I>
    static BOOST_FORCEINLINE void exchange(pack& a, pack& b, std::index_sequence<I...> /*lanes*/)
    {
#ifdef __clang__
        const pack even = __builtin_shufflevector(a, b, (I % 2 == 0 ? I : I + width - 1)...);
        b = __builtin_shufflevector(a, b, (I % 2 == 0 ? I + 1 : I + width)...);
#else
        const pack even = __builtin_shuffle(a, b, pack{(I % 2 == 0 ? I : I + width - 1)...});
        b = __builtin_shuffle(a, b, pack{(I % 2 == 0 ? I + 1 : I + width)...});
#endif
        a = even;
    }

    static BOOST_FORCEINLINE void unzip(const costed* cells, pack& length, pack& cost)
    {
        std::memcpy(&length, cells, bytes);
        std::memcpy(&cost, cells + width / 2, bytes);
        exchange(length, cost, std::make_index_sequence<width>());
    }

    /// One strip, unzipped in registers.
    struct strip {
        pack length[lanes<costed> / width];
        pack cost[lanes<costed> / width];

        BOOST_FORCEINLINE void load(const costed* cells)
        {
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < lanes<costed> / width; ++i)
                unzip(cells + i * width, length[i], cost[i]);
        }

        BOOST_FORCEINLINE void relax(const costed* via, const costed& weight)
        {
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < lanes<costed> / width; ++i) {
                pack new_length;
                pack new_cost;
                unzip(via + i * width, new_length, new_cost);
                new_length += weight.length;
                real_pack real;
                std::memcpy(&real, &new_cost, bytes);
                real += weight.cost;
                std::memcpy(&new_cost, &real, bytes);
                // A true comparison is -1, so a lower cost wins a tie of the lengths.
                const pack rank = new_length + (new_cost < cost[i]);
                cost[i] = rank < length[i] ? new_cost : cost[i];
                length[i] = rank < length[i] ? new_length : length[i];
            }
        }

        BOOST_FORCEINLINE void store(costed* cells)
        {
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < lanes<costed> / width; ++i) {
                exchange(length[i], cost[i], std::make_index_sequence<width>());
                std::memcpy(cells + i * width, &length[i], bytes);
                std::memcpy(cells + i * width + width / 2, &cost[i], bytes);
            }
        }
    };
};

#endif

}} // namespace boost_ext::detail

#endif
