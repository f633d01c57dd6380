// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_SEARCH_FLOWS_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_SEARCH_FLOWS_HPP

#include <boost_ext/graph/detail/centrality/centrality_job.hpp>
#include <boost_ext/graph/detail/centrality/huge_count.hpp>
#include <boost_ext/graph/detail/hierarchy/bounded_search.hpp>
#include <boost_ext/graph/detail/search/strong_components.hpp>
#include <boost_ext/graph/detail/weights/tie_judge.hpp>

#include <boost/scoped_ptr.hpp>

#include <algorithm>
#include <cfloat>
#include <vector>

namespace boost_ext { namespace detail {

/// Finds the flows from one source at a time, by Brandes' method on Dijkstra's algorithm. Its time
/// follows what the source reaches before its last target. Unlike the methods for blocks, it copes
/// with any count of paths, any doubt about a tie and any cycle.
class search_flows : public worker_base {
public:
    centrality_totals totals;

    /// `slot_of` may be null if no departure has a `first` slot.
    search_flows(const centrality_job& job, const vertex* slot_of)
        : totals(job.zeros()), job_(job), slot_of_(slot_of),
          stretch_(job.ties ? 1 + job.ties->margin() : 1),
          search_(job.limit.outside, job.has_equal_lengths), numbers_(job.graph.size(), 0),
          judge_(job.ties ? new tie_judge<double>(*job.ties) : nullptr)
    {
        // Room that is never used costs nothing, but growing would touch new memory.
        settled_.reserve(job.graph.size());
        edges_.reserve(job.graph.arcs.size() / 2);
    }

    void send(span<const departure> block)
    {
        for (const departure& from : block)
            send_one(from);
    }

private:
    void send_one(const departure& from)
    {
        search(from);
        const auto size = static_cast<vertex>(settled_.size());
        // In a tree, all the flow into a vertex takes its one edge, and nothing needs a count.
        const bool is_tree = edges_.size() + 1 == size;
        if (!is_tree) {
            if (judge_)
                drop_longer(from.start);
            if (std::any_of(edges_.begin(), edges_.end(),
                            [](const edge& e) { return e.head < e.tail; }))
                put_in_order();
            std::fill_n(counts_.at_least(size), size, huge_count(0));
            counts_[0] = huge_count(1);
            for (const edge& e : edges_)
                counts_[e.head] += counts_[e.tail];
        }

        double* const flows = flows_.at_least(size);
        bool is_judging = false;
        for (vertex i = 0; i < size; ++i) {
            const vertex v = settled_[i];
            const bool counts =
                !job_.has_trips() && v != from.home &&
                (from.first == 0 || slot_of_[v] >= from.first) &&
                job_.limit.admits(v, from.start, search_.labels(), judge_.get(), is_judging);
            flows[i] = counts ? from.size * job_.sizes[v] : 0;
        }
        for (const arc<double>& trip : from.trips)
            (is_settled(trip.target) ? flows[numbers_[trip.target]] : totals.stranded) +=
                trip.weight;
        for (std::size_t i = edges_.size(); i-- > 0;) {
            const edge& e = edges_[i];
            if (flows[e.head] == 0)
                continue;
            const double flow =
                flows[e.head] * (is_tree ? 1 : counts_[e.tail].part_of(counts_[e.head]));
            flows[e.tail] += flow;
            if (job_.wants_arcs)
                totals.by_arc[e.arc] += flow;
            if (!job_.has_trips() && e.tail != 0)
                totals.by_vertex[settled_[e.tail]] += flow;
        }
    }

    /// A tight edge. Its ends are numbered in the order in which they were settled.
    struct edge {
        vertex tail;
        vertex head;
        std::uint32_t arc;
        double length; ///< That of the path over it.
    };

    bool is_settled(vertex v) const
    {
        return numbers_[v] < settled_.size() && settled_[numbers_[v]] == v;
    }

