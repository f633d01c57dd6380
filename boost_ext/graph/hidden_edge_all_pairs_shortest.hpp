// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_HIDDEN_EDGE_ALL_PAIRS_SHORTEST_HPP
#define BOOST_EXT_GRAPH_HIDDEN_EDGE_ALL_PAIRS_SHORTEST_HPP

#include <boost_ext/graph/detail/bgl/call/in_place_by_descriptor.hpp>
#include <boost_ext/graph/detail/bgl/call/rows_call.hpp>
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

/// Writes the distance from every vertex `u` to every vertex `v` to `D[index(u)][index(v)]`. A pair
/// without a path gets `distance_inf`, which by default is the maximum of the cells' type. It
/// replaces `boost::johnson_all_pairs_shortest_paths`.
///
/// \param g A Vertex List and Edge List Graph, directed or undirected. Weights may be negative.
/// \param D Has at least `num_vertices(g)` rows and columns, or is a map of maps. If its cells and
///     the weights are built-in numbers, distances are computed in the type of the cells.
/// \param params Named parameters. Those of `boost_ext` come first in the chain, as in
///     `boost_ext::thread_count(4).weight_map(w)`. They are `thread_count`, `predecessor_matrix`,
///     `path_sums`, `negative_cycle`, `essential_edge_map`, `source_vertices`, `target_vertices`,
///     `terminal_vertices`, `core_memory`, `statistics` and `sssp_algorithm`. BGL's are
///     `weight_map`, `vertex_index_map`, `distance_compare`, `distance_combine`, `distance_inf`,
///     `distance_zero` and `visitor`.
/// \return False, with `D` untouched, if the graph has a negative cycle.
/// \throws std::overflow_error A distance does not fit its type.
/// \throws std::invalid_argument A weight is NaN, an index is repeated, or `D` is too small.
/// \throws std::out_of_range An index or a chosen vertex is not in the graph.
/// \see doc/hidden_edge_all_pairs_shortest_paths.md
template <class VertexAndEdgeListGraph, class DistanceMatrix, class P, class T, class R>
bool hidden_edge_all_pairs_shortest_paths(const VertexAndEdgeListGraph& g, DistanceMatrix& D,
                                          const boost::bgl_named_params<P, T, R>& params)
{
    detail::check_parameters<detail::any_output, detail::negative_cycle_t, detail::sssp_algorithm_t,
                             detail::source_vertices_t, detail::target_vertices_t,
                             detail::terminal_vertices_t, detail::core_memory_t>(params);
    return detail::answer_matrix(g, D, params,
                                 detail::output_links<boost::bgl_named_params<P, T, R>>());
}

/// Fills `D[index(u)][index(v)]` with all distances in `g`, a Vertex List and Edge List Graph with
/// `edge_weight` and `vertex_index` properties. `D` has at least `num_vertices(g)` rows and
/// columns. A pair without a path gets the maximum of the cells' type.
///
/// \return False, with `D` untouched, if the graph has a negative cycle.
/// \throws std::overflow_error A distance does not fit its type.
/// \throws std::invalid_argument A weight is NaN, or `D` is too small.
template <class VertexAndEdgeListGraph, class DistanceMatrix>
bool hidden_edge_all_pairs_shortest_paths(const VertexAndEdgeListGraph& g, DistanceMatrix& D)
{
    return boost_ext::hidden_edge_all_pairs_shortest_paths(g, D, boost::no_named_parameters());
}

/// Does the same as a call with `vertex_index_map(index).weight_map(weight).distance_zero(zero)`.
/// Both maps are Readable Property Maps, and the indices are distinct and below `num_vertices(g)`.
template <class VertexAndEdgeListGraph, class DistanceMatrix, class VertexIndexMap, class WeightMap,
          class DistanceZero>
bool hidden_edge_all_pairs_shortest_paths(const VertexAndEdgeListGraph& g, DistanceMatrix& D,
                                          VertexIndexMap index, WeightMap weight, DistanceZero zero)
{
    return boost_ext::hidden_edge_all_pairs_shortest_paths(
        g, D, boost::vertex_index_map(index).weight_map(weight).distance_zero(zero));
}

