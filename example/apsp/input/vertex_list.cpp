// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "edge_layout.hpp"
#include "end_columns.hpp"

#include <algorithm>

// A list of vertices or pairs is a table like an edge list. But its names are known, which settles
// most doubts about its layout, as it must: the options describe only the graph's file.

namespace apsp {
namespace {

const char* const header_advice = "; a header needs names such as 'name', or 'from' and 'to'";

/// What follows a name at the start of a line, or 0. A name alone on its line may hold any sign.
char separator_after_name(const text_source& text, const vertex_finder& vertices)
{
    char found = 0;
    for (line_reader lines(text.head()); lines.next();) {
        const text_view line = trimmed(lines.line());
        const std::size_t end = line.find_first_of(",;\t");
        if (vertices.find(line))
            found = no_separator;
        else if (end != text_view::npos && vertices.find(line.substr(0, end)))
            return line[end];
    }
    return found;
}

/// Titles end at the first row that may list vertices, even mistyped ones: one with a number, or
/// with a name like a vertex's.
edge_layout find_titles(const table_sample& sample, const vertex_finder& vertices,
                        std::size_t count, std::vector<std::string>& warnings)
{
    const auto is_vertex = [&](text_view name) {
        return vertices.find(name) || vertices.find_similar(name);
    };
    // A search for similar names reads them all, so a wrong file must end it soon.
    int titles = 0;
    const auto is_data = [&](const table_row& row) {
        const bool is_pandas = row[0].empty() && are_default_names(row.fields, 1);
        const bool is_header =
            names_both_ends(row.fields) && !(vertices.find(row[0]) && vertices.find(row[1]));
        return !row.commented && !is_pandas && !is_header && row.fields.size() >= count &&
               (++titles > 10 || row.has_number() || any_of(row.fields, is_vertex));
    };
    const auto first = std::find_if(sample.rows.begin(), sample.rows.end(), is_data);
    const table_row data = first == sample.rows.end() ? table_row() : *first;
    edge_layout layout;
    std::size_t full_rows = 0;
    bool has_named = false;
    for (auto row = sample.rows.begin(); row != first; ++row) {
        const bool is_named = any_of(row->fields, names_vertices) || has_twins(row->fields);
        if (row->commented ? !is_named || row->fields.size() != data.fields.size()
                           : row->fields.size() < count || (*row)[0] == "-")
            continue;
        ++full_rows;
        if (is_named || (data.has_number() && !has_named))
            layout.set_header(*row, true);
        has_named = has_named || is_named;
    }
    if (layout.has_header() && (!has_named || full_rows > 1) &&
        !names_both_ends(layout.first.fields))
        warnings.push_back("the list is taken to begin below line " +
                           std::to_string(layout.first.line));
    layout.width = std::max({data.fields.size(), layout.first.fields.size(), count});
    return layout;
}

/// Sets the columns of the layout, and returns false if it had to go by their places.
bool choose_columns(const std::vector<column>& all, const vertex_finder& vertices,
                    std::size_t count, edge_layout& layout)
{
    const auto has_vertex = [&](const column& c) {
        return any_of(c.cells, [&](text_view cell) { return vertices.find(cell).has_value(); });
    };
    const bool has_numbered =
        any_of(all, [&](const column& c) { return c.is_whole() && has_vertex(c); });
    std::vector<column> likely;
    for (const column& c : all) {
        const bool is_index =
            c.position == 0 && layout.has_header() && all.size() > count &&
            (c.name.empty() || (c.is_named_index() && (count == 2 || canonical(c.name) != "id")));
        // A column of wrong vertices must give an error, and not give way to a column of counts.
        const bool has_role = count == 2 || c.position == 0 || names_vertices(c.name);
        const bool may_be_wrong =
            (has_numbered && c.is_whole() && has_role) ||
            (count == 2 && (may_name_source(c.name) || may_name_target(c.name)));
        if (!is_index && (has_vertex(c) || may_be_wrong))
            likely.push_back(c);
    }
    likely = likely.size() < count ? all : likely;
    if (count == 1) {
        const column_list named = those(likely, [&](const column& c) {
            return names_vertices(c.name) &&
                   !(c.is_named_index() && c.counts_rows() && likely.size() > 1);
        });
        if (named.size() > 1 || (named.empty() && those(likely, has_vertex).size() > 1))
            throw input_error("several columns hold vertices; keep one, or head only one 'name'");
        layout.to = no_column;
        layout.from = (named.empty() ? likely[0] : *named[0]).position;
        return !named.empty();
    }
    try {
        read_options unweighted;
        unweighted.weight_column = "none";
        const end_columns ends = choose_ends(likely, unweighted, 0);
        layout.from = ends.from;
        layout.to = ends.to;
        return !ends.is_by_position;
    } catch (const input_error&) {
        throw input_error("several columns may hold the pairs; head only two 'from' and 'to'");
    }
}

} // namespace

std::vector<std::uint32_t> read_vertices(const std::string& path, const graph_file& graph,
                                         std::size_t count, std::vector<std::string>& warnings)
try {
    const read_options options;
    text_source text(open_file(path), options);
    const vertex_finder vertices(graph);
    const table_sample sample(text, count == 1 ? separator_after_name(text, vertices) : '\0');
    edge_layout layout = find_titles(sample, vertices, count, warnings);
    const std::vector<column> columns = gather_columns(sample, layout);
    if (!choose_columns(columns, vertices, count, layout) && layout.width > count)
        warnings.push_back("the vertices are taken from " + columns[layout.from].label() +
                           (count == 2 ? " and " + columns[layout.to].label() : ""));

    std::vector<std::uint32_t> listed;
    row_reader rows(text.lines(), sample.separator);
    while (const table_row* const row = rows.next()) {
        const bool is_marked_name = row->may_be_name && vertices.find((*row)[0]);
        const bool is_title = listed.empty() && !layout.has_header() &&
                              row->fields.size() < count && !vertices.find((*row)[0]);
        if (is_title || layout.is_title(*row) || (row->commented && !is_marked_name) ||
            (!vertices.find((*row)[layout.from]) && layout.passes_over(*row, warnings)))
            continue;
        if (!layout.has_header())
            layout.check_width(*row);
        const char* const advice = listed.empty() && !layout.has_header() ? header_advice : "";
        for (std::size_t i = 0; i < count; ++i)
            listed.push_back(
                vertices.get((*row)[i == 0 ? layout.from : layout.to], row->line, advice));
    }
    if (listed.empty())
        throw input_error("no vertex is listed");
    return listed;
} catch (const input_error& error) {
    throw error.in(path);
}

} // namespace apsp
