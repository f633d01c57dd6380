// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "edge_layout.hpp"

#include "end_columns.hpp"
#include "numbers.hpp"

#include <algorithm>
#include <map>

namespace apsp {
namespace {

/// Honours the comments of KONECT, SNAP and Network Repository. True if there is one.
bool read_declaration(const table_sample& sample, edge_layout& layout, graph_file& graph)
{
    for (const std::string& comment : sample.comments) {
        const std::string text = lowercase(text_view(comment).substr(
            std::min(comment.find_first_not_of("#%/ \t"), comment.size())));
        const std::vector<text_view> words = split_words(text);
        if (words.empty())
            continue;
        const bool is_konect =
            comment[0] == '%' && words.size() <= 2 && is_one_of(words[0], {"sym", "asym", "bip"});
        const bool is_snap =
            is_one_of(words[0], {"directed", "undirected"}) &&
            (words.size() == 1 || words[1].starts_with("graph") || words[1].starts_with("network"));
        if (!is_konect && !is_snap && words[0] != "matrixmarket")
            continue;
        layout.is_bipartite = words[0] == "bip";
        graph.undirected =
            is_one_of(words[0], {"sym", "bip", "undirected"}) || words.back() == "symmetric";
        graph.direction_reason =
            "the file says " + in_quotes(words[0] == "matrixmarket" ? words.back() : comment);
        return true;
    }
    return false;
}

/// Without a header, rows of other formats can pass for edges between oddly named vertices.
void refuse_other_rows(const table_sample& sample, const std::vector<column>& columns,
                       std::size_t line)
{
    // In an adjacency list each vertex starts one row, and the rows are as long as they need to be.
    std::set<std::size_t> widths;
    bool has_third_name = false;
    for (const table_row& row : sample.rows) {
        widths.insert(row.commented || row.fields.size() < 2 ? columns.size() : row.fields.size());
        has_third_name |= !row.commented && !is_number(row[2]) &&
                          columns[0].shares_a_cell_with({0, "", {row[2]}});
    }
    const bool is_ragged = columns[0].is_distinct() && widths.size() > (has_third_name ? 1U : 2U);
    const auto is_unclosed = [](text_view cell) {
        return (cell[0] == '(' || cell[0] == '[') && cell.find_first_of(")]") == text_view::npos;
    };
    if (columns[0].holds_only(is_unclosed))
        throw input_error(line, "the rows are in brackets; remove those to make an edge list");
    if (is_ragged || columns[0].holds_only([](text_view cell) { return cell.ends_with(':'); }))
        throw input_error(line, "adjacency lists are not read, nor are matrices with short rows; "
                                "if these are edges, pass --from-column and --to-column");
    const auto is_arrow = [](text_view cell) {
        return cell.find_first_not_of("-=<>:") == text_view::npos || cell == "\xE2\x86\x92";
    };
    const auto is_relation = [&](text_view cell) {
        return cell == columns[1].cells[0] && !is_number(cell);
    };
    if (columns.size() >= 3 && (columns[1].holds_only(is_arrow) ||
                                (columns[1].holds_only(is_relation) && columns[0].is_whole() &&
                                 columns[2].shares_a_cell_with(columns[0]))))
        throw input_error(line, in_quotes(columns[1].cells[0]) +
                                    " may stand between the ends of an edge, as in SIF; pass "
                                    "--from-column=1 with --to-column=3 or --to-column=2");
}

/// The columns beside the ends, with the keys of NetworkX's dictionary in place of that.
std::vector<column> other_columns(const std::vector<column>& columns, const read_options& options,
                                  edge_layout& layout)
{
    std::vector<column> others;
    std::map<text_view, std::vector<text_view>> values;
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

} // namespace

bool edge_layout::passes_over(const table_row& row, std::vector<std::string>& warnings) const
{
    const bool names_no_end =
        row[to].empty() ? is_one_of(row[from], {"", "-", "Total", "TOTAL", "total", "Sum"})
                        : row[to] == "-" && row[from] == "-";
    if (names_no_end && warnings.size() < 5)
        warnings.push_back("line " + std::to_string(row.line) + " is skipped: it names no vertex");
    return names_no_end;
}

void edge_layout::check_width(const table_row& row) const
{
    if (row.fields.size() > width)
        throw input_error(
            row.line, std::to_string(row.fields.size()) + " fields where the table has " +
                          std::to_string(width) +
                          (width == 2 && !has_header() ? "; adjacency lists are not read" : ""));
}

std::vector<column> gather_columns(const table_sample& sample, const edge_layout& layout)
{
    std::vector<column> columns;
    for (std::size_t i = 0; i < layout.width; ++i)
        columns.push_back({i, layout.has_header() ? std::string(layout.first[i]) : "", {}});
    for (const table_row& row : sample.rows) {
        if (layout.is_title(row) || row.commented || (row[0] == "-" && row[1] == "-") ||
            row.fields.size() < std::min<std::size_t>(layout.width, 2))
            continue;
        for (std::size_t i = 0; i < std::min(layout.width, row.fields.size()); ++i)
            if (!trimmed(row[i]).empty())
                columns[i].cells.push_back(trimmed(row[i]));
    }
    return columns;
}

edge_layout decide_edge_layout(const table_sample& sample, const read_options& options,
                               graph_file& graph)
{
    edge_layout layout;
    find_first_row(sample, options, layout);
    if (read_declaration(sample, layout, graph) && layout.first_kind == edge_layout::edge)
        layout.first_kind = edge_layout::declared_edge;
    const std::size_t line = layout.first.line;
    const std::vector<column> columns = gather_columns(sample, layout);
    const bool is_unguided = !layout.has_header() && !options.names_an_end();
    if (is_unguided)
        refuse_other_rows(sample, columns, line);
    const std::size_t plain_width = layout.width - (columns.back().holds_dictionaries() ? 1 : 0);
    const auto is_further_number = [](const column& c) {
        return c.position >= 2 && c.is_numeric();
    };
    if (is_unguided && plain_width > 3 && options.weight_column.empty() &&
        (those(columns, is_further_number).size() != 1 ||
         !columns[0].shares_a_cell_with(columns[1])))
        throw input_error(line, std::to_string(layout.width) +
                                    " columns without a header; give the number of the weights' "
                                    "column, or none, to --weight-column, and those of the ends "
                                    "to --from-column and --to-column, or pass --format=matrix");

    const end_columns ends = choose_ends(columns, options, line);
    layout.from = ends.from;
    layout.to = ends.to;
    graph.columns =
        "source " + columns[ends.from].label() + ", target " + columns[ends.to].label() + ", ";
    const std::vector<column> others = other_columns(columns, options, layout);
    // A third column of words is a broken weight, unless something says otherwise.
    read_options choices = options;
    if (is_unguided && layout.width == 3 && plain_width == 3 && options.weight_column.empty() &&
        !others.empty() && !others[0].is_numeric())
        choices.weight_column = std::to_string(others[0].position + 1);
    layout.roles =
        choose_roles(others, choices, line,
                     ends.is_by_position
                         ? "; the ends are a guess too, which --from-column and --to-column settle"
                         : "",
                     graph);
    if (layout.is_bipartite)
        graph.columns += "; the two sides' vertices are named L1 and R1 onwards";

    graph.format = "edge list " + separator_text(sample.separator) +
                   (layout.last_title_line == 0
                        ? ", no header"
                        : (layout.has_header() ? ", header on line " : ", counts on line ") +
                              std::to_string(line));
    if (ends.is_by_position && (layout.has_header() || plain_width > 3))
        graph.warnings.push_back("edges are taken to go from " + columns[ends.from].label() +
                                 " to " + columns[ends.to].label() + "; see --from-column");
    return layout;
}

} // namespace apsp
