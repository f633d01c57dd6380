// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SUPPORT_CONTEXT_HPP
#define BOOST_EXT_GRAPH_DETAIL_SUPPORT_CONTEXT_HPP

#include <boost_ext/graph/detail/support/executor.hpp>
#include <boost_ext/graph/detail/support/monitor.hpp>
#include <boost_ext/graph/statistics.hpp>

namespace boost_ext { namespace detail {

/// The one door by which tests and the benchmark reach every route: choices that are taken out of
/// the planner's hands. A call passes them on, and only all_pairs/planner.hpp reads them.
struct forced_choices {
    enum class contraction { open, none, half, all, while_it_pays };
    /// With `sweeps`, no rows are lent, so none is built from others.
    enum class row_method { open, sweeps };

    instruction_set widest = instruction_set::avx512;
    core_solver solver = core_solver::none; ///< One that cannot serve the call counts as `none`.
    contraction contract = contraction::open;
    row_method rows = row_method::open;
    unsigned phases = 0; ///< How many run if edges are hidden; 0 leaves it open.
    bool splits = false; ///< Whether a graph in several components is split, however small.
};

/// The tag of the named parameter that carries those choices.
struct forced_choices_t {};

/// What every stage may use besides its input.
struct context {
    executor& threads;
    monitor& progress;
    hidden_edge_statistics& statistics;
    forced_choices forced{};
    /// The method that made the graph in hand, and must not be chosen for it again.
    core_solver maker = core_solver::none;

    /// The context for a part of the work, which reports its progress and counts by itself.
    context for_part(monitor& own_progress, hidden_edge_statistics& own_statistics) const
    {
        return {threads, own_progress, own_statistics, forced, maker};
    }
};

}} // namespace boost_ext::detail

#endif
