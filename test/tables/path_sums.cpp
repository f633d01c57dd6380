// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "table.hpp"

#include <boost_ext/graph/shortest_path.hpp>

#include <cfenv>
#include <cfloat>
#include <climits>
#include <cmath>
#include <map>

BOOST_AUTO_TEST_SUITE(path_sums)

using namespace support;

struct road {
    int minutes;
    int toll;
    double kilometres;
};

using network =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property, road>;

network with_tolls(const int_graph& list, families& make, int lowest = 0)
{
    network g(list.size);
    for (const auto& e : list.edges)
        add_edge(e.from, e.to, {e.weight, static_cast<int>(make.below(2001)) + lowest, 0}, g);
    return g;
}

template <class Params>
matrix<int> tolls_along_paths(const network& g, const Params& params)
{
    const auto minutes = get(&road::minutes, g);
    auto D = square<int>(num_vertices(g));
    auto P = D;
    auto S = D;
    const auto all =
        params.predecessor_matrix(P).path_sums(get(&road::toll, g), S).weight_map(minutes);
    hidden_edge_all_pairs_shortest_paths(g, D, all);
    auto tolls = square(D.size(), INT_MAX);
    for (std::size_t u = 0; u < D.size(); ++u) {
        for (std::size_t v = 0; v < D.size(); ++v) {
            if (D[u][v] == INT_MAX)
                continue;
            tolls[u][v] = 0;
            for (const auto& e : boost_ext::shortest_path_edges(g, P, u, v, all))
                tolls[u][v] += g[e].toll;
        }
    }
    BOOST_CHECK(S == tolls);
    return tolls;
}

/// By Floyd-Warshall on numbers whose high digits are the minutes and whose low ones the toll.
matrix<int> least_tolls(const network& g)
{
    const std::int64_t minute = std::int64_t{1} << 32;
    edge_list<std::int64_t> both{num_vertices(g), {}};
    for (const auto& e : boost::make_iterator_range(edges(g)))
        both.edges.push_back({source(e, g), target(e, g), g[e].minutes * minute + g[e].toll});
    matrix<int> tolls;
    for (const auto& row : plain_reference<std::int64_t>(both).as_matrix()) {
        tolls.emplace_back();
        for (const std::int64_t cell : row)
            tolls.back().push_back(cell == INT64_MAX ? INT_MAX : static_cast<int>(cell));
    }
    return tolls;
}

BOOST_AUTO_TEST_CASE(are_the_least_among_tied_paths_with_or_without_predecessors)
{
    for (std::uint32_t seed = 0; seed < 24; ++seed) {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        families make(seed, 3);
        const int_graph list = varied_graph(make, seed < 4 ? 8 + seed : seed % 8);
        const network g = with_tolls(list, make);
        const matrix<int> expected = plain_reference<int>(list).as_matrix();
        const matrix<int> least = least_tolls(g);
        const auto check = [&](const auto& params) {
            auto D = square<int>(list.size);
            auto S = D;
            BOOST_REQUIRE(hidden_edge_all_pairs_shortest_paths(
                g, D, params.path_sums(get(&road::toll, g), S).weight_map(get(&road::minutes, g))));
            BOOST_CHECK(D == expected);
            BOOST_CHECK(S == least);
            BOOST_CHECK(tolls_along_paths(g, params) == least);
        };
        on_each_route([&](const route& way) {
            if (way.psi == psi_kind::none)
                check(way.parameters());
            else if (way.psi == psi_kind::dijkstra)
                check(way.parameters().sssp_algorithm(boost_ext::sssp::dijkstra()));
        });
    }
}

BOOST_AUTO_TEST_CASE(do_not_depend_on_the_other_vertices_of_a_table)
{
    families make(1, 2);
    const int_graph grid = make.grid(9);
    const table_verifier<int> whole(grid);
    const table_verifier<double> real(converted<double>(grid));
    for (const std::size_t count : {1U, 4U, 40U}) {
        const indices sources = pick(make, count, grid.size);
        const indices targets = pick(make, 44 - count, grid.size);
        on_each_route([&](const route& way) {
            BOOST_TEST(whole.paths_fault(way, sources, targets) == "");
            BOOST_TEST(real.paths_fault(way, sources, targets) == "");
        });
    }
}

