// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_BLOCKS_TOP_FLOWS_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_BLOCKS_TOP_FLOWS_HPP

#include <boost_ext/graph/detail/centrality/blocks/tight_paths.hpp>
#include <boost_ext/graph/detail/centrality/centrality_job.hpp>
#include <boost_ext/graph/detail/hierarchy/walk.hpp>
#include <boost_ext/graph/detail/simd/flow_loops.hpp>

#include <algorithm>
#include <cfloat>

namespace boost_ext { namespace detail {

/// The top of a hierarchy, as all threads read it.
struct flow_top {
    const solved_graph<builtin_algebra<double>>& solved;
    tight_graph graph;
    /// The same arcs as a `level_search` takes them, if the paths are found without distances.
    compact_graph<vertex> hops;
    buffer<double> sizes; ///< Those of the job, by slot. They go on below the top.
};

/// Holds the strips of one part of a block, and carries its flows across the top.
///
/// This is Brandes' method. First the *count* of shortest paths to each vertex goes forward. Then
/// its *share* goes backward, which is the flow that arrives over each of those paths: the flow
/// that is bound for it divided by its count, plus the shares of the heads of its tight edges. The
/// flow on a tight edge is the count of its tail times the share of its head.
class top_flows {
public:
    // Each has a strip for each frame.
    walk_part labels;
    strip_array<vertex, lanes<double>> zeros;
    strip_array<double> counts; ///< Those of the top are zero between two blocks.

    /// What is bound for each frame's vertex, or passes it on the way down. Without a walk, the
    /// distances have served by the time that it is needed, so it takes their place.
    double* flows() const { return strips_.arriving; }

    void reserve(const flow_top& top, vertex frames)
    {
        const vertex size = top.graph.arcs.size();
        if (!labels.make_room(size, frames))
            return;
        const bool is_walked = !top.graph.paths.empty();
        counts = strip_array<double>(labels.frames);
        flows_ = strip_array<double>(is_walked ? labels.frames : 0);
        zeros = strip_array<vertex, lanes<double>>(top.graph.zeros.empty() ? 0 : labels.frames);
        strips_.counts = counts[0];
        strips_.shares = labels.strips[0];
        strips_.arriving = is_walked ? flows_[0] : top.sizes.empty() ? labels.strips[0] : nullptr;
        strips_.sizes = top.sizes.empty() ? nullptr : top.sizes.data();
        strips_.paths = top.graph.paths.data();
        for (double* const cells : {strips_.counts, strips_.arriving})
            detail::fill_row(cells, cells ? std::size_t{size} * lanes<double> : 0, 0.0);
    }

    /// Gives the top its distances and counts, from those of the `entries`. Returns the lanes for
    /// which that has failed.
    lane_set go_forward(const flow_top& top, span<const walk_step> entries)
    {
        const vertex size = top.graph.arcs.size();
        const auto& ops = top.solved.ops;
        const bool by_levels = top.hops.size() != 0;
        if (!by_levels)
            labels.cross_top(entries, top.solved);
        const double shrink = top.graph.ties ? 1 - top.graph.ties->margin() : 1;
        links_.resize(0);
        for (const walk_step& entry : entries) {
            const double* const lengths = labels.strips[entry.frame];
            const lane_set tight = detail::lanes_where([&](vertex lane) {
                return lengths[lane] < ops.inf &&
                       (by_levels || lengths[lane] * shrink <= labels.strips[entry.slot][lane]);
            });
            links_.append() = {entry.frame, entry.slot, 0, tight};
            if (by_levels)
                levels_.add_source(entry.slot, tight, size);
        }
        lane_set failed = 0;
        if (by_levels)
            levels_.run(top.hops, top.graph.limit.most_arcs(top.graph.arcs.arcs[0].weight), paths_);
        else
            failed =
                beyond(top.graph) |
                tight_.find(top.graph, labels, {links_.begin(), links_.end()},
                            {top.graph.zeros.empty() ? nullptr : zeros[0], top.graph.zeros.data()},
                            ops.instructions(), paths_);
        for_each_link([&](const tight_edge& e, unsigned lane) {
            counts[e.head][lane] = counts[e.tail][lane];
        });
        if (strips_.arriving == strips_.shares)
            clear(strips_.arriving, top);
        if (loop<count_loop>(top)({paths_.tight_edges.begin(), paths_.tight_edges.end()}, strips_))
            return failed;
        // The walk would multiply these counts, though it has no use for them.
        detail::fill_row(counts[0], std::size_t{size} * lanes<double>, 0.0);
        paths_.tight_edges.resize(0);
        return ~lane_set{0};
    }

