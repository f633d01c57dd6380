// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_INPUT_FIRST_ROW_HPP
#define BOOST_EXT_EXAMPLE_APSP_INPUT_FIRST_ROW_HPP

#include "edge_layout.hpp"
#include "end_columns.hpp"

namespace apsp {

template <class Test>
bool has_row_below(const table_sample& sample, const table_row& top, Test test)
{
    return any_of(sample.rows, [&](const table_row& row) {
        return row.line > top.line && !row.commented && row.fields != top.fields && test(row);
    });
}

/// Whether a row below `top` starts with one of its first two fields, as edges do.
inline bool recurs(const table_sample& sample, const table_row& top)
{
    const auto is_above = [&](text_view name) {
        return !name.empty() && is_one_of(name, {top[0], top[1]});
    };
    return has_row_below(
        sample, top, [&](const table_row& row) { return is_above(row[0]) || is_above(row[1]); });
}

/// Whether a row has twins such as "u,v" or "V1,V2" above names of another kind than "w" or "V3".
/// Below a title, or beside a number, they must also speak of vertices.
inline bool has_twins_as_header(const table_sample& sample, const table_row& top, bool is_first)
{
    const auto stem = stem_of_twins(top.fields);
    const auto is_alike = [&](text_view cell) {
        string rest = canonical(cell);
        const size_t place = rest.find(*stem);
        return place != string::npos &&
               matches(rest.erase(place, stem->size()), stem->empty() ? "[a-z]" : R"(.?|\d+)");
    };
    const auto is_letter = [](text_view name) { return matches(name, "#?[ui]"); };
    return stem &&
           (names_vertices(*stem) || *stem == "level" || any_of(top.fields, is_letter) ||
            (is_first && !top.has_number() && matches(*stem, R"(\D{3,}|x)"))) &&
           !recurs(sample, top) && has_row_below(sample, top, [](auto&) { return true; }) &&
           !has_row_below(sample, top, [&](auto& row) { return any_of(row.fields, is_alike); });
}

/// The number of fields that most rows have.
inline size_t usual_width(const table_sample& sample)
{
    vector<size_t> widths;
    for (const bool commented : {false, true}) {
        for (const table_row& row : sample.rows)
            if (row.commented == commented && row.fields.size() >= 2 &&
                (!commented || (row.may_be_name && sample.separator != ' ')))
                widths.push_back(row.fields.size());
        std::sort(widths.begin(), widths.end());
        if (!widths.empty())
            return widths[widths.size() / 2];
    }
    reject(0, "no edges found: an edge list has 'FROM TO' or 'FROM TO WEIGHT' on each line; see "
              "--separator");
}

/// The row that names the columns, below nothing but titles.
inline const table_row* find_header(const table_sample& sample, const read_options& options,
                                    size_t width)
{
    const auto is_chosen = [&](text_view name) {
        return !matches(name, R"(#?\d*)") &&
               is_one_of(name.substr(name[0] == '#'), {options.from_column, options.to_column});
    };
    vector<const table_row*> full_rows;
    for (const table_row& row : sample.rows) {
        const bool fits = row.fields.size() == width || (!row.commented && sample.separator != ' ');
        if (fits && (any_of(row.fields, is_chosen) ||
                     (names_both_ends(row.fields) && !(row.has_number() && recurs(sample, row))) ||
                     (full_rows.size() < 2 && has_twins_as_header(sample, row, full_rows.empty()))))
            return &row;
        if (row.commented || row.fields.size() < width)
            continue;
        full_rows.push_back(&row);
        if (full_rows.size() == 5 || recurs(sample, row) || is_number(row[0]))
            break;
    }
    if (full_rows.empty())
        return nullptr;
    const table_row& top = *full_rows[0];
    if (options.header == answer::yes || is_pandas_header(top))
        return &top;
    // With unknown names, a header shows by having no number where the next row has one. But in
    // "a,b,n/a" a weight is broken, and its ends are vertices.
    const bool is_header = full_rows.size() > 1 && !top.has_number() &&
                           !is_dictionary(top.fields.back()) && full_rows[1]->has_number();
    return is_header ? &top : nullptr;
}

/// As "vertices edges", perhaps with one more number, or "rows columns entries".
inline bool counts_edges(const table_row& row, size_t edges)
{
    return row.is_all_digits() && row.fields.size() <= 3 &&
           parse_count(row[row.fields.size() == 3 && row[0] == row[1] ? 2 : 1], 0) == edges;
}

/// Finds the width of the table, and whether its first row is a header, counts or an edge.
inline void find_first_row(const table_sample& sample, const read_options& options,
                           edge_layout& layout)
{
    const size_t width = layout.width = usual_width(sample);
    const auto first =
        std::find_if(sample.rows.begin(), sample.rows.end(),
                     [](const table_row& row) { return !row.commented && row.fields.size() >= 2; });
    if (first != sample.rows.end())
        layout.first = *first;
    // With --default-weight, only a few rows may have a weight.
    for (const table_row& row : sample.rows)
        if (!row.commented && row.fields.size() == 3 && width == 2 && options.default_weight)
            layout.width = 3;
    if (options.header == answer::no || first == sample.rows.end())
        return;
    if (first->is_all_digits() && first->fields.size() <= 3 &&
        (options.header == answer::yes
             ? !are_default_names(first->fields)
             : first->fields.size() < layout.width && !options.default_weight))
        layout.first_kind = edge_layout::counts;
    else if (const table_row* const header = find_header(sample, options, width))
        layout.set_header(*header);
}

/// Raises the questions about the first row that only the entire graph can raise.
inline void confirm_first_row(const edge_layout& layout, char separator, bool has_weights,
                              bool is_declared, graph_file& graph)
{
    const table_row& row = layout.first;
    const vector<file_edge>& edges = graph.edges;
    if (edges.empty() || row.fields.empty() || row.commented)
        return;
    const auto ask = [&](const string& reading) {
        reject(
            row.line, "this line may be an edge or ", reading,
            "; pass --header=no, or --header=yes if the ends below it are in the order from, to");
    };
    const auto is_vertex = [&](text_view name) {
        return std::count(graph.names.begin(), graph.names.end(), name) != 0;
    };
    if (layout.has_header() && (!has_weights || row.has_number()) &&
        (is_vertex(row[layout.from]) || is_vertex(row[layout.to])))
        ask("a header");
    if (layout.first_kind == edge_layout::counts) {
        const uint64_t counted = parse_count(row[0], 0);
        if (!counts_edges(row, edges.size()) || counted < graph.vertex_count)
            reject(row.line,
                   "the weight is missing, or these counts are wrong; --header=yes skips the line");
        if (counted > graph.vertex_count)
            graph.ignored.push_back(
                joined(counted - graph.vertex_count, " vertices without edges"));
    }
    if (layout.first_kind != edge_layout::edge || is_declared || edges.size() < 2)
        return;

    const auto holds_for_the_rest = [&](auto test) {
        return std::all_of(edges.begin() + 1, edges.end(),
                           [&](const file_edge& e) { return test(e.from) && test(e.to); });
    };
    const auto is_counted = [&](uint32_t v) {
        return is_digits(graph.names[v]) &&
               parse_count(graph.names[v], 0) <= parse_count(row[0], 0);
    };
    if (edges.size() > 2 && counts_edges(row, edges.size() - 1) && holds_for_the_rest(is_counted))
        ask("the counts of vertices and edges");
    const bool stands_alone =
        holds_for_the_rest([&](uint32_t v) { return v != edges[0].from && v != edges[0].to; });
    if (are_default_names(row.fields) &&
        (stands_alone || (separator == ',' && row.fields.size() > 2)))
        ask("the header that pandas gives unnamed columns");
    // A weight makes a row an edge, unless it may be a year, or the other vertices are all numbers.
    if (stands_alone && !(is_number(row[layout.from]) && is_number(row[layout.to])) &&
        (!has_weights || matches(row[2], R"((19|20)\d\d)") ||
         holds_for_the_rest([&](uint32_t v) { return is_digits(graph.names[v]); })))
        ask("a header");
}

} // namespace apsp

#endif
