// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_HIDDEN_EDGE_BETWEENNESS_CENTRALITY_HPP
#define BOOST_EXT_GRAPH_HIDDEN_EDGE_BETWEENNESS_CENTRALITY_HPP

#include <boost_ext/graph/detail/bgl/call/flows_call.hpp>
#include <boost_ext/graph/named_parameters.hpp>
#include <boost_ext/graph/statistics.hpp>
#include <boost_ext/graph/visitor.hpp>

// Programs that call Brandes' algorithm get `relative_betweenness_centrality` and
// `central_point_dominance` through its header.
#include <boost/graph/betweenness_centrality.hpp>

#include <type_traits>

namespace boost_ext {

namespace detail {

template <class P, class T, class R>
std::true_type is_pack(const boost::bgl_named_params<P, T, R>* params);
std::false_type is_pack(const void* other);

} // namespace detail

/// Scores each vertex and edge by the shortest paths that pass through it. Each pair of vertices
/// adds 1, split evenly among its shortest paths. It replaces
/// `boost::brandes_betweenness_centrality`.
///
/// \param g A Vertex List and Edge List Graph. If it is undirected, the scores are halved.
/// \param params Named parameters. Those of `boost_ext` come first in the chain, and are
///     `source_vertices`, `target_vertices`, `terminal_vertices`, `distance_limit`, `thread_count`,
///     `core_memory` and `statistics`. BGL's are `centrality_map`, `edge_centrality_map`,
///     `weight_map`, `vertex_index_map` and `visitor`. Without `weight_map`, every edge weighs 1.
///     After any of the errors below, the scores are untouched.
/// \throws boost::negative_edge A weight is negative.
/// \throws std::invalid_argument A weight is NaN, an index is repeated, or the limit is negative or
///     NaN.
/// \throws std::out_of_range A chosen vertex is not in the graph.
/// \throws std::overflow_error The weights are too far apart to be summed in a `double`.
/// \see doc/hidden_edge_betweenness_centrality.md
template <class VertexAndEdgeListGraph, class P, class T, class R>
void hidden_edge_betweenness_centrality(const VertexAndEdgeListGraph& g,
                                        const boost::bgl_named_params<P, T, R>& params)
{
    detail::check_centrality_parameters<detail::distance_limit_t>(params);
    detail::answer_betweenness(
        g, detail::parameter_or<boost::vertex_centrality_t>(params, boost::dummy_property_map()),
        detail::parameter_or<boost::edge_centrality_t>(params, boost::dummy_property_map()),
        params);
}

/// Gives every edge the length 1, and writes the scores to two Writable Property Maps: one of
/// vertices, and one of edges.
template <class VertexAndEdgeListGraph, class CentralityMap, class EdgeCentralityMap>
void hidden_edge_betweenness_centrality(const VertexAndEdgeListGraph& g, CentralityMap centrality,
                                        EdgeCentralityMap edge_centrality)
{
    detail::answer_betweenness(g, centrality, edge_centrality, boost::no_named_parameters());
}

/// Gives every edge the length 1, and writes the scores of the vertices to a Writable Property Map.
template <class VertexAndEdgeListGraph, class CentralityMap,
          class = std::enable_if_t<
              !decltype(detail::is_pack(static_cast<CentralityMap*>(nullptr)))::value>>
void hidden_edge_betweenness_centrality(const VertexAndEdgeListGraph& g, CentralityMap centrality)
{
    boost_ext::hidden_edge_betweenness_centrality(g, centrality, boost::dummy_property_map());
}

} // namespace boost_ext

// It replaces a function of BGL, so it can be called in its namespace too.
namespace boost {
using boost_ext::hidden_edge_betweenness_centrality; // NOLINT(misc-unused-using-decls)
} // namespace boost

#endif
