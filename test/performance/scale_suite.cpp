// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "measure.hpp"
#include "suites.hpp"

#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>
#include <support/bgl_graph.hpp>

#include <boost/graph/dijkstra_shortest_paths.hpp>

namespace benchmark {
namespace {

void measure_at_scale(const workload& work)
{
    const auto g = support::to_bgl(work.make());
    const std::size_t n = num_vertices(g);
    if (n < 700)
        return;
    auto D = support::square<int>(n, -1);
    const auto solve = [&](int threads) {
        boost_ext::hidden_edge_all_pairs_shortest_paths(g, D, boost_ext::thread_count(threads));
    };
    const double matrix_bytes = static_cast<double>(n * n * sizeof(int));
    const auto copy_bytes = static_cast<double>(num_edges(g) * sizeof(boost_ext::detail::arc<int>));
    const double extra = peak_memory([&] { solve(1); }) - copy_bytes;
    const std::vector<double> times = best_times({[&] { solve(1); }, [&] { solve(2); }}, 10);
    const double ours = times[0];

    constexpr std::size_t sampled = 20;
    std::vector<int> row(n);
    const double peer =
        best_time([&] {
            for (std::size_t i = 0; i < sampled; ++i) {
                boost::dijkstra_shortest_paths(g, n / sampled * i, boost::distance_map(row.data()));
                require_agreement(row == D[n / sampled * i], "Dijkstra on " + work.name);
            }
        }) /
        sampled * static_cast<double>(n);
    print_row({work.name, milliseconds(ours), ratio(peer, ours), ratio(ours, times[1]),
               megabytes(matrix_bytes), figure(std::max(extra, 0.0) / matrix_bytes, " D")});
}

} // namespace

void scale_suite(const settings& chosen)
{
    print_header("Time and memory at scale", {"Graph", "ms", "Dijkstra per source", "Two threads",
                                              "Size of D", "Extra memory"});
    measure_at_scale({"road-like, n=25,000", [] { return support::families(1).road_like(25000); }});
    measure_at_scale({"complete uniform, n=6000",
                      [] { return support::families(1, 1000000).complete_uniform(6000); }});
    measure_at_scale({"complete Euclidean, n=2000",
                      [] { return support::families(1, 1000000).complete_geometric(2000, 1); }});
    for (const workload& work : chosen.workloads)
        if (work.is_file && !support::has_negative_weight(work.make()))
            measure_at_scale(work);
}

} // namespace benchmark
