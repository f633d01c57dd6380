// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PATHS_ROW_TREE_HPP
#define BOOST_EXT_GRAPH_DETAIL_PATHS_ROW_TREE_HPP

#include <boost_ext/graph/detail/graphs/dijkstra.hpp>
#include <boost_ext/graph/detail/paths/tight_arcs.hpp>

#include <algorithm>

namespace boost_ext { namespace detail {

/// Reads one shortest-path tree off a finished row, for any algebra.
///
/// A search that follows only tight arcs finds a tree, and needs no heap of lengths.
///
/// Should rounding have hidden an arc that the tree needs, Dijkstra's algorithm finds the row anew.
/// Its sums are exactly those that the search then repeats.
template <class Algebra>
class row_tree {
    using value = typename Algebra::value_type;

public:
    /// `g` has the arcs that a tree may use.
    row_tree(const compact_graph<value>& g, const Algebra& algebra)
        : graph_(g), algebra_(algebra), roots_(g.size()), queue_(g.size())
    {
        for (vertex v = 0; v < g.size(); ++v)
            roots_[v] = v;
    }

    /// Fills `parents` with any tree. The source and each vertex without a path are their own.
    void build(vertex source, const value* row, vertex* parents)
    {
        vertex* const queue = queue_.data();
        complete(source, row, parents, [&](const value* lengths) {
            vertex count = 0;
            queue[count++] = source;
            for (vertex i = 0; i < count; ++i) {
                const vertex u = queue[i];
                for_tight_arcs(lengths, u, source, [&](const arc<value>& a) {
                    if (parents[a.target] == a.target) {
                        parents[a.target] = u;
                        queue[count++] = a.target;
                    }
                });
            }
            return count;
        });
    }

    /// Fills `parents` with the tree whose paths have the least `sums` of `costs`, which has one
    /// for each arc of the graph.
    ///
    /// A vertex's sum is final when all its tight arcs in have been followed. Where tight arcs form
    /// a cycle, that never happens. The vertex with the least sum is then final, as in Dijkstra's
    /// algorithm, provided that no cost is negative. The result is a tree in any case.
    template <class Sum>
    void build_cheapest(vertex source, const value* row, vertex* parents, const Sum* costs,
                        Sum* sums)
    {
        struct by_sum {
            static bool less(const Sum& a, const Sum& b) { return a < b; }
        } const order{};
        vertex* const queue = queue_.data();
        vertex* const open_arcs = open_arcs_.at_least(graph_.size());
        complete(source, row, parents, [&](const value* lengths) {
            std::fill_n(open_arcs, graph_.size(), 0);
            for (vertex u = 0; u < graph_.size(); ++u)
                for_tight_arcs(lengths, u, source,
                               [&](const arc<value>& a) { ++open_arcs[a.target]; });
            min_heap<arc<Sum>, by_sum, 4> waiting(order);
            vertex count = 0;
            const auto finish = [&](vertex v) {
                open_arcs[v] = 0;
                queue[count++] = v;
            };
            sums[source] = Sum(0);
            finish(source);
            for (vertex i = 0; i < count; ++i) {
                const vertex u = queue[i];
                for_tight_arcs(lengths, u, source, [&](const arc<value>& a) {
                    const vertex v = a.target;
                    if (open_arcs[v] == 0)
                        return;
                    const Sum sum = sums[u] + costs[&a - graph_.arcs.data()];
                    if (parents[v] == v || sum < sums[v]) {
                        parents[v] = u;
                        sums[v] = sum;
                    }
                    if (--open_arcs[v] == 0)
                        finish(v);
                    else
                        waiting.push({v, sums[v]});
                });
                for (; i + 1 == count && !waiting.empty(); waiting.pop())
                    if (open_arcs[waiting.top().target] != 0)
                        finish(waiting.top().target);
            }
            return count;
        });
    }

private:
    /// Runs `search(lengths)`, which returns the size of its tree, on `row` and if need be again.
    template <class Search>
    void complete(vertex source, const value* row, vertex* parents, Search search)
    {
        const auto clear = [&] { std::copy(roots_.begin(), roots_.end(), parents); };
        clear();
        const vertex attached = search(row);
        // If the tree lacks a vertex that has a path, some arc leads from the tree to such a
        // vertex.
        bool is_complete = true;
        for (vertex i = 0; i < attached && attached != graph_.size(); ++i)
            for (const arc<value>& a : graph_.out(queue_[i]))
                is_complete &= parents[a.target] != a.target || a.target == source ||
                               !algebra_.less(row[a.target], algebra_.inf);
        if (is_complete)
            return;
        clear();
        search(detail::distances_from(source, graph_, algebra_).data());
    }

    template <class Visit>
    void for_tight_arcs(const value* lengths, vertex u, vertex source, Visit visit) const
    {
        detail::for_tight_arcs(graph_, algebra_, lengths, u, [&](const arc<value>& a) {
            if (a.target != source)
                visit(a);
        });
    }

    const compact_graph<value>& graph_;
    const Algebra& algebra_;
    buffer<vertex> roots_; ///< The row in which each vertex is its own parent.
    buffer<vertex> queue_;
    /// For each vertex, its tight arcs in that are still to be followed.
    buffer<vertex> open_arcs_;
};

}} // namespace boost_ext::detail

#endif
