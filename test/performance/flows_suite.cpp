// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "first_call.hpp"
#include "flow_calls.hpp"
#include "measure.hpp"
#include "other_libraries.hpp"
#include "suites.hpp"

#include <support/traffic.hpp>

#include <boost/graph/betweenness_centrality.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>

#include <cmath>
#include <numeric>
#include <set>

namespace benchmark {
namespace {

using support::real_graph;
using numbers = std::vector<double>;

using ours = flow_calls<side::current>;

template <class Direction>
road_graph<Direction> roads_of(const real_graph& list)
{
    road_graph<Direction> g(list.size);
    for (const auto& e : list.edges)
        add_edge(e.from, e.to, {e.weight, 0}, g);
    return g;
}

bool are_close(double a, double b)
{
    return std::abs(a - b) <= 1e-8 * (1 + std::abs(b));
}

/// Our first call, and our repeated calls on one thread and on two. `run` takes their number.
std::vector<double> time_our_calls(const std::function<void(int)>& run,
                                   const std::function<bool()>& is_right)
{
    const double first = time_first_call(
                             "flows", [] {}, [&] { run(1); }, is_right)
                             .seconds;
    const std::vector<double> repeated = best_times({[&] { run(1); }, [&] { run(2); }}, 1, 2);
    require_agreement(is_right(), "flows on two threads");
    return {first, repeated[0], repeated[1]};
}

/// The page faults of a first call matter only to a short one, so a long one is run just once.
double time_peers_first_call(const std::function<void()>& run)
{
    const double once = best_time(run, 0);
    return once > 2 ? once
                    : time_first_call(
                          "a peer", [] {}, run, [] { return true; })
                          .seconds;
}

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

/// Two forms of one graph that have the same shortest paths.
struct comparable {
    real_graph for_us;
    real_graph for_peers;

    /// BGL finds all ties only among whole weights, and goes wrong on loops and zeros. So the peers
    /// get the weights in a unit that makes them whole, and a tiny weight for a zero that goes both
    /// ways. Our graph stays as it is, except that loops go, other zeros are raised, and weights
    /// that have more than six places are rounded.
    explicit comparable(const support::stored_graph& g) : for_us{g.list.size, {}}, for_peers(for_us)
    {
        const auto is_whole_in = [&](double scale) {
            return std::all_of(g.list.edges.begin(), g.list.edges.end(), [&](const auto& e) {
                return std::round(e.weight * scale) / scale == e.weight;
            });
        };
        double scale = 1;
        while (scale < 1e6 && !is_whole_in(scale))
            scale *= 10;
        std::set<std::pair<std::size_t, std::size_t>> zeros;
        for (const auto& e : g.list.edges)
            if (e.weight == 0 && e.from != e.to)
                zeros.insert({e.from, e.to});
        const double room = zeros.empty() ? 1 : 64;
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

template <class Direction>
void race_betweenness(const std::string& name, const comparable& lists, bool all_peers)
{
    constexpr bool undirected = std::is_same<Direction, boost::undirectedS>::value;
    const auto g = roads_of<Direction>(lists.for_us);
    const auto whole = roads_of<Direction>(lists.for_peers);
    const bool hops = has_unit_weights(lists.for_us);
    numbers expected(num_vertices(g));
    numbers found(num_vertices(g));
    const double brandes = time_peers_first_call([&] {
        if (hops)
            brandes_betweenness_centrality(whole, expected.data());
        else
            brandes_betweenness_centrality(
                whole,
                boost::centrality_map(expected.data()).weight_map(get(&road::weight, whole)));
    });
    const auto agrees = [&] {
        return std::equal(found.begin(), found.end(), expected.begin(), are_close);
    };
    const double compared =
        time_compared([&](auto code) { code.find_scores(whole, hops, 1, found); }, agrees);
    method used;
    const std::vector<double> times = time_our_calls(
        [&](int threads) { used = ours::find_scores(g, hops, threads, found); }, agrees);
    const double igraph =
        all_peers ? time_igraph_betweenness(lists.for_peers, undirected, hops, found) : 0;
    require_agreement(agrees(), "igraph");
    print_row({name, std::string(undirected ? "undirected" : "directed") + (hops ? ", hops" : ""),
               used.core_and_solver(), milliseconds(times[0]), ratio(brandes, times[0]),
               ratio(igraph, times[0]), ratio(compared, times[0]), ratio(times[1], times[2])});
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
    print_row({name, std::to_string(zones.size()) + (are_terminal ? ", terminal" : ""),
               milliseconds(times[0]), ratio(first_trees, times[0]), ratio(trees, times[1]),
               ratio(compared, times[0]), ratio(times[1], times[2])});
}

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
