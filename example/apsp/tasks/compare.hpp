// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_COMPARE_HPP
#define APSP_COMPARE_HPP

#include "job.hpp"

#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>

#include <boost/graph/johnson_all_pairs_shortest.hpp>

#include <climits>
#include <iomanip>

namespace apsp {

template <class Weight>
using matrix = vector<vector<Weight>>;

inline double heaviest_weight(const graph_file& file)
{
    double heaviest = 0;
    for (const file_edge& e : file.edges)
        heaviest = std::max(heaviest, std::isinf(e.weight) ? 0 : std::abs(e.weight));
    return heaviest;
}

/// Both get the graph as a BGL user would hold it.
template <class Weight>
auto plain_graph(const graph_file& file)
{
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property,
                          boost::property<boost::edge_weight_t, Weight>>
        g(file.vertex_count);
    for (size_t i = 0; i < file.edges.size(); ++i) {
        const file_edge& e = file.edges[i];
        if (std::isinf(e.weight))
            continue;
        add_edge(e.from, e.to, weight_of<Weight>(file, i), g);
        if (file.undirected)
            add_edge(e.to, e.from, weight_of<Weight>(file, i), g);
    }
    return g;
}

template <class Weight>
bool agree(const matrix<Weight>& ours, const matrix<Weight>& theirs, const graph_file& file)
{
    const bool has_negative = any_of(file.edges, [](const file_edge& e) { return e.weight < 0; });
    const double floor = has_negative ? heaviest_weight(file) : 0;
    const auto is_close = [&](Weight a, Weight b) {
        return a == b || (std::is_floating_point<Weight>::value &&
                          std::abs(a - b) <= 1e-10 * (std::abs(b) + floor));
    };
    return std::equal(ours.begin(), ours.end(), theirs.begin(), [&](const auto& a, const auto& b) {
        return std::equal(a.begin(), a.end(), b.begin(), is_close);
    });
}

template <class Weight>
status race(const graph_file& file, const options& chosen, std::ostream& report)
{
    const size_t n = file.vertex_count;
    if (n * n > chosen.reading.memory / (5 * sizeof(Weight)))
        reject(0, "--compare needs two matrices, which would not fit this machine's memory");
    auto g = plain_graph<Weight>(file);
    matrix<Weight> theirs(n, vector<Weight>(n));
    matrix<Weight> ours = theirs;
    bool agrees = true;
    const double their_time =
        milliseconds_for([&] { agrees = johnson_all_pairs_shortest_paths(g, theirs); });
    report << "matrix    " << their_time << " ms with johnson_all_pairs_shortest_paths"
           << std::endl;
    const auto speed_up = [&](algorithm psi, const char* name) {
        for (auto& row : ours)
            row.assign(n, 1);
        const double time = milliseconds_for([&] {
            with_sssp(psi, boost_ext::thread_count(chosen.threads), [&](const auto& params) {
                agrees = hidden_edge_all_pairs_shortest_paths(g, ours, params) && agrees;
            });
        });
        agrees = agrees && agree(ours, theirs, file);
        report << "          " << time << " ms with " << name << std::endl;
        return joined(std::fixed, std::setprecision(1), their_time / time, 'x');
    };
    string gains = speed_up(chosen.psi, "hidden_edge_all_pairs_shortest_paths");
    if (chosen.input.empty() && chosen.psi == algorithm::tuned)
        gains += ", and " +
                 speed_up(algorithm::dijkstra,
                          "the algorithm as published, around dijkstra_shortest_paths") +
                 " as published";
    report << (agrees ? "speed-up  " + gains + ", same distances\n" : "the results differ\n");
    return agrees ? status::done : status::mismatch;
}

/// Compares with Johnson's algorithm, for a graph without a negative cycle.
inline status compare(const graph_file& file, const options& chosen, std::ostream& report)
try {
    // Johnson's algorithm does not notice overflow, so an int must hold every sum it can form.
    const double longest = 2 * heaviest_weight(file) * file.vertex_count;
    return file.has_whole_weights && longest < INT_MAX ? race<int>(file, chosen, report)
                                                       : race<double>(file, chosen, report);
} catch (const boost::negative_edge&) {
    report << "Johnson's algorithm failed: its reweighting rounded an edge below zero\n";
    return status::mismatch;
}

} // namespace apsp

#endif
