// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_COMMON_DIJKSTRA_HPP
#define BOOST_EXT_GRAPH_DETAIL_COMMON_DIJKSTRA_HPP

#include <boost_ext/graph/detail/common/compact_graph.hpp>
#include <boost_ext/graph/detail/common/min_heap.hpp>

namespace boost_ext { namespace detail {

/// Lowers the labels in `distance` until no arc improves one; the vertices in [first, last) may
/// start with one. Records the tree in `predecessor` unless that is null. If it stops after
/// `most_settled` vertices, the other labels are upper bounds.
template <class Algebra, class Value, class Index = vertex>
void dijkstra(const compact_graph<Value>& g, const Algebra& algebra, Value* distance, vertex first,
              vertex last, Index* predecessor = nullptr, vertex most_settled = no_vertex)
{
    min_heap<arc<Value>, Algebra, 4> queue(algebra);
    for (vertex v = first; v < last; ++v)
        if (algebra.less(distance[v], algebra.inf))
            queue.push({v, distance[v]});
    while (!queue.empty() && most_settled != 0) {
        const arc<Value> nearest = queue.top();
        queue.pop();
        if (algebra.less(distance[nearest.target], nearest.weight))
            continue;
        --most_settled;
        for (const arc<Value>& a : g.out(nearest.target)) {
            const Value length = algebra.plus(nearest.weight, a.weight);
            if (algebra.less(length, distance[a.target])) {
                distance[a.target] = length;
                if (predecessor)
                    predecessor[a.target] = static_cast<Index>(nearest.target);
                queue.push({a.target, length});
            }
        }
    }
}

template <class Algebra, class Value>
buffer<Value> distances_from(vertex source, const compact_graph<Value>& g, const Algebra& algebra,
                             vertex most_settled = no_vertex)
{
    buffer<Value> distance(g.size(), algebra.inf);
    distance[source] = algebra.zero;
    detail::dijkstra(g, algebra, distance.data(), source, source + 1, static_cast<vertex*>(nullptr),
                     most_settled);
    return distance;
}

}} // namespace boost_ext::detail

#endif
