// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// The default call's use of the paper: a guess from the first phases, which the check makes exact.

#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>
#include <boost_ext/graph/hidden_edge_shortest_path_rows.hpp>

#include <support/bgl_graph.hpp>
#include <support/checks.hpp>
#include <support/families.hpp>
#include <support/verify.hpp>

#include <algorithm>
#include <climits>
#include <functional>

BOOST_AUTO_TEST_SUITE(hidden_edges)

using namespace support;
using boost_ext::core_solver;
using boost_ext::detail::forced_choices;

constexpr int no_edge = INT_MAX;

/// A complete graph. `weigh` gets the two ends and a random number below 1000.
int_graph complete(std::size_t n, const std::function<int(std::size_t, std::size_t, int)>& weigh)
{
    return reweighted<int>(families(1).complete_uniform(n),
                           [&](const auto& e) { return weigh(e.from, e.to, e.weight - 1); });
}

std::vector<std::pair<std::string, int_graph>> hard_to_guess(std::size_t n)
{
    using index = std::size_t;
    return {
        {"far clusters",
         complete(n, [](index u, index v, int w) { return u % 4 == v % 4 ? w : 100000 + 50 * w; })},
        {"clusters at every scale",
         complete(n,
                  [](index u, index v, int w) {
                      return w + 2000 * static_cast<int>((u % 8 ^ v % 8) * (u % 8 ^ v % 8));
                  })},
        {"one heavy bridge",
         complete(n, [](index u, index v,
                        int w) { return u % 2 == v % 2 ? w
                                        : u + v == 1   ? 1000000
                                                       : no_edge; })},
        {"a hub that is nobody's near neighbour", complete(n,
                                                           [](index u, index v, int w) {
                                                               return u == 0 || v == 0 ? 5000
                                                                      : u % 3 == v % 3 ? w
                                                                                       : 20000 + w;
                                                           })},
        {"ties and zeros", complete(n, [](index, index, int w) { return w % 3; })},
        {"groups of zeros",
         complete(n, [](index u, index v, int w) { return u % 3 == v % 3 ? 0 : 1 + w % 2; })},
        {"one-way connections", complete(n,
                                         [](index u, index v, int w) {
                                             return u % 3 == v % 3  ? w
                                                    : u % 3 < v % 3 ? 9000 + w
                                                                    : no_edge;
                                         })},
        {"light edges into a dead end",
         complete(n, [n](index u, index v,
                         int w) { return u < n / 3   ? no_edge
                                         : v < n / 3 ? w
                                                     : 1000 + 100 * w; })},
        {"edges that never hide", complete(n, [](index, index, int w) { return 1000 + w; })}};
}

std::vector<route> paper_routes()
{
    const forced_choices whole{forced_choices().widest, core_solver::propagation,
                               forced_choices::contraction::none};
    forced_choices with_one_phase = whole;
    with_one_phase.phases = 1;
    return {{whole},
            {whole, psi_kind::none, 3},
            {with_one_phase},
            {{whole.widest, whole.solver, forced_choices::contraction::half}}};
}

BOOST_AUTO_TEST_CASE(the_check_mends_any_guess)
{
    for (const auto& named : hard_to_guess(70)) {
        BOOST_TEST_INFO_SCOPE(named.first);
        int_graph g = named.second;
        g.edges.erase(std::remove_if(g.edges.begin(), g.edges.end(),
                                     [](const auto& e) { return !is_edge(e.weight); }),
                      g.edges.end());
        check_routes(verifier<int>(g), paper_routes());
        check_routes(verifier<int>(families(2).with_negative_weights(g)), paper_routes());

        const auto undirected = build<bgl_graph<int, boost::undirectedS>>(one_way(g));
        const int_graph symmetric = both_ways(one_way(g));
        on_each_route(
            [&](const route& way) {
                auto D = square<int>(g.size);
                BOOST_REQUIRE(
                    hidden_edge_all_pairs_shortest_paths(undirected, D, way.parameters()));
                BOOST_CHECK(D == plain_reference<int>(symmetric).as_matrix());
                for (const int_graph& list : {g, symmetric}) {
                    D = weight_matrix(list);
                    BOOST_REQUIRE(boost_ext::hidden_edge_initialized_all_pairs_shortest_paths(
                        g.size, D, way.parameters()));
                    BOOST_CHECK(D == plain_reference<int>(list).as_matrix());
                }
            },
            paper_routes());
    }
}

