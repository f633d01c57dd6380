// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <support/bgl_graph.hpp>
#include <support/checks.hpp>
#include <support/families.hpp>
#include <support/reference.hpp>
#include <support/shapes.hpp>
#include <support/solve.hpp>

BOOST_AUTO_TEST_SUITE(components)

using namespace support;

template <class Weight>
void check_split(const edge_list<Weight>& g)
{
    const matrix<Weight> expected = plain_reference<Weight>(g).as_matrix();
    for (const int threads : {1, 3}) {
        const auto out = solve_distances(g, {{}, psi_kind::none, threads});
        BOOST_CHECK(out.D == expected);
        // That is the largest component's. It cannot solve the whole graph, which has cycles.
        BOOST_TEST(to_string(out.statistics.solver) == "acyclic rows");
    }
    // So does a call for paths.
    auto D = square<Weight>(g.size);
    auto P = square<std::size_t>(g.size);
    boost_ext::hidden_edge_statistics s;
    hidden_edge_all_pairs_shortest_paths(
        to_bgl(g), D, boost_ext::predecessor_matrix(P).thread_count(3).statistics(s));
    BOOST_TEST(to_string(s.solver) == "acyclic rows");
    BOOST_CHECK(D == expected);
    const matrix<Weight> weights = weight_matrix(g);
    std::size_t wrong = 0;
    for (std::size_t u = 0; u < g.size; ++u) {
        for (std::size_t v = 0; v < g.size; ++v) {
            const std::size_t before = P[u][v];
            const bool has_path = u != v && is_edge(D[u][v]);
            wrong += has_path ? before == v || D[u][before] + weights[before][v] != D[u][v]
                              : before != v;
        }
    }
    BOOST_TEST(wrong == 0U);
}

BOOST_AUTO_TEST_CASE(each_gets_its_own_plan, *boost::unit_test::label("long"))
{
    families make(1);
    std::vector<int_graph> parts(6, make.complete_geometric(90, 1));
    parts.insert(parts.end(), {make.complete_dag(300),
                               make.tree_like(140),
                               make.random_dag(80, 4),
                               {1, {}},
                               {2, {{1, 0, 5}}}});
    const int_graph g = make.shuffled(side_by_side(parts));
    check_split(g);
    check_split(make.with_negative_weights(g));
    check_split(reweighted<double>(g, [](const auto& e) { return e.weight / 8.0; }));
}

BOOST_AUTO_TEST_SUITE_END()
