// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_HIERARCHY_SWEEPS_HPP
#define BOOST_EXT_GRAPH_DETAIL_HIERARCHY_SWEEPS_HPP

#include <boost_ext/graph/detail/hierarchy/lane_by_lane.hpp>
#include <boost_ext/graph/detail/hierarchy/solved_graph.hpp>
#include <boost_ext/graph/detail/hierarchy/vertex_hierarchy.hpp>
#include <boost_ext/graph/detail/simd/kernels.hpp>
#include <boost_ext/graph/detail/simd/transpose.hpp>

#include <boost/assert.hpp>

#include <algorithm>

namespace boost_ext { namespace detail {

/// Carries the paths that begin in the reached strips of a block up the hierarchy, across the core,
/// and down again, until the first `size` slots have their distances. No slot beyond `highest` is
/// reached yet. The way down is PHAST's sweep. Each slot takes the minimum over its arcs from lower
/// slots, which are final by then, so no queue is needed and all lanes go together.
template <class Algebra, class Value>
void sweep_from_reached(block<Value>& labels, vertex highest, vertex size,
                        const vertex_hierarchy<Value>& hierarchy, const solved_core<Value>& core,
                        const kernels<Algebra>& ops)
{
    const vertex core_size = hierarchy.core_size;
    for (vertex slot = highest + 1; slot-- > core_size;)
        if (labels.reached[slot])
            for (const arc<Value>& a : hierarchy.up.out(slot - core_size))
                detail::relax_row(ops, labels.reach(a.target, ops.inf),
                                  {labels.strips[slot], a.weight}, lanes<Value>);

    if (!core.complete(labels))
        detail::complete_by_entries(labels, core, core_size, ops);

    Value unreached[lanes<Value>];
    std::fill_n(unreached, lanes<Value>, ops.inf);
    for (vertex slot = core_size; slot < size; ++slot)
        ops.pull(labels.strips[slot], labels.reached[slot] ? labels.strips[slot] : unreached,
                 labels.strips[0], hierarchy.down.out(slot - core_size));
}

/// Fills every strip of a block with the distances from its sources.
template <class Algebra, class Value>
void sweep_block(block<Value>& labels, const vertex_hierarchy<Value>& hierarchy,
                 const solved_core<Value>& core, const kernels<Algebra>& ops)
{
    BOOST_ASSERT(labels.settled <= hierarchy.core_size);
    labels.clear(hierarchy.size());
    vertex highest = 0;
    for (vertex lane = 0; lane < lanes<Value>; ++lane) {
        const vertex slot = hierarchy.slot_of[labels.sources[lane]];
        labels.reach(slot, ops.inf)[lane] = ops.zero;
        highest = (std::max)(highest, slot);
    }
    detail::sweep_from_reached(labels, highest, hierarchy.size(), hierarchy, core, ops);
}

/// Strips are turned into rows in chunks of this many, which fit the first-level cache.
constexpr std::size_t strips_per_chunk = 64;

/// Turns the first `count` lanes into rows. Cell j of a row comes from the strip of `slot_of[j]`.
template <class T, vertex Lanes, class Cell>
void strips_to_rows(const strip_array<T, Lanes>& strips, const std::vector<vertex>& slot_of,
                    Cell* const* rows, vertex count)
{
    for (std::size_t first = 0; first < slot_of.size(); first += strips_per_chunk) {
        const std::size_t size = (std::min)(strips_per_chunk, slot_of.size() - first);
        const T* gathered[strips_per_chunk];
        for (std::size_t i = 0; i < size; ++i)
            gathered[i] = strips[slot_of[first + i]];
        detail::transpose(gathered, size, count, rows, first);
    }
}

}} // namespace boost_ext::detail

#endif
