// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "flows.hpp"

#include <support/bgl_graph.hpp>
#include <support/reference.hpp>

#include <boost/property_map/function_property_map.hpp>

#include <array>
#include <limits>
#include <map>

BOOST_AUTO_TEST_SUITE(loads_on_edges)

using namespace flows;

/// Flow is conserved at each vertex. Then its total length is least only if all of it lies on
/// shortest paths.
void check_shortest_and_conserved(const problem& p, const matrix<double>& demand,
                                  const plain_reference<double>& reference, const result& found)
{
    numbers balance(p.list.size);
    double length = 0;
    double stranded = 0;
    for (std::size_t i = 0; i < p.sources.size(); ++i) {
        for (std::size_t j = 0; j < p.targets.size(); ++j) {
            const bool has_path = reference.reachable[p.sources[i]][p.targets[j]] != 0;
            const double sent = has_path ? demand[i][j] : 0;
            stranded += demand[i][j] - sent;
            balance[p.sources[i]] += sent;
            balance[p.targets[j]] -= sent;
            length += sent * static_cast<double>(reference.distance[p.sources[i]][p.targets[j]]);
        }
    }
    for (std::size_t i = 0; i < found.by_edge.size(); ++i) {
        BOOST_REQUIRE(found.by_edge[i] >= 0);
        balance[p.list.edges[i].from] -= found.by_edge[i];
        balance[p.list.edges[i].to] += found.by_edge[i];
    }
    BOOST_CHECK(std::all_of(balance.begin(), balance.end(),
                            [](double rest) { return std::abs(rest) < 1e-8; }));
    BOOST_CHECK(agree(total_length(p.list, found.by_edge), length) &&
                agree(found.stranded, stranded));
}

BOOST_AUTO_TEST_CASE(cycles_of_zero_and_of_almost_zero_lose_nothing)
{
    families make(1, 4);
    for (std::size_t kind = 0; kind < 12; ++kind) {
        const int_graph shape = kind % 2 == 0 ? make.grid(8) : make.random(60, 3);
        const auto weigh = [&](const auto& e) {
            if (kind % 4 == 3 && e.weight == 1)
                return make.below(2) == 0 ? 1e-18 : 0;
            return kind % 3 == 0 ? std::pow(10.0, -0.01 * static_cast<double>(make.below(4000)))
                                 : (e.weight > 2 ? e.weight : 0) * (kind % 3 == 1 ? 1 : 0.1);
        };
        problem p{reweighted<double>(shape, weigh)};
        p.terminals = pick(make, kind < 6 ? 0 : 8, shape.size);
        const matrix<double> demand = random_demand(make, p);
        const plain_reference<double> reference(p.list, p.terminals);
        on_each_route(
            [&](const route& way) {
                check_shortest_and_conserved(p, demand, reference, loads(p, demand, way));
            },
            solver_routes());
    }
}

BOOST_AUTO_TEST_CASE(a_zero_beside_an_edge_that_is_lost_in_rounding_loses_nothing)
{
    const problem path{
        {5, {{0, 1, 1}, {1, 2, 0}, {2, 3, 1e-16}, {3, 4, 1}}}, true, {}, {0, 1}, {4}};
    on_each_route(
        [&](const route& way) {
            BOOST_CHECK(agree(loads(path, {{1}, {2}}, way), {{}, {1, 3, 3, 3}}));
        },
        flow_routes());
}

BOOST_AUTO_TEST_CASE(the_numbering_does_not_sway_how_zeros_are_crossed)
{
    families make(2, 3);
    for (const bool undirected : {false, true}) {
        const int_graph shape = undirected ? one_way(make.grid(9)) : make.random(80, 4);
        const problem p{
            reweighted<double>(shape, [](const auto& e) { return 0.1 * (e.weight - 1); }),
            undirected};
        const matrix<double> demand = random_demand(make, p);
        problem mirrored = p;
        std::reverse(mirrored.sources.begin(), mirrored.sources.end());
        mirrored.targets = mirrored.sources;
        for (auto& e : mirrored.list.edges)
            e = {mirrored.sources[e.from], mirrored.sources[e.to], e.weight};
        std::reverse(mirrored.list.edges.begin(), mirrored.list.edges.end());
        result expected = loads(p, demand);
        std::reverse(expected.by_edge.begin(), expected.by_edge.end());
        on_each_route(
            [&](const route& way) { BOOST_CHECK(agree(loads(mirrored, demand, way), expected)); },
            flow_routes());
    }
}

BOOST_AUTO_TEST_CASE(a_connector_carries_only_the_trips_of_its_zone)
{
    // Zones 0 and 3 hang on the road from 1 to 2. A one-way zero, from 4 to 2, is a path like any.
    const problem p{
        {5, {{0, 1, 0}, {1, 0, 0}, {1, 2, 5}, {2, 3, 0}, {3, 2, 0}, {1, 4, 5}, {4, 2, 0}}},
        false,
        {},
        {0, 3},
        {0, 3}};
    BOOST_CHECK(agree(loads(p, {{100, 8}, {3, 100}}), {{}, {8, 0, 4, 8, 0, 4, 4}, 3}));
}

BOOST_AUTO_TEST_CASE(any_matrix_is_a_demand)
{
    const auto g = build<bgl_graph<int, boost::undirectedS>>(int_graph{2, {{0, 1, 3}}});
    float load = 0;
    const auto map = boost::make_function_property_map<decltype(g)::edge_descriptor, float&>(
        [&](auto) -> float& { return load; });
    const int plain[2][2] = {{9, 1}, {2, 9}};
    BOOST_TEST(boost_ext::shortest_path_loads(g, plain, map) == 0);
    BOOST_TEST(load == 3);
    std::map<std::size_t, std::map<std::size_t, double>> sparse{{1, {{0, 0.5}}}};
    boost_ext::shortest_path_loads(g, sparse, map);
    BOOST_TEST(load == 0.5F);
    boost_ext::shortest_path_loads(g, std::array<std::array<long, 2>, 1>{{{7, 9}}}, map,
                                   boost_ext::source_vertices(indices{1}));
    BOOST_TEST(load == 7);
}

BOOST_AUTO_TEST_CASE(bad_input_leaves_the_loads_untouched)
{
    const problem p{{2, {{0, 1, 1}}}};
    const auto check = [](const problem& bad, const matrix<double>& demand, const char* cause) {
        result found;
        BOOST_CHECK_EXCEPTION(find_loads(bad, demand, {}, found), std::exception, says(cause));
        BOOST_CHECK(found.by_edge == numbers(1, untouched));
    };
    const double most = std::numeric_limits<double>::max();
    check(p, {{0, std::nan("")}, {0, 0}}, "demand[0][1] is NaN");
    check(p, {{0, 1}, {0, -1}}, "demand[1][1] is negative");
    check(p, {{0, 1}, {std::numeric_limits<double>::infinity(), 0}}, "demand[1][0] is infinite");
    check(p, {{0, 1}}, "it has 1 rows and needs 2");
    check(p, {{0, 1}, {0}}, "row 1 has 1 cells and needs 2");
    check({p.list, false, {}, {0, 0}}, {{0, most / 1.5}, {0, most / 1.5}}, "does not fit");
    check({p.list, false, {}, {0}, {2}}, {{1}}, "element 0 of target_vertices");
    check({{2, {{0, 1, -1}}}}, {{0, 1}, {0, 0}}, "negative weight");
}

BOOST_AUTO_TEST_SUITE_END()
