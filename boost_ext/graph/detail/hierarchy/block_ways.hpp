// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_HIERARCHY_BLOCK_WAYS_HPP
#define BOOST_EXT_GRAPH_DETAIL_HIERARCHY_BLOCK_WAYS_HPP

#include <boost_ext/graph/detail/hierarchy/bounded_search.hpp>
#include <boost_ext/graph/detail/hierarchy/walk_plan.hpp>
#include <boost_ext/graph/detail/support/lowest_bit.hpp>

#include <algorithm>
#include <cfloat>
#include <cstdint>
#include <functional>
#include <utility>

namespace boost_ext { namespace detail {

/// The way up from one block of sources. Its steps go by falling slot, so each comes after the
/// tails of its arcs, and those in the top come last. They are the *entries* of the top.
class way_up {
public:
    buffer<walk_step> steps;
    buffer<walk_arc> arcs;
    buffer<walk_lane_set> starting; ///< For each step, the lanes whose source it is.

    /// Its frames come after the first `frame_count`. It passes only the slots that `is_near`.
    template <class IsNear>
    void find(const walk_plan& plan, vertex frame_count, span<const vertex> source_slots,
              IsNear is_near)
    {
        const auto arcs_of = [&](vertex slot) {
            return slot < plan.top ? span<const arc<double>>{}
                                   : plan.hierarchy.up.out(slot - plan.top);
        };
        if (marks_.empty())
            marks_ = {plan.hierarchy.size(), 0};
        // The mark of a slot is first 1 more than its number of arcs in, and then its step.
        slots_.resize(0);
        const auto reach = [&](vertex slot) -> vertex& {
            if (marks_[slot] == 0)
                marks_[slots_.append() = slot] = 1;
            return marks_[slot];
        };
        for (const vertex slot : source_slots)
            reach(slot);
        for (std::size_t i = 0; i < slots_.size(); ++i)
            for (const arc<double>& a : arcs_of(slots_[i]))
                if (is_near(a.target))
                    ++reach(a.target);
        std::sort(slots_.begin(), slots_.end(), std::greater<>());

        steps.resize(slots_.size());
        std::uint32_t count = 0;
        for (vertex i = 0; i < steps.size(); ++i) {
            steps[i] = {slots_[i], frame_count + i, 0, 1, i, count, count};
            count += std::exchange(marks_[slots_[i]], i) - 1;
        }
        std::fill_n(starting.at_least(steps.size()), steps.size(), 0);
        for (vertex lane = 0; lane < source_slots.size(); ++lane)
            starting[marks_[source_slots.first[lane]]] |= walk_lane_set{1} << lane;
        arcs.at_least(count);
        for (const walk_step& step : steps) {
            for (const arc<double>& a : arcs_of(step.slot))
                if (is_near(a.target))
                    arcs[steps[marks_[a.target]].last_arc++] = {
                        step.frame, static_cast<std::uint32_t>(plan.hierarchy.up.place_of(a)),
                        a.weight};
            marks_[step.slot] = 0;
        }
    }

    span<const walk_step> entries(const walk_plan& plan) const
    {
        const auto is_below = [&](const walk_step& step) { return step.slot >= plan.top; };
        return {std::partition_point(steps.begin(), steps.end(), is_below), steps.end()};
    }

private:
    buffer<vertex> slots_;
    buffer<vertex> marks_;
};

/// The slots that are nearer to some source of a block than the plan's `bound`. No wanted path
/// passes any other, so the walk takes a time that does not grow with the graph.
class near_slots {
public:
    buffer<vertex> found; ///< They rise.

    explicit near_slots(const walk_plan& plan) : search_(plan.bound, plan.has_equal_lengths) {}

    bool contains(vertex slot) const { return (words_[slot / 64] >> slot % 64 & 1) != 0; }

    void find(const walk_plan& plan, span<const vertex> sources)
    {
        if (words_.empty())
            words_ = {plan.hierarchy.size() / 64 + 1, 0};
        for (const vertex word : used_)
            words_[word] = 0;
        used_.resize(0);
        search_.reach_all(plan.graph, sources, [&](const arc<double>& nearest) {
            const vertex slot = plan.hierarchy.slot_of[nearest.target];
            if (words_[slot / 64] == 0)
                used_.append() = slot / 64;
            words_[slot / 64] |= std::uint64_t{1} << slot % 64;
        });
        std::sort(used_.begin(), used_.end());
        found.resize(0);
        for (const vertex word : used_)
            detail::for_each_bit(words_[word],
                                 [&](unsigned bit) { found.append() = word * 64 + bit; });
    }

private:
    bounded_search search_;
    buffer<std::uint64_t> words_; ///< A bit for each slot.
    buffer<vertex> used_; ///< The words that have any. They are far fewer to sort than the slots.
};

/// The ways up and down for one block after another.
class block_ways {
public:
    const walk_plan& plan;
    way_up up;
    const way_down& down;

    block_ways(const walk_plan& shared_plan, const way_down& shared_way)
        : plan(shared_plan), down(plan.is_local() ? own_ : shared_way), near_(plan)
    {
    }

    /// The `sources` are vertices, one for each lane.
    void find(span<const vertex> sources)
    {
        vertex starts[walk_lanes];
        std::transform(sources.first, sources.last, starts,
                       [&](vertex v) { return plan.hierarchy.slot_of[v]; });
        const bool is_local = plan.is_local();
        if (is_local) {
            near_.find(plan, sources);
            own_.lay_out(plan, {near_.found.begin(), near_.found.end()});
        }
        up.find(plan, down.frame_count, {starts, starts + sources.size()},
                [&](vertex slot) { return !is_local || near_.contains(slot); });
    }

    vertex frame_count() const { return down.frame_count + static_cast<vertex>(up.steps.size()); }

private:
    near_slots near_;
    way_down own_;
};

}} // namespace boost_ext::detail

#endif
