// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// What the calls do to the user's maps of results, and to a demand that is held in maps.

#include "flows.hpp"

#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>
#include <support/solve.hpp>

#include <boost/numeric/ublas/vector_sparse.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <cstdint>
#include <map>
#include <unordered_map>

BOOST_AUTO_TEST_SUITE(users_maps)

using namespace flows;

/// Two roads in a row. Both arcs of each have the same index.
indexed_graph two_way_roads()
{
    indexed_graph g(3);
    for (std::size_t road = 0; road < 2; ++road) {
        add_edge(road, road + 1, road, g);
        add_edge(road + 1, road, road, g);
    }
    return g;
}

BOOST_AUTO_TEST_CASE(keys_that_share_a_cell_add_up_as_in_bgl)
{
    const indexed_graph g = two_way_roads();
    numbers roads(2, untouched);
    const auto by_road = boost::make_iterator_property_map(roads.data(), get(boost::edge_index, g));
    double total = untouched;
    const auto all = boost::make_function_property_map<std::size_t, double&>(
        [&](std::size_t) -> double& { return total; });
    boost::brandes_betweenness_centrality(g, all, by_road);
    BOOST_CHECK((roads == numbers{4, 4} && total == 2));
    hidden_edge_betweenness_centrality(g, all, by_road);
    BOOST_CHECK((roads == numbers{4, 4} && total == 2));

    // The loads even take the place of the weights.
    const double trips[3][3] = {{0, 1, 2}, {4, 0, 0}, {0, 8, 0}};
    boost_ext::shortest_path_loads(g, trips, by_road, boost::weight_map(by_road));
    BOOST_CHECK((roads == numbers{7, 10}));
}

struct write_only_map {
    using key_type = indexed_graph::edge_descriptor;
    using value_type = double;
    using reference = void;
    using category = boost::writable_property_map_tag;

    numbers* written;

    friend void put(const write_only_map& map, const key_type& /*e*/, double value)
    {
        map.written->push_back(value);
    }
};

BOOST_AUTO_TEST_CASE(a_map_that_cannot_be_read_is_written_once_for_each_key)
{
    numbers written;
    hidden_edge_betweenness_centrality(two_way_roads(),
                                       boost::edge_centrality_map(write_only_map{&written}));
    BOOST_CHECK(written == numbers(4, 2));
}

BOOST_AUTO_TEST_CASE(a_shared_cell_is_essential_if_any_of_its_edges_is)
{
    indexed_graph g = two_way_roads();
    add_edge(0, 2, 2, g);
    add_edge(2, 0, 2, g);
    for (const std::size_t uphill : {0, 2}) {
        const auto weights = boost::make_function_property_map<indexed_graph::edge_descriptor>(
            [&](const auto& e) { return source(e, g) == uphill && target(e, g) != 1 ? 9 : 1; });
        bool essential[3] = {};
        auto D = square<int>(3);
        hidden_edge_all_pairs_shortest_paths(
            g, D,
            boost_ext::essential_edge_map(
                boost::make_iterator_property_map(essential, get(boost::edge_index, g)))
                .weight_map(weights));
        BOOST_TEST((essential[0] && essential[1] && essential[2]));
    }
}

template <class Demand>
result loads_of(const problem& p, Demand& demand)
{
    result found;
    with_graph(p, found.by_edge, [&](const auto& g, auto weights, auto by_edge) {
        found.stranded = boost_ext::shortest_path_loads(
            g, demand, by_edge,
            boost_ext::source_vertices(p.sources).target_vertices(p.targets).weight_map(weights));
    });
    return found;
}

BOOST_AUTO_TEST_CASE(a_demand_in_maps_is_only_read)
{
    families make(1, 4);
    const real_graph list = converted<double>(make.random(90, 2));
    const problem p{list, false, {}, pick(make, 70, 90), pick(make, 50, 90)};
    matrix<double> dense(70, numbers(50));
    std::map<std::size_t, std::map<std::size_t, double>> nested;
    std::vector<std::unordered_map<int, double>> hashed_rows(70);
    std::map<std::uint8_t, numbers> some_rows;
    for (int count = 1; count < 100; ++count) {
        const std::size_t i = make.below(70);
        const std::size_t j = make.below(50);
        dense[i][j] = nested[i][j] = hashed_rows[i][static_cast<int>(j)] = count % 9;
        some_rows[static_cast<std::uint8_t>(i)] = dense[i];
    }
    const result expected = loads(p, dense);
    BOOST_REQUIRE(expected.stranded > 0);
    const auto check = [&](auto& demand) {
        const auto before = demand;
        BOOST_CHECK(agree(loads_of(p, demand), expected) && agree(loads_of(p, before), expected));
        BOOST_CHECK(demand == before);
    };
    check(nested);
    check(hashed_rows);
    check(some_rows);

    hashed_rows[3][-1] = 1;
    BOOST_CHECK_EXCEPTION(loads_of(p, hashed_rows), std::out_of_range,
                          says("demand[3] has an entry"));
    nested[70][0] = 1;
    BOOST_CHECK_EXCEPTION(loads_of(p, nested), std::out_of_range, says("key 70, but there are 70"));
    some_rows[0] = numbers(49);
    BOOST_CHECK_EXCEPTION(loads_of(p, some_rows), std::invalid_argument,
                          says("row 0 has 49 cells"));
}

BOOST_AUTO_TEST_CASE(no_entry_of_a_multimap_or_a_sparse_vector_is_lost)
{
    const problem p{real_graph{3, {{0, 1, 1}, {1, 2, 1}}}};
    const result expected = loads(p, {{0, 8, 3}, {0, 0, 0}, {0, 0, 0}});
    using row = std::multimap<int, double>;
    const row trips{{1, 1}, {1, 7}, {2, 1}, {2, 2}};
    const std::vector<row> repeated{trips, {}, {}};
    BOOST_CHECK(agree(loads_of(p, repeated), expected));
    const std::multimap<int, row> twice{{0, trips}, {0, trips}};
    BOOST_CHECK_EXCEPTION(loads_of(p, twice), std::invalid_argument,
                          says("two rows with the key 0"));

    using sparse_row = boost::numeric::ublas::compressed_vector<double>;
    std::vector<sparse_row> sparse(3, sparse_row(5));
    sparse[0][1] = 8;
    sparse[0][2] = 3;
    sparse[0][4] = 9;
    BOOST_CHECK(agree(loads_of(p, sparse), expected));
    BOOST_TEST(sparse[0].nnz() + sparse[1].nnz() == 3U);
}

BOOST_AUTO_TEST_CASE(each_cell_of_a_demand_is_read_once)
{
    struct counted_cell {
        double amount;
        mutable int reads;
        explicit operator double() const { return ++reads, amount; }
    };
    families make(1);
    const problem p{converted<double>(make.random_dag(40, 2))};
    matrix<counted_cell> demand(40);
    for (auto& row : demand)
        while (row.size() < 40)
            row.push_back({make.below(30) == 0 ? 1.0 : 0.0, 0});
    loads_of(p, demand);
    for (const auto& row : demand)
        BOOST_TEST(std::all_of(row.begin(), row.end(),
                               [](const counted_cell& cell) { return cell.reads == 1; }));
}

BOOST_AUTO_TEST_SUITE_END()
