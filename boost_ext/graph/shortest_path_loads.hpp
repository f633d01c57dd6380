// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_SHORTEST_PATH_LOADS_HPP
#define BOOST_EXT_GRAPH_SHORTEST_PATH_LOADS_HPP

#include <boost_ext/graph/detail/bgl/call/flows_call.hpp>
#include <boost_ext/graph/named_parameters.hpp>
#include <boost_ext/graph/statistics.hpp>
#include <boost_ext/graph/visitor.hpp>

namespace boost_ext {

/// Sends `demand[i][j]` from the i-th source to the j-th target, split evenly among the shortest
/// paths between them, and tells what each edge carries. Transport planners call that an
/// all-or-nothing assignment.
///
/// \param g A Vertex List and Edge List Graph. An undirected edge carries both directions' sum.
/// \param demand Has a row for each source and a column for each target. By default those are all
///     vertices, by index. The matrix or its rows may be maps, in which a missing cell is zero.
///     Each cell is read once, on the calling thread, and none is written.
/// \param loads A Writable Property Map from edges to floating-point numbers. It is overwritten,
///     unless one of the errors below occurs. If several edges share one entry, it gets the sum of
///     their loads.
/// \param params Named parameters. Those of `boost_ext` come first in the chain, and are
///     `source_vertices`, `target_vertices`, `terminal_vertices`, `thread_count`, `core_memory` and
///     `statistics`. BGL's are `weight_map`, `vertex_index_map` and `visitor`.
/// \return The sum of the demand that has no path.
/// \throws boost::negative_edge A weight is negative.
/// \throws std::invalid_argument A weight is NaN, `demand` is too small or has two rows for one
///     source, or one of its cells is negative, infinite or NaN.
/// \throws std::out_of_range An index or a chosen vertex is not in the graph, or a key in `demand`
///     is not the number of a row or column.
/// \throws std::overflow_error The sum of all loads does not fit a `double`, or the weights are too
///     far apart to be summed in one.
/// \see doc/shortest_path_loads.md
template <class VertexAndEdgeListGraph, class DemandMatrix, class LoadMap, class P, class T,
          class R>
double shortest_path_loads(const VertexAndEdgeListGraph& g, DemandMatrix&& demand, LoadMap loads,
                           const boost::bgl_named_params<P, T, R>& params)
{
    detail::check_centrality_parameters(params);
    return detail::answer_loads(g, demand, loads, params);
}

/// Sends `demand[index(u)][index(v)]` from each vertex `u` to each vertex `v` of `g`, a Vertex List
/// and Edge List Graph with `edge_weight` and `vertex_index` properties.
///
/// \return The sum of the demand that has no path.
template <class VertexAndEdgeListGraph, class DemandMatrix, class LoadMap>
double shortest_path_loads(const VertexAndEdgeListGraph& g, DemandMatrix&& demand, LoadMap loads)
{
    return boost_ext::shortest_path_loads(g, demand, loads, boost::no_named_parameters());
}

} // namespace boost_ext

#endif
