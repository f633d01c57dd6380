// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_GRAPH_COMPONENTS_HPP
#define BOOST_EXT_GRAPH_DETAIL_GRAPH_COMPONENTS_HPP

#include <boost_ext/graph/detail/graph/vertex_order.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost_ext { namespace detail {

/// A graph's components, gathered in *groups*. Directions are ignored, so no arc joins two groups.
///
/// Each group costs some memory and a plan, so there are at most 65. A large component is a group
/// by itself, small ones share theirs, and all vertices without arcs make one.
struct component_groups {
    struct extent {
        vertex size;
        std::size_t arcs;
    };

    std::vector<vertex> group_of; ///< For each vertex.
    buffer<extent> extents;       ///< For each group. The first has the most arcs.
};

/// Returns the groups of `g`, or none if it is connected.
template <class Value>
component_groups group_components(const compact_graph<Value>& g)
{
    auto parent = detail::filled<vertex>(g.size(), no_vertex);
    vertex count = g.size();
    for (vertex u = 0; u < g.size() && count > 1; ++u) {
        vertex root = detail::root_of(u, parent);
        for (const arc<Value>& a : g.out(u)) {
            const vertex other = detail::root_of(a.target, parent);
            if (other != root) {
                // Most arcs then find their target just below an old root.
                parent[(std::max)(root, other)] = (std::min)(root, other);
                root = (std::min)(root, other);
                --count;
            }
        }
    }
    if (count <= 1)
        return {};

    auto arcs_of_root = detail::filled<std::size_t>(g.size());
    for (vertex v = 0; v < g.size(); ++v)
        arcs_of_root[detail::root_of(v, parent)] += g.out(v).size();

    const std::size_t enough_arcs = g.arcs.size() / 64 + 1;
    component_groups groups{detail::filled<vertex>(g.size()), {}};
    vertex without_arcs = no_vertex;
    vertex shared = no_vertex;
    for (vertex v = 0; v < g.size(); ++v) {
        // A root is the lowest vertex of its component, so it gets its group before the others.
        if (parent[v] != no_vertex) {
            groups.group_of[v] = groups.group_of[parent[v]];
        } else {
            const std::size_t arcs = arcs_of_root[v];
            vertex own = no_vertex;
            vertex& group = arcs == 0 ? without_arcs : arcs < enough_arcs ? shared : own;
            if (group == no_vertex || groups.extents[group].arcs >= enough_arcs) {
                group = static_cast<vertex>(groups.extents.size());
                groups.extents.append() = {0, 0};
            }
            groups.extents[group].arcs += arcs;
            groups.group_of[v] = group;
        }
        ++groups.extents[groups.group_of[v]].size;
    }

    const auto has_fewer = [](const auto& a, const auto& b) { return a.arcs < b.arcs; };
    auto* const largest = std::max_element(groups.extents.begin(), groups.extents.end(), has_fewer);
    const auto number = static_cast<vertex>(largest - groups.extents.begin());
    std::swap(groups.extents[0], *largest);
    for (vertex& group : groups.group_of)
        group = group == number ? 0 : group == 0 ? number : group;
    return groups;
}

}} // namespace boost_ext::detail

#endif
