// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_FLOW_SENDER_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_FLOW_SENDER_HPP

#include <boost_ext/graph/detail/centrality/blocks/send_blocks.hpp>
#include <boost_ext/graph/detail/centrality/flow_costs.hpp>
#include <boost_ext/graph/detail/centrality/search_flows.hpp>
#include <boost_ext/graph/detail/centrality/send_job.hpp>
#include <boost_ext/graph/detail/centrality/tie_direction.hpp>

#include <boost/scoped_ptr.hpp>

#include <algorithm>

namespace boost_ext { namespace detail {

/// Plans and finds the flows of a job whose graph is not split further. Three methods take its
/// departures in turn, each quicker and less general than the next: the walk, the tight edges of
/// the entire graph, and a search from each source. Each gets what the one before has left.
class flow_sender {
public:
    explicit flow_sender(centrality_job& job) : job_(job) {}

    /// `solved` has a copy of the job's graph, and must outlive this.
    void prepare(solved_graph<builtin_algebra<double>>& solved, const graph_facts& first,
                 const request<double>& wanted, const context& run)
    {
        measurements known = detail::with_shape(solved, first, run);
        const limited_facts facts(known.facts, job_);
        const double searching = detail::flows_by_searches(facts);
        const auto searches_beat = [&](double in_blocks) {
            return detail::is_sooner_by_searches(searching, in_blocks, run);
        };
        if (searches_beat(
                (std::min)(detail::flows_in_top(facts.uncontracted), detail::flows_by_walk(facts))))
            return detail::note_searches(job_.graph, run);
        zeros_ = detail::find_zeros(job_.graph);
        contract(solved, known, facts, searching, run);
        // Under a limit, a top that has stayed large would cost more than all that the sources
        // reach.
        if (job_.limit.is_given() &&
            searches_beat(detail::flows_in_top(counted_ ? known.facts : facts.uncontracted))) {
            counted_.reset();
            return detail::note_searches(job_.graph, run);
        }
        solved_ = &solved;
        // The solver for equal lengths is quick only for rows, and the blocks need strips.
        known.facts.has_equal_lengths = false;
        if (!solved.hierarchy.is_flat || !facts.uncontracted.has_equal_lengths ||
            job_.graph.arcs[0].weight == 0)
            return detail::solve_core(solved, known, wanted, run);
        detail::note_searches(job_.graph, run);
        run.statistics.solver = core_solver::breadth_first;
    }

    void send(const context& run)
    {
        // Each pair is then served from its lower slot, and counts twice.
        const bool is_halved =
            counted_ && job_.is_all_pairs && detail::is_worth_halving(solved_->hierarchy);
        for (departure& d : job_.departures)
            d.first = is_halved ? solved_->hierarchy.slot_of[d.start] + 1 : 0;
        // The trips that the two methods for blocks leave are kept here.
        compact_graph<double> unsent[2];
        if (counted_)
            detail::send_blocks(job_, {*solved_, zeros_, lead_}, counted_.get(), unsent[0], run);
        // A few lost lanes, or a few near vertices, do not repay strips for all vertices.
        if (solved_ &&
            (!counted_ || (job_.departures.size() >= lanes<double> && !job_.limit.is_given())))
            detail::send_blocks(job_, {*solved_, zeros_, lead_}, nullptr, unsent[1], run);
        job_.send_with<search_flows>(job_.width_for_searches(), run, job_,
                                     solved_ ? solved_->hierarchy.slot_of.data() : nullptr);
        // A job for all pairs is sent just once, so all its totals are from here.
        if (is_halved)
            job_.totals.add(job_.totals);
    }

private:
    /// Contracts the graph for the walk, or else for the distances alone, if either pays.
    void contract(solved_graph<builtin_algebra<double>>& solved, measurements& known,
                  const limited_facts& facts, double searching, const context& run)
    {
        // Exact lengths are whole. Among rounded ones, few paths come this near to a tie, and yet
        // it puts the horizon far beyond any usual distance.
        const double typical = job_.ties ? detail::typical_weight(*job_.ties) : 0;
        lead_ = job_.ties ? typical / 1024 : 1;
        graph_facts before = facts.walked;
        const bool is_planned = detail::is_left_to_planner(run);
        if (is_planned && detail::is_too_large_to_contract(before))
            return;
        // Contraction must also beat the methods that stop at the limit, which its judge does not
        // price.
        if (job_.limit.is_given())
            before.budget =
                (std::min)(searching, detail::flows_in_top(facts.uncontracted)) / walk_effort;
        const bool walks =
            detail::is_worth_contracting(before, facts.hope_for(flows_in_core), 0, run) &&
            !(is_planned && detail::is_too_tied_to_walk(job_.graph, solved.ops));
        graph_facts judged = walks ? before : known.facts;
        judged.budget = before.budget;
        if (walks || detail::is_worth_contracting(judged, least_cost, 0, run))
            detail::contract_while_it_pays<false>(
                solved, known, {judged, walks ? flows_in_core : least_cost}, 0,
                kept_paths<double>{walks ? lead_ : 0, job_.limit.outside}, run);
        if (!walks || solved.hierarchy.is_flat ||
            (is_planned && !detail::is_worth_walking(before.sources, solved.hierarchy)) ||
            !path_counts::can_number(solved))
            return;
        counted_.reset(new path_counts(job_, zeros_, solved, lead_));
        // A walk that loses its lanes within a few hundred arcs would only waste time.
        if (detail::horizon_for(counted_->least_gap, job_) < 256 * typical ||
            counted_->least_gap == 0)
            counted_.reset();
    }

    centrality_job& job_;
    const solved_graph<builtin_algebra<double>>* solved_ = nullptr; ///< Null if all is searched.
    buffer<vertex> zeros_;
    double lead_ = 0;
    boost::scoped_ptr<path_counts> counted_; ///< Null if nothing is walked.
};

}} // namespace boost_ext::detail

#endif
