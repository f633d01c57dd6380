// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_HIDDEN_EDGE_ALL_PAIRS_SHORTEST_HPP
#define BOOST_EXT_GRAPH_HIDDEN_EDGE_ALL_PAIRS_SHORTEST_HPP

#include <boost_ext/graph/detail/pipeline.hpp>
#include <boost_ext/graph/named_parameters.hpp>
#include <boost_ext/graph/sssp/automatic.hpp>
#include <boost_ext/graph/sssp/dag.hpp>
#include <boost_ext/graph/sssp/dijkstra.hpp>
#include <boost_ext/graph/statistics.hpp>
#include <boost_ext/graph/version.hpp>
#include <boost_ext/graph/visitor.hpp>

// Programs that call Johnson's algorithm get these through its header, and may rely on that.
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/bellman_ford_shortest_paths.hpp>

#include <cstdint>

namespace boost_ext {

/// Writes the distance from every vertex `u` to every vertex `v` to `D[index(u)][index(v)]`.
/// Returns false, and leaves `D` untouched, if the graph has a negative cycle.
/// It replaces `boost::johnson_all_pairs_shortest_paths`; see
/// doc/hidden_edge_all_pairs_shortest_paths.md.
template <class VertexAndEdgeListGraph, class DistanceMatrix, class P, class T, class R>
bool hidden_edge_all_pairs_shortest_paths(const VertexAndEdgeListGraph& g, DistanceMatrix& D,
                                          const boost::bgl_named_params<P, T, R>& params)
{
    static_assert(!detail::has_any_parameter<boost::bgl_named_params<P, T, R>,
                                             detail::source_range_t, detail::core_memory_t>,
                  "source_range and core_memory are for hidden_edge_shortest_path_rows only");
    auto view = detail::make_graph_view(g, params);
    using predecessors = std::remove_pointer_t<
        detail::parameter_type<detail::predecessor_matrix_t, boost::bgl_named_params<P, T, R>>>;
    if (detail::is_keyed_matrix<DistanceMatrix>::value &&
        detail::is_keyed_matrix<predecessors>::value)
        view.close_gaps();
    detail::matrix_output<DistanceMatrix, decltype(view)> output(D, view);
    return detail::run_pipeline(view, output, 0, view.size(), SIZE_MAX, params);
}

template <class VertexAndEdgeListGraph, class DistanceMatrix>
bool hidden_edge_all_pairs_shortest_paths(const VertexAndEdgeListGraph& g, DistanceMatrix& D)
{
    return boost_ext::hidden_edge_all_pairs_shortest_paths(g, D, boost::no_named_parameters());
}

template <class VertexAndEdgeListGraph, class DistanceMatrix, class VertexIndexMap, class WeightMap,
          class DistanceZero>
bool hidden_edge_all_pairs_shortest_paths(const VertexAndEdgeListGraph& g, DistanceMatrix& D,
                                          VertexIndexMap index, WeightMap weight, DistanceZero zero)
{
    return boost_ext::hidden_edge_all_pairs_shortest_paths(
        g, D, boost::vertex_index_map(index).weight_map(weight).distance_zero(zero));
}

template <class VertexAndEdgeListGraph, class DistanceMatrix, class VertexIndexMap, class WeightMap,
          class Compare, class Combine, class Infinity, class DistanceZero>
bool hidden_edge_all_pairs_shortest_paths(const VertexAndEdgeListGraph& g, DistanceMatrix& D,
                                          VertexIndexMap index, WeightMap weight, Compare compare,
                                          Combine combine, Infinity inf, DistanceZero zero)
{
    return boost_ext::hidden_edge_all_pairs_shortest_paths(g, D,
                                                           boost::vertex_index_map(index)
                                                               .weight_map(weight)
                                                               .distance_compare(compare)
                                                               .distance_combine(combine)
                                                               .distance_inf(inf)
                                                               .distance_zero(zero));
}

} // namespace boost_ext

namespace boost {
using boost_ext::hidden_edge_all_pairs_shortest_paths; // NOLINT(misc-unused-using-decls)
} // namespace boost

#endif
