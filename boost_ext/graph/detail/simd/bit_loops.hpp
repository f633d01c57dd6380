// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SIMD_BIT_LOOPS_HPP
#define BOOST_EXT_GRAPH_DETAIL_SIMD_BIT_LOOPS_HPP

// The loops of a breadth-first search from 512 sources at once, for graphs whose arcs all have the
// same length. all_pairs/methods/bit_search.hpp drives them.
//
// A *plane* holds one bit for each pair of a vertex and a source. Plane 0 says whether the source
// has seen the vertex. The other planes spell the level at which it did, in binary, so a search of
// L levels needs only about lg L of them. For one vertex:
//
//   source                  a   b   c   d
//   plane 0, seen           1   1   1   0
//   plane 1, level bit 0    0   1   0   0
//   plane 2, level bit 1    0   1   1   0
//   level                   0   3   2   not reached
//
// Each level takes two steps. `arrivals_loop` finds the sources that reach each vertex for the
// first time: those that have seen the tail of an arc into it, but not the vertex itself. Then
// `record_loop` adds them to plane 0, and to the plane of each bit that is set in the level's
// number. Plane 0 does not change during the first step, so no source advances by two arcs in one
// level. A pair arrives only once, so its bits in the planes never need to be cleared.
//
// At the end the planes are transposed, so that the words with one source's bit lie side by side in
// the order of the vertices, and `levels_loop` reads that source's row off them.

#include <boost_ext/graph/detail/simd/vector_loops.hpp>

#include <cstdint>
#include <cstring>

namespace boost_ext { namespace detail {

/// A set of up to 512 sources, with one bit for each.
struct source_bits {
    static constexpr std::size_t words = 16;
    static constexpr vertex count = 32 * words;

    std::uint32_t word[words];
};

/// The arrivals of one level, as two parallel arrays: the sources in `bits[i]` have just reached
/// `vertices[i]`.
struct arrivals {
    source_bits* bits;
    vertex* vertices;
};

/// A `source_bits` held in registers of `Bytes` each.
template <std::size_t Bytes>
struct bit_registers {
    using pack = typename pack_of<std::uint32_t, Bytes>::type;
    static constexpr std::size_t width = Bytes == 0 ? 1 : Bytes / 4;
    static constexpr std::size_t packs = source_bits::words / width;

    pack part[packs];

    BOOST_FORCEINLINE void load(const source_bits& bits)
    {
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < packs; ++i)
            std::memcpy(&part[i], bits.word + i * width, sizeof(pack));
    }

    BOOST_FORCEINLINE void store(source_bits& bits) const
    {
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < packs; ++i)
            std::memcpy(bits.word + i * width, &part[i], sizeof(pack));
    }

    template <bool Remove>
    BOOST_FORCEINLINE void change(const source_bits& bits)
    {
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < packs; ++i) {
            pack other;
            std::memcpy(&other, bits.word + i * width, sizeof other);
            part[i] = Remove ? part[i] & ~other : part[i] | other;
        }
    }

    BOOST_FORCEINLINE void add(const source_bits& bits) { change<false>(bits); }
    BOOST_FORCEINLINE void remove(const source_bits& bits) { change<true>(bits); }

    BOOST_FORCEINLINE bool any() const
    {
        pack all = part[0];
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 1; i < packs; ++i)
            all |= part[i];
        return detail::has_bits(all);
    }
};

/// Finds the next level's arrivals, and returns at how many vertices there
/// are any. `in` is the reversed graph, `seen` is plane 0, and `live` holds the sources that
/// arrived anywhere in the last level. A vertex that all of those have seen is skipped.
template <class Value>
struct arrivals_loop {
    using signature = std::size_t(const compact_graph<Value>& in, const source_bits* seen,
                                  const source_bits& live, arrivals found);

