// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_GRAPH_VERTEX_ORDER_HPP
#define BOOST_EXT_GRAPH_DETAIL_GRAPH_VERTEX_ORDER_HPP

#include <boost_ext/graph/detail/graph/compact_graph.hpp>

#include <vector>

namespace boost_ext { namespace detail {

enum class on_cycle { go_on, give_up };

/// The vertices in reverse postorder of a depth-first search, which is a topological order if the
/// graph has no cycle. If it has one and the `policy` is to give up, the result is empty.
template <class Value>
std::vector<vertex> depth_first_order(const compact_graph<Value>& g, on_cycle policy)
{
    enum : char { unseen, open, closed };
    auto state = detail::filled<char>(g.size(), unseen);
    auto examined = detail::filled<std::size_t>(g.size());
    // The search path grows from the front while the result grows from the back.
    auto order = detail::filled<vertex>(g.size());
    vertex depth = 0;
    vertex unplaced = g.size();
    for (vertex root = 0; root < g.size(); ++root) {
        if (state[root] != unseen)
            continue;
        order[depth++] = root;
        while (depth > 0) {
            const vertex u = order[depth - 1];
            state[u] = open;
            const auto arcs = g.out(u);
            const arc<Value>* next = arcs.first + examined[u];
            for (; next != arcs.last && state[next->target] != unseen; ++next)
                if (state[next->target] == open && policy == on_cycle::give_up)
                    return {};
            examined[u] = static_cast<std::size_t>(next - arcs.first);
            if (next != arcs.last) {
                order[depth++] = next->target;
            } else {
                state[u] = closed;
                --depth;
                order[--unplaced] = u;
            }
        }
    }
    return order;
}

/// The root of `v` in a forest whose roots have `no_vertex` for a parent. It also shortens the way
/// up, as the find of a union-find structure does.
inline vertex root_of(vertex v, std::vector<vertex>& parent)
{
    for (; parent[v] != no_vertex; v = parent[v])
        if (parent[parent[v]] != no_vertex)
            parent[v] = parent[parent[v]];
    return v;
}

/// The position of each vertex in `order`.
inline std::vector<vertex> inverse(const std::vector<vertex>& order)
{
    auto position = filled<vertex>(order.size());
    for (vertex i = 0; i < order.size(); ++i)
        position[order[i]] = i;
    return position;
}

/// The graph in which `members[i]` has become vertex i, which must be its `place`. Their arcs must
/// lead only to each other.
template <class Value>
compact_graph<Value> induced_graph(const compact_graph<Value>& g,
                                   const std::vector<vertex>& members,
                                   const std::vector<vertex>& place)
{
    std::size_t arcs = 0;
    for (const vertex u : members)
        arcs += g.out(u).size();
    compact_graph<Value> result;
    result.reserve(static_cast<vertex>(members.size()), arcs);
    for (const vertex u : members) {
        for (const arc<Value>& a : g.out(u))
            result.add_arc(place[a.target], a.weight);
        result.close_vertex();
    }
    return result;
}

/// The same for an `order` of all vertices.
template <class Value>
compact_graph<Value> renumbered(const compact_graph<Value>& g, const std::vector<vertex>& order)
{
    return detail::induced_graph(g, order, detail::inverse(order));
}

}} // namespace boost_ext::detail

#endif
