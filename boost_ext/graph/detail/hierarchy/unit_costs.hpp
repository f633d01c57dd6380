// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_HIERARCHY_UNIT_COSTS_HPP
#define BOOST_EXT_GRAPH_DETAIL_HIERARCHY_UNIT_COSTS_HPP

#include <boost_ext/graph/detail/hierarchy/graph_facts.hpp>

#include <algorithm>
#include <cmath>

namespace boost_ext { namespace detail {

/// The prices of the steps that several methods share, so that their estimates can be compared.
///
/// All costs are in nanoseconds on a recent x86-64 processor, but only their ratios matter.
/// The benchmark's suite `plans` shows where an estimate misleads the planner.
namespace cost {

/// The cost of a method that must not be chosen. It is finite, since -ffast-math knows no infinity.
constexpr double prohibitive = 1e100;

/// Looking at each of this many arcs, and doing a little with it.
inline double visits(double arcs)
{
    return 1.2 * arcs;
}

/// Copying this many arcs into a reversed or renumbered graph.
inline double copies(double arcs)
{
    return 3 * arcs;
}

/// One run of Dijkstra's algorithm that reaches this many vertices and arcs.
inline double search(double vertices, double arcs)
{
    constexpr double heap_step = 4;
    // The more arcs lead to a vertex, the more often its label is lowered.
    const double heap_entries = vertices * (2 + std::log2(1 + arcs / (vertices + 1))) / 4;
    return heap_entries * heap_step * std::log2(2 + vertices) + cost::visits(arcs);
}

/// An addition and a minimum in every lane of a strip that is in the first-level cache.
inline double near_strip(const graph_facts& facts)
{
    constexpr double per_register = 0.25;
    constexpr double per_lane = 2; // Without vectors, as with the user's own operations.
    return facts.strip_registers != 0 ? facts.strip_registers * per_register
                                      : facts.lanes * per_lane;
}

/// The same for a strip that must be fetched from the second-level cache.
inline double far_strip(const graph_facts& facts)
{
    return (std::max)(cost::near_strip(facts), 1.1);
}

/// Besides its arcs, a vertex costs a sweep this many strips: to load, compare and store its own.
constexpr unsigned strips_per_vertex = 4;

/// Sweeping the blocks of all rows that are searched once over this many vertices and arcs.
inline double sweeps(const graph_facts& facts, double vertices, double arcs)
{
    return std::ceil(facts.core_rows() / facts.lanes) * (arcs + strips_per_vertex * vertices) *
           cost::far_strip(facts);
}

/// Turning the strips of those blocks into rows.
inline double transposition(const graph_facts& facts)
{
    constexpr double per_strip = 10;
    return facts.core_rows() * facts.targets / facts.lanes * (per_strip + cost::near_strip(facts));
}

/// Taking the minimum of a row and a finished one, this many times.
inline double row_merges(const graph_facts& facts, double count)
{
    constexpr double streamed_strip = 2;
    return count * facts.full_size / facts.lanes *
           (std::max)(cost::near_strip(facts), streamed_strip);
}

} // namespace cost

}} // namespace boost_ext::detail

#endif
