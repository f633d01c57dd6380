// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PLAN_EARLY_CHOICES_HPP
#define BOOST_EXT_GRAPH_DETAIL_PLAN_EARLY_CHOICES_HPP

#include <boost_ext/graph/detail/common/context.hpp>
#include <boost_ext/graph/detail/common/vertex_list.hpp>
#include <boost_ext/graph/detail/kernels/kernels.hpp>
#include <boost_ext/graph/detail/plan/cost_model.hpp>

#include <cstddef>

// The part of the plan that is needed before there is a graph of lengths to measure.

namespace boost_ext { namespace detail {

/// What the caller wants of the planner.
struct demand {
    vertex_list sources;
    vertex_list targets;
    std::size_t core_bytes;
    bool is_undirected;
    bool can_keep_rows; ///< Rows may be built in any order, and read back.
    bool wants_trees;
};

/// A graph with fewer arcs a vertex peels almost to nothing.
constexpr double tree_degree = 3;

/// Whether whole numbers should be computed in 32 bits. Not where nearly all the time goes to
/// writing rows in `D`, since widening them takes a second pass.
inline bool narrowing_pays(std::size_t vertices, std::size_t arcs, bool can_keep_rows,
                           const plan& forced)
{
    return !can_keep_rows || forced.solver != core_solver::none ||
           static_cast<double>(arcs) >= tree_degree * static_cast<double>(vertices);
}

/// From this size on, a core whose edges hide goes to the paper whatever else may cost less.
constexpr double papers_core = 1000;

/// Whether a matrix of weights should go straight to Floyd-Warshall, and never become a graph.
/// `unbeaten()` samples the share of its arcs that short detours leave.
template <class Algebra, class Share>
bool stays_a_matrix(vertex size, std::size_t arcs, const kernels<Algebra>& ops, const plan& forced,
                    Share unbeaten)
{
    // Even on a metric graph, rounding lets detours beat a few arcs.
    constexpr double most_left_if_hiding = 0.5;
    constexpr double passes = 4; // Of a vector search on a dense graph.
    if (forced.solver != core_solver::none || forced.peel != plan::peeling::open)
        return forced.solver == core_solver::floyd_warshall && forced.peel == plan::peeling::none;
    graph_facts facts;
    facts.size = size;
    const cost_model costs(facts, size, size, true, lanes<typename Algebra::value_type>,
                           cost_model::strip_step<Algebra>(ops.instructions()));
    return costs.floyd_warshall(size) <
               costs.vector_search(size, static_cast<double>(arcs), passes) &&
           (size < papers_core || unbeaten() > most_left_if_hiding);
}

/// Whether to search from the targets, against the arcs, and hold the whole table meanwhile.
template <class Value>
bool searches_backwards(const demand& wanted)
{
    // Reversing the graph costs about two searches, and the table an eighth of its rows.
    const double saved = static_cast<double>(wanted.sources.size()) - wanted.targets.size();
    const double bytes =
        static_cast<double>(wanted.sources.size()) * wanted.targets.size() * sizeof(Value);
    return wanted.targets.chosen && saved > 2 + wanted.sources.size() / 8.0 &&
           bytes <= static_cast<double>(wanted.core_bytes);
}

}} // namespace boost_ext::detail

#endif
