// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_NEAREST_FIND_LISTS_HPP
#define BOOST_EXT_GRAPH_DETAIL_NEAREST_FIND_LISTS_HPP

#include <boost_ext/graph/detail/all_pairs/prepared_graph.hpp>
#include <boost_ext/graph/detail/nearest/list_search.hpp>
#include <boost_ext/graph/detail/nearest/list_shape.hpp>
#include <boost_ext/graph/detail/nearest/row_sorter.hpp>
#include <boost_ext/graph/detail/nearest/stopped_search.hpp>
#include <boost_ext/graph/detail/paper/phases.hpp>
#include <boost_ext/graph/detail/paper/spreaders.hpp>
#include <boost_ext/graph/detail/paper/target_phases.hpp>
#include <boost_ext/graph/detail/support/compile_time.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

// The choice among the ways to find sorted lists. A request has a source, and room for an entry.

template <class Algebra, class Value>
sorted_lists<Value> empty_lists(vertex count, const Algebra& algebra,
                                const list_limits<Value>& limits)
{
    // Short lists get all their room at once. Longer ones grow, since they may end far below their
    // limit for want of paths, and are likely to if there is a horizon.
    const vertex surely_affordable = algebra.less(limits.horizon, algebra.inf) ? 16 : 64;
    return {count, limits.list_size, limits.list_size > surely_affordable};
}