    template <std::size_t Bytes>
    static BOOST_FORCEINLINE std::size_t run(const compact_graph<Value>& in,
                                             const source_bits* seen, const source_bits& live,
                                             arrivals found)
    {
        std::size_t count = 0;
        for (vertex v = 0, size = in.size(); v < size; ++v) {
            bit_registers<Bytes> bits;
            bits.load(live);
            bits.remove(seen[v]);
            if (!bits.any())
                continue;
            bits.load(seen[v]);
            for (const arc<Value>& a : in.out(v))
                bits.add(seen[a.target]);
            bits.remove(seen[v]);
            bits.store(found.bits[count]);
            found.vertices[count] = v;
            count += bits.any() ? 1U : 0U;
        }
        return count;
    }
};

/// Adds the first `count` arrivals to their vertices in `plane`, and sets `all` to their union.
struct record_loop {
    using signature = void(arrivals found, std::size_t count, source_bits* plane, source_bits& all);

    template <std::size_t Bytes>
    static BOOST_FORCEINLINE void run(arrivals found, std::size_t count, source_bits* plane,
                                      source_bits& all)
    {
        bit_registers<Bytes> sum = {};
        for (std::size_t i = 0; i < count; ++i) {
            bit_registers<Bytes> bits;
            bits.load(found.bits[i]);
            sum.add(found.bits[i]);
            bits.add(plane[found.vertices[i]]);
            bits.store(plane[found.vertices[i]]);
        }
        sum.store(all);
    }
};

/// The part of the transposed planes that belongs to 32 sources.
struct level_words {
    /// `words[p][v]` holds their bits for vertex v in plane p. Each plane is padded to full
    /// strips.
    const std::uint32_t* const* words;
    std::size_t planes;
};

/// Writes the row of the source that has the given `bit` in those words: the level of each vertex
/// times the length of an arc, or inf if the source has not seen it.
template <class Value>
struct levels_loop {
    using signature = void(level_words levels, unsigned bit, Value weight, Value inf, Value* row,
                           std::size_t size);

    template <std::size_t Bytes>
    static BOOST_FORCEINLINE void run(level_words levels, unsigned bit, Value weight, Value inf,
                                      Value* row, std::size_t size)
    {
        constexpr std::size_t step = lanes<std::uint32_t>;
        std::int32_t level[step];
        Value lengths[step];
        for (std::size_t first = 0; first < size; first += step) {
            strip<Bytes>(levels, bit, first, level);
            // A choice around floating-point arithmetic is not vectorised, so they get a loop each.
            for (std::size_t i = 0; i < step; ++i)
                lengths[i] = static_cast<Value>(level[i]) * weight;
            for (std::size_t i = 0; i < step; ++i)
                lengths[i] = ((level[i] >= 0) & (lengths[i] < inf)) ? lengths[i] : inf;
            if (first + step <= size)
                std::memcpy(row + first, lengths, sizeof lengths);
            else
                std::memcpy(row + first, lengths, (size - first) * sizeof *row);
        }
    }

private:
    /// Writes the levels of one strip of vertices from `first` on, and -1 for those that were not
    /// seen. It puts them together from the highest plane down.
    template <std::size_t Bytes>
    static BOOST_FORCEINLINE void strip(const level_words& levels, unsigned bit, std::size_t first,
                                        std::int32_t* cells)
    {
        using pack = typename bit_registers<Bytes>::pack;
        constexpr std::size_t width = bit_registers<Bytes>::width;
        constexpr std::size_t packs = lanes<std::uint32_t> / width;
        const std::uint32_t* const* const words = levels.words;
        pack level[packs] = {};
        pack word;
        for (std::size_t plane = levels.planes - 1; plane > 0; --plane) {
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < packs; ++i) {
                std::memcpy(&word, words[plane] + first + i * width, sizeof word);
                level[i] = level[i] << 1U | (word >> bit & 1U);
            }
        }
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < packs; ++i) {
            std::memcpy(&word, words[0] + first + i * width, sizeof word);
            level[i] |= (word >> bit & 1U) - 1U;
        }
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < packs; ++i)
            std::memcpy(cells + i * width, &level[i], sizeof(pack));
    }
};

}} // namespace boost_ext::detail

#endif
