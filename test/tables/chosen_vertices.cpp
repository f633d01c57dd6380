// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "table.hpp"

#include <boost_ext/graph/shortest_path.hpp>

#include <boost/graph/grid_graph.hpp>

#include <climits>
#include <list>
#include <map>
#include <numeric>

BOOST_AUTO_TEST_SUITE(chosen_vertices)

using namespace support;

template <class Weight>
void check_table(const edge_list<Weight>& list, const indices& sources, const indices& targets,
                 std::size_t budget)
{
    const auto g = to_bgl(list);
    const matrix<Weight> expected =
        cells_of(plain_reference<Weight>(list).as_matrix(), sources, targets);
    on_each_route([&](const route& way) {
        const auto chosen =
            way.parameters().source_vertices(sources).target_vertices(targets).core_memory(budget);
        matrix<Weight> D(sources.size(), std::vector<Weight>(targets.size(), 77));
        if (way.psi != psi_kind::none) {
            BOOST_REQUIRE(hidden_edge_all_pairs_shortest_paths(
                g, D, chosen.sssp_algorithm(any_psi{way.psi})));
            BOOST_CHECK(D == expected);
            return;
        }
        BOOST_REQUIRE(hidden_edge_all_pairs_shortest_paths(g, D, chosen));
        BOOST_CHECK(D == expected);
        indices arrived;
        D.clear();
        BOOST_REQUIRE(boost_ext::hidden_edge_shortest_path_rows(
            g,
            [&](std::size_t u, const auto& row) {
                arrived.push_back(u);
                D.emplace_back(row.begin(), row.end());
            },
            chosen));
        BOOST_CHECK(arrived == sources);
        BOOST_CHECK(D == expected);
    });
}

BOOST_AUTO_TEST_CASE(any_order_with_repeats_or_none)
{
    for (std::uint32_t seed = 0; seed < 64; ++seed) {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        families make(seed, seed % 5 == 0 ? 1 : 40);
        const int_graph g = varied_graph(make, seed);
        const std::size_t counts[] = {0, 1, 3, 9, 33, 70, 600};
        const indices sources = pick(make, counts[make.below(7)], g.size);
        const indices targets = pick(make, counts[make.below(6)], g.size);
        const std::size_t budget = seed % 7 == 0 ? 0 : SIZE_MAX;
        if (seed % 3 == 0)
            check_table(reweighted<double>(g, [](const auto& e) { return e.weight / 8.0; }),
                        sources, targets, budget);
        else
            check_table(g, sources, targets, budget);
    }
}

BOOST_AUTO_TEST_CASE(each_is_optional_and_an_undirected_graph_is_its_own_reverse)
{
    const int_graph list = families(1).random(90, 2);
    const auto g = build<bgl_graph<int, boost::undirectedS>>(list);
    const matrix<int> expected = plain_reference<int>(both_ways(list)).as_matrix();
    indices all(list.size);
    std::iota(all.begin(), all.end(), 0);
    const indices few{80, 3, 3, 41};
    matrix<int> wide(few.size(), std::vector<int>(list.size));
    matrix<int> tall(list.size, std::vector<int>(few.size()));
    BOOST_REQUIRE(hidden_edge_all_pairs_shortest_paths(
        g, wide, boost_ext::source_vertices(std::list<int>{80, 3, 3, 41})));
    BOOST_REQUIRE(hidden_edge_all_pairs_shortest_paths(g, tall, boost_ext::target_vertices(few)));
    BOOST_CHECK(wide == cells_of(expected, few, all));
    BOOST_CHECK(tall == cells_of(expected, all, few));
}

template <class Params>
matrix<int> table_of(const int_graph& g, const indices& sources, const indices& targets,
                     matrix<int> D, Params finish)
{
    hidden_edge_all_pairs_shortest_paths(
        to_bgl(g), D,
        finish(route().parameters().source_vertices(sources).target_vertices(targets).core_memory(
            SIZE_MAX)));
    return D;
}

BOOST_AUTO_TEST_CASE(only_a_cell_of_the_table_can_overflow)
{
    const int_graph g{5, {{0, 1, 2000000000}, {1, 2, 2000000000}, {2, 3, 1}}};
    const auto plain = [](const auto& params) { return params; };
    BOOST_CHECK((table_of(g, {0}, {1, 4}, {{7, 7}}, plain) == matrix<int>{{2000000000, INT_MAX}}));
    BOOST_CHECK_EXCEPTION(table_of(g, {0}, {1, 3}, {{7, 7}}, plain), std::overflow_error,
                          says("from vertex 0 to vertex 3"));
    BOOST_CHECK_EXCEPTION(table_of(g, {4, 4, 4, 4, 4, 0}, {3}, matrix<int>(6, {7}), plain),
                          std::overflow_error, says("from vertex 0 to vertex 3"));
}

