// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_HIDDEN_EDGE_ALL_PAIRS_SHORTEST_HPP
#define BOOST_EXT_GRAPH_HIDDEN_EDGE_ALL_PAIRS_SHORTEST_HPP

#include <boost_ext/graph/detail/in_place.hpp>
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
#include <type_traits>

namespace boost_ext {

/// Writes the distance from every vertex `u` to every vertex `v` to `D[index(u)][index(v)]`.
/// Returns false, and leaves `D` untouched, if the graph has a negative cycle.
/// It replaces `boost::johnson_all_pairs_shortest_paths`; see
/// doc/hidden_edge_all_pairs_shortest_paths.md.
template <class VertexAndEdgeListGraph, class DistanceMatrix, class P, class T, class R>
bool hidden_edge_all_pairs_shortest_paths(const VertexAndEdgeListGraph& g, DistanceMatrix& D,
                                          const boost::bgl_named_params<P, T, R>& params)
{
    using params_type = boost::bgl_named_params<P, T, R>;
    static_assert(!detail::has_parameter<detail::source_range_t, params_type>::value,
                  "source_range is for hidden_edge_shortest_path_rows only");
    auto view = detail::make_graph_view(g, params);
    if (detail::all_are_keyed<DistanceMatrix, params_type>)
        view.close_gaps();
    return detail::run_matrix_pipeline(view, D, params);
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

/// The same for a graph that is given as a matrix: `D[u][v]` holds the weight of the edge from `u`
/// to `v` on entry, or inf for none, and the distance on return. `g` is a Vertex List Graph, whose
/// descriptors subscript `D`, or the number of rows. On a negative cycle or bad input `D` is
/// untouched. It replaces `boost::floyd_warshall_initialized_all_pairs_shortest_paths`; see
/// doc/hidden_edge_initialized_all_pairs_shortest_paths.md.
template <class VertexListGraphOrSize, class DistanceMatrix, class P, class T, class R>
bool hidden_edge_initialized_all_pairs_shortest_paths(
    const VertexListGraphOrSize& g, DistanceMatrix& D,
    const boost::bgl_named_params<P, T, R>& params)
{
    static_assert(
        !detail::has_any_parameter<boost::bgl_named_params<P, T, R>, detail::source_range_t,
                                   detail::source_vertices_t, detail::target_vertices_t,
                                   detail::path_sums_t, detail::essential_edge_map_t,
                                   detail::core_memory_t>,
        "a matrix in place takes no chosen vertices, path_sums, essential_edge_map or core_memory");
    return detail::run_in_place(g, D, params, std::is_integral<VertexListGraphOrSize>());
}

template <class VertexListGraphOrSize, class DistanceMatrix>
bool hidden_edge_initialized_all_pairs_shortest_paths(const VertexListGraphOrSize& g,
                                                      DistanceMatrix& D)
{
    return boost_ext::hidden_edge_initialized_all_pairs_shortest_paths(
        g, D, boost::no_named_parameters());
}

template <class VertexListGraphOrSize, class DistanceMatrix, class Compare, class Combine,
          class Infinity, class DistanceZero>
bool hidden_edge_initialized_all_pairs_shortest_paths(const VertexListGraphOrSize& g,
                                                      DistanceMatrix& D, Compare compare,
                                                      Combine combine, Infinity inf,
                                                      DistanceZero zero)
{
    return boost_ext::hidden_edge_initialized_all_pairs_shortest_paths(
        g, D,
        boost::distance_compare(compare).distance_combine(combine).distance_inf(inf).distance_zero(
            zero));
}

} // namespace boost_ext

namespace boost {
using boost_ext::hidden_edge_all_pairs_shortest_paths; // NOLINT(misc-unused-using-decls)
// NOLINTNEXTLINE(misc-unused-using-decls)
using boost_ext::hidden_edge_initialized_all_pairs_shortest_paths;
} // namespace boost

#endif
