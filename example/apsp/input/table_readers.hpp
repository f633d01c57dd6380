// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_INPUT_TABLE_READERS_HPP
#define BOOST_EXT_EXAMPLE_APSP_INPUT_TABLE_READERS_HPP

#include "edge_layout.hpp"
#include "graph_file.hpp"
#include "matrix_layout.hpp"
#include "table.hpp"

namespace apsp {

void read_edge_list(row_reader& rows, const edge_layout& layout, const read_options& options,
                    graph_file& graph);
void read_square_matrix(row_reader& rows, const matrix_layout& layout, const read_options& options,
                        graph_file& graph);

} // namespace apsp

#endif
