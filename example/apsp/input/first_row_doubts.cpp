// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "edge_layout.hpp"
#include "header_row.hpp"
#include "numbers.hpp"

#include <algorithm>

namespace apsp {
namespace {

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
