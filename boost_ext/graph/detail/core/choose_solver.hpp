// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CORE_CHOOSE_SOLVER_HPP
#define BOOST_EXT_GRAPH_DETAIL_CORE_CHOOSE_SOLVER_HPP

#include <boost_ext/graph/detail/core/acyclic_rows.hpp>
#include <boost_ext/graph/detail/core/floyd_warshall.hpp>
#include <boost_ext/graph/detail/core/guard.hpp>
#include <boost_ext/graph/detail/core/hub_filter.hpp>
#include <boost_ext/graph/detail/core/propagated_rows.hpp>
#include <boost_ext/graph/detail/core/search_core.hpp>
#include <boost_ext/graph/detail/peel/peel.hpp>

#include <memory>
#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

/// Which rows will be read from the core, and how much memory it may take.
struct core_demand {
    vertex first;
    vertex last;
    std::size_t bytes;
};

/// Solves the core in the cheapest way. Every choice rests on counts and never on a clock or the
/// number of threads, so a call always gives the same result.
template <class Algebra>
class solver_choice {
    using value = typename Algebra::value_type;
    using result = std::unique_ptr<solved_core<value>>;

public:
    solver_choice(compact_graph<value>& core, const kernels<Algebra>& algebra, core_demand demand,
                  const context& run)
        : graph_(core), algebra_(algebra), run_(run), sources_(demand.last - demand.first),
          bytes_(static_cast<double>(demand.bytes)), size_(core.size()),
          arcs_(static_cast<double>(core.arcs.size()))
    {
    }

    /// `order` is topological, or empty if there is no such order. May reorder arcs, and drop
    /// beaten ones.
    result solve(std::vector<vertex> order)
    {
        run_.statistics.edges_kept = graph_.arcs.size();
        if (size_ == 0)
            return from_matrix({}, core_solver::none);
        const bool acyclic = !order.empty();
        if (acyclic && wanted(core_solver::acyclic_rows,
                              matrix_fits() && arcs_ >= 32 * size_ && sources_ >= size_ / 4))
            return from_matrix(detail::acyclic_rows(graph_, order, algebra_, run_),
                               core_solver::acyclic_rows);

        const hiding_guard guard(graph_);
        if (wanted(core_solver::propagation,
                   !acyclic && sources_ >= size_ / 2 &&
                       detail::bytes_for_lists<value>(graph_.size()) <= bytes_ &&
                       guard.worth_trying(graph_, algebra_))) {
            const auto go_on = [&](const propagation_counts& c) {
                return is_forced() || guard(c.arcs_kept, c.entries);
            };
            sorted_lists<value> lists(graph_.size(), graph_.size(), true);
            if (run_ahead<Algebra, dense_vertex_set>(graph_, algebra_,
                                                     {graph_.size(), algebra_.inf}, lists, run_)
                    .solve(go_on))
                return from_matrix(detail::lists_to_matrix<Algebra>(lists, algebra_),
                                   core_solver::propagation);
        }

        // On an unpeeled graph, hubs may hide most arcs for a small part of Floyd-Warshall's cost.
        const bool may_floyd = Algebra::vectorised && matrix_fits() && !acyclic;
        const bool try_hubs =
            sources_ <= size_ && arcs_ < size_ * size_ / 2 && size_ * size_ * size_ > 3000 * arcs_;
        if (wanted(core_solver::floyd_warshall,
                   may_floyd && (size_ <= small_core || (!try_hubs && floyd_beats_any_search()))))
            return by_floyd_warshall();
        if (!acyclic && arcs_ > 14 * size_)
            hide_arcs_behind_hubs();
        if (!is_forced() && may_floyd && floyd_beats_any_search())
            return by_floyd_warshall();
        if (wanted(core_solver::per_source, !Algebra::vectorised && !acyclic)) {
            if (!Algebra::vectorised && matrix_fits() && sources_ >= 2 * size_)
                return from_matrix(searched_rows(), core_solver::per_source);
            run_.statistics.solver = core_solver::per_source;
            return result(new per_source_core<Algebra>(graph_, algebra_));
        }
        auto search = std::make_unique<search_core<Algebra>>(graph_, std::move(order), algebra_);
        if (!is_forced() && may_floyd && floyd_budget() <= 32 * sweeps_cost() &&
            search->trial(floyd_budget()) > floyd_budget()) {
            search.reset();
            return by_floyd_warshall();
        }
        run_.statistics.solver = core_solver::vector_search;
        return result(search.release());
    }

private:
    bool is_forced() const { return run_.forced.solver != core_solver::none; }
    bool wanted(core_solver solver, bool by_choice) const
    {
        return is_forced() ? run_.forced.solver == solver : by_choice;
    }
    bool matrix_fits() const { return size_ * size_ * sizeof(value) <= bytes_; }

    double sweeps_cost() const
    {
        return arcs_ + 2 * label_correction<Algebra>::vertex_cost * size_;
    }

    /// The cost of Floyd-Warshall, in the arcs that a search could pull per block for the same.
    double floyd_budget() const { return size_ * size_ * size_ / sources_ / 2; }

    /// No search gets by with fewer than two sweeps each way.
    bool floyd_beats_any_search() const { return floyd_budget() <= 2 * sweeps_cost(); }

    void hide_arcs_behind_hubs()
    {
        detail::drop_arcs_beaten_by_hubs<Algebra>(graph_, algebra_, sources_ >= 512 ? 4 : 1);
        run_.statistics.edges_hidden = run_.statistics.edges_kept - graph_.arcs.size();
        run_.statistics.edges_kept = graph_.arcs.size();
        arcs_ = static_cast<double>(graph_.arcs.size());
    }

    result from_matrix(core_matrix<value> matrix, core_solver solver)
    {
        run_.statistics.solver = solver;
        return result(new matrix_core<Algebra>(std::move(matrix), algebra_));
    }

    result by_floyd_warshall()
    {
        return from_matrix(floyd_warshall<Algebra>(graph_, algebra_, run_).solve(),
                           core_solver::floyd_warshall);
    }

    core_matrix<value> searched_rows()
    {
        core_matrix<value> matrix(graph_.size());
        run_.threads.for_each(graph_.size(), [&](std::size_t u, unsigned worker) {
            const auto source = static_cast<vertex>(u);
            matrix[u] = detail::lone_row(source, graph_.size(), algebra_);
            detail::dijkstra<Algebra>(graph_, algebra_, matrix[u].data(), source, source + 1);
            if (worker == 0)
                run_.progress.advance(static_cast<double>(u), size_);
        });
        return matrix;
    }

    compact_graph<value>& graph_;
    const kernels<Algebra>& algebra_;
    const context& run_;
    double sources_;
    double bytes_;
    double size_;
    double arcs_;
};

}} // namespace boost_ext::detail

#endif
