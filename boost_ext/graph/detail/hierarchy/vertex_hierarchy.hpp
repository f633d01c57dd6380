// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_HIERARCHY_VERTEX_HIERARCHY_HPP
#define BOOST_EXT_GRAPH_DETAIL_HIERARCHY_VERTEX_HIERARCHY_HPP

#include <boost_ext/graph/detail/graph/compact_graph.hpp>
#include <boost_ext/graph/detail/graph/request.hpp>
#include <boost_ext/graph/detail/graph/vertex_order.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <vector>

namespace boost_ext { namespace detail {

/// What contraction leaves behind, apart from the core's own arcs: a contraction hierarchy that
/// stops at the core.
///
/// Each vertex has a *slot*. The core takes the first slots. A contracted vertex takes a later one
/// than all the neighbours that it had when it was removed, and keeps the arcs that it had then:
///
///     slot   0 .. core_size - 1 | core_size .. size() - 1
///            the core           | contracted vertices
///                          <--- up          down --->
///
/// Removing a vertex joined its neighbours by shortcuts, so no path needs to dip through it.
/// Between any two vertices, some shortest path therefore goes up to lower slots, perhaps through
/// the core, and then down. One pass over the slots in each direction follows all such paths.
template <class Value>
struct vertex_hierarchy {
    vertex core_size = 0;
    std::vector<vertex> slot_of;   ///< For each vertex.
    std::vector<vertex> vertex_in; ///< For each slot.

    // These three have an entry i for the contracted slot `core_size + i`. Their arcs name slots.

    compact_graph<Value> up;   ///< The slot's arcs to lower slots.
    compact_graph<Value> down; ///< Its arcs from lower slots, each turned round.
    /// How many slots, from this one on, make its subtree. Their arcs lead only to each other, to
    /// the core, and to the roots of larger subtrees around them, so threads can share subtrees
    /// out.
    std::vector<vertex> subtree_size;

    bool is_flat =
        false; ///< Nothing was contracted or reordered: each slot is its vertex's number.

    vertex size() const { return static_cast<vertex>(vertex_in.size()); }
};

template <class Value>
vertex_hierarchy<Value> flat_hierarchy(vertex size)
{
    vertex_hierarchy<Value> flat;
    flat.core_size = size;
    flat.slot_of = detail::rising_numbers(size);
    flat.vertex_in = flat.slot_of;
    flat.is_flat = true;
    return flat;
}

/// Moves the vertex in the core's slot `order[i]` to slot i.
template <class Value>
void reorder_core(vertex_hierarchy<Value>& hierarchy, const std::vector<vertex>& order)
{
    BOOST_ASSERT(order.size() == hierarchy.core_size);
    hierarchy.is_flat = false;
    const std::vector<vertex> new_slot = detail::inverse(order);
    const auto move = [&](vertex& slot) { slot = slot < order.size() ? new_slot[slot] : slot; };
    for (vertex& slot : hierarchy.slot_of)
        move(slot);
    for (compact_graph<Value>* g : {&hierarchy.up, &hierarchy.down})
        for (arc<Value>& a : g->arcs)
            move(a.target);
    hierarchy.vertex_in = detail::inverse(hierarchy.slot_of);
}

/// The part of the hierarchy that paths from the `sources` to the `targets` can use: the core, the
/// ways up from a source, and the ways down to a target. The other vertices get no slot.
template <class Value>
vertex_hierarchy<Value> hierarchy_between(const vertex_hierarchy<Value>& all,
                                          const vertex_list& sources, const vertex_list& targets)
{
    const vertex core_size = all.core_size;
    const auto slots_above = [&](const vertex_list& ends, const compact_graph<Value>& arcs) {
        auto is_above = detail::filled<char>(all.size());
        for (vertex i = ends.first; i < ends.last; ++i)
            is_above[all.slot_of[ends[i]]] = true;
        for (vertex slot = all.size(); slot-- > core_size;)
            if (is_above[slot])
                for (const arc<Value>& a : arcs.out(slot - core_size))
                    is_above[a.target] = true;
        return is_above;
    };
    const std::vector<char> rising = slots_above(sources, all.up);
    const std::vector<char> falling = slots_above(targets, all.down);

    vertex_hierarchy<Value> part;
    part.core_size = core_size;
    part.slot_of = detail::filled<vertex>(all.size(), no_vertex);
    for (vertex slot = 0; slot < all.size(); ++slot) {
        if (slot >= core_size && !rising[slot] && !falling[slot])
            continue;
        part.slot_of[all.vertex_in[slot]] = part.size();
        part.vertex_in.push_back(all.vertex_in[slot]);
        if (slot < core_size)
            continue;
        const auto copy = [&](bool is_needed, const compact_graph<Value>& from,
                              compact_graph<Value>& to) {
            if (is_needed)
                for (const arc<Value>& a : from.out(slot - core_size))
                    to.add_arc(part.slot_of[all.vertex_in[a.target]], a.weight);
            to.close_vertex();
        };
        copy(rising[slot], all.up, part.up);
        copy(falling[slot], all.down, part.down);
    }
    return part;
}

/// Of some `ways` from one start, drops each that a nearer one matches by going on from its own
/// target, since no path needs to go that way. `between(from, to)` is the distance between two
/// targets. It stops when `few` are left to test, or after `most_tests`, and some matched ways may
/// then stay.
template <class Algebra, class Value, class Between>
span<arc<Value>> drop_matched(span<arc<Value>> ways, const Algebra& algebra, Between between,
                              std::ptrdiff_t few = 1, std::size_t most_tests = SIZE_MAX)
{
    std::size_t tests = 0;
    for (arc<Value>* first = ways.first; ways.last - first > few && tests < most_tests; ++first) {
        const span<arc<Value>> rest{first + 1, ways.last};
        tests += rest.size();
        std::iter_swap(first, std::min_element(first, rest.last, [&](const auto& a, const auto& b) {
                           return algebra.less(a.weight, b.weight);
                       }));
        const arc<Value> nearest = *first;
        ways.last = rest.first;
        for (const arc<Value>& next : rest) {
            const arc<Value> way = next;
            *ways.last = way;
            ways.last += algebra.less(way.weight, algebra.plus(nearest.weight,
                                                               between(nearest.target, way.target)))
                             ? 1
                             : 0;
        }
    }
    return ways;
}

}} // namespace boost_ext::detail

#endif