BOOST_AUTO_TEST_CASE(negative_costs_give_the_least_sum_unless_a_cycle_has_no_length)
{
    families make(1, 2);
    const network grid = with_tolls(make.grid(7), make, -1000);
    const network flat = with_tolls(
        reweighted<int>(make.grid(7), [](const auto& e) { return e.weight - 1; }), make, -1000);
    const matrix<int> least = least_tolls(grid);
    on_each_route([&](const route& way) {
        BOOST_CHECK(tolls_along_paths(grid, way.parameters()) == least);
        tolls_along_paths(flat, way.parameters());
    });
}

BOOST_AUTO_TEST_CASE(rounding_adds_no_detour_round_a_cycle_without_length)
{
    // Each vertex of a chain has a spur that takes no time, but has a toll.
    const std::size_t n = 60;
    families make(1);
    real_graph list{2 * n, {}};
    for (std::size_t v = 0; v < n; ++v) {
        list.edges.push_back({v, n + v, 0});
        if (v != 0)
            list.edges.push_back({v - 1, v, static_cast<double>(1 + make.below(1000)) / 7});
    }
    const auto g = build<bgl_graph<double, boost::undirectedS>>(list);
    on_each_route([&](const route& way) {
        auto D = square<double>(2 * n);
        auto S = square<int>(2 * n);
        hidden_edge_all_pairs_shortest_paths(
            g, D, way.parameters().path_sums(boost::static_property_map<int>(1), S));
        int wrong = 0;
        for (std::size_t u = 0; u < n; ++u)
            for (std::size_t v = 0; v < n; ++v)
                wrong += S[u][v] != static_cast<int>(u < v ? v - u : u - v);
        BOOST_TEST(wrong == 0);
    });
}

BOOST_AUTO_TEST_CASE(whole_lengths_tie_only_if_they_are_equal)
{
    // The last edge makes some distances inexact, but not that to vertex 2.
    const auto g = to_bgl(real_graph{4, {{0, 1, 1e14}, {1, 2, 1}, {0, 2, 1e14}, {2, 3, 1e16}}});
    const auto cost = boost::make_function_property_map<bgl_graph<double>::edge_descriptor>(
        [&](const auto& e) { return target(e, g) - source(e, g) == 2 ? 100 : 0; });
    auto D = square<double>(4);
    auto P = square<std::size_t>(4);
    auto S = square<int>(4);
    hidden_edge_all_pairs_shortest_paths(g, D, boost_ext::predecessor_matrix(P).path_sums(cost, S));
    BOOST_TEST(S[0][2] == 100);
    BOOST_TEST(P[0][2] == 0U);
}

BOOST_AUTO_TEST_CASE(a_row_of_a_table_is_ready_when_its_callback_comes)
{
    families make(1, 1000000);
    const int_graph list = make.road_like(200);
    const network g = with_tolls(list, make);
    const indices sources = pick(make, 70, list.size);
    const indices targets = pick(make, 5, list.size);
    const matrix<int> expected =
        cells_of(tolls_along_paths(g, route().parameters()), sources, targets);
    std::map<std::size_t, std::map<std::size_t, int>> S;
    std::size_t position = 0;
    const auto check = [&](std::size_t, const auto&) {
        BOOST_TEST(S.size() == 1U);
        for (std::size_t j = 0; j < targets.size(); ++j)
            BOOST_TEST(S[position].at(j) == expected[position][j]);
        S.clear();
        ++position;
    };
    boost_ext::hidden_edge_shortest_path_rows(g, check,
                                              boost_ext::source_vertices(sources)
                                                  .target_vertices(targets)
                                                  .path_sums(get(&road::toll, g), S)
                                                  .thread_count(2)
                                                  .weight_map(get(&road::minutes, g)));
    BOOST_TEST(position == sources.size());
}

template <class Cell, class Member>
std::vector<Cell> sums_along_chain(const std::vector<road>& roads, Member cost)
{
    network g(roads.size() + 2);
    for (std::size_t v = 0; v < roads.size(); ++v)
        add_edge(v, v + 1, roads[v], g);
    matrix<int> D(1, std::vector<int>(num_vertices(g)));
    matrix<Cell> S(1, std::vector<Cell>(num_vertices(g)));
    hidden_edge_all_pairs_shortest_paths(g, D,
                                         boost_ext::source_vertices(indices{0})
                                             .path_sums(get(cost, g), S)
                                             .weight_map(get(&road::minutes, g))
                                             .distance_inf(100));
    return S[0];
}

