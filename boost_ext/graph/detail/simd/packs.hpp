// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SIMD_PACKS_HPP
#define BOOST_EXT_GRAPH_DETAIL_SIMD_PACKS_HPP

// Strips, lanes and packs: how lengths are laid out for the vector loops.
//
// Some stages work on a *block* of sources at once. A *strip* holds the lengths from all sources of
// the block to one vertex, side by side, and each source has the same position in every strip, its
// *lane*. Relaxing an arc (u, v) for the entire block is then one pass over two strips, without a
// branch: strip v = min(strip v, strip u + the arc's length).
//
// A *pack* is as much of a strip as fits one register. With 32-bit lengths and AVX2:
//
//                lane 0 ... 7   8 ... 15    16 ... 23   24 ... 31
//               +-------------+-----------+-----------+-----------+
//   strip of u  |   pack 0    |  pack 1   |  pack 2   |  pack 3   |
//               +-------------+-----------+-----------+-----------+
//   strip of v  |   pack 0    |  pack 1   |  pack 2   |  pack 3   |
//               +-------------+-----------+-----------+-----------+
//
// The number of lanes depends only on the type, so the layout is the same for every instruction
// set, and only the number of packs differs. The loops over a row of a matrix use the same units:
// to them a strip is just that many neighbouring cells.

#include <boost_ext/graph/detail/graph/compact_graph.hpp>
#include <boost_ext/graph/detail/support/config.hpp>

#include <boost/config.hpp>

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <type_traits>

namespace boost_ext { namespace detail {

/// The number of lanes in a strip. For lengths of 4 or 8 bytes, a strip takes 128 bytes.
template <class Value>
constexpr vertex lanes = sizeof(Value) <= 4   ? 32
                         : sizeof(Value) <= 8 ? 16
                                              : 8;

/// A vertex number as wide as a length, so that a comparison of lengths can select among vertices
/// lane by lane.
template <class Value>
using lane_vertex = std::conditional_t<sizeof(Value) == 8, std::uint64_t, std::uint32_t>;

/// Its `type` is a vector of `T` that is `Bytes` long, or a plain `T` if `Bytes` is 0.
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

/// Whether any bit of the pack is set.
template <class Pack, std::enable_if_t<(sizeof(Pack) <= 16), int> = 0>
BOOST_FORCEINLINE bool has_bits(const Pack& bits)
{
    std::uint64_t words[2] = {};
    std::memcpy(words, &bits, sizeof bits);
    return (words[0] | words[1]) != 0;
}

template <class Pack, std::enable_if_t<(sizeof(Pack) > 16), int> = 0>
BOOST_FORCEINLINE bool has_bits(const Pack& bits)
{
    // The size is 16, but written to depend on `Pack`, so that a build without vector types never
    // looks this type up.
    using piece = typename pack_of<std::uint64_t, 16 + 0 * sizeof(Pack)>::type;
    piece all = {};
    BOOST_EXT_GRAPH_UNROLL
    for (std::size_t i = 0; i < sizeof bits; i += sizeof all) {
        piece part;
        std::memcpy(&part, reinterpret_cast<const char*>(&bits) + i, sizeof part);
        all |= part;
    }
    return detail::has_bits(all);
}

}} // namespace boost_ext::detail

#endif
