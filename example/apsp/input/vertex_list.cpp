// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "edge_layout.hpp"
#include "end_columns.hpp"
#include "header_row.hpp"

#include <boost/range/algorithm/adjacent_find.hpp>
#include <boost/range/algorithm/count_if.hpp>

#include <algorithm>

// A list of vertices or pairs is a table like an edge list. But its names are known, which settles
// most doubts about its layout, as it must: the options describe only the graph's file.

namespace apsp {
namespace {

/// A name that has a line to itself may hold any separator. Returns 0 if there is no such line.
char separator_after_name(const text_source& text, const vertex_finder& vertices)
{
    for (line_reader lines(text.head()); lines.next();) {
        const text_view line = trimmed(lines.line());
        if (vertices.find(line))
            return no_separator;
        if (line.find_first_of(",;") == line.size() - 1 &&
            vertices.find(line.substr(0, line.size() - 1)))
            return line.back();
    }
    return 0;
}

/// A row that may be a mistyped one of vertices is never taken for a title.
edge_layout find_titles(const table_sample& sample, const vertex_finder& vertices,
                        std::size_t count)
{
    const auto is_vertex = [&](text_view name) { return vertices.find(name).has_value(); };
    const auto first =
        std::find_if(sample.rows.begin(), sample.rows.end(), [&](const table_row& r) {
            const auto known = static_cast<std::size_t>(boost::count_if(r.fields, is_vertex));
            return !r.commented && !(r[0].empty() && are_default_names(r.fields, 1)) &&
                   (known >= count || is_number(r[0]) ||
                    (known > 0 && !names_both_ends(r.fields) && !r.has_number()));
        });
    std::string stem;
    const auto are_ends = [&](text_view a, text_view b) {
        return are_twins(a, b, stem) || are_twins(b, a, stem);
    };
    edge_layout layout;
    layout.width = first == sample.rows.end() ? count : std::max(first->fields.size(), count);
    for (auto row = sample.rows.begin(); row != first; ++row) {
        const bool is_named = any_of(row->fields, names_vertices) ||
                              boost::adjacent_find(row->fields, are_ends) != row->fields.end();
        const bool is_unlike = first != sample.rows.end() && first->has_number() &&
                               !row->commented && (*row)[0] != "-";
        if (row->fields.size() < count || (row->commented && row->fields.size() != layout.width)) {
            layout.last_title_line =
                layout.has_header() || row->commented ? layout.last_title_line : row->line;
        } else if (is_named || (is_unlike && layout.first_kind != edge_layout::header)) {
            layout.first = *row;
            layout.first_kind = is_named ? edge_layout::header : edge_layout::likely_header;
            layout.last_title_line = row->line;
        }
    }
    layout.width = std::max(layout.width, layout.first.fields.size());
    return layout;
}

/// Sets the columns of the layout, and returns false if it had to go by their places.
bool choose_columns(const std::vector<column>& all, const vertex_finder& vertices,
                    std::size_t count, edge_layout& layout)
{
    const auto has_vertex = [&](const column& c) {
        return any_of(c.cells, [&](text_view cell) { return vertices.find(cell).has_value(); });
    };
    std::vector<column> likely;
    for (const column& c : all) {
        const bool is_index = c.position == 0 && layout.has_header() && all.size() > count &&
                              (c.name.empty() || (count == 2 && c.is_named_index()));
        const bool is_named_end =
            count == 2 && (may_name_source(c.name) || may_name_target(c.name));
        // The column after a source stays, or wrong targets would give way to a column of counts.
        const bool follows =
            count == 2 && likely.size() == 1 && likely[0].position + 1 == c.position;
        if (!is_index && (has_vertex(c) || is_named_end || follows))
            likely.push_back(c);
    }
    likely = likely.size() < count ? all : likely;
    if (count == 1) {
        const column_list named =
            those(likely, [](const column& c) { return names_vertices(c.name); });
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
    edge_layout layout = find_titles(sample, vertices, count);
    const std::vector<column> columns = gather_columns(sample, layout);
    if ((!choose_columns(columns, vertices, count, layout) && layout.width > count) ||
        layout.first_kind == edge_layout::likely_header)
        warnings.push_back("the vertices are taken from " + columns[layout.from].label() +
                           (count == 2 ? " and " + columns[layout.to].label() : ""));

    std::vector<std::uint32_t> listed;
    row_reader rows(text.lines(), sample.separator);
    while (const table_row* const row = rows.next()) {
        const bool is_marked_name = row->may_be_name && vertices.find((*row)[0]);
        if (layout.is_title(*row) || (row->commented && !is_marked_name) ||
            (!vertices.find((*row)[layout.from]) && layout.passes_over(*row, warnings)))
            continue;
        layout.check_width(*row);
        const char* const advice = !listed.empty() || layout.has_header() ? ""
                                   : count == 1 ? "; a header needs a column 'name'"
                                                : "; a header needs one column 'from' and one 'to'";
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
