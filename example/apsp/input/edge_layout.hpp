// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_INPUT_EDGE_LAYOUT_HPP
#define BOOST_EXT_EXAMPLE_APSP_INPUT_EDGE_LAYOUT_HPP

#include "column.hpp"
#include "edge_roles.hpp"
#include "graph_file.hpp"
#include "table.hpp"

#include <cstddef>
#include <set>
#include <string>
#include <vector>

namespace apsp {

/// Where the edges are in a table. All guessing about edge lists ends in one of these.
struct edge_layout {
    std::size_t last_title_line = 0; ///< Edges stand below it.
    std::size_t width = 2;
    std::size_t from = 0;
    std::size_t to = 1;
    edge_roles roles;
    std::size_t dictionary = no_column; ///< NetworkX's attributes.
    std::set<std::string> keys;         ///< Those of its first rows.
    bool is_bipartite = false;          ///< Each end is numbered on its own.

    /// What the first row is taken for. `confirm` checks that against the whole graph.
    enum { edge, declared_edge, header, likely_header, counts } first_kind = edge;
    table_row first;

    void set_header(const table_row& row, bool is_certain)
    {
        first = row;
        first_kind = is_certain ? header : likely_header;
        last_title_line = row.line;
        width = row.fields.size();
    }

    bool has_header() const { return first_kind == header || first_kind == likely_header; }

    /// Files that were joined repeat their header.
    bool is_title(const table_row& row) const
    {
        return row.line <= last_title_line || (has_header() && row.fields == first.fields);
    }

    /// Whether the row holds units or totals, as in a spreadsheet, and no ends. It then warns.
    bool passes_over(const table_row& row, std::vector<std::string>& warnings) const;
    void check_width(const table_row& row) const;
};

/// Finds the width of the table, and whether its first row is a header, counts or an edge.
void find_first_row(const table_sample& sample, const read_options& options, edge_layout& layout);

/// The cells of the first rows below the titles.
std::vector<column> gather_columns(const table_sample& sample, const edge_layout& layout);

/// Decides from the first rows and the options, and describes its decision in `graph`. Where the
/// evidence allows two readings, it throws and names the option that settles them.
edge_layout decide_edge_layout(const table_sample& sample, const read_options& options,
                               graph_file& graph);

/// The same for the doubts about the first row that only the whole graph can raise or settle.
void confirm(const edge_layout& layout, char separator, const read_options& options,
             graph_file& graph);

void read_edge_list(row_reader& rows, const edge_layout& layout, const read_options& options,
                    graph_file& graph);

} // namespace apsp

#endif
