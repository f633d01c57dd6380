// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_SORTED_ALL_PAIRS_SHORTEST_HPP
#define BOOST_EXT_GRAPH_SORTED_ALL_PAIRS_SHORTEST_HPP

#include <boost_ext/graph/detail/bgl/call/lists_call.hpp>
#include <boost_ext/graph/detail/bgl/read/graph_view.hpp>
#include <boost_ext/graph/named_parameters.hpp>
#include <boost_ext/graph/sssp/automatic.hpp>

namespace boost_ext {

/// Lists for each vertex `v` the other vertices that it reaches, nearest first.
///
/// \param g A Vertex List and Edge List Graph without negative weights.
/// \param lists `lists[index(v)]` is a sequence of `std::pair<vertex_descriptor, Distance>`, which
///     is cleared and filled. There are at least `num_vertices(g)` of them. With
///     `source_vertices`, `lists[i]` belongs to the i-th of those instead.
/// \param params Named parameters. Those of `boost_ext` come first in the chain, and are
///     `nearest_count`, `distance_limit`, `list_direction`, `source_vertices`, `target_vertices`,
///     `terminal_vertices`, `thread_count`, `statistics` and `sssp_algorithm`. Only
///     `target_vertices` are listed. With `nearest_count(k)` the call needs O(m + n k) memory.
/// \throws boost::negative_edge A weight is negative.
/// \throws std::overflow_error A listed distance does not fit its type.
/// \throws std::invalid_argument A weight is NaN, the limit is negative, or the lists are too few.
/// \throws std::out_of_range A chosen vertex is not in the graph.
/// \see doc/sorted_all_pairs_shortest_paths.md
template <class VertexAndEdgeListGraph, class Lists, class P, class T, class R>
void sorted_all_pairs_shortest_paths(const VertexAndEdgeListGraph& g, Lists& lists,
                                     const boost::bgl_named_params<P, T, R>& params)
{
    detail::check_parameters<detail::nearest_count_t, detail::distance_limit_t,
                             detail::list_direction_t, detail::sssp_algorithm_t,
                             detail::source_vertices_t, detail::target_vertices_t,
                             detail::terminal_vertices_t>(params);
    // The lists of chosen sources go by position, and then need no vertex index.
    using by_position =
        detail::has_parameter<detail::source_vertices_t, boost::bgl_named_params<P, T, R>>;
    detail::answer_lists(detail::make_graph_view<!by_position::value>(g, params), lists, params);
}

/// Fills `lists[index(v)]` with (vertex, distance) pairs for all that `v` reaches, nearest first.
/// `g` is a Vertex List and Edge List Graph with `edge_weight` and `vertex_index` properties.
///
/// \throws boost::negative_edge A weight is negative.
template <class VertexAndEdgeListGraph, class Lists>
void sorted_all_pairs_shortest_paths(const VertexAndEdgeListGraph& g, Lists& lists)
{
    boost_ext::sorted_all_pairs_shortest_paths(g, lists, boost::no_named_parameters());
}

} // namespace boost_ext

#endif
