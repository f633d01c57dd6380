// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_SEND_JOB_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_SEND_JOB_HPP

#include <boost_ext/graph/detail/all_pairs/solve_graph.hpp>
#include <boost_ext/graph/detail/centrality/limit_costs.hpp>
#include <boost_ext/graph/detail/centrality/partial_job.hpp>

#include <boost/scoped_ptr.hpp>

#include <cfloat>
#include <vector>

namespace boost_ext { namespace detail {

/// The job of one group of components.
template <class Sender>
struct group_job : partial_job {
    using partial_job::partial_job;

    Sender sender{job};
};

/// Adds what the departures of `job` find to its totals. Each of them has an arc to leave by.
///
/// A `Sender` is made from the job, or from that of a group if the graph is split. Its member
/// `prepare` plans and solves the graph, and `send` then sends the departures. If it has not been
/// prepared, it searches from each.
template <class Sender>
void send_job(centrality_job& job, std::size_t core_bytes, const context& run)
{
    using solved_type = solved_graph<builtin_algebra<double>>;
    const auto count = static_cast<vertex>(job.departures.size());
    detail::measure_limit_reach(job);
    // To measure the graph takes as long as a few full searches. Under a limit, blocks gain nothing
    // before it is contracted too.
    const double search =
        cost::search(job.graph.size(), static_cast<double>(job.graph.arcs.size()));
    const double each = job.limit.is_given() && count != 0
                            ? detail::search_cost(job, job.reach.vertices, job.reach.arcs)
                            : search;
    if (count == 0 || detail::is_sooner_by_searches(
                          count * each, (job.limit.is_given() ? 12 : 3) * search, run)) {
        detail::note_searches(job.graph, run);
        run.progress.begin(hidden_edge_stage::write, 1);
        return Sender(job).send(run);
    }
    // Solving drops and reorders arcs, which only plain distances can bear.
    const bool needs_copy = job.kind != measure::summaries || job.limit.inside < job.limit.outside;
    compact_graph<double> copy = needs_copy ? job.graph : compact_graph<double>();
    solved_type solved(needs_copy ? copy : job.graph, job.is_symmetric,
                       {{0, DBL_MAX, !job.ties}, detail::widest_instructions(run)});
    std::vector<vertex> starts = detail::filled<vertex>(count);
    for (vertex i = 0; i < count; ++i)
        starts[i] = job.departures[i].start;
    request<double> wanted{
        {starts.data(), 0, count}, detail::all_vertices(job.graph.size()), core_bytes};
    wanted.wants_strips = true;
    const graph_facts first = detail::first_facts(solved, wanted, run);

    buffer<boost::scoped_ptr<group_job<Sender>>> groups;
    const auto prepare = [&](solved_type& part, const request<double>& of_part,
                             const context& own) {
        vertex group = 0;
        while (solved.groups[group].solved.get() != &part)
            ++group;
        groups.at_least(solved.groups.size())[group].reset(
            new group_job<Sender>(job, solved.groups[group].members, solved.number_in_group));
        groups[group]->sender.prepare(part, detail::first_facts(part, of_part, own), of_part, own);
    };
    const bool may_split =
        first.reached_vertices < 1 && !(detail::is_left_to_planner(run) && count <= lanes<double>);
    if (!may_split || !detail::split_if_it_pays<builtin_algebra<double>, double>(
                          solved, first, wanted, prepare, run)) {
        Sender sender(job);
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
