// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PREPARE_HPP
#define BOOST_EXT_GRAPH_DETAIL_PREPARE_HPP

#include <boost_ext/graph/detail/core/black_box_core.hpp>
#include <boost_ext/graph/detail/core/choose_solver.hpp>
#include <boost_ext/graph/detail/numbers/floating_lengths.hpp>
#include <boost_ext/graph/detail/peel/peel.hpp>
#include <boost_ext/graph/detail/propagate/phases.hpp>

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

// The middle of the pipeline: peel, then solve the core. It depends on the type of lengths alone.

namespace boost_ext { namespace detail {

template <class Value>
struct prepared_graph {
    hierarchy<Value> levels;
    std::unique_ptr<solved_core<Value>> core;
};

template <class Algebra, class Value>
void search_each_source(prepared_graph<Value>& result, compact_graph<Value>& g,
                        const kernels<Algebra>& algebra, const context& run)
{
    result.levels = detail::flat_hierarchy<Value>(g.size());
    result.core = std::make_unique<per_source_core<Algebra>>(g, algebra);
    run.statistics.core_size = g.size();
    run.statistics.edges_kept = g.arcs.size();
    run.statistics.solver = core_solver::per_source;
}

/// Too rare to repay compiling every solver for it.
template <class Value>
void prepare(prepared_graph<Value>& result, compact_graph<Value>& g,
             const kernels<wide_algebra>& algebra, core_demand /*demand*/,
             boost::param_not_found /*no psi*/, const context& run)
{
    detail::search_each_source(result, g, algebra, run);
}

/// The default call.
template <class Algebra, class Value>
void prepare(prepared_graph<Value>& result, compact_graph<Value>& g,
             const kernels<Algebra>& algebra, core_demand demand, boost::param_not_found /*no psi*/,
             const context& run)
{
    if (g.size() > small_core && !run.forced.is_in_force() &&
        detail::searches_suffice(g, demand.first, demand.last)) {
        return detail::search_each_source(result, g, algebra, run);
    }
    // A DAG is solved in one sweep as it stands.
    std::vector<vertex> order;
    if (g.size() > small_core || run.forced.solver == core_solver::acyclic_rows)
        order = detail::depth_first_order(g, on_cycle::give_up);
    result.levels = order.empty()
                        ? detail::peel<Algebra>(g, algebra, demand.last - demand.first, run)
                        : detail::flat_hierarchy<Value>(g.size());
    const double share = static_cast<double>(result.levels.core_size) / (g.size() + 1.0);
    const double density = static_cast<double>(g.arcs.size()) / (g.size() + 1.0) / (g.size() + 1.0);
    run.statistics.core_size = result.levels.core_size;
    run.progress.begin(hidden_edge_stage::solve, 0.9 * share * (std::min)(1.0, 0.05 + 8 * density));
    result.core = solver_choice<Algebra>(result.levels.is_flat() ? g : result.levels.core, algebra,
                                         demand, run)
                      .solve(std::move(order));
}

/// With a named psi: the paper, on the whole graph.
template <class Algebra, class Value>
void prepare(prepared_graph<Value>& result, compact_graph<Value>& g,
             const kernels<Algebra>& algebra, core_demand demand, sssp_ref<Algebra> psi,
             const context& run)
{
    result.levels = detail::flat_hierarchy<Value>(g.size());
    run.statistics.core_size = g.size();
    const bool lists_fit =
        detail::bytes_for_lists<Value>(g.size()) <= static_cast<double>(demand.bytes);
    run.progress.begin(hidden_edge_stage::solve, lists_fit ? 0.95 : 0);
    if (lists_fit) {
        sorted_lists<Value> lists(g.size(), g.size(), false);
        phases<Algebra, dense_vertex_set>(g, algebra, {g.size(), algebra.inf}, lists, run)
            .solve(psi);
        result.core = std::make_unique<matrix_core<Algebra>>(
            detail::lists_to_matrix<Algebra>(lists, algebra), algebra);
    } else {
        run.statistics.solver = core_solver::per_source;
        run.statistics.edges_kept = g.arcs.size();
        result.core = std::make_unique<black_box_core<Algebra>>(g, algebra, psi, run);
    }
}

}} // namespace boost_ext::detail

#endif
