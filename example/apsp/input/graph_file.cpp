// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "graph_file.hpp"

#include "edge_layout.hpp"
#include "formats.hpp"
#include "matrix_layout.hpp"

#include <cmath>

namespace apsp {
namespace {

constexpr double longest_exact = 9007199254740992.0;

graph_file read_table(text_source& text, const read_options& options)
{
    const table_sample sample(text);
    graph_file graph;
    row_reader rows(text.lines(), sample.separator);
    if (const auto matrix = decide_matrix_layout(sample, options, graph))
        read_square_matrix(rows, *matrix, options, graph);
    else
        read_edge_list(rows, decide_edge_layout(sample, options, graph), options, graph);
    return graph;
}

graph_file read_text(const raw_input& input, const std::string& path, const read_options& options)
{
    text_source text(input, options);
    const file_format format =
        options.format == file_format::detect ? detect_format(text, path) : options.format;
    graph_file graph = format == file_format::dimacs          ? read_dimacs(text, options)
                       : format == file_format::matrix_market ? read_matrix_market(text, options)
                       : format == file_format::graphml       ? read_graphml(text, options)
                       : format == file_format::graphviz      ? read_graphviz(text, options)
                                                              : read_table(text, options);
    graph.format += text.description();
    if (options.directed != answer::detect) {
        graph.undirected = options.directed == answer::no;
        graph.direction_reason = graph.undirected ? "--undirected" : "--directed";
    }
    for (std::size_t i = 0; options.no_edge && i < graph.edges.size(); ++i)
        if (graph.edges[i].weight == *options.no_edge)
            graph.set_weight(i, {HUGE_VAL, 0, false});
    warn_of_similar_names(graph);
    return graph;
}

} // namespace

void graph_file::set_weight(std::size_t edge, const number& weight)
{
    edges[edge].weight = weight.real;
    has_whole_weights = has_whole_weights && (weight.is_whole || std::isinf(weight.real));
    if (weight.is_whole && std::abs(weight.real) >= longest_exact)
        long_weights_[edge] = weight.whole;
}

number graph_file::weight(std::size_t edge) const
{
    const double real = edges[edge].weight;
    if (std::abs(real) < longest_exact) {
        const auto whole = static_cast<std::int64_t>(real);
        return {real, whole, static_cast<double>(whole) == real};
    }
    const auto found = long_weights_.find(edge);
    return found == long_weights_.end() ? number{real, 0, false}
                                        : number{real, found->second, true};
}

graph_file parse_graph(const std::string& bytes, const read_options& options)
{
    return read_text(open_bytes(bytes), "", options);
}

graph_file read_graph(const std::string& path, const read_options& options)
try {
    return read_text(open_file(path), path, options);
} catch (const input_error& error) {
    throw error.in(path);
}

} // namespace apsp
