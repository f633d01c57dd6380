// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "drop_in.hpp"

#include <boost/graph/exterior_property.hpp>
#include <boost/multi_array.hpp>

#include <map>

BOOST_AUTO_TEST_SUITE(matrix_types)

using namespace support;

constexpr std::size_t n = 24;

template <class Matrix, class Key>
void check_cells(Matrix& D, const matrix<int>& expected, Key key)
{
    for (std::size_t u = 0; u < n; ++u)
        for (std::size_t v = 0; v < n; ++v)
            BOOST_TEST(D[key(u)][key(v)] == expected[u][v]);
}

template <class Matrix>
void check_matrix(Matrix& D)
{
    for (const bool negative : {false, true}) {
        BOOST_REQUIRE(hidden_edge_all_pairs_shortest_paths(to_bgl(sample(negative)), D));
        check_cells(D, johnson(sample(negative)),
                    [](std::size_t v) { return static_cast<int>(v); });
    }
}

BOOST_AUTO_TEST_CASE(arrays_and_pointers)
{
    int cells[n][n];
    check_matrix(cells);
    int* rows[n];
    for (std::size_t u = 0; u < n; ++u)
        rows[u] = cells[n - 1 - u];
    int** pointers = rows;
    check_matrix(pointers);
}

BOOST_AUTO_TEST_CASE(multi_array)
{
    boost::multi_array<int, 2> D(boost::extents[n][n], boost::fortran_storage_order());
    check_matrix(D);
}

BOOST_AUTO_TEST_CASE(exterior_vertex_property)
{
    boost::exterior_vertex_property<bgl_graph<int>, int>::matrix_type D(n);
    check_matrix(D);
}

BOOST_AUTO_TEST_CASE(nested_maps)
{
    std::map<int, std::map<int, int>> D;
    check_matrix(D);
}

BOOST_AUTO_TEST_CASE(nested_maps_keyed_by_descriptor)
{
    using graph = boost::adjacency_list<boost::listS, boost::listS, boost::directedS,
                                        boost::property<boost::vertex_index_t, std::size_t>,
                                        boost::property<boost::edge_weight_t, int>>;
    auto g = build<graph>(sample());
    for (std::size_t v = 0; v < n; ++v)
        put(boost::vertex_index, g, vertex(v, g), v);
    std::map<graph::vertex_descriptor, std::map<graph::vertex_descriptor, int>> D;
    BOOST_REQUIRE(hidden_edge_all_pairs_shortest_paths(g, D));
    check_cells(D, johnson(sample()), [&](std::size_t v) { return vertex(v, g); });
}

/// Its cells cannot be read at all.
struct write_only {
    struct cell {
        std::vector<int>& writes;
        cell& operator=(int value)
        {
            writes.push_back(value);
            return *this;
        }
    };
    struct row {
        std::vector<std::vector<int>>& cells;
        cell operator[](std::size_t v) const { return {cells[v]}; }
    };
    matrix<std::vector<int>> log = square<std::vector<int>>(n);
    row operator[](std::size_t u) { return {log[u]}; }
};

BOOST_AUTO_TEST_CASE(each_cell_is_written_once_and_never_read)
{
    write_only D;
    BOOST_REQUIRE(hidden_edge_all_pairs_shortest_paths(to_bgl(sample()), D));
    const matrix<int> expected = johnson(sample());
    for (std::size_t u = 0; u < n; ++u)
        for (std::size_t v = 0; v < n; ++v)
            BOOST_CHECK(D.log[u][v] == std::vector<int>{expected[u][v]});
}

BOOST_AUTO_TEST_CASE(a_larger_matrix_keeps_its_other_cells)
{
    auto D = square(n + 1, -7);
    check_matrix(D);
    BOOST_TEST(D[0][n] == -7);
    BOOST_TEST(D[n][0] == -7);
}

BOOST_AUTO_TEST_SUITE_END()
