// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "edge_layout.hpp"
#include "end_columns.hpp"
#include "vertex_names.hpp"

// A list of vertices or pairs is a table like an edge list. The options describe only the graph's
// file, so a list's layout is found by looking for the graph's names in it.

namespace apsp {
namespace {

/// What follows a name at the start of a line, or 0. A name alone on its line may hold any sign.
char separator_after_name(const text_source& text, const vertex_finder& vertices)
{
    char found = 0;
    for (line_reader lines(text.head()); lines.next();) {
        const text_view line = trimmed(lines.line());
        const size_t end = line.find_first_of(",;\t");
        if (vertices.find(line))
            found = no_separator;
        else if (end != text_view::npos && vertices.find(line.substr(0, end)))
            return line[end];
    }
    return found;
}

/// Titles end at the first row that may list vertices, even mistyped ones: one with a number, or
/// with a name like a vertex's.
edge_layout find_titles(const table_sample& sample, const vertex_finder& vertices, size_t count,
                        bool is_numbered)
{
    const auto is_vertex = [&](text_view name) {
        return vertices.find(name) || vertices.find_similar(name);
    };
    // A search for similar names reads them all, so a wrong file must end it soon.
    int titles = 0;
    const auto is_data = [&](const table_row& row) {
        const bool is_header =
            names_both_ends(row.fields) && !(vertices.find(row[0]) && vertices.find(row[1]));
        return !row.commented && !is_pandas_header(row) && !is_header &&
               row.fields.size() >= count &&
               (++titles > 10 || row.has_number() || any_of(row.fields, is_vertex));
    };
    const auto first = std::find_if(sample.rows.begin(), sample.rows.end(), is_data);
    const table_row data = first == sample.rows.end() ? table_row() : *first;
    edge_layout layout;
    bool has_named = false;
    for (auto row = sample.rows.begin(); row != first; ++row) {
        const bool is_named = any_of(row->fields, names_vertices) || stem_of_twins(row->fields);
        // Other words are a header only where they cannot be a mistyped vertex.
        const bool is_other = !has_named && is_numbered && matches((*row)[0], R"((?![-\d]).*)");
        if (row->commented ? is_named && row->fields.size() == data.fields.size()
                           : row->fields.size() >= count && (is_named || is_other)) {
            layout.set_header(*row);
            has_named = is_named;
        }
    }
    layout.width = std::max({data.fields.size(), layout.first.fields.size(), count});
    return layout;
}

/// The columns that are named for it, or else the only ones that hold vertices.
column_pair choose_columns(const vector<column>& all, const vertex_finder& vertices, size_t count,
                           bool is_numbered)
{
    const auto has_vertex = [&](const column* c) {
        return any_of(c->cells, [&](text_view cell) { return vertices.find(cell).has_value(); });
    };
    vector<column> likely;
    for (const column& c : all) {
        const bool is_index =
            c.position == 0 && all.size() > count && !all[1].name.empty() &&
            (c.name.empty() || (c.is_named_index() && (count == 2 || !c.is_named("id"))));
        // A column of wrong vertices must give an error, and not give way to a column of counts.
        if (!is_index &&
            (has_vertex(&c) || (is_numbered ? c.is_whole() : count == 2 && names_vertices(c.name))))
            likely.push_back(c);
    }
    likely = likely.size() < count ? all : likely;
    column_list found;
    if (count == 1) {
        found = those_named(likely, "name|node|vertex");
        if (found.empty())
            found = those(likely, [](const column& c) { return names_vertices(c.name); });
    } else {
        const column_pair named = named_ends(likely);
        if (named.first)
            found = {named.first, named.second};
    }
    if (found.size() != count)
        found = each_of(likely);
    if (std::any_of(found.begin() + count, found.end(), has_vertex) ||
        (count == 2 && found[0]->is_named(target_names)))
        reject(0, "several columns hold vertices; remove the others, or head the right ones ",
               count == 1 ? "'name'" : "'from' and 'to'");
    return {&all[found[0]->position], &all[found[count - 1]->position]};
}

} // namespace

vertex_list read_vertices(const string& path, const graph_file& graph, size_t count,
                          const read_options& options)
try {
    text_source text(path, options);
    const vertex_finder vertices(graph);
    const bool is_numbered = all_of(graph.names, is_number);
    const table_sample sample(text, count == 1 ? separator_after_name(text, vertices) : '\0');
    edge_layout layout = find_titles(sample, vertices, count, is_numbered);
    const vector<column> columns = gather_columns(sample, layout);
    const column_pair ends = choose_columns(columns, vertices, count, is_numbered);
    layout.from = ends.first->position;
    layout.to = count == 2 ? ends.second->position : no_column;

    vertex_list listed;
    row_reader rows(text.lines(), sample.separator);
    while (const table_row* const row = rows.next()) {
        const bool is_marked_name = row->may_be_name && vertices.find((*row)[0]);
        const bool is_first = listed.empty() && !layout.has_header();
        if ((is_first && row->fields.size() < count && !vertices.find((*row)[0])) ||
            layout.is_title(*row) || (row->commented && !is_marked_name) ||
            (!vertices.find((*row)[layout.from]) && layout.names_no_end(*row)))
            continue;
        if (!layout.has_header())
            layout.check_width(*row);
        const char* const advice =
            is_first ? "; a header needs names such as 'name', or 'from' and 'to'" : "";
        for (size_t i = 0; i < count; ++i)
            listed.push_back(
                vertices.get((*row)[i == 0 ? layout.from : layout.to], row->line, advice));
    }
    if (listed.empty())
        reject(0, "no vertex is listed");
    return listed;
} catch (const input_error& error) {
    reject_file(path, error);
}

} // namespace apsp
