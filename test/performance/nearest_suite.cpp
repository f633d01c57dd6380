// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "lean_dijkstra.hpp"
#include "measure.hpp"
#include "suites.hpp"

#include <boost_ext/graph/sorted_all_pairs_shortest.hpp>
#include <support/bgl_graph.hpp>

#include <climits>

namespace benchmark {
namespace {

using lists = std::vector<std::vector<std::pair<std::size_t, int>>>;

constexpr std::size_t wanted = 32;

void truncated_dijkstra(const support::bgl_graph<int>& g, lists& nearest)
{
    lean_dijkstra<int> searcher(g);
    std::vector<int> distance(num_vertices(g), INT_MAX);
    std::vector<std::size_t> touched;
    for (std::size_t u = 0; u < nearest.size(); ++u) {
        nearest[u].reserve(wanted);
        const auto settle = [&](std::size_t v) {
            if (v != u)
                nearest[u].emplace_back(v, distance[v]);
            return nearest[u].size() < wanted;
        };
        searcher.search(u, distance, settle, [&](std::size_t v) { touched.push_back(v); });
        for (const std::size_t v : touched)
            distance[v] = INT_MAX;
        touched.clear();
    }
}

/// Ties leave the vertices open, but not their distances.
std::uint64_t fingerprint(const lists& nearest)
{
    std::uint64_t hash = 0;
    for (const auto& list : nearest)
        for (const auto& entry : list)
            hash = hash * 1000003 + static_cast<std::uint64_t>(entry.second) + list.size();
    return hash;
}

void measure_nearest(const workload& work)
{
    const auto g = support::to_bgl(work.make());
    lists nearest;
    double ours = 0;
    peak_memory([&] {
        ours = best_time([&] {
            boost_ext::sorted_all_pairs_shortest_paths(g, nearest = lists(num_vertices(g)),
                                                       boost_ext::nearest_count(wanted));
        });
    });
    const double memory = peak_total();
    const std::uint64_t result = fingerprint(nearest);
    nearest.clear();
    double peer = 0;
    peak_memory([&] {
        peer = best_time([&] { truncated_dijkstra(g, nearest = lists(num_vertices(g))); });
    });
    require_agreement(fingerprint(nearest) == result, "truncated Dijkstra on " + work.name);
    print_row({work.name, milliseconds(ours), ratio(peer, ours), megabytes(memory)});
}

} // namespace

void nearest_suite(const settings& /*chosen*/)
{
    print_header("The 32 nearest of every vertex",
                 {"Graph", "ms", "Truncated Dijkstra", "Whole process"});
    measure_nearest({"complete uniform, n=2000",
                     [] { return support::families(1, 1000000).complete_uniform(2000); }});
    measure_nearest(
        {"road-like, n=1,000,000", [] { return support::families(1).road_like(1000000); }});
    measure_nearest({"the same, numbered row by row",
                     [] { return support::families(1).road_like_by_rows(1000000); }});
}

} // namespace benchmark
