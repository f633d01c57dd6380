// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PAIRS_SOLVE_FOR_PAIRS_HPP
#define BOOST_EXT_GRAPH_DETAIL_PAIRS_SOLVE_FOR_PAIRS_HPP

#include <boost_ext/graph/detail/prepare/solve_graph.hpp>

#include <algorithm>
#include <cmath>

namespace boost_ext { namespace detail {

/// Solves a graph for single pairs and tables that are not known yet, with at most `core_bytes` for
/// the core's matrix.
template <class Algebra>
void solve_for_pairs(solved_graph<Algebra>& solved, std::size_t core_bytes, const context& run)
{
    using value = typename Algebra::value_type;
    const request<value> wanted = detail::all_pairs<value>(solved.graph.size(), core_bytes);
    measurements known = detail::measure(solved, wanted, run);
    graph_facts& facts = known.facts;
    // The search with a bit for each source is of no use for one pair.
    facts.has_equal_lengths = false;
    // A larger core that is stored makes every query shorter. So peeling stops at the size whose
    // matrix takes as long as a few dozen searches, even if it would pay to go on.
    constexpr double cells_per_unit_of_search = 8;
    const double cells = cells_per_unit_of_search * cost::search(facts.size, facts.arcs);
    detail::peel_if_it_pays<true>(solved, known, std::sqrt((std::min)(cells, facts.most_cells)),
                                  run);
    if (facts.matrix_fits())
        detail::store_core(solved, facts, run);
    else
        detail::solve_peeled_core(solved, known, wanted, run);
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
