// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CORE_HUB_FILTER_HPP
#define BOOST_EXT_GRAPH_DETAIL_CORE_HUB_FILTER_HPP

#include <boost_ext/graph/detail/common/dijkstra.hpp>

#include <vector>

namespace boost_ext { namespace detail {

/// Drops each arc that is longer than the detour through one of a few hubs. That leaves about
/// 2 ln n arcs per vertex of a graph with independent random weights.
template <class Algebra, class Value>
void drop_arcs_beaten_by_hubs(compact_graph<Value>& g, const Algebra& algebra, vertex hubs)
{
    compact_graph<Value> in = detail::reversed(g);
    for (vertex i = 0; i < hubs; ++i) {
        const vertex hub = g.size() / hubs * i;
        const std::vector<Value> to_hub = detail::distances_from(hub, in, algebra);
        const std::vector<Value> from_hub = detail::distances_from(hub, g, algebra);
        const auto is_needed = [&](vertex u, vertex v, const Value& weight) {
            // The sum of two floating-point infs would raise FE_OVERFLOW.
            return !algebra.less(to_hub[u], weight) ||
                   !algebra.less(algebra.plus(to_hub[u], from_hub[v]), weight);
        };
        detail::keep_arcs(
            g, [&](vertex u, const arc<Value>& a) { return is_needed(u, a.target, a.weight); });
        if (i + 1 < hubs)
            detail::keep_arcs(in, [&](vertex v, const arc<Value>& a) {
                return is_needed(a.target, v, a.weight);
            });
    }
}

}} // namespace boost_ext::detail

#endif
