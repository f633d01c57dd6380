// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_FLOW_COSTS_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_FLOW_COSTS_HPP

#include <boost_ext/graph/detail/all_pairs/planner.hpp>

#include <algorithm>
#include <cmath>

namespace boost_ext { namespace detail {

// The estimates by which flows are planned, in the unit of hierarchy/unit_costs.hpp.

/// A search from each source, with the passes over its tight edges.
inline double flows_by_searches(const graph_facts& facts)
{
    return 1.5 * facts.sources * cost::search(1 + facts.size * facts.reached_vertices, facts.arcs * facts.reached_arcs);
}

/// Carrying all blocks across a top with these facts.
inline double flows_in_top(const graph_facts& facts)
{
    const double blocks = std::ceil(facts.sources / facts.lanes);
    constexpr double per_tight_edge = 16;
    const double copying = cost::copies(3 * (facts.size + facts.arcs));
    if (facts.has_equal_lengths) {
        // The more levels there are, the more of them a vertex has in the lanes of a block.
        const double turns = (std::min)(1 + facts.levels / 4, 6.0);
        const double share = (std::min)(1.0, facts.lanes * facts.reached_arcs);
        return copying + blocks * share * (turns * cost::visits(facts.arcs) + per_tight_edge * (facts.size + facts.arcs / 2));
    }
    // A stored core beats most arcs of a dense graph.
    const double arcs = facts.may_store_rows() ? (std::min)(facts.arcs, 16 * facts.size) : facts.arcs;
    const double tight_edges = (std::min)(arcs / 2, 4 * facts.size) * (std::min)(1.0, facts.lanes * facts.reached_arcs);
    return copying + detail::least_cost(facts) + blocks * (3 * arcs + 10 * facts.size + 2 * per_tight_edge * tight_edges);
}

/// Contraction and the walk cost this many times as much for flows as they do for distances.
constexpr double walk_effort = 2.5;

/// The `core_cost` for a `contraction_judge`, whose other estimates are for distances.
inline double flows_in_core(const graph_facts& facts)
{
    return detail::flows_in_top(facts) / walk_effort;
}

/// The cheaper way for blocks, with contraction or without.
inline double flows_in_blocks(const graph_facts& facts)
{
    return (std::min)(detail::flows_in_top(facts), walk_effort * detail::cost_with_contraction(facts, flows_in_core));
}

}} // namespace boost_ext::detail

#endif
