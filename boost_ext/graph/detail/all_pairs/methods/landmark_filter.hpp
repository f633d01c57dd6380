// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_METHODS_LANDMARK_FILTER_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_METHODS_LANDMARK_FILTER_HPP

#include <boost_ext/graph/detail/all_pairs/methods/core_job.hpp>
#include <boost_ext/graph/detail/hierarchy/unit_costs.hpp>
#include <boost_ext/graph/detail/search/dijkstra.hpp>
#include <boost_ext/graph/detail/weights/algebra.hpp>

#include <algorithm>
#include <cmath>

namespace boost_ext { namespace detail {

// The landmark filter thins a core before it is searched. It finds the distances to and from a
// vertex, the *landmark*, and drops each arc that is longer than the detour through that. No
// shortest path uses such an arc. With independent random weights, every vertex is near every
// landmark, and a few of those leave only about 2 ln n arcs of each. Among points in space, hardly
// any arc goes.

/// The filter itself. A symmetric graph stays symmetric.
template <class Algebra, class Value>
void drop_arcs_beaten_by(vertex landmark, compact_graph<Value>& g, bool symmetric,
                         const Algebra& algebra)
{
    const buffer<Value> from = detail::distances_from(landmark, g, algebra);
    const buffer<Value> against =
        symmetric ? buffer<Value>()
                  : detail::distances_from(landmark, detail::reversed(g), algebra);
    const buffer<Value>& to = symmetric ? from : against;
    detail::keep_arcs(g, [&](vertex u, const arc<Value>& a) {
        return !detail::is_beaten(algebra, a.weight, to[u], from[a.target]);
    });
}

/// About how many arcs the filter would leave, by a sample.
template <class Algebra, class Value>
double arcs_after_filter(const compact_graph<Value>& g, const Algebra& algebra)
{
    constexpr vertex samples = 16;
    // Full searches from several landmarks leave about this share of what the sample finds
    // unbeaten.
    constexpr double left_of_unbeaten = 0.5;
    const auto arcs = static_cast<double>(g.arcs.size());
    const double at_best = 2 * std::log(g.size() + 1.0) * g.size();
    if (arcs <= at_best)
        return arcs;
    // In a dense graph, the start of a search already bounds every distance from the landmark. One
    // more arc brings the bound for a sampled vertex near the truth. An arc's detour is then taken
    // to be twice that bound, as if its other end were as far from the landmark.
    const buffer<Value> landmark =
        detail::distances_from(detail::spread_by_arcs(0, 1, g), g, algebra, g.size() / 32 + 1);
    double unbeaten = 0;
    double seen = 1;
    for (vertex i = 0; i < samples; ++i) {
        const vertex u = detail::spread_by_arcs(i, samples, g);
        Value half = landmark[u];
        for (const arc<Value>& a : g.out(u))
            half = detail::shorter(algebra, half, algebra.plus(a.weight, landmark[a.target]));
        for (const arc<Value>& a : g.out(u))
            unbeaten += detail::is_beaten(algebra, a.weight, half, half) ? 0 : 1;
        seen += static_cast<double>(g.out(u).size());
    }
    return (std::max)(at_best, unbeaten / seen * left_of_unbeaten * arcs);
}

/// The cost of the filter and then of `searching` what it leaves. The first landmark takes most of
/// the filter's time: a search and a pass over the arcs. A directed graph must also be reversed.
inline double cost_with_filter(const graph_facts& facts, double (*searching)(const graph_facts&))
{
    return cost::copies(facts.arcs) * (facts.is_symmetric ? 2 : 2.5) +
           searching(facts.reduced_to(facts.size, facts.arcs_after_filter));
}

/// Runs the filter if that makes `searching` cheaper, and brings the job's facts up to date.
template <class Algebra>
void filter_if_it_pays(core_job<Algebra>& job, double (*searching)(const graph_facts&))
{
    if (detail::cost_with_filter(job.facts, searching) >= searching(job.facts))
        return;
    // Each further landmark costs two more searches, which only many rows repay.
    const vertex landmarks = job.facts.sources >= 512 ? 4 : 1;
    for (vertex i = 0; i < landmarks; ++i)
        detail::drop_arcs_beaten_by<Algebra>(detail::spread_by_arcs(i, landmarks, job.graph),
                                             job.graph, job.facts.is_symmetric, job.ops);
    job.run.statistics.edges_hidden += job.run.statistics.edges_kept - job.graph.arcs.size();
    job.run.statistics.edges_kept = job.graph.arcs.size();
    job.facts = job.facts.reduced_to(job.facts.size, static_cast<double>(job.graph.arcs.size()));
}

}} // namespace boost_ext::detail

#endif
