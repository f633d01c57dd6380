// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_INPUT_MATRIX_LAYOUT_HPP
#define BOOST_EXT_EXAMPLE_APSP_INPUT_MATRIX_LAYOUT_HPP

#include "graph_file.hpp"
#include "table.hpp"

#include <boost/optional.hpp>

#include <cstddef>
#include <string>
#include <vector>

namespace apsp {

/// Where the cells of a square matrix are in a table.
struct matrix_layout {
    std::size_t size = 0;
    std::size_t first_line = 0;            ///< Of the first row of cells.
    std::vector<std::string> column_names; ///< Empty without a header.
    bool has_row_names = false;
    bool rows_go_by_name = false; ///< Else they stand in the order of the columns.
    bool is_our_own = false;      ///< It was written by --matrix.
};

/// A cell of a matrix, with 1 and 0 for true and false, and inf for the word of --no-edge.
text_view as_number(text_view cell, const read_options& options);

/// Nothing if the table is no square matrix. Throws if it may as well be an edge list.
boost::optional<matrix_layout> decide_matrix_layout(const table_sample& sample,
                                                    const read_options& options, graph_file& graph);

void read_square_matrix(row_reader& rows, const matrix_layout& layout, const read_options& options,
                        graph_file& graph);

} // namespace apsp

#endif
