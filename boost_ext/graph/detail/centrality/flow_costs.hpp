// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_FLOW_COSTS_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_FLOW_COSTS_HPP

#include <boost_ext/graph/detail/all_pairs/paths/tight_edges.hpp>
#include <boost_ext/graph/detail/all_pairs/planner.hpp>
#include <boost_ext/graph/detail/centrality/limit_costs.hpp>

#include <algorithm>
#include <cmath>

namespace boost_ext { namespace detail {

// The estimates by which flows are planned, in the unit of hierarchy/unit_costs.hpp.

/// A search from each source, with the passes over its tight edges.
inline double flows_by_searches(const limited_facts& facts)
{
    // A single block must gain clearly, since it takes several times the memory of the searches.
    return (facts.walked.sources <= facts.walked.lanes ? 1.25 : 2) * facts.searching;
}

/// Carrying all blocks across a top with these facts.
inline double flows_in_top(const graph_facts& facts)
{
    const double blocks = std::ceil(facts.sources / facts.lanes);
    const double share = (std::min)(1.0, facts.lanes * facts.reached_arcs);
    // Most of this goes into touching the strips for the first time.
    const double setting_up = 300 * facts.size + cost::copies(3 * facts.arcs);
    if (facts.has_equal_lengths) {
        // The more levels there are, the less often two lanes reach a vertex at the same one.
        const double vertices = facts.size * (std::min)(1.0, facts.lanes * facts.reached_vertices);
        return setting_up +
               blocks * (60 * vertices + 12 * share * facts.arcs) * (1 + facts.levels / 50);
    }
    // A stored core beats most arcs of a dense graph.
    const double arcs = facts.may_store_rows() && !facts.is_contracted()
                            ? (std::min)(facts.arcs, 16 * facts.size)
                            : facts.arcs;
    const double tight_edges = (std::min)(arcs / 2, 4 * facts.size) * share;
    return setting_up + detail::least_cost(facts) +
           blocks * (3 * arcs + 10 * facts.size + 32 * tight_edges);
}

/// Whether most arcs of the hierarchy of `g` would be tight. That is so if many paths tie and most
/// vertices have four arcs or more, as in a grid of equal lengths. Roads have ties, but fewer arcs.
inline bool is_too_tied_to_walk(const compact_graph<double>& g,
                                const builtin_algebra<double>& algebra)
{
    std::ptrdiff_t thick_less_thin = 0;
    for (vertex v = 0; v < g.size(); ++v)
        thick_less_thin += g.out(v).size() > 3 ? 1 : g.out(v).size() > 0 ? -1 : 0;
    if (thick_less_thin <= 0)
        return false;
    const buffer<double> row = detail::distances_from(detail::spread_by_arcs(0, 1, g), g, algebra);
    double reached = 0;
    double tight = 0;
    for (vertex v = 0; v < g.size(); ++v) {
        reached += row[v] < algebra.inf ? 1 : 0;
        for (const arc<double>& a : g.out(v))
            tight +=
                row[v] < algebra.inf && detail::is_tight(algebra, row[v], a, row.data()) ? 1 : 0;
    }
    return tight > 1.125 * reached;
}

/// Contraction and the walk cost this many times as much for flows as they do for distances.
constexpr double walk_effort = 2.5;

/// The `core_cost` for a `contraction_judge`, whose other estimates are for distances.
inline double flows_in_core(const graph_facts& facts)
{
    return detail::flows_in_top(facts) / walk_effort;
}

/// Whether this many `sources` should walk the `hierarchy`, or take just the distances from it.
inline bool is_worth_walking(double sources, const vertex_hierarchy<double>& hierarchy)
{
    // The walk saves about this much for each source and vertex. Before that, it must try each pair
    // of arcs over a contracted vertex, and touch its frames for the first time.
    constexpr double saving = 5;
    constexpr double per_pair = 20;
    constexpr double frames = 1.5e6;
    double pairs = 0;
    for (vertex i = 0; i < hierarchy.up.size(); ++i)
        pairs += static_cast<double>(hierarchy.down.out(i).size() * hierarchy.up.out(i).size());
    // A core that holds most vertices is no cheaper than the graph, and its arcs cost more.
    return hierarchy.core_size <= hierarchy.size() / 2 &&
           saving * sources * hierarchy.size() > frames + per_pair * pairs;
}

/// Whether to serve each pair of an undirected graph from one end. The sources must then go in the
/// order of their slots. Where separators are wide, as in a mesh, that puts distant ones in a
/// block, which costs more than the halving saves.
inline bool is_worth_halving(const vertex_hierarchy<double>& hierarchy)
{
    return hierarchy.down.arcs.size() <= std::size_t{6} * hierarchy.down.size();
}

/// For the sources of one block, contraction saves half the time at best. That is not worth more
/// memory than `core_memory` allows.
inline bool is_too_large_to_contract(const graph_facts& facts)
{
    constexpr double cells_per_arc = 32;
    return facts.sources <= facts.lanes && cells_per_arc * facts.arcs > facts.most_cells;
}

/// A hopeful estimate of contraction and the walk.
inline double flows_by_walk(const limited_facts& facts)
{
    return detail::is_too_large_to_contract(facts.walked)
               ? +cost::prohibitive
               : walk_effort *
                     detail::cost_with_contraction(facts.walked, facts.hope_for(flows_in_core));
}

}} // namespace boost_ext::detail

#endif
