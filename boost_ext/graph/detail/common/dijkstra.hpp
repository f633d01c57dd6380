// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_COMMON_DIJKSTRA_HPP
#define BOOST_EXT_GRAPH_DETAIL_COMMON_DIJKSTRA_HPP

#include <boost_ext/graph/detail/common/compact_graph.hpp>

#include <algorithm>
#include <vector>

namespace boost_ext { namespace detail {

/// Lowers the labels in `distance` until no arc improves one; the vertices in [first, last) may
/// start with one. Records the tree in `predecessor` unless that is null.
template <class Algebra, class Value, class Index = vertex>
void dijkstra(const compact_graph<Value>& g, const Algebra& algebra, Value* distance, vertex first,
              vertex last, Index* predecessor = nullptr)
{
    const auto farther = [&](const arc<Value>& a, const arc<Value>& b) {
        return algebra.less(b.weight, a.weight);
    };
    std::vector<arc<Value>> queue;
    queue.reserve(64);
    const auto push = [&](vertex v) {
        queue.push_back({v, distance[v]});
        std::push_heap(queue.begin(), queue.end(), farther);
    };
    for (vertex v = first; v < last; ++v)
        if (algebra.less(distance[v], algebra.inf))
            push(v);
    while (!queue.empty()) {
        std::pop_heap(queue.begin(), queue.end(), farther);
        const arc<Value> nearest = queue.back();
        queue.pop_back();
        if (algebra.less(distance[nearest.target], nearest.weight))
            continue;
        for (const arc<Value>& a : g.out(nearest.target)) {
            const Value length = algebra.plus(nearest.weight, a.weight);
            if (algebra.less(length, distance[a.target])) {
                distance[a.target] = length;
                if (predecessor)
                    predecessor[a.target] = static_cast<Index>(nearest.target);
                push(a.target);
            }
        }
    }
}

template <class Algebra, class Value>
std::vector<Value> distances_from(vertex source, const compact_graph<Value>& g,
                                  const Algebra& algebra)
{
    auto distance = filled<Value>(g.size(), algebra.inf);
    distance[source] = algebra.zero;
    dijkstra(g, algebra, distance.data(), source, source + 1);
    return distance;
}

}} // namespace boost_ext::detail

#endif
