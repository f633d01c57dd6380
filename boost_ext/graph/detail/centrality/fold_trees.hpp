// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_FOLD_TREES_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_FOLD_TREES_HPP

#include <boost_ext/graph/detail/centrality/centrality_job.hpp>
#include <boost_ext/graph/detail/search/breadth_first_search.hpp>

#include <vector>

namespace boost_ext { namespace detail {

/// Folds the trees that hang on the graph of a job for all pairs into their roots, whose `sizes`
/// grow. Each path to or from such a tree passes its root, so the flows within the trees are
/// products of sizes, and this adds them to the totals. Returns the vertices that are left.
inline std::vector<vertex> fold_trees(centrality_job& job)
{
    const compact_graph<double>& g = job.graph;
    auto degree = detail::filled<std::size_t>(g.size());
    std::vector<vertex> leaves;
    for (vertex v = 0; v < g.size(); ++v)
        if ((degree[v] = g.out(v).size()) == 1)
            leaves.push_back(v);

    const buffer<double> component_size(g.size());
    breadth_first_search search(g.size());
    for (const vertex leaf : leaves) {
        const std::size_t before = search.reached().size();
        search.reach(leaf);
        search.run([&](vertex u) { search.follow(g.out(u)); });
        for (std::size_t i = before; i < search.reached().size(); ++i)
            component_size[search.reached().first[i]] =
                static_cast<double>(search.reached().size() - before);
    }

    for (std::size_t i = 0; i < leaves.size(); ++i) {
        const vertex leaf = leaves[i];
        for (const arc<double>& a : g.out(leaf)) {
            if (degree[leaf] == 0 || degree[a.target] == 0)
                continue;
            // Both directions count. The pairs with the trees that the root has already were
            // counted then.
            const double size = job.sizes[leaf];
            const double others = component_size[leaf] - size;
            if (job.wants_arcs)
                job.totals.by_arc[g.place_of(a)] += 2 * size * others;
            job.totals.by_vertex[a.target] += 2 * size * (others - job.sizes[a.target]);
            job.sizes[a.target] += size;
            degree[leaf] = 0;
            if (--degree[a.target] == 1)
                leaves.push_back(a.target);
        }
    }
    std::vector<vertex> left;
    for (vertex v = 0; v < g.size(); ++v)
        if (degree[v] != 0)
            left.push_back(v);
    return left;
}

}} // namespace boost_ext::detail

#endif
