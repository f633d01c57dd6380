// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_NEAREST_FIND_LISTS_HPP
#define BOOST_EXT_GRAPH_DETAIL_NEAREST_FIND_LISTS_HPP

#include <boost_ext/graph/detail/common/not_given.hpp>
#include <boost_ext/graph/detail/common/vertex_order.hpp>
#include <boost_ext/graph/detail/nearest/list_search.hpp>
#include <boost_ext/graph/detail/propagate/propagate.hpp>

#include <numeric>
#include <vector>

namespace boost_ext { namespace detail {

/// Up to this many arcs a vertex, few can hide, and a search per vertex stays in cache.
constexpr std::size_t sparse_degree = 32;

template <class Value>
bool is_sparse(const compact_graph<Value>& g)
{
    return g.arcs.size() <= sparse_degree * g.size();
}

/// Renumbers a sparse graph so that neighbours share cache lines. Returns the old numbers.
template <class Value>
std::vector<vertex> renumber_for_locality(compact_graph<Value>& g)
{
    auto order = detail::filled<vertex>(g.size());
    std::iota(order.begin(), order.end(), vertex{0});
    if (detail::is_sparse(g)) {
        order = detail::breadth_first_order(g);
        g = detail::renumbered(g, order);
    }
    return order;
}

template <class Value>
sorted_lists<Value> empty_lists(vertex count, const list_limits<Value>& limits)
{
    // Longer lists may end far below their limit: at the horizon, or for want of paths.
    constexpr vertex surely_affordable = 64;
    return {count, limits.list_size, limits.list_size > surely_affordable};
}

/// A bit per vertex is the faster set, but only affordable beside a long list.
template <class Algebra, class Value>
bool affords_bits(vertex size, const Algebra& algebra, const list_limits<Value>& limits)
{
    return limits.list_size >= size / 64 &&
           (limits.list_size <= 64 || !algebra.less(limits.horizon, algebra.inf));
}

/// Every vertex's list, by the published algorithm.
template <class Algebra, class Value>
void find_lists(compact_graph<Value>& g, const Algebra& algebra, const list_limits<Value>& limits,
                sssp_ref<Algebra> psi, list_sink<Value> deliver, const context& run)
{
    sorted_lists<Value> lists = detail::empty_lists(g.size(), limits);
    if (detail::affords_bits(g.size(), algebra, limits))
        phases<Algebra, dense_vertex_set>(g, algebra, limits, lists, run).solve(psi);
    else
        phases<Algebra, sparse_vertex_set>(g, algebra, limits, lists, run).solve(psi);
    std::move(lists).deliver_all(deliver, run.progress);
}

/// The same by default: the propagation where edges can hide, and else a search per vertex.
template <class Algebra, class Value>
void find_lists(compact_graph<Value>& g, const Algebra& algebra, const list_limits<Value>& limits,
                not_given /*no psi*/, list_sink<Value> deliver, const context& run)
{
    // A hub that a light cycle holds up would visit all its cursors for each entry.
    constexpr std::size_t most_visits = 16;
    const bool forced = run.forced.solver == core_solver::propagation;
    const auto go_on = [&](const propagation_counts& counts) {
        return forced || counts.cursor_visits <= most_visits * (counts.entries + g.arcs.size());
    };
    if (forced || (!detail::is_sparse(g) && run.forced.solver != core_solver::per_source)) {
        sorted_lists<Value> lists = detail::empty_lists(g.size(), limits);
        if (detail::affords_bits(g.size(), algebra, limits)
                ? run_ahead<Algebra, dense_vertex_set>(g, algebra, limits, lists, run).solve(go_on)
                : run_ahead<Algebra, sparse_vertex_set>(g, algebra, limits, lists, run)
                      .solve(go_on))
            return std::move(lists).deliver_all(deliver, run.progress);
    }
    detail::search_lists(g, algebra, limits, deliver, run);
}

}} // namespace boost_ext::detail

#endif
