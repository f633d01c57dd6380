// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_INPUT_REPEATED_EDGES_HPP
#define BOOST_EXT_EXAMPLE_APSP_INPUT_REPEATED_EDGES_HPP

#include "graph_file.hpp"

namespace apsp {

/// Whether an edge is one of two that list the same link in opposite directions.
enum class listing : char { single, first, second };

/// Pairs up the edges that are marked in `is_two_way`: those of equal weight, or of any.
std::vector<listing> pair_listings(const graph_file& graph, const std::vector<bool>& is_two_way,
                                   bool needs_equal_weights);

/// Makes one edge of an undirected one that is listed both ways with one weight. Other edges with
/// the same ends stay, give way to the lightest, or are a question, as the options say.
void merge_repeated_edges(graph_file& graph, const read_options& options);

} // namespace apsp

#endif
