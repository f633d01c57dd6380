// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_SPLIT_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_SPLIT_HPP

#include <boost_ext/graph/detail/all_pairs/planner.hpp>
#include <boost_ext/graph/detail/all_pairs/rows/group_rows.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>

namespace boost_ext { namespace detail {

/// If it pays, splits the graph into groups of components, has `solve` plan and solve each by
/// itself, and returns true. Facts about one component say nothing of another, and a plan for both
/// may suit neither.
///
/// The statistics get the sums of the groups' counts, and the solver of the first that is solved.
template <class Algebra, class Value>
bool split_if_it_pays(
    solved_graph<Algebra>& solved, const graph_facts& facts, const request<Value>& wanted,
    function_ref<void(solved_graph<Algebra>&, const request<Value>&, const context&)> solve,
    const context& run)
{
    if (solved.is_group || !detail::is_worth_grouping(facts, run))
        return false;
    component_groups found = detail::group_components(solved.graph);
    if (found.extents.size() < 2 || !detail::is_worth_splitting(facts, found, run))
        return false;

    run.progress.begin(hidden_edge_stage::solve, 0.5);
    solved.groups.at_least(found.extents.size());
    for (std::size_t i = 0; i < found.extents.size(); ++i) {
        solved.groups[i].members.reserve(found.extents[i].size);
        solved.groups[i].share = static_cast<double>(found.extents[i].arcs) / facts.arcs;
    }
    solved.group_of = std::move(found.group_of);
    solved.number_in_group = detail::filled<vertex>(solved.graph.size());
    for (vertex v = 0; v < solved.graph.size(); ++v) {
        std::vector<vertex>& members = solved.groups[solved.group_of[v]].members;
        solved.number_in_group[v] = static_cast<vertex>(members.size());
        members.push_back(v);
    }

    hidden_edge_statistics& sum = run.statistics;
    sum.core_size = sum.edges_kept = 0;
    sum.solver = core_solver::none;
    // Each group may take all of `core_memory` that the earlier ones have left. Equal shares might
    // be too small for any of them.
    std::size_t bytes_left = wanted.core_bytes;
    const group_requests<Algebra> requests(solved, wanted);
    requests.for_each(run, [&](vertex number, const context& own) {
        if (!requests.has_cells(number))
            return;
        auto& group = solved.groups[number];
        group.graph = detail::induced_graph(solved.graph, group.members, solved.number_in_group);
        group.solved.reset(new solved_graph<Algebra>(group.graph, solved.is_symmetric, solved.ops));
        group.solved->is_group = true;
        solve(*group.solved, requests.of(number, bytes_left), own);
        const std::uint64_t stored = group.solved->core && group.solved->core->is_stored()
                                         ? group.solved->hierarchy.core_size
                                         : 0;
        bytes_left -= sizeof(Value) *
                      static_cast<std::size_t>(
                          (std::min<std::uint64_t>)(stored * stored, bytes_left / sizeof(Value)));

        // Vertices without arcs need no solving, and count as contracted.
        if (group.share != 0)
            sum.core_size += own.statistics.core_size;
        sum.edges_kept += own.statistics.edges_kept;
        sum.edges_hidden += own.statistics.edges_hidden;
        sum.phases += own.statistics.phases;
        sum.sssp_calls += own.statistics.sssp_calls;
        if (sum.solver == core_solver::none)
            sum.solver = own.statistics.solver;
    });
    return true;
}

}} // namespace boost_ext::detail

#endif
