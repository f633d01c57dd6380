// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>
#include <boost_ext/graph/hidden_edge_shortest_path_rows.hpp>
#include <support/bgl_graph.hpp>
#include <support/checks.hpp>
#include <support/families.hpp>
#include <support/reference.hpp>

#include <map>
#include <thread>

BOOST_AUTO_TEST_SUITE(rows)

using namespace support;

template <class Params>
matrix<int> stream(const bgl_graph<int>& g, std::size_t first, std::size_t last,
                   const Params& params)
{
    matrix<int> received;
    const auto keep = [&, caller = std::this_thread::get_id()](std::size_t u, const auto& row) {
        BOOST_REQUIRE(u == first + received.size() && std::this_thread::get_id() == caller);
        received.emplace_back(row.begin(), row.end());
    };
    BOOST_TEST(
        boost_ext::hidden_edge_shortest_path_rows(g, keep, params.source_range(first, last)));
    return received;
}

BOOST_AUTO_TEST_CASE(any_range_under_any_budget_matches_the_matrix)
{
    families make(1);
    for (const int_graph& list :
         {make.road_like(300), make.with_negative_weights(make.random(150, 4)),
          make.complete_uniform(140), make.complete_dag(140), families(1, 1).random(600, 5)}) {
        const auto g = to_bgl(list);
        auto D = square<int>(list.size);
        hidden_edge_all_pairs_shortest_paths(g, D);
        BOOST_CHECK(D == plain_reference<int>(list).as_matrix());
        for (const std::size_t budget : {std::size_t{0}, SIZE_MAX}) {
            boost_ext::hidden_edge_statistics s;
            const auto params = boost_ext::core_memory(budget).thread_count(2).statistics(s);
            BOOST_CHECK(stream(g, 0, list.size, params) == D);
            using boost_ext::core_solver;
            for (const core_solver stores : {core_solver::floyd_warshall, core_solver::propagation})
                BOOST_CHECK(budget != 0 || s.solver != stores);
            for (const int count : {0, 1, 33, 100})
                BOOST_CHECK(stream(g, 7, 7 + count, params) ==
                            matrix<int>(D.begin() + 7, D.begin() + 7 + count));
            BOOST_CHECK(stream(g, 5, 45, params.sssp_algorithm(boost_ext::sssp::dijkstra())) ==
                        matrix<int>(D.begin() + 5, D.begin() + 45));
            BOOST_TEST(to_string(s.solver) == (budget == 0 ? "per source" : "propagation"));
        }
    }
}

BOOST_AUTO_TEST_CASE(predecessors_are_ready_when_their_row_arrives)
{
    const auto g = to_bgl<int>({4, {{1, 2, 1}, {2, 3, 1}, {1, 3, 5}}});
    std::map<std::size_t, std::map<std::size_t, int>> P;
    std::vector<int> before_last;
    const auto note = [&](std::size_t u, const auto&) {
        BOOST_TEST(P.size() == 1U);
        before_last.push_back(P[u][3]);
        P.clear();
    };
    boost_ext::hidden_edge_shortest_path_rows(g, note, boost_ext::predecessor_matrix(P));
    BOOST_CHECK((before_last == std::vector<int>{3, 2, 2, 3}));
}

BOOST_AUTO_TEST_CASE(errors_are_those_of_the_matrix_call)
{
    int count = 0;
    const auto tally = [&](std::size_t, const auto&) { ++count; };
    BOOST_TEST(!boost_ext::hidden_edge_shortest_path_rows(to_bgl<int>({3, {{1, 2, 1}, {2, 1, -2}}}),
                                                          tally));
    const auto heavy = to_bgl<int>({3, {{0, 1, 2000000000}, {1, 2, 2000000000}}});
    BOOST_CHECK_THROW(boost_ext::hidden_edge_shortest_path_rows(heavy, tally), std::overflow_error);
    BOOST_CHECK_EXCEPTION(stream(heavy, 1, 4, boost_ext::core_memory(0).thread_count(1)),
                          std::out_of_range, says("source_range(1, 4)"));
    BOOST_TEST(count == 0);
}

BOOST_AUTO_TEST_CASE(depth_costs_no_stack, *boost::unit_test::label("long"))
{
    const std::size_t n = 300000;
    int_graph chain{n, {}};
    for (std::size_t v = 0; v + 1 < n; ++v)
        chain.edges.push_back({v, v + 1, -1});
    const auto params = boost_ext::core_memory(0).thread_count(1);
    BOOST_TEST(stream(to_bgl(chain), 0, 8, params)[0].back() == -299999);
    chain.edges.push_back({n - 1, 0, 299999});
    BOOST_TEST(stream(to_bgl(chain), 0, 8, params)[1][0] == 1);
    chain.edges.back().weight -= 1;
    BOOST_TEST(
        !boost_ext::hidden_edge_shortest_path_rows(to_bgl(chain), [](std::size_t, const auto&) {}));
}

BOOST_AUTO_TEST_SUITE_END()
