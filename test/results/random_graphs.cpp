// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <support/checks.hpp>
#include <support/families.hpp>
#include <support/shapes.hpp>
#include <support/verify.hpp>

#include <boost/mpl/list.hpp>

#include <cstdint>

BOOST_AUTO_TEST_SUITE(random_graphs)

using namespace support;

using weight_types = boost::mpl::list<int, std::int64_t, float, double>;
using integer_types = boost::mpl::list<std::int8_t, int, unsigned, std::int64_t, std::uint64_t>;

int_graph with_zeros(const int_graph& g)
{
    return reweighted<int>(g, [](const auto& e) { return e.weight - 1; });
}

BOOST_AUTO_TEST_CASE(every_digraph_of_up_to_three_vertices, *boost::unit_test::label("long"))
{
    const std::vector<route> routes = all_routes();
    std::size_t turn = 0;
    for (std::size_t n = 0, count = 1; n <= 3; ++n) {
        for (std::size_t cell = 0; n > 0 && cell < 2 * n - 1; ++cell)
            count *= 5;
        for (std::size_t code = 0; code < count; ++code) {
            int_graph g{n, {}};
            for (std::size_t cell = 0, rest = code; cell < n * n; ++cell, rest /= 5)
                if (rest % 5 != 0)
                    g.edges.push_back({cell / n, cell % n, static_cast<int>(rest % 5) - 2});
            const verifier<int> check(g);
            // Loops go no further than reading, so a graph with one takes a single route.
            if (std::none_of(g.edges.begin(), g.edges.end(),
                             [](const auto& e) { return e.from == e.to; }))
                check_routes(check, routes);
            else if (!check.fault(routes[++turn % routes.size()]).empty())
                BOOST_ERROR("graph " << code << " of " << n << " vertices");
        }
    }
    BOOST_TEST(turn == 1953125U - 15625U + 625U - 25U + 4U);
}

BOOST_AUTO_TEST_CASE_TEMPLATE(small_graphs_with_ties_zeros_and_negative_weights, Weight,
                              weight_types)
{
    for (std::uint32_t seed = 0; seed < 60; ++seed) {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        families make(seed, 2 + static_cast<int>(seed % 5));
        int_graph g = with_zeros(make.random(2 + make.below(16), 1 + seed % 4));
        if (seed % 3 == 0)
            g = make.with_negative_weights(g);
        if (seed % 12 == 0)
            g.edges[0].weight -= 9;
        check_routes(verifier<Weight>(converted<Weight>(g)));
    }
}

BOOST_AUTO_TEST_CASE_TEMPLATE(every_vector_tail, Weight, weight_types)
{
    for (std::size_t n = 15; n <= 66; ++n) {
        BOOST_TEST_INFO_SCOPE("n " << n);
        const std::vector<route> routes = all_routes();
        // Each route meets every third size.
        std::vector<route> some;
        for (std::size_t i = n % 3; i < routes.size(); i += 3)
            some.push_back(routes[i]);
        check_routes(verifier<Weight>(converted<Weight>(families(1, 50).random(n, 3))), some);
    }
}

BOOST_AUTO_TEST_CASE_TEMPLATE(every_shape, Weight, weight_types)
{
    families make(sizeof(Weight), 30);
    const std::vector<int_graph> shapes{make.complete_uniform(131),
                                        make.complete_geometric(70, 1),
                                        make.complete_dag(101),
                                        make.with_negative_weights(make.random_dag(120, 3)),
                                        make.grid(12),
                                        with_zeros(make.road_like(150)),
                                        make.with_negative_weights(make.scale_free(133, 2)),
                                        make.many_components(140, 3),
                                        with_zeros(families(1, 2).random(135, 3))};
    for (std::size_t i = 0; i < shapes.size(); ++i) {
        BOOST_TEST_INFO_SCOPE("shape " << i);
        std::vector<route> routes = solver_routes();
        routes.push_back({{}, psi_kind::random_ties});
        const double unit =
            std::is_integral<Weight>::value || has_negative_weight(shapes[i]) ? 1 : 0.1;
        check_routes(verifier<Weight>(reweighted<Weight>(
                         shapes[i], [&](const auto& e) { return e.weight * unit; })),
                     routes);
    }
}

BOOST_AUTO_TEST_CASE_TEMPLATE(symmetric_graphs, Weight, weight_types)
{
    families make(sizeof(Weight), 30);
    for (const int_graph& half : {make.random(290, 2), with_zeros(make.random(60, 1)),
                                  one_way(make.complete_uniform(150))}) {
        const double unit = std::is_integral<Weight>::value ? 1 : 0.1;
        edge_list<Weight> g =
            reweighted<Weight>(both_ways(half), [&](const auto& e) { return e.weight * unit; });
        check_routes(verifier<Weight>(g), solver_routes());
        // One weight is all that tells this graph from a symmetric one.
        g.edges[g.edges.size() / 2].weight /= 8;
        check_routes(verifier<Weight>(g), solver_routes());
    }
}

BOOST_AUTO_TEST_CASE_TEMPLATE(equal_weights, Weight, weight_types)
{
    families make(1, 1);
    for (const int_graph& shape : {make.random(33, 2), make.random_dag(70, 2), chain(140, 1, 1),
                                   both_ways(make.social(100))})
        for (const double weight : {0.0, 1.0, std::is_integral<Weight>::value ? 7 : 0.1})
            check_routes(
                verifier<Weight>(reweighted<Weight>(shape, [&](const auto&) { return weight; })),
                {{},
                 {{boost_ext::instruction_set::avx512, boost_ext::core_solver::breadth_first}}});
}

