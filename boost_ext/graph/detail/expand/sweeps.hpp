// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_EXPAND_SWEEPS_HPP
#define BOOST_EXT_GRAPH_DETAIL_EXPAND_SWEEPS_HPP

#include <boost_ext/graph/detail/core/solved_core.hpp>
#include <boost_ext/graph/detail/kernels/kernels.hpp>
#include <boost_ext/graph/detail/peel/hierarchy.hpp>

#include <algorithm>

namespace boost_ext { namespace detail {

/// Fills every strip with the distances from the block's sources, which start at `first`: up the
/// hierarchy, across the core, and down again.
template <class Algebra, class Value>
void sweep_block(block<Value>& labels, vertex first, const hierarchy<Value>& levels,
                 const solved_core<Value>& core, const kernels<Algebra>& algebra)
{
    std::fill(labels.reached.begin(), labels.reached.end(), false);

    for (vertex lane = 0; lane < lanes<Value>; ++lane)
        labels.reach(levels.slot_of[first + (lane < labels.lane_count ? lane : 0)],
                     algebra.inf)[lane] = algebra.zero;

    const vertex core_size = levels.core_size;
    for (vertex slot = levels.size(); slot-- > core_size;)
        if (labels.reached[slot])
            for (const arc<Value>& a : levels.up.out(slot - core_size))
                algebra.relax_row(labels.reach(a.target, algebra.inf), labels.strips[slot],
                                  a.weight, lanes<Value>);

    core.complete(labels);

    Value unreached[lanes<Value>];
    std::fill_n(unreached, lanes<Value>, algebra.inf);
    for (vertex slot = core_size; slot < levels.size(); ++slot)
        algebra.pull(labels.strips[slot], labels.reached[slot] ? labels.strips[slot] : unreached,
                     labels.strips[0], levels.down.out(slot - core_size));
}

/// Turns strips, which are by slot, into `count` rows, which are by vertex.
template <class T, vertex Lanes>
void strips_to_rows(const strip_array<T, Lanes>& strips, const std::vector<vertex>& slot_of,
                    T* const* rows, vertex count)
{
    constexpr std::size_t chunk = 64;
    for (std::size_t first = 0; first < slot_of.size(); first += chunk) {
        const std::size_t size = (std::min)(chunk, slot_of.size() - first);
        const T* gathered[chunk];
        for (std::size_t i = 0; i < size; ++i) {
            gathered[i] = strips[slot_of[first + i]];
            prefetch_strip(gathered[i]);
        }
        transpose(gathered, size, count, rows, first);
    }
}

}} // namespace boost_ext::detail

#endif
