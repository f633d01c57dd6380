// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_ROWS_QUERY_ROWS_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_ROWS_QUERY_ROWS_HPP

#include <boost_ext/graph/detail/all_pairs/rows/group_rows.hpp>
#include <boost_ext/graph/detail/all_pairs/rows/matrix_rows.hpp>
#include <boost_ext/graph/detail/all_pairs/rows/table_rows.hpp>
#include <boost_ext/graph/detail/all_pairs/rows/turned_table.hpp>
#include <boost_ext/graph/detail/weights/floating_lengths.hpp>

namespace boost_ext { namespace detail {

/// Hands over the rows of a graph that is not split, in the way that suits the request.
template <class Algebra, class Value>
void query_part(const solved_graph<Algebra>& solved, const request<Value>& wanted,
                row_sink<Value> sink, const context& run)
{
    if (wanted.keeps_rows() && !solved.hierarchy.is_flat)
        matrix_builder<Algebra>(solved, wanted.lent, sink, run).build();
    else
        detail::table_rows(solved, wanted, sink, run);
}

/// Hands over the rows of the graph as it stands, be it reversed or not.
template <class Algebra, class Value>
void query_forwards(const solved_graph<Algebra>& solved, const request<Value>& wanted,
                    row_sink<Value> sink, const context& run)
{
    if (solved.groups.empty())
        detail::query_part(solved, wanted, sink, run);
    else
        group_rows<Algebra>(solved, wanted, query_part<Algebra, Value>, sink, run).run();
}

/// Wide lengths are too rare to repay compiling every kind of query for them.
template <class Value>
void query_forwards(const solved_graph<wide_algebra>& solved, const request<Value>& wanted,
                    row_sink<Value> sink, const context& run)
{
    detail::core_rows(solved, wanted, sink, run);
}

/// Hands the wanted rows of a solved graph to `sink`.
template <class Algebra, class Value>
void query_rows(const solved_graph<Algebra>& solved, const request<Value>& wanted,
                row_sink<Value> sink, const context& run)
{
    run.progress.begin(hidden_edge_stage::write, 1);
    if (!solved.is_reversed)
        return detail::query_forwards(solved, wanted, sink, run);
    const vertex_list& sources = wanted.sources;
    const std::vector<vertex> listed = detail::listed_vertices(sources);
    const bool is_every_vertex = !sources.chosen && sources.size() == solved.graph.size();
    const request<Value> turned{wanted.targets,
                                {is_every_vertex ? nullptr : listed.data(), 0, sources.size()}};
    turned_table<Value> table(sources, wanted.targets.size());
    const stored_rows<Value> store{table.columns(), sources.size()};
    detail::query_forwards(solved, store.lend_to(turned), row_sink<Value>(store), run);
    for (vertex i = sources.first; i < sources.last; ++i)
        sink(i, table.next_row(), 0);
}

}} // namespace boost_ext::detail

#endif
