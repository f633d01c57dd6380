// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_HIERARCHY_WALK_PLAN_HPP
#define BOOST_EXT_GRAPH_DETAIL_HIERARCHY_WALK_PLAN_HPP

#include <boost_ext/graph/detail/hierarchy/vertex_hierarchy.hpp>
#include <boost_ext/graph/detail/simd/flow_packs.hpp>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <vector>

namespace boost_ext { namespace detail {

// The *walk* finds the distances from a block of sources without a strip for each vertex. It climbs
// from the sources to the core, and then comes down the elimination tree, depth first. The arcs
// into a vertex come only from its ancestors and from the core, so only their strips are held, and
// those stay in the cache. A place for such strips is a *frame*:
//
//     frame   0 .. top - 1  |  one for each depth  |  one for each vertex on the way up
//             the top       |  of the tree         |
//
// The *top* is the first slots, which are not walked. Usually they are just the core.

/// The walk's block is as wide as this many others, each of which is a *part* with its own strips.
constexpr vertex walk_parts = 4;
constexpr vertex walk_lanes = walk_parts * lanes<double>;

/// A bit for each of those lanes.
using walk_lane_set = std::uint64_t;

/// Those of some lanes that lie in one part.
inline lane_set part_of(walk_lane_set chosen, vertex part)
{
    return static_cast<lane_set>(chosen >> part * lanes<double>) &
           ((lane_set{1} << lanes<double>)-1);
}

/// The way back.
inline walk_lane_set from_part(lane_set chosen, vertex part)
{
    return walk_lane_set{detail::part_of(chosen, 0)} << part * lanes<double>;
}

/// An arc into a vertex of the walk.
struct walk_arc {
    vertex tail;          ///< Its frame.
    std::uint32_t number; ///< The arcs up are numbered first, and then the arcs down.
    double length;
};

/// A vertex as the walk enters it.
struct walk_step {
    vertex slot;
    vertex frame;
    vertex depth;       ///< It is 1 for a root, and 0 on the way up.
    vertex descendants; ///< How many of the next steps lie below it.
    vertex target; ///< Its number among the targets, from 1, or else 0. On the way up, its place.
    std::uint32_t first_arc;
    std::uint32_t last_arc;
};

/// The way down, which all blocks share. It leaves out what lies above no target.
struct walk_plan {
    const vertex_hierarchy<double>& hierarchy;
    vertex top;
    vertex frame_count; ///< Without those of the way up.
    vertex target_count = 0;
    buffer<walk_step> steps; ///< By rising slot.
    buffer<walk_arc> arcs;

    /// `top_size` is that of the core, or of the entire hierarchy. `is_target` goes by vertex.
    walk_plan(const vertex_hierarchy<double>& all, vertex top_size,
              const std::vector<char>& is_target)
        : hierarchy(all), top(top_size), frame_count(top_size)
    {
        // For each slot, how many from there on are needed. At first, just whether it is.
        auto needed = detail::filled<vertex>(all.size() - top + std::size_t{1});
        for (vertex i = all.size() - top; i-- > 0;) {
            const bool is_needed = needed[i] != 0 || is_target[all.vertex_in[top + i]];
            needed[i] = needed[i + 1] + (is_needed ? 1U : 0U);
            for (const arc<double>& a : all.down.out(i))
                if (is_needed && a.target >= top)
                    needed[a.target - top] = 1;
        }
        steps.reserve(needed[0]);
        arcs.reserve(needed[0] != 0 ? all.down.arcs.size() : 0);
        const buffer<vertex> frame_of(all.size() - top);
        buffer<vertex> ends; // Where the subtree of each ancestor ends.
        for (vertex i = 0; i < frame_of.size(); ++i) {
            while (!ends.empty() && ends.back() == i)
                ends.resize(ends.size() - 1);
            ends.append() = i + all.subtree_size[i];
            const auto depth = static_cast<vertex>(ends.size());
            frame_of[i] = top + depth - 1;
            if (needed[i] == needed[i + 1])
                continue;
            frame_count = (std::max)(frame_count, top + depth);
            const auto first = static_cast<std::uint32_t>(arcs.size());
            for (const arc<double>& a : all.down.out(i))
                arcs.append() = {
                    a.target < top ? a.target : frame_of[a.target - top],
                    static_cast<std::uint32_t>(all.up.arcs.size() + all.down.place_of(a)),
                    a.weight};
            steps.append() = {top + i,
                              frame_of[i],
                              depth,
                              needed[i + 1] - needed[ends.back()],
                              is_target[all.vertex_in[top + i]] ? ++target_count : 0,
                              first,
                              static_cast<std::uint32_t>(arcs.size())};
        }
    }
};

/// The way up from one block of sources. Its steps go by falling slot, so each comes after the
/// tails of its arcs, and those in the top come last. They are the *entries* of the top.
class way_up {
public:
    buffer<walk_step> steps;
    buffer<walk_arc> arcs;
    buffer<walk_lane_set> starting; ///< For each step, the lanes whose source it is.

    void find(const walk_plan& plan, span<const vertex> source_slots)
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
                ++reach(a.target);
        std::sort(slots_.begin(), slots_.end(), std::greater<>());

        steps.resize(slots_.size());
        std::uint32_t count = 0;
        for (vertex i = 0; i < steps.size(); ++i) {
            steps[i] = {slots_[i], plan.frame_count + i, 0, 1, i, count, count};
            count += std::exchange(marks_[slots_[i]], i) - 1;
        }
        std::fill_n(starting.at_least(steps.size()), steps.size(), 0);
        for (vertex lane = 0; lane < source_slots.size(); ++lane)
            starting[marks_[source_slots.first[lane]]] |= walk_lane_set{1} << lane;
        arcs.at_least(count);
        for (const walk_step& step : steps) {
            for (const arc<double>& a : arcs_of(step.slot))
                arcs[steps[marks_[a.target]].last_arc++] = {
                    step.frame, static_cast<std::uint32_t>(plan.hierarchy.up.place_of(a)),
                    a.weight};
            marks_[step.slot] = 0;
        }
    }

private:
    buffer<vertex> slots_;
    buffer<vertex> marks_;
};

}} // namespace boost_ext::detail

#endif