template <class Weight, class Distance = Weight>
void check_each_cell_alone(const edge_list<Weight>& g, boost::optional<Distance> inf = {})
{
    const table_verifier<Weight, Distance> check(g, inf);
    on_each_route([&](const route& way) {
        for (std::size_t u = 0; u < g.size; ++u) {
            for (std::size_t v = 0; v < g.size; ++v) {
                BOOST_TEST(check.table_fault(way, {u}, {v}) == "");
                BOOST_TEST(check.paths_fault(way, {u}, {v}) == "");
            }
        }
    });
}

BOOST_AUTO_TEST_CASE(nor_does_a_distance_below_the_type_matter_outside_the_table)
{
    const int deep = -2000000000;
    const int_graph g{6,
                      {{0, 1, deep}, {1, 2, deep}, {3, 4, 7}, {2, 5, -deep}, {4, 2, 1000000000}}};
    const auto plain = [](const auto& params) { return params; };
    BOOST_CHECK((table_of(g, {3}, {4, 2}, {{0, 0}}, plain) == matrix<int>{{7, 1000000007}}));
    BOOST_CHECK((table_of(g, {0}, {5}, {{0}}, plain) == matrix<int>{{deep}}));
    BOOST_CHECK_EXCEPTION(table_of(g, {3, 0}, {2}, {{0}, {0}}, plain), std::overflow_error,
                          says("from vertex 0 to vertex 2"));
    check_each_cell_alone(g);
    check_each_cell_alone<int, int>(g, 100);
    const auto reals =
        reweighted<double>(g, [](const auto& e) { return e.weight == 7 ? 7.5 : e.weight * 5e298; });
    check_each_cell_alone(reals);
    check_each_cell_alone<double, double>(reals, 100);

    const auto check_row = [](const auto& graph, auto expected) {
        std::vector<decltype(expected)> cells;
        boost_ext::hidden_edge_shortest_path_rows(
            graph, [&](std::size_t, const auto& row) { cells.push_back(row[4]); },
            boost_ext::source_range(3, 4));
        BOOST_CHECK(cells == decltype(cells){expected});
    };
    check_row(to_bgl(int_graph{5, {g.edges.begin(), g.edges.begin() + 3}}), 7);
    check_row(to_bgl(real_graph{5, {reals.edges.begin(), reals.edges.begin() + 3}}), 7.5);
}

BOOST_AUTO_TEST_CASE(distances_paths_and_sums_agree_on_what_rounding_cuts_off)
{
    check_each_cell_alone<double, float>({3, {{0, 1, 0.1F}, {1, 2, 0.2F}}}, 0.3F);
    check_each_cell_alone<double, float>({3, {{0, 1, 0.5}, {1, 2, 0.5 - 1e-10}}}, 1.F);

    // Summed in different orders, the way to vertex 3 may reach inf although that to 4 does not.
    const real_graph chain{6, {{0, 1, 0.1}, {1, 2, 0.2}, {2, 3, 0.3}, {3, 4, 0}, {4, 5, 0}}};
    const double highest = 0.6000000000000001;
    indices order{0, 1, 2, 3, 4, 5};
    for (int turn = 0; std::next_permutation(order.begin(), order.end()); ++turn) {
        if (turn % 7 != 0)
            continue;
        real_graph g = chain;
        for (auto& e : g.edges)
            e = {order[e.from], order[e.to], e.weight};
        const table_verifier<double> check(g, highest);
        on_each_route(
            [&](const route& way) { BOOST_TEST(check.paths_fault(way, order, order) == ""); },
            solver_routes());
    }
}

BOOST_AUTO_TEST_CASE(every_method_stops_at_the_users_inf)
{
    families make(1, 9);
    for (const int_graph& g : {make.road_like(70), make.complete_uniform(40),
                               make.random_dag(60, 3), families(2, 1).random(60, 2),
                               reweighted<int>(make.grid(7), [](const auto&) { return 3; })}) {
        indices all(g.size);
        std::iota(all.begin(), all.end(), 0);
        for (const int inf : {1, 3, 6, 20}) {
            const table_verifier<int> whole(g, inf);
            const table_verifier<double> halves(
                reweighted<double>(g, [](const auto& e) { return e.weight / 2.0; }), inf / 2.0);
            on_each_route(
                [&](const route& way) {
                    BOOST_TEST(whole.table_fault(way, all, all) == "");
                    BOOST_TEST(halves.table_fault(way, all, all) == "");
                    BOOST_TEST(whole.table_fault(way, all, {3, 1}) == "");
                },
                solver_routes());
        }
    }
}

