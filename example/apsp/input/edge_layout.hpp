// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_EDGE_LAYOUT_HPP
#define APSP_EDGE_LAYOUT_HPP

#include "column.hpp"
#include "table.hpp"

namespace apsp {

/// Whether a cell is such as "---", from the line that underlines a header.
inline bool is_rule(text_view cell)
{
    return !cell.empty() && cell.find_first_not_of("-:=") == cell.npos;
}

/// Where the edges are in a table.
struct edge_layout {
    enum { edge, header, counts } first_kind = edge;
    table_row first; ///< The row below the titles.
    size_t width = 2;
    size_t from = 0;
    size_t to = 1;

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

    /// Whether the row holds units, totals or a rule, and no ends.
    bool names_no_end(const table_row& row) const
    {
        return row[to].empty() ? matches(row[from], "|-|total|sum")
                               : is_rule(row[from]) && is_rule(row[to]);
    }

    void check_width(const table_row& row) const
    {
        // Where the first row ends in empty cells, others may have notes there.
        if (row.fields.size() > width &&
            (has_header() || row.written != first.written || is_number(row[width])))
            reject(row.line, row.fields.size(), " fields where the table has ", width,
                   !has_header() ? "; adjacency lists are not read" : "");
    }
};

/// The cells of the first rows below the titles.
inline vector<column> gather_columns(const table_sample& sample, const edge_layout& layout)
{
    vector<column> columns;
    for (size_t i = 0; i < layout.width; ++i)
        columns.push_back({i, layout.has_header() ? string(layout.first[i]) : "", {}});
    for (const table_row& row : sample.rows) {
        if (layout.is_title(row) || row.commented || (is_rule(row[0]) && is_rule(row[1])) ||
            row.fields.size() < std::min<size_t>(layout.width, 2))
            continue;
        for (size_t i = 0; i < std::min(layout.width, row.fields.size()); ++i)
            if (!trimmed(row[i]).empty())
                columns[i].cells.push_back(trimmed(row[i]));
    }
    return columns;
}

} // namespace apsp

#endif
