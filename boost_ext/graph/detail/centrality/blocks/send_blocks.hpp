// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_BLOCKS_SEND_BLOCKS_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_BLOCKS_SEND_BLOCKS_HPP

#include <boost_ext/graph/detail/all_pairs/paths/tight_edges.hpp>
#include <boost_ext/graph/detail/centrality/blocks/block_flows.hpp>
#include <boost_ext/graph/detail/centrality/source_order.hpp>

#include <algorithm>
#include <vector>

namespace boost_ext { namespace detail {

/// What is known of a graph whose flows are found in blocks.
struct solved_flows {
    const solved_graph<builtin_algebra<double>>& solved; ///< It has no core if it goes by levels.
    const buffer<vertex>& zeros;                         ///< For each arc of the graph.
    double lead; ///< Arcs that are beaten by less than this have been kept.
};

/// The distance at which a path that is longer than the shortest by `gap` might tie with it.
inline double horizon_for(double gap, const centrality_job& job)
{
    return job.ties ? gap / (2 * job.ties->margin()) : DBL_MAX;
}

/// Copies the arcs of the top that are not beaten. Returns the place of each among those of the
/// graph, or its number if they are `counted`.
inline buffer<std::uint32_t> copy_top(flow_top& top, const centrality_job& job,
                                      const solved_flows& known, const path_counts* counted)
{
    const vertex_hierarchy<double>& hierarchy = known.solved.hierarchy;
    const compact_graph<double>& from = counted ? counted->core : job.graph;
    const buffer<vertex>& zeros = counted ? counted->zeros : known.zeros;
    const bool is_filtered = known.solved.core && known.solved.core->is_stored();
    beaten_edge_filter<builtin_algebra<double>> filter(known.solved, job.ties, known.lead);
    tight_graph& g = top.graph;
    g.ties = job.ties;
    g.limit = job.limit;
    g.hierarchy = &hierarchy;
    g.horizon = counted || is_filtered
                    ? detail::horizon_for(counted ? counted->least_gap : known.lead, job)
                    : DBL_MAX;
    buffer<std::uint32_t> places;
    // Room that is never used costs nothing, but growing would touch new memory.
    places.reserve(from.arcs.size());
    g.arcs.reserve(0, from.arcs.size());
    const auto copy = [&](const arc<double>& a) {
        g.arcs.add_arc(hierarchy.slot_of[a.target], a.weight);
        places.append() =
            static_cast<std::uint32_t>(from.place_of(a) + (counted ? counted->link + 1 : 0));
    };
    for (vertex slot = 0; slot < (counted ? hierarchy.core_size : hierarchy.size()); ++slot) {
        if (is_filtered)
            filter.for_each_unbeaten(hierarchy.vertex_in[slot], from, copy);
        else
            std::for_each(from.out(hierarchy.vertex_in[slot]).first,
                          from.out(hierarchy.vertex_in[slot]).last, copy);
        g.arcs.close_vertex();
    }
    // The spare cells keep these from being empty where the top has no arc.
    g.paths = {counted ? places.size() + 1 : 0, 1};
    g.zeros = {zeros.empty() ? 0 : places.size() + 1, 0};
    for (std::size_t i = 0; i < places.size() && counted; ++i)
        g.paths[i] = counted->paths[places[i]];
    for (std::size_t i = 0; i < places.size() && !zeros.empty(); ++i)
        g.zeros[i] = zeros[places[i]];
    if (!known.solved.core) {
        top.hops.ends = g.arcs.ends;
        top.hops.arcs.resize(places.size());
        for (vertex u = 0; u < g.arcs.size(); ++u)
            for (const arc<double>& a : g.arcs.out(u))
                top.hops.arcs[g.arcs.place_of(a)] = {a.target, u};
    }
    return places;
}

/// Sends the departures of `job` in blocks, and leaves there what is still to be sent, with its
/// trips in `unsent`. If the hierarchy's paths are `counted`, it is walked. Otherwise all slots are
/// the top.
inline void send_blocks(centrality_job& job, const solved_flows& known, const path_counts* counted,
                        compact_graph<double>& unsent, const context& run)
{
    const vertex_hierarchy<double>& hierarchy = known.solved.hierarchy;
    flow_top top{known.solved, {}, {}, job.sizes};
    for (vertex slot = 0; slot < top.sizes.size(); ++slot)
        top.sizes[slot] = job.sizes[hierarchy.vertex_in[slot]];
    const buffer<std::uint32_t> places = detail::copy_top(top, job, known, counted);
    if (counted && job.departures[0].first != 0)
        std::sort(job.departures.begin(), job.departures.end(),
                  [](const departure& a, const departure& b) { return a.first < b.first; });
    else if (counted)
        detail::put_in_blocks(job, job.graph, nullptr, known.solved.is_symmetric, walk_lanes,
                              false);
    else
        detail::put_in_blocks(job, top.graph.arcs, hierarchy.slot_of.data(),
                              known.solved.is_symmetric, lanes<double>, !known.solved.core);

    const walk_plan walk(hierarchy, job.graph, top.graph.arcs.size(), job.limit.outside,
                         job.has_equal_lengths, job.is_target);
    const way_down down(walk);
    std::vector<vertex> ends = hierarchy.slot_of;
    for (const walk_step& step : down.steps)
        ends[hierarchy.vertex_in[step.slot]] = walk.top + step.target;
    const flow_plan plan{job, top, walk, down, counted, ends};
    const auto workers =
        job.with_workers<block_flows>(counted ? walk_lanes : lanes<double>, run, plan);

    const std::size_t not_begun = job.departures.size();
    const buffer<double> of_hierarchy(counted ? counted->paths.size() : 0, 0);
    const buffer<double>& by_arc = counted ? of_hierarchy : job.totals.by_arc;
    for (const auto& worker : workers) {
        if (!worker)
            continue;
        for (vertex i = 0; i < worker->left.size(); ++i) {
            job.departures.append() = worker->left[i];
            for (const arc<double>& trip : worker->unsent.out(i))
                unsent.add_arc(trip.target, trip.weight);
            unsent.close_vertex();
        }
        for (const centrality_totals* own : {&worker->in_top, &worker->below.totals}) {
            job.totals.stranded += own->stranded;
            for (vertex slot = 0; slot < own->by_vertex.size(); ++slot)
                job.totals.by_vertex[hierarchy.vertex_in[slot]] += own->by_vertex[slot];
            for (std::size_t i = 0; i < own->by_arc.size(); ++i)
                by_arc[own == &worker->in_top ? places[i] : i] += own->by_arc[i];
        }
    }
    for (vertex i = 0; i < unsent.size(); ++i)
        job.departures[not_begun + i].trips = unsent.mutable_out(i);
    if (counted)
        counted->hand_down(of_hierarchy, known.zeros, job.totals);
}

}} // namespace boost_ext::detail

#endif
