// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_INPUT_EDGE_LAYOUT_HPP
#define BOOST_EXT_EXAMPLE_APSP_INPUT_EDGE_LAYOUT_HPP

#include "edge_roles.hpp"
#include "table.hpp"

#include <set>

namespace apsp {

/// Where the edges are in a table.
struct edge_layout {
    enum { edge, header, counts } first_kind = edge;
    table_row first; ///< The row below the titles.
    std::size_t width = 2;
    std::size_t from = 0;
    std::size_t to = 1;
    edge_roles roles;
    std::size_t dictionary = no_column; ///< NetworkX's attributes.
    std::set<std::string> keys;         ///< Those of its first rows.
    bool is_declared = false;           ///< A comment names the format, so no doubt is left.
    bool has_numbered_sources = false;
    bool is_bipartite = false; ///< Each end is numbered on its own.

    void set_header(const table_row& row)
    {
        first = row;
        first_kind = header;
        width = row.fields.size();
    }

    bool has_header() const { return first_kind == header; }

    /// Files that were joined repeat their header.
    bool is_title(const table_row& row) const
    {
        return (first_kind != edge && row.line <= first.line) ||
               (has_header() && row.fields == first.fields);
    }

    /// Whether the row holds units or totals, as in a spreadsheet, and no ends.
    bool names_no_end(const table_row& row) const;
    void check_width(const table_row& row) const;
};

/// Finds the width of the table, and whether its first row is a header, counts or an edge.
void find_first_row(const table_sample& sample, const read_options& options, edge_layout& layout);

/// Raises the questions about the first row that only the entire graph can raise.
void confirm_first_row(const edge_layout& layout, char separator, graph_file& graph);

/// The cells of the first rows below the titles.
std::vector<column> gather_columns(const table_sample& sample, const edge_layout& layout);

/// Decides from the first rows and the options, and describes its decision in `graph`.
edge_layout decide_edge_layout(const table_sample& sample, const read_options& options,
                               graph_file& graph);

} // namespace apsp

#endif
