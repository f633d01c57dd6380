// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_SEND_FLOWS_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_SEND_FLOWS_HPP

#include <boost_ext/graph/detail/all_pairs/solve_graph.hpp>
#include <boost_ext/graph/detail/centrality/blocks/send_blocks.hpp>
#include <boost_ext/graph/detail/centrality/flow_costs.hpp>
#include <boost_ext/graph/detail/centrality/partial_job.hpp>
#include <boost_ext/graph/detail/centrality/search_flows.hpp>

#include <boost/scoped_ptr.hpp>

#include <algorithm>
#include <vector>

namespace boost_ext { namespace detail {

/// Sends the departures of `job` one by one.
inline void send_by_searches(flow_job& job, const vertex* slot_of, const context& run)
{
    const buffer<boost::scoped_ptr<search_flows>> workers(run.threads.size());
    // A few sources may each reach far, so they must not share one thread.
    const std::size_t width =
        (std::min<std::size_t>)(1 + job.departures.size() / 256, lanes<double>);
    job.in_blocks(width, run, [&](span<const departure> block, unsigned worker) {
        if (!workers[worker])
            workers[worker].reset(new search_flows(job, slot_of));
        for (const departure& d : block)
            workers[worker]->send(d);
    });
    for (const auto& worker : workers)
        if (worker)
            job.totals.add(worker->totals);
}

/// A weight that is neither among the lightest of `g` nor among its heaviest.
inline double typical_weight(const compact_graph<double>& g, double heaviest)
{
    constexpr std::size_t samples = 31;
    double weights[samples + 1] = {heaviest};
    std::size_t count = 1;
    for (std::size_t i = 0; i < samples; ++i) {
        weights[count] = g.arcs[g.arcs.size() * i / samples].weight;
        count += weights[count] > 0 ? 1U : 0U;
    }
    std::sort(weights, weights + count);
    return weights[(count - 1) / 2];
}

/// Plans and finds the flows of a job whose graph is not split further. Three methods take its
/// departures in turn, each quicker and less general than the next: the walk, the tight edges of
/// the entire graph, and a search from each source. Each gets what the one before has left.
class flow_sender {
public:
    explicit flow_sender(flow_job& job) : job_(job) {}

    /// `solved` has a copy of the job's graph, and must outlive this.
    void prepare(solved_graph<builtin_algebra<double>>& solved, const graph_facts& first,
                 const request<double>& wanted, const context& run)
    {
        measurements known = detail::with_shape(solved, first, run);
        // The walk visits only what lies above a target, whereas tight edges need all distances.
        graph_facts facts = known.facts;
        facts.targets =
            static_cast<double>(std::count(job_.is_target.begin(), job_.is_target.end(), 1));
        if (detail::is_sooner_by_searches(detail::flows_by_searches(facts),
                                          detail::flows_in_blocks(facts), run))
            return detail::note_searches(job_.graph, run);
        solved_ = &solved;
        zeros_ = detail::find_zeros(job_.graph);
        contract(solved, known, facts, run);
        if (!solved.hierarchy.is_flat || !facts.has_equal_lengths || job_.graph.arcs[0].weight == 0)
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
        // A few lost lanes do not repay strips for all vertices.
        if (solved_ && (!counted_ || job_.departures.size() >= lanes<double>))
            detail::send_blocks(job_, {*solved_, zeros_, lead_}, nullptr, unsent[1], run);
        detail::send_by_searches(job_, solved_ ? solved_->hierarchy.slot_of.data() : nullptr, run);
        if (is_halved)
            job_.totals.add(job_.totals);
    }

private:
    /// Contracts the graph for the walk, or else for the distances alone, if either pays.
    void contract(solved_graph<builtin_algebra<double>>& solved, measurements& known,
                  const graph_facts& before, const context& run)
    {
        // Exact lengths are whole. Among rounded ones, few paths come this near to a tie, and yet
        // it puts the horizon far beyond any usual distance.
        const double typical =
            job_.ties ? detail::typical_weight(job_.graph, job_.ties->heaviest) : 0;
        lead_ = job_.ties ? typical / 1024 : 1;
        const bool is_planned = detail::is_left_to_planner(run);
        if (is_planned && detail::is_too_large_to_contract(before))
            return;
        const bool walks = detail::is_worth_contracting(before, flows_in_core, 0, run) &&
                           !(is_planned && detail::is_too_tied_to_walk(job_.graph, solved.ops));
        const graph_facts judged = walks ? before : known.facts;
        if (walks || detail::is_worth_contracting(judged, least_cost, 0, run))
            detail::contract_while_it_pays<false>(solved, known,
                                                  {judged, walks ? flows_in_core : least_cost}, 0,
                                                  walks ? lead_ : 0, run);
        if (!walks || solved.hierarchy.is_flat ||
            (is_planned && !detail::is_worth_walking(before, solved.hierarchy)) ||
            !path_counts::can_number(solved))
            return;
        counted_.reset(new path_counts(job_, zeros_, solved, lead_));
        // A walk that loses its lanes within a few hundred arcs would only waste time.
        if (detail::horizon_for(counted_->least_gap, job_) < 256 * typical ||
            counted_->least_gap == 0)
            counted_.reset();
    }

