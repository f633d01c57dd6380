// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_MAKE_JOBS_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_MAKE_JOBS_HPP

#include <boost_ext/graph/detail/centrality/centrality_job.hpp>
#include <boost_ext/graph/detail/centrality/zero_cycles.hpp>
#include <boost_ext/graph/detail/hierarchy/bounded_search.hpp>
#include <boost_ext/graph/detail/hierarchy/graph_facts.hpp>
#include <boost_ext/graph/detail/weights/tied_lengths.hpp>

#include <algorithm>
#include <cfloat>
#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

/// The job for an entire request, without any departures yet.
class first_job {
    tie_graph<double> ties_;

public:
    double scale = 1; ///< A weight of 1 has become this length.
    centrality_job job;

    /// Gives the arcs of `input` their lengths. It has no negative weight, and no distance near the
    /// type's maximum.
    template <class Numbers>
    first_job(weighted_graph<Numbers>& input, const centrality_request& wanted)
        : ties_{input.graph, wanted.epsilon, 0, wanted.one},
          job({wanted.kind, wanted.wants_arcs, input.is_symmetric}, input.graph, nullptr)
    {
        const weight_survey<Numbers> survey(input);
        // Summaries meet ties only at a limit.
        const tie_weights<double> weights(input, survey, wanted.epsilon,
                                          wanted.kind != measure::summaries ||
                                              wanted.limit < DBL_MAX);
        // If there is room, each zero gets the length 1, and the other lengths grow until no number
        // of zeros makes up for a difference. The fewest zeros then come of themselves.
        const buffer<vertex> zeros = weights.is_exact() && wanted.kind != measure::summaries
                                         ? detail::find_zeros(input.graph)
                                         : buffer<vertex>();
        double room =
            1 + (std::min<double>)(input.graph.size(),
                                   static_cast<double>(std::count(zeros.begin(), zeros.end(), 1U)));
        if (room > 1 &&
            !survey.stays_below(detail::whole_limit<double>() / weights.scale() / (2 * room)))
            room = 1;
        scale = weights.scale() * room;
        for (std::size_t i = 0; i < input.graph.arcs.size(); ++i)
            input.graph.arcs[i].weight =
                weights.convert(input.graph.arcs[i].weight) * room + (room > 1 ? zeros[i] : 0);
        job.has_equal_lengths = !input.graph.arcs.empty() &&
                                detail::has_equal_lengths(input.graph, bounded_search::plain());
        ties_.heaviest = weights.convert(input.heaviest);
        job.ties = weights.is_exact() ? nullptr : &ties_;
        job.read_trips = wanted.read_trips;
        if (wanted.limit >= (job.ties ? DBL_MAX / 4 : detail::whole_limit<double>() / scale))
            return;
        const precise_length<double> path = as_path(weights, wanted);
        job.limit =
            job.ties
                ? length_limit::rounded(path, ties_)
                : length_limit::exact((detail::whole_within(path, weights.scale()) + 1) * room);
    }

private:
    precise_length<double> as_path(const tie_weights<double>& weights,
                                   const centrality_request& wanted) const
    {
        if (!ties_.may_be_decimal(wanted.limit))
            return precise_length<double>::of_rounded(wanted.limit, DBL_EPSILON);
        const double given = wanted.limit / wanted.one;
        return (wanted.is_limit_float ? weights.as_path(static_cast<float>(given))
                                      : weights.as_path(given))
            .times(wanted.one);
    }
};

/// A job in the reversed graph, for one that is done sooner from its targets. It starts without
/// departures and targets.
class backward_job {
    centrality_job& forward_;
    compact_graph<double> graph_;
    derived_ties ties_;

public:
    centrality_job job;

    explicit backward_job(centrality_job& forward)
        : forward_(forward), graph_(detail::reversed(forward.graph)), ties_(graph_, forward.ties),
          job(forward, graph_, ties_.get())
    {
        job.is_reversed = true;
    }

    /// Adds its totals to those of the forward job.
    void hand_in()
    {
        const buffer<double> by_arc = std::exchange(job.totals.by_arc, {});
        forward_.totals.add(job.totals);
        std::vector<std::size_t> ends = graph_.ends;
        for (std::size_t i = by_arc.size(); i-- > 0;)
            forward_.totals.by_arc[i] += by_arc[--ends[forward_.graph.arcs[i].target]];
    }
};

/// Calls `send` with a job for each pair of a wanted source and a wanted target. That is the
/// `forward` one, unless it is to go `backwards`.
inline void send_pairs(centrality_job& forward, const centrality_request& wanted, bool backwards,
                       function_ref<void(centrality_job&)> send)
{
    const boost::scoped_ptr<backward_job> back(backwards ? new backward_job(forward) : nullptr);
    centrality_job& job = back ? back->job : forward;
    const terminal_set& terminals = wanted.terminals;
    const buffer<double> departing(job.graph.size(), 0);
    // A source that is named twice sends twice as much, but has the same summary.
    for (vertex i = 0; i < wanted.sources.size(); ++i) {
        double& times = (back ? job.sizes : departing)[terminals.start(wanted.sources[i])];
        times = job.kind == measure::summaries ? 1 : times + 1;
    }
    for (vertex j = 0; j < wanted.targets.size(); ++j)
        ++(back ? departing : job.sizes)[wanted.targets[j]];
    job.is_all_pairs = job.is_symmetric && !job.limit.is_given();
    job.departures.reserve((back ? wanted.targets : wanted.sources).size());
    for (vertex v = 0; v < job.graph.size(); ++v) {
        job.is_target[v] = job.sizes[v] != 0;
        job.is_all_pairs = job.is_all_pairs && job.sizes[v] == 1 && departing[v] == 1;
        if (departing[v] != 0)
            job.add({v,
                     back ? terminals.start(v) : terminals.owner(v),
                     0,
                     no_vertex,
                     {},
                     departing[v]});
    }
    send(job);
    if (back)
        back->hand_in();
}

}} // namespace boost_ext::detail

#endif
