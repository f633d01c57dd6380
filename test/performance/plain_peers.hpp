// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_TEST_PERFORMANCE_PLAIN_PEERS_HPP
#define BOOST_EXT_TEST_PERFORMANCE_PLAIN_PEERS_HPP

#include "contest.hpp"
#include "lean_dijkstra.hpp"
#include "plain_floyd_warshall.hpp"

#include <algorithm>
#include <cstdint>
#include <limits>
#include <vector>

// What a user would write to beat BGL. Each returns its seconds, or 0 where it does not apply.

namespace benchmark {

template <class Weight, class Direction>
double time_lean_dijkstra(const contest<Weight, Direction>& race)
{
    return race.has_negative_weight()
               ? 0
               : race.time("lean Dijkstra", [&](support::matrix<Weight>& D) {
                     lean_dijkstra<Weight> searcher(race.graph());
                     for (std::size_t u = 0; u < D.size(); ++u) {
                         std::fill(D[u].begin(), D[u].end(), std::numeric_limits<Weight>::max());
                         searcher.search(
                             u, D[u], [](std::size_t) { return true; }, [](std::size_t) {});
                     }
                 });
}

template <class Weight, class Direction>
double time_plain_floyd_warshall(const contest<Weight, Direction>& race)
{
    const auto& g = race.graph();
    const std::size_t n = num_vertices(g);
    constexpr Weight most = std::numeric_limits<Weight>::max();
    return n > 2000 ? 0 : race.time("plain Floyd-Warshall", [&](support::matrix<Weight>& D) {
        std::vector<Weight> cells(n * n, most / 2);
        for (std::size_t u = 0; u < n; ++u) {
            cells[u * n + u] = 0;
            for (const auto& e : boost::make_iterator_range(out_edges(u, g)))
                cells[u * n + target(e, g)] =
                    std::min(cells[u * n + target(e, g)], get(boost::edge_weight, g, e));
        }
        plain_floyd_warshall(cells.data(), n);
        for (std::size_t u = 0; u < n; ++u)
            for (std::size_t v = 0; v < n; ++v)
                D[u][v] = cells[u * n + v] > most / 4 ? most : cells[u * n + v];
    });
}

/// One search per source, over a compressed copy of the graph.
template <class Weight, class Direction>
double time_breadth_first(const contest<Weight, Direction>& race)
{
    const auto& g = race.graph();
    constexpr Weight most = std::numeric_limits<Weight>::max();
    return !race.is_unweighted()
               ? 0
               : race.time("breadth-first search", [&](support::matrix<Weight>& D) {
                     std::vector<std::uint32_t> targets;
                     std::vector<std::size_t> starts(1, 0);
                     for (std::size_t u = 0; u < D.size(); ++u) {
                         for (const auto v : boost::make_iterator_range(adjacent_vertices(u, g)))
                             targets.push_back(static_cast<std::uint32_t>(v));
                         starts.push_back(targets.size());
                     }
                     std::vector<std::size_t> queue(D.size());
                     for (std::size_t source = 0; source < D.size(); ++source) {
                         std::vector<Weight>& hops = D[source];
                         std::fill(hops.begin(), hops.end(), Weight{most});
                         hops[queue[0] = source] = 0;
                         for (std::size_t head = 0, tail = 1; head < tail; ++head)
                             for (std::size_t i = starts[queue[head]]; i < starts[queue[head] + 1];
                                  ++i)
                                 if (hops[targets[i]] == most)
                                     hops[queue[tail++] = targets[i]] = hops[queue[head]] + 1;
                     }
                 });
}

} // namespace benchmark

#endif
