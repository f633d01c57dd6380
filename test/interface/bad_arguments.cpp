// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "drop_in.hpp"

#include <boost/graph/grid_graph.hpp>

#include <limits>

BOOST_AUTO_TEST_SUITE(bad_arguments)

using namespace support;

template <class Error, class Graph, class Matrix, class Params = boost::no_named_parameters>
void check_refused(const Graph& g, Matrix D, const std::string& message, const Params& params = {})
{
    const Matrix before = D;
    BOOST_CHECK_EXCEPTION(boost_ext::hidden_edge_all_pairs_shortest_paths(g, D, params), Error,
                          says(message));
    BOOST_CHECK(D == before);
}

const bgl_graph<int>& path()
{
    static const auto g = to_bgl<int>({3, {{0, 1, 1}, {1, 2, 1}}});
    return g;
}

BOOST_AUTO_TEST_CASE(vertex_indices)
{
    std::vector<int> index{0, 3, 1};
    const auto params = boost::vertex_index_map(index.data());
    check_refused<std::out_of_range>(path(), square(3, 9), "index 3 is out of range", params);
    index[1] = -1;
    check_refused<std::out_of_range>(path(), square(3, 9), "is out of range", params);
    index[1] = 1;
    check_refused<std::invalid_argument>(path(), square(3, 9), "index 1 is repeated", params);
}

BOOST_AUTO_TEST_CASE(small_matrices)
{
    check_refused<std::invalid_argument>(path(), square(2, 9), "has 2 rows and needs 3");
    check_refused<std::invalid_argument>(path(), matrix<int>{{9, 9, 9}, {9, 9, 9}, {9, 9}},
                                         "row 2 has 2 cells and needs 3");
    auto P = square<std::int8_t>(2);
    check_refused<std::invalid_argument>(path(), square(3, 9), "too small",
                                         boost_ext::predecessor_matrix(P));
    P = square<std::int8_t>(129);
    check_refused<std::invalid_argument>(bgl_graph<int>(129), square(129, 9),
                                         "cannot hold the index 128",
                                         boost_ext::predecessor_matrix(P));
}

BOOST_AUTO_TEST_CASE(parameter_values)
{
    check_refused<std::invalid_argument>(path(), square(3, 9), "thread_count",
                                         boost_ext::thread_count(-1));
    check_refused<std::invalid_argument>(path(), square(3, 9), "distance_zero must be 0",
                                         boost::distance_zero(5));
    check_refused<std::invalid_argument>(path(), square(3, 9), "before distance_inf",
                                         boost::distance_inf(-1));
    check_refused<std::invalid_argument>(path(), square(3, 9), "distance_inf does not fit",
                                         boost::distance_inf(1e30));
}

BOOST_AUTO_TEST_CASE(a_weight_that_is_no_number)
{
    const auto weights =
        boost::weight_map(boost::static_property_map<double, bgl_graph<int>::edge_descriptor>(
            std::numeric_limits<double>::quiet_NaN()));
    check_refused<std::invalid_argument>(path(), square(3, 9.0), "edge (0, 1)", weights);
}

BOOST_AUTO_TEST_CASE(a_graph_past_the_limit)
{
    const boost::grid_graph<2> g(boost::array<std::size_t, 2>{{1 << 16, 1 << 15}});
    const auto weights = boost::weight_map(
        boost::static_property_map<int, boost::grid_graph<2>::edge_descriptor>(1));
    check_refused<std::length_error>(g, static_cast<int**>(nullptr), "the limit is 2147483647",
                                     weights);
}

BOOST_AUTO_TEST_SUITE_END()