/// Whether each list's set of solved vertices can have a bit for every vertex. That is faster than
/// a hash table, but takes too much memory unless the list is sure to be long.
template <class Algebra, class Value>
bool affords_bits(vertex size, const Algebra& algebra, const list_limits<Value>& limits)
{
    return limits.list_size >= size / 64 &&
           (limits.list_size <= 64 || !algebra.less(limits.horizon, algebra.inf));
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
/// than that, psi runs once for each source instead.
template <class Algebra, class Value>
void find_lists(solved_graph<Algebra>& solved, const list_request<Value>& wanted,
                sssp_ref<Algebra> psi, list_sink<Value> deliver, const context& run)
{
    compact_graph<Value>& g = solved.graph;
    const Algebra& algebra = solved.ops;
    if (detail::are_few_sources(wanted.sources, g.size()) &&
        detail::most_lists_reach(wanted.sources.size(), g, algebra, wanted)) {
        const request<Value> rows{wanted.sources, wanted.targets, 0};
        detail::solve_by_paper(solved, psi, rows, run);
        return detail::sort_rows(solved, rows, wanted, deliver, run);
    }
    run.progress.begin(hidden_edge_stage::solve, 0.9);
    sorted_lists<Value> lists = detail::empty_lists(g.size(), algebra, wanted.limits);
    if (wanted.targets.chosen) {
        psi_spreader<Algebra> spreader(g, algebra, psi);
        target_phases<Algebra>(g, algebra, wanted, lists, run).solve(spreader, false);
    } else if (detail::affords_bits(g.size(), algebra, wanted.limits)) {
        phases<Algebra, dense_vertex_set>(g, algebra, wanted.limits, lists, run).solve(psi);
    } else {
        phases<Algebra, sparse_vertex_set>(g, algebra, wanted.limits, lists, run).solve(psi);
    }
    std::move(lists).deliver_to(wanted.sources, deliver, run.progress);
}

/// The size from which a list holds so many of the targets that rows are found and sorted sooner.
/// However few those are, a few dozen entries are searched sooner than rows are planned.
inline vertex long_list_size(const vertex_list& targets)
{
    return (std::max)(targets.size() / 4, vertex{48}) + 1;
}

/// The lists among chosen targets. Any that the phases leave unfinished get searches of their own.
template <class Algebra, class Value>
void find_lists_by_phases(const solved_graph<Algebra>& solved, const list_request<Value>& wanted,
                          list_sink<Value> deliver, const context& run)
{
    const compact_graph<Value>& g = solved.graph;
    const Algebra& algebra = solved.ops;
    run.progress.begin(hidden_edge_stage::solve, 0.9);
    sorted_lists<Value> lists = detail::empty_lists(g.size(), algebra, wanted.limits);
    const vertex unfinished_size =
        target_phases<Algebra>(g, algebra, wanted, lists, run)
            .solve(default_spreader<Algebra>(g, solved.is_symmetric, algebra, wanted.limits), true);
    std::vector<vertex> unfinished;
    const auto deliver_if_finished = [&](vertex v, span<const arc<Value>> entries) {
        if (entries.size() == unfinished_size)
            unfinished.push_back(v);
        else
            deliver(v, entries);
    };
    std::move(lists).deliver_to(wanted.sources, deliver_if_finished, run.progress);
    list_request<Value> rest = wanted;
    rest.sources = {unfinished.data(), 0, static_cast<vertex>(unfinished.size())};
    // No other way is left for these, so the searches go on whenever they give up.
    const auto passes = [&](double /*entries*/) {
        return static_cast<double>(rest.sources.size());
    };
    while (rest.sources.size() != 0)
        rest.sources =
            detail::search_while_it_pays<Algebra, Value>(g, algebra, rest, passes, deliver, run);
}

/// The lists of many sources: sorted rows where they are long, and else the phases among chosen
/// targets, or a search for each. Among all vertices the phases cost more for each entry.
template <class Algebra, class Value>
void find_lists_together(solved_graph<Algebra>& solved, const list_request<Value>& wanted,
                         list_sink<Value> deliver, const context& run)
{
    compact_graph<Value>& g = solved.graph;
    const Algebra& algebra = solved.ops;
    const vertex long_size = detail::long_list_size(wanted.targets);
    if (detail::sorts_rows(detail::most_lists_reach(long_size, g, algebra, wanted), run)) {
        request<Value> rows{wanted.sources, wanted.targets};
        // The lists of a table are far smaller than the matrix of the core may be.
        if (wanted.sources.size() < g.size() / 2 || wanted.targets.chosen)
            rows.core_bytes = static_cast<std::size_t>(
                (std::min<std::uint64_t>)(std::uint64_t{g.size()} * wanted.targets.size(),
                                          default_core_memory / sizeof(Value)) *
                sizeof(Value));
        detail::solve_graph(solved, rows, run);
        detail::sort_rows(solved, rows, wanted, deliver, run);
    } else if (wanted.targets.chosen) {
        detail::find_lists_by_phases(solved, wanted, deliver, run);
    } else {
        detail::search_lists(g, algebra, wanted, deliver, run);
    }
}

/// The lists without a named psi. Few sources begin with searches of their own.
template <class Algebra, class Value>
void find_lists(solved_graph<Algebra>& solved, const list_request<Value>& wanted,
                not_given /*no psi*/, list_sink<Value> deliver, const context& run)
{
    // Lists may be written as soon as the search begins, so to a visitor all of it is writing.
    run.progress.begin(hidden_edge_stage::solve, 0);
    run.progress.begin(hidden_edge_stage::write, 1);
    list_request<Value> rest = wanted;
    if (detail::are_few_sources(wanted.sources, solved.graph.size())) {
        // A phase takes about a pass over the graph. Sorting the arcs, or planning rows, takes
        // several before the first list.
        const auto passes = [&](double entries) {
            constexpr double before_first_list = 8;
            return wanted.targets.chosen && entries < detail::long_list_size(wanted.targets)
                       ? 1 + entries
                       : before_first_list;
        };
        rest.sources = detail::search_while_it_pays<Algebra, Value>(solved.graph, solved.ops,
                                                                    wanted, passes, deliver, run);
    }
    inner_monitor progress(run.progress, 1.0 * rest.sources.first / rest.sources.last, 1);
    if (rest.sources.size() != 0)
        detail::find_lists_together(solved, rest, deliver, run.for_part(progress, run.statistics));
}

BOOST_EXT_GRAPH_DECLARE(BOOST_EXT_GRAPH_LISTS, BOOST_EXT_GRAPH_NOTHING)

}} // namespace boost_ext::detail

#endif
