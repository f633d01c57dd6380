// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_BLOCKS_BLOCK_FLOWS_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_BLOCKS_BLOCK_FLOWS_HPP

#include <boost_ext/graph/detail/centrality/blocks/top_flows.hpp>
#include <boost_ext/graph/detail/centrality/blocks/walk_flows.hpp>

#include <algorithm>
#include <vector>

namespace boost_ext { namespace detail {

/// What all blocks of a job share.
struct flow_plan {
    const centrality_job& job;
    const flow_top& top;
    const walk_plan& walk;
    const way_down& down;
    const path_counts* counted; ///< Null if the top is the entire graph, and nothing is walked.
    /// For each target, its slot in the top, or else the size of the top plus the `target` of its
    /// step.
    const std::vector<vertex>& ends;
};

/// Sends block after block on one thread: up the hierarchy, across the top and down, and back
/// again.
class block_flows : public worker_base {
public:
    centrality_totals in_top; ///< By slot, and by arc of the top.
    walk_flows below;

    compact_graph<double> unsent; ///< The trips of each departure whose lane was lost.

    explicit block_flows(const flow_plan& plan)
        : in_top{{plan.job.wants_arcs || plan.counted ? plan.top.graph.arcs.arcs.size() : 0, 0},
                 {plan.job.has_trips() ? 0 : plan.walk.top, 0},
                 {}},
          below(plan.job, plan.counted, plan.top.sizes), plan_(plan),
          slot_of_(plan.walk.hierarchy.slot_of),
          walk_(detail::loop_for<walk_loop<walk_flows>>(plan.top.solved.ops.instructions())),
          ways_(plan.walk, plan.down)
    {
    }

    /// Takes up to `walk_lanes` departures if anything is walked, and otherwise those of one part.
    void send(span<const departure> block)
    {
        take(block);
        go_up();
        const span<const walk_step> entries = ways_.up.entries(plan_.walk);
        const vertex crossing = plan_.walk.top != 0 ? part_count_ : 0;
        for (vertex part = 0; part < crossing; ++part)
            below.lose(detail::from_part(parts_[part].go_forward(plan_.top, entries), part), 0);
        const walk_lane_set crossed = below.open;
        detail::for_each_bit(crossed, [&](unsigned lane) { place_trips(lane); });
        if (plan_.counted)
            go_down();
        for (vertex part = 0; part < crossing; ++part)
            parts_[part].go_backward(plan_.top, block.first + std::size_t{part} * lanes<double>,
                                     detail::part_of(crossed, part), in_top);
        if (plan_.counted) {
            for (const walk_step& step : ways_.up.steps)
                below.take_link(step);
            walk_(below, {}, nullptr, 0);
        }
        for (vertex lane = 0; lane < lane_count_; ++lane)
            if ((below.open >> lane & 1) == 0)
                leave_rest(block.first[lane], below.lost_at[lane]);
    }

private:
    void take(span<const departure> block)
    {
        departures_ = block.first;
        lane_count_ = static_cast<vertex>(block.size());
        part_count_ = static_cast<vertex>(detail::divide_up(lane_count_, lanes<double>));
        vertex sources[walk_lanes] = {};
        for (vertex lane = 0; lane < lane_count_; ++lane) {
            sources[lane] = departures_[lane].start;
            top_flows& own = parts_[lane / lanes<double>];
            own.labels.sources[lane % lanes<double>] = departures_[lane].start;
            own.labels.lane_count = lane % lanes<double> + 1;
        }
        ways_.find({sources, sources + lane_count_});
        for (vertex part = 0; part < (plan_.counted ? walk_parts : 1); ++part) {
            top_flows& own = parts_[part];
            own.reserve(plan_.top, ways_.frame_count());
            below.distances.parts[part] = own.labels.strips[0];
            below.counts.parts[part] = own.counts[0];
            below.flows.parts[part] = own.flows();
            below.zeros[part] = plan_.top.graph.zeros.empty() ? nullptr : own.zeros[0];
            if (part >= part_count_)
                own.labels.leave_unused();
        }
        below.open = ~walk_lane_set{0} >> (walk_lanes - lane_count_);
        if (plan_.counted)
            below.begin(ways_, block);
    }

