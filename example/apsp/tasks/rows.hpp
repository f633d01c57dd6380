// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_ROWS_HPP
#define APSP_ROWS_HPP

#include "job.hpp"

#include <boost_ext/graph/hidden_edge_shortest_path_rows.hpp>
#include <boost_ext/graph/shortest_path.hpp>

#include <map>

// These tasks take their distances as a stream of rows, so that none needs memory for the matrix.

namespace apsp {

template <class Weight, class Params, class Callback>
void find_rows(job<Weight>& j, const Params& own, Callback take_row)
{
    with_sssp(j.chosen.psi, own.core_memory(j.chosen.reading.memory / 4), [&](const auto& chosen) {
        j.run(chosen, [&](const auto& params) {
            boost_ext::hidden_edge_shortest_path_rows(j.net.graph, take_row, params);
        });
    });
}

/// Says on standard error how large a huge table will be.
template <class Weight>
void announce_table(const job<Weight>& j)
{
    double sum = 0;
    for (const file_edge& e : j.file.edges)
        sum += std::isinf(e.weight) ? 0 : std::abs(e.weight);
    // A sum of fractions takes all of a double's digits, and one of integers about one more than
    // the mean weight.
    const double width =
        j.file.has_whole_weights ? 2.5 + std::log10(1 + sum / (j.file.edges.size() + 1)) : 18;
    const double cells = 1.0 * j.sources.size() * j.targets.size();
    if (cells * width >= 1e8)
        std::cerr << "apsp: the matrix of " << j.sources.size() << " by " << j.targets.size()
                  << " cells will take about " << size_text(cells * width)
                  << "; --sources and --targets choose a part\n";
}

/// The header waits for the first row, so that a negative cycle leaves no output.
template <class Weight, class Row>
void write_row(const job<Weight>& j, output_file& out, bool is_first, size_t source, const Row& row)
{
    string line;
    for (size_t i = 0; is_first && i < j.targets.size(); ++i)
        line += "," + j.csv_name(j.targets[i]);
    line += (is_first ? "\n" : "") + j.csv_name(source);
    for (const auto distance : row)
        line.append(1, ',').append(distance_text(distance));
    out.stream() << line << '\n';
    out.check();
}

template <class Weight>
void write_backbone(const graph_file& file, const vector<char>& essential, std::ostream& out)
{
    out << (file.undirected ? "graph" : "digraph") << " backbone {\n";
    for (size_t v = 0; v < file.vertex_count; ++v)
        out << "  " << graphviz_text(file.name(v)) << ";\n";
    for (size_t i = 0; i < file.edges.size(); ++i)
        if (essential[i])
            out << "  " << graphviz_text(file.name(file.edges[i].from))
                << (file.undirected ? " -- " : " -> ") << graphviz_text(file.name(file.edges[i].to))
                << " [label=\"" << number_text(weight_of<Weight>(file, i)) << "\"];\n";
    out << "}\n";
}

template <class Weight>
void write_table(job<Weight>& j, output_file& out)
{
    announce_table(j);
    j.report << "table     " << j.sources.size() << " sources, " << j.targets.size()
             << " targets\n";
    bool is_first = true;
    find_rows(j, j.finding_cycles().source_vertices(j.sources).target_vertices(j.targets),
              [&](size_t u, const auto& row) {
                  write_row(j, out, std::exchange(is_first, false), u, row);
              });
}

/// Sums up all pairs. Either file may be null.
template <class Weight>
void write_all_pairs(job<Weight>& j, output_file* matrix, output_file* backbone)
{
    if (matrix)
        announce_table(j);
    Weight diameter = 0;
    size_t reachable = 0;
    vector<char> essential(j.file.edges.size());
    const auto marks =
        boost::make_iterator_property_map(essential.data(), get(boost::edge_bundle, j.net.graph));
    find_rows(j, j.finding_cycles().essential_edge_map(marks), [&](size_t u, const auto& row) {
        size_t count = 0;
        Weight farthest = diameter;
        for (const Weight distance : row) {
            const bool is_finite = distance != std::numeric_limits<Weight>::max();
            count += is_finite ? 1 : 0;
            farthest = std::max(farthest, is_finite ? distance : 0);
        }
        reachable += count - 1;
        diameter = farthest;
        if (matrix)
            write_row(j, *matrix, u == 0, u, row);
    });
    if (!j.cycle.empty())
        return;
    j.report << "hidden    " << std::count(essential.begin(), essential.end(), 0)
             << " edges lie on no shortest path\npaths     " << reachable
             << " connected pairs, the farthest " << number_text(diameter) << " apart\n";
    if (backbone)
        write_backbone<Weight>(j.file, essential, backbone->stream());
}

template <class Weight>
void print_path(job<Weight>& j, network::vertex from, network::vertex to)
{
    std::map<size_t, vector<size_t>> P;
    P[from].resize(j.file.vertex_count);
    string distance;
    find_rows(j, j.finding_cycles().predecessor_matrix(P).source_range(from, from + 1),
              [&](size_t, const auto& row) { distance = distance_text(row.begin()[to]); });
    if (!j.cycle.empty())
        return;
    j.report << "path      " << j.file.name(from) << " to " << j.file.name(to) << ": "
             << (distance.empty() ? "none" : distance) << '\n';
    j.print_edges(boost_ext::shortest_path_edges(
        j.net.graph, P, from, to, boost::weight_map(j.net.template weights<Weight>())));
}

} // namespace apsp

#endif
