// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <support/bgl_graph.hpp>
#include <support/checks.hpp>
#include <support/families.hpp>
#include <support/shapes.hpp>
#include <support/solve.hpp>

#include <climits>

BOOST_AUTO_TEST_SUITE(solver_choice)

using namespace support;
using boost_ext::core_solver;

std::string solver_of(const int_graph& g)
{
    return to_string(solve_distances(g).statistics.solver);
}

BOOST_AUTO_TEST_CASE(a_large_core_whose_edges_hide_goes_to_the_paper,
                     *boost::unit_test::label("long"))
{
    const std::size_t n = 1000;
    for (const int_graph& g : {families(7, 1000000).complete_uniform(n),
                               families(7, 100000000).complete_geometric(n, 2)}) {
        const auto s = solve_distances(g).statistics;
        BOOST_TEST(to_string(s.solver) == "propagation");
        BOOST_TEST(s.core_size == n);
        BOOST_TEST(s.edges_kept + s.edges_hidden == g.edges.size());
        BOOST_TEST(s.edges_kept < 12 * n);
        BOOST_TEST(s.phases == 10U);
        BOOST_TEST(s.sssp_calls == 10U);
    }
}

BOOST_AUTO_TEST_CASE(so_does_an_undirected_one_with_double_weights,
                     *boost::unit_test::label("long"))
{
    const auto g = build<bgl_graph<double, boost::undirectedS>>(families(1).complete_random(1000));
    auto D = square<double>(1000);
    boost_ext::hidden_edge_statistics s;
    hidden_edge_all_pairs_shortest_paths(g, D, boost_ext::statistics(s));
    BOOST_TEST(to_string(s.solver) == "propagation");
}

BOOST_AUTO_TEST_CASE(the_planner_leaves_it_where_they_do_not, *boost::unit_test::label("long"))
{
    BOOST_TEST(solver_of(families(1, 1000000).complete_geometric(1000, 1)) != "propagation");
    BOOST_TEST(solver_of(families(1, 2).complete_uniform(1000)) != "propagation");
}

BOOST_AUTO_TEST_CASE(a_thinner_core_whose_edges_hide_is_filtered_by_landmarks_and_searched,
                     *boost::unit_test::label("long"))
{
    const std::size_t n = 800;
    const auto s = solve_distances(families(3, 1000000).random(n, 60)).statistics;
    BOOST_TEST(to_string(s.solver) == "vector search");
    BOOST_TEST(s.edges_kept < 30 * n);
}

BOOST_AUTO_TEST_CASE(each_other_solver_has_its_graphs)
{
    families make(1);
    BOOST_TEST(solver_of(make.complete_geometric(300, 1)) == "Floyd-Warshall");
    BOOST_TEST(solver_of(make.random_dag(600, 20)) == "acyclic rows");
    BOOST_TEST(solver_of(make.random(1200, 8)) == "vector search");
    BOOST_TEST(solver_of(families(1, 1).random(1200, 8)) == "breadth first");
    BOOST_TEST(solver_of(make.many_components(3000, 3)) == "per source");
    BOOST_TEST(solve_distances(make.road_like(1000)).statistics.core_size < 250U);
}

BOOST_AUTO_TEST_CASE(equal_weights_of_any_type_are_counted_in_bits)
{
    const int_graph hops = families(1, 1).random(600, 8);
    const matrix<int> counts = solve_distances(hops).D;
    const auto check = [&](auto weight) {
        using type = decltype(weight);
        const auto out =
            solve_distances(reweighted<type>(hops, [&](const auto&) { return weight; }), {}, true);
        BOOST_TEST(to_string(out.statistics.solver) == "breadth first");
        for (const std::size_t u : {0, 599})
            for (std::size_t v = 0; v < hops.size; ++v)
                BOOST_TEST(out.D[u][v] == (counts[u][v] == INT_MAX
                                               ? std::numeric_limits<type>::max()
                                               : static_cast<type>(counts[u][v]) * weight));
    };
    check(0.1);
    check(0.1F);
    check(std::int64_t{1} << 40);
}

BOOST_AUTO_TEST_CASE(a_vector_search_gives_up_if_its_trial_takes_too_many_passes)
{
    using namespace boost_ext::detail;
    using algebra = builtin_algebra<std::uint32_t>;
    const kernels<algebra> ops({0, INT32_MAX, true}, boost_ext::instruction_set::avx512);
    const auto is_done_within_eight_passes = [&](const int_graph& g) {
        auto lengths = gather_arcs<std::uint32_t>(static_cast<vertex>(g.size), [&](auto add) {
            for (const auto& e : g.edges)
                add(static_cast<vertex>(e.from), static_cast<vertex>(e.to),
                    static_cast<std::uint32_t>(e.weight));
        });
        return search_core<algebra>(lengths, false, ops).is_done_within(8);
    };
    // A path that follows the slots takes one pass, and one that jumps among them takes many.
    const int_graph ordered = chain(2000, 1, 1);
    BOOST_TEST(is_done_within_eight_passes(ordered));
    BOOST_TEST(!is_done_within_eight_passes(families(1).shuffled(ordered)));
}

BOOST_AUTO_TEST_CASE(a_forced_route_is_the_one_that_runs)
{
    const int_graph g = families(1, 1).random(40, 3);
    on_each_route([&](const route& way) {
        // Asking for paths must not bring in another method.
        std::vector<boost_ext::hidden_edge_statistics> calls{solve(g, way).statistics};
        if (way.psi == psi_kind::none)
            calls.push_back(solve_distances(g, way).statistics);
        for (const auto& s : calls) {
            BOOST_CHECK(s.instructions ==
                        std::min(way.forced.widest, boost_ext::detail::best_instruction_set()));
            if (way.psi != psi_kind::none || way.forced.solver != core_solver::none)
                BOOST_CHECK(s.solver == (way.psi != psi_kind::none ? core_solver::propagation
                                                                   : way.forced.solver));
        }
    });
}

BOOST_AUTO_TEST_SUITE_END()
