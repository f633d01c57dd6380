// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "flows.hpp"

#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>
#include <support/bgl_graph.hpp>

#include <cstdint>
#include <limits>

BOOST_AUTO_TEST_SUITE(narrow_weights)

using namespace flows;

template <class Weight>
void check_maximum(bool is_edge)
{
    const Weight most = std::numeric_limits<Weight>::max();
    const auto g = to_bgl(edge_list<Weight>{3, {{0, 1, most}, {1, 2, 7}}});
    numbers found(3);
    hidden_edge_betweenness_centrality(
        g, boost::centrality_map(found.data()).weight_map(get(boost::edge_weight, g)));
    BOOST_TEST(found[1] == (is_edge ? 1 : 0));
    auto D = square<double>(3);
    hidden_edge_all_pairs_shortest_paths(g, D);
    BOOST_TEST(D[0][2] == (is_edge ? most + 7.0 : std::numeric_limits<double>::max()));
}

BOOST_AUTO_TEST_CASE(their_maximum_is_an_edge)
{
    check_maximum<std::uint8_t>(true);
    check_maximum<short>(true);
    check_maximum<int>(false);
}

BOOST_AUTO_TEST_CASE(unless_it_is_also_inf)
{
    const auto g = to_bgl(edge_list<std::int8_t>{3, {{0, 1, 127}, {1, 2, -7}}});
    auto narrow = square<std::int8_t>(3);
    hidden_edge_all_pairs_shortest_paths(g, narrow);
    BOOST_TEST(narrow[0][2] == 127);
    auto D = square<int>(3);
    for (const int inf : {127, 1000}) {
        hidden_edge_all_pairs_shortest_paths(g, D, boost::distance_inf(inf));
        BOOST_TEST(D[0][2] == (inf == 127 ? 127 : 120));
    }
    hidden_edge_all_pairs_shortest_paths(g, D,
                                         boost::distance_combine(boost::closed_plus<int>(127)));
    BOOST_TEST(D[0][2] == std::numeric_limits<int>::max());
}

BOOST_AUTO_TEST_SUITE_END()
