// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "counted_heap.hpp"

#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>
#include <boost_ext/graph/sorted_all_pairs_shortest.hpp>
#include <support/bgl_graph.hpp>
#include <support/families.hpp>

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(memory_use, *boost::unit_test::label("long"))

using namespace support;

template <class Run>
double peak_of(Run run)
{
    const long before = counted_heap::peak_bytes = counted_heap::live_bytes.load();
    run();
    return static_cast<double>(counted_heap::peak_bytes - before);
}

/// Beyond D and the compact copy of the graph, in sizes of D.
double extra_memory(const int_graph& list)
{
    const auto g = to_bgl(list);
    auto D = square<int>(list.size);
    const double peak = peak_of([&] { hidden_edge_all_pairs_shortest_paths(g, D); });
    return (peak - 8.0 * static_cast<double>(list.edges.size())) /
           static_cast<double>(sizeof(int) * list.size * list.size);
}

BOOST_AUTO_TEST_CASE(the_matrix_call)
{
    families make(1, 1000000);
    BOOST_TEST(extra_memory(make.complete_uniform(1000)) < 2.5);
    BOOST_TEST(extra_memory(make.complete_geometric(700, 1)) < 2.5);
    BOOST_TEST(extra_memory(make.complete_dag(500)) < 2.5);
    BOOST_TEST(extra_memory(make.road_like(3000)) < 0.25);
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
}

BOOST_AUTO_TEST_SUITE_END()
