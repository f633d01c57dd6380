// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_LIMIT_COSTS_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_LIMIT_COSTS_HPP

#include <boost_ext/graph/detail/centrality/centrality_job.hpp>
#include <boost_ext/graph/detail/hierarchy/contraction_costs.hpp>
#include <boost_ext/graph/detail/search/dijkstra.hpp>

#include <algorithm>
#include <cfloat>

namespace boost_ext { namespace detail {

/// Searches from a few of the departures to learn the job's `reach`, if it has a limit.
inline void measure_limit_reach(centrality_job& job)
{
    const auto count = static_cast<vertex>(job.departures.size());
    if (!job.limit.is_given() || count == 0)
        return;
    const builtin_algebra<double> algebra{0, DBL_MAX, false};
    local_dijkstra<builtin_algebra<double>> search(algebra);
    const vertex planned = (std::min)(1 + count / 8, vertex{32});
    double vertices = 0;
    double arcs = 0;
    double leaving = 0;
    vertex samples = 0;
    for (; samples < planned && vertices < job.graph.size(); ++samples) {
        const vertex& start = job.departures[detail::scattered(samples, planned, count)].start;
        search.run_below(job.graph, {&start, &start + 1}, job.limit.outside,
                         [&](const arc<double>& nearest) {
                             ++vertices;
                             for (const arc<double>& a : job.graph.out(nearest.target)) {
                                 ++arcs;
                                 leaving += nearest.weight + a.weight < job.limit.outside ? 0 : 1;
                             }
                         });
    }
    job.reach = {vertices / samples, arcs / samples, 3 * leaving < arcs};
}

/// The facts of a job's graph as each method sees them, since each gains its own way from a limit and
/// from few targets.
struct limited_facts {
    graph_facts searched;     ///< A search stops at the limit.
    graph_facts uncontracted; ///< So does one by levels, but the solvers for other lengths do not.
    graph_facts walked;       ///< The walk visits only what is near, and lies above a target.
    bool is_local;

    limited_facts(const graph_facts& all, const centrality_job& job)
        : searched(all), uncontracted(all), walked(all), is_local(job.reach.is_local)
    {
        searched.reached_vertices =
            (std::min)(all.reached_vertices, job.reach.vertices / (all.size + 1));
        searched.reached_arcs = (std::min)(all.reached_arcs, job.reach.arcs / (all.arcs + 1));
        uncontracted.has_equal_lengths =
            all.has_equal_lengths && job.limit.is_clear_for(job.graph.arcs[0].weight);
        if (uncontracted.has_equal_lengths) {
            uncontracted = searched;
            uncontracted.levels =
                (std::min<double>)(all.levels, job.limit.most_arcs(job.graph.arcs[0].weight));
        }
        const auto targets = std::count(job.is_target.begin(), job.is_target.end(), 1);
        walked.targets = (std::min)(static_cast<double>(targets), job.reach.vertices);
    }

    /// The estimate for the core by which to decide whether to begin contraction. Where the limit is local,
    /// the long shortcuts are left out, and so the core vanishes.
    core_cost hope_for(core_cost solving) const
    {
        const core_cost vanishing = [](const graph_facts& core) {
            return core.is_contracted() ? 0 : +cost::prohibitive;
        };
        return is_local ? vanishing : solving;
    }
};

}} // namespace boost_ext::detail

#endif
