// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "counted_heap.hpp"

#include <boost_ext/graph/distance_oracle.hpp>
#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>
#include <boost_ext/graph/hidden_edge_shortest_path_rows.hpp>
#include <boost_ext/graph/shortest_path.hpp>
#include <boost_ext/graph/sorted_all_pairs_shortest.hpp>
#include <support/bgl_graph.hpp>
#include <support/families.hpp>

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/test/unit_test.hpp>

#include <map>
#include <numeric>

BOOST_AUTO_TEST_SUITE(memory_use, *boost::unit_test::label("long"))

using namespace support;

template <class Run>
double peak_of(Run run)
{
    const long before = counted_heap::peak_bytes = counted_heap::live_bytes.load();
    run();
    return static_cast<double>(counted_heap::peak_bytes - before);
}

/// Checks the contract's bound on all the memory beside `D`. A sparse graph takes no bytes for each
/// pair.
template <class Weight, class Direction = boost::directedS>
void check_memory(const int_graph& shape, double per_pair)
{
    const double unit = std::is_integral<Weight>::value ? 1 : 0.1;
    const auto list = reweighted<Weight>(shape, [&](const auto& e) { return e.weight * unit; });
    const auto g = build<bgl_graph<Weight, Direction>>(list);
    auto D = square<Weight>(list.size);
    const double peak = peak_of([&] { hidden_edge_all_pairs_shortest_paths(g, D); });
    const double words = sizeof(Weight) <= 4 ? 1 : 2;
    const auto n = static_cast<double>(list.size);
    const auto arcs = static_cast<double>(list.edges.size()) *
                      (boost::is_undirected_graph<decltype(g)>::value ? 2 : 1);
    const double per_arc = per_pair > 0 ? 24 : 150;
    BOOST_TEST(peak < words * (per_pair * n * n + per_arc * arcs + 400 * n));
}

BOOST_AUTO_TEST_CASE(the_matrix_call)
{
    families make(1, 1000000);
    check_memory<int>(make.complete_uniform(1000), 4.2);
    check_memory<double>(make.complete_uniform(1000), 4.2);
    check_memory<short>(families(1).complete_uniform(600), 4.2);
    check_memory<int>(make.complete_geometric(700, 1), 4.2);
    check_memory<double, boost::undirectedS>(one_way(make.complete_geometric(700, 1)), 4.2);
    check_memory<int>(make.complete_dag(500), 4.2);
    check_memory<int>(make.road_like(3000), 0);

    check_memory<int>(make.nearest_neighbors(3000, 10), 0);
    check_memory<double>(make.random(3000, 5), 0);
}

BOOST_AUTO_TEST_CASE(an_oracle_keeps_to_its_bound_and_a_warm_query_allocates_only_its_path)
{
    families make(1, 1000000);
    for (const int_graph& shape : {make.road_like(40000), make.grid(120), make.random(5000, 5)}) {
        const auto g = to_bgl(shape);
        const auto n = static_cast<double>(shape.size);
        const auto arcs = static_cast<double>(shape.edges.size());
        for (const std::size_t core_bytes : {0, 1 << 20, 16 << 20}) {
            BOOST_TEST_INFO_SCOPE(n << " vertices and a core_memory of " << core_bytes);
            std::unique_ptr<boost_ext::distance_oracle<int>> oracle;
            const double peak = peak_of([&] {
                oracle = std::make_unique<boost_ext::distance_oracle<int>>(
                    g, boost_ext::core_memory(core_bytes));
            });
            BOOST_TEST(peak < static_cast<double>(core_bytes) + 250 * arcs + 400 * n);
            BOOST_TEST(peak_of([&] { oracle->distance(0, 0); }) < 100 * n + 20 * arcs);

            long paths = 0;
            counted_heap::countdown = 0;
            for (std::size_t u = 0; u < 200; ++u) {
                oracle->distance(u, shape.size - 1 - u);
                paths += oracle->path(u, shape.size - 1 - u).empty() ? 0 : 1;
            }
            const long allocations = -counted_heap::countdown;
            BOOST_TEST(paths > 100);
            BOOST_TEST(allocations == paths);
        }
    }
}

BOOST_AUTO_TEST_CASE(a_dense_matrix_takes_a_list_of_arcs_and_one_copy_at_most)
{
    for (const std::size_t n : {500, 1000}) {
        auto D = weight_matrix(families(1, 1000000).complete_geometric(n, 1));
        BOOST_TEST(peak_of([&] {
                       boost_ext::hidden_edge_initialized_all_pairs_shortest_paths(n, D);
                   }) < 3.3 * static_cast<double>(sizeof(int) * n * n));
    }
    const std::size_t n = 1000;
    for (const real_graph& g :
         {families(1).complete_random(n), families(1).complete_in_clusters(n, 8, 4)}) {
        auto D = weight_matrix(both_ways(g));
        boost_ext::hidden_edge_statistics s;
        BOOST_TEST(peak_of([&] {
                       boost_ext::hidden_edge_initialized_all_pairs_shortest_paths(
                           n, D, boost_ext::statistics(s));
                   }) < 2 * sizeof(double) * n * n + 4000.0 * n);
        BOOST_TEST(to_string(s.solver) == "propagation");
    }
}