/// Takes BGL's parameters in the order of `boost::johnson_all_pairs_shortest_paths`. `compare` is a
/// strict weak order, in which `zero` comes before `inf`. `combine` is associative and commutative,
/// has `zero` as its identity and preserves the order.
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

/// Takes the same parameters in the order of `boost::floyd_warshall_all_pairs_shortest_paths`,
/// which has no index map.
template <class VertexAndEdgeListGraph, class DistanceMatrix, class WeightMap, class Compare,
          class Combine, class Infinity, class DistanceZero>
bool hidden_edge_all_pairs_shortest_paths(const VertexAndEdgeListGraph& g, DistanceMatrix& D,
                                          WeightMap weight, Compare compare, Combine combine,
                                          Infinity inf, DistanceZero zero)
{
    return boost_ext::hidden_edge_all_pairs_shortest_paths(g, D,
                                                           boost::weight_map(weight)
                                                               .distance_compare(compare)
                                                               .distance_combine(combine)
                                                               .distance_inf(inf)
                                                               .distance_zero(zero));
}

/// Turns a matrix of weights into the matrix of distances. It replaces
/// `boost::floyd_warshall_initialized_all_pairs_shortest_paths`.
///
/// \param g The number of rows, or a Vertex List Graph whose descriptors subscript `D`.
/// \param D On entry `D[u][v]` is the weight of the edge from `u` to `v`, or `distance_inf` if
///     there is no edge. The diagonal is zero. On return it is the distance.
/// \param params As for `hidden_edge_all_pairs_shortest_paths`, except `source_vertices`,
///     `target_vertices`, `terminal_vertices`, `path_sums`, `essential_edge_map` and `core_memory`.
/// \return False if there is a negative cycle. `D` is then untouched, as it is after either of the
///     errors below.
/// \throws std::overflow_error A distance does not fit its cell.
/// \throws std::invalid_argument A cell is NaN, or `D` is too small.
/// \see doc/hidden_edge_initialized_all_pairs_shortest_paths.md
template <class VertexListGraphOrSize, class DistanceMatrix, class P, class T, class R>
bool hidden_edge_initialized_all_pairs_shortest_paths(
    const VertexListGraphOrSize& g, DistanceMatrix& D,
    const boost::bgl_named_params<P, T, R>& params)
{
    detail::check_parameters<detail::predecessor_matrix_t, detail::negative_cycle_t,
                             detail::sssp_algorithm_t>(params);
    return detail::static_if<std::is_integral<VertexListGraphOrSize>::value>(
        [&](const auto& size) { return detail::run_in_place(size, size, D, params); },
        [&](const auto& graph) { return detail::run_in_place_by_descriptor(graph, D, params); }, g);
}

/// Turns the weights in `D` into distances. `g` is the number of rows, or a Vertex List Graph whose
/// descriptors subscript `D`. A missing edge is given as the maximum of the cells' type, and the
/// diagonal is zero.
///
/// \return False, with `D` untouched, if there is a negative cycle.
template <class VertexListGraphOrSize, class DistanceMatrix>
bool hidden_edge_initialized_all_pairs_shortest_paths(const VertexListGraphOrSize& g,
                                                      DistanceMatrix& D)
{
    return boost_ext::hidden_edge_initialized_all_pairs_shortest_paths(
        g, D, boost::no_named_parameters());
}

/// Takes BGL's parameters in the order of
/// `boost::floyd_warshall_initialized_all_pairs_shortest_paths`. `compare` is a strict weak order,
/// and `combine` is associative and commutative, with `zero` as its identity.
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

// These replace functions of BGL, so they can be called in its namespace too.
namespace boost {
using boost_ext::hidden_edge_all_pairs_shortest_paths; // NOLINT(misc-unused-using-decls)
// NOLINTNEXTLINE(misc-unused-using-decls)
using boost_ext::hidden_edge_initialized_all_pairs_shortest_paths;
} // namespace boost

#endif
