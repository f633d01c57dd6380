// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SEARCH_DIJKSTRA_HPP
#define BOOST_EXT_GRAPH_DETAIL_SEARCH_DIJKSTRA_HPP

#include <boost_ext/graph/detail/graph/compact_graph.hpp>
#include <boost_ext/graph/detail/search/min_heap.hpp>

#include <algorithm>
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
using label_heap = min_heap<arc<typename Algebra::value_type>, label_order<Algebra>>;

/// Dijkstra's algorithm from the vertices in `queue`. Two functions make its policy:
///
/// - `settles(nearest)` gets each vertex with its final label, before its arcs are followed. If it
///   returns false, the search stops, and can later go on from that vertex.
/// - `lowers(nearest, a, length)` gets each arc of that vertex, and the length of the path over it.
///   It returns whether that becomes the label of the arc's target, and so can prune the search.
template <class Algebra, class Graph, class Value, class Settles, class Lowers>
void dijkstra(label_heap<Algebra>& queue, const Graph& g, const Algebra& algebra, Value* labels,
              Settles settles, Lowers lowers)
{
    while (!queue.empty()) {
        const arc<Value> nearest = queue.top();
        const bool is_current = !algebra.less(labels[nearest.target], nearest.weight);
        if (is_current && !settles(nearest))
            return;
        queue.pop();
        if (!is_current)
            continue;
        for (const arc<Value>& a : g.out(nearest.target)) {
            const Value length = algebra.plus(nearest.weight, a.weight);
            if (lowers(nearest, a, length)) {
                labels[a.target] = length;
                queue.push({a.target, length});
            }
        }
    }
}

/// The search without pruning. It returns how many vertices it settled. It stops after
/// `most_settled`, and the other labels are then only upper bounds.
template <class Algebra, class Graph, class Value>
vertex settle_labels(label_heap<Algebra>& queue, const Graph& g, const Algebra& algebra,
                     Value* labels, vertex most_settled = no_vertex)
{
    vertex settled = 0;
    detail::dijkstra(
        queue, g, algebra, labels,
        [&](const arc<Value>& /*nearest*/) { return ++settled <= most_settled; },
        [&](const arc<Value>& /*nearest*/, const arc<Value>& a, const Value& length) {
            return algebra.less(length, labels[a.target]);
        });
    return (std::min)(settled, most_settled);
}

/// Runs `settle_labels` from those vertices in [first, last) whose labels are below inf.
template <class Algebra, class Graph, class Value>
void settle_from(const Graph& g, const Algebra& algebra, Value* labels, vertex first, vertex last,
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
    detail::settle_from(g, algebra, labels.data(), source, source + 1, most_settled);
    return labels;
}

/// The memory for one search after another, each of which stays near its start. It clears only the
/// labels that the last one has lowered.
template <class Algebra>
class local_dijkstra {
    using value = typename Algebra::value_type;

public:
    explicit local_dijkstra(const Algebra& algebra)
        : algebra_(algebra), queue_(algebra), bound_(algebra.inf)
    {
    }

    /// Its searches follow no path that is as long as the `bound`. If the graph
    /// `has_equal_lengths`, they go breadth first, and need no heap.
    local_dijkstra(const Algebra& algebra, const value& bound, bool has_equal_lengths)
        : algebra_(algebra), queue_(algebra), bound_(bound), has_equal_lengths_(has_equal_lengths)
    {
    }

    const value* labels() const { return labels_.data(); }

    template <class Settles, class Lowers>
    void run(const compact_graph<value>& g, vertex source, Settles settles, Lowers lowers)
    {
        run(g, span<const vertex>{&source, &source + 1}, settles, lowers);
    }

    /// The search without pruning. It calls `settle(nearest)` for each vertex that it reaches.
    template <class Settle>
    void reach_all(const compact_graph<value>& g, span<const vertex> sources, Settle settle)
    {
        run(
            g, sources,
            [&](const arc<value>& nearest) {
                settle(nearest);
                return true;
            },
            [&](const arc<value>& /*nearest*/, const arc<value>& a, const value& length) {
                return algebra_.less(length, labels_[a.target]);
            });
    }

    /// Forgets the last search, and runs `dijkstra` from all `sources` at once.
    template <class Settles, class Lowers>
    void run(const compact_graph<value>& g, span<const vertex> sources, Settles settles,
             Lowers lowers)
    {
        if (labels_.empty())
            labels_ = {g.size(), algebra_.inf};
        for (const vertex v : lowered_)
            labels_[v] = algebra_.inf;
        lowered_.resize(0);
        queue_.clear();
        for (const vertex source : sources) {
            if (algebra_.less(algebra_.zero, labels_[source]))
                labels_[lowered_.append() = source] = algebra_.zero;
        }
        const value bound = bound_;
        const auto notes = [&](const arc<value>& nearest, const arc<value>& a,
                               const value& length) {
            const bool is_lowered = algebra_.less(length, bound) && lowers(nearest, a, length);
            if (is_lowered)
                lowered_.append() = a.target;
            return is_lowered;
        };
        if (has_equal_lengths_)
            return go_breadth_first(g, settles, notes);
        for (const vertex source : lowered_)
            queue_.push({source, algebra_.zero});
        detail::dijkstra(queue_, g, algebra_, labels_.data(), settles, notes);
    }

private:
    /// Each label is lowered just once, so `lowered_` is the queue.
    template <class Settles, class Lowers>
    void go_breadth_first(const compact_graph<value>& g, Settles settles, Lowers lowers)
    {
        for (std::size_t i = 0; i < lowered_.size(); ++i) {
            const arc<value> nearest{lowered_[i], labels_[lowered_[i]]};
            if (!settles(nearest))
                return;
            const value length = algebra_.plus(nearest.weight, g.arcs[0].weight);
            if (algebra_.less(length, bound_))
                for (const arc<value>& a : g.out(nearest.target))
                    if (lowers(nearest, a, length))
                        labels_[a.target] = length;
        }
    }

    const Algebra& algebra_;
    label_heap<Algebra> queue_;
    value bound_;
    bool has_equal_lengths_ = false;
    buffer<value> labels_;
    buffer<vertex> lowered_;
};

}} // namespace boost_ext::detail

#endif
