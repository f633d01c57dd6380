// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_SHORTEST_PATH_SUMMARIES_HPP
#define BOOST_EXT_GRAPH_SHORTEST_PATH_SUMMARIES_HPP

#include <boost_ext/graph/detail/bgl/call/summaries_call.hpp>
#include <boost_ext/graph/distance_summary.hpp>
#include <boost_ext/graph/named_parameters.hpp>
#include <boost_ext/graph/statistics.hpp>
#include <boost_ext/graph/visitor.hpp>

namespace boost_ext {

/// Reduces the distances from each source to a `distance_summary`, which gives its closeness,
/// eccentricity and mean distance. No matrix or row of distances is ever formed.
///
/// \param g A Vertex List and Edge List Graph.
/// \param summary_map A Writable Property Map from vertices to `distance_summary`. Only the
///     sources' entries are written. If one of the errors below occurs, none is.
/// \param params Named parameters. Those of `boost_ext` come first in the chain, and are
///     `source_vertices`, `target_vertices`, `terminal_vertices`, `distance_limit`, `thread_count`,
///     `core_memory` and `statistics`. BGL's are `weight_map`, `vertex_index_map` and `visitor`.
/// \throws boost::negative_edge A weight is negative.
/// \throws std::invalid_argument A weight is NaN, an index is repeated, or the limit is negative or
///     NaN.
/// \throws std::out_of_range A chosen vertex is not in the graph.
/// \throws std::overflow_error A sum does not fit a `double`, or the weights are too far apart to
///     be summed in one.
/// \see doc/shortest_path_summaries.md
template <class VertexAndEdgeListGraph, class SummaryMap, class P, class T, class R>
void shortest_path_summaries(const VertexAndEdgeListGraph& g, SummaryMap summary_map,
                             const boost::bgl_named_params<P, T, R>& params)
{
    detail::check_centrality_parameters<detail::distance_limit_t>(params);
    detail::answer_summaries(g, summary_map, params);
}

/// Writes the summary of each vertex of `g`, a Vertex List and Edge List Graph with an
/// `edge_weight` property, to a Writable Property Map.
template <class VertexAndEdgeListGraph, class SummaryMap>
void shortest_path_summaries(const VertexAndEdgeListGraph& g, SummaryMap summary_map)
{
    boost_ext::shortest_path_summaries(g, summary_map, boost::no_named_parameters());
}

} // namespace boost_ext

#endif