    flow_job& job_;
    const solved_graph<builtin_algebra<double>>* solved_ = nullptr; ///< Null if all is searched.
    buffer<vertex> zeros_;
    double lead_ = 0;
    boost::scoped_ptr<path_counts> counted_; ///< Null if nothing is walked.
};

/// The job of one group of components.
struct group_job : partial_job {
    using partial_job::partial_job;

    flow_sender sender{job};
};

/// Adds the flows of `job` to its totals. Each of its departures has an arc to leave by.
inline void send_flows(flow_job& job, std::size_t core_bytes, const context& run)
{
    using solved_type = solved_graph<builtin_algebra<double>>;
    const auto count = static_cast<vertex>(job.departures.size());
    // Just to measure the graph takes as long as a search.
    if (count == 0 || detail::is_sooner_by_searches(count, 3, run)) {
        detail::note_searches(job.graph, run);
        run.progress.begin(hidden_edge_stage::write, 1);
        return detail::send_by_searches(job, nullptr, run);
    }
    // Solving drops and reorders arcs, so it gets a copy.
    compact_graph<double> copy = job.graph;
    solved_type solved(copy, job.is_symmetric,
                       {{0, DBL_MAX, !job.ties}, detail::widest_instructions(run)});
    std::vector<vertex> starts = detail::filled<vertex>(count);
    for (vertex i = 0; i < count; ++i)
        starts[i] = job.departures[i].start;
    request<double> wanted{
        {starts.data(), 0, count}, detail::all_vertices(copy.size()), core_bytes};
    wanted.wants_strips = true;
    const graph_facts first = detail::first_facts(solved, wanted, run);

    buffer<boost::scoped_ptr<group_job>> groups;
    const auto prepare = [&](solved_type& part, const request<double>& of_part,
                             const context& own) {
        vertex group = 0;
        while (solved.groups[group].solved.get() != &part)
            ++group;
        groups.at_least(solved.groups.size())[group].reset(
            new group_job(job, solved.groups[group].members, solved.number_in_group));
        groups[group]->sender.prepare(part, detail::first_facts(part, of_part, own), of_part, own);
    };
    const bool may_split =
        first.reached_vertices < 1 && !(detail::is_left_to_planner(run) && count <= lanes<double>);
    if (!may_split || !detail::split_if_it_pays<builtin_algebra<double>, double>(
                          solved, first, wanted, prepare, run)) {
        flow_sender sender(job);
        sender.prepare(solved, first, wanted, run);
        run.progress.begin(hidden_edge_stage::write, 1);
        return sender.send(run);
    }
    for (const departure& d : job.departures)
        groups[solved.group_of[d.start]]->take(d);
    run.progress.begin(hidden_edge_stage::write, 1);
    group_requests<builtin_algebra<double>>(solved, wanted)
        .for_each(run, [&](vertex group, const context& own) {
            own.progress.begin(hidden_edge_stage::write, 1);
            groups[group]->sender.send(own);
            groups[group]->hand_in();
        });
}

}} // namespace boost_ext::detail

#endif
