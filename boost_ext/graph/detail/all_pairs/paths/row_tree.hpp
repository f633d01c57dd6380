// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_PATHS_ROW_TREE_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_PATHS_ROW_TREE_HPP

#include <boost_ext/graph/detail/all_pairs/paths/tight_edges.hpp>
#include <boost_ext/graph/detail/search/breadth_first_search.hpp>

#include <algorithm>
#include <vector>

namespace boost_ext { namespace detail {

/// Reads one shortest-path tree off a finished row, for any algebra. A search that follows only
/// tight edges finds one, and needs no heap of lengths.
template <class Algebra>
class row_tree {
    using value = typename Algebra::value_type;

public:
    /// `g` has the arcs that a tree may use.
    row_tree(const compact_graph<value>& g, const Algebra& algebra)
        : graph_(g), algebra_(algebra), roots_(detail::rising_numbers(g.size())), search_(g.size())
    {
    }

    /// Fills `parents` with any tree. The source and each vertex without a path are their own.
    /// Returns false if the tree lacks a vertex that has a path.
    bool build(vertex source, const value* row, vertex* parents)
    {
        std::copy(roots_.begin(), roots_.end(), parents);
        search_.start(source);
        search_.run([&](vertex u) {
            search_.follow(graph_.out(u), [&](const arc<value>& a) {
                const bool takes = detail::is_tight(algebra_, row[u], a, row);
                parents[a.target] = takes ? u : a.target;
                return takes;
            });
        });
        if (search_.reached().size() == graph_.size())
            return true;
        // If one is missing, some arc leads from the tree to such a vertex.
        for (const vertex u : search_.reached())
            for (const arc<value>& a : graph_.out(u))
                if (!search_.has_reached(a.target) && algebra_.less(row[a.target], algebra_.inf))
                    return false;
        return true;
    }

private:
    const compact_graph<value>& graph_;
    const Algebra& algebra_;
    std::vector<vertex> roots_; ///< The row in which each vertex is its own parent.
    breadth_first_search search_;
};

}} // namespace boost_ext::detail

#endif
