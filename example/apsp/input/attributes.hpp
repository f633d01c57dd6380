// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_INPUT_ATTRIBUTES_HPP
#define BOOST_EXT_EXAMPLE_APSP_INPUT_ATTRIBUTES_HPP

#include "column.hpp"
#include "graph_file.hpp"

#include <cstdint>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace apsp {

/// The keys and values of a Python dictionary, as NetworkX writes one after an edge.
std::vector<std::pair<text_view, text_view>> split_dictionary(text_view text);

/// Gathers attributes as columns, in the order in which their names first appear.
class attribute_columns {
public:
    void add(text_view name, text_view value);
    const std::vector<column>& all() const { return columns_; }

private:
    std::vector<column> columns_;
    std::map<std::string, std::size_t> places_;
};

struct attributed_edge {
    std::uint32_t from = 0;
    std::uint32_t to = 0;
    std::map<std::string, std::string> attributes;
};

/// Adds edges to a graph that has its vertices, weighted by the attribute that holds weights.
void add_attributed_edges(graph_file& graph, const std::vector<attributed_edge>& edges,
                          const read_options& options);

/// BGL's parsers recurse once for each level of nesting.
constexpr int deepest_nesting = 200;

} // namespace apsp

#endif