BOOST_AUTO_TEST_CASE(sums_are_in_the_type_of_their_cells_and_must_fit)
{
    const std::vector<road> dear{{1, 2000000000, 1e308}, {1, 2000000000, 1e308}};
    BOOST_CHECK((sums_along_chain<std::int64_t>(dear, &road::toll) ==
                 std::vector<std::int64_t>{0, 2000000000, 4000000000, INT64_MAX}));
    BOOST_CHECK_EXCEPTION(sums_along_chain<int>(dear, &road::toll), std::overflow_error,
                          says("path sum from vertex 0 to vertex 2"));
    BOOST_CHECK_THROW(
        sums_along_chain<int>({{1, -2000000000, 0}, {1, -2000000000, 0}}, &road::toll),
        std::overflow_error);
    BOOST_CHECK_THROW(sums_along_chain<double>(dear, &road::kilometres), std::overflow_error);
    BOOST_CHECK_EXCEPTION(sums_along_chain<double>({{1, 0, std::nan("")}}, &road::kilometres),
                          std::invalid_argument, says("edge (0, 1)"));
    // A distance past the user's inf has no path.
    BOOST_CHECK((sums_along_chain<double>({{60, 0, 1.5}, {60, 0, 2}}, &road::kilometres) ==
                 std::vector<double>{0, 1.5, DBL_MAX, DBL_MAX}));
}

BOOST_AUTO_TEST_CASE(a_nan_is_refused_on_any_edge)
{
    const road light{1, 0, 1};
    const road heavy{2, 0, std::nan("")};
    for (const auto& roads : {std::make_pair(light, heavy), std::make_pair(heavy, light)}) {
        network g(2);
        add_edge(0, 1, roads.first, g);
        add_edge(0, 1, roads.second, g);
        matrix<int> D(1, std::vector<int>(2));
        matrix<double> S(1, std::vector<double>(2));
        BOOST_CHECK_EXCEPTION(
            hidden_edge_all_pairs_shortest_paths(g, D,
                                                 boost_ext::source_vertices(indices{1})
                                                     .path_sums(get(&road::kilometres, g), S)
                                                     .weight_map(get(&road::minutes, g))
                                                     .distance_inf(100)),
            std::invalid_argument, says("edge (0, 1)"));
    }
}

/// Rows that all lead to one scratch row, except the wanted one.
std::vector<int*> rows_with_scratch(std::size_t size, std::size_t wanted, int* row, int* scratch)
{
    std::vector<int*> rows(size, scratch);
    rows[wanted] = row;
    return rows;
}

BOOST_AUTO_TEST_CASE(unwanted_rows_of_any_matrix_may_share_their_memory)
{
    families make(1);
    const std::size_t n = 94;
    const int_graph list = make.tree_like(n);
    const network g = with_tolls(list, make);
    const matrix<int> expected = plain_reference<int>(list).as_matrix();
    on_each_route(
        [&](route way) {
            way.threads = 2;
            const matrix<int> tolls = tolls_along_paths(g, way.parameters());
            for (std::size_t u = 0; u < n; u += 7) {
                matrix<int> cells(4, std::vector<int>(n));
                auto D = rows_with_scratch(n, u, cells[0].data(), cells[3].data());
                auto P = rows_with_scratch(n, u, cells[1].data(), cells[3].data());
                auto S = rows_with_scratch(n, u, cells[2].data(), cells[3].data());
                hidden_edge_all_pairs_shortest_paths(
                    g, D, way.parameters().weight_map(get(&road::minutes, g)));
                BOOST_TEST(cells[0] == expected[u]);
                hidden_edge_all_pairs_shortest_paths(g, D,
                                                     way.parameters()
                                                         .predecessor_matrix(P)
                                                         .path_sums(get(&road::toll, g), S)
                                                         .weight_map(get(&road::minutes, g)));
                BOOST_TEST(cells[0] == expected[u]);
                BOOST_TEST(cells[2] == tolls[u]);
            }
        },
        solver_routes());
}

BOOST_AUTO_TEST_CASE(an_empty_graph_or_table_raises_no_flag)
{
    const boost::static_property_map<int> hop(1);
    matrix<long long> D;
    matrix<int> S;
    std::feclearexcept(FE_ALL_EXCEPT);
    BOOST_TEST(
        hidden_edge_all_pairs_shortest_paths(bgl_graph<int>(), D, boost_ext::path_sums(hop, S)));
    D.resize(2);
    BOOST_TEST(hidden_edge_all_pairs_shortest_paths(bgl_graph<int>(2), D,
                                                    boost_ext::target_vertices(indices())));
    BOOST_TEST(std::fetestexcept(FE_DIVBYZERO | FE_INVALID) == 0);
}

BOOST_AUTO_TEST_SUITE_END()
