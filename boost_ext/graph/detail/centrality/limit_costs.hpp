// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_LIMIT_COSTS_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_LIMIT_COSTS_HPP

#include <boost_ext/graph/detail/centrality/centrality_job.hpp>
#include <boost_ext/graph/detail/hierarchy/bounded_search.hpp>
#include <boost_ext/graph/detail/hierarchy/contraction_costs.hpp>

#include <algorithm>

namespace boost_ext { namespace detail {

/// Searches from a few of the departures to learn the job's `reach`, if it has a limit.
inline void measure_limit_reach(centrality_job& job)
{
    const auto count = static_cast<vertex>(job.departures.size());
    if (!job.limit.is_given() || count == 0)
        return;
    bounded_search search(job.limit.outside, job.has_equal_lengths);
    const vertex planned = (std::min)(1 + count / 8, vertex{32});
    double vertices = 0;
    double arcs = 0;
    double leaving = 0;
    vertex samples = 0;
    for (; samples < planned && vertices < job.graph.size(); ++samples) {
        const vertex& start = job.departures[detail::scattered(samples, planned, count)].start;
        search.reach_all(job.graph, {&start, &start + 1}, [&](const arc<double>& nearest) {
            ++vertices;
            arcs += static_cast<double>(job.graph.out(nearest.target).size());
            for (const arc<double>& a : job.graph.out(nearest.target))
                leaving += nearest.weight + a.weight < job.limit.outside ? 0 : 1;
        });
    }
    // A breadth-first search does not look at the arcs of its last level.
    job.reach = {vertices / samples, (arcs - (job.has_equal_lengths ? leaving : 0)) / samples,
                 3 * leaving < arcs};
}

/// The cost of one search that reaches this many vertices and arcs of the job's graph.
inline double search_cost(const centrality_job& job, double vertices, double arcs)
{
    // In a breadth-first search, the first few arcs of each vertex cost most, since the processor
    // cannot predict whether they find a new vertex.
    return job.has_equal_lengths
               ? cost::visits(arcs + 5 * vertices + 9 * (std::min)(arcs, 4 * vertices))
               : cost::search(vertices, arcs);
}

/// The facts of a job's graph, adjusted for its limit and its targets. Those save each method a
/// different share of its work, so each has its own copy.
struct limited_facts {
    graph_facts uncontracted; ///< A search by levels stops at the limit, but the solvers do not.
    graph_facts walked;       ///< The walk visits only what is near, and lies above a target.
    bool is_local;
    double searching = 0; ///< The cost of a search from each source.

    limited_facts(const graph_facts& all, const centrality_job& job)
        : uncontracted(all), walked(all), is_local(job.reach.is_local)
    {
        // The sources of a block together reach this many times less than the sum of what each
        // reaches.
        constexpr double overlap = 4;
        // Unless the limit is local, a block of the walk visits this many times as much as one
        // source.
        constexpr double spread = 8;
        graph_facts searched = all;
        searched.reached_vertices =
            (std::min)(all.reached_vertices, job.reach.vertices / (all.size + 1));
        searched.reached_arcs = (std::min)(all.reached_arcs, job.reach.arcs / (all.arcs + 1));
        searching = all.sources * detail::search_cost(job, 1 + all.size * searched.reached_vertices,
                                                      all.arcs * searched.reached_arcs);
        uncontracted.has_equal_lengths =
            all.has_equal_lengths && job.limit.is_clear_for(job.graph.arcs[0].weight);
        if (uncontracted.has_equal_lengths) {
            uncontracted = searched;
            // Unless the limit is local, only the inner levels overlap, whose arcs are read.
            uncontracted.reached_arcs =
                (std::min)(all.reached_arcs, job.reach.arcs / (all.arcs + 1) / overlap);
            uncontracted.reached_vertices /= is_local ? overlap : 1;
            uncontracted.levels =
                (std::min<double>)(all.levels, job.limit.most_arcs(job.graph.arcs[0].weight));
        }
        const auto targets = std::count(job.is_target.begin(), job.is_target.end(), 1);
        walked.targets =
            (std::min)(static_cast<double>(targets),
                       (std::min)(all.size, job.reach.vertices) * (is_local ? 1 : spread));
    }

    /// Returns the estimate to use in place of `solving` in deciding whether to begin contraction.
    /// Under a local limit no long shortcut is added, so contraction goes on until no core is left.
    core_cost hope_for(core_cost solving) const
    {
        const core_cost vanishing = [](const graph_facts& core) {
            constexpr double contracting_a_vertex = 500;
            return core.is_contracted() ? contracting_a_vertex * core.full_size
                                        : +cost::prohibitive;
        };
        return is_local ? vanishing : solving;
    }
};

}} // namespace boost_ext::detail

#endif
