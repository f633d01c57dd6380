// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SIMD_TRANSPOSE_HPP
#define BOOST_EXT_GRAPH_DETAIL_SIMD_TRANSPOSE_HPP

#include <boost_ext/graph/detail/support/config.hpp>

#include <algorithm>
#include <cstddef>

namespace boost_ext { namespace detail {

/// Sets `to[j][offset + i] = from[i][j]` for all i < rows and j < columns. It goes by small
/// squares, which a compiler turns in its vector registers.
template <class From, class To>
void transpose(const From* const* from, std::size_t rows, std::size_t columns, To* const* to,
               std::size_t offset)
{
    constexpr std::size_t side = sizeof(To) <= 4 ? 4 : sizeof(To) <= 8 ? 2 : 1;
    const std::size_t tiled_rows = rows - rows % side;
    const std::size_t tiled_columns = columns - columns % side;
    for (std::size_t j = 0; j < tiled_columns; j += side) {
        To* targets[side];
        std::copy_n(to + j, side, targets);
        for (std::size_t i = 0; i < tiled_rows; i += side) {
            To square[side][side];
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t a = 0; a < side; ++a) {
                BOOST_EXT_GRAPH_UNROLL
                for (std::size_t b = 0; b < side; ++b)
                    square[b][a] = static_cast<To>(from[i + a][j + b]);
            }
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t b = 0; b < side; ++b)
                std::copy_n(square[b], side, targets[b] + offset + i);
        }
    }
    for (std::size_t j = 0; j < columns; ++j)
        for (std::size_t i = j < tiled_columns ? tiled_rows : 0; i < rows; ++i)
            to[j][offset + i] = static_cast<To>(from[i][j]);
}

}} // namespace boost_ext::detail

#endif
