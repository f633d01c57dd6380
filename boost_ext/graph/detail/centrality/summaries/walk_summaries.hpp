// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_SUMMARIES_WALK_SUMMARIES_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_SUMMARIES_WALK_SUMMARIES_HPP

#include <boost_ext/graph/detail/centrality/summaries/summary_worker.hpp>
#include <boost_ext/graph/detail/hierarchy/walk.hpp>
#include <boost_ext/graph/detail/simd/summary_loops.hpp>

#include <algorithm>
#include <cfloat>

namespace boost_ext { namespace detail {

/// Frames that hold the distances to targets. Each is listed as often as its target counts.
struct target_frames {
    buffer<vertex> frames;
    buffer<vertex> target_slots; ///< That of the target in each.

    BOOST_FORCEINLINE void add(vertex frame, vertex slot, double size)
    {
        for (auto times = static_cast<vertex>(size); times != 0; --times) {
            frames.append() = frame;
            target_slots.append() = slot;
        }
    }
};

/// Finds the summaries for a block of sources by the walk, whose visitor it is. Where nothing is
/// contracted, the top is the entire graph, and a block has just one part.
///
/// The walk soon overwrites a frame, so the distances of each target are copied to a *queue* of
/// further frames. Those are then reduced together, just as the frames of the top are.
class walk_summaries : public summary_worker {
public:
    static constexpr bool wants_favourite = false;

    frame_strips distances{};

    walk_summaries(const centrality_job& job, const solved_graph<builtin_algebra<double>>& solved,
                   const walk_plan& plan, const way_down& down, const target_frames& in_top)
        : summary_worker(job), solved_(solved), in_top_(in_top), ways_(plan, down),
          walk_(detail::loop_for<walk_loop<walk_summaries>>(solved.ops.instructions())),
          reduce_(detail::loop_for<summary_loop>(solved.ops.instructions()))
    {
    }

    static vertex width(const walk_plan& plan)
    {
        return plan.top < plan.hierarchy.size() ? walk_lanes : lanes<double>;
    }

    void send(span<const departure> block)
    {
        take(block);
        go_up();
        const vertex top = ways_.plan.top;
        for (vertex part = 0; part < part_count_ && top != 0; ++part)
            parts_[part].cross_top(ways_.up.entries(ways_.plan), solved_);
        next_home_ = homes_;
        detail::walk_down(
            ways_, 0, 0, [](vertex /*slot*/) { return no_vertex; },
            [&](span<const walk_step> steps, const walk_arc* arcs, walk_lane_set /*starting*/) {
                walk_(*this, steps, arcs, no_vertex);
            });
        empty_queue();
        for (next_home_ = homes_; next_home_->target < top; ++next_home_)
            distances.cell(next_home_->target, next_home_->weight) = DBL_MAX;
        reduce(in_top_);
        if (!job_.is_reversed)
            hand_in();
    }

    BOOST_FORCEINLINE vertex frame_for(const walk_step& step) const
    {
        return step.depth != 0 && step.target != 0 ? next_frame_ : step.frame;
    }

    BOOST_FORCEINLINE void enter(const walk_step& step, vertex frame)
    {
        if (frame != next_frame_)
            return;
        for (; next_home_->target <= step.slot; ++next_home_)
            if (next_home_->target == step.slot)
                distances.cell(frame, next_home_->weight) = DBL_MAX;
        queue_.add(frame, step.slot, job_.sizes[solved_.hierarchy.vertex_in[step.slot]]);
        if (++next_frame_ == ways_.frame_count() + queue_size)
            empty_queue();
    }

    template <std::size_t Bytes>
    static void leave_to(vertex /*depth*/)
    {
    }

private:
    static constexpr vertex queue_size = 16;

    void take(span<const departure> block)
    {
        block_ = block;
        const auto size = static_cast<vertex>(block.size());
        part_count_ = static_cast<vertex>(detail::divide_up(size, lanes<double>));
        vertex sources[walk_lanes] = {};
        for (vertex lane = 0; lane < size; ++lane) {
            sources[lane] = block.first[lane].start;
            parts_[lane / lanes<double>].lane_count = lane % lanes<double> + 1;
            homes_[lane] = {solved_.hierarchy.slot_of[block.first[lane].home], lane};
        }
        std::sort(homes_, homes_ + size,
                  [](const auto& a, const auto& b) { return a.target < b.target; });
        homes_[size].target = no_vertex;
        ways_.find({sources, sources + size});
        next_frame_ = ways_.frame_count();
        for (vertex part = 0; part < width(ways_.plan) / lanes<double>; ++part) {
            parts_[part].make_room(ways_.plan.top, ways_.frame_count() + queue_size);
            if (part >= part_count_)
                parts_[part].leave_unused();
            distances.parts[part] = parts_[part].strips[0];
            sums_[part] = {};
        }
    }

    void go_up()
    {
        for (const walk_step& step : ways_.up.steps) {
            if (width(ways_.plan) == walk_lanes)
                walk_(*this, {&step, &step + 1}, ways_.up.arcs.data(), no_vertex);
            else
                std::fill_n(parts_[0].strips[step.frame], lanes<double>, DBL_MAX);
            detail::for_each_bit(ways_.up.starting[step.target],
                                 [&](unsigned lane) { distances.cell(step.frame, lane) = 0; });
        }
    }

    BOOST_NOINLINE void empty_queue()
    {
        reduce(queue_);
        queue_.frames.resize(0);
        queue_.target_slots.resize(0);
        next_frame_ = ways_.frame_count();
    }

    void reduce(const target_frames& targets)
    {
        const buffer<vertex>& frames = targets.frames;
        for (vertex part = 0; part < part_count_ && !job_.is_reversed; ++part)
            reduce_(distances.parts[part], {frames.begin(), frames.end()}, job_.limit.outside,
                    sums_[part]);
        for (std::size_t i = 0; i < frames.size() && job_.is_reversed; ++i)
            for (vertex lane = 0; lane < block_.size(); ++lane)
                if (distances.cell(frames[i], lane) < job_.limit.inside)
                    add(block_.first[lane], solved_.hierarchy.vertex_in[targets.target_slots[i]],
                        distances.cell(frames[i], lane));
    }

    void hand_in()
    {
        for (vertex lane = 0; lane < block_.size(); ++lane) {
            const lane_sums& own = sums_[lane / lanes<double>];
            const vertex i = lane % lanes<double>;
            // The loop adds a tiny inverse for each cell that has none. It shows only if all are
            // such.
            if (own.maximum[i] < (std::min)(job_.limit.inside, +summary_loop::greatest))
                own_summary(block_.first[lane]) = {
                    static_cast<std::size_t>(own.reached[i]), own.sum[i],
                    own.sum[i] > 0 ? own.inverse_sum[i] : 0, own.maximum[i]};
            else
                left.append() = block_.first[lane];
        }
    }

    const solved_graph<builtin_algebra<double>>& solved_;
    const target_frames& in_top_;
    block_ways ways_;
    walk_loop<walk_summaries>::signature* walk_;
    summary_loop::signature* reduce_;
    walk_part parts_[walk_parts];
    // The block in hand.
    span<const departure> block_{};
    vertex part_count_ = 0;
    lane_sums sums_[walk_parts] = {};
    /// The slot that each lane must leave out, and that lane. They rise, and end with `no_vertex`.
    arc<vertex> homes_[walk_lanes + 1] = {};
    const arc<vertex>* next_home_ = nullptr;
    target_frames queue_;
    vertex next_frame_ = 0; ///< Where the next target in the queue goes.
};

}} // namespace boost_ext::detail

#endif
