// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "drop_in.hpp"

#include <boost/graph/floyd_warshall_shortest.hpp>

#include <climits>
#include <functional>

BOOST_AUTO_TEST_SUITE(overloads)

using namespace support;

BOOST_AUTO_TEST_CASE(all_four)
{
    auto g = to_bgl(sample());
    const auto index = get(boost::vertex_index, g);
    const auto weight = get(boost::edge_weight, g);
    std::vector<int> ignored(num_vertices(g));
    check_rename(g);
    check_rename(g, index, weight, 0);
    check_rename(g, index, weight, std::less<int>(), boost::closed_plus<int>(), INT_MAX, 0);
    check_rename(g, boost::distance_map(ignored.data())
                        .visitor(boost::default_dijkstra_visitor())
                        .weight_map(weight)
                        .vertex_index_map(index)
                        .distance_compare(std::less<int>())
                        .distance_combine(boost::closed_plus<int>())
                        .distance_inf(INT_MAX)
                        .distance_zero(0));
}

BOOST_AUTO_TEST_CASE(the_inf_of_a_closed_plus_is_no_edge_in_any_type)
{
    const auto g = to_bgl<int>({3, {{0, 1, 1000}, {1, 2, 4}}});
    auto D = square<long>(3);
    const auto closed = [](long inf) {
        return boost::distance_combine(boost::closed_plus<long>(inf));
    };
    BOOST_REQUIRE(hidden_edge_all_pairs_shortest_paths(g, D, closed(1000)));
    BOOST_CHECK((D[0] == std::vector<long>{0, LONG_MAX, LONG_MAX}));
    // Cut to an int, this inf would be 1000.
    BOOST_REQUIRE(hidden_edge_all_pairs_shortest_paths(g, D, closed(LONG_MAX / 2 + 1001)));
    BOOST_CHECK((D[0] == std::vector<long>{0, 1000, 1004}));
    BOOST_REQUIRE(hidden_edge_all_pairs_shortest_paths(
        g, D, closed(1000).distance_compare([](long a, long b) { return a < b; })));
    BOOST_CHECK((D[0] == std::vector<long>{0, LONG_MAX, LONG_MAX}));
}

BOOST_AUTO_TEST_CASE(the_name_is_found_with_either_namespace_or_both)
{
    using namespace boost;
    using namespace boost_ext;
    auto D = square<int>(24);
    BOOST_TEST(hidden_edge_all_pairs_shortest_paths(to_bgl(sample()), D));
    BOOST_CHECK(D == johnson(sample()));
}

BOOST_AUTO_TEST_CASE(seeded_graphs_match_johnson_and_floyd_warshall,
                     *boost::unit_test::label("long"))
{
    for (std::uint32_t seed = 0; seed < 60; ++seed) {
        families make(seed, 10);
        const int_graph list = make.with_negative_weights(make.random(1 + 3 * seed, seed % 7));
        auto g = to_bgl(list);
        auto D = square<int>(list.size);
        auto floyd = D;
        BOOST_REQUIRE(hidden_edge_all_pairs_shortest_paths(g, D));
        BOOST_REQUIRE(floyd_warshall_all_pairs_shortest_paths(g, floyd));
        BOOST_CHECK(D == floyd);
        BOOST_CHECK(D == johnson(list));
    }
}

BOOST_AUTO_TEST_CASE(an_edge_that_weighs_inf_is_missing_only_with_closed_plus)
{
    const auto g = to_bgl(int_graph{3, {{0, 1, 1000}, {1, 2, -5}}});
    const auto inf = boost::distance_inf(1000);
    auto expected = square<int>(3);
    auto D = expected;
    BOOST_REQUIRE(floyd_warshall_all_pairs_shortest_paths(g, expected, inf));
    BOOST_TEST(expected[0][2] == 1000);
    BOOST_REQUIRE(hidden_edge_all_pairs_shortest_paths(g, D, inf));
    BOOST_TEST(D[0][2] == 995);
    BOOST_REQUIRE(hidden_edge_all_pairs_shortest_paths(
        g, D, inf.distance_combine(boost::closed_plus<int>(1000))));
    BOOST_CHECK(D == expected);
}

BOOST_AUTO_TEST_SUITE_END()
