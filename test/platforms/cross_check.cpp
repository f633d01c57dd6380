// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// Every route and entry point against the reference. It needs no compiled part of Boost, no threads
// and no exceptions, so that test/platforms/run can build it for each platform.

// Macros of Qt and of Windows, beside which Johnson's algorithm compiles.
#define emit
#define signals public
#define slots
#define far
#define near
#define small char

#include <boost_ext/graph/distance_oracle.hpp>
#include <boost_ext/graph/hidden_edge_betweenness_centrality.hpp>
#include <boost_ext/graph/hidden_edge_shortest_path_rows.hpp>
#include <boost_ext/graph/shortest_path.hpp>
#include <boost_ext/graph/shortest_path_summaries.hpp>
#include <boost_ext/graph/sorted_all_pairs_shortest.hpp>
#include <support/bgl_graph.hpp>
#include <support/families.hpp>
#include <support/verify.hpp>

#include <boost/core/lightweight_test.hpp>

#include <cfloat>
#include <cstdlib>
#include <iostream>

#ifdef BOOST_NO_EXCEPTIONS
namespace boost {

void throw_exception(const std::exception& error)
{
    std::cerr << "error: " << error.what() << '\n';
    std::exit(EXIT_FAILURE);
}

void throw_exception(const std::exception& error, const source_location& /*where*/)
{
    throw_exception(error);
}

} // namespace boost
#endif

