// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_PATHS_ROW_TREE_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_PATHS_ROW_TREE_HPP

#include <boost_ext/graph/detail/all_pairs/paths/tight_edges.hpp>
#include <boost_ext/graph/detail/search/dijkstra.hpp>

#include <algorithm>

namespace boost_ext { namespace detail {

/// Runs `search(lengths)`, which reads a tree off a row and returns whether that holds every vertex
/// that has a path. Should rounding have hidden an arc that the tree needs, Dijkstra's algorithm
/// finds the row anew. Its sums are exactly those that the second search then repeats.
template <class Algebra, class Value, class Search>
void search_row(const compact_graph<Value>& g, const Algebra& algebra, vertex source,
                const Value* row, Search search)
{
    if (!search(row))
        search(detail::distances_from(source, g, algebra).data());
}

/// Reads one shortest-path tree off a finished row, for any algebra. A search that follows only
/// tight edges finds one, and needs no heap of lengths.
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
        detail::search_row(graph_, algebra_, source, row,
                           [&](const value* lengths) { return search(source, lengths, parents); });
    }

private:
    bool search(vertex source, const value* row, vertex* parents)
    {
        std::copy(roots_.begin(), roots_.end(), parents);
        const auto is_outside = [&](vertex v) { return parents[v] == v && v != source; };
        vertex* const queue = queue_.data();
        vertex count = 0;
        queue[count++] = source;
        for (vertex i = 0; i < count; ++i) {
            const vertex u = queue[i];
            for (const arc<value>& a : graph_.out(u)) {
                if (detail::is_tight(algebra_, row[u], a, row) && is_outside(a.target)) {
                    parents[a.target] = u;
                    queue[count++] = a.target;
                }
            }
        }

        // If the tree lacks a vertex that has a path, some arc leads from the tree to such a
        // vertex.
        for (vertex i = 0; i < count && count != graph_.size(); ++i)
            for (const arc<value>& a : graph_.out(queue[i]))
                if (is_outside(a.target) && algebra_.less(row[a.target], algebra_.inf))
                    return false;
        return true;
    }

    const compact_graph<value>& graph_;
    const Algebra& algebra_;
    buffer<vertex> roots_; ///< The row in which each vertex is its own parent.
    buffer<vertex> queue_;
};

}} // namespace boost_ext::detail

#endif
