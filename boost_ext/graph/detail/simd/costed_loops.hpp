// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SIMD_COSTED_LOOPS_HPP
#define BOOST_EXT_GRAPH_DETAIL_SIMD_COSTED_LOOPS_HPP

#include <boost_ext/graph/detail/simd/vector_loops.hpp>
#include <boost_ext/graph/detail/weights/algebra.hpp>
#include <boost_ext/graph/detail/weights/costed.hpp>

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <initializer_list>
#include <utility>

namespace boost_ext { namespace detail {

#ifdef BOOST_EXT_GRAPH_VECTORS

/// The vector loops for `costed` lengths.
///
/// In memory, each cell is a run of *words*: its length and its costs. The cells of a register's
/// width are *unzipped* into a register for each word. Those are then added
/// and compared lane by lane. No cost is negative, so their bits compare as integers.
template <std::size_t Count, std::size_t Bytes, bool Saturate>
struct vector_loops<costed<Count>, Bytes, Saturate> {
    using cell = costed<Count>;

    static BOOST_FORCEINLINE void merge_rows(cell* row, const cell* fill,
                                             span<const term<cell>> terms, std::size_t first,
                                             std::size_t last)
    {
        for (; last - first >= lanes<cell>; first += lanes<cell>) {
            strip best;
            best.load(fill ? fill : row + first);
            for (const term<cell>* t = terms.first; t != terms.last; ++t)
                best.relax(t->row + first, t->weight);
            best.store(row + first);
        }
        for (; first < last; ++first) {
            cell best = fill ? *fill : row[first];
            for (const term<cell>* t = terms.first; t != terms.last; ++t)
                best = detail::shorter(costed_algebra<Count>(), best,
                                       costed_algebra<Count>::plus(t->row[first], t->weight));
            row[first] = best;
        }
    }

    static BOOST_FORCEINLINE bool pull(cell* cells, const cell* start, const cell* strips,
                                       span<const arc<cell>> arcs)
    {
        strip best;
        best.load(start);
        const strip before = best;
        for (const arc<cell>* a = arcs.first; a != arcs.last; ++a)
            best.relax(strips + std::size_t{a->target} * lanes<cell>, a->weight);
        pack changed = {};
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < lanes<cell> / width; ++i) {
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t w = 0; w < words; ++w)
                changed |= best.packs[i][w] ^ before.packs[i][w];
        }
        best.store(cells);
        return detail::has_bits(changed);
    }

private:
    // As in `attach_loop`, GCC 12 would split up wider comparisons.
    static constexpr std::size_t bytes = Bytes < 32 ? Bytes : 32;
    static constexpr std::size_t width = bytes / sizeof(std::int64_t);
    static constexpr std::size_t words = 1 + Count;
    using pack = typename pack_of<std::int64_t, bytes>::type;
    using real_pack = typename pack_of<double, bytes>::type;

    /// Where element `i` of a `pick` comes from, counting through `a` and then `b`.
    static constexpr std::size_t picked(std::size_t i, std::size_t run, std::size_t of_a,
                                        std::size_t of_b)
    {
        return i / run % 2 == 0 ? i + of_a * run : width + i - run + of_b * run;
    }

    /// Of each two neighbouring runs of `Run` elements, takes number `OfA` from `a`, and then
    /// number `OfB` from `b`. That is one instruction.
    template <std::size_t Run, std::size_t OfA, std::size_t OfB, std::size_t... I>
    static BOOST_FORCEINLINE void pick(pack& result, const pack& a, const pack& b,
                                       std::index_sequence<I...> /*lanes*/)
    {
#ifdef __clang__
        result = __builtin_shufflevector(a, b, picked(I, Run, OfA, OfB)...);
#else
        result = __builtin_shuffle(a, b, pack{picked(I, Run, OfA, OfB)...});
#endif
    }

    /// Numbers the runs through all registers, two in each, and gives register w the runs w and
    /// `words + w`. So with three words, two cells `(l a) (b L) (A B)` become `(l L) (a A) (b B)`.
    template <std::size_t Run, std::size_t... W>
    static BOOST_FORCEINLINE void deal(pack* packs, std::index_sequence<W...> /*words*/)
    {
        const pack old[] = {packs[W]...};
        (void)std::initializer_list<int>{
            (pick<Run, W % 2, (words + W) % 2>(packs[W], old[W / 2], old[(words + W) / 2],
                                               std::make_index_sequence<width>()),
             0)...};
    }

    /// Undoes `deal`, after which run r is number `r / words` in the register `r % words`.
    template <std::size_t Run, std::size_t... W>
    static BOOST_FORCEINLINE void collect(pack* packs, std::index_sequence<W...> /*words*/)
    {
        const pack old[] = {packs[W]...};
        (void)std::initializer_list<int>{
            (pick<Run, 2 * W / words, (2 * W + 1) / words>(packs[W], old[2 * W % words],
                                                           old[(2 * W + 1) % words],
                                                           std::make_index_sequence<width>()),
             0)...};
    }

    /// Each half of a register must first get entire cells, unless it has them as it is loaded.
    static constexpr bool deals_halves = width == 4 && words != 2;

    static BOOST_FORCEINLINE void unzip(const cell* cells, pack* packs)
    {
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t w = 0; w < words; ++w)
            std::memcpy(&packs[w], reinterpret_cast<const char*>(cells) + w * bytes, bytes);
        if (deals_halves)
            deal<width / 2>(packs, std::make_index_sequence<words>());
        deal<1>(packs, std::make_index_sequence<words>());
    }

    static BOOST_FORCEINLINE void zip(pack* packs, cell* cells)
    {
        collect<1>(packs, std::make_index_sequence<words>());
        if (deals_halves)
            collect<width / 2>(packs, std::make_index_sequence<words>());
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t w = 0; w < words; ++w)
            std::memcpy(reinterpret_cast<char*>(cells) + w * bytes, &packs[w], bytes);
    }

    /// One strip, unzipped in registers.
    struct strip {
        pack packs[lanes<cell> / width][words];

        BOOST_FORCEINLINE void load(const cell* cells)
        {
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < lanes<cell> / width; ++i)
                unzip(cells + i * width, packs[i]);
        }

        BOOST_FORCEINLINE void relax(const cell* via, const cell& weight)
        {
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < lanes<cell> / width; ++i) {
                pack offer[words];
                unzip(via + i * width, offer);
                // A true comparison is -1, so a word that is lower wins a tie of the one before.
                pack wins = {};
                BOOST_EXT_GRAPH_UNROLL
                for (std::size_t w = Count; w > 0; --w) {
                    real_pack real;
                    std::memcpy(&real, &offer[w], bytes);
                    real += weight.costs[w - 1];
                    std::memcpy(&offer[w], &real, bytes);
                    wins = offer[w] + wins < packs[i][w];
                }
                offer[0] += weight.length;
                const pack rank = offer[0] + wins;
                const pack length = packs[i][0];
                BOOST_EXT_GRAPH_UNROLL
                for (std::size_t w = 0; w < words; ++w)
                    packs[i][w] = rank < length ? offer[w] : packs[i][w];
            }
        }

        /// This uses the strip up.
        BOOST_FORCEINLINE void store(cell* cells)
        {
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < lanes<cell> / width; ++i)
                zip(packs[i], cells + i * width);
        }
    };
};

#endif

}} // namespace boost_ext::detail

#endif
