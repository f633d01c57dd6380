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
/// In memory, each cell is a run of *words*: its length and its costs. The cells of a register's
/// width are *unzipped*, two words at a time, into a register for each word. Those are then added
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

    static BOOST_FORCEINLINE void push(cell* strips, vertex from, span<const arc<cell>> arcs,
                                       char* marks)
    {
        for (const arc<cell>* a = arcs.first; a != arcs.last; ++a) {
            const vertex to = a->target;
            cell* const cells = strips + std::size_t{to} * lanes<cell>;
            const arc<cell> back{from, a->weight};
            const bool changed = pull(cells, cells, strips, {&back, &back + 1});
            marks[to] = static_cast<char>(marks[to] | changed * changed_mark);
        }
    }

private:
    // As in `attach_loop`, GCC 12 would split up wider comparisons.
    static constexpr std::size_t bytes = Bytes < 32 ? Bytes : 32;
    static constexpr std::size_t width = bytes / sizeof(std::int64_t);
    static constexpr std::size_t words = 1 + Count;
    static constexpr std::size_t word_bytes = sizeof(std::int64_t);
    using word_pair = typename pack_of<std::int64_t, 16 + 0 * Bytes>::type;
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

    /// Fills a register with the words `w` and `w + 1` of each of the first cells.
    template <std::size_t... I>
    static BOOST_FORCEINLINE void load_pairs(pack& pairs, const cell* cells, std::size_t w,
                                             std::index_sequence<I...> /*lanes*/)
    {
        if (words == 2) {
            std::memcpy(&pairs, cells, bytes);
            return;
        }
        word_pair parts[width / 2];
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < width / 2; ++i)
            std::memcpy(&parts[i], reinterpret_cast<const char*>(cells + i) + w * word_bytes, 16);
        pairs = pack{parts[I / 2][I % 2]...};
    }

    static BOOST_FORCEINLINE void store_pairs(const pack& pairs, cell* cells, std::size_t w)
    {
        if (words == 2) {
            std::memcpy(cells, &pairs, bytes);
            return;
        }
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < width / 2; ++i) {
            const word_pair part = {pairs[2 * i], pairs[2 * i + 1]};
            std::memcpy(reinterpret_cast<char*>(cells + i) + w * word_bytes, &part, 16);
        }
    }

    /// The first word of a pair. If the number of words is odd, the last two pairs share one.
    static constexpr std::size_t start_of(std::size_t pair)
    {
        return 2 * pair + 1 < words ? 2 * pair : words - 2;
    }

    static BOOST_FORCEINLINE void unzip(const cell* cells, pack* packs)
    {
        const auto all = std::make_index_sequence<width>();
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t pair = 0; pair < (words + 1) / 2; ++pair) {
            const std::size_t w = start_of(pair);
            load_pairs(packs[w], cells, w, all);
            load_pairs(packs[w + 1], cells + width / 2, w, all);
            exchange(packs[w], packs[w + 1], all);
        }
    }

    static BOOST_FORCEINLINE void zip(const pack* packs, cell* cells)
    {
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t pair = 0; pair < (words + 1) / 2; ++pair) {
            const std::size_t w = start_of(pair);
            pack front = packs[w];
            pack back = packs[w + 1];
            exchange(front, back, std::make_index_sequence<width>());
            store_pairs(front, cells, w);
            store_pairs(back, cells + width / 2, w);
        }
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

        BOOST_FORCEINLINE void store(cell* cells) const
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