    /// Lists the tight edges by their tails.
    void search(const departure& from)
    {
        settled_.resize(0);
        edges_.resize(0);
        span<arc<double>> waiting = from.trips;
        double farthest = DBL_MAX;
        const auto settles = [&](const arc<double>& nearest) {
            if (nearest.weight > farthest)
                return false;
            numbers_[nearest.target] = static_cast<vertex>(settled_.size());
            settled_.append() = nearest.target;
            for (; waiting.size() != 0 && is_settled(waiting.first->target); ++waiting.first)
                farthest = waiting.size() == 1 ? nearest.weight * stretch_ : farthest;
            return true;
        };
        const double shrink = 1 / stretch_;
        const auto lowers = [&](const arc<double>& /*nearest*/, const arc<double>& a,
                                double length) {
            const double label = search_.labels()[a.target];
            if (length * shrink > label)
                return false;
            edges_.append() = {static_cast<vertex>(settled_.size() - 1), a.target,
                               static_cast<std::uint32_t>(job_.graph.place_of(a)), length};
            return length < label;
        };
        search_.run(job_.graph, from.start, settles, lowers);
        keep_edges([&](edge& e) {
            const vertex head = std::exchange(e.head, numbers_[e.head]);
            const double label = search_.labels()[head];
            return (e.length * shrink <= label) & (label <= farthest);
        });
    }

    template <class Keeps>
    void keep_edges(Keeps keeps)
    {
        std::size_t kept = 0;
        for (edge e : edges_) {
            const bool stays = keeps(e);
            edges_[kept] = e;
            kept += stays ? 1U : 0U;
        }
        edges_.resize(kept);
    }

    /// Drops the edges that are near to a tie, but no tie.
    void drop_longer(vertex source)
    {
        auto rivals = detail::filled<vertex>(settled_.size());
        rivals[0] = 1;
        for (const edge& e : edges_)
            ++rivals[e.head];
        if (std::all_of(edges_.begin(), edges_.end(), [&](const edge& e) {
                return rivals[e.head] == 1 ||
                       judge_->surely_ties(e.length, search_.labels()[settled_[e.head]]);
            }))
            return;
        judge_->search.start(source, search_.labels());
        keep_edges([&](const edge& e) {
            return rivals[e.head] == 1 ||
                   judge_->ties(settled_[e.tail], settled_[e.head], job_.graph.arcs[e.arc].weight);
        });
    }

    /// An edge without length may lead to a vertex that was settled before its tail, and such edges
    /// may form cycles. This keeps the paths with the fewest edges on those, and sorts the edges
    /// anew.
    void put_in_order()
    {
        const auto size = static_cast<vertex>(settled_.size());
        const auto with_weights = [&](auto weight_of) {
            return detail::gather_arcs<decltype(weight_of(edge()))>(size, [&](auto add) {
                for (const edge& e : edges_)
                    add(e.tail, e.head, weight_of(e));
            });
        };
        const auto place_of = [](const edge& e) { return e.arc; };
        const buffer<vertex> leader = detail::strong_components(with_weights(place_of));
        const auto zeros_of = [&](const edge& e) {
            return leader[e.tail] == leader[e.head] ? 1.0 : 0.0;
        };
        const buffer<double> zeros =
            detail::distances_from(0, with_weights(zeros_of), bounded_search::plain());
        keep_edges([&](const edge& e) { return zeros[e.tail] + zeros_of(e) == zeros[e.head]; });
        const compact_graph<std::uint32_t> kept = with_weights(place_of);
        edges_.resize(0);
        for (const vertex tail : detail::depth_first_order(kept, on_cycle::go_on))
            for (const arc<std::uint32_t>& a : kept.out(tail))
                edges_.append() = {tail, a.target, a.weight, 0};
    }

    const centrality_job& job_;
    const vertex* slot_of_;
    double stretch_; ///< A path that is longer than the shortest by this factor does not tie.
    bounded_search search_;
    buffer<vertex> settled_;
    buffer<vertex> numbers_; ///< For each vertex that is settled, its place there.
    buffer<edge> edges_;
    buffer<huge_count> counts_;
    buffer<double> flows_; ///< All that arrives at each settled vertex.
    boost::scoped_ptr<tie_judge<double>> judge_;
};

}} // namespace boost_ext::detail

#endif
