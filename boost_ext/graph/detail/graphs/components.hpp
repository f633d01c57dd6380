// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_GRAPHS_COMPONENTS_HPP
#define BOOST_EXT_GRAPH_DETAIL_GRAPHS_COMPONENTS_HPP

#include <boost_ext/graph/detail/graphs/vertex_order.hpp>

#include <vector>

namespace boost_ext { namespace detail {

/// The vertices of each component, in rising order. Directions are ignored, so no arc joins two.
using component_list = buffer<std::vector<vertex>>;

/// Returns the components of `g`, or none if it is connected.
template <class Value>
component_list separate_components(const compact_graph<Value>& g)
{
    auto parent = detail::filled<vertex>(g.size(), no_vertex);
    vertex count = g.size();
    for (vertex u = 0; u < g.size() && count > 1; ++u) {
        const vertex root = detail::root_of(u, parent);
        for (const arc<Value>& a : g.out(u)) {
            const vertex other = detail::root_of(a.target, parent);
            if (other != root) {
                parent[other] = root;
                --count;
            }
        }
    }
    if (count <= 1)
        return {};
    component_list components(count);
    auto number_of_root = detail::filled<vertex>(g.size(), no_vertex);
    for (vertex v = 0; v < g.size(); ++v) {
        vertex& number = number_of_root[detail::root_of(v, parent)];
        if (number == no_vertex)
            number = --count;
        components[number].push_back(v);
    }
    return components;
}

}} // namespace boost_ext::detail

#endif
