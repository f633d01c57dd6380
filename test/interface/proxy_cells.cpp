// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "drop_in.hpp"

#include <boost_ext/graph/distance_oracle.hpp>
#include <boost_ext/graph/hidden_edge_shortest_path_rows.hpp>
#include <boost_ext/graph/shortest_path.hpp>

#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/floyd_warshall_shortest.hpp>

#include <bitset>
#include <climits>

BOOST_AUTO_TEST_SUITE(proxy_cells)

using namespace support;

/// Its rows and cells are temporaries, and a cell lasts no longer than its row.
template <class T>
struct proxied {
    struct row;
    struct cell {
        const row& owner;
        std::size_t v;
        operator T() const { return owner.cells[v]; }
        cell& operator=(const T& value)
        {
            owner.cells[v] = value;
            return *this;
        }
    };
    struct row {
        std::vector<T>& cells;
        cell operator[](std::size_t v) const { return {*this, v}; }
    };
    matrix<T> cells;
    row operator[](std::size_t u) { return {cells[u]}; }
};

struct skips_three {
    bool operator()(std::size_t v) const { return v != 3; }
};

template <class Graph, class Matrix>
void check_closure(const Graph& g, Matrix D)
{
    auto expected = square<int>(8);
    for (std::size_t u = 0; u < 8; ++u)
        for (std::size_t v = 0; v < 8; ++v)
            expected[u][v] = D[u][v] = u == v || u + 1 == v || (u == 7 && v == 1);
    const std::greater<> before;
    boost::floyd_warshall_initialized_all_pairs_shortest_paths(g, expected, before,
                                                               std::multiplies<>(), 0, 1);
    BOOST_REQUIRE(boost::hidden_edge_initialized_all_pairs_shortest_paths(
        g, D, before, std::logical_and<>(), false, true));
    BOOST_TEST(expected[4][2] == 1);
    for (std::size_t u = 0; u < 8; ++u)
        for (std::size_t v = 0; v < 8; ++v)
            BOOST_TEST(static_cast<bool>(D[u][v]) == (expected[u][v] == 1));
}

BOOST_AUTO_TEST_CASE(a_transitive_closure_in_bits)
{
    const bgl_graph<int> whole(8);
    const auto part = boost::make_filtered_graph(whole, boost::keep_all(), skips_three());
    check_closure(whole, square(8, false));
    check_closure(part, square(8, false));
    check_closure(part, std::vector<std::bitset<8>>(8));
}

BOOST_AUTO_TEST_CASE(in_place)
{
    const bgl_graph<int> whole(24);
    const auto part = boost::make_filtered_graph(whole, boost::keep_all(), skips_three());
    for (const int_graph& list : {sample(true), sample(false), families(1).complete_uniform(24)}) {
        auto weights = weight_matrix(list);
        weights[5][5] = INT_MAX;
        const auto check = [&](const auto& g) {
            auto expected = weights;
            proxied<int> D{weights};
            BOOST_REQUIRE(boost::hidden_edge_initialized_all_pairs_shortest_paths(g, expected));
            BOOST_REQUIRE(boost::hidden_edge_initialized_all_pairs_shortest_paths(g, D));
            BOOST_CHECK(D.cells == expected);
        };
        check(24);
        check(part);
    }
}

BOOST_AUTO_TEST_CASE(distances_paths_and_sums)
{
    const auto g = to_bgl(int_graph{3, {{0, 1, 20000}, {1, 2, 7}}});
    const boost::static_property_map<int> hop(1);
    proxied<short> D{square<short>(3)};
    proxied<short> P = D;
    proxied<short> S = D;
    BOOST_REQUIRE(hidden_edge_all_pairs_shortest_paths(
        g, D, boost_ext::predecessor_matrix(P).path_sums(hop, S)));
    BOOST_TEST(D.cells[1] == (std::vector<short>{SHRT_MAX, 0, 7}));
    BOOST_TEST(S.cells[1] == (std::vector<short>{SHRT_MAX, 0, 1}));
    BOOST_TEST(boost_ext::shortest_path_vertices(g, P, 0, 2) ==
               (std::vector<std::size_t>{0, 1, 2}));

    proxied<long long> wide{square<long long>(3)};
    BOOST_REQUIRE(hidden_edge_all_pairs_shortest_paths(g, wide));
    BOOST_TEST(wide.cells[1][0] == INT_MAX); // As Johnson writes it.
    const std::vector<int> all{0, 1, 2};
    boost_ext::distance_oracle<int>(g).table(all, all, wide);
    BOOST_TEST(wide.cells[1] == (std::vector<long long>{LLONG_MAX, 0, 7}));
}

BOOST_AUTO_TEST_CASE(what_does_not_fit_behind_a_proxy_is_an_error)
{
    const auto g = to_bgl(int_graph{3, {{0, 1, 20000}, {1, 2, 20000}}});
    proxied<short> D{square<short>(3)};
    proxied<short> P = D;
    proxied<short> S = D;
    const auto with_sums_of = [&](int cost) {
        return boost_ext::predecessor_matrix(P).path_sums(boost::static_property_map<int>(cost), S);
    };
    BOOST_CHECK_EXCEPTION(hidden_edge_all_pairs_shortest_paths(g, D, with_sums_of(1)),
                          std::overflow_error, says("distance from vertex 0 to vertex 2"));
    BOOST_CHECK_EXCEPTION(hidden_edge_all_pairs_shortest_paths(g, D, with_sums_of(20000)),
                          std::overflow_error, says("sum from vertex 0 to vertex 2"));
    const auto real = [](double weight) { return to_bgl(real_graph{2, {{0, 1, weight}}}); };
    proxied<float> floats{square<float>(2)};
    BOOST_CHECK_THROW(hidden_edge_all_pairs_shortest_paths(real(1e39), floats),
                      std::overflow_error);
    proxied<int> integers{square<int>(2)};
    BOOST_CHECK_THROW(hidden_edge_all_pairs_shortest_paths(real(2.5), integers),
                      std::overflow_error);
    proxied<signed char> narrow{square<signed char>(200)};
    BOOST_CHECK_EXCEPTION(boost_ext::hidden_edge_shortest_path_rows(
                              bgl_graph<int>(200), [](std::size_t, const auto&) {},
                              boost_ext::predecessor_matrix(narrow)),
                          std::invalid_argument, says("index 199"));
}

BOOST_AUTO_TEST_SUITE_END()
