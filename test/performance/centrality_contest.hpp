// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_TEST_PERFORMANCE_CENTRALITY_CONTEST_HPP
#define BOOST_EXT_TEST_PERFORMANCE_CENTRALITY_CONTEST_HPP

#include "first_call.hpp"
#include "flow_calls.hpp"
#include "measure.hpp"
#include "other_libraries.hpp"
#include "suites.hpp"

#include <cmath>
#include <set>

// What the suites for betweenness, loads and summaries share.

namespace benchmark {

using support::real_graph;
using numbers = std::vector<double>;

inline std::string kind_of(bool undirected, bool hops)
{
    return std::string(undirected ? "undirected" : "directed") + (hops ? ", hops" : "");
}

/// Up to `count` vertices, spread evenly over a graph of this `size`.
inline indices spread_vertices(std::size_t count, std::size_t size)
{
    indices vertices(std::min(count, size));
    for (std::size_t i = 0; i < vertices.size(); ++i)
        vertices[i] = i * size / vertices.size();
    return vertices;
}

template <class Direction>
road_graph<Direction> roads_of(const real_graph& list)
{
    road_graph<Direction> g(list.size);
    for (const auto& e : list.edges)
        add_edge(e.from, e.to, {e.weight, 0}, g);
    return g;
}

inline bool are_close(double a, double b)
{
    return std::abs(a - b) <= 1e-8 * (1 + std::abs(b));
}

/// Our first call, and our repeated calls on one thread and on two. `run` takes their number.
inline std::vector<double> time_our_calls(const std::function<void(int)>& run,
                                          const std::function<bool()>& is_right)
{
    const double first = time_first_call(
                             "our call", [] {}, [&] { run(1); }, is_right)
                             .seconds;
    const std::vector<double> repeated = best_times({[&] { run(1); }, [&] { run(2); }}, 1, 2);
    require_agreement(is_right(), "our call on two threads");
    return {first, repeated[0], repeated[1]};
}

/// The page faults of a first call matter only to a short one, so a long one is run just once.
inline double time_peers_first_call(const std::function<void()>& run)
{
    const double once = best_time(run, 0);
    return once > 2 ? once
                    : time_first_call(
                          "a peer", [] {}, run, [] { return true; })
                          .seconds;
}

/// Two forms of one graph that have the same shortest paths.
struct comparable {
    real_graph for_us;
    real_graph for_peers;
    double scale = 1; ///< Our weights times this are whole.
    double room = 1;  ///< The peers get them this many times as large again.

    /// BGL finds all ties only among whole weights, and goes wrong on loops and zeros. So the peers
    /// get the weights in a unit that makes them whole, and a tiny weight for a zero that goes both
    /// ways. Our graph stays as it is, except that loops go, other zeros are raised, and weights
    /// that have more than six places are rounded.
    explicit comparable(const support::stored_graph& g) : for_us{g.list.size, {}}, for_peers(for_us)
    {
        const auto is_whole_in = [&](double factor) {
            return std::all_of(g.list.edges.begin(), g.list.edges.end(), [&](const auto& e) {
                return std::round(e.weight * factor) / factor == e.weight;
            });
        };
        while (scale < 1e6 && !is_whole_in(scale))
            scale *= 10;
        std::set<std::pair<std::size_t, std::size_t>> zeros;
        for (const auto& e : g.list.edges)
            if (e.weight == 0 && e.from != e.to)
                zeros.insert({e.from, e.to});
        // This is more than the zeros on any path, and yet igraph tells a difference of 1.
        room = zeros.empty() ? 1 : 256;
        for (const auto& e : g.list.edges) {
            if (e.from == e.to)
                continue;
            const bool is_zero =
                e.weight == 0 && (g.undirected || zeros.count({e.to, e.from}) != 0);
            const double whole = std::max(std::round(e.weight * scale), 1.0);
            for_us.edges.push_back({e.from, e.to, is_zero ? 0 : whole / scale});
            for_peers.edges.push_back({e.from, e.to, is_zero ? 1 : whole * room});
        }
    }
};

/// The graphs of a race for betweenness, and room for the scores of both sides.
template <class Direction>
struct score_contest {
    static constexpr bool undirected = std::is_same<Direction, boost::undirectedS>::value;

    const comparable& lists;
    road_graph<Direction> for_us = roads_of<Direction>(lists.for_us);
    road_graph<Direction> for_peers = roads_of<Direction>(lists.for_peers);
    bool hops = has_unit_weights(lists.for_us);
    numbers expected = numbers(lists.for_us.size);
    numbers found = numbers(lists.for_us.size);

    explicit score_contest(const comparable& both) : lists(both) {}

    bool agrees() const
    {
        return std::equal(found.begin(), found.end(), expected.begin(), are_close);
    }

    double time_igraph(double cutoff)
    {
        const double seconds =
            time_igraph_betweenness(lists.for_peers, undirected, hops, cutoff, found);
        require_agreement(agrees(), "igraph");
        return seconds;
    }

    std::string kind() const { return kind_of(undirected, hops); }
};

/// Calls `use(name, graph)` for each graph that has no negative weight.
template <class Use>
void for_each_flow_graph(const settings& chosen, Use use)
{
    std::vector<typed_workload> all = chosen.typed_workloads;
    for (const workload& work : chosen.workloads)
        all.push_back(
            {work.name, [&work] {
                 return support::stored_graph{support::converted<double>(work.make()), false, true};
             }});
    for (const typed_workload& work : all) {
        const support::stored_graph g = work.make();
        if (!has_negative_weight(g.list))
            use(work.name, g);
    }
}

} // namespace benchmark

#endif
