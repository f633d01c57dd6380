// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_FIND_FLOWS_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_FIND_FLOWS_HPP

#include <boost_ext/graph/detail/all_pairs/prepared_graph.hpp>
#include <boost_ext/graph/detail/centrality/group_flows.hpp>
#include <boost_ext/graph/zero_cycle_error.hpp>

#include <boost/throw_exception.hpp>

#include <cstdint>
#include <stdexcept>
#include <vector>

namespace boost_ext { namespace detail {

// Betweenness and loads are both *flows*: each source sends a demand to each target, split evenly
// among the shortest paths between them. For betweenness every demand is 1.
//
// The sources go in blocks of neighbours, with a lane for each. The solved graph gives a block's
// distances as strips, and `tight_paths` reads the shortest paths off them as one list of *tight
// edges*. Where all lengths are equal and the graph is shallow, a `level_search` writes that list
// without distances. `block_flows` then goes along the list once in each direction.

/// Throws, and names an edge, if `g` has a cycle whose lengths are all zero.
inline void refuse_zero_cycles(const compact_graph<double>& g, const vertex_names& names)
{
    const cycle_arcs zeros = detail::zero_cycles(g);
    for (vertex u = 0; u < g.size(); ++u)
        for (const arc<arc_of_graph>& a : zeros.graph.out(u))
            boost::throw_exception(zero_cycle_error(names(u), names(a.target)));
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
    if (!wanted.has_demand)
        detail::refuse_zero_cycles(g, input.terminals.names());

    flow_totals totals = wanted.zeros(g);
    std::vector<vertex> positions;
    std::vector<vertex> starts;
    compact_graph<double> lost;
    for (vertex i = 0; i < wanted.sources.size(); ++i) {
        if (wanted.has_demand && !wanted.has_trips(i))
            continue;
        const vertex start = wanted.terminals.start(wanted.sources[i]);
        if (g.out(start).size() != 0) {
            positions.push_back(i);
            starts.push_back(start);
        } else if (wanted.has_demand) {
            lost.clear();
            wanted.read_trips(i, lost);
            for (const arc<double>& trip : lost.arcs)
                totals.stranded += trip.weight;
        }
    }
    if (positions.empty())
        return totals;

    const tie_weights<double> weights(input, weight_survey<Numbers>(input), wanted.epsilon);
    for (arc<double>& a : input.graph.arcs)
        a.weight = weights.convert(a.weight);
    input.heaviest = weights.convert(input.heaviest);
    tie_graph<double> judged{g, wanted.epsilon, input.heaviest, wanted.one};
    const tie_graph<double>* const ties = weights.is_exact() ? nullptr : &judged;

    // Solving drops and reorders arcs, so it gets a copy.
    compact_graph<double> copy = g;
    solved_graph<builtin_algebra<double>> solved(
        copy, input.is_symmetric,
        {{0, DBL_MAX, weights.is_exact()}, detail::widest_instructions(run)});
    request<double> rows{{starts.data(), 0, static_cast<vertex>(starts.size())},
                         detail::all_vertices(g.size()),
                         wanted.core_bytes};
    rows.wants_strips = true;
    detail::solve_graph(solved, rows, run);

    using flows = group_flows<builtin_algebra<double>>;
    run.progress.begin(hidden_edge_stage::write, 1);
    if (solved.groups.empty()) {
        auto all = detail::rising_numbers(g.size());
        flows(g, solved, all, wanted, ties).add(positions, totals, run);
        return totals;
    }
    const group_requests<builtin_algebra<double>> requests(solved, rows);
    requests.for_each(run, [&](vertex number, const context& own) {
        std::vector<vertex> of_group = requests.sources[number].positions;
        for (vertex& position : of_group)
            position = positions[position];
        own.progress.begin(hidden_edge_stage::write, 1);
        flows(g, solved, solved.groups[number].members, wanted, ties).add(of_group, totals, own);
    });
    return totals;
}

#ifdef BOOST_EXT_GRAPH_COMPILED
BOOST_EXT_GRAPH_FLOWS(extern template)
#endif

}} // namespace boost_ext::detail

#endif
