// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_PARTIAL_JOB_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_PARTIAL_JOB_HPP

#include <boost_ext/graph/detail/centrality/centrality_job.hpp>

#include <cstdint>
#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

/// The share of a job that lies among some of its vertices, as a job in a graph of its own.
class partial_job {
    // The job refers to these, so they come first.
    centrality_job& entire_;
    const std::vector<vertex>& members_;
    const std::vector<vertex>& numbers_;
    buffer<std::uint32_t> places_; ///< For each arc, that in the entire graph.
    compact_graph<double> graph_;
    derived_ties ties_;

public:
    centrality_job job;

    /// `numbers` has the position of each of the `members`, and any value for the other vertices.
    /// Both must outlive this.
    partial_job(centrality_job& entire, const std::vector<vertex>& members,
                const std::vector<vertex>& numbers)
        : entire_(entire), members_(members), numbers_(numbers), graph_(take_arcs()),
          ties_(graph_, entire.ties), job(entire, graph_, ties_.get())
    {
        job.read_trips = *this;
        for (vertex v = 0; v < members.size(); ++v) {
            job.is_target[v] = entire.is_target[members[v]];
            if (!job.has_trips())
                job.sizes[v] = entire.sizes[members[v]];
        }
    }

    /// Takes over a departure that starts at a member.
    void take(const departure& d)
    {
        job.add({numbers_[d.start],
                 numbers_[is_member(d.home) ? d.home : d.start],
                 0,
                 d.row,
                 {d.trips.first, renumber(d.trips)},
                 d.size});
    }

    /// Adds its totals to those of the entire job.
    void hand_in() const
    {
        for (vertex v = 0; v < job.totals.by_vertex.size(); ++v)
            entire_.totals.by_vertex[members_[v]] += job.totals.by_vertex[v];
        for (vertex v = 0; v < job.totals.summaries.size(); ++v)
            entire_.totals.summaries[members_[v]] += job.totals.summaries[v];
        for (std::size_t i = 0; i < job.totals.by_arc.size(); ++i)
            entire_.totals.by_arc[places_[i]] += job.totals.by_arc[i];
        entire_.totals.stranded += job.totals.stranded;
    }

    /// This is the job's `read_trips`.
    void operator()(vertex row, buffer<arc<double>>& trips) const
    {
        const std::size_t before = trips.size();
        entire_.read_trips(row, trips);
        trips.resize(static_cast<std::size_t>(renumber({trips.data() + before, trips.end()}) -
                                              trips.data()));
    }

private:
    bool is_member(vertex v) const
    {
        return numbers_[v] < members_.size() && members_[numbers_[v]] == v;
    }

    /// Strands the trips to other vertices, and returns the end of those that are left.
    arc<double>* renumber(span<arc<double>> trips) const
    {
        arc<double>* last = trips.first;
        double stranded = 0;
        for (const arc<double> trip : trips) {
            const bool stays = is_member(trip.target);
            last->target = numbers_[trip.target];
            last->weight = trip.weight;
            last += stays ? 1 : 0;
            stranded += trip.weight * (stays ? 0 : 1);
        }
        entire_.totals.stranded += stranded;
        return last;
    }

    compact_graph<double> take_arcs()
    {
        compact_graph<double> own;
        std::size_t most = 0;
        for (const vertex u : members_)
            most += entire_.graph.out(u).size();
        own.reserve(static_cast<vertex>(members_.size()), most);
        places_.reserve(most);
        for (const vertex u : members_) {
            for (const arc<double>& a : entire_.graph.out(u)) {
                if (is_member(a.target)) {
                    own.add_arc(numbers_[a.target], a.weight);
                    places_.append() = static_cast<std::uint32_t>(entire_.graph.place_of(a));
                }
            }
            own.close_vertex();
        }
        return own;
    }
};

}} // namespace boost_ext::detail

#endif
