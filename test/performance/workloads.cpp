// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "suites.hpp"

#include <utility>

namespace benchmark {
namespace {

workload complete_dag_workload()
{
    return {"complete DAG, n=1500",
            [] { return support::families(5, 1000000).complete_dag(1500); }};
}

} // namespace

std::vector<workload> generated_workloads()
{
    using support::families;
    constexpr int million = 1000000;
    return {
        {"complete uniform, n=1000", [] { return families(1, million).complete_uniform(1000); }},
        {"complete uniform, n=2000", [] { return families(2, million).complete_uniform(2000); }},
        {"complete squared Euclidean, n=1000",
         [] { return families(3, 100 * million).complete_geometric(1000, 2); }},
        {"complete squared Euclidean, n=2000",
         [] { return families(3, 100 * million).complete_geometric(2000, 2); }},
        {"complete Euclidean, n=700",
         [] { return families(4, million).complete_geometric(700, 1); }},
        complete_dag_workload(),
        {"random, degree 5, n=4000", [] { return families(6).random(4000, 5); }},
        {"random, degree 10, unit weights, n=4000", [] { return families(7, 1).random(4000, 10); }},
        {"grid 64×64", [] { return families(8).grid(64); }},
        {"road-like, n=4000", [] { return families(9).road_like(4000); }},
        {"scale-free, n=4000", [] { return families(10).scale_free(4000, 3); }},
        {"small-world, n=4000", [] { return families(11).small_world(4000, 3); }},
        {"tree-like, n=4000", [] { return families(12).tree_like(4000); }},
        {"8 nearest neighbours, n=4000", [] { return families(13).nearest_neighbors(4000, 8); }},
        {"citations, 3 each, n=4000", [] { return families(19).citations(4000, 3); }},
        {"100 components, n=4000", [] { return families(14).many_components(4000, 40); }},
        {"random, degree 3, n=100", [] { return families(15).random(100, 3); }},
        {"random, degree 1, n=30", [] { return families(16).random(30, 1); }},
        {"random, degree 2, n=10", [] { return families(17).random(10, 2); }},
        {"no edges, n=10", [] { return families(18).random(10, 0); }},
    };
}

namespace {

support::stored_graph undirected_tenths(const support::int_graph& g)
{
    return {support::reweighted<double>(one_way(g), [](const auto& e) { return e.weight * 0.1; }),
            true, false};
}

support::stored_graph undirected(support::real_graph list, bool whole = false)
{
    return {std::move(list), true, whole};
}

} // namespace

std::vector<typed_workload> generated_typed_workloads()
{
    using support::converted;
    using support::families;
    return {
        {"10 nearest on a rolled sheet, n=4000",
         [] { return undirected(families(1).rolled_sheet(4000, 10)); }},
        {"triangle mesh 64×64", [] { return undirected(families(2).triangle_mesh(64)); }},
        {"lattice 16×16×16", [] { return undirected(families(3).lattice(16)); }},
        {"road-like, n=4000", [] { return undirected_tenths(families(9).road_like(4000)); }},
        {"scale-free, n=4000", [] { return undirected_tenths(families(10).scale_free(4000, 3)); }},
        {"complete Euclidean, n=700",
         [] { return undirected_tenths(families(4, 1000000).complete_geometric(700, 1)); }},
        {"complete uniform, n=700",
         [] { return undirected_tenths(families(1, 1000000).complete_uniform(700)); }},
        {"random, degree 10, n=4000",
         [] { return undirected(converted<double>(families(7, 1).random(4000, 5)), true); }},
        {"near-tree, n=4000",
         [] {
             return undirected(converted<double>(one_way(families(6, 1).near_tree(4000))), true);
         }},
        {"near-tree, random weights, n=4000",
         [] { return undirected_tenths(families(6).near_tree(4000)); }},
        {"social, n=105",
         [] { return undirected(converted<double>(families(5).social(105)), true); }},
    };
}

std::vector<workload> one_edge_apart_workloads()
{
    using support::families;
    std::vector<workload> all;
    const auto add_with_back_edge = [&](const workload& dag) {
        all.push_back({dag.name + ", one back edge",
                       [dag] { return families(19).with_back_edge(dag.make()); }});
    };
    add_with_back_edge(complete_dag_workload());
    for (const std::size_t degree : {3, 20}) {
        const workload dag{"random DAG, degree " + std::to_string(degree) + ", n=4000",
                           [degree] { return families(20).random_dag(4000, degree); }};
        all.push_back(dag);
        add_with_back_edge(dag);
    }
    for (const std::size_t size : {20, 40, 200}) {
        const std::size_t count = 2000 / size;
        const workload chain{"chain of " + std::to_string(count) + " cliques of " +
                                 std::to_string(size),
                             [=] { return families(21).chain_of_cliques(count, size); }};
        const auto with_one_weight_changed = [chain] {
            support::int_graph g = chain.make();
            g.edges.front().weight = 2;
            return g;
        };
        all.push_back(chain);
        all.push_back({chain.name + ", one weight changed", with_one_weight_changed});
    }
    return all;
}

std::vector<dense_workload> dense_workloads()
{
    using support::families;
    std::vector<dense_workload> all;
    const auto add = [&](const std::string& kind, std::size_t n, auto make) {
        all.push_back({kind + ", n=" + std::to_string(n), n, make});
    };
    for (const std::size_t n : {1000, 2000, 4000}) {
        const auto add_clusters = [&](std::uint32_t seed, std::size_t dimensions) {
            add("clusters in " + std::to_string(dimensions) + " dimensions, distance⁴", n,
                [=] { return families(seed).complete_in_clusters(n, dimensions, 4); });
        };
        add("random weights", n, [n] { return families(1).complete_random(n); });
        add("a sheet, distance²", n, [n] { return families(2).complete_on_sheet(n, 2); });
        add_clusters(3, 8);
        if (n < 4000) {
            add_clusters(4, 24);
            add_clusters(5, 64);
        }
    }
    add("correlations", 1000, [] { return families(6).correlations(1000); });
    add("a sheet, plain distance", 1000, [] { return families(7).complete_on_sheet(1000, 1); });
    return all;
}

std::vector<workload> density_workloads(std::size_t degree)
{
    constexpr std::size_t n = 1000;
    const support::families seeded(1, 1000000);
    const auto random = [=] {
        support::families make = seeded;
        return degree == n - 1 ? make.complete_uniform(n) : make.random(n, degree);
    };
    const auto nearest = [=] { return support::families(seeded).nearest_neighbors(n, degree); };
    const std::string suffix = ", degree " + std::to_string(degree) + ", n=" + std::to_string(n);
    return {{"random" + suffix, random}, {"nearest neighbours" + suffix, nearest}};
}

void add_file(const std::string& path, settings& chosen)
{
    const std::string file = path.substr(path.find_last_of('/') + 1);
    const std::string name = file.substr(0, file.find('.'));
    if (file.find("-links.tsv") != std::string::npos) {
        chosen.traffic_workloads.push_back({name.substr(0, name.rfind("-links")), path});
        return;
    }
    const support::stored_graph g = support::read_stored_graph(path);
    const auto& edges = g.list.edges;
    auto& typed = chosen.typed_workloads;
    if (g.undirected || !g.whole || has_unit_weights(g.list)) {
        typed.insert(typed.begin(),
                     {name, [path] { return support::read_stored_graph(path); }, true});
        return;
    }
    chosen.workloads.push_back({name, [path] { return support::read_int_graph(path); }, true});
    if (edges.size() + g.list.size >= g.list.size * g.list.size)
        typed.push_back({name + ", one triangle",
                         [path] { return undirected_tenths(support::read_int_graph(path)); }});
}

} // namespace benchmark
