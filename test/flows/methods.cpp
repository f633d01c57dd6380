// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// The methods for blocks against plain searches, on graphs that fill several blocks and make a
// method leave some of its work to the next.

#include "flows.hpp"

#include <cfenv>

BOOST_AUTO_TEST_SUITE(methods)

using namespace flows;

void check_against_searches(const problem& p, families& make)
{
    const matrix<double> demand = random_demand(make, p);
    const result scored = scores(p, by_searches());
    const result loaded = loads(p, demand, by_searches());
    std::feclearexcept(FE_ALL_EXCEPT);
    on_each_route(
        [&](const route& way) {
            BOOST_CHECK(agree(scores(p, way), scored));
            BOOST_CHECK(agree(loads(p, demand, way), loaded));
        },
        routes_of_each_method(make));
    BOOST_TEST(std::fetestexcept(FE_OVERFLOW | FE_INVALID | FE_DIVBYZERO) == 0);
}

problem some_problem(families& make, std::size_t kind)
{
    const int_graph g = kind % 5 == 0   ? make.road_like(150)
                        : kind % 5 == 1 ? make.near_tree(150)
                        : kind % 5 == 2 ? make.random(150, 2)
                        : kind % 5 == 3 ? make.many_components(160, 70)
                                        : make.grid(12);
    problem p{converted<double>(kind % 2 == 0 ? one_way(g) : g), kind % 2 == 0};
    if (kind % 3 == 0)
        p.terminals = pick(make, 12, g.size);
    if (kind % 7 < 2)
        p.targets = pick(make, kind % 7 == 0 ? 5 : 70, g.size);
    return p;
}

BOOST_AUTO_TEST_CASE(agree_on_ties_zeros_and_terminals)
{
    for (std::size_t kind = 0; kind < 30; ++kind) {
        BOOST_TEST_INFO_SCOPE("kind " << kind);
        families make(static_cast<std::uint32_t>(kind), 4);
        problem p = some_problem(make, kind);
        for (auto& e : p.list.edges)
            e.weight = (make.below(8) < kind % 4 ? 0 : e.weight) / (kind < 15 ? 1 : 7);
        check_against_searches(p, make);
    }
}

BOOST_AUTO_TEST_CASE(agree_where_lanes_pass_the_horizon_or_are_in_doubt)
{
    for (std::size_t kind = 0; kind < 20; ++kind) {
        BOOST_TEST_INFO_SCOPE("kind " << kind);
        families make(static_cast<std::uint32_t>(kind), 4);
        problem p = some_problem(make, kind);
        // The first weights are decimals that differ in their last place. The edge of pi keeps them
        // from being summed exactly.
        for (auto& e : p.list.edges)
            e.weight = kind < 10             ? 1e13 * e.weight + (make.below(40) == 0 ? 1 : 0)
                       : make.below(20) == 0 ? 1e11
                                             : e.weight;
        p.list.edges.push_back(
            {p.list.size, p.list.size + 1, std::acos(-1.0) * p.list.edges.back().weight});
        p.list.size += 2;
        if (p.undirected)
            p.sources = p.all();
        check_against_searches(p, make);
    }
}

BOOST_AUTO_TEST_CASE(agree_where_counts_pass_the_range_of_a_double)
{
    // Each step of the chain has 32 parallel edges, and a side road.
    for (const bool undirected : {false, true}) {
        real_graph chain{240, {}};
        for (std::size_t v = 1; v < chain.size; ++v) {
            chain.edges.insert(chain.edges.end(), 32, {v - 1, v, 2});
            chain.edges.push_back({v - (v > 1 ? 2 : 1), v, 4});
        }
        families make(1);
        check_against_searches({chain, undirected}, make);
    }
}

BOOST_AUTO_TEST_CASE(a_demand_for_few_targets_may_go_in_batches)
{
    families make(1, 5);
    const problem p{converted<double>(make.road_like(300)),
                    false,
                    {},
                    pick(make, 900, 300),
                    pick(make, 30, 300)};
    const matrix<double> demand = random_demand(make, p);
    result found;
    with_graph(p, found.by_edge, [&](const auto& graph, auto weights, auto by_edge) {
        found.stranded = boost_ext::shortest_path_loads(graph, demand, by_edge,
                                                        boost_ext::core_memory(0)
                                                            .source_vertices(p.sources)
                                                            .target_vertices(p.targets)
                                                            .weight_map(weights));
    });

    // One source at a time is never sent backwards.
    result expected{{}, numbers(p.list.edges.size())};
    for (std::size_t i = 0; i < p.sources.size(); ++i) {
        const result one = loads({p.list, false, {}, {p.sources[i]}, p.targets}, {demand[i]});
        std::transform(one.by_edge.begin(), one.by_edge.end(), expected.by_edge.begin(),
                       expected.by_edge.begin(), std::plus<>());
        expected.stranded += one.stranded;
    }
    BOOST_CHECK(agree(found, expected));
}

BOOST_AUTO_TEST_SUITE_END()
