// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SIMD_FLOW_PACKS_HPP
#define BOOST_EXT_GRAPH_DETAIL_SIMD_FLOW_PACKS_HPP

#include <boost_ext/graph/detail/simd/dispatch.hpp>
#include <boost_ext/graph/detail/simd/packs.hpp>

#include <cstdint>
#include <cstring>

namespace boost_ext { namespace detail {

// What the vector loops of the walk and of centrality/ work on. All strips hold `double`.

/// A bit for each lane of a block.
using lane_set = std::uint32_t;

/// The lanes of one strip for which `holds(lane)` does.
template <class Holds>
lane_set lanes_where(Holds holds)
{
    lane_set found = 0;
    for (vertex lane = 0; lane < lanes<double>; ++lane)
        found |= holds(lane) ? lane_set{1} << lane : 0;
    return found;
}

/// An arc, with the lanes in which it lies on a shortest path.
struct tight_edge {
    vertex tail;
    vertex head;
    std::uint32_t arc; ///< Its place among the arcs of the graph.
    lane_set lanes;
};

/// What the loops on tight edges share. As in `attach_loop`, GCC 12 would split up packs of more
/// than 32 bytes. Packs go by reference, since their calling convention hangs on the instruction
/// set.
template <std::size_t Bytes>
struct flow_packs {
    static constexpr std::size_t bytes = Bytes < 32 ? Bytes : 32;
    using pack = typename pack_of<double, bytes>::type;
    using bit_pack = typename pack_of<std::uint64_t, bytes>::type;
    static constexpr std::size_t width = bytes == 0 ? 1 : bytes / sizeof(double);
    static constexpr std::size_t count = lanes<double> / width;

    /// A copy of one strip, which the compiler keeps in registers.
    using strip = pack[count];

    static BOOST_FORCEINLINE void load(strip& s, const double* strips, vertex v)
    {
        const double* const cells = strips + std::size_t{v} * lanes<double>;
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < count; ++i)
            std::memcpy(&s[i], cells + i * width, sizeof(pack));
    }

    static BOOST_FORCEINLINE void store(const strip& s, double* strips, vertex v)
    {
        double* const cells = strips + std::size_t{v} * lanes<double>;
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < count; ++i)
            std::memcpy(cells + i * width, &s[i], sizeof(pack));
    }

    /// Sets the i-th pack of a strip to zero outside the `chosen` lanes.
    static BOOST_FORCEINLINE void keep(pack& p, std::uint64_t chosen, std::size_t i)
    {
        bit_pack own;
        own_bits(own, i);
        p = (own & chosen) == own ? p : pack{};
    }

    /// Sets each lane of the i-th pack to its own bit of a `lane_set`.
    static BOOST_FORCEINLINE void own_bits(bit_pack& bits, std::size_t i)
    {
        std::uint64_t cells[width];
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t j = 0; j < width; ++j)
            cells[j] = std::uint64_t{1} << (i * width + j);
        std::memcpy(&bits, cells, sizeof bits);
    }

    /// Joins the `own_bits` that a pack has kept.
    static BOOST_FORCEINLINE std::uint64_t lanes_in(const bit_pack& bits)
    {
        return fold<std::uint64_t>(bits);
    }

    static BOOST_FORCEINLINE double sum(const pack& p) { return fold<double>(p); }

    static BOOST_FORCEINLINE double minimum(const pack& p)
    {
        double cells[width];
        std::memcpy(cells, &p, sizeof p);
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t j = 1; j < width; ++j)
            cells[0] = cells[j] < cells[0] ? cells[j] : cells[0];
        return cells[0];
    }

private:
    /// Adds the two halves of a pack first, which takes fewer instructions than reading each cell.
    template <class Cell, class Pack>
    static BOOST_FORCEINLINE Cell fold(const Pack& p)
    {
        typename pack_of<Cell, (bytes < 16 ? bytes : 16)>::type halves[2] = {};
        std::memcpy(halves, &p, sizeof p);
        if (bytes == 32)
            halves[0] += halves[1];
        Cell cells[2] = {};
        std::memcpy(cells, halves, sizeof halves[0]);
        return cells[0] + cells[1];
    }
};

}} // namespace boost_ext::detail

#endif
