// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_INPUT_COLUMNS_HPP
#define BOOST_EXT_EXAMPLE_APSP_INPUT_COLUMNS_HPP

#include "graph_file.hpp"
#include "table.hpp"

#include <cstddef>
#include <cstdint>

namespace apsp {

constexpr std::size_t no_column = SIZE_MAX;

/// Where the edges are in a table.
struct column_layout {
    std::size_t from = 0;
    std::size_t to = 1;
    std::size_t weight = no_column;
    std::size_t width = 2;
    std::size_t first_row = 0;
    const table_row* header = nullptr;
    std::string warning;
};

/// Skips titles, and finds the columns by the header's names or else by position.
column_layout find_columns(const table& data, const read_options& options);

} // namespace apsp

#endif
