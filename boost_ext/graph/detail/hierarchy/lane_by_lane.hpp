// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_HIERARCHY_LANE_BY_LANE_HPP
#define BOOST_EXT_GRAPH_DETAIL_HIERARCHY_LANE_BY_LANE_HPP

#include <boost_ext/graph/detail/hierarchy/block.hpp>
#include <boost_ext/graph/detail/hierarchy/solved_graph.hpp>
#include <boost_ext/graph/detail/simd/kernels.hpp>
#include <boost_ext/graph/detail/simd/transpose.hpp>
#include <boost_ext/graph/detail/support/function_ref.hpp>

#include <boost/assert.hpp>

#include <algorithm>

namespace boost_ext { namespace detail {

// Ways to complete a block for a core that works on rows and not on strips.

/// Turns the first `size` cells of a row for each lane into strips. Cell j goes to the strip of
/// `slot_of[j]`, or to strip j if that is null.
template <class Value, class Cell>
void rows_to_strips(const Cell* const* rows, vertex size, const strip_array<Value>& strips,
                    const vertex* slot_of = nullptr)
{
    constexpr vertex chunk = 64;
    for (vertex first = 0; first < size; first += chunk) {
        const vertex count = (std::min)(chunk, size - first);
        const Cell* from[lanes<Value>];
        for (vertex lane = 0; lane < lanes<Value>; ++lane)
            from[lane] = rows[lane] + first;
        Value* to[chunk];
        for (vertex i = 0; i < count; ++i)
            to[i] = strips[slot_of ? slot_of[first + i] : first + i];
        detail::transpose(from, lanes<Value>, count, to, 0);
    }
}

/// Has `solve(lane, row)` fill a row for each source, starting from inf, and makes those rows the
/// core's strips.
template <class Value>
void complete_by_rows(block<Value>& labels, vertex size, const Value& inf,
                      function_ref<void(vertex, Value*)> solve)
{
    BOOST_ASSERT(labels.lane_count != 0 && labels.lane_count <= lanes<Value>);
    Value* rows[lanes<Value>] = {};
    labels.scratch_rows(size, rows);
    for (vertex lane = 0; lane < labels.lane_count; ++lane) {
        detail::fill_row(rows[lane], detail::padded<Value>(size), inf);
        solve(lane, rows[lane]);
    }
    std::fill(rows + labels.lane_count, rows + lanes<Value>, rows[0]);
    detail::rows_to_strips<Value>(rows, size, labels.strips);
}

/// The same for a core that has only its rows to offer. Each slot at which a path enters the core
/// lowers the row for all paths that go on from there. An entry that the row already matches adds
/// nothing, and is skipped. The nearest entry goes first, since it matches the most.
template <class Algebra, class Value>
void complete_by_entries(block<Value>& labels, const solved_core<Value>& core, vertex size,
                         const kernels<Algebra>& algebra)
{
    const buffer<Value> scratch(size);
    auto entries = filled<vertex>(size + std::size_t{1});
    std::size_t count = 0;
    for (vertex v = 0; v < size; ++v) {
        entries[count] = v;
        count += labels.reached[v] ? 1U : 0U;
    }
    const buffer<arc<Value>> open(count);
    detail::complete_by_rows<Value>(labels, size, algebra.inf, [&](vertex lane, Value* row) {
        for (std::size_t i = 0; i < count; ++i)
            open[i] = {entries[i], labels.strips[entries[i]][lane]};
        const auto is_matched = [&](const arc<Value>& a) {
            return !algebra.less(a.weight, row[a.target]);
        };
        const auto is_nearer = [&](const arc<Value>& a, const arc<Value>& b) {
            return algebra.less(a.weight, b.weight);
        };
        arc<Value>* const first = open.data();
        for (arc<Value>* last = first + count;
             (last = std::remove_if(first, last, is_matched)) != first;) {
            std::iter_swap(std::min_element(first, last, is_nearer), last - 1);
            --last;
            detail::relax_row(algebra, row, {core.row(last->target, scratch.data()), last->weight},
                              size);
        }
    });
}

}} // namespace boost_ext::detail

#endif
