// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// Measures what users ask for besides a whole matrix of distances, with `double` weights.

#include "agreement.hpp"
#include "chart.hpp"
#include "contest.hpp"
#include "each_graph.hpp"
#include "tables.hpp"

#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/range/iterator_range.hpp>

#include <cmath>

namespace benchmark {
namespace {

using boost_ext::hidden_edge_all_pairs_shortest_paths;

template <class Graph>
std::vector<std::string> matrix_cells(const std::string& name, const Graph& g)
{
    const std::size_t n = num_vertices(g);
    if (n > 8000)
        return {"–", "–", "–"};
    auto D = support::square<double>(n);
    auto P = support::square<std::uint32_t>(n);
    const std::size_t stride = std::max<std::size_t>(1, n * (n + num_edges(g)) / 4000000);
    const auto dijkstra = [&] {
        for (std::size_t u = 0; u < n; u += stride)
            boost::dijkstra_shortest_paths(
                g, u, boost::distance_map(D[u].data()).predecessor_map(P[u].data()));
    };
    const std::vector<double> times = best_times(
        {[&] { hidden_edge_all_pairs_shortest_paths(g, D); },
         [&] { hidden_edge_all_pairs_shortest_paths(g, D, boost_ext::predecessor_matrix(P)); },
         dijkstra},
        0.5, 2);
    const auto searched = D;
    hidden_edge_all_pairs_shortest_paths(g, D, boost_ext::predecessor_matrix(P));
    require_agreement(all_close(D, searched), "paths on " + name);
    const std::size_t sampled = (n + stride - 1) / stride;
    return {milliseconds(times[0]), figure(times[1] / times[0]),
            ratio(times[2] * static_cast<double>(n) / static_cast<double>(sampled), times[1])};
}

/// The table between the first `side` vertices: its speed over Dijkstra's, and its time.
template <class Graph>
std::string table_cell(const std::string& name, const Graph& g, std::size_t side)
{
    const indices zones = first_of(std::min(side, num_vertices(g)));
    auto D = support::square<double>(zones.size());
    const auto table = boost_ext::source_vertices(zones).target_vertices(zones);
    const std::size_t sampled = std::min<std::size_t>(zones.size(), 8);
    support::matrix<double> rows(sampled, std::vector<double>(num_vertices(g)));
    const auto dijkstra = [&] {
        for (std::size_t u = 0; u < sampled; ++u)
            boost::dijkstra_shortest_paths(g, u, boost::distance_map(rows[u].data()));
    };
    const std::vector<double> times =
        best_times({[&] { hidden_edge_all_pairs_shortest_paths(g, D, table); }, dijkstra}, 0.1, 3);
    for (std::vector<double>& row : rows)
        row.resize(zones.size());
    D.resize(sampled);
    require_agreement(all_close(D, rows), "a table on " + name);
    const double searches =
        times[1] * static_cast<double>(zones.size()) / static_cast<double>(sampled);
    if (zones.size() == 256)
        add_to_chart("A table of 256 × 256", "Dijkstra from each source", searches / times[0]);
    return ratio(searches, times[0]) + " (" + milliseconds(times[0]) + ")";
}

/// The same graph with weights that are no decimals, whose ties take another route.
template <class Graph>
Graph with_square_roots(Graph g)
{
    for (const auto e : boost::make_iterator_range(edges(g)))
        put(boost::edge_weight, g, e, std::sqrt(get(boost::edge_weight, g, e)));
    return g;
}

/// The time of the distances for these `params`, and then those with one, two and three costs, as
/// multiples of it. Each cost is the weight, so that its sums can be checked by the distances.
template <class Graph, class Params>
std::vector<std::string> cost_cells(const std::string& name, const Graph& g, std::size_t side,
                                    const Params& params)
{
    auto D = support::square<double>(side);
    std::vector<support::matrix<double>> sums(3, D);
    const auto weights = get(boost::edge_weight, g);
    const auto one = params.path_sums(weights, sums[0]);
    const auto two = one.path_sums(weights, sums[1]);
    const auto three = two.path_sums(weights, sums[2]);
    const std::vector<double> times =
        best_times({[&] { hidden_edge_all_pairs_shortest_paths(g, D, params); },
                    [&] { hidden_edge_all_pairs_shortest_paths(g, D, one); },
                    [&] { hidden_edge_all_pairs_shortest_paths(g, D, two); },
                    [&] { hidden_edge_all_pairs_shortest_paths(g, D, three); }},
                   0.3, 3);
    for (const auto& S : sums)
        require_agreement(all_close(D, S), "sums on " + name);
    return {name,
            std::to_string(side),
            milliseconds(times[0]),
            figure(times[1] / times[0]),
            figure(times[2] / times[0]),
            figure(times[3] / times[0])};
}

} // namespace

void costs_suite(const settings& chosen)
{
    print_header("A table and the matrix with sums, in multiples of the time for the distances",
                 {"Graph", "Rows", "Distances, ms", "One cost", "Two", "Three"});
    for_each_graph(chosen, [](const std::string& name, const auto& g) {
        const std::size_t n = num_vertices(g);
        const indices zones = first_of(std::min(zone_count, n / 3));
        const auto table = boost_ext::source_vertices(zones).target_vertices(zones);
        print_row(cost_cells(name, g, zones.size(), table));
        print_row(cost_cells(name + ", square roots", with_square_roots(g), zones.size(), table));
        if (n <= 5000)
            print_row(cost_cells(name, g, n, boost_ext::thread_count(1)));
    });
}

void paths_suite(const settings& chosen)
{
    print_header("The matrix with paths",
                 {"Graph", "Distances, ms", "With paths, times that", "With paths, over Dijkstra"});
    for_each_graph(chosen, [](const std::string& name, const auto& g) {
        std::vector<std::string> row = matrix_cells(name, g);
        row.insert(row.begin(), name);
        print_row(row);
    });
}

void small_tables_suite(const settings& chosen)
{
    print_header("The table of the first vertices, over Dijkstra per source (and in ms)",
                 {"Graph", "4", "6", "8", "32", "256"});
    for_each_graph(chosen, [](const std::string& name, const auto& g) {
        std::vector<std::string> row{name};
        for (const std::size_t side : {4, 6, 8, 32, 256})
            row.push_back(table_cell(name, g, side));
        print_row(row);
    });
}

} // namespace benchmark
