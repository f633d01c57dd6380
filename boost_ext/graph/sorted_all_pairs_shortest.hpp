// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_SORTED_ALL_PAIRS_SHORTEST_HPP
#define BOOST_EXT_GRAPH_SORTED_ALL_PAIRS_SHORTEST_HPP

#include <boost_ext/graph/detail/propagate/sorted_lists.hpp>
#include <boost_ext/graph/detail/read/call_context.hpp>
#include <boost_ext/graph/detail/read/choose_numbers.hpp>
#include <boost_ext/graph/detail/read/graph_view.hpp>
#include <boost_ext/graph/detail/read/list_limits.hpp>
#include <boost_ext/graph/detail/read/named_sssp.hpp>
#include <boost_ext/graph/detail/read/read_graph.hpp>
#include <boost_ext/graph/detail/write/list_output.hpp>
#include <boost_ext/graph/detail/write/matrix_traits.hpp>
#include <boost_ext/graph/detail/write/row_restorer.hpp>
#include <boost_ext/graph/named_parameters.hpp>
#include <boost_ext/graph/sssp/automatic.hpp>

#include <boost/config.hpp>
#include <boost/graph/exception.hpp>
#include <boost/throw_exception.hpp>

#include <stdexcept>
#include <type_traits>

namespace boost_ext {

/// Fills `lists[index(v)]` with (vertex, distance) pairs, nearest first: the other vertices that
/// `v` reaches or, with `list_direction(path_direction::incoming)`, that reach `v`.
/// With `nearest_count(k)` it needs O(m + n k) memory. Throws `boost::negative_edge` for a
/// negative weight.
template <class VertexAndEdgeListGraph, class Lists, class P, class T, class R>
void sorted_all_pairs_shortest_paths(const VertexAndEdgeListGraph& g, Lists& lists,
                                     const boost::bgl_named_params<P, T, R>& params)
{
    using params_type = boost::bgl_named_params<P, T, R>;
    static_assert(
        !detail::has_any_parameter<params_type, detail::predecessor_matrix_t,
                                   detail::essential_edge_map_t, detail::source_range_t,
                                   detail::core_memory_t>,
        "sorted lists take no predecessor_matrix, essential_edge_map, source_range or core_memory");
    using distance =
        typename std::decay_t<detail::row_of<Lists, std::size_t>>::value_type::second_type;

    const auto view = detail::make_graph_view(g, params);
    const auto numbers =
        detail::choose_numbers<typename decltype(view)::weight_type, distance>(params);
    if (detail::room_for<Lists>::in(lists) < view.size())
        detail::fail<std::invalid_argument>("there are %zu lists for %zu vertices",
                                            detail::room_for<Lists>::in(lists), view.size());
    detail::call_context<VertexAndEdgeListGraph, params_type> call(g, params);
    const auto table = view.vertex_table();
    auto input = detail::read_graph(view, table, numbers, call.run.progress);
    if (input.has_negative)
        boost::throw_exception(boost::negative_edge());

    const bool incoming = detail::parameter_or<detail::list_direction_t>(
                              params, path_direction::outgoing) == path_direction::incoming;
    if (incoming && !view.undirected)
        input.graph = detail::reversed(input.graph);
    const auto names = detail::renumber_for_locality(input.graph);
    using restorer_type = detail::row_restorer<std::remove_const_t<decltype(numbers)>>;
    const restorer_type restorer(input, numbers);
    const auto& algebra = restorer.algebra();
    const auto limits = detail::list_limits(numbers, algebra, view.size(), params);
    const auto chosen = detail::parameter_or<detail::sssp_algorithm_t>(params, sssp::automatic());
    const detail::named_sssp<std::remove_const_t<decltype(chosen)>,
                             typename restorer_type::algebra_type>
        psi(chosen, input);

    call.run.statistics.core_size = view.size();
    call.run.progress.begin(hidden_edge_stage::solve, 0.9);
    auto sorted = detail::propagate_lists(input.graph, algebra, limits, psi.get(), call.run);
    if (restorer.may_overflow() && !algebra.less(limits.horizon, algebra.inf))
        detail::check_lists_are_closed(
            sorted, input.graph, limits.list_size, [&](detail::vertex v, detail::vertex other) {
                detail::fail_overflow(names[incoming ? other : v], names[incoming ? v : other]);
            });
    detail::write_lists(sorted, names, incoming, restorer, table, lists, call.run.progress);
    call.run.progress.finish();
}

template <class VertexAndEdgeListGraph, class Lists>
void sorted_all_pairs_shortest_paths(const VertexAndEdgeListGraph& g, Lists& lists)
{
    boost_ext::sorted_all_pairs_shortest_paths(g, lists, boost::no_named_parameters());
}

} // namespace boost_ext

#endif
