// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ASK_ASK_COMPONENTS_HPP
#define BOOST_EXT_GRAPH_DETAIL_ASK_ASK_COMPONENTS_HPP

#include <boost_ext/graph/detail/core/solved_graph.hpp>

#include <vector>

namespace boost_ext { namespace detail {

template <class Algebra, class Value>
void ask(const solved_graph<Algebra>& solved, const request<Value>& wanted, row_sink<Value> sink,
         const context& run);

/// Calls `step(component, request, context)` for each component of `solved`, with the request for
/// that component's matrix, and reports progress. A component of k vertices borrows the first k
/// cells of its vertices' rows, so it needs no matrix of its own.
template <class Solved, class Value, class Step>
void for_each_component(Solved& solved, const request<Value>& wanted, const context& run, Step step)
{
    BOOST_ASSERT(wanted.is_matrix());
    const double size = solved.graph.size();
    const buffer<Value*> rows(solved.graph.size());
    double done = 0;
    for (auto& part : solved.components) {
        request<Value> of_part = detail::all_pairs<Value>(part.graph.size(), wanted.core_bytes);
        of_part.order = row_order::any;
        for (vertex i = 0; wanted.lent.rows && i < part.graph.size(); ++i)
            rows[i] = wanted.lent.rows[part.members[i]];
        of_part.lent.rows = wanted.lent.rows ? rows.data() : nullptr;
        hidden_edge_statistics statistics;
        inner_monitor progress(run.progress, done / size, (done + part.graph.size()) / size);
        step(part, of_part, run.for_part(progress, statistics));
        done += part.graph.size();
    }
}

/// Asks each component for its rows, and spreads their cells to the columns of the entire graph.
template <class Algebra, class Value>
void ask_components(const solved_graph<Algebra>& solved, const request<Value>& wanted,
                    row_sink<Value> sink, const context& run)
{
    struct workspace {
        buffer<Value> cells;
        const std::vector<vertex>* filled = nullptr; ///< The cells that may differ from inf.
    };
    const buffer<workspace> spaces(run.threads.size());
    const vertex size = solved.graph.size();
    const auto ask_part = [&](const auto& part, const request<Value>& of_part, const context& own) {
        const auto spread_row = [&](vertex position, const Value* row, unsigned space) {
            workspace& w = spaces[space];
            // Rows of one component overwrite the same cells, so only a new one needs them cleared.
            if (!w.filled)
                detail::fill_row(w.cells.at_least(size), size, solved.ops.inf);
            else if (w.filled != &part.members)
                for (const vertex v : *w.filled)
                    w.cells[v] = solved.ops.inf;
            w.filled = &part.members;
            Value* const cells = w.cells.data();
            for (const vertex v : part.members)
                cells[v] = *row++;
            sink(part.members[position], cells, space);
        };
        detail::ask(*part.solved, of_part, row_sink<Value>(spread_row), own);
    };
    detail::for_each_component(solved, wanted, run, ask_part);
}

}} // namespace boost_ext::detail

#endif
