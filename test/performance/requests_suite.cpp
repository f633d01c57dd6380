// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// Measures what users ask for besides a whole matrix of distances, with `double` weights.

#include "agreement.hpp"
#include "contest.hpp"
#include "each_graph.hpp"
#include "tables.hpp"

#include <boost/graph/dijkstra_shortest_paths.hpp>

namespace benchmark {
namespace {

using boost_ext::hidden_edge_all_pairs_shortest_paths;

/// The sums are those of the weights themselves, so that they can be checked by the distances.
template <class Graph>
std::vector<std::string> matrix_cells(const std::string& name, const Graph& g)
{
    const std::size_t n = num_vertices(g);
    if (n > 8000)
        return {"–", "–", "–", "–"};
    auto D = support::square<double>(n);
    auto S = D;
    auto P = support::square<std::uint32_t>(n);
    const std::size_t stride = std::max<std::size_t>(1, n * (n + num_edges(g)) / 4000000);
    const auto dijkstra = [&] {
        for (std::size_t u = 0; u < n; u += stride)
            boost::dijkstra_shortest_paths(
                g, u, boost::distance_map(D[u].data()).predecessor_map(P[u].data()));
    };
    const std::vector<double> times = best_times(
        {[&] { hidden_edge_all_pairs_shortest_paths(g, D); },
         [&] {
             hidden_edge_all_pairs_shortest_paths(
                 g, D, boost_ext::path_sums(get(boost::edge_weight, g), S));
         },
         [&] { hidden_edge_all_pairs_shortest_paths(g, D, boost_ext::predecessor_matrix(P)); },
         dijkstra},
        0.5, 2);
    require_agreement(all_close(D, S), "paths and sums on " + name);
    const std::size_t sampled = (n + stride - 1) / stride;
    return {milliseconds(times[0]), figure(times[2] / times[0]),
            ratio(times[3] * static_cast<double>(n) / static_cast<double>(sampled), times[2]),
            figure(times[1] / times[0])};
}

/// The table between the first `side` vertices: its speed over Dijkstra's and its time, or else
/// the time `with_sums` over that without.
template <class Graph>
std::string table_cell(const std::string& name, const Graph& g, std::size_t side, bool with_sums)
{
    const indices zones = first_of(std::min(side, num_vertices(g)));
    auto D = support::square<double>(zones.size());
    auto S = D;
    const auto table = boost_ext::source_vertices(zones).target_vertices(zones);
    const std::size_t sampled = std::min<std::size_t>(zones.size(), 8);
    support::matrix<double> rows(sampled, std::vector<double>(num_vertices(g)));
    const auto summed = [&] {
        hidden_edge_all_pairs_shortest_paths(g, D, table.path_sums(get(boost::edge_weight, g), S));
    };
    const auto dijkstra = [&] {
        for (std::size_t u = 0; u < sampled; ++u)
            boost::dijkstra_shortest_paths(g, u, boost::distance_map(rows[u].data()));
    };
    const std::vector<double> times =
        best_times({[&] { hidden_edge_all_pairs_shortest_paths(g, D, table); },
                    with_sums ? std::function<void()>(summed) : dijkstra},
                   0.1, 3);
    if (with_sums) {
        require_agreement(all_close(D, S), "a table of sums on " + name);
        return figure(times[1] / times[0]);
    }
    for (std::vector<double>& row : rows)
        row.resize(zones.size());
    D.resize(sampled);
    require_agreement(all_close(D, rows), "a table on " + name);
    return ratio(times[1] * static_cast<double>(zones.size()) / static_cast<double>(sampled),
                 times[0]) +
           " (" + milliseconds(times[0]) + ")";
}

} // namespace

void paths_suite(const settings& chosen)
{
    print_header("The matrix with paths and with sums",
                 {"Graph", "Distances, ms", "With paths, times that", "With paths, over Dijkstra",
                  "With sums, times the distances"});
    for_each_graph(chosen, [](const std::string& name, const auto& g) {
        std::vector<std::string> row = matrix_cells(name, g);
        row.insert(row.begin(), name);
        print_row(row);
    });
}

void small_tables_suite(const settings& chosen)
{
    print_header("The table of the first vertices, over Dijkstra per source (and in ms)",
                 {"Graph", "4", "6", "8", "32", "256",
                  std::to_string(zone_count) + " with sums, times the distances"});
    for_each_graph(chosen, [](const std::string& name, const auto& g) {
        std::vector<std::string> row{name};
        for (const std::size_t side : {4, 6, 8, 32, 256})
            row.push_back(table_cell(name, g, side, false));
        row.push_back(table_cell(name, g, zone_count, true));
        print_row(row);
    });
}

} // namespace benchmark
