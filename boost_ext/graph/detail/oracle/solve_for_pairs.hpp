// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ORACLE_SOLVE_FOR_PAIRS_HPP
#define BOOST_EXT_GRAPH_DETAIL_ORACLE_SOLVE_FOR_PAIRS_HPP

#include <boost_ext/graph/detail/all_pairs/solve_graph.hpp>

#include <algorithm>
#include <cmath>

namespace boost_ext { namespace detail {

/// Solves a graph for single pairs and tables that are not known yet, with at most `core_bytes` for
/// the core's matrix. It stops contraction early only for a matrix within `spare_bytes`.
template <class Algebra>
void solve_for_pairs(solved_graph<Algebra>& solved, std::size_t core_bytes, double spare_bytes,
                     const context& run)
{
    using value = typename Algebra::value_type;
    const request<value> wanted = detail::all_pairs<value>(solved.graph.size(), core_bytes);
    graph_facts first = detail::first_facts(solved, wanted, run);

    // That most sources reach little makes their rows cheap. But the queries may all be for those
    // that reach much, and one half of each searches against the arcs.
    const bool may_be_apart = first.reached_vertices < 1;
    if (first.arcs != 0)
        first.reached_vertices = first.reached_arcs = 1;
    const auto solve_group = [&](auto& group, const auto& of_group, const context& own) {
        // The squares of the shares leave memory over for any group that contraction cannot make
        // small.
        const double share = static_cast<double>(group.graph.arcs.size()) / first.arcs;
        detail::solve_for_pairs(group, of_group.core_bytes, share * share * spare_bytes, own);
    };
    graph_facts without_rows = first;
    without_rows.targets = 0;
    if (may_be_apart &&
        detail::split_if_it_pays<Algebra, value>(solved, without_rows, wanted, solve_group, run))
        return;

    measurements known = detail::with_shape(solved, first, run);
    const graph_facts& facts = known.facts;

    // Equal lengths and the lack of cycles make many rows cheap, but are of no use for one pair. A
    // shallow DAG is still left as it is. Searches from both ends soon meet there, whereas a climb
    // would visit most of a vertex's ancestors.
    graph_facts judged = facts;
    judged.has_equal_lengths = false;
    judged.is_acyclic = facts.is_acyclic && facts.levels < 2 * std::log2(facts.size + 1);

    // A larger core that is stored makes every query shorter. So contraction stops at the size
    // whose matrix takes as long as a few dozen searches, even if it would pay to go on.
    constexpr double cells_per_unit_of_search = 8;
    const double cells = cells_per_unit_of_search * cost::search(facts.size, facts.arcs);
    detail::contract_if_it_pays<true>(
        solved, known, judged,
        std::sqrt((std::min)({cells, facts.most_cells, spare_bytes / sizeof(value)})), run);
    if (facts.matrix_fits())
        detail::store_core(solved, facts, run);
    else
        detail::solve_core(solved, known, wanted, run);
}

template <class Algebra>
void solve_for_pairs(solved_graph<Algebra>& solved, std::size_t core_bytes, const context& run)
{
    detail::solve_for_pairs(solved, core_bytes, static_cast<double>(core_bytes), run);
}

/// Wide lengths are too rare to repay compiling more than a plain search for them.
template <class Compare, class Combine>
void solve_for_pairs(solved_graph<custom_algebra<wide_real, Compare, Combine>>& solved,
                     std::size_t /*core_bytes*/, const context& run)
{
    detail::solve_graph(solved, detail::all_pairs<wide_real>(solved.graph.size()), run);
}

}} // namespace boost_ext::detail

#endif
