// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <support/checks.hpp>
#include <support/families.hpp>
#include <support/shapes.hpp>
#include <support/solve.hpp>

#include <cfenv>
#include <cmath>

BOOST_AUTO_TEST_SUITE(floating_point)

using namespace support;

template <class Weight>
void check_verdict(const edge_list<Weight>& g, bool expected)
{
    BOOST_TEST(solve(g).succeeded == expected);
}

BOOST_AUTO_TEST_CASE(whole_numbers_get_exact_verdicts)
{
    check_verdict<float>({2, {{0, 1, -3000001}, {1, 0, 3000000}}}, false);
    check_verdict<float>({2, {{0, 1, -3000000}, {1, 0, 3000000}}}, true);
    check_verdict<double>({2, {{0, 1, -1700000000000001}, {1, 0, 1700000000000000}}}, false);
    check_verdict<double>({3, {{0, 1, -1e300}, {1, 2, -1}, {2, 0, 1e300}}}, false);
    check_verdict<double>({4, {{0, 1, -1e300}, {1, 2, -1}, {2, 3, 1}, {3, 0, 1e300}}}, true);
    // A decimal elsewhere changes neither verdict.
    check_verdict<double>({3, {{2, 0, -0.1}, {0, 1, -1700000000000001}, {1, 0, 1700000000000000}}},
                          false);
    check_verdict<double>({3, {{2, 0, -1e-9}, {0, 1, -1e30}, {1, 0, 1e30}}}, true);

    edge_list<float> ring{1000, {}};
    for (std::size_t v = 0; v < ring.size; ++v)
        ring.edges.push_back({v, (v + 1) % ring.size, v % 2 == 0 ? 5000.F : -5000.F});
    check_verdict(ring, true);
    ring.edges[0].weight -= 1;
    check_verdict(ring, false);
}

/// Where no built-in type holds the reweighted lengths, a named psi cannot run.
template <class Weight>
void check_distance(const edge_list<Weight>& g, std::size_t u, std::size_t v, Weight expected,
                    bool suits_psi = true)
{
    on_each_route([&](const route& way) {
        BOOST_TEST(solve_distances(g, way).D[u][v] == expected);
        if (way.psi != psi_kind::none && !suits_psi) {
            BOOST_CHECK_EXCEPTION(solve(g, way), std::overflow_error, is_refusal_of_psi);
            return;
        }
        const outcome<Weight> out = solve(g, way);
        BOOST_TEST(out.D[u][v] == expected);
        BOOST_CHECK(way.psi == psi_kind::none || out.statistics.sssp_calls > 0);
    });
}

BOOST_AUTO_TEST_CASE(reweighting_loses_no_digit)
{
    check_distance<float>({3, {{0, 2, -9000000}, {1, 2, 9000001}}}, 1, 2, 9000001);
    check_distance<float>({3, {{0, 2, -1e6F}, {1, 2, 0.01F}}}, 1, 2, 0.01F);
    check_distance<float>({4, {{0, 1, 1}, {1, 2, 16777216}, {2, 3, 1}}}, 0, 3, 16777218);
    check_distance<double>({4, {{0, 1, 1e18}, {1, 2, -1}, {2, 3, 1e18}}}, 1, 2, -1);

    check_distance<float>({3, {{0, 2, -1e30F}, {1, 2, 3}}}, 1, 2, 3, false);
    check_distance<double>({3, {{0, 2, -9e15}, {1, 2, 9e15 + 1}}}, 1, 2, 9e15 + 1, false);
    check_distance<double>({4, {{0, 3, -1e300}, {1, 3, 4}, {1, 2, 1}, {2, 3, 2}}}, 1, 3, 3, false);
    check_distance<double>({4, {{0, 1, 1e16}, {1, 2, -1}, {2, 3, 1e16}}}, 1, 2, -1, false);
}

BOOST_AUTO_TEST_CASE(paths_of_whole_numbers_are_exact)
{
    on_each_route([](const route& way) {
        for (const std::size_t via : {1, 2}) {
            const double large = 1e15;
            const outcome<double> out = solve<double>(
                {4,
                 {{0, 1, large}, {0, 2, large}, {via, 3, 1}, {3 - via, 3, 2}, {0, 3, large + 2}}},
                way);
            BOOST_TEST(out.P[0][3] == via);
            BOOST_TEST(!out.essential[4]);
        }
    });
}

template <class Weight>
void check_ties(const int_graph& tenths)
{
    const std::vector<char> expected = solve(tenths).essential;
    const auto g = reweighted<Weight>(tenths, [](const auto& e) { return e.weight / 10.0; });
    on_each_route([&](const route& way) { BOOST_CHECK(solve(g, way).essential == expected); });
}

BOOST_AUTO_TEST_CASE(a_tie_within_rounding_is_a_tie)
{
    on_each_route([](const route& way) {
        BOOST_TEST(solve<double>({3, {{0, 1, 0.1}, {1, 2, 0.7}, {0, 2, 0.8}}}, way).essential[2]);
        BOOST_TEST(
            !solve<double>({3, {{0, 1, 0.1}, {1, 2, 0.7}, {0, 2, 0.8 + 1e-13}}}, way).essential[2]);
    });
    for (std::uint32_t seed = 0; seed < 8; ++seed) {
        families make(seed, 12);
        const int_graph g = make.random(40, 12);
        check_ties<double>(seed % 2 == 0 ? g : make.with_negative_weights(g));
        check_ties<float>(seed % 2 == 0 ? g : make.with_negative_weights(g));
    }
}

/// The flags show what would have trapped.
template <class Weight>
void check_no_trap(const int_graph& list, double unit)
{
    const auto g = reweighted<Weight>(list, [&](const auto& e) { return e.weight * unit; });
    on_each_route([&](const route& way) {
        std::feclearexcept(FE_ALL_EXCEPT);
        solve(g, way);
        solve_distances(g, way);
        BOOST_TEST(std::fetestexcept(FE_OVERFLOW | FE_INVALID | FE_DIVBYZERO) == 0);
    });
}

BOOST_AUTO_TEST_CASE(ordinary_weights_raise_no_exception_that_may_trap)
{
    families make(1);
    for (const int_graph& g :
         {int_graph{3, {}}, make.many_components(140, 7), make.random_dag(70, 3),
          families(1, 3).many_components(60, 2), make.with_negative_weights(make.random(50, 2))}) {
        check_no_trap<double>(g, 0.1);
        check_no_trap<double>(g, 1);
        check_no_trap<float>(g, 0.1);
    }
    // The share of a sample that is clustered must not round to more than all of it.
    for (const std::size_t clique : {18, 20, 25}) {
        int_graph g = side_by_side({make.complete_uniform(clique), make.grid(12)});
        g.edges.insert(g.edges.end(), {{0, clique, 1}, {clique, 0, 1}});
        check_no_trap<double>(g, 0.1);
    }
    int_graph dense = make.complete_uniform(140);
    dense.size += 20;
    check_no_trap<double>(families(1).shuffled(dense), 0.1);
}

BOOST_AUTO_TEST_SUITE_END()