BOOST_AUTO_TEST_CASE(more_sources_than_one_breadth_first_batch, *boost::unit_test::label("long"))
{
    const int_graph g = families(1, 1).random(600, 2);
    const matrix<int> expected = plain_reference<int>(g).as_matrix();
    on_each_route([&](const route& way) { BOOST_CHECK(solve_distances(g, way).D == expected); });
}

BOOST_AUTO_TEST_CASE(whole_numbers_on_both_sides_of_32_bits)
{
    for (std::uint32_t seed = 0; seed < 40; ++seed) {
        families make(seed, 1 << (23 + seed % 8));
        const int_graph shapes[] = {
            make.random(30, 2), make.complete_uniform(25), make.road_like(36),
            make.with_negative_weights(make.random(20, 3)), make.random_dag(30, 3)};
        const std::vector<route> routes{{}, solver_routes()[seed % solver_routes().size()]};
        check_routes(verifier<std::int64_t>(converted<std::int64_t>(shapes[seed % 5])), routes);
        check_routes(verifier<double>(converted<double>(shapes[seed % 5])), routes);
    }
}

BOOST_AUTO_TEST_CASE_TEMPLATE(weights_at_the_ends_of_their_type, Weight, integer_types)
{
    using limits = std::numeric_limits<Weight>;
    const Weight choices[] = {0,
                              1,
                              limits::max(),
                              Weight(limits::max() - 1),
                              Weight(limits::max() / 2),
                              Weight(limits::max() / 2 + 1),
                              Weight(limits::max() / 3),
                              Weight(limits::lowest() / 2),
                              limits::lowest()};
    for (std::uint32_t seed = 0; seed < 150; ++seed) {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        families make(seed);
        const std::size_t n = 2 + make.below(5);
        const int_graph shape =
            seed % 2 == 0 ? make.random(n, 1 + seed % 5) : make.random_dag(n, 2);
        check_routes(verifier<Weight>(
            reweighted<Weight>(shape, [&](const auto&) { return choices[make.below(9)]; })));
    }
}

BOOST_AUTO_TEST_CASE(tenths_with_negative_weights_and_cycles_that_cancel)
{
    const std::vector<route> routes = all_routes();
    for (std::uint32_t seed = 0; seed < 1000; ++seed) {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        families make(seed, 40);
        const int_graph tenths =
            make.with_negative_weights(with_zeros(families(seed, 3).random(3 + seed % 20, 3)));
        plain_reference<double> truth(converted<double>(tenths));
        for (auto& row : truth.distance)
            for (auto& d : row)
                d /= 10;
        const verifier<double> check(
            reweighted<double>(tenths, [](const auto& e) { return e.weight / 10.0; }), truth);
        check_routes(check, {routes[0], routes[seed % routes.size()]});
    }
}

BOOST_AUTO_TEST_CASE(the_default_call_on_both_sides_of_its_thresholds,
                     *boost::unit_test::label("long"))
{
    for (std::uint32_t seed = 0; seed < 48; ++seed) {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        const std::size_t sizes[] = {48, 49, 128, 129};
        check_routes(
            verifier<int>(families(seed, 100).random(sizes[seed % 4], 1 + seed * seed / 32)),
            {route()});
    }
}

BOOST_AUTO_TEST_CASE(weights_too_small_to_change_a_sum)
{
    for (std::uint32_t seed = 0; seed < 30; ++seed) {
        families make(seed);
        const double choices[] = {0, 1e-300, 1e-17, 0.1, 0.3, 1e9};
        check_routes(verifier<double>(reweighted<double>(
            make.random(25, 3), [&](const auto&) { return choices[make.below(6)]; })));
    }
}

BOOST_AUTO_TEST_CASE(a_zigzag_that_makes_label_correction_give_up, *boost::unit_test::label("long"))
{
    // A tree numbers its leaves, and the cheap path then jumps back and forth between the ends.
    const std::size_t first_leaf = 111;
    const std::size_t n = 1000;
    int_graph g{first_leaf + n, {}};
    for (std::size_t v = 1; v < g.size; ++v)
        g.edges.insert(g.edges.end(), {{(v - 1) / 10, v, 1000}, {v, (v - 1) / 10, 1000}});
    const auto stop = [&](std::size_t i) {
        return first_leaf + (i % 2 == 0 ? i / 2 : n - 1 - i / 2);
    };
    for (std::size_t i = 0; i < n; ++i)
        g.edges.push_back({stop(i), stop((i + 1) % n), 0});
    route way;
    way.forced = {way.forced.widest, boost_ext::core_solver::vector_search,
                  boost_ext::detail::forced_choices::contraction::none};
    check_routes(verifier<int>(g), {way});

    using namespace boost_ext::detail;
    using algebra = builtin_algebra<std::uint32_t>;
    const auto lengths = gather_arcs<std::uint32_t>(first_leaf + n, [&](auto add) {
        for (const auto& e : g.edges)
            add(static_cast<vertex>(e.from), static_cast<vertex>(e.to),
                static_cast<std::uint32_t>(e.weight));
    });
    auto core = renumbered(lengths, breadth_first_order(lengths));
    const kernels<algebra> ops({0, INT32_MAX, true}, way.forced.widest);
    block<std::uint32_t> labels;
    labels.clear(core.size());
    for (vertex lane = 0; lane < lanes<std::uint32_t>; ++lane)
        labels.reach(spread(lane, lanes<std::uint32_t>, core.size()), ops.inf)[lane] = 0;
    const double most_work = search_core<algebra>::most_work(core);
    BOOST_TEST(label_correction<algebra>(core, false, ops).run(labels, most_work) > most_work);
}

BOOST_AUTO_TEST_SUITE_END()
