// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// The methods for blocks against plain searches, on graphs that fill several blocks and make a
// method leave some of its work to the next.

#include "flows.hpp"

#include <cfenv>

BOOST_AUTO_TEST_SUITE(methods)

using namespace flows;

void add_to(result& sum, const result& part)
{
    for (std::size_t v = 0; v < sum.by_vertex.size(); ++v)
        sum.by_vertex[v] += part.by_vertex[v];
    for (std::size_t e = 0; e < sum.by_edge.size(); ++e)
        sum.by_edge[e] += part.by_edge[e];
    sum.stranded += part.stranded;
}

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

BOOST_AUTO_TEST_CASE(agree_within_a_limit_in_any_unit)
{
    for (std::size_t kind = 0; kind < 42; ++kind) {
        BOOST_TEST_INFO_SCOPE("kind " << kind);
        families make(static_cast<std::uint32_t>(kind), kind % 4 == 1 ? 1 : 4);
        problem p = some_problem(make, kind);
        if (kind % 4 == 3)
            add_zeros(make, 8, p.list);
        p.limit = static_cast<double>(2 + make.below(14));
        const result scored = scores(p, by_searches());
        for (const double divisor : {10, 7})
            on_each_route(
                [&](const route& way) {
                    BOOST_CHECK(agree(scores(divided(p, divisor), way), scored));
                },
                routes_of_each_method(make));
    }
}

BOOST_AUTO_TEST_CASE(agree_where_a_hub_has_arcs_that_are_longer_than_the_limit)
{
    for (std::uint32_t seed = 0; seed < 8; ++seed) {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        families make(seed, 100);
        int_graph g = make.scale_free(300, 2);
        for (std::size_t v = 4; v < g.size; ++v)
            g.edges.push_back({v % 2, v, 30 + static_cast<int>(make.below(900))});
        problem p{converted<double>(g), seed % 2 == 0};
        p.limit = 40 + 10 * seed;
        const result scored = scores(p, by_searches());
        on_each_route(
            [&](const route& way) {
                BOOST_CHECK(agree(scores(divided(p, seed < 4 ? 1 : 7), way), scored));
            },
            routes_of_each_method(make));
    }
}

/// Behind a very heavy edge a light detour is lost in rounding, but on the way back it is not.
BOOST_AUTO_TEST_CASE(one_call_is_the_sum_of_its_sources_where_ties_differ_by_direction)
{
    const real_graph heavy{5, {{0, 1, 1e30}, {1, 2, 1}, {2, 4, 1}, {1, 3, 1}, {3, 4, 2}}};
    const real_graph tiny{5, {{0, 1, 1}, {1, 2, 1e-30}, {2, 3, 1e-30}, {1, 3, 3e-30}, {3, 4, 1}}};
    families make(1);
    for (const real_graph& list : {heavy, tiny}) {
        for (const indices& targets : {indices{0, 1, 2, 3, 4}, indices{0}, indices{4}}) {
            problem p{list, true};
            p.targets = targets;
            result expected{numbers(5), numbers(5)};
            for (const std::size_t source : p.sources)
                add_to(expected, scores({list, true, {}, {source}, targets}));
            on_each_route([&](const route& way) { BOOST_CHECK(agree(scores(p, way), expected)); },
                          routes_of_each_method(make));
        }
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
            p.sources = p.targets = p.all();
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
    for (std::size_t i = 0; i < p.sources.size(); ++i)
        add_to(expected, loads({p.list, false, {}, {p.sources[i]}, p.targets}, {demand[i]}));
    BOOST_CHECK(agree(found, expected));
}

BOOST_AUTO_TEST_SUITE_END()
