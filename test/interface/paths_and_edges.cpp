// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "drop_in.hpp"

#include <boost_ext/graph/shortest_path.hpp>

#include <boost/graph/filtered_graph.hpp>

#include <map>

BOOST_AUTO_TEST_SUITE(paths_and_edges)

using namespace support;
using indices = std::vector<std::size_t>;

BOOST_AUTO_TEST_CASE(a_path_as_vertices_and_as_the_lightest_edges)
{
    const auto g = to_bgl<int>({4, {{0, 1, 5}, {0, 1, -2}, {0, 1, 3}, {1, 2, 4}, {0, 2, 9}}});
    auto D = square<int>(4);
    auto P = square<std::int8_t>(4);
    BOOST_REQUIRE(hidden_edge_all_pairs_shortest_paths(g, D, boost_ext::predecessor_matrix(P)));
    BOOST_CHECK((boost_ext::shortest_path_vertices(g, P, 0, 2) == indices{0, 1, 2}));
    BOOST_CHECK((boost_ext::shortest_path_vertices(g, P, 2, 2) == indices{2}));
    BOOST_TEST(boost_ext::shortest_path_vertices(g, P, 0, 3).empty());
    BOOST_TEST(boost_ext::shortest_path_edges(g, P, 0, 3).empty());
    const auto edges = boost_ext::shortest_path_edges(g, P, 0, 2);
    BOOST_REQUIRE(edges.size() == 2);
    BOOST_TEST(get(boost::edge_weight, g, edges[0]) == -2);
    BOOST_TEST(get(boost::edge_weight, g, edges[1]) == 4);

    P[0][1] = 2;
    BOOST_CHECK_EXCEPTION(boost_ext::shortest_path_vertices(g, P, 0, 2), std::invalid_argument,
                          says("does not lead"));
    P[0][3] = 0;
    BOOST_CHECK_EXCEPTION(boost_ext::shortest_path_edges(g, P, 0, 3), std::invalid_argument,
                          says("(0, 3)"));
}

BOOST_AUTO_TEST_CASE(a_path_under_another_numbering)
{
    const auto g = to_bgl<int>({3, {{0, 1, 1}, {1, 2, 1}}});
    std::vector<int> index{2, 0, 1};
    auto D = square<int>(3);
    std::map<std::size_t, std::map<std::size_t, int>> P;
    BOOST_REQUIRE(hidden_edge_all_pairs_shortest_paths(
        g, D, boost_ext::predecessor_matrix(P).vertex_index_map(index.data())));
    BOOST_TEST(P[2][1] == 0);
    BOOST_CHECK((boost_ext::shortest_path_vertices(
                     g, P, 0, 2, boost::vertex_index_map(index.data())) == indices{0, 1, 2}));
}

using undirected = bgl_graph<int, boost::undirectedS>;

BOOST_AUTO_TEST_CASE(a_negative_undirected_edge_is_a_cycle_there_and_back)
{
    const auto g = build<undirected, int>({3, {{0, 1, 4}, {2, 1, 3}, {1, 2, -1}}});
    auto D = square(3, 9);
    std::vector<undirected::edge_descriptor> cycle;
    BOOST_TEST(!hidden_edge_all_pairs_shortest_paths(
        g, D, boost_ext::negative_cycle(std::back_inserter(cycle))));
    BOOST_CHECK(D == square(3, 9));
    BOOST_REQUIRE(cycle.size() == 2);
    BOOST_CHECK(cycle[0] == cycle[1] && get(boost::edge_weight, g, cycle[0]) == -1);
}

struct is_marked {
    const std::map<undirected::edge_descriptor, bool>* marks;
    bool operator()(const undirected::edge_descriptor& e) const { return marks->at(e); }
};

BOOST_AUTO_TEST_CASE(essential_edges_filter_a_graph_to_the_same_distances)
{
    const auto g = build<undirected>(families(3, 50).random(60, 6));
    auto D = square<int>(60);
    auto again = D;
    std::map<undirected::edge_descriptor, bool> marks;
    BOOST_REQUIRE(hidden_edge_all_pairs_shortest_paths(
        g, D, boost_ext::essential_edge_map(boost::make_assoc_property_map(marks))));
    const auto backbone = boost::make_filtered_graph(g, is_marked{&marks});
    BOOST_REQUIRE(hidden_edge_all_pairs_shortest_paths(backbone, again));
    BOOST_CHECK(D == again);
    BOOST_TEST(marks.size() == num_edges(g));
    BOOST_TEST(std::distance(edges(backbone).first, edges(backbone).second) < 200);
}

BOOST_AUTO_TEST_SUITE_END()
