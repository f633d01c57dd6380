// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SIMD_TRANSPOSE_HPP
#define BOOST_EXT_GRAPH_DETAIL_SIMD_TRANSPOSE_HPP

#include <boost_ext/graph/detail/simd/vector_loops.hpp>

#include <algorithm>
#include <cstring>
#include <type_traits>

namespace boost_ext { namespace detail {

/// Transposes a square of `side` by `side` elements: `to[j][i + row] = from[i][j + column]`.
/// Built-in types of 4 or 8 bytes do so in registers, and all others one element at a time.
template <class T, std::size_t Size = std::is_arithmetic<T>::value ? sizeof(T) : 0>
struct tile {
    static constexpr std::size_t side = 1;

    static void transpose(const T* const* from, std::size_t column, T* const* to, std::size_t row)
    {
        to[0][row] = from[0][column];
    }
};

#if defined(BOOST_EXT_GRAPH_VECTORS) && (!defined(__i386__) || defined(__SSE2__))

// The stores limit the speed of this work, so registers of more than 16 bytes would gain little.
template <class T>
struct tile<T, 4> {
    static constexpr std::size_t side = 4;

    static BOOST_FORCEINLINE void transpose(const T* const* from, std::size_t column, T* const* to,
                                            std::size_t row)
    {
        using pack = typename pack_of<std::uint32_t, 16>::type;
        pack p[4];
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < 4; ++i)
            std::memcpy(&p[i], from[i] + column, sizeof(pack));
        const pack q[4] = {low(p[0], p[2]), high(p[0], p[2]), low(p[1], p[3]), high(p[1], p[3])};
        const pack r[4] = {low(q[0], q[2]), high(q[0], q[2]), low(q[1], q[3]), high(q[1], q[3])};
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t j = 0; j < 4; ++j)
            std::memcpy(to[j] + row, &r[j], sizeof(pack));
    }

private:
    template <class Pack>
    static Pack low(Pack a, Pack b)
    {
        return Pack{a[0], b[0], a[1], b[1]};
    }

    template <class Pack>
    static Pack high(Pack a, Pack b)
    {
        return Pack{a[2], b[2], a[3], b[3]};
    }
};

template <class T>
struct tile<T, 8> {
    static constexpr std::size_t side = 2;

    static BOOST_FORCEINLINE void transpose(const T* const* from, std::size_t column, T* const* to,
                                            std::size_t row)
    {
        using pack = typename pack_of<std::uint64_t, 16>::type;
        pack a;
        pack b;
        std::memcpy(&a, from[0] + column, sizeof a);
        std::memcpy(&b, from[1] + column, sizeof b);
        const pack low = {a[0], b[0]};
        const pack high = {a[1], b[1]};
        std::memcpy(to[0] + row, &low, sizeof low);
        std::memcpy(to[1] + row, &high, sizeof high);
    }
};

#endif

/// Sets `to[j][offset + i] = from[i][j]` for all i < rows and j < columns.
template <class T>
void transpose(const T* const* from, std::size_t rows, std::size_t columns, T* const* to,
               std::size_t offset)
{
    constexpr std::size_t side = tile<T>::side;
    const std::size_t tiled_rows = rows - rows % side;
    const std::size_t tiled_columns = columns - columns % side;
    for (std::size_t j = 0; j < tiled_columns; j += side) {
        T* targets[side];
        std::copy_n(to + j, side, targets);
        for (std::size_t i = 0; i < tiled_rows; i += side)
            tile<T>::transpose(from + i, j, targets, offset + i);
    }
    for (std::size_t j = 0; j < columns; ++j)
        for (std::size_t i = j < tiled_columns ? tiled_rows : 0; i < rows; ++i)
            to[j][offset + i] = from[i][j];
}

}} // namespace boost_ext::detail

#endif
