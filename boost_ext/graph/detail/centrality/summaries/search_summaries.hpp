// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_SUMMARIES_SEARCH_SUMMARIES_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_SUMMARIES_SEARCH_SUMMARIES_HPP

#include <boost_ext/graph/detail/centrality/summaries/summary_worker.hpp>
#include <boost_ext/graph/detail/hierarchy/bounded_search.hpp>

#include <boost/scoped_ptr.hpp>

namespace boost_ext { namespace detail {

/// Finds the summaries by a search from each source. Its time follows what the source reaches.
class search_summaries : public summary_worker {
public:
    explicit search_summaries(const centrality_job& job)
        : summary_worker(job), judge_(job.ties ? new tie_judge<double>(*job.ties) : nullptr)
    {
    }

    void send(span<const departure> block)
    {
        for (const departure& from : block) {
            settled_.resize(0);
            search_.reach_all(job_.graph, {&from.start, &from.start + 1},
                              [&](const arc<double>& nearest) { settled_.append() = nearest; });
            bool is_judging = false;
            for (const arc<double>& a : settled_)
                if (job_.limit.admits(a.target, from.start, search_.labels(), judge_.get(),
                                      is_judging))
                    add(from, a.target, a.weight);
        }
    }

private:
    bounded_search search_{job_.limit.outside, job_.has_equal_lengths};
    buffer<arc<double>> settled_;
    boost::scoped_ptr<tie_judge<double>> judge_;
};

}} // namespace boost_ext::detail

#endif
