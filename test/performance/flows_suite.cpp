// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "centrality_contest.hpp"
#include "chart.hpp"
#include "other_libraries.hpp"

#include <support/traffic.hpp>

#include <boost/graph/betweenness_centrality.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>

#include <cmath>
#include <numeric>

namespace benchmark {
namespace {

using ours = flow_calls<side::current>;

/// The first call of the compared commit, or 0 if there is none. `run` gets its `flow_calls`.
template <class Run>
double time_compared(Run run, const std::function<bool()>& is_right)
{
#ifdef BENCHMARK_HAS_COMMIT
    return time_first_call(
               "the compared commit", [] {}, [&] { run(flow_calls<side::compared>()); }, is_right)
        .seconds;
#else
    static_cast<void>(run);
    static_cast<void>(is_right);
    return 0;
#endif
}

template <class Direction>
void race_betweenness(const std::string& name, const comparable& lists, bool all_peers)
{
    score_contest<Direction> race(lists);
    const auto& whole = race.for_peers;
    const double brandes = time_peers_first_call([&] {
        if (race.hops)
            brandes_betweenness_centrality(whole, race.expected.data());
        else
            brandes_betweenness_centrality(
                whole,
                boost::centrality_map(race.expected.data()).weight_map(get(&road::weight, whole)));
    });
    const auto agrees = [&] { return race.agrees(); };
    const double compared = time_compared(
        [&](auto code) { code.find_scores(whole, race.hops, 1, race.found); }, agrees);
    method used;
    const std::vector<double> times = time_our_calls(
        [&](int threads) { used = ours::find_scores(race.for_us, race.hops, threads, race.found); },
        agrees);
    const double igraph = all_peers ? race.time_igraph(no_cutoff) : 0;
    add_to_chart("Betweenness", "Brandes", brandes / times[0]);
    print_row({name, race.kind(), used.core_and_solver(), milliseconds(times[0]),
               ratio(brandes, times[0]), ratio(igraph, times[0]), ratio(compared, times[0]),
               ratio(times[1], times[2])});
}

/// Notes the edge into each vertex, and the order in which Dijkstra's search settles them.
struct tree_recorder : boost::default_dijkstra_visitor {
    using edge = road_graph<boost::directedS>::edge_descriptor;

    tree_recorder(std::vector<edge>& edges_in, std::vector<std::size_t>& settled)
        : into(&edges_in), order(&settled)
    {
    }

    void examine_vertex(std::size_t v, const road_graph<boost::directedS>& /*g*/) const
    {
        order->push_back(v);
    }
    void edge_relaxed(const edge& e, const road_graph<boost::directedS>& g) const
    {
        (*into)[target(e, g)] = e;
    }

    std::vector<edge>* into;
    std::vector<std::size_t>* order;
};

/// The usual way: a search from each zone, and one walk from the leaves of its tree to the root.
/// The search of zone i starts at vertex `first_start + i`.
void load_by_trees(road_graph<boost::directedS>& g, const support::matrix<double>& trips,
                   std::size_t first_start)
{
    for (const auto& e : boost::make_iterator_range(edges(g)))
        g[e].load = 0;
    std::vector<tree_recorder::edge> into(num_vertices(g));
    std::vector<std::size_t> order;
    numbers distances(num_vertices(g));
    numbers arriving(num_vertices(g));
    for (std::size_t zone = 0; zone < trips.size(); ++zone) {
        order.clear();
        dijkstra_shortest_paths(g, first_start + zone,
                                boost::weight_map(get(&road::weight, g))
                                    .distance_map(distances.data())
                                    .visitor(tree_recorder(into, order)));
        std::fill(std::copy(trips[zone].begin(), trips[zone].end(), arriving.begin()),
                  arriving.end(), 0);
        arriving[zone] = 0;
        for (; order.size() > 1; order.pop_back()) {
            const tree_recorder::edge& e = into[order.back()];
            g[e].load += arriving[order.back()];
            arriving[source(e, g)] += arriving[order.back()];
        }
    }
}

/// Tied paths are loaded differently, so this is what the two sides must agree on.
double total_length(const road_graph<boost::directedS>& g)
{
    return std::accumulate(edges(g).first, edges(g).second, 0.0, [&](double sum, const auto& e) {
        return sum + g[e].load * g[e].weight;
    });
}

/// The first vertices are the zones.
void race_loads(const std::string& name, const real_graph& list,
                const support::matrix<double>& trips, bool are_terminal)
{
    // In the peer's graph, the trips from terminal zones start at vertices of their own.
    real_graph for_peer = list;
    const std::size_t first_start = are_terminal ? list.size : 0;
    for_peer.size += are_terminal ? trips.size() : 0;
    for (auto& e : for_peer.edges)
        e.from += e.from < trips.size() ? first_start : 0;
    auto theirs = roads_of<boost::directedS>(for_peer);
    const auto run_peer = [&] { load_by_trees(theirs, trips, first_start); };
    const double trees = best_time(run_peer);
    const double first_trees = time_peers_first_call(run_peer);
    const double expected = total_length(theirs);

    auto g = roads_of<boost::directedS>(list);
    std::vector<std::size_t> zones(trips.size());
    std::iota(zones.begin(), zones.end(), 0);
    const std::vector<std::size_t> terminals(zones.begin(),
                                             are_terminal ? zones.end() : zones.begin());
    const auto agrees = [&] { return are_close(total_length(g), expected); };
    const double compared =
        time_compared([&](auto code) { code.find_loads(g, trips, zones, terminals, 1); }, agrees);
    const std::vector<double> times = time_our_calls(
        [&](int threads) { ours::find_loads(g, trips, zones, terminals, threads); }, agrees);
    add_to_chart("Loads", "Dijkstra from each zone", first_trees / times[0]);
    print_row({name, std::to_string(zones.size()) + (are_terminal ? ", terminal" : ""),
               milliseconds(times[0]), ratio(first_trees, times[0]), ratio(trees, times[1]),
               ratio(compared, times[0]), ratio(times[1], times[2])});
}

} // namespace

void betweenness_suite(const settings& chosen)
{
    print_header("Betweenness", {"Graph", "Types", "Core and solver", "First call, ms",
                                 "BGL's Brandes", "igraph", "Last release", "Two threads"});
    for_each_flow_graph(chosen, [&](const std::string& name, const support::stored_graph& g) {
        if (g.undirected)
            race_betweenness<boost::undirectedS>(name, comparable(g), chosen.all_peers);
        else
            race_betweenness<boost::directedS>(name, comparable(g), chosen.all_peers);
    });
}

void loads_suite(const settings& chosen)
{
    print_header("Loads, over Dijkstra per zone with a walk up its tree",
                 {"Graph", "Zones", "First call, ms", "First call", "Repeated", "Last release",
                  "Two threads"});
    for (const traffic_workload& work : chosen.wanted(chosen.traffic_workloads)) {
        const support::traffic town = support::read_traffic(work.path);
        for (const bool are_terminal : {false, true})
            race_loads(work.name, town.links, town.trips, are_terminal);
    }
    for_each_flow_graph(chosen, [&](const std::string& name, const support::stored_graph& g) {
        // In the cities that come with zones, those are about a ninth of the vertices.
        support::families make(1);
        auto trips = support::square<double>(g.list.size / 9);
        for (numbers& row : trips)
            std::generate(row.begin(), row.end(),
                          [&] { return 0.1 * static_cast<double>(make.below(100)); });
        race_loads(name, g.undirected ? both_ways(g.list) : g.list, trips, false);
    });
}

} // namespace benchmark