/// Too large for the reference in a slow build, so BGL's Dijkstra checks some of the rows.
void check_rows(const bgl_graph<int>& g, const matrix<int>& D)
{
    std::vector<int> expected(D.size());
    for (std::size_t u = 0; u < D.size(); u += 37) {
        boost::dijkstra_shortest_paths(
            g, u, boost::distance_map(expected.data()).distance_combine(boost::closed_plus<int>()));
        BOOST_CHECK(D[u] == expected);
    }
}

BOOST_AUTO_TEST_CASE(the_default_call_is_right_whether_it_goes_on_or_gives_up,
                     *boost::unit_test::label("long"))
{
    for (const auto& named : hard_to_guess(900)) {
        BOOST_TEST_INFO_SCOPE(named.first);
        const auto g = to_bgl(named.second);
        auto D = square<int>(900);
        BOOST_REQUIRE(hidden_edge_all_pairs_shortest_paths(g, D, route().parameters()));
        check_rows(g, D);
        D = weight_matrix(named.second);
        BOOST_REQUIRE(boost_ext::hidden_edge_initialized_all_pairs_shortest_paths(
            D.size(), D, route().parameters()));
        check_rows(g, D);
    }
}

BOOST_AUTO_TEST_CASE(mending_follows_a_late_edge_both_ways, *boost::unit_test::label("long"))
{
    // Vertices a and b have more late edges than their quota, so only `end` picks those that join
    // them to it. Their own rows are then mended through each other at no cost, and neither edge
    // looks late again.
    const std::size_t m = 1000;
    int_graph list = one_way(families(1, 100000000).complete_geometric(m, 2));
    const std::size_t crowd = 25;
    const std::size_t few = 6;
    const std::size_t a = m + 2 * crowd;
    const std::size_t b = a + few;
    const std::size_t end = b + few;
    list.size = end + 15;
    const auto join = [&](std::size_t first, std::size_t count, std::size_t other,
                          std::size_t other_count, int weight) {
        for (std::size_t u = first; u < first + count; ++u)
            for (std::size_t v = std::max(other, u + 1); v < other + other_count; ++v)
                list.edges.push_back({u, v, weight});
    };
    for (const std::size_t side : {0, 1}) {
        const std::size_t first = m + side * crowd;
        join(first, crowd, first, crowd, 0);
        join(first, crowd, a + side * few, few, 0);
        list.edges.insert(list.edges.end(), {{0, first, 1}, {a + side * few, end, 5}});
    }
    join(a, few, b, few, 0);
    join(end, 15, end, 15, 1);

    auto D = square<int>(list.size);
    hidden_edge_all_pairs_shortest_paths(build<bgl_graph<int, boost::undirectedS>>(list), D,
                                         paper_routes()[0].parameters());
    BOOST_TEST(D[0][end] == 6);
    check_rows(to_bgl(both_ways(list)), D);
}

BOOST_AUTO_TEST_CASE(it_gives_up_where_the_sample_has_misled_it, *boost::unit_test::label("long"))
{
    // Only the odd vertices' edges hide, and the sample looks at none of the others.
    const std::size_t n = 1000;
    const int_graph list = complete(n, [](std::size_t u, std::size_t v, int w) {
        return u % 2 != v % 2 ? 100000000 + 100000 * w : u % 2 == 1 ? 1 + w * w : 1000 + w;
    });
    const auto g = to_bgl(list);
    const auto out = solve_distances(list);
    BOOST_TEST(out.statistics.sssp_calls == 10U);
    BOOST_TEST(to_string(out.statistics.solver) != "propagation");
    check_rows(g, out.D);

    // Whole numbers in doubles are solved in the memory of the matrix, in another type.
    auto D = weight_matrix(converted<double>(list));
    boost_ext::hidden_edge_statistics s;
    BOOST_REQUIRE(boost_ext::hidden_edge_initialized_all_pairs_shortest_paths(
        n, D, boost_ext::statistics(s)));
    BOOST_TEST(s.sssp_calls == 10U);
    BOOST_TEST(to_string(s.solver) == "Floyd-Warshall");
    for (std::size_t u = 0; u < n; ++u)
        BOOST_CHECK(std::equal(D[u].begin(), D[u].end(), out.D[u].begin()));
}

