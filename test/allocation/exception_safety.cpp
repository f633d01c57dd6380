// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "counted_heap.hpp"

#include <boost_ext/graph/distance_oracle.hpp>
#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>
#include <boost_ext/graph/shortest_path_loads.hpp>
#include <boost_ext/graph/shortest_path_summaries.hpp>
#include <boost_ext/graph/sorted_all_pairs_shortest.hpp>
#include <support/bgl_graph.hpp>
#include <support/checks.hpp>
#include <support/families.hpp>

#include <boost/property_map/function_property_map.hpp>

#include <functional>

BOOST_AUTO_TEST_SUITE(exception_safety)

using namespace support;

/// Fails the first allocation, then the second, and so on until `run` gets through.
void fail_each_allocation(const std::function<void()>& run)
{
    for (long k = 1;; ++k) {
        const long before = counted_heap::live_blocks;
        counted_heap::countdown = k;
        bool failed = false;
        try {
            run();
        } catch (const std::bad_alloc&) {
            failed = true;
        }
        const bool was_reached = counted_heap::countdown.exchange(0) <= 0;
        const long leaked = counted_heap::live_blocks - before;
        BOOST_REQUIRE_EQUAL(leaked, 0);
        BOOST_REQUIRE_EQUAL(failed, was_reached);
        if (!failed) {
            BOOST_TEST(k > 10);
            return;
        }
    }
}

BOOST_AUTO_TEST_CASE(every_allocation_may_fail)
{
    families make(1, 9);
    const auto g = to_bgl(make.with_negative_weights(make.random(40, 2)));
    auto expected = square<int>(40);
    auto P = expected;
    hidden_edge_all_pairs_shortest_paths(g, expected);
    on_each_route([&](const route& way) {
        auto D = square<int>(40);
        fail_each_allocation([&] {
            hidden_edge_all_pairs_shortest_paths(g, D, way.parameters().predecessor_matrix(P));
        });
        BOOST_CHECK(D == expected);
        D = square<int>(40);
        fail_each_allocation([&] { hidden_edge_all_pairs_shortest_paths(g, D, way.parameters()); });
        BOOST_CHECK(D == expected);
    });
}

BOOST_AUTO_TEST_CASE(so_may_those_of_an_oracle)
{
    const auto g = to_bgl(families(1, 9).grid(6));
    auto expected = square<int>(36);
    hidden_edge_all_pairs_shortest_paths(g, expected);
    const std::size_t ends[] = {3, 30};
    for (const std::size_t core_bytes : {0, 1 << 20}) {
        int D[2][2] = {};
        std::size_t last = 0;
        route way;
        way.forced.contract = boost_ext::detail::forced_choices::contraction::half;
        fail_each_allocation([&] {
            const boost_ext::distance_oracle<int> oracle(g,
                                                         way.parameters().core_memory(core_bytes));
            last = oracle.path(3, 30).back();
            oracle.table(ends, ends, D);
        });
        BOOST_TEST(last == 30U);
        BOOST_TEST(D[0][1] == expected[3][30]);
    }
}

BOOST_AUTO_TEST_CASE(so_may_those_of_loads)
{
    auto g = to_bgl(
        reweighted<double>(families(1, 3).grid(5), [](const auto& e) { return e.weight - 1; }));
    const auto demand = square(25, 1);
    const std::size_t zones[] = {3, 4};
    double last = -1;
    const auto loads = boost::make_function_property_map<decltype(g)::edge_descriptor, double&>(
        [&](auto) -> double& { return last; });
    fail_each_allocation([&] {
        boost_ext::shortest_path_loads(g, demand, loads,
                                       boost_ext::terminal_vertices(zones).thread_count(2));
    });
    BOOST_TEST(last >= 0);
}

BOOST_AUTO_TEST_CASE(so_may_those_of_summaries)
{
    const auto g = to_bgl(families(1, 3).grid(5));
    route way;
    way.forced.contract = boost_ext::detail::forced_choices::contraction::half;
    way.threads = 2;
    boost_ext::distance_summary found[25];
    fail_each_allocation([&] {
        boost_ext::shortest_path_summaries(g, &found[0], way.parameters().distance_limit(99));
    });
    BOOST_TEST(found[24].reached == 24U);
}

BOOST_AUTO_TEST_CASE(so_may_psi_a_property_map_and_the_sorted_lists)
{
    const auto g = to_bgl(families(1, 9).grid(5));
    // Allocating makes the map one more place that throws.
    const auto weights = boost::make_function_property_map<bgl_graph<int>::edge_descriptor>(
        [&](const bgl_graph<int>::edge_descriptor& e) {
            operator delete(operator new(1));
            return get(boost::edge_weight, g, e);
        });
    fail_each_allocation([&] {
        std::vector<std::vector<std::pair<std::size_t, int>>> lists(25);
        boost_ext::sorted_all_pairs_shortest_paths(
            g, lists,
            boost_ext::sssp_algorithm(boost_ext::sssp::dijkstra())
                .thread_count(2)
                .weight_map(weights));
    });
}

BOOST_AUTO_TEST_SUITE_END()
