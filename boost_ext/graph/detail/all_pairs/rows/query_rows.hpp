// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_ROWS_QUERY_ROWS_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_ROWS_QUERY_ROWS_HPP

#include <boost_ext/graph/detail/all_pairs/rows/group_rows.hpp>
#include <boost_ext/graph/detail/all_pairs/rows/matrix_rows.hpp>
#include <boost_ext/graph/detail/all_pairs/rows/table_rows.hpp>
#include <boost_ext/graph/detail/weights/floating_lengths.hpp>

namespace boost_ext { namespace detail {

/// Hands over the rows of the graph as it stands, in the way that suits the request.
template <class Algebra, class Value>
void query_forwards(const solved_graph<Algebra>& solved, const request<Value>& wanted,
                    row_sink<Value> sink, const context& run)
{
    if (!solved.groups.empty())
        group_rows<Algebra>(solved, wanted, sink, run).run();
    else if (wanted.keeps_rows() && !solved.hierarchy.is_flat)
        matrix_builder<Algebra>(solved, wanted.lent, sink, run).build();
    else
        detail::table_rows(solved, wanted, sink, run);
}

/// Whether a table is found sooner from its targets, in the reversed graph. The entire table must
/// then be held until its last column is done.
template <class Value>
bool is_sooner_backwards(const request<Value>& wanted)
{
    const double height = wanted.sources.size();
    const double width = wanted.targets.size();
    // Reversing the graph costs about two searches, and turning the table an eighth of its rows.
    return wanted.targets.chosen && height - width > 2 + height / 8 &&
           height * width * sizeof(Value) <= static_cast<double>(wanted.core_bytes);
}

/// A table from a graph that was solved in reverse, whose rows are the table's columns.
template <class Algebra, class Value>
void query_backwards(const solved_graph<Algebra>& solved, const request<Value>& wanted,
                     row_sink<Value> sink, const context& run)
{
    const vertex_list& sources = wanted.sources;
    const vertex height = sources.size();
    const vertex width = wanted.targets.size();
    const std::vector<vertex> listed = detail::listed_vertices(sources);
    const bool is_every_vertex = !sources.chosen && height == solved.hierarchy.size();
    const request<Value> turned{wanted.targets,
                                {is_every_vertex ? nullptr : listed.data(), 0, height}};
    const buffer<Value> cells(std::size_t{width} * height);
    const buffer<Value*> columns(width);
    for (vertex j = 0; j < width; ++j)
        columns[j] = cells.data() + std::size_t{j} * height;
    const stored_rows<Value> store{columns.data(), height};
    detail::query_forwards(solved, store.lend_to(turned), row_sink<Value>(store), run);

    // Rows are gathered a band at a time, so that each cache line of a column is read once.
    constexpr vertex band = 16;
    const buffer<Value> rows(std::size_t{band} * width);
    for (vertex top = 0; top < height; top += band) {
        const vertex count = (std::min)(band, height - top);
        for (vertex j = 0; j < width; ++j)
            for (vertex i = 0; i < count; ++i)
                rows[std::size_t{i} * width + j] = columns[j][top + i];
        for (vertex i = 0; i < count; ++i)
            sink(sources.first + top + i, rows.data() + std::size_t{i} * width, 0);
    }
}

/// Hands the wanted rows of a solved graph to `sink`.
template <class Algebra, class Value>
void query_rows(const solved_graph<Algebra>& solved, const request<Value>& wanted,
                row_sink<Value> sink, const context& run)
{
    run.progress.begin(hidden_edge_stage::write, 1);
    if (solved.is_reversed)
        detail::query_backwards(solved, wanted, sink, run);
    else
        detail::query_forwards(solved, wanted, sink, run);
}

/// Wide lengths are too rare to repay compiling every kind of query for them.
template <class Value>
void query_rows(const solved_graph<wide_algebra>& solved, const request<Value>& wanted,
                row_sink<Value> sink, const context& run)
{
    run.progress.begin(hidden_edge_stage::write, 1);
    detail::core_rows(solved, wanted, sink, run);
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
    detail::query_rows(solved, wanted, row_sink<Value>(store), run);
}

}} // namespace boost_ext::detail

#endif
