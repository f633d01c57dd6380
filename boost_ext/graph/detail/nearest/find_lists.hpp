// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_NEAREST_FIND_LISTS_HPP
#define BOOST_EXT_GRAPH_DETAIL_NEAREST_FIND_LISTS_HPP

#include <boost_ext/graph/detail/all_pairs/prepared_graph.hpp>
#include <boost_ext/graph/detail/nearest/list_search.hpp>
#include <boost_ext/graph/detail/nearest/list_shape.hpp>
#include <boost_ext/graph/detail/nearest/row_sorter.hpp>
#include <boost_ext/graph/detail/nearest/stopped_searches.hpp>
#include <boost_ext/graph/detail/paper/phases.hpp>
#include <boost_ext/graph/detail/paper/spreaders.hpp>
#include <boost_ext/graph/detail/paper/target_phases.hpp>
#include <boost_ext/graph/detail/support/compile_time.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

// The ways to find sorted lists, and their costs. A request has a source, and room for an entry.

template <class Algebra, class Value>
sorted_lists<Value> empty_lists(vertex count, const Algebra& algebra,
                                const list_limits<Value>& limits)
{
    // Short lists get all their room at once. Longer ones grow, since they may end far below their
    // limit for want of paths, and are likely to if there is a horizon.
    const vertex surely_affordable = algebra.less(limits.horizon, algebra.inf) ? 16 : 64;
    return {count, limits.list_size, limits.list_size > surely_affordable};
}

/// Makes the lists from the rows of a solved graph.
template <class Algebra, class Value>
void sort_rows(const solved_graph<Algebra>& solved, const request<Value>& rows,
               const list_request<Value>& wanted, list_sink<Value> deliver, const context& run)
{
    row_sorter<Algebra> sorter(solved.ops, wanted, deliver, run.threads);
    detail::query_rows(solved, rows, row_sink<Value>(sorter), run);
}

/// The lists by the published algorithm, with a phase for each entry. Where there are fewer sources
/// than that, psi runs once for each source instead. A horizon may end the lists at any entry, and
/// is taken to leave a few dozen.
template <class Algebra, class Value>
void find_lists(solved_graph<Algebra>& solved, const list_request<Value>& wanted,
                sssp_ref<Algebra> psi, list_sink<Value> deliver, const context& run)
{
    compact_graph<Value>& g = solved.graph;
    const Algebra& algebra = solved.ops;
    const vertex likely_size = algebra.less(wanted.limits.horizon, algebra.inf) ? 64 : no_vertex;
    if (detail::are_few_sources(wanted.sources, g.size()) &&
        wanted.sources.size() <= (std::min)(wanted.limits.list_size, likely_size)) {
        const request<Value> rows{wanted.sources, wanted.targets, 0};
        detail::solve_by_paper(solved, psi, rows, run);
        return detail::sort_rows(solved, rows, wanted, deliver, run);
    }
    run.progress.begin(hidden_edge_stage::solve, 0.9);
    sorted_lists<Value> lists = detail::empty_lists(g.size(), algebra, wanted.limits);
    if (wanted.targets.chosen) {
        const compact_graph<Value> against = detail::reversed(g);
        target_phases<Algebra>(g, algebra, wanted, lists, run)
            .solve(psi_spreader<Algebra>(against, algebra, psi), false);
    } else if (wanted.limits.list_size >= g.size() / 64 &&
               !algebra.less(wanted.limits.horizon, algebra.inf)) {
        // A bit for every vertex is faster than a hash table, but only long lists afford it.
        phases<Algebra, dense_vertex_set>(g, algebra, wanted.limits, lists, run).solve(psi);
    } else {
        phases<Algebra, sparse_vertex_set>(g, algebra, wanted.limits, lists, run).solve(psi);
    }
    std::move(lists).deliver_to(wanted.sources, deliver, run.progress);
}

