// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_SUMMARIES_SUMMARY_WORKER_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_SUMMARIES_SUMMARY_WORKER_HPP

#include <boost_ext/graph/detail/centrality/centrality_job.hpp>

namespace boost_ext { namespace detail {

/// The summary of one distance, to `count` targets.
inline distance_summary summary_of(double distance, double count)
{
    return {static_cast<std::size_t>(count), distance * count, distance > 0 ? count / distance : 0,
            count > 0 ? distance : 0};
}

/// What the methods for summaries share. Each thread has its own.
///
/// Each departure has its own summary in the job, which threads can write side by side. But in a
/// reversed job each adds to the summaries of the vertices that it reaches, so those are the
/// thread's `totals` until the end.
class summary_worker : public worker_base {
public:
    centrality_totals totals;

protected:
    explicit summary_worker(const centrality_job& job)
        : totals(job.is_reversed ? job.zeros() : centrality_totals()), job_(job)
    {
    }

    distance_summary& own_summary(const departure& from) const
    {
        return job_.totals.summaries[from.start];
    }

    /// Counts the distance of one pair.
    void add(const departure& from, vertex to, double distance)
    {
        if (job_.is_target[to] && to != from.home)
            (job_.is_reversed ? totals.summaries[to] : own_summary(from)) +=
                detail::summary_of(distance, job_.is_reversed ? from.size : job_.sizes[to]);
    }

    const centrality_job& job_;
};

}} // namespace boost_ext::detail

#endif
