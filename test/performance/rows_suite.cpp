// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "measure.hpp"
#include "suites.hpp"

#include <boost_ext/graph/hidden_edge_shortest_path_rows.hpp>
#include <support/bgl_graph.hpp>

#include <boost/graph/dijkstra_shortest_paths.hpp>

#include <algorithm>

namespace benchmark {
namespace {

using graph = support::bgl_graph<int>;

/// Times the first `count` rows; `sample` receives as many of them as it has room for.
double time_rows(const graph& g, std::size_t count, int threads, support::matrix<int>& sample)
{
    const auto keep = [&](std::size_t u, const auto& row) {
        if (u < sample.size())
            std::copy(row.begin(), row.end(), sample[u].begin());
    };
    return best_time([&] {
        boost_ext::hidden_edge_shortest_path_rows(
            g, keep, boost_ext::source_range(0, count).thread_count(threads));
    });
}

/// Dijkstra's time for the rows of `expected`.
double time_dijkstra(const graph& g, const support::matrix<int>& expected, const std::string& name)
{
    support::matrix<int> rows = expected;
    const double time = best_time([&] {
        for (std::size_t u = 0; u < rows.size(); ++u)
            boost::dijkstra_shortest_paths(g, u, boost::distance_map(rows[u].data()));
    });
    require_agreement(rows == expected, "Dijkstra on " + name);
    return time;
}

constexpr std::size_t sampled = 64;

void measure_all_rows(const workload& work)
{
    const graph g = support::to_bgl(work.make());
    const std::size_t n = num_vertices(g);
    support::matrix<int> sample(sampled, std::vector<int>(n));
    double ours = 0;
    peak_memory([&] { ours = time_rows(g, n, 1, sample); });
    const double memory = peak_total();
    const double peer = time_dijkstra(g, sample, work.name) / sampled * static_cast<double>(n);
    print_row({work.name, milliseconds(ours), ratio(peer, ours),
               ratio(ours, time_rows(g, n, 2, sample)), megabytes(memory)});
}

} // namespace

void rows_suite(const settings& chosen)
{
    print_header("All rows as a stream",
                 {"Graph", "ms", "Dijkstra per source", "Two threads", "Whole process"});
    measure_all_rows(
        {"road-like, n=100,000", [] { return support::families(1).road_like(100000); }});

    print_header("64 rows", {"Graph", "ms", "Dijkstra per source"});
    for (const workload& work : chosen.workloads) {
        const support::int_graph list = work.make();
        if (list.size < sampled || support::has_negative_weight(list))
            continue;
        const graph g = support::to_bgl(list);
        support::matrix<int> sample(sampled, std::vector<int>(list.size));
        const double ours = time_rows(g, sampled, 1, sample);
        print_row(
            {work.name, milliseconds(ours), ratio(time_dijkstra(g, sample, work.name), ours)});
    }
}

} // namespace benchmark