BOOST_AUTO_TEST_CASE(no_memory_is_left_advised_to_use_huge_pages)
{
    const auto g = to_bgl(families(1, 1000000).complete_geometric(1100, 1));
    auto D = square<int>(1100);
    const long before = counted_heap::live_bytes;
    hidden_edge_all_pairs_shortest_paths(g, D);
    const long left = counted_heap::live_bytes - before;
    BOOST_TEST(left == 0);
}

BOOST_AUTO_TEST_CASE(each_thread_takes_the_stated_bytes_per_vertex_for_rows)
{
    const std::size_t n = 15000;
    const auto bytes_per_thread = [&](const int_graph& list, boost_ext::core_solver solver) {
        const auto g = to_bgl(list);
        boost_ext::hidden_edge_statistics s;
        const auto peak = [&](int threads) {
            return peak_of([&] {
                boost_ext::hidden_edge_shortest_path_rows(
                    g, [](std::size_t, const auto&) {},
                    boost_ext::source_range(0, 2560)
                        .core_memory(0)
                        .thread_count(threads)
                        .statistics(s));
            });
        };
        const double bytes = (peak(5) - peak(4)) / n;
        BOOST_CHECK(s.solver == solver);
        return bytes;
    };
    BOOST_TEST(bytes_per_thread(families(1).random(n, 8), boost_ext::core_solver::vector_search) <
               1.05 * 256);
    // No path in this graph has 16 edges.
    BOOST_TEST(bytes_per_thread(families(1, 1).random(n, 8),
                                boost_ext::core_solver::breadth_first) < 64 * 4 + 150);
}

BOOST_AUTO_TEST_CASE(a_table_takes_nothing_of_size_n_squared)
{
    const std::size_t n = 30000;
    const auto g = to_bgl(families(1).road_like(n));
    std::vector<std::size_t> places(300);
    std::iota(places.begin(), places.end(), 0);
    auto D = square<int>(places.size());
    BOOST_TEST(peak_of([&] {
                   hidden_edge_all_pairs_shortest_paths(
                       g, D, boost_ext::source_vertices(places).target_vertices(places));
               }) < 600.0 * n);
}

BOOST_AUTO_TEST_CASE(short_lists_take_nothing_of_size_n_squared)
{
    const std::size_t n = 30000;
    const auto g = to_bgl(families(1).road_like(n));
    std::vector<std::vector<std::pair<std::size_t, int>>> lists(n);
    // One bit per pair would be 3750 bytes per vertex.
    BOOST_TEST(peak_of([&] {
                   boost_ext::sorted_all_pairs_shortest_paths(g, lists,
                                                              boost_ext::nearest_count(8));
               }) < 1000.0 * n);
    BOOST_TEST(peak_of([&] {
                   boost_ext::sorted_all_pairs_shortest_paths(g, lists,
                                                              boost_ext::distance_limit(500));
               }) < 1500.0 * n);
    for (const std::size_t count : {std::size_t{300}, n / 2}) {
        std::vector<std::size_t> shops(count);
        std::iota(shops.begin(), shops.end(), 0);
        BOOST_TEST(peak_of([&] {
                       boost_ext::sorted_all_pairs_shortest_paths(
                           g, lists, boost_ext::target_vertices(shops).nearest_count(3));
                   }) < 400.0 * n);
    }
}

/// Where descriptors are indices, a lookup must build no table of the vertices.
template <class Graph, class... Params>
void check_lookup_is_constant(const Graph& g, const Params&... params)
{
    std::map<std::size_t, std::map<std::size_t, std::size_t>> P{{0, {{1, 0}, {2, 1}}}};
    BOOST_TEST(peak_of([&] {
                   BOOST_TEST(boost_ext::shortest_path_vertices(g, P, 0, 2, params...).size() ==
                              3U);
                   BOOST_TEST(boost_ext::shortest_path_edges(g, P, 0, 2, params...).size() == 2U);
               }) < 10000.0);
}

BOOST_AUTO_TEST_CASE(a_path_lookup_takes_nothing_of_size_n)
{
    const std::size_t n = 100000;
    const auto g = to_bgl<int>({n, {{0, 1, 1}, {1, 2, 1}}});
    check_lookup_is_constant(g);
    check_lookup_is_constant(g, boost::vertex_index_map(boost::identity_property_map()));
    check_lookup_is_constant(boost::make_filtered_graph(g, boost::keep_all()));
    const std::pair<std::size_t, std::size_t> ends[] = {{0, 1}, {1, 2}};
    check_lookup_is_constant(
        boost::compressed_sparse_row_graph<>(boost::edges_are_sorted, ends, ends + 2, n),
        boost::weight_map(boost::static_property_map<int>(1)));
}

BOOST_AUTO_TEST_SUITE_END()
