// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SEARCH_BREADTH_FIRST_SEARCH_HPP
#define BOOST_EXT_GRAPH_DETAIL_SEARCH_BREADTH_FIRST_SEARCH_HPP

#include <boost_ext/graph/detail/graph/compact_graph.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

/// A breadth-first search, whose caller says which arcs to follow. It can be used for one search
/// after another, each of which costs only as much as it reaches.
class breadth_first_search {
public:
    explicit breadth_first_search(vertex size)
        : is_reached_(size, false), queue_(size + std::size_t{1})
    {
    }

    bool has_reached(vertex v) const { return is_reached_[v]; }

    /// The vertices so far, in the order in which they were reached.
    span<const vertex> reached() const { return {queue_.data(), queue_.data() + tail_}; }

    /// Forgets the last search, and begins one at `source`.
    void start(vertex source)
    {
        for (const vertex v : reached())
            is_reached_[v] = false;
        head_ = tail_ = 0;
        reach(source);
    }

    /// Queues `v`, unless it was reached before.
    void reach(vertex v)
    {
        queue_[tail_] = v;
        tail_ += std::exchange(is_reached_[v], true) ? 0U : 1U;
    }

    /// Reaches the targets of the `arcs`.
    template <class Value>
    void follow(span<const arc<Value>> arcs)
    {
        // Once every vertex is queued, the arcs of a dense graph need not be read.
        for (; arcs.first != arcs.last && tail_ < is_reached_.size(); ++arcs.first)
            reach(arcs.first->target);
    }

    /// The same for those that lead to a new vertex, if it `takes(arc)`.
    template <class Value, class Takes>
    void follow(span<const arc<Value>> arcs, Takes takes)
    {
        for (const arc<Value>& a : arcs)
            if (!is_reached_[a.target] && takes(a))
                reach(a.target);
    }

    /// Calls `visit(u)` for each vertex in the queue, until that is empty.
    template <class Visit>
    void run(Visit visit)
    {
        while (head_ < tail_)
            visit(queue_[head_++]);
    }

private:
    buffer<bool> is_reached_;
    buffer<vertex> queue_;
    std::size_t head_ = 0;
    std::size_t tail_ = 0;
};

/// A vertex with more arcs than this is a hub. Its neighbours need not be near each other in any
/// other way, as with a depot that is joined to places all over a map.
template <class Value>
std::size_t hub_degree(const compact_graph<Value>& g)
{
    return 8 * (g.arcs.size() / (g.size() + std::size_t{1}) + 1);
}

/// The vertices in the order of a breadth-first search, in which neighbours stand near each other.
/// It does not follow the arcs of hubs.
template <class Value>
std::vector<vertex> breadth_first_order(const compact_graph<Value>& g)
{
    const std::size_t most_arcs = detail::hub_degree(g);
    breadth_first_search search(g.size());
    for (vertex root = 0; search.reached().size() < g.size(); ++root) {
        search.reach(root);
        search.run([&](vertex u) {
            if (g.out(u).size() <= most_arcs)
                search.follow(g.out(u));
        });
    }
    return {search.reached().first, search.reached().last};
}

}} // namespace boost_ext::detail

#endif
