// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_HIERARCHY_WALK_PLAN_HPP
#define BOOST_EXT_GRAPH_DETAIL_HIERARCHY_WALK_PLAN_HPP

#include <boost_ext/graph/detail/hierarchy/vertex_hierarchy.hpp>
#include <boost_ext/graph/detail/simd/flow_packs.hpp>

#include <algorithm>
#include <cfloat>
#include <cstdint>
#include <numeric>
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
    constexpr vertex width = lanes<double>;
    return static_cast<lane_set>(chosen >> part * width) & ((lane_set{1} << width) - 1);
}

/// The inverse of `part_of`.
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

/// What all blocks share.
struct walk_plan {
    /// Why a slot must be visited. The walk leaves out what lies above no target.
    enum : char { needless, above_target, target };

    const vertex_hierarchy<double>& hierarchy;
    const compact_graph<double>& graph; ///< The one that was contracted.
    vertex top;                         ///< The size of the core, or of the entire hierarchy.
    double bound;                       ///< Only the distances below this are wanted.
    bool has_equal_lengths;
    std::vector<char> needs; ///< For each slot.

    /// `is_target` goes by vertex.
    walk_plan(const vertex_hierarchy<double>& all, const compact_graph<double>& g, vertex top_size,
              double distance_bound, bool are_equal, const std::vector<char>& is_target)
        : hierarchy(all), graph(g), top(top_size), bound(distance_bound),
          has_equal_lengths(are_equal), needs(detail::filled<char>(all.size()))
    {
        for (vertex slot = all.size(); slot-- > top;) {
            if (is_target[all.vertex_in[slot]])
                needs[slot] = target;
            if (needs[slot] != needless)
                for (const arc<double>& a : all.down.out(slot - top))
                    needs[a.target] = above_target;
        }
    }

    /// Whether each block has its own way down, to just the vertices that are near it.
    bool is_local() const { return bound < DBL_MAX && top < hierarchy.size(); }
};

/// The steps from the top down.
class way_down {
public:
    vertex frame_count = 0; ///< With those of the top, but without those of the way up.
    vertex target_count = 0;
    buffer<walk_step> steps; ///< By rising slot.
    buffer<walk_arc> arcs;

    way_down() = default;

    /// The way that serves all blocks. It is empty if the plan is local.
    explicit way_down(const walk_plan& plan)
    {
        const std::vector<vertex> in_order =
            detail::rising_numbers(plan.is_local() ? 0 : plan.hierarchy.size());
        steps.reserve(in_order.size());
        arcs.reserve(in_order.size() > plan.top ? plan.hierarchy.down.arcs.size() : 0);
        lay_out(plan, {in_order.data(), in_order.data() + in_order.size()});
        frame_of_ = {};
    }

    /// Makes steps of those slots `in_order` that are needed. Arcs from other slots below the
    /// top are left out.
    void lay_out(const walk_plan& plan, span<const vertex> in_order)
    {
        const vertex_hierarchy<double>& all = plan.hierarchy;
        const vertex top = frame_count = plan.top;
        target_count = 0;
        steps.resize(0);
        arcs.resize(0);
        if (frame_of_.empty() && in_order.size() != 0 && top < all.size()) {
            frame_of_ = {all.size(), no_vertex};
            std::iota(frame_of_.begin(), frame_of_.begin() + top, vertex{0});
        }
        const auto leave_before = [&](vertex slot) {
            for (; !open_.empty() && open_.back().weight <= slot; open_.resize(open_.size() - 1))
                steps[open_.back().target].descendants =
                    static_cast<vertex>(steps.size()) - open_.back().target - 1;
        };
        for (const vertex slot : in_order) {
            if (slot < top || plan.needs[slot] == walk_plan::needless)
                continue;
            leave_before(slot);
            open_.append() = {static_cast<vertex>(steps.size()),
                              slot + all.subtree_size[slot - top]};
            const auto depth = static_cast<vertex>(open_.size());
            frame_of_[slot] = top + depth - 1;
            frame_count = (std::max)(frame_count, top + depth);
            const auto first = static_cast<std::uint32_t>(arcs.size());
            const auto from_above = all.down.out(slot - top);
            walk_arc* next = arcs.end_with_room(from_above.size());
            for (const arc<double>& a : from_above) {
                *next = {frame_of_[a.target],
                         static_cast<std::uint32_t>(all.up.arcs.size() + all.down.place_of(a)),
                         a.weight};
                next += next->tail != no_vertex ? 1 : 0;
            }
            arcs.resize(static_cast<std::size_t>(next - arcs.data()));
            steps.append() = {slot,
                              frame_of_[slot],
                              depth,
                              0,
                              plan.needs[slot] == walk_plan::target ? ++target_count : 0,
                              first,
                              static_cast<std::uint32_t>(arcs.size())};
        }
        leave_before(no_vertex);
        for (const walk_step& step : steps)
            frame_of_[step.slot] = no_vertex;
    }

private:
    buffer<vertex> frame_of_;
    /// For each ancestor, its step and the slot at which its subtree ends.
    buffer<arc<vertex>> open_;
};

}} // namespace boost_ext::detail

#endif
