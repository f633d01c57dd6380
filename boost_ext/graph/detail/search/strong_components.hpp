// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SEARCH_STRONG_COMPONENTS_HPP
#define BOOST_EXT_GRAPH_DETAIL_SEARCH_STRONG_COMPONENTS_HPP

#include <boost_ext/graph/detail/graph/vertex_order.hpp>
#include <boost_ext/graph/detail/search/breadth_first_search.hpp>

namespace boost_ext { namespace detail {

/// Gives each vertex the leader of its strong component, by Kosaraju's algorithm. An arc lies on a
/// cycle just if its ends have the same leader.
template <class Value>
buffer<vertex> strong_components(const compact_graph<Value>& g)
{
    const compact_graph<Value> in = detail::reversed(g);
    buffer<vertex> leader(g.size());
    breadth_first_search search(g.size());
    for (const vertex root : detail::depth_first_order(g, on_cycle::go_on)) {
        search.reach(root);
        search.run([&](vertex u) {
            leader[u] = root;
            search.follow(in.out(u));
        });
    }
    return leader;
}

}} // namespace boost_ext::detail

#endif
