// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "edge_layout.hpp"
#include "end_columns.hpp"

#include <algorithm>

namespace apsp {
namespace {

[[noreturn]] void ask_for_header(std::size_t line, const std::string& other_reading)
{
    throw input_error(line, "this line may be " + other_reading +
                                " or an edge; pass --header=yes or --header=no");
}

template <class Test>
bool has_row_below(const table_sample& sample, const table_row& top, Test test)
{
    return any_of(sample.rows, [&](const table_row& row) {
        return row.line > top.line && !row.commented && row.fields != top.fields && test(row);
    });
}

/// Whether there are rows below `top`, and none of them starts with one of its first two fields.
bool has_only_other_names_below(const table_sample& sample, const table_row& top)
{
    return has_row_below(sample, top, [](const table_row&) { return true; }) &&
           !has_row_below(sample, top, [&](const table_row& row) {
               return is_one_of(row[0], {top[0], top[1]}) || is_one_of(row[1], {top[0], top[1]});
           });
}

const table_row* find_named_header(const table_sample& sample, std::size_t width)
{
    for (const table_row& row : sample.rows) {
        if (row.commented && row.fields.size() != width)
            continue;
        // pandas names a column 0 if it has no name, and leaves those of its index blank.
        const bool is_pandas =
            row.fields.size() == 3 && row[0].empty() && row[1].empty() && row[2] == "0";
        if (is_pandas && width == 3)
            return &row;
        if (names_both_ends(row.fields) &&
            (!row.has_number() || has_only_other_names_below(sample, row)) &&
            (sample.separator != ' ' || row.fields.size() == width)) {
            // "start,end" may as well be an edge, if the names come back as vertices.
            if (row.fields.size() == 2 && has_row_below(sample, row, [&](const table_row& other) {
                    return other[0] == row[1];
                }))
                ask_for_header(row.line, "a header");
            return &row;
        }
        // A row of headings over groups of columns has gaps.
        if (!row.commented && row.fields.size() == width &&
            (row.has_number() || !is_one_of("", {row[0], row[1]})))
            break;
    }
    return nullptr;
}

/// "u,v" or "V1,V2" above cells that are of another kind.
bool is_unlike_its_columns(const table_sample& sample, const table_row& row)
{
    std::string stem;
    const bool is_pair = (canonical(row[0]) == "u" && canonical(row[1]) == "v") ||
                         (are_twins(row[0], row[1], stem) &&
                          (stem.size() >= 3 || is_one_of(stem, {"v", "x", "id"})));
    const auto is_alike = [&](text_view cell) {
        const std::string name = canonical(cell);
        const std::size_t place = name.find(stem);
        return place != std::string::npos &&
               (name.size() <= stem.size() + 1 ||
                is_digits(std::string(name).erase(place, stem.size())));
    };
    return is_pair && !has_row_below(sample, row, [&](const table_row& other) {
               return is_alike(other[0]) || is_alike(other[1]);
           });
}

/// The number of fields that most rows have.
std::size_t usual_width(const table_sample& sample)
{
    std::vector<std::size_t> widths;
    for (const bool commented : {false, true}) {
        for (const table_row& row : sample.rows)
            if (row.commented == commented && row.fields.size() >= 2 &&
                (!commented || (row.may_be_name && sample.separator != ' ')))
                widths.push_back(row.fields.size());
        if (widths.empty())
            continue;
        const auto middle = widths.begin() + static_cast<std::ptrdiff_t>(widths.size() / 2);
        std::nth_element(widths.begin(), middle, widths.end());
        return *middle;
    }
    throw input_error(
        sample.rows.empty() ? 1 : sample.rows[0].line,
        "no edges found: an edge list has 'FROM TO' or 'FROM TO WEIGHT' on each line");
}

/// The row that names the columns, below nothing but titles. Unless it `is_certain`, it is an edge
/// after all should its names return as vertices.
const table_row* find_header(const table_sample& sample, answer wanted, bool& is_certain)
{
    const std::size_t width = usual_width(sample);
    if (const table_row* const named =
            wanted == answer::detect ? find_named_header(sample, width) : nullptr)
        return named;
    const auto is_full = [&](const table_row& row) {
        return !row.commented && row.fields.size() >= width;
    };
    const auto first = std::find_if(sample.rows.begin(), sample.rows.end(), is_full);
    if (wanted == answer::no || first == sample.rows.end())
        return nullptr;
    if (wanted == answer::yes || ((*first)[0].empty() && are_default_names(first->fields, 1)))
        return &*first;

    // With unknown names, a header shows by having no number where the next row has one. But in
    // "a,b,n/a" a weight is broken, and its ends are vertices.
    const auto second = std::find_if(first + 1, sample.rows.end(), is_full);
    if (second == sample.rows.end() || (*first).fields.back().starts_with('{') ||
        !has_only_other_names_below(sample, *first))
        return nullptr;
    is_certain = second->has_number() && !first->has_number();
    return is_certain || is_unlike_its_columns(sample, *first) ? &*first : nullptr;
}

/// As "vertices edges", perhaps with one more number, or "rows columns entries".
bool counts_match(const table_row& row, std::size_t vertices, std::size_t edges)
{
    const bool is_square = row.fields.size() == 3 && row[0] == row[1];
    return parse_count(row[is_square ? 2 : 1], 0) == edges && parse_count(row[0], 0) >= vertices;
}

/// Whether the first edge of a list without a header would count the rest.
bool counts_the_rest(const table_row& row, const graph_file& graph)
{
    if (!row.is_all_digits() || graph.edges.size() < 3 || row.fields.size() > 3 ||
        !counts_match(row, 0, graph.edges.size() - 1))
        return false;
    const auto is_counted = [&](std::uint32_t v) {
        return is_digits(graph.names[v]) &&
               parse_count(graph.names[v], 0) <= parse_count(row[0], 0);
    };
    return std::all_of(graph.edges.begin() + 1, graph.edges.end(),
                       [&](const file_edge& e) { return is_counted(e.from) && is_counted(e.to); });
}

bool first_edge_stands_alone(const graph_file& graph)
{
    const std::uint32_t last = std::max(graph.edges[0].from, graph.edges[0].to);
    return graph.edges.size() > 1 &&
           std::none_of(graph.edges.begin() + 1, graph.edges.end(),
                        [&](const file_edge& e) { return std::min(e.from, e.to) <= last; });
}

} // namespace

void find_first_row(const table_sample& sample, const read_options& options, edge_layout& layout)
{
    layout.width = usual_width(sample);
    const auto first =
        std::find_if(sample.rows.begin(), sample.rows.end(),
                     [](const table_row& row) { return !row.commented && row.fields.size() >= 2; });
    if (first != sample.rows.end())
        layout.first = *first;
    // The last cell of most rows may be empty.
    for (const table_row& row : sample.rows)
        if (!row.commented && row.fields.size() == layout.width + 1 &&
            (layout.width == 2
                 ? options.default_weight.has_value()
                 : row.written == layout.first.written && !is_number(row.fields.back())))
            ++layout.width;
    const bool may_count =
        first != sample.rows.end() && first->is_all_digits() && first->fields.size() <= 3;
    if (may_count && (options.header == answer::yes
                          ? !are_default_names(first->fields)
                          : options.header == answer::detect &&
                                first->fields.size() < layout.width && !options.default_weight)) {
        layout.first_kind = edge_layout::counts;
        layout.last_title_line = first->line;
        return;
    }
    bool is_certain = true;
    if (const table_row* const header = find_header(sample, options.header, is_certain))
        layout.set_header(*header, is_certain);
}

void confirm(const edge_layout& layout, char separator, const read_options& options,
             graph_file& graph)
{
    const table_row& row = layout.first;
    if (options.header != answer::detect || graph.edges.empty() || row.fields.empty())
        return;
    const auto is_vertex = [&](text_view name) {
        return std::find(graph.names.begin(), graph.names.end(), name) != graph.names.end();
    };
    if (layout.first_kind == edge_layout::likely_header && (is_vertex(row[0]) || is_vertex(row[1])))
        ask_for_header(row.line, "a header");
    if (layout.first_kind == edge_layout::counts) {
        if (!counts_match(row, graph.vertex_count, graph.edges.size()))
            throw input_error(
                row.line,
                "the weight is missing, or these counts are wrong; --header=yes skips the line");
        if (parse_count(row[0], 0) > graph.vertex_count)
            graph.warnings.push_back("of the " + std::string(row[0]) + " vertices that line " +
                                     std::to_string(row.line) +
                                     " counts, those without edges are left out");
    }
    if (layout.first_kind != edge_layout::edge)
        return;
    if (counts_the_rest(row, graph))
        ask_for_header(row.line, "the counts of vertices and edges");
    const bool is_pandas = separator == ',' && are_default_names(row.fields);
    const bool stands_alone = first_edge_stands_alone(graph);
    if (is_pandas && stands_alone)
        ask_for_header(row.line, "the header that pandas gives unnamed columns");
    const bool is_among_numbers =
        graph.names.size() > 2 &&
        std::all_of(graph.names.begin() + 2, graph.names.end(), is_digits);
    if (stands_alone && is_among_numbers && !is_number(graph.names[0]) &&
        !is_number(graph.names[1]))
        ask_for_header(row.line, "a header");
    const bool is_words = !layout.roles.weight && !is_number(row[0]);
    if ((is_pandas && row.fields.size() > 2) || (is_words && stands_alone))
        graph.warnings.push_back("line " + std::to_string(row.line) +
                                 " is taken as an edge; if it is a header, pass --header=yes");
}

} // namespace apsp