namespace platforms {

using namespace support;

template <class Weight>
void check_routes(const int_graph& shape, double unit,
                  const std::vector<route>& routes = all_routes())
{
    const verifier<Weight> check(
        reweighted<Weight>(shape, [&](const auto& e) { return e.weight * unit; }));
    for (const route& way : routes)
        BOOST_TEST_EQ(way.name() + check.fault(way), way.name());
}

/// The other entry points, with weights that are computed as they are read. Equal ones must stay
/// equal, although a register may hold them to more digits than memory does.
void check_entry_points(const int_graph& thirds)
{
    const auto g = to_bgl(thirds);
    const auto weight = boost::make_function_property_map<bgl_graph<int>::edge_descriptor>(
        [&](const auto& e) { return get(boost::edge_weight, g, e) / 3.0; });
    const auto list = reweighted<double>(thirds, [](const auto& e) { return e.weight / 3.0; });
    const matrix<double> expected = plain_reference<double>(list).as_matrix();
    const auto is_close = [](double a, double b) { return std::abs(a - b) <= 1e-13 * b; };
    const auto check_row = [&](std::size_t u, const auto& row) {
        BOOST_TEST(std::equal(row.begin(), row.end(), expected[u].begin(), is_close));
    };

    auto P = square<std::size_t>(list.size);
    BOOST_TEST(boost_ext::hidden_edge_shortest_path_rows(
        g, check_row, boost_ext::predecessor_matrix(P).thread_count(2).weight_map(weight)));
    std::vector<std::vector<std::pair<std::size_t, double>>> lists(list.size);
    boost_ext::sorted_all_pairs_shortest_paths(g, lists,
                                               boost_ext::nearest_count(9).weight_map(weight));
    auto D = weight_matrix(list);
    BOOST_TEST(boost_ext::hidden_edge_initialized_all_pairs_shortest_paths(list.size, D));
    route contracted;
    contracted.forced.contract = boost_ext::detail::forced_choices::contraction::half;
    // Where each cost is the weight, the sums are the distances.
    auto sums = square<double>(list.size);
    BOOST_TEST(boost_ext::hidden_edge_shortest_path_rows(
        g, check_row, contracted.parameters().path_sums(weight, sums).weight_map(weight)));
    const boost_ext::distance_oracle<double> oracle(g, contracted.parameters().weight_map(weight));
    for (std::size_t u = 0; u < list.size; ++u) {
        check_row(u, D[u]);
        check_row(u, sums[u]);
        for (std::size_t v = 0; v < list.size; ++v) {
            const std::vector<std::size_t> path = oracle.path(u, v);
            double length = 0;
            for (std::size_t i = 1; i < path.size(); ++i)
                length += weight[edge(path[i - 1], path[i], g).first];
            BOOST_TEST(is_close(oracle[u][v], expected[u][v]) && is_close(length, expected[u][v]));
        }
        std::sort(D[u].begin(), D[u].end());
        BOOST_TEST_EQ(lists[u].size(), 9U);
        for (std::size_t i = 0; i < lists[u].size(); ++i) {
            BOOST_TEST(is_close(lists[u][i].second, D[u][i + 1]));
            double length = 0;
            for (const auto& e : boost_ext::shortest_path_edges(g, P, u, lists[u][i].first))
                length += weight[e];
            BOOST_TEST(is_close(length, lists[u][i].second));
        }
    }
}

/// Cycles of zero are not negative, whatever the compiler may do to a sum.
void check_cycles_of_zero()
{
    BOOST_TEST(solve<double>({3, {{0, 1, -83}, {1, 0, 83}, {2, 0, -3.1}}}).succeeded);
    for (std::uint32_t seed = 0; seed < 30; ++seed) {
        const int_graph shape = reweighted<int>(families(seed, 3).random(40, 3),
                                                [](const auto& e) { return e.weight - 1; });
        const int_graph g = families(seed).with_negative_weights(shape);
        const matrix<int> tenths = plain_reference<int>(g).as_matrix();
        const auto out =
            solve(reweighted<double>(g, [](const auto& e) { return e.weight / 10.0; }));
        BOOST_TEST(out.succeeded);
        BOOST_TEST(
            std::equal(out.D[0].begin(), out.D[0].end(), tenths[0].begin(), [](double a, int b) {
                return b == INT_MAX ? a == DBL_MAX : std::abs(a - b / 10.0) < 1e-9;
            }));
    }
}

/// The numbers are parsed as the program runs, since -ffast-math allows no such constants.
void check_special_values()
{
    const double infinity = std::strtod("inf", nullptr);
    BOOST_TEST_EQ(solve<double>({3, {{0, 1, infinity}, {1, 2, -1}}}).D[0][2], DBL_MAX);
    BOOST_TEST_EQ(solve<double>({3, {{0, 2, -9e15}, {1, 2, 9e15 + 1}}}).D[1][2], 9e15 + 1);
#ifndef BOOST_NO_EXCEPTIONS
    for (const char* const invalid : {"nan", "-inf"})
        BOOST_TEST_THROWS(solve<double>({2, {{0, 1, std::strtod(invalid, nullptr)}}}),
                          std::invalid_argument);
    for (const double huge : {1e308, -1e308})
        BOOST_TEST_THROWS(solve<double>({3, {{0, 1, huge}, {1, 2, huge}}}), std::overflow_error);
#endif
}

/// With decimal weights, the scores must be those that BGL gives for whole ones.
void check_betweenness(const int_graph& list)
{
    const auto whole = to_bgl(list);
    const auto tenths =
        to_bgl(reweighted<double>(list, [](const auto& e) { return e.weight * 0.1; }));
    std::vector<double> expected(list.size);
    brandes_betweenness_centrality(
        whole, boost::centrality_map(expected.data()).weight_map(get(boost::edge_weight, whole)));
    for (const route& way : all_routes()) {
        std::vector<double> scores(list.size);
        hidden_edge_betweenness_centrality(tenths,
                                           way.parameters()
                                               .centrality_map(scores.data())
                                               .weight_map(get(boost::edge_weight, tenths)));
        for (std::size_t v = 0; v < list.size; ++v)
            BOOST_TEST_LE(std::abs(scores[v] - expected[v]), 1e-10 * (1 + expected[v]));
    }
}

/// Sevenths are rounded, so the distances at the limit must be judged.
void check_summaries(const int_graph& list, int limit)
{
    const auto D = plain_reference<int>(list).as_matrix();
    const auto sevenths =
        to_bgl(reweighted<double>(list, [](const auto& e) { return e.weight / 7.0; }));
    for (const route& way : all_routes()) {
        std::vector<boost_ext::distance_summary> found(list.size);
        boost_ext::shortest_path_summaries(sevenths, found.data(),
                                           way.parameters().distance_limit(limit / 7.0));
        for (std::size_t u = 0; u < list.size; ++u) {
            boost_ext::distance_summary expected;
            for (const int d : D[u])
                if (d > 0 && d <= limit)
                    expected += {1, d / 7.0, 7.0 / d, d / 7.0};
            BOOST_TEST_EQ(found[u].reached, expected.reached);
            BOOST_TEST_LE(std::abs(found[u].sum - expected.sum) +
                              std::abs(found[u].inverse_sum - expected.inverse_sum) +
                              std::abs(found[u].maximum - expected.maximum),
                          1e-10);
        }
    }
}

} // namespace platforms

int main()
{
    using namespace platforms;
    families make(1);
    for (const int_graph& g :
         {make.complete_uniform(200), make.complete_geometric(60, 1), make.road_like(150),
          make.random_dag(70, 4), families(2, 1).random(90, 4), families(3, 6).random(70, 12),
          make.with_negative_weights(make.random(60, 5))}) {
        check_routes<int>(g, 1);
        check_routes<double>(g, 0.1);
        check_routes<float>(g, 0.1);
    }
    check_routes<double>(make.with_negative_weights(make.random(50, 3)), 1);
    // No built-in type holds these lengths, so no psi can run.
    check_routes<double>(make.with_negative_weights(make.random(50, 3)), 17592186044416.0,
                         solver_routes());
    check_entry_points(make.complete_uniform(120));
    check_entry_points(families(4, 5).grid(9));
    check_cycles_of_zero();
    check_betweenness(families(5, 4).grid(7));
    check_betweenness(families(6, 1).scale_free(60, 2));
    for (const int limit : {3, 1000}) {
        check_summaries(families(5, 4).grid(7), limit);
        check_summaries(families(6, 1).scale_free(60, 2), limit);
    }
    check_special_values();
    return boost::report_errors();
}
