// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_SOURCE_ORDER_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_SOURCE_ORDER_HPP

#include <boost_ext/graph/detail/centrality/centrality_job.hpp>
#include <boost_ext/graph/detail/search/breadth_first_search.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

/// Orders some `sources` of `g` so that those of each block of `width` are near each other, since
/// neighbours agree on most of their shortest paths. Returns their positions. Directions are
/// ignored, and so are the arcs of a vertex that has more than `most_arcs`. No search for
/// neighbours passes more than `most_vertices`.
template <class Value>
std::vector<vertex> nearby_sources(const compact_graph<Value>& g, bool is_symmetric,
                                   const std::vector<vertex>& sources, std::size_t width,
                                   std::size_t most_arcs, double most_vertices)
{
    // Each vertex has a linked list of its positions that are not yet placed.
    auto first_at = detail::filled(g.size(), no_vertex);
    auto next_after = detail::filled<vertex>(sources.size());
    for (vertex i = 0; i < sources.size(); ++i)
        next_after[i] = std::exchange(first_at[sources[i]], i);

    const compact_graph<Value> in = is_symmetric ? compact_graph<Value>() : detail::reversed(g);
    breadth_first_search search(g.size());
    std::vector<vertex> order;
    order.reserve(sources.size());
    // Each block is grown breadth first, from the next source on a front that crosses the graph.
    for (const vertex seed : detail::breadth_first_order(g)) {
        while (first_at[seed] != no_vertex) {
            const std::size_t full = (std::min)((order.size() / width + 1) * width, sources.size());
            double passed = 0;
            search.start(seed);
            search.run([&](vertex v) {
                ++passed;
                for (; first_at[v] != no_vertex && order.size() < full;
                     first_at[v] = next_after[first_at[v]])
                    order.push_back(first_at[v]);
                for (const compact_graph<Value>* arcs : {&g, &in})
                    if (order.size() < full && passed < most_vertices && arcs->size() != 0 &&
                        arcs->out(v).size() <= most_arcs)
                        search.follow(arcs->out(v));
            });
        }
    }
    return order;
}

/// Orders the departures of `job` like that. `g` is its graph, or else has the vertices in their
/// slots.
inline void put_in_blocks(centrality_job& job, const compact_graph<double>& g,
                          const vertex* slot_of, bool is_symmetric, std::size_t width,
                          bool has_equal_lengths)
{
    if (job.departures.size() <= width)
        return;
    const buffer<departure> before = job.departures;
    std::vector<vertex> order = detail::filled<vertex>(before.size());
    for (vertex i = 0; i < order.size(); ++i)
        order[i] = slot_of ? slot_of[before[i].start] : before[i].start;
    // Under a limit, sources that are far apart share no work, so it does not pay to look far.
    const double most_vertices =
        4 * (std::min<double>)(job.reach.vertices + static_cast<double>(width), g.size());
    // Unless the lengths are equal, two neighbours of a hub may be far apart.
    order =
        detail::nearby_sources(g, is_symmetric, order, width,
                               has_equal_lengths ? SIZE_MAX : detail::hub_degree(g), most_vertices);
    for (vertex i = 0; i < before.size(); ++i)
        job.departures[i] = before[order[i]];
}

}} // namespace boost_ext::detail

#endif
