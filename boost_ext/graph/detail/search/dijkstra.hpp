// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SEARCH_DIJKSTRA_HPP
#define BOOST_EXT_GRAPH_DETAIL_SEARCH_DIJKSTRA_HPP

#include <boost_ext/graph/detail/graph/compact_graph.hpp>
#include <boost_ext/graph/detail/search/min_heap.hpp>

#include <cstdint>
#include <cstring>
#include <type_traits>

namespace boost_ext { namespace detail {

// A vertex's *label* is the length of the shortest path to it that is known so far.

/// Orders lengths of type `double` by their bits. That gives the same order, since none is
/// negative, and a heap waits much less for each comparison.
struct order_of_bits {
    template <class Algebra>
    order_of_bits(const Algebra& /*algebra*/)
    {
    }

    static bool less(const double& a, const double& b)
    {
        std::int64_t first;
        std::int64_t second;
        std::memcpy(&first, &a, sizeof first);
        std::memcpy(&second, &b, sizeof second);
        return first < second;
    }
};

template <class Algebra>
using label_order =
    std::conditional_t<Algebra::vectorised &&
                           std::is_same<typename Algebra::value_type, double>::value,
                       order_of_bits, const Algebra&>;

/// Holds a vertex once for each time that its label was lowered, together with that label. It needs
/// no memory for the other vertices, which suits a search that stays near its start.
template <class Algebra>
using label_heap = min_heap<arc<typename Algebra::value_type>, label_order<Algebra>, 4>;

/// Runs Dijkstra's algorithm from the vertices in `queue`, lowers `labels` wherever it finds a
/// shorter path, and returns how many vertices it settled. It stops after `most_settled` vertices,
/// and the other labels are then only upper bounds.
template <class Algebra, class Graph, class Value>
vertex settle_labels(label_heap<Algebra>& queue, const Graph& g, const Algebra& algebra,
                     Value* labels, vertex most_settled = no_vertex)
{
    vertex settled = 0;
    while (!queue.empty() && settled != most_settled) {
        const arc<Value> nearest = queue.top();
        queue.pop();
        if (algebra.less(labels[nearest.target], nearest.weight))
            continue;
        ++settled;
        for (const arc<Value>& a : g.out(nearest.target)) {
            const Value length = algebra.plus(nearest.weight, a.weight);
            if (algebra.less(length, labels[a.target])) {
                labels[a.target] = length;
                queue.push({a.target, length});
            }
        }
    }
    return settled;
}

/// Runs `settle_labels` from those vertices in [first, last) whose labels are below inf.
template <class Algebra, class Graph, class Value>
void dijkstra(const Graph& g, const Algebra& algebra, Value* labels, vertex first, vertex last,
              vertex most_settled = no_vertex)
{
    label_heap<Algebra> queue(algebra);
    for (vertex v = first; v < last; ++v)
        if (algebra.less(labels[v], algebra.inf))
            queue.push({v, labels[v]});
    detail::settle_labels(queue, g, algebra, labels, most_settled);
}

/// Returns the lengths of the shortest paths from `source`, with `most_settled` as in
/// `settle_labels`.
template <class Algebra, class Graph, class Value = typename Algebra::value_type>
buffer<Value> distances_from(vertex source, const Graph& g, const Algebra& algebra,
                             vertex most_settled = no_vertex)
{
    buffer<Value> labels(g.size(), algebra.inf);
    labels[source] = algebra.zero;
    detail::dijkstra(g, algebra, labels.data(), source, source + 1, most_settled);
    return labels;
}

}} // namespace boost_ext::detail

#endif
