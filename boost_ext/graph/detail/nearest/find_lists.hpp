// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_NEAREST_FIND_LISTS_HPP
#define BOOST_EXT_GRAPH_DETAIL_NEAREST_FIND_LISTS_HPP

#include <boost_ext/graph/detail/base/compile_time.hpp>
#include <boost_ext/graph/detail/graphs/vertex_order.hpp>
#include <boost_ext/graph/detail/nearest/list_search.hpp>
#include <boost_ext/graph/detail/nearest/row_sorter.hpp>
#include <boost_ext/graph/detail/prepare/prepared_graph.hpp>
#include <boost_ext/graph/detail/propagate/propagate.hpp>

#include <algorithm>
#include <numeric>
#include <vector>

namespace boost_ext { namespace detail {

/// Renumbers a graph so that neighbours share cache lines, unless its vertices have too many for
/// that to help. Returns the old numbers.
template <class Value>
std::vector<vertex> renumber_for_locality(compact_graph<Value>& g)
{
    auto order = detail::filled<vertex>(g.size());
    std::iota(order.begin(), order.end(), vertex{0});
    constexpr std::size_t most_neighbors = 32;
    if (g.arcs.size() <= most_neighbors * g.size()) {
        order = detail::breadth_first_order(g);
        g = detail::renumbered(g, order);
    }
    return order;
}

template <class Value>
sorted_lists<Value> empty_lists(vertex count, const list_limits<Value>& limits)
{
    // Short lists get all their room at once. Longer ones grow, since they may end far below their
    // limit: at the horizon, or for want of paths.
    constexpr vertex surely_affordable = 64;
    return {count, limits.list_size, limits.list_size > surely_affordable};
}

/// Whether each list's set of solved vertices can have a bit for every vertex. That is faster than
/// a hash table, but takes too much memory unless the list is sure to be long.
template <class Algebra, class Value>
bool affords_bits(vertex size, const Algebra& algebra, const list_limits<Value>& limits)
{
    return limits.list_size >= size / 64 &&
           (limits.list_size <= 64 || !algebra.less(limits.horizon, algebra.inf));
}

/// Every vertex's list, by the published algorithm.
template <class Algebra, class Value>
void find_lists(solved_graph<Algebra>& solved, const list_limits<Value>& limits,
                sssp_ref<Algebra> psi, list_sink<Value> deliver, const context& run)
{
    compact_graph<Value>& g = solved.graph;
    const Algebra& algebra = solved.ops;
    sorted_lists<Value> lists = detail::empty_lists(g.size(), limits);
    if (detail::affords_bits(g.size(), algebra, limits))
        phases<Algebra, dense_vertex_set>(g, algebra, limits, lists, run).solve(psi);
    else
        phases<Algebra, sparse_vertex_set>(g, algebra, limits, lists, run).solve(psi);
    std::move(lists).deliver_all(deliver, run.progress);
}

/// Whether most lists will hold so much of the graph that whole rows are found and sorted sooner.
template <class Algebra, class Value>
bool lists_are_long(const compact_graph<Value>& g, const Algebra& algebra,
                    const list_limits<Value>& limits)
{
    constexpr vertex samples = 5;
    // However small the graph is, a few dozen entries are searched sooner than rows are planned.
    const vertex length = (std::max)(g.size() / 4, vertex{48});
    vertex long_lists = 0;
    for (vertex i = 0; i < samples && limits.list_size > length; ++i) {
        const vertex u = detail::spread(i, samples, g.size());
        // Labels start at the horizon, so that the search goes no further.
        const buffer<Value> label(g.size(), limits.horizon);
        label[u] = algebra.zero;
        detail::dijkstra(g, algebra, label.data(), u, u + 1, static_cast<vertex*>(nullptr), length);
        const auto entries = std::count_if(label.begin(), label.end(), [&](const Value& found) {
            return algebra.less(found, limits.horizon);
        });
        long_lists += static_cast<vertex>(entries) >= length ? 1U : 0U;
    }
    return 2 * long_lists > samples;
}

/// Every vertex's list without a named psi: sorted rows where the lists are long, and else a
/// search per vertex. The phases cost more for each entry than either.
template <class Algebra, class Value>
void find_lists(solved_graph<Algebra>& solved, const list_limits<Value>& limits,
                not_given /*no psi*/, list_sink<Value> deliver, const context& run)
{
    compact_graph<Value>& g = solved.graph;
    const Algebra& algebra = solved.ops;
    if (g.size() == 0 || !detail::sorts_rows(detail::lists_are_long(g, algebra, limits), run))
        return detail::search_lists(g, algebra, limits, deliver, run);
    run.progress.begin(hidden_edge_stage::write, 1);
    inner_monitor progress(run.progress, 0, 1);
    const context rows_run = run.for_part(progress, run.statistics);
    const request<Value> wanted = detail::all_pairs<Value>(g.size());
    row_sorter<Algebra> sorter(g.size(), algebra, limits, deliver, run.threads);
    const auto take = [&](vertex source, const Value* row, unsigned) { sorter.take(source, row); };
    detail::solve_graph(solved, wanted, rows_run);
    detail::ask(solved, wanted, row_sink<Value>(take), rows_run);
}

BOOST_EXT_GRAPH_DECLARE(BOOST_EXT_GRAPH_LISTS, BOOST_EXT_GRAPH_NOTHING)

}} // namespace boost_ext::detail

#endif
