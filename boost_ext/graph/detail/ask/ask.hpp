// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ASK_ASK_HPP
#define BOOST_EXT_GRAPH_DETAIL_ASK_ASK_HPP

#include <boost_ext/graph/detail/ask/ask_components.hpp>
#include <boost_ext/graph/detail/ask/ask_matrix.hpp>
#include <boost_ext/graph/detail/ask/ask_table.hpp>
#include <boost_ext/graph/detail/numbers/floating_lengths.hpp>

namespace boost_ext { namespace detail {

/// Hands the wanted rows of a solved graph to `sink`, in the way that suits the request.
template <class Algebra, class Value>
void ask(const solved_graph<Algebra>& solved, const request<Value>& wanted, row_sink<Value> sink,
         const context& run)
{
    run.progress.begin(hidden_edge_stage::write, 1);
    if (!solved.components.empty())
        detail::ask_components(solved, wanted, sink, run);
    else if (solved.is_reversed)
        detail::ask_table_backwards(solved, wanted, sink, run);
    else if (wanted.keeps_rows() && !solved.hierarchy.is_flat)
        matrix_builder<Algebra>(solved, wanted.lent, sink, run).build();
    else
        detail::ask_table(solved, wanted, sink, run);
}

/// Wide lengths are too rare to repay compiling every way of asking for them.
template <class Value>
void ask(const solved_graph<wide_algebra>& solved, const request<Value>& wanted,
         row_sink<Value> sink, const context& run)
{
    run.progress.begin(hidden_edge_stage::write, 1);
    detail::ask_core(solved, wanted, sink, run);
}

/// Solves `g` and writes all its distances to `rows`, with at most `core_bytes` for another matrix.
template <class Algebra, class Value>
void fill_matrix(compact_graph<Value>& g, bool is_symmetric, const kernels<Algebra>& ops,
                 Value* const* rows, std::size_t core_bytes, const context& run)
{
    const stored_rows<Value> store{rows, g.size()};
    const request<Value> wanted = store.lend_to(detail::all_pairs<Value>(g.size(), core_bytes));
    solved_graph<Algebra> solved(g, is_symmetric, ops);
    detail::solve_graph(solved, wanted, run);
    detail::ask(solved, wanted, row_sink<Value>(store), run);
}

}} // namespace boost_ext::detail

#endif
