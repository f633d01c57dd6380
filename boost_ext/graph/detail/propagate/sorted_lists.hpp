// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PROPAGATE_SORTED_LISTS_HPP
#define BOOST_EXT_GRAPH_DETAIL_PROPAGATE_SORTED_LISTS_HPP

#include <boost_ext/graph/detail/common/vertex_order.hpp>
#include <boost_ext/graph/detail/propagate/propagation.hpp>
#include <boost_ext/graph/detail/propagate/vertex_sets.hpp>

#include <numeric>
#include <vector>

namespace boost_ext { namespace detail {

/// Renumbers a sparse graph so that neighbours share cache lines. Returns the old numbers.
template <class Value>
std::vector<vertex> renumber_for_locality(compact_graph<Value>& g)
{
    constexpr std::size_t sparse_degree = 32;
    auto order = filled<vertex>(g.size());
    std::iota(order.begin(), order.end(), vertex{0});
    if (g.arcs.size() > sparse_degree * g.size())
        return order;
    order = breadth_first_order(g);
    const std::vector<vertex> position = inverse(order);
    compact_graph<Value> renumbered;
    renumbered.arcs.reserve(g.arcs.size());
    for (const vertex u : order) {
        for (const arc<Value>& a : g.out(u))
            renumbered.arcs.push_back({position[a.target], a.weight});
        renumbered.close_vertex();
    }
    g = std::move(renumbered);
    return order;
}

template <class Value>
using sorted_lists = std::vector<std::vector<arc<Value>>>;

template <class Set, class Algebra, class Value>
sorted_lists<Value> propagate_with(compact_graph<Value>& g, const Algebra& algebra,
                                   const propagation_limits<Value>& limits, sssp_ref<Algebra> psi,
                                   const context& run)
{
    propagation<Algebra, Set> solver(g, algebra, limits, run);
    solver.solve(psi);
    sorted_lists<Value> lists(g.size());
    for (vertex v = 0; v < g.size(); ++v)
        lists[v] = solver.take(v);
    return lists;
}

/// Every vertex's list, each starting with the vertex itself.
template <class Algebra, class Value>
sorted_lists<Value> propagate_lists(compact_graph<Value>& g, const Algebra& algebra,
                                    const propagation_limits<Value>& limits, sssp_ref<Algebra> psi,
                                    const context& run)
{
    // A bit per vertex is the faster set, but only affordable beside a long list.
    const bool long_lists = limits.list_size >= g.size() / 64 &&
                            (limits.list_size <= 64 || !algebra.less(limits.horizon, algebra.inf));
    return long_lists ? propagate_with<dense_vertex_set>(g, algebra, limits, psi, run)
                      : propagate_with<sparse_vertex_set>(g, algebra, limits, psi, run);
}

}} // namespace boost_ext::detail

#endif
