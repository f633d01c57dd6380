// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "columns.hpp"
#include "formats.hpp"
#include "similar_names.hpp"

#include <algorithm>
#include <unordered_map>

namespace apsp {
namespace {

text_view field(const table_row& row, std::size_t column)
{
    return column < row.fields.size() ? text_view(row.fields[column]) : text_view();
}

std::vector<const table_row*> edge_rows(const table& data, const column_layout& layout)
{
    std::vector<const table_row*> rows;
    for (std::size_t i = layout.first_row; i < data.rows.size(); ++i) {
        const table_row& row = data.rows[i];
        // Files that were joined repeat their header.
        if (layout.header && row.fields == layout.header->fields)
            continue;
        if (row.commented) {
            // A hashtag is a likely name, and dropping its edge would give wrong distances.
            const bool like_a_name = data.separator != ' ' && row.fields[0].size() > 1 &&
                                     row.fields[0][1] != ' ' && row.fields[0][0] == '#';
            if (like_a_name && row.fields.size() == layout.width &&
                (layout.weight == no_column || is_number(field(row, layout.weight))))
                throw input_error(
                    row.line,
                    "this may be a comment or an edge; put a space after '#', or quote the name");
            continue;
        }
        if (rows.empty() && !layout.header && row.fields.size() == 1)
            continue;
        if (row.fields.size() > layout.width)
            throw input_error(row.line, std::to_string(row.fields.size()) +
                                            " fields where the table has " +
                                            std::to_string(layout.width));
        rows.push_back(&row);
    }
    return rows;
}

/// The first weight that can be read in only one way decides for the whole file.
char decimal_mark(const std::vector<const table_row*>& rows, std::size_t column, char separator)
{
    const table_row* unclear = nullptr;
    for (const table_row* row : rows) {
        const text_view weight = field(*row, column);
        const bool point = is_number(weight, '.');
        if (point != is_number(weight, ','))
            return point ? '.' : ',';
        // "1.250" is plain enough, except in the files of countries that write "1,25".
        if (!unclear && point &&
            weight.find_first_of(separator == ';' ? ".," : ",") != text_view::npos)
            unclear = row;
    }
    if (unclear)
        throw input_error(unclear->line,
                          "the weight " + quoted(field(*unclear, column)) +
                              " can be read in two ways; pass --decimal=point or --decimal=comma");
    return '.';
}

} // namespace

graph_file parse_edge_list(const std::string& text, const read_options& options)
{
    const table data = split_table(text);
    const column_layout layout = find_columns(data, options);
    const std::vector<const table_row*> rows = edge_rows(data, layout);
    const char mark = options.decimal_mark != 0 ? options.decimal_mark
                                                : decimal_mark(rows, layout.weight, data.separator);

    graph_file graph;
    std::unordered_map<std::string, std::uint32_t> index;
    const auto vertex = [&](const table_row& row, std::size_t column, const char* role) {
        if (field(row, column).empty())
            throw input_error(row.line, std::string("the edge's ") + role + " is missing");
        const auto entry =
            index.emplace(row.fields[column], static_cast<std::uint32_t>(index.size()));
        if (entry.second)
            graph.names.push_back(row.fields[column]);
        return entry.first->second;
    };
    for (const table_row* row : rows)
        graph.edges.push_back({vertex(*row, layout.from, "source"),
                               vertex(*row, layout.to, "target"),
                               layout.weight == no_column
                                   ? number()
                                   : parse_weight(field(*row, layout.weight), mark, row->line)});
    graph.vertex_count = graph.names.size();
    for (const std::string& warning : {layout.warning, similar_names_warning(graph.names)})
        if (!warning.empty())
            graph.warnings.push_back(warning);
    return graph;
}

} // namespace apsp
