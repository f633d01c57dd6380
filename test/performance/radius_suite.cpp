// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "centrality_contest.hpp"
#include "lean_brandes.hpp"
#include "other_libraries.hpp"

#include <boost_ext/graph/hidden_edge_betweenness_centrality.hpp>

namespace benchmark {
namespace {

/// A radius, and how many vertices a source reaches within it on average.
struct neighbourhood {
    double radius;
    double reached;
};

/// The distinct radii within which a source reaches about 5, 25, 200, 1,000 and 4,000 vertices.
std::vector<neighbourhood> neighbourhoods(lean_brandes search, std::size_t size)
{
    const indices sources = spread_vertices(32, size);
    numbers distances;
    for (const std::size_t source : sources) {
        const numbers own = search.distances_from(source);
        distances.insert(distances.end(), own.begin(), own.end());
    }
    std::sort(distances.begin(), distances.end());
    std::vector<neighbourhood> found;
    for (const std::size_t wanted : {5, 25, 200, 1000, 4000}) {
        if (wanted * sources.size() >= distances.size())
            break;
        const double radius = distances[wanted * sources.size()];
        const auto within =
            std::upper_bound(distances.begin(), distances.end(), radius) - distances.begin();
        if (found.empty() || found.back().radius < radius)
            found.push_back(
                {radius, static_cast<double>(within) / static_cast<double>(sources.size())});
    }
    return found;
}

template <class Direction>
void race_within_radii(const std::string& name, const comparable& lists, bool all_peers)
{
    score_contest<Direction> race(lists);
    const auto& g = race.for_us;
    for (const neighbourhood& near : neighbourhoods({race.for_peers, race.hops}, num_vertices(g))) {
        // The peers' radius leaves room for the tiny weights that they get in place of zeros.
        const double steps = std::floor(near.radius / lists.room);
        const double peers_radius = (steps + 1) * lists.room - 1;
        const double brandes = time_peers_first_call([&] {
            lean_brandes(race.for_peers, race.hops).find_scores(peers_radius, race.expected);
        });
        boost_ext::hidden_edge_statistics s;
        const numbers times = time_our_calls(
            [&](int threads) {
                const auto params = boost_ext::distance_limit(steps / lists.scale)
                                        .thread_count(threads)
                                        .statistics(s)
                                        .centrality_map(race.found.data());
                if (race.hops)
                    boost_ext::hidden_edge_betweenness_centrality(g, params);
                else
                    boost_ext::hidden_edge_betweenness_centrality(
                        g, params.weight_map(get(&road::weight, g)));
            },
            [&] { return race.agrees(); });
        const double igraph = all_peers ? race.time_igraph(peers_radius) : 0;
        print_row({name, race.kind(), figure(near.reached),
                   method{s.core_size, to_string(s.solver)}.core_and_solver(),
                   milliseconds(times[0]), ratio(brandes, times[0]), ratio(igraph, times[0]),
                   ratio(times[1], times[2])});
    }
}

} // namespace

void radius_suite(const settings& chosen)
{
    print_header("Betweenness within a radius",
                 {"Graph", "Types", "A source reaches", "Core and solver", "First call, ms",
                  "A tuned Brandes", "igraph", "Two threads"});
    for_each_flow_graph(chosen, [&](const std::string& name, const support::stored_graph& g) {
        if (g.undirected)
            race_within_radii<boost::undirectedS>(name, comparable(g), chosen.all_peers);
        else
            race_within_radii<boost::directedS>(name, comparable(g), chosen.all_peers);
    });
}

} // namespace benchmark