/// The lists among chosen targets, by phases. Returns the sources whose lists those leave
/// unfinished.
template <class Algebra, class Value>
std::vector<vertex> find_lists_by_phases(const solved_graph<Algebra>& solved,
                                         const list_request<Value>& wanted,
                                         list_sink<Value> deliver, const context& run)
{
    const compact_graph<Value>& g = solved.graph;
    run.progress.begin(hidden_edge_stage::solve, 0.9);
    sorted_lists<Value> lists = detail::empty_lists(g.size(), solved.ops, wanted.limits);
    const auto against = solved.is_symmetric ? compact_graph<Value>() : detail::reversed(g);
    const vertex unfinished_size =
        target_phases<Algebra>(g, solved.ops, wanted, lists, run)
            .solve(default_spreader<Algebra>(solved.is_symmetric ? g : against, solved.ops,
                                             wanted.limits),
                   true);
    std::vector<vertex> unfinished;
    const auto deliver_if_finished = [&](vertex v, span<const arc<Value>> entries) {
        if (entries.size() == unfinished_size)
            unfinished.push_back(v);
        else
            deliver(v, entries);
    };
    std::move(lists).deliver_to(wanted.sources, deliver_if_finished, run.progress);
    return unfinished;
}

/// The lists among all vertices, by Spira's search. Reorders and drops arcs of `g`.
template <class Algebra, class Value>
void find_lists_by_sorted_arcs(compact_graph<Value>& g, const Algebra& algebra,
                               const list_request<Value>& wanted, list_sink<Value> deliver,
                               const context& run)
{
    detail::sort_arcs(g, wanted.limits.list_size, algebra);
    run.statistics.edges_hidden = run.statistics.edges_kept - g.arcs.size();
    run.statistics.edges_kept = g.arcs.size();
    std::vector<apart<list_search<Algebra>>> searches(run.threads.size(),
                                                      {{g, algebra, wanted.limits}, {}});
    const auto search = [&](vertex source, compact_graph<Value>& lists, unsigned space) {
        searches[space].value.append_list(source, lists);
    };
    run.progress.begin(hidden_edge_stage::write, 1);
    // A batch has enough entries to repay waking the threads, and few enough to stay in the cache.
    detail::search_each<Value>(wanted.sources, 16 + (vertex{1} << 15) / wanted.limits.list_size,
                               search, deliver, run);
}

/// The cost of whichever of those two serves, if a list has this many `entries`.
inline double cost_without_rows(const graph_facts& facts, bool has_chosen_targets, double entries)
{
    // A phase takes somewhat longer than a full search, and the more so the longer the lists are.
    if (has_chosen_targets)
        return (1 + entries) * (1.5 + entries / 32) * cost::search(facts.size, facts.arcs);
    // Spira's search must skip the arcs that join two of its entries.
    const double inner_arcs =
        entries * entries * (std::min)(facts.arcs / facts.size / facts.size, 1.0);
    return cost::visits(facts.arcs) +
           cost::copies(2 * (std::min)(facts.arcs, entries * facts.size)) +
           facts.sources * (cost::search(entries, entries) + cost::copies(inner_arcs));
}

/// The lists from the rows of a table. Returns false instead if those would pass the `budget`.
template <class Algebra, class Value>
bool find_lists_by_rows(const solved_graph<Algebra>& unsolved, const list_request<Value>& wanted,
                        double budget, list_sink<Value> deliver, const context& run)
{
    // The other ways need the arcs as they are.
    compact_graph<Value> g = unsolved.graph;
    solved_graph<Algebra> solved(g, unsolved.is_symmetric, unsolved.ops);
    request<Value> rows{wanted.sources, wanted.targets};
    rows.budget = budget;
    // The lists of a table are far smaller than the matrix of the core may be.
    if (wanted.sources.size() < g.size() / 2 || wanted.targets.chosen)
        rows.core_bytes = static_cast<std::size_t>(
            (std::min<std::uint64_t>)(std::uint64_t{g.size()} * wanted.targets.size(),
                                      default_core_memory / sizeof(Value)) *
            sizeof(Value));
    hidden_edge_statistics statistics = run.statistics;
    detail::solve_graph(solved, rows, run.for_part(run.progress, statistics));
    if (!solved.is_solved())
        return false;
    run.statistics = statistics;
    detail::sort_rows(solved, rows, wanted, deliver, run);
    return true;
}

