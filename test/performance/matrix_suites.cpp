// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "contest.hpp"
#include "other_libraries.hpp"
#include "plain_peers.hpp"
#include "suites.hpp"

#include <boost_ext/graph/sssp/heap_dijkstra.hpp>

#include <boost/heap/fibonacci_heap.hpp>

namespace benchmark {
namespace {

using int_contest = contest<int>;

std::string double_ratio(const std::string& name, const support::int_graph& list)
{
    const contest<double> race(name, in_tenths(list));
    return ratio(race.johnson(),
                 race.time("hidden edges", [&](auto& D) { current_code::solve(race.graph(), D); }));
}

std::vector<std::string> peer_row(const std::string& name, const support::int_graph& list,
                                  const int_contest& race, double ours, const settings& chosen)
{
    std::vector<std::string> row{name, ratio(race.johnson(), ours),
                                 ratio(race.floyd_warshall(), ours)};
    if (chosen.all_peers)
        for (const double peer :
             {time_plain_floyd_warshall(race), time_lean_dijkstra(race),
              time_igraph(list, race.expected()), time_lemon(list, race.expected()),
              time_scipy(list, race.expected(), chosen.scipy_command)})
            row.push_back(ratio(peer, ours));
    return row;
}

} // namespace

void matrix_suite(const settings& chosen)
{
    print_header("Speed-up over Johnson", {"Graph", "m*/m", "Core, solver", "ms", "int", "double",
                                           "With paths", "Two threads"});
    std::vector<std::vector<std::string>> peers;
    for (const workload& work : chosen.workloads) {
        const support::int_graph list = work.make();
        const std::string doubles = double_ratio(work.name, list);
        const int_contest race(work.name, list);
        boost_ext::hidden_edge_statistics stats;
        auto P = support::square<std::uint32_t>(list.size);
        const std::vector<double> times =
            race.ours(boost_ext::statistics(stats), boost_ext::predecessor_matrix(P),
                      boost_ext::thread_count(2));
        const double ours = times[0];
        const double with_paths = times[1];
        print_row({work.name, figure(race.essential_share()),
                   std::to_string(stats.core_size) + ", " + to_string(stats.solver),
                   milliseconds(ours), ratio(race.johnson(), ours), doubles,

                   ratio(race.johnson(), with_paths) + " (" + figure(with_paths / ours) + ")",
                   ratio(ours, times[2])});
        peers.push_back(peer_row(work.name, list, race, ours, chosen));
    }
    std::vector<std::string> columns{
        "Graph",         "Johnson", "Floyd-Warshall", "Plain Floyd-Warshall",
        "Lean Dijkstra", "igraph",  "LEMON",          "SciPy"};
    columns.resize(chosen.all_peers ? columns.size() : 3);
    print_header("Speed-up over each peer", columns);
    for (const auto& row : peers)
        print_row(row);
}

void paper_suite(const settings& chosen)
{
    print_header("The algorithm as published",
                 {"Graph", "Edges kept", "ψ calls", "Johnson, ms", "`sssp::dijkstra`",
                  "Fibonacci heap", "The default call"});
    for (const workload& work : chosen.workloads) {
        const support::int_graph list = work.make();
        if (list.size > 1500 || list.size < 300)
            continue;
        const int_contest race(work.name, list);
        boost_ext::hidden_edge_statistics stats;
        const double plain =
            race.ours(boost_ext::sssp_algorithm(boost_ext::sssp::dijkstra()).statistics(stats))[0];
        const double fibonacci = race.ours(boost_ext::sssp_algorithm(
            boost_ext::sssp::heap_dijkstra<boost::heap::fibonacci_heap>()))[0];
        print_row({work.name,
                   figure(100.0 * static_cast<double>(stats.edges_kept) /
                              static_cast<double>(list.edges.size()),
                          "%"),
                   std::to_string(stats.sssp_calls), milliseconds(race.johnson()),
                   ratio(race.johnson(), plain), ratio(race.johnson(), fibonacci),
                   ratio(race.johnson(), race.ours(boost_ext::thread_count(1))[0])});
    }
}

void density_suite(const settings& /*chosen*/)
{
    print_header("Speed-up against density, n=1000",
                 {"Degree", "Random weights", "Solver", "Nearest neighbours", "Solver"});
    for (const std::size_t degree : swept_degrees) {
        std::vector<std::string> row{std::to_string(degree)};
        for (const workload& work : density_workloads(degree)) {
            const int_contest race(work.name, work.make());
            boost_ext::hidden_edge_statistics stats;
            row.push_back(ratio(race.johnson(), race.ours(boost_ext::statistics(stats))[0]));
            row.emplace_back(to_string(stats.solver));
        }
        print_row(row);
    }
}

} // namespace benchmark
