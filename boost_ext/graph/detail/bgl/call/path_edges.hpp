// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_CALL_PATH_EDGES_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_CALL_PATH_EDGES_HPP

#include <boost_ext/graph/detail/bgl/read/graph_view.hpp>
#include <boost_ext/graph/detail/support/errors.hpp>
#include <boost_ext/graph/detail/weights/custom_numbers.hpp>
#include <boost_ext/graph/detail/weights/tie_rule.hpp>
#include <boost_ext/graph/named_parameters.hpp>

#include <boost/mp11/tuple.hpp>

#include <functional>
#include <stdexcept>
#include <type_traits>
#include <vector>

namespace boost_ext { namespace detail {

// From the vertices of a path to its edges, where parallel ones leave a choice.

/// Whether the edge `e` comes before `other` by the costs of all `path_sums`, each of which breaks
/// the ties of those before it.
template <class Edge, class Costs>
bool is_cheaper(const Edge& e, const Edge& other, Costs& costs)
{
    int order = 0;
    boost::mp11::tuple_for_each(costs, [&](auto& cost) {
        if (order == 0)
            order = int{get(cost.map, other) < get(cost.map, e)} -
                    int{get(cost.map, e) < get(cost.map, other)};
    });
    return order < 0;
}

/// Returns the edges between the `stops` of a path. It goes through the parallel edges of each
/// step, and keeps one if `is_better(step, rank, edge, kept)`; the first has rank 0.
template <class View, class Vertex, class Better>
auto edges_between(const View& view, const std::vector<Vertex>& stops, Better is_better)
{
    using graph = typename View::graph_type;
    BOOST_CONCEPT_ASSERT((IncidenceGraph<graph>));
    using edge = typename boost::graph_traits<graph>::edge_descriptor;
    const graph& g = view.graph();
    std::vector<edge> path;
    for (std::size_t step = 0; step + 1 < stops.size(); ++step) {
        std::size_t rank = 0;
        for (auto e = out_edges(stops[step], g); e.first != e.second; ++e.first) {
            const edge next = *e.first;
            if (target(next, g) != stops[step + 1])
                continue;
            if (rank == 0)
                path.push_back(next);
            else if (is_better(step, rank, next, path.back()))
                path.back() = next;
            ++rank;
        }
        if (rank == 0)
            detail::fail<std::invalid_argument>(
                "the path names the edge (%zu, %zu), which the graph lacks",
                view.user_index(stops[step]), view.user_index(stops[step + 1]));
    }
    return path;
}

/// Returns the edges of a path, and chooses among parallel ones by their weights and costs.
template <class Graph, class Vertex, class Params>
auto lightest_edges(const Graph& g, const std::vector<Vertex>& stops, const Params& params)
{
    const auto view = detail::make_graph_view<false>(g, params);
    auto compare = detail::parameter_or<boost::distance_compare_t>(params, std::less<>());
    const auto combine = detail::parameter_or<boost::distance_combine_t>(params, std::plus<>());
    auto costs = detail::every_parameter<path_sums_t>(params);
    return detail::edges_between(
        view, stops, [&](std::size_t, std::size_t, const auto& e, const auto& kept) {
            const auto weight = view.weight(e);
            const auto rival = view.weight(kept);
            // The inf of a `closed_plus` may be lighter than a real edge.
            return !detail::marks_missing_edge(combine, weight) &&
                   (detail::marks_missing_edge(combine, rival) ||
                    detail::is_better_edge(compare, weight, rival,
                                           detail::is_cheaper(e, kept, costs)));
        });
}

}} // namespace boost_ext::detail

#endif
