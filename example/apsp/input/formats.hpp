// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_INPUT_FORMATS_HPP
#define BOOST_EXT_EXAMPLE_APSP_INPUT_FORMATS_HPP

#include "graph_file.hpp"
#include "numbers.hpp"
#include "text.hpp"

#include <string>

namespace apsp {

graph_file parse_dimacs(const std::string& text, const read_options& options);
graph_file parse_matrix_market(const std::string& text, const read_options& options);
graph_file parse_edge_list(const std::string& text, const read_options& options);

} // namespace apsp

#endif
