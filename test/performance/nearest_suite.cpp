// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "each_graph.hpp"
#include "lean_dijkstra.hpp"
#include "measure.hpp"
#include "tables.hpp"

#include <boost_ext/graph/sorted_all_pairs_shortest.hpp>
#include <support/bgl_graph.hpp>

#include <boost/graph/dijkstra_shortest_paths.hpp>

#include <climits>
#include <cmath>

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

using real_lists = std::vector<std::vector<std::pair<std::size_t, double>>>;

struct list_is_full {};

/// Stops BGL's Dijkstra when it has listed `count` targets.
struct target_lister {
    using event_filter = boost::on_examine_vertex;

    const std::vector<char>* is_target;
    const std::vector<double>* distance;
    std::size_t source;
    std::size_t count;
    real_lists::value_type* list;

    template <class Graph>
    void operator()(std::size_t v, const Graph& /*g*/) const
    {
        if ((*is_target)[v] && v != source)
            list->emplace_back(v, (*distance)[v]);
        if (list->size() == count)
            throw list_is_full();
    }
};

bool have_close_distances(const real_lists::value_type& a, const real_lists::value_type& b)
{
    return std::equal(a.begin(), a.end(), b.begin(), b.end(), [](const auto& x, const auto& y) {
        return std::abs(x.second - y.second) <= 1e-9 * y.second;
    });
}

template <class Graph>
void measure_targets(const std::string& name, const Graph& g)
{
    const std::size_t n = num_vertices(g);
    support::families pick(1);
    indices shops(std::min<std::size_t>(300, n / 4));
    indices homes(30);
    for (indices* chosen : {&shops, &homes})
        std::generate(chosen->begin(), chosen->end(), [&] { return pick.below(n); });
    std::vector<char> is_shop(n);
    for (const std::size_t v : shops)
        is_shop[v] = true;

    std::vector<double> distance(n);
    real_lists expected;
    const auto search_from_homes = [&](std::size_t count) {
        expected.assign(homes.size(), {});
        for (std::size_t i = 0; i < homes.size(); ++i) {
            const target_lister lister{&is_shop, &distance, homes[i], count, &expected[i]};
            try {
                boost::dijkstra_shortest_paths(g, homes[i],
                                               boost::distance_map(distance.data())
                                                   .visitor(boost::make_dijkstra_visitor(lister)));
            } catch (const list_is_full&) {
            }
        }
    };
    // A vertex that reaches little would make a search look cheap, so the dearest of a few counts.
    double search = 0;
    for (std::size_t i = 0; i < 3; ++i)
        search = std::max(search, best_time(
                                      [&] {
                                          boost::dijkstra_shortest_paths(
                                              g, homes[i], boost::distance_map(distance.data()));
                                      },
                                      0.1));

    std::vector<std::string> row{name, milliseconds(search)};
    real_lists found;
    for (const std::size_t k : {1, 3, 10}) {
        const auto of_all = [&] {
            boost_ext::sorted_all_pairs_shortest_paths(
                g, found, boost_ext::target_vertices(shops).nearest_count(k));
        };
        const double time =
            best_times({of_all}, 0.3, 2, [&](std::size_t) { found = real_lists(n); })[0];
        search_from_homes(k);
        for (std::size_t i = 0; i < homes.size(); ++i)
            require_agreement(have_close_distances(found[homes[i]], expected[i]), name);
        row.push_back(figure(time / search));
    }
    found.assign(homes.size(), {});
    const auto of_few = [&] {
        boost_ext::sorted_all_pairs_shortest_paths(
            g, found, boost_ext::source_vertices(homes).target_vertices(shops).nearest_count(3));
    };
    const std::vector<double> times = best_times({of_few, [&] { search_from_homes(3); }}, 0.3, 2);
    require_agreement(
        std::equal(found.begin(), found.end(), expected.begin(), have_close_distances), name);
    row.push_back(ratio(times[1], times[0]));
    print_row(row);
}

} // namespace

void targets_suite(const settings& chosen)
{
    print_header("The k nearest of 300 targets: all vertices' in searches, and 30 sources' over "
                 "a Dijkstra that stops",
                 {"Graph", "A search, ms", "k = 1", "k = 3", "k = 10", "30 sources, k = 3"});
    const auto measure = [](const std::string& name, const auto& g) { measure_targets(name, g); };
    for_each_graph(chosen, measure);
    const std::string large = "road-like, n=1,000,000";
    if (chosen.wants(large))
        measure(large, support::to_bgl(in_tenths(support::families(1).road_like(1000000))));
}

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
