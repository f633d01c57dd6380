// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_FIND_FLOWS_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_FIND_FLOWS_HPP

#include <boost_ext/graph/detail/all_pairs/prepared_graph.hpp>
#include <boost_ext/graph/detail/centrality/flow_sender.hpp>
#include <boost_ext/graph/detail/centrality/fold_trees.hpp>
#include <boost_ext/graph/detail/centrality/make_jobs.hpp>

#include <algorithm>
#include <cstdint>
#include <stdexcept>
#include <vector>

namespace boost_ext { namespace detail {

// Betweenness and loads are both *flows*: each source sends a demand to each target, split evenly
// among the shortest paths between them. For betweenness every demand is 1. This file turns a
// request into jobs, and `flow_sender` says how those are done.

/// Sends 1 between the ends of each pair of `job`.
inline void send_betweenness(centrality_job& job, std::size_t core_bytes, const context& run)
{
    const std::vector<vertex> left =
        job.is_all_pairs ? detail::fold_trees(job) : std::vector<vertex>();
    if (!job.is_all_pairs || left.size() == job.departures.size())
        return detail::send_job<flow_sender>(job, core_bytes, run);
    auto numbers = detail::filled<vertex>(job.graph.size());
    for (vertex i = 0; i < left.size(); ++i)
        numbers[left[i]] = i;
    partial_job rest(job, left, numbers);
    for (const vertex v : left)
        rest.take({v, v, 0, no_vertex, {}, job.sizes[v]});
    detail::send_job<flow_sender>(rest.job, core_bytes, run);
    rest.hand_in();
}

/// Sends the departures of `job`, whose trips are all at hand, from their targets.
inline void send_trips_backwards(centrality_job& job, std::size_t core_bytes, const context& run)
{
    backward_job back(job);
    compact_graph<double> trips = detail::gather_arcs<double>(job.graph.size(), [&](auto add) {
        for (const departure& d : job.departures) {
            back.job.is_target[d.start] = true;
            for (const arc<double>& trip : d.trips)
                add(trip.target, d.start, trip.weight);
        }
    });
    for (vertex v = 0; v < trips.size(); ++v)
        if (trips.out(v).size() != 0)
            back.job.add({v, v, 0, no_vertex, trips.mutable_out(v)});
    detail::send_job<flow_sender>(back.job, core_bytes, run);
    back.hand_in();
}

/// Reads rows of the demand from `first` on, sends them, and returns where it has stopped.
///
/// It reads ahead while the trips are few, or have few targets, since it then learns which rows and
/// columns are empty, and whether to go backwards. It stops early if those trips do not fit
/// `core_memory`. Any other demand is left to be read as it is sent.
inline vertex send_demand(centrality_job& job, const centrality_request& wanted, vertex first,
                          const context& run)
{
    const vertex height = wanted.sources.size();
    // Going backwards takes a second copy. Each batch is planned anew, so it must not be small.
    const std::size_t most =
        (std::max)(wanted.core_bytes / (3 * sizeof(arc<double>)), job.few_trips());
    const bool may_turn = detail::ties_alike_both_ways(job.ties);
    const auto is_narrow = [&](vertex sources, vertex targets) {
        return may_turn && detail::has_fewer_targets(sources, targets);
    };
    job.is_target = detail::filled<char>(job.graph.size());
    compact_graph<double> trips;
    vertex width = 0;
    vertex last = first;
    for (; last < height &&
           trips.arcs.size() < (is_narrow(height - first, width) ? most : job.few_trips() / 32);
         ++last) {
        wanted.read_trips(last, trips.arcs);
        trips.close_vertex();
        for (const arc<double>& trip : trips.out(last - first))
            width += std::exchange(job.is_target[trip.target], true) ? 0U : 1U;
    }
    const vertex read = last;
    if (last < height && !is_narrow(height - first, width)) {
        job.is_target = detail::membership(wanted.targets, job.graph.size());
        last = height;
    }
    job.start_anew();
    for (vertex row = first; row < last; ++row) {
        const vertex start = wanted.terminals.start(wanted.sources[row]);
        if (row >= read)
            job.add({start, start, 0, row, {}});
        else if (trips.out(row - first).size() != 0)
            job.add({start, start, 0, no_vertex, trips.mutable_out(row - first)});
    }

    // The stages are announced only if they come just once.
    if (first == 0 && last < height)
        run.progress.begin(hidden_edge_stage::write, 1);
    inner_monitor of_batch(run.progress, 1.0 * first / height, 1.0 * last / height);
    const context own =
        run.for_part(last - first < height ? of_batch : run.progress, run.statistics);
    if (read == last && is_narrow(static_cast<vertex>(job.departures.size()), width))
        detail::send_trips_backwards(job, wanted.core_bytes, own);
    else
        detail::send_job<flow_sender>(job, wanted.core_bytes, own);
    return last;
}

/// Returns the flows in `input`, which has no negative weight and no distance near the type's
/// maximum. Its arcs keep their order, but their weights may change their unit.
template <class Numbers>
centrality_totals find_flows(weighted_graph<Numbers>& input, const centrality_request& wanted,
                             const context& run)
{
    const compact_graph<double>& g = input.graph;
    if (g.arcs.size() >= UINT32_MAX)
        detail::fail<std::length_error>("the graph has %zu arcs; the limit for flows is %zu",
                                        g.arcs.size(), UINT32_MAX - 1);
    first_job first(input, wanted);
    centrality_job& job = first.job;
    if (!job.has_trips()) {
        const bool may_turn = detail::ties_alike_both_ways(job.ties);
        const auto send = [&](centrality_job& pairs) {
            pairs.is_all_pairs = pairs.is_all_pairs && may_turn;
            detail::send_betweenness(pairs, wanted.core_bytes, run);
        };
        detail::send_pairs(
            job, wanted,
            may_turn && detail::has_fewer_targets(wanted.sources.size(), wanted.targets.size()),
            send);
    }
    for (vertex row = 0; job.has_trips() && row < wanted.sources.size();)
        row = detail::send_demand(job, wanted, row, run);
    return std::move(job.totals);
}

#ifdef BOOST_EXT_GRAPH_COMPILED
BOOST_EXT_GRAPH_FLOWS(extern template)
#endif

}} // namespace boost_ext::detail

#endif