BOOST_AUTO_TEST_CASE(every_entry_point_runs_the_paper_by_default, *boost::unit_test::label("long"))
{
    const std::size_t n = 700;
    const int_graph list = families(1, 100000000).complete_geometric(n, 2);
    const auto g = to_bgl(list);
    boost_ext::hidden_edge_statistics s;
    const auto params = route{{}, psi_kind::none, 2}.parameters().statistics(s);
    auto D = square<int>(n);
    const auto check = [&](const bgl_graph<int>& solved) {
        BOOST_TEST(to_string(s.solver) == "propagation");
        BOOST_TEST(s.sssp_calls == 10U);
        BOOST_TEST(s.edges_kept < 10 * n);
        BOOST_TEST(s.edges_kept + s.edges_hidden == list.edges.size());
        check_rows(solved, std::exchange(D, square<int>(n)));
    };
    auto P = square<std::size_t>(n);
    hidden_edge_all_pairs_shortest_paths(g, D, params.predecessor_matrix(P));
    check(g);
    const auto negative = families(2).with_negative_weights(list);
    hidden_edge_all_pairs_shortest_paths(to_bgl(negative), D, params);
    BOOST_TEST(to_string(s.solver) == "propagation");
    BOOST_CHECK(D == plain_reference<int>(negative).as_matrix());
    hidden_edge_all_pairs_shortest_paths(
        g, D, params.distance_combine([](int a, int b) { return a + b; }));
    check(g);
    D = weight_matrix(list);
    boost_ext::hidden_edge_initialized_all_pairs_shortest_paths(n, D, params);
    check(g);

    const auto keep = [&](std::size_t u, const auto& row) { D[u].assign(row.begin(), row.end()); };
    boost_ext::hidden_edge_shortest_path_rows(g, keep, params.core_memory(n * n * sizeof(int)));
    check(g);
    boost_ext::hidden_edge_shortest_path_rows(g, keep, params.core_memory(n * n * sizeof(int) - 1));
    BOOST_TEST(s.sssp_calls == 0U);
    check_rows(g, D);
}

BOOST_AUTO_TEST_CASE(the_rounds_are_bounded)
{
    using namespace boost_ext::detail;
    using algebra = builtin_algebra<std::uint32_t>;
    const vertex n = 150;
    const kernels<algebra> ops({0, INT32_MAX, true}, forced_choices().widest);
    for (const auto& named : hard_to_guess(n)) {
        BOOST_TEST_INFO_SCOPE(named.first);
        auto g = gather_arcs<std::uint32_t>(n, [&](auto add) {
            for (const auto& e : named.second.edges)
                if (is_edge(e.weight))
                    add(static_cast<vertex>(e.from), static_cast<vertex>(e.to),
                        static_cast<std::uint32_t>(e.weight));
        });
        executor threads;
        monitor progress;
        boost_ext::hidden_edge_statistics s;
        const context run{threads, progress, s, {}};
        matrix_core<std::uint32_t> core(n, nullptr);
        int solutions = 0;
        const auto solve_sparse = [&](compact_graph<std::uint32_t>& sparse, const context&) {
            ++solutions;
            for (vertex u = 0; u < n; ++u)
                std::copy_n(distances_from<algebra>(u, sparse, ops).data(), n, core.cells()[u]);
        };
        const graph_facts facts =
            facts_at_hand(solved_graph<algebra>(g, false, ops), all_pairs<std::uint32_t>(n), run);
        BOOST_REQUIRE(
            boost_ext::detail::hidden_edges<algebra>(core.cells(), solve_sparse, ops, facts,
                                                     boost_ext::detail::cost::prohibitive, run)
                .solve(g, usual_phases(n)));
        // After the guess, quotas of 4, 16, 64 and 256 arcs cover any vertex.
        BOOST_TEST(solutions <= 5);
        BOOST_TEST(s.sssp_calls == 8U);
    }
}

BOOST_AUTO_TEST_SUITE_END()
