// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_FIND_FLOWS_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_FIND_FLOWS_HPP

#include <boost_ext/graph/detail/all_pairs/prepared_graph.hpp>
#include <boost_ext/graph/detail/centrality/send_flows.hpp>

#include <algorithm>
#include <cstdint>
#include <stdexcept>
#include <vector>

namespace boost_ext { namespace detail {

// Betweenness and loads are both *flows*: each source sends a demand to each target, split evenly
// among the shortest paths between them. For betweenness every demand is 1. This file turns a request
// into jobs, and `flow_sender` says how those are done.

/// Gives the arcs of `input` their lengths, and returns whether those are exact.
template <class Numbers>
bool convert_to_lengths(weighted_graph<Numbers>& input, double epsilon)
{
    const weight_survey<Numbers> survey(input);
    const tie_weights<double> weights(input, survey, epsilon);
    // If there is room, each zero gets the length 1, and the other lengths grow until no number of
    // zeros makes up for a difference. The fewest zeros then come of themselves.
    const buffer<vertex> zeros = weights.is_exact() ? detail::find_zeros(input.graph) : buffer<vertex>();
    double room = 1 + (std::min<double>)(input.graph.size(), static_cast<double>(std::count(zeros.begin(), zeros.end(), 1U)));
    if (room > 1 && !survey.stays_below(detail::whole_limit<double>() / weights.scale() / (2 * room)))
        room = 1;
    for (std::size_t i = 0; i < input.graph.arcs.size(); ++i)
        input.graph.arcs[i].weight = weights.convert(input.graph.arcs[i].weight) * room + (room > 1 ? zeros[i] : 0);
    input.heaviest = weights.convert(input.heaviest);
    return weights.is_exact();
}

/// Adds a departure to `job`, unless no arc leaves its start.
inline void add_departure(flow_job& job, const departure& d)
{
    if (job.graph.out(d.start).size() != 0)
        job.departures.append() = d;
    else
        for (const arc<double>& trip : d.trips)
            job.totals.stranded += trip.weight;
}

/// Sends the `trips` of `job`, which has no departures yet. Their i-th row is from `starts[i]`. If they
/// have far fewer targets than sources, they are sent the other way, in the reversed graph.
inline void send_trips(flow_job& job, compact_graph<double>& trips, const std::vector<vertex>& starts,
                       std::size_t core_bytes, const context& run)
{
    const compact_graph<double>& g = job.graph;
    auto arriving = detail::filled<std::size_t>(g.size());
    for (const arc<double>& trip : trips.arcs)
        ++arriving[trip.target];
    const auto width = static_cast<vertex>(g.size() - std::count(arriving.begin(), arriving.end(), 0U));
    if (!detail::is_sooner_backwards(request<double>{detail::all_vertices(trips.size()), {starts.data(), 0, width}})) {
        for (vertex i = 0; i < trips.size(); ++i)
            detail::add_departure(job, {starts[i], starts[i], trips.mutable_out(i), 0});
        return detail::send_flows(job, core_bytes, run);
    }
    trips = detail::place_arcs<double>(std::move(arriving), [&](auto add) {
        for (vertex i = 0; i < trips.size(); ++i)
            for (const arc<double>& trip : trips.out(i))
                add(trip.target, starts[i], trip.weight);
    });
    const compact_graph<double> in = detail::reversed(g);
    const flow_ties ties(in, job.ties);
    flow_job back{in, job.is_symmetric, ties.get(), true, true, false, {}};
    for (vertex v = 0; v < g.size(); ++v)
        if (trips.out(v).size() != 0)
            detail::add_departure(back, {v, v, trips.mutable_out(v), 0});
    detail::send_flows(back, core_bytes, run);
    job.totals.stranded += back.totals.stranded;
    std::vector<std::size_t> ends = in.ends;
    for (std::size_t i = g.arcs.size(); i-- > 0;)
        job.totals.by_arc[i] += back.totals.by_arc[--ends[g.arcs[i].target]];
}

/// Reads the demand and sends it. It goes in batches if it is too large for `core_memory`. Each is
/// planned anew, so it has many more trips than the graph has arcs.
inline void send_demand(flow_job& job, const flow_request& wanted, const context& run)
{
    const vertex height = wanted.sources.size();
    const std::size_t most_trips = (std::max)(wanted.core_bytes / (2 * sizeof(arc<double>)), 8 * (job.graph.size() + job.graph.arcs.size()));
    for (vertex position = 0; position < height;) {
        const vertex first = position;
        compact_graph<double> trips;
        std::vector<vertex> starts;
        for (; position < height && trips.arcs.size() < most_trips; ++position) {
            const std::size_t before = trips.arcs.size();
            wanted.read_trips(position, trips);
            if (trips.arcs.size() == before)
                continue;
            trips.close_vertex();
            starts.push_back(wanted.terminals.start(wanted.sources[position]));
        }
        job.departures.resize(0);
        if (first == 0 && position == height)
            return detail::send_trips(job, trips, starts, wanted.core_bytes, run);
        if (first == 0)
            run.progress.begin(hidden_edge_stage::write, 1);
        inner_monitor progress(run.progress, 1.0 * first / height, 1.0 * position / height);
        detail::send_trips(job, trips, starts, wanted.core_bytes, run.for_part(progress, run.statistics));
    }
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
    flow_job job{g, input.is_symmetric, is_exact ? nullptr : &ties, wanted.has_demand, wanted.wants_arcs,
                 input.is_symmetric && !wanted.has_demand && !wanted.sources.chosen, {}};
    if (wanted.has_demand) {
        detail::send_demand(job, wanted, run);
    } else {
        for (vertex i = 0; i < wanted.sources.size(); ++i)
            detail::add_departure(job, {wanted.terminals.start(wanted.sources[i]), wanted.sources[i], {}, 0});
        detail::send_flows(job, wanted.core_bytes, run);
    }
    return std::move(job.totals);
}

#ifdef BOOST_EXT_GRAPH_COMPILED
BOOST_EXT_GRAPH_FLOWS(extern template)
#endif

}} // namespace boost_ext::detail

#endif
