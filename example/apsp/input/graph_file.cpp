// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "graph_file.hpp"

#include "detect_format.hpp"
#include "dimacs.hpp"
#include "edge_list.hpp"
#include "graphml.hpp"
#include "graphviz.hpp"
#include "matrix_market.hpp"
#include "square_matrix.hpp"

namespace apsp {
namespace {

graph_file read_table(text_source& text, const read_options& options)
{
    const table_sample sample(text, options.separator);
    auto matrix = read_square_matrix(text, sample, options);
    return matrix ? std::move(*matrix) : read_edge_list(text, sample, options);
}

} // namespace

void graph_file::set_weight(size_t edge, const number& weight)
{
    edges[edge].weight = weight.real;
    has_whole_weights = has_whole_weights && (weight.is_whole || std::isinf(weight.real));
    if (weight.is_whole && std::abs(weight.real) >= exact_limit)
        long_weights_[edge] = weight.whole;
}

void graph_file::remove_edges(const vector<bool>& is_marked, const char* kind)
{
    size_t kept = 0;
    for (size_t i = 0; i < edges.size(); ++i) {
        if (is_marked[i])
            continue;
        const number own = weight(i);
        edges[kept] = edges[i];
        long_weights_.erase(kept);
        set_weight(kept++, own);
    }
    if (kept != edges.size())
        ignored.push_back(joined(edges.size() - kept, kind));
    edges.resize(kept);
}

number graph_file::weight(size_t edge) const
{
    const auto found = long_weights_.find(edge);
    const double real = edges[edge].weight;
    if (found != long_weights_.end() && !std::isinf(real))
        return {real, found->second, true};
    return from_real(real);
}

void read_options::refuse_all_but(const char* honoured, const char* format_name) const
{
    const auto check = [&](const char* name, bool is_given) {
        if (is_given && !matches(name, honoured))
            reject(0, "--", name, " does not apply to ", format_name, "; see --format");
    };
    check("separator", separator != 0);
    check("exact-names", exact_names);
    check("header", header != answer::detect);
    check("comments", comments != answer::detect);
    check("zero-edges", zero_edges != answer::detect);
    check("from-column", !from_column.empty());
    check("to-column", !to_column.empty());
    check("weight-column", !weight_column.empty());
    check("default-weight", default_weight.has_value());
}

graph_file read_graph(const string& path, const read_options& options)
try {
    text_source text(path, options);
    const file_format format =
        options.format == file_format::detect ? detect_format(text, path) : options.format;
    graph_file graph = format == file_format::dimacs          ? read_dimacs(text, options)
                       : format == file_format::matrix_market ? read_matrix_market(text, options)
                       : format == file_format::graphml       ? read_graphml(text, options)
                       : format == file_format::graphviz      ? read_graphviz(text, options)
                                                              : read_table(text, options);
    graph.format += text.bytes().packing.empty() ? "" : ", " + text.bytes().packing;
    if (options.directed != answer::detect) {
        graph.undirected = options.directed == answer::no;
        graph.direction_reason = graph.undirected ? "--undirected" : "--directed";
    }
    for (size_t i = 0; options.no_edge && i < graph.edges.size(); ++i)
        if (graph.edges[i].weight == *options.no_edge)
            graph.set_weight(i, no_edge_weight);
    merge_repeated_edges(graph, options);
    return graph;
} catch (const input_error& error) {
    reject_file(path, error);
}

} // namespace apsp
