// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_ROWS_TABLE_ROWS_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_ROWS_TABLE_ROWS_HPP

#include <boost_ext/graph/detail/hierarchy/solved_graph.hpp>
#include <boost_ext/graph/detail/hierarchy/sweeps.hpp>
#include <boost_ext/graph/detail/support/in_batches.hpp>

#include <algorithm>

namespace boost_ext { namespace detail {

/// Finds the rows block by block, each worker in a workspace of its own, by sweeps over
/// `hierarchy`. That is the graph's own, or the part of it that the request needs.
template <class Algebra, class Value>
void sweep_rows(const solved_graph<Algebra>& solved, const vertex_hierarchy<Value>& hierarchy,
                const request<Value>& wanted, row_sink<Value> sink, const context& run)
{
    struct workspace {
        block<Value> labels;
        Value* rows[lanes<Value>];
    };
    const buffer<workspace> spaces(run.threads.size());
    auto target_slots = detail::filled<vertex>(wanted.targets.size());
    for (vertex j = 0; j < target_slots.size(); ++j)
        target_slots[j] = hierarchy.slot_of[wanted.targets[j]];

    const auto compute = [&](std::size_t number, unsigned space) {
        workspace& w = spaces[space];
        w.labels.take_sources(wanted.sources, number);
        detail::sweep_block(w.labels, hierarchy, *solved.core, solved.ops);
        if (wanted.lent.stay_intact)
            std::copy_n(wanted.lent.rows + w.labels.first, w.labels.lane_count, w.rows);
        else
            w.labels.scratch_rows(target_slots.size(), w.rows);
        detail::strips_to_rows(w.labels.strips, target_slots, w.rows, w.labels.lane_count);
    };
    const auto hand_over = [&](unsigned space) {
        const workspace& w = spaces[space];
        for (vertex lane = 0; lane < w.labels.lane_count; ++lane)
            sink(w.labels.first + lane, w.rows[lane], space);
    };
    detail::in_batches(detail::divide_up(wanted.sources.size(), lanes<Value>), run.threads.size(),
                       wanted.order == row_order::any, compute, hand_over, run);
}

/// Takes the rows straight from a core that is the entire graph, and picks the targets' cells.
template <class Algebra, class Value>
void core_rows(const solved_graph<Algebra>& solved, const request<Value>& wanted,
               row_sink<Value> sink, const context& run)
{
    if (!wanted.targets.chosen)
        return solved.core->give_rows(wanted, sink, run);
    const buffer<buffer<Value>> picked(run.threads.size());
    const auto pick = [&](vertex position, const Value* row, unsigned space) {
        sink(position, detail::pick_columns(row, wanted.targets, picked[space]), space);
    };
    solved.core->give_rows({wanted.sources, detail::all_vertices(solved.graph.size()),
                            wanted.core_bytes, wanted.order},
                           pick, run);
}

/// A table is a stream of rows whose sweeps leave out every contracted vertex that lies on no way
/// to a chosen target. If no targets are chosen, it is the plain stream.
template <class Algebra, class Value>
void table_rows(const solved_graph<Algebra>& solved, const request<Value>& wanted,
                row_sink<Value> sink, const context& run)
{
    const vertex_hierarchy<Value>& all = solved.hierarchy;
    if (all.is_flat)
        detail::core_rows(solved, wanted, sink, run);
    else if (!wanted.targets.chosen || all.core_size == all.size())
        detail::sweep_rows(solved, all, wanted, sink, run);
    else
        detail::sweep_rows(solved, detail::hierarchy_between(all, wanted.sources, wanted.targets),
                           wanted, sink, run);
}

}} // namespace boost_ext::detail

#endif
