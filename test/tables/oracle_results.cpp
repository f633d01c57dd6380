// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <support/checks.hpp>
#include <support/families.hpp>
#include <support/shapes.hpp>
#include <support/verify_oracle.hpp>

#include <boost/mpl/list.hpp>

#include <cstdint>

BOOST_AUTO_TEST_SUITE(oracle_results)

using namespace support;

using weight_types = boost::mpl::list<int, double>;
using integer_types = boost::mpl::list<int, unsigned, std::int64_t>;

/// An oracle takes no psi.
std::vector<route> oracle_routes()
{
    std::vector<route> routes = all_routes();
    routes.erase(std::remove_if(routes.begin(), routes.end(),
                                [](const route& way) { return way.psi != psi_kind::none; }),
                 routes.end());
    return routes;
}

int_graph lowered(const int_graph& g)
{
    return reweighted<int>(g, [](const auto& e) { return e.weight - 1; });
}

BOOST_AUTO_TEST_CASE_TEMPLATE(ties_zeros_negative_weights_and_cycles, Weight, weight_types)
{
    for (std::uint32_t seed = 0; seed < 60; ++seed) {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        families make(seed, 2 + static_cast<int>(seed % 5));
        int_graph g = lowered(make.random(2 + make.below(22), 1 + seed % 4));
        if (seed % 5 == 1)
            g = both_ways(g);
        if (seed % 3 == 0)
            g = make.with_negative_weights(g);
        if (seed % 12 == 0)
            g.edges[0].weight -= 9;
        check_routes(oracle_verifier<Weight>(converted<Weight>(g)), oracle_routes());
    }
}

BOOST_AUTO_TEST_CASE_TEMPLATE(every_shape, Weight, weight_types)
{
    families make(sizeof(Weight), 30);
    const std::vector<int_graph> shapes{{0, {}},
                                        {1, {}},
                                        make.complete_uniform(40),
                                        make.complete_dag(40),
                                        make.with_negative_weights(make.random_dag(70, 3)),
                                        make.grid(9),
                                        families(1, 1).grid(8),
                                        lowered(families(1, 1).grid(7)),
                                        make.road_like(100),
                                        make.with_negative_weights(make.scale_free(70, 2)),
                                        make.many_components(60, 3),
                                        make.chain_of_cliques(6, 8),
                                        lowered(families(2, 3).random(60, 7)),
                                        both_ways(make.random(60, 4))};
    for (std::size_t i = 0; i < shapes.size(); ++i) {
        BOOST_TEST_INFO_SCOPE("shape " << i);
        const double unit =
            std::is_integral<Weight>::value || has_negative_weight(shapes[i]) ? 1 : 0.1;
        check_routes(oracle_verifier<Weight>(reweighted<Weight>(
                         shapes[i], [&](const auto& e) { return e.weight * unit; })),
                     solver_routes());
    }
}

BOOST_AUTO_TEST_CASE(the_default_plan_with_a_contracted_graph, *boost::unit_test::label("long"))
{
    families make(1, 30);
    for (const int_graph& shape : {make.road_like(700), make.grid(25), make.random(600, 2)})
        check_routes(oracle_verifier<double>(
                         reweighted<double>(shape, [](const auto& e) { return e.weight * 0.1; })),
                     {route()});
}

BOOST_AUTO_TEST_CASE_TEMPLATE(weights_at_the_ends_of_their_type, Weight, integer_types)
{
    using limits = std::numeric_limits<Weight>;
    const Weight choices[] = {0,
                              1,
                              limits::max(),
                              limits::max() - 1,
                              limits::max() / 2,
                              limits::max() / 2 + 1,
                              limits::max() / 3,
                              limits::lowest() / 2,
                              limits::lowest()};
    for (std::uint32_t seed = 0; seed < 120; ++seed) {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        families make(seed);
        const std::size_t n = 2 + make.below(7);
        const auto g = reweighted<Weight>(
            seed % 2 == 0 ? make.random(n, 1 + seed % 3) : make.random_dag(n, 2),
            [&](const auto&) { return choices[make.below(seed % 4 < 2 ? 7 : 9)]; });
        check_routes(oracle_verifier<Weight>(g), solver_routes());
        check_routes(oracle_verifier<Weight>(g, limits::max() / 2), solver_routes());
    }
}

BOOST_AUTO_TEST_CASE(weights_too_small_to_change_a_sum_and_too_large_for_one)
{
    for (std::uint32_t seed = 0; seed < 40; ++seed) {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        families make(seed);
        const float choices[] = {0, 1e-30F, 1e-8F, 0.1F, 0.3F, 1e9F, 2e38F};
        const int_graph shape = make.random(seed % 2 == 0 ? 25 : 12, 3);
        const auto g = reweighted<float>(
            shape, [&](const auto&) { return choices[make.below(6 + seed % 2)]; });
        check_routes(oracle_verifier<float>(seed % 4 < 2 ? g : both_ways(g)), solver_routes());
    }
}

BOOST_AUTO_TEST_CASE(the_users_inf_cuts_distances_and_paths_off)
{
    families make(1, 20);
    const int_graph g = make.road_like(64);
    check_routes(oracle_verifier<int>(g, 25), solver_routes());
    check_routes(oracle_verifier<int>(make.with_negative_weights(g), 25), solver_routes());
    check_routes(oracle_verifier<int, double>(g, 25.5), solver_routes());
}

BOOST_AUTO_TEST_SUITE_END()