    void go_up()
    {
        below.horizon = DBL_MAX;
        for (const walk_step& step : ways_.up.steps) {
            below.starting = ways_.up.starting[step.target];
            if (plan_.counted)
                walk_(below, {&step, &step + 1}, ways_.up.arcs.data(), no_vertex);
            else
                std::fill_n(parts_[0].labels.strips[step.frame], lanes<double>, DBL_MAX);
            detail::for_each_bit(below.starting, [&](unsigned lane) {
                below.distances.cell(step.frame, lane) = 0;
                below.counts.cell(step.frame, lane) = 1;
                if (below.zeros[0])
                    parts_[lane / lanes<double>].zeros[step.frame][lane % lanes<double>] = 0;
            });
        }
    }

    void place_trips(unsigned lane)
    {
        const vertex top = plan_.walk.top;
        const vertex* const ends = plan_.ends.data();
        const double* const counts = below.counts.parts[lane / lanes<double>];
        double* const flows = below.flows.parts[lane / lanes<double>];
        double* const demands = below.demands.parts[lane / lanes<double>];
        double stranded = 0;
        for (const arc<double> trip : departures_[lane].trips) {
            const std::size_t end = ends[trip.target];
            const std::size_t cell =
                (end < top ? end : end - top) * lanes<double> + lane % lanes<double>;
            if (end >= top) {
                demands[cell] += trip.weight;
            } else {
                // A count is 0 or at least 1. A branch on it would often be mispredicted.
                const double sent = trip.weight * (std::min)(counts[cell], 1.0);
                flows[cell] += sent;
                stranded += trip.weight - sent;
            }
        }
        in_top.stranded += stranded;
    }

    void go_down()
    {
        below.horizon = (std::min)(plan_.top.graph.horizon, plan_.job.limit.inside);
        // These are the slots at which a lane begins or ceases to send.
        changes_.resize(0);
        for (vertex lane = 0; lane < lane_count_; ++lane) {
            const departure& d = departures_[lane];
            const walk_lane_set own = walk_lane_set{1} << lane;
            changes_.append() = {d.first, own};
            for (vertex after = 0; after < 2 && d.home != d.start; ++after)
                changes_.append() = {slot_of_[d.home] + after, own};
        }
        changes_.append() = {no_vertex, 0};
        std::sort(changes_.begin(), changes_.end(),
                  [](const auto& a, const auto& b) { return a.target < b.target; });
        const arc<walk_lane_set>* next = changes_.begin();
        below.sending = 0;
        const auto prepare = [&](vertex slot) {
            for (; next->target <= slot; ++next)
                below.sending ^= next->weight;
            return next->target;
        };
        const auto run = [&](span<const walk_step> steps, const walk_arc* arcs,
                             walk_lane_set starting) {
            below.starting = starting;
            walk_(below, steps, arcs, no_vertex);
        };
        detail::walk_down(ways_, below.open != 0 ? next->target : no_vertex, plan_.counted->link,
                          prepare, run);
        walk_(below, {}, nullptr, 1);
        for (vertex frame = 0; frame < plan_.walk.top; ++frame)
            below.complete_flows(frame);
    }

    void leave_rest(departure rest, vertex first)
    {
        rest.first = (std::max)(rest.first, first);
        for (const arc<double>& trip : rest.trips)
            if (slot_of_[trip.target] >= first)
                unsent.add_arc(trip.target, trip.weight);
        unsent.close_vertex();
        left.append() = rest;
        left_trips = unsent.arcs.size();
    }

    const flow_plan& plan_;
    const std::vector<vertex>& slot_of_;
    walk_loop<walk_flows>::signature* walk_;
    top_flows parts_[walk_parts];
    block_ways ways_;
    buffer<arc<walk_lane_set>> changes_;
    // The block in hand.
    const departure* departures_ = nullptr;
    vertex lane_count_ = 0;
    vertex part_count_ = 0;
};

}} // namespace boost_ext::detail

#endif
