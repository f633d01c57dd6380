// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_FIND_FLOWS_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_FIND_FLOWS_HPP

#include <boost_ext/graph/detail/all_pairs/prepared_graph.hpp>
#include <boost_ext/graph/detail/centrality/fold_trees.hpp>
#include <boost_ext/graph/detail/centrality/send_flows.hpp>

#include <algorithm>
#include <cstdint>
#include <stdexcept>
#include <vector>

namespace boost_ext { namespace detail {

// Betweenness and loads are both *flows*: each source sends a demand to each target, split evenly
// among the shortest paths between them. For betweenness every demand is 1. This file turns a
// request into jobs, and `flow_sender` says how those are done.

/// Gives the arcs of `input` their lengths, and returns whether those are exact.
template <class Numbers>
bool convert_to_lengths(weighted_graph<Numbers>& input, double epsilon)
{
    const weight_survey<Numbers> survey(input);
    const tie_weights<double> weights(input, survey, epsilon);
    // If there is room, each zero gets the length 1, and the other lengths grow until no number of
    // zeros makes up for a difference. The fewest zeros then come of themselves.
    const buffer<vertex> zeros =
        weights.is_exact() ? detail::find_zeros(input.graph) : buffer<vertex>();
    double room =
        1 + (std::min<double>)(input.graph.size(),
                               static_cast<double>(std::count(zeros.begin(), zeros.end(), 1U)));
    if (room > 1 &&
        !survey.stays_below(detail::whole_limit<double>() / weights.scale() / (2 * room)))
        room = 1;
    for (std::size_t i = 0; i < input.graph.arcs.size(); ++i)
        input.graph.arcs[i].weight =
            weights.convert(input.graph.arcs[i].weight) * room + (room > 1 ? zeros[i] : 0);
    input.heaviest = weights.convert(input.heaviest);
    return weights.is_exact();
}

/// Sends 1 from each source to each other vertex.
inline void send_to_all(flow_job& job, const flow_request& wanted, const context& run)
{
    const vertex size = job.graph.size();
    job.is_target = detail::filled<char>(size, true);
    for (vertex i = 0; i < wanted.sources.size(); ++i)
        job.add({wanted.terminals.start(wanted.sources[i]), wanted.sources[i], 0, no_vertex, {}});
    job.is_all_pairs = job.is_symmetric && wanted.sources.size() == size &&
                       detail::membership(wanted.sources, size) == job.is_target;
    const std::vector<vertex> left =
        job.is_all_pairs ? detail::fold_trees(job) : std::vector<vertex>();
    if (!job.is_all_pairs || left.size() == job.departures.size())
        return detail::send_flows(job, wanted.core_bytes, run);
    auto numbers = detail::filled<vertex>(size);
    for (vertex i = 0; i < left.size(); ++i)
        numbers[left[i]] = i;
    partial_job rest(job, left, numbers);
    for (const vertex v : left)
        rest.take({v, v, 0, no_vertex, {}});
    detail::send_flows(rest.job, wanted.core_bytes, run);
    rest.hand_in();
}

/// Sends the departures of `job`, whose trips are all at hand, from their targets in the reversed
/// graph.
inline void send_backwards(flow_job& job, std::size_t core_bytes, const context& run)
{
    const compact_graph<double>& g = job.graph;
    const compact_graph<double> in = detail::reversed(g);
    const flow_ties ties(in, job.ties);
    flow_job back{
        in, job.is_symmetric, ties.get(), true, true, false, detail::filled<char>(g.size())};
    compact_graph<double> trips = detail::gather_arcs<double>(g.size(), [&](auto add) {
        for (const departure& d : job.departures) {
            back.is_target[d.start] = true;
            for (const arc<double>& trip : d.trips)
                add(trip.target, d.start, trip.weight);
        }
    });
    for (vertex v = 0; v < g.size(); ++v)
        if (trips.out(v).size() != 0)
            back.add({v, v, 0, no_vertex, trips.mutable_out(v)});
    detail::send_flows(back, core_bytes, run);
    job.totals.stranded += back.totals.stranded;
    std::vector<std::size_t> ends = in.ends;
    for (std::size_t i = g.arcs.size(); i-- > 0;)
        job.totals.by_arc[i] += back.totals.by_arc[--ends[g.arcs[i].target]];
}

/// Reads rows of the demand from `first` on, sends them, and returns where it has stopped.
///
/// It reads ahead while the trips are few, or have few targets, since it then learns which rows and
/// columns are empty, and whether to go backwards. It stops early if those trips do not fit
/// `core_memory`. Any other demand is left to be read as it is sent.
inline vertex send_demand(flow_job& job, const flow_request& wanted, vertex first,
                          const context& run)
{
    const vertex height = wanted.sources.size();
    const std::size_t few = job.graph.size() + job.graph.arcs.size();
    // Going backwards takes a second copy. Each batch is planned anew, so it must not be small.
    const std::size_t most = (std::max)(wanted.core_bytes / (3 * sizeof(arc<double>)), 8 * few);
    const auto is_narrow = [&](vertex sources, vertex targets) {
        return detail::is_sooner_backwards(
            request<double>{detail::all_vertices(sources), {&first, 0, targets}});
    };
    job.is_target = detail::filled<char>(job.graph.size());
    compact_graph<double> trips;
    vertex width = 0;
    vertex last = first;
    for (; last < height && trips.arcs.size() < (is_narrow(height - first, width) ? most : few / 4);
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
    job.departures.resize(0);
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
        detail::send_backwards(job, wanted.core_bytes, own);
    else
        detail::send_flows(job, wanted.core_bytes, own);
    return last;
}

/// Returns the flows in `input`, which has no negative weight and no distance near the type's
/// maximum. Its arcs keep their order, but their weights may change their unit.
template <class Numbers>
flow_totals find_flows(weighted_graph<Numbers>& input, const flow_request& wanted,
                       const context& run)
{
    const compact_graph<double>& g = input.graph;
    if (g.arcs.size() >= UINT32_MAX)
        detail::fail<std::length_error>("the graph has %zu arcs; the limit for flows is %zu",
                                        g.arcs.size(), UINT32_MAX - 1);
    const bool is_exact = detail::convert_to_lengths(input, wanted.epsilon);
    const tie_graph<double> ties{g, wanted.epsilon, input.heaviest, wanted.one};
    flow_job job{g, input.is_symmetric, is_exact ? nullptr : &ties, wanted.has_demand,
                 wanted.wants_arcs};
    job.read_trips = wanted.read_trips;
    if (!wanted.has_demand)
        detail::send_to_all(job, wanted, run);
    for (vertex row = 0; wanted.has_demand && row < wanted.sources.size();)
        row = detail::send_demand(job, wanted, row, run);
    return std::move(job.totals);
}

#ifdef BOOST_EXT_GRAPH_COMPILED
BOOST_EXT_GRAPH_FLOWS(extern template)
#endif

}} // namespace boost_ext::detail

#endif
