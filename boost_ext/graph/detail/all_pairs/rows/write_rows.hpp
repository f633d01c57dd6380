// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_ROWS_WRITE_ROWS_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_ROWS_WRITE_ROWS_HPP

#include <boost_ext/graph/detail/all_pairs/paths/tree_reader.hpp>
#include <boost_ext/graph/detail/all_pairs/rows/row_finisher.hpp>
#include <boost_ext/graph/detail/paper/black_box.hpp>
#include <boost_ext/graph/detail/support/compiled.hpp>

#include <type_traits>

namespace boost_ext { namespace detail {

// A call for rows between reading and writing. This depends on the types of weight and distance,
// but not on those of the graph and the outputs.

/// Borrows the outputs' storage, lets `solve(request)` solve the prepared graph unless that has
/// been done, queries it for the rows, and finishes them.
template <unsigned Needs, class Lengths, class Numbers, class Sum, class Solve>
void write_rows(const prepared_graph<Lengths>& prepared, const row_demands<Numbers, Sum>& demands,
                Solve&& solve, const context& run)
{
    using value = typename Lengths::value_type;
    using finisher = row_finisher<Needs, Lengths, Numbers, Sum>;
    const finisher finish(prepared, demands, run);
    const request<value>& wanted = finish.wanted();
    solve(wanted);
    detail::static_if<finisher::needs_trees>(
        [&](const auto& sink) {
            detail::query_trees(prepared.solved, wanted, demands.steps, prepared.lengths.ties,
                                tree_sink<value, Sum>(sink), run);
        },
        [&](const auto& sink) {
            detail::query_rows(prepared.solved, wanted, row_sink<value>(sink), run);
        },
        finish);
}

/// Writes the rows of `input`, whose arcs it takes. Returns false, and leaves the cycle in `input`,
/// if there is a negative one.
template <unsigned Needs, class Numbers, class Sum, class Psi>
bool find_rows(weighted_graph<Numbers>& input, const Numbers& numbers,
               const row_demands<Numbers, Sum>& demands, const Psi& psi, const context& run)
{
    constexpr bool has_psi = !std::is_same<Psi, not_given>::value;
    constexpr bool has_costs = !std::is_same<Sum, no_cost>::value;
    using needs = length_needs<!has_psi, true, has_costs || (Needs & needs_ties) != 0, has_psi,
                               Needs == 0 && !has_costs && !has_psi>;
    // Parents and ties speak of every vertex, and of plain lengths.
    constexpr bool has_only_costs = has_costs && Needs == 0 && !has_psi;
    const vertex_list ends =
        Needs != 0 ? detail::all_vertices(input.graph.size()) : demands.targets;
    const auto costs = detail::static_if<has_only_costs>([&] { return demands.steps; },
                                                         [] { return not_given(); });
    Psi own = psi;
    const auto write = [&](auto& prepared) {
        auto& solved = prepared->solved;
        const auto by_paper = [&](const auto& wanted) {
            detail::solve_by_paper(solved, {own}, wanted, run);
        };
        const auto by_plan = [&](const auto& wanted) { detail::solve_graph(solved, wanted, run); };
        if (demands.sources.size() != 0)
            detail::write_rows<Needs>(
                *prepared, demands,
                detail::choose_branch(boost::mp11::mp_bool<needs::has_named_psi>(), by_paper,
                                      by_plan),
                run);
    };
    return detail::prepare<needs>(input, numbers, demands.sources, ends, costs, run, write);
}

BOOST_EXT_GRAPH_DECLARE(BOOST_EXT_GRAPH_TREES, BOOST_EXT_GRAPH_ROWS)
#ifdef BOOST_EXT_GRAPH_COMPILED
BOOST_EXT_GRAPH_PLANNER(extern template, costed_algebra<1>, costed<1>)
BOOST_EXT_GRAPH_PLANNER(extern template, wide_algebra, wide_real)
BOOST_EXT_GRAPH_TREE_READER(extern template, wide_algebra, wide_real)
#endif

}} // namespace boost_ext::detail

#endif
