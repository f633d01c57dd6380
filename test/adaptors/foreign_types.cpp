// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// Graphs and maps whose functions are in namespace boost, although their types are not. What a
// call finds of those hangs on the order of the includes, so this is a program of its own. The
// adaptors stand after BGL's concept checks, which therefore would not find them.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/graph_concepts.hpp>
#include <boost/graph/vector_as_graph.hpp>

#include <cstddef>
#include <list>
#include <vector>

namespace foreign {

struct link {
    std::size_t from;
    std::size_t to;
    std::size_t number;
};

/// It has just what Johnson's algorithm asks for, and so no `num_edges`.
struct network {
    std::size_t size;
    std::vector<link> links;
};

struct column {
    std::vector<double> cells;
};

} // namespace foreign

namespace boost {

template <>
struct graph_traits<foreign::network> {
    struct traversal_category : vertex_list_graph_tag, edge_list_graph_tag {};
    using vertex_descriptor = std::size_t;
    using edge_descriptor = foreign::link;
    using vertex_iterator = counting_iterator<std::size_t>;
    using edge_iterator = std::vector<foreign::link>::const_iterator;
    using directed_category = directed_tag;
    using edge_parallel_category = allow_parallel_edge_tag;
    using vertices_size_type = std::size_t;
};

template <>
struct property_traits<foreign::column*> {
    using key_type = foreign::link;
    using value_type = double;
    using reference = double;
    using category = read_write_property_map_tag;
};

inline std::size_t num_vertices(const foreign::network& g)
{
    return g.size;
}

inline auto vertices(const foreign::network& g)
{
    return std::make_pair(counting_iterator<std::size_t>(0),
                          counting_iterator<std::size_t>(g.size));
}

inline auto edges(const foreign::network& g)
{
    return std::make_pair(g.links.begin(), g.links.end());
}

inline std::size_t source(const foreign::link& e, const foreign::network& /*g*/)
{
    return e.from;
}

inline std::size_t target(const foreign::link& e, const foreign::network& /*g*/)
{
    return e.to;
}

inline double get(foreign::column* map, const foreign::link& e)
{
    return map->cells[e.number];
}

inline void put(foreign::column* map, const foreign::link& e, double value)
{
    map->cells[e.number] = value;
}

} // namespace boost

#include <boost_ext/graph/distance_oracle.hpp>
#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>
#include <boost_ext/graph/hidden_edge_betweenness_centrality.hpp>
#include <boost_ext/graph/shortest_path_loads.hpp>
#include <boost_ext/graph/sorted_all_pairs_shortest.hpp>

#include <boost/graph/johnson_all_pairs_shortest.hpp>
#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(adaptors)

using numbers = std::vector<double>;

BOOST_AUTO_TEST_CASE(a_foreign_graph_with_foreign_maps)
{
    foreign::network g{3, {{0, 1, 0}, {1, 2, 1}, {0, 2, 2}}};
    foreign::column weights{{1, 2, 9}};
    foreign::column results{{7, 7, 7}};
    const boost::typed_identity_property_map<std::size_t> index;
    const auto maps = [&](const auto& ours) {
        return ours.weight_map(&weights).vertex_index_map(index);
    };
    const auto plain = maps(boost_ext::thread_count(1));
    std::vector<numbers> expected(3, numbers(3));
    auto D = expected;
    boost::johnson_all_pairs_shortest_paths(g, expected, index, &weights, 0.0);
    boost::hidden_edge_all_pairs_shortest_paths(g, D, index, &weights, 0.0);
    BOOST_CHECK(D == expected && D[0][2] == 3);
    BOOST_TEST(boost_ext::distance_oracle<double>(g, plain)[0][2] == 3);

    boost::hidden_edge_all_pairs_shortest_paths(g, D,
                                                maps(boost_ext::essential_edge_map(&results)));
    BOOST_CHECK((results.cells == numbers{1, 1, 0}));
    boost::hidden_edge_betweenness_centrality(g, plain.edge_centrality_map(&results));
    BOOST_CHECK((results.cells == numbers{2, 2, 0}));
    boost_ext::shortest_path_loads(g, std::vector<numbers>(3, {0, 0, 5}), &results, plain);
    BOOST_CHECK((results.cells == numbers{5, 10, 0}));
    std::vector<std::vector<std::pair<std::size_t, double>>> lists(3);
    boost_ext::sorted_all_pairs_shortest_paths(g, lists, plain);
    BOOST_TEST(lists[0].back().second == 3);
}

BOOST_AUTO_TEST_CASE(a_vector_as_a_graph)
{
    const std::vector<std::list<int>> g{{1}, {2}, {}};
    const double none = 1000;
    std::vector<numbers> D{{0, 1, none}, {none, 0, 2}, {none, none, 0}};
    boost::hidden_edge_initialized_all_pairs_shortest_paths(
        g, D, std::less<>(), boost::closed_plus<double>(none), none, 0.0);
    BOOST_TEST(D[0][2] == 3);

    numbers scores(3);
    boost::hidden_edge_betweenness_centrality(g, scores.data());
    BOOST_CHECK((scores == numbers{0, 1, 0}));
    const auto hops = boost::weight_map(boost::static_property_map<double>(1));
    const boost_ext::distance_oracle<double> oracle(g, hops);
    BOOST_TEST(boost_ext::shortest_path_edges(g, oracle, 0, 2, hops).size() == 2U);
}

BOOST_AUTO_TEST_SUITE_END()