BOOST_AUTO_TEST_CASE(a_stranger_or_a_small_table_is_refused_before_anything_is_written)
{
    const auto g = to_bgl<int>({3, {{0, 1, 1}}});
    auto D = square(2, 7);
    const auto run = [&](const std::vector<int>& sources, const std::vector<int>& targets) {
        hidden_edge_all_pairs_shortest_paths(
            g, D, boost_ext::source_vertices(sources).target_vertices(targets));
    };
    BOOST_CHECK_EXCEPTION(run({0, 3}, {0}), std::out_of_range,
                          says("element 1 of source_vertices"));
    BOOST_CHECK_EXCEPTION(run({0}, {-1}), std::out_of_range, says("element 0 of target_vertices"));
    BOOST_CHECK_EXCEPTION(run({0, 1, 2}, {0}), std::invalid_argument,
                          says("has 2 rows and needs 3"));
    BOOST_CHECK_EXCEPTION(run({0}, {0, 0, 0}), std::invalid_argument,
                          says("has 2 cells and needs 3"));
    BOOST_CHECK(D == square(2, 7));
}

BOOST_AUTO_TEST_CASE(descriptors_that_are_no_numbers)
{
    using graph = boost::adjacency_list<boost::vecS, boost::listS, boost::directedS,
                                        boost::property<boost::vertex_index_t, int>,
                                        boost::property<boost::edge_weight_t, int>>;
    auto g = build<graph, int>({3, {{0, 1, 4}, {1, 2, 5}}});
    for (int v = 0; v < 3; ++v)
        put(boost::vertex_index, g, vertex(v, g), 2 - v);
    std::map<graph::vertex_descriptor, std::map<graph::vertex_descriptor, int>> D;
    std::vector<graph::vertex_descriptor> ends{vertex(2, g), vertex(0, g)};
    const auto run = [&] {
        return hidden_edge_all_pairs_shortest_paths(
            g, D, boost_ext::source_vertices(ends).target_vertices(vertices(g)));
    };
    BOOST_REQUIRE(run());
    BOOST_TEST(D.size() == 2U);
    BOOST_TEST(D[vertex(0, g)][vertex(2, g)] == 9);
    ends.push_back(nullptr);
    BOOST_CHECK_EXCEPTION(run(), std::out_of_range, says("element 2"));
}

BOOST_AUTO_TEST_CASE(paths_have_one_row_per_source_and_every_column)
{
    families make(1, 9);
    const int_graph list = make.with_negative_weights(make.road_like(150));
    const auto g = to_bgl(list);
    const matrix<int> expected = plain_reference<int>(list).as_matrix();
    const indices sources = pick(make, 40, list.size);
    const auto chosen = boost_ext::source_vertices(sources);
    on_each_route(
        [&](const route& way) {
            matrix<int> D(sources.size(), std::vector<int>(1));
            matrix<int> P(sources.size(), std::vector<int>(list.size));
            BOOST_REQUIRE(hidden_edge_all_pairs_shortest_paths(g, D,
                                                               way.parameters()
                                                                   .source_vertices(sources)
                                                                   .target_vertices(indices{5})
                                                                   .predecessor_matrix(P)));
            BOOST_CHECK(D == cells_of(expected, sources, {5}));
            for (const std::size_t u : sources) {
                for (std::size_t v = u % 7; v < list.size; v += 7) {
                    int length = 0;
                    for (const auto& e : boost_ext::shortest_path_edges(g, P, u, v, chosen))
                        length += get(boost::edge_weight, g, e);
                    BOOST_TEST(length == (expected[u][v] == INT_MAX ? 0 : expected[u][v]));
                }
            }
            BOOST_CHECK_EXCEPTION(boost_ext::shortest_path_vertices(
                                      g, P, 1, 2, boost_ext::source_vertices(indices{0})),
                                  std::invalid_argument, says("vertex 1 is not among"));
        },
        solver_routes());
}

BOOST_AUTO_TEST_CASE(hops_in_a_graph_without_weights)
{
    using graph = boost::grid_graph<2>;
    const graph g(boost::array<std::size_t, 2>{{9, 7}});
    std::vector<graph::vertex_descriptor> corners{{{0, 0}}, {{8, 6}}};
    auto D = square<int>(2);
    const auto run = [&] {
        return hidden_edge_all_pairs_shortest_paths(
            g, D,
            boost_ext::source_vertices(corners).target_vertices(corners).weight_map(
                boost::static_property_map<int>(1)));
    };
    BOOST_REQUIRE(run());
    BOOST_CHECK((D == matrix<int>{{0, 14}, {14, 0}}));
    corners[1] = {{9, 0}};
    BOOST_CHECK_THROW(run(), std::out_of_range);
}

BOOST_AUTO_TEST_SUITE_END()