    /// Sends the `flows` of the top back to its entries, and adds them to the `totals` by slot and
    /// by arc of the top. Without trips, the `open` lanes of `departures` send to the top too.
    void go_backward(const flow_top& top, const departure* departures, lane_set open,
                     centrality_totals& totals)
    {
        const instruction_set instructions = top.solved.ops.instructions();
        const span<const vertex> reached{paths_.reached.begin(), paths_.reached.end()};
        const bool has_trips = top.sizes.empty();
        const auto for_each_in_top = [&](vertex departure::*end,
                                         const strip_array<double>& strips) {
            for (vertex lane = 0; lane < labels.lane_count; ++lane) {
                const vertex slot = top.solved.hierarchy.slot_of[departures[lane].*end];
                if (slot < top.graph.arcs.size())
                    strips[slot][lane] = 0;
            }
        };
        // The distances have served, and their strips are still in the cache.
        const strip_array<double>& shares = labels.strips;
        for (vertex lane = 0; lane < lanes<double> && !has_trips; ++lane) {
            const bool is_open = (open >> lane & 1) != 0;
            strips_.first[lane] = is_open ? departures[lane].first : 0;
            strips_.size[lane] = is_open ? departures[lane].size : 0;
        }
        detail::loop_for<first_share_loop>(instructions)(reached, strips_);
        for_each_in_top(&departure::home, shares);
        loop<share_loop>(top)({paths_.tight_edges.begin(), paths_.tight_edges.end()}, strips_,
                              totals.by_arc.empty() ? nullptr : totals.by_arc.data());
        if (!top.graph.paths.empty())
            for_each_link([&](const tight_edge& e, unsigned lane) {
                flows_[e.tail][lane] = counts[e.tail][lane] * shares[e.head][lane];
            });
        for_each_in_top(&departure::start, counts);
        if (has_trips)
            clear(counts[0], top);
        else
            detail::loop_for<passage_loop>(instructions)(reached, strips_, totals.by_vertex.data());
    }

private:
    template <template <bool> class Loop>
    static typename Loop<true>::signature* loop(const flow_top& top)
    {
        const instruction_set instructions = top.solved.ops.instructions();
        return top.graph.paths.empty() ? detail::loop_for<Loop<false>>(instructions)
                                       : detail::loop_for<Loop<true>>(instructions);
    }

    /// Clears the strips of the vertices that are reached.
    void clear(double* strips, const flow_top& top) const
    {
        detail::loop_for<clear_loop>(top.solved.ops.instructions())(
            {paths_.reached.begin(), paths_.reached.end()}, strips);
    }

    template <class Use>
    void for_each_link(Use use) const
    {
        for (const tight_edge& e : links_)
            detail::for_each_bit(e.lanes, [&](unsigned lane) { use(e, lane); });
    }

    /// The lanes in which a distance that may count has reached the horizon, or is too near the
    /// limit.
    lane_set beyond(const tight_graph& g) const
    {
        const double horizon = (std::min)(g.horizon, g.limit.inside);
        const double outside = g.limit.outside;
        double farthest[lanes<double>] = {};
        for (vertex v = 0; v < g.arcs.size() && horizon < outside; ++v) {
            const double* const strip = labels.strips[v];
            for (vertex lane = 0; lane < lanes<double>; ++lane)
                farthest[lane] =
                    (std::max)(farthest[lane], strip[lane] < outside ? strip[lane] : 0);
        }
        return detail::lanes_where([&](vertex lane) { return farthest[lane] >= horizon; });
    }

    strip_array<double> flows_;
    flow_strips strips_{};
    buffer<tight_edge> links_; ///< From the frame of each entry to that of its slot.
    tight_paths tight_;
    level_search levels_;
    block_paths paths_;
};

}} // namespace boost_ext::detail

#endif
