// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_HIDDEN_EDGE_SHORTEST_PATH_ROWS_HPP
#define BOOST_EXT_GRAPH_HIDDEN_EDGE_SHORTEST_PATH_ROWS_HPP

#include <boost_ext/graph/detail/bgl/call/rows_call.hpp>
#include <boost_ext/graph/named_parameters.hpp>
#include <boost_ext/graph/statistics.hpp>
#include <boost_ext/graph/visitor.hpp>

#include <cstddef>
#include <stdexcept>
#include <type_traits>
#include <utility>

namespace boost_ext {

/// Passes the distance matrix to a callback one row at a time, in O(m + n) memory plus
/// `core_memory`.
///
/// \tparam Distance The type of the cells; by default that of the weights.
/// \param g A Vertex List and Edge List Graph. Weights may be negative.
/// \param callback Called as `callback(u, row)` for each source index `u`, in order and on the
///     calling thread. `row` is a `boost::iterator_range<const Distance*>` by vertex index, and
///     is valid until the callback returns.
/// \param params Those of `hidden_edge_all_pairs_shortest_paths`, and `source_range`.
///     `source_vertices` and `target_vertices` choose the rows and the cells, in their order.
/// \return False, before any row, if the graph has a negative cycle.
/// \throws std::overflow_error A distance does not fit `Distance`.
/// \throws std::invalid_argument A weight is NaN, or an index is repeated.
/// \throws std::out_of_range An index, a chosen vertex or `source_range` is not in the graph.
/// \see doc/hidden_edge_shortest_path_rows.md
template <class Distance = void, class VertexAndEdgeListGraph, class RowCallback, class P, class T,
          class R>
bool hidden_edge_shortest_path_rows(const VertexAndEdgeListGraph& g, RowCallback&& callback,
                                    const boost::bgl_named_params<P, T, R>& params)
{
    detail::check_rows_parameters(params);
    return detail::answer_stream<Distance>(g, callback, params);
}

/// Calls `callback(u, row)` with the distances from each vertex index `u` in turn. `g` is a Vertex
/// List and Edge List Graph with `edge_weight` and `vertex_index` properties.
///
/// \return False, before any row, if the graph has a negative cycle.
template <class Distance = void, class VertexAndEdgeListGraph, class RowCallback>
bool hidden_edge_shortest_path_rows(const VertexAndEdgeListGraph& g, RowCallback&& callback)
{
    return boost_ext::hidden_edge_shortest_path_rows<Distance>(g, callback,
                                                               boost::no_named_parameters());
}

} // namespace boost_ext

#endif
