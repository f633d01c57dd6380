// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_FIND_SUMMARIES_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_FIND_SUMMARIES_HPP

#include <boost_ext/graph/detail/all_pairs/prepared_graph.hpp>
#include <boost_ext/graph/detail/centrality/make_jobs.hpp>
#include <boost_ext/graph/detail/centrality/send_job.hpp>
#include <boost_ext/graph/detail/centrality/source_order.hpp>
#include <boost_ext/graph/detail/centrality/summaries/level_summaries.hpp>
#include <boost_ext/graph/detail/centrality/summaries/search_summaries.hpp>
#include <boost_ext/graph/detail/centrality/summaries/walk_summaries.hpp>

#include <algorithm>
#include <utility>

namespace boost_ext { namespace detail {

/// The `Sender` of summaries. It takes the levels of a breadth-first search if the lengths are
/// equal and those are few, and otherwise the walk. A search from each source takes what that
/// leaves, or all if it is sooner.
class summary_sender {
public:
    explicit summary_sender(centrality_job& job) : job_(job) {}

    void prepare(solved_graph<builtin_algebra<double>>& solved, const graph_facts& first,
                 const request<double>& wanted, const context& run)
    {
        measurements known = detail::with_shape(solved, first, run);
        const limited_facts facts(known.facts, job_);
        detail::note_searches(job_.graph, run);
        if (!suits_blocks())
            return;
        const double by_levels =
            facts.uncontracted.has_equal_lengths
                ? 1.5 * method<core_solver::breadth_first>::searching(facts.uncontracted)
                : +cost::prohibitive;
        // Contraction must also beat the levels and the searches, which its judge does not price.
        graph_facts judged = facts.walked;
        judged.budget = (std::min)(by_levels, facts.searching);
        const core_cost hope = facts.hope_for(least_cost);
        if (known.has_shape && detail::is_worth_contracting(judged, hope, 0, run))
            detail::contract_while_it_pays<false>(solved, known, {judged, least_cost}, 0,
                                                  kept_paths<double>{0, job_.limit.outside}, run);
        // The solver for equal lengths is quick only for rows, and the walk needs strips.
        known.facts.has_equal_lengths = false;
        const double by_walk = detail::least_cost(known.facts);
        const bool may_count_levels =
            solved.hierarchy.is_flat && facts.uncontracted.has_equal_lengths;
        if (detail::is_sooner_by_searches(
                facts.searching, may_count_levels ? (std::min)(by_walk, by_levels) : by_walk, run))
            return;
        solved_ = &solved;
        if (may_count_levels && (by_levels < by_walk || !detail::is_left_to_planner(run)))
            run.statistics.solver = core_solver::breadth_first;
        else
            detail::solve_core(solved, known, wanted, run);
    }

    void send(const context& run)
    {
        if (solved_ && solved_->core)
            send_by_walk(run);
        else if (solved_)
            send_by_levels(run);
        job_.send_with<search_summaries>(job_.width_for_searches(), run, job_);
    }

private:
    /// The blocks cannot invert tiny distances. In a reversed job they could not take back what a
    /// lane has added, if a later distance is too near the limit.
    bool suits_blocks() const
    {
        return job_.is_reversed
                   ? job_.limit.inside == job_.limit.outside
                   : std::none_of(job_.graph.arcs.begin(), job_.graph.arcs.end(),
                                  [](const arc<double>& a) {
                                      return (a.weight > 0) & (a.weight < summary_loop::least);
                                  });
    }

    void send_by_levels(const context& run)
    {
        const compact_graph<double> in =
            solved_->is_symmetric ? compact_graph<double>() : detail::reversed(job_.graph);
        job_.send_with<level_summaries>(source_bits::count, run, job_,
                                        solved_->is_symmetric ? job_.graph : in,
                                        solved_->ops.instructions());
    }

    void send_by_walk(const context& run)
    {
        const vertex_hierarchy<double>& hierarchy = solved_->hierarchy;
        const walk_plan plan(hierarchy, job_.graph, hierarchy.core_size, job_.limit.outside,
                             job_.has_equal_lengths, job_.is_target);
        const way_down down(plan);
        target_frames in_top;
        for (vertex slot = 0; slot < plan.top; ++slot)
            in_top.add(slot, slot, job_.sizes[hierarchy.vertex_in[slot]]);
        // Sources in neighbouring slots share their way up.
        if (plan.is_local() || (plan.top == hierarchy.size() && !solved_->core->is_stored()))
            detail::put_in_blocks(job_, job_.graph, nullptr, solved_->is_symmetric,
                                  walk_summaries::width(plan), false);
        else
            std::sort(job_.departures.begin(), job_.departures.end(),
                      [&](const departure& a, const departure& b) {
                          return hierarchy.slot_of[a.start] < hierarchy.slot_of[b.start];
                      });
        job_.send_with<walk_summaries>(walk_summaries::width(plan), run, job_, *solved_, plan, down,
                                       in_top);
    }

    centrality_job& job_;
    const solved_graph<builtin_algebra<double>>* solved_ = nullptr; ///< Null if all is searched.
};

/// Returns the summaries in `input`, by the start of each source. `first_job` says what it must be
/// like.
template <class Numbers>
buffer<distance_summary> find_summaries(weighted_graph<Numbers>& input,
                                        const centrality_request& wanted, const context& run)
{
    first_job first(input, wanted);
    // Going backwards takes several times as long for each pair.
    const bool backwards = wanted.targets.size() < wanted.sources.size() / 4;
    detail::send_pairs(first.job, wanted, backwards, [&](centrality_job& job) {
        detail::send_job<summary_sender>(job, wanted.core_bytes, run);
    });
    for (distance_summary& own : first.job.totals.summaries)
        own = {own.reached, own.sum / first.scale, own.inverse_sum * first.scale,
               own.maximum / first.scale};
    return std::move(first.job.totals.summaries);
}

#ifdef BOOST_EXT_GRAPH_COMPILED
BOOST_EXT_GRAPH_SUMMARIES(extern template)
#endif

}} // namespace boost_ext::detail

#endif