/// The lists without a named psi.
///
/// No count of the graph foretells how long they are, or how far their searches go. So the sources
/// begin with searches of their own, in rounds, each of which takes twice as many from all over the
/// request. The rest turn to another way as soon as that promises to be sooner.
template <class Algebra, class Value>
void find_lists(solved_graph<Algebra>& solved, const list_request<Value>& wanted,
                not_given /*no psi*/, list_sink<Value> deliver, const context& run)
{
    // Lists may be written as soon as the search begins, so to a visitor all of it is writing.
    run.progress.begin(hidden_edge_stage::solve, 0);
    run.progress.begin(hidden_edge_stage::write, 1);
    run.statistics.solver = core_solver::per_source;
    run.statistics.edges_kept = solved.graph.arcs.size();
    const request<Value> rows{wanted.sources, wanted.targets, default_core_memory};
    graph_facts facts = detail::facts_at_hand(solved, rows, run);
    double hope = detail::least_hope(solved, rows, run);
    stopped_searches<Algebra> searches(solved.graph, solved.ops, wanted, run.threads.size());
    const vertex count = wanted.sources.size();
    // Multiples of the golden ratio scatter the positions evenly over the numbers below `all`. They
    // count from the middle, since the first vertex is often unlike the others, as a depot is.
    const std::uint64_t all = std::uint64_t{1} << 32;
    const auto sources_between = [&](std::uint64_t low, std::uint64_t high) {
        std::vector<vertex> some;
        for (std::uint64_t i = 0; i < count; ++i)
            if ((i - count / 2) * 0x9E3779B9 % all - low < high - low)
                some.push_back(wanted.sources[static_cast<vertex>(i)]);
        return some;
    };
    double done = 0;
    for (std::uint64_t low = 0, high = all / count; done < count;
         low = std::exchange(high, 2 * high)) {
        const std::vector<vertex> round = sources_between(low, high);
        const double before = std::exchange(done, done + static_cast<double>(round.size()));
        inner_monitor progress(run.progress, before / count, done / count);
        progress.begin(hidden_edge_stage::write, 1);
        searches.find(round, deliver, run.for_part(progress, run.statistics));

        facts.sources = count - done;
        const auto total = searches.total();
        const double each = cost::search(total.vertices / done, total.arcs / done);
        const double entries = total.entries / done;
        const list_costs costs{
            done * each, facts.sources * each,
            detail::cost_without_rows(facts, wanted.targets.chosen, entries), hope,
            facts.sources * (cost::copies(2 * facts.targets) + cost::search(entries, 0) / 2)};
        const list_plan plan = detail::plan_lists(costs, run);
        if (done == count || (plan.budget_for_rows <= 0 && plan.searches_on))
            continue;
        const std::vector<vertex> left = sources_between(high, all);
        const list_request<Value> rest{
            {left.data(), 0, static_cast<vertex>(left.size())}, wanted.targets, wanted.limits};
        inner_monitor rest_of_progress(run.progress, done / count, 1);
        const context own = run.for_part(rest_of_progress, run.statistics);
        if (plan.budget_for_rows > 0 &&
            detail::find_lists_by_rows(solved, rest, plan.budget_for_rows, deliver, own))
            return;
        hope = cost::prohibitive;
        if (plan.searches_on)
            continue;
        if (!wanted.targets.chosen)
            return detail::find_lists_by_sorted_arcs<Algebra>(solved.graph, solved.ops, rest,
                                                              deliver, own);
        return searches.find(detail::find_lists_by_phases(solved, rest, deliver, own), deliver,
                             own);
    }
}

BOOST_EXT_GRAPH_DECLARE(BOOST_EXT_GRAPH_LISTS, BOOST_EXT_GRAPH_NOTHING)

}} // namespace boost_ext::detail

#endif
