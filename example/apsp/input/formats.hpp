// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_FORMATS_HPP
#define APSP_FORMATS_HPP

#include "edge_store.hpp"
#include "table.hpp"

namespace apsp {

/// Goes by the first lines, and refuses by name a format that is not read. Any table counts as an
/// edge list here.
file_format detect_format(const text_source& text, const std::string& path);

/// Nothing if the table is no square matrix.
boost::optional<graph_file> read_square_matrix(text_source& text, const table_sample& sample,
                                               const read_options& options);
graph_file read_edge_list(text_source& text, const table_sample& sample,
                          const read_options& options);
graph_file read_dimacs(text_source& text, const read_options& options);
graph_file read_matrix_market(text_source& text, const read_options& options);
graph_file read_graphml(text_source& text, const read_options& options);
graph_file read_graphviz(text_source& text, const read_options& options);

} // namespace apsp

#endif
