// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_SOURCE_ORDER_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_SOURCE_ORDER_HPP

#include <boost_ext/graph/detail/graph/vertex_order.hpp>
#include <boost_ext/graph/detail/simd/packs.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

/// Orders some `sources` of `g` so that those of each block are near each other, since neighbours
/// agree on most of their shortest paths. Returns their positions. Directions are ignored, and so
/// are the arcs of a vertex that has more than `most_arcs`.
template <class Value>
std::vector<vertex> nearby_sources(const compact_graph<Value>& g, bool is_symmetric,
                                   const std::vector<vertex>& sources, std::size_t most_arcs)
{
    // Each vertex has a linked list of its positions that are not yet placed.
    auto first_at = detail::filled(g.size(), no_vertex);
    auto next_after = detail::filled<vertex>(sources.size());
    for (vertex i = 0; i < sources.size(); ++i)
        next_after[i] = std::exchange(first_at[sources[i]], i);

    const compact_graph<Value> in = is_symmetric ? compact_graph<Value>() : detail::reversed(g);
    auto seen_by = detail::filled(g.size(), no_vertex);
    const buffer<vertex> queue(g.size());
    std::vector<vertex> order;
    order.reserve(sources.size());
    // Each block is grown breadth first, from the next source on a front that crosses the graph.
    for (const vertex seed : detail::breadth_first_order(g)) {
        while (first_at[seed] != no_vertex) {
            const auto block = static_cast<vertex>(order.size() / lanes<Value>);
            const std::size_t full =
                (std::min)((block + std::size_t{1}) * lanes<Value>, sources.size());
            vertex tail = 0;
            const auto reach = [&](vertex v) {
                seen_by[v] = block;
                queue[tail++] = v;
                for (; first_at[v] != no_vertex && order.size() < full;
                     first_at[v] = next_after[first_at[v]])
                    order.push_back(first_at[v]);
            };
            const auto follow = [&](span<const arc<Value>> arcs) {
                for (; arcs.size() != 0 && arcs.size() <= most_arcs && order.size() < full;
                     ++arcs.first)
                    if (seen_by[arcs.first->target] != block)
                        reach(arcs.first->target);
            };
            reach(seed);
            for (vertex head = 0; head < tail && order.size() < full; ++head) {
                follow(g.out(queue[head]));
                if (!is_symmetric)
                    follow(in.out(queue[head]));
            }
        }
    }
    return order;
}

}} // namespace boost_ext::detail

#endif
