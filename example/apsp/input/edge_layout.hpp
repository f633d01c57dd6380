// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_EDGE_LAYOUT_HPP
#define APSP_EDGE_LAYOUT_HPP

#include "edge_roles.hpp"
#include "end_columns.hpp"
#include "table.hpp"

#include <map>
#include <set>

namespace apsp {

/// Where the edges are in a table.
struct edge_layout {
    enum { edge, header, counts } first_kind = edge;
    table_row first; ///< The row below the titles.
    size_t width = 2;
    size_t from = 0;
    size_t to = 1;

    size_t dictionary = no_column; ///< NetworkX's attributes.
    std::set<string> keys;         ///< Those of the dictionaries so far.
    bool is_declared = false;      ///< A comment names the format, so no doubt is left.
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
    bool names_no_end(const table_row& row) const
    {
        return row[to].empty() ? matches(row[from], "|-|total|sum")
                               : row[to] == "-" && row[from] == "-";
    }

    void check_width(const table_row& row) const
    {
        if (row.fields.size() > width)
            reject(row.line, row.fields.size(), " fields where the table has ", width,
                   !has_header() ? "; adjacency lists are not read" : "");
    }
};

/// Finds the width of the table, and whether its first row is a header, counts or an edge.
void find_first_row(const table_sample& sample, const read_options& options, edge_layout& layout);

/// Raises the questions about the first row that only the entire graph can raise.
void confirm_first_row(const edge_layout& layout, char separator, bool has_weights,
                       graph_file& graph);

/// The cells of the first rows below the titles.
inline vector<column> gather_columns(const table_sample& sample, const edge_layout& layout)
{
    vector<column> columns;
    for (size_t i = 0; i < layout.width; ++i)
        columns.push_back({i, layout.has_header() ? string(layout.first[i]) : "", {}});
    for (const table_row& row : sample.rows) {
        if (layout.is_title(row) || row.commented || (row[0] == "-" && row[1] == "-") ||
            row.fields.size() < std::min<size_t>(layout.width, 2))
            continue;
        for (size_t i = 0; i < std::min(layout.width, row.fields.size()); ++i)
            if (!trimmed(row[i]).empty())
                columns[i].cells.push_back(trimmed(row[i]));
    }
    return columns;
}

/// The columns beside the ends, with the keys of NetworkX's dictionary in place of that.
inline vector<column> other_columns(const vector<column>& columns, const read_options& options,
                                    edge_layout& layout)
{
    vector<column> others;
    std::map<text_view, vector<text_view>> values;
    for (const column& c : columns) {
        if (c.position == layout.from || c.position == layout.to)
            continue;
        if (layout.dictionary != no_column || !c.holds_dictionaries()) {
            others.push_back(c);
            continue;
        }
        layout.dictionary = c.position;
        // The chosen key may first appear below the sample.
        if (options.default_weight && options.weight_column == "weight")
            values["weight"];
        for (const text_view cell : c.cells)
            for (const auto& entry : split_dictionary(cell))
                values[entry.first].push_back(entry.second);
    }
    for (const auto& key : values)
        others.push_back({no_column, *layout.keys.emplace(key.first).first, key.second});
    return others;
}

/// Honours the comments of KONECT, SNAP and Network Repository.
inline void read_declaration(const table_sample& sample, edge_layout& layout, graph_file& graph)
{
    for (const string& comment : sample.comments) {
        if (!matches(comment, R"(%[%\s]*(a?sym|bip)(\s+\S+)?|\W*MatrixMarket\s.*)") &&
            !matches(comment, R"([#%/\s]*(un)?directed(\s+(graph|network).*)?)"))
            continue;
        layout.is_declared = true;
        layout.is_bipartite = matches(comment, R"(\W*bip.*)");
        graph.undirected =
            matches(comment, R"(\W*((sym|bip|undirected).*|MatrixMarket.*\ssymmetric))");
        graph.direction_reason = "the file says " + in_quotes(comment);
        return;
    }
}

/// Decides from the first rows and the options, and describes its decision in `graph`.
inline edge_layout decide_edge_layout(const table_sample& sample, const read_options& options,
                                      edge_roles& roles, graph_file& graph)
{
    options.refuse_all_but("(?!zero-edges).*", "an edge list");
    edge_layout layout;
    find_first_row(sample, options, layout);
    read_declaration(sample, layout, graph);
    const size_t line = layout.first.line;
    const vector<column> columns = gather_columns(sample, layout);
    const bool is_unguided = !layout.has_header() && !options.names_an_end();
    if (is_unguided && columns[0].holds_only(R"([(\[][^)\]]*|.*:)"))
        reject(line, "rows in brackets and adjacency lists are not read; if these are edges, pass "
                     "--from-column and --to-column");
    const column_pair ends = choose_ends(columns, options, line);
    layout.from = ends.first->position;
    layout.to = ends.second->position;
    layout.has_numbered_sources = columns[0].is_whole();
    graph.columns = "source " + ends.first->label() + ", target " + ends.second->label() + ", ";
    const vector<column> others = other_columns(columns, options, layout);
    // A third column of words is a broken weight, unless something says otherwise.
    read_options choices = options;
    if (is_unguided && layout.width == 3 && layout.dictionary == no_column &&
        options.weight_column.empty() && !others[0].is_numeric())
        choices.weight_column = "3";
    roles = choose_roles(others, choices, line, graph);
    if (layout.is_bipartite)
        graph.columns += "; the two sides' vertices are named L1 and R1 onwards";
    graph.format = "edge list " + separator_text(sample.separator) +
                   (layout.first_kind == edge_layout::edge ? ", no header"
                                                           : joined(", header on line ", line));
    return layout;
}

} // namespace apsp

#endif
