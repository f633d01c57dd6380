// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_INPUT_FORMATS_HPP
#define BOOST_EXT_EXAMPLE_APSP_INPUT_FORMATS_HPP

#include "edge_store.hpp"
#include "graph_file.hpp"
#include "numbers.hpp"
#include "text_source.hpp"

#include <string>

namespace apsp {

/// By the first lines, and else by the file's name. Refuses, by name, a format that is not read.
/// Any table counts as an edge list here.
file_format detect_format(const text_source& text, const std::string& path);

graph_file read_dimacs(text_source& text, const read_options& options);
graph_file read_matrix_market(text_source& text, const read_options& options);
graph_file read_graphml(text_source& text, const read_options& options);
graph_file read_graphviz(text_source& text, const read_options& options);

} // namespace apsp

#endif
