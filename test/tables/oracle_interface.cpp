// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost_ext/graph/distance_oracle.hpp>
#include <support/bgl_graph.hpp>
#include <support/checks.hpp>
#include <support/families.hpp>
#include <support/reference.hpp>

#include <boost/graph/filtered_graph.hpp>
#include <boost/multiprecision/cpp_int.hpp>
#include <boost/range/irange.hpp>

#include <cfloat>
#include <climits>
#include <cmath>
#include <list>

BOOST_AUTO_TEST_SUITE(oracle_interface)

using namespace support;
using oracle = boost_ext::distance_oracle<int>;
using path = std::vector<std::size_t>;

int_graph triangle_and_island()
{
    return {4, {{0, 1, 5}, {0, 1, 2}, {1, 2, 3}, {0, 2, 9}}};
}

BOOST_AUTO_TEST_CASE(an_undirected_graph_and_a_filtered_one)
{
    const auto g = build<bgl_graph<int, boost::undirectedS>>(triangle_and_island());
    const oracle whole(g);
    BOOST_TEST(whole.size() == 4U);
    BOOST_TEST(whole[2][0] == 5);
    BOOST_TEST(whole.path(2, 0) == (path{2, 1, 0}));
    BOOST_TEST(whole.path(3, 3) == path{3});
    BOOST_TEST(whole.distance(0, 3) == INT_MAX);
    BOOST_TEST(whole.path(0, 3).empty());

    struct without_one {
        bool operator()(std::size_t v) const { return v != 1; }
    };
    const oracle part(boost::make_filtered_graph(g, boost::keep_all(), without_one()));
    BOOST_TEST(part.path(2, 0) == (path{2, 0}));
    BOOST_TEST(part[0][1] == INT_MAX);
}

BOOST_AUTO_TEST_CASE(the_edges_of_a_path_are_the_lightest_of_parallel_ones)
{
    for (std::uint32_t seed = 0; seed < 20; ++seed) {
        families make(seed, 9);
        const int_graph list = make.random(4 + seed, 4);
        const auto params = boost_ext::terminal_vertices(path{1, 2});
        const auto check = [&](const auto& g) {
            oracle distances(g, params);
            for (std::size_t u = 0; u < list.size; ++u) {
                for (std::size_t v = 0; v < list.size; ++v) {
                    path stops{u};
                    int length = 0;
                    for (const auto& e :
                         boost_ext::shortest_path_edges(g, distances, u, v, params)) {
                        BOOST_TEST(source(e, g) == stops.back());
                        stops.push_back(target(e, g));
                        length += get(boost::edge_weight, g, e);
                    }
                    const bool has_path = distances[u][v] != INT_MAX;
                    BOOST_TEST(stops == (has_path ? distances.path(u, v) : path{u}));
                    BOOST_TEST(length == (has_path ? distances[u][v] : 0));
                }
            }
        };
        check(to_bgl(make.with_negative_weights(list)));
        check(build<bgl_graph<int, boost::undirectedS>>(list));
    }
}

BOOST_AUTO_TEST_CASE(the_helpers_turn_indices_into_descriptors_and_notice_another_graph)
{
    const auto g = to_bgl(triangle_and_island());
    const path backwards{3, 2, 1, 0};
    const auto params = boost::vertex_index_map(
        boost::make_iterator_property_map(backwards.begin(), get(boost::vertex_index, g)));
    const oracle distances(g, params);
    BOOST_TEST(distances.path(3, 1) == (path{3, 2, 1}));
    BOOST_TEST(boost_ext::shortest_path_vertices(g, distances, 0, 2, params) == (path{0, 1, 2}));
    BOOST_TEST(boost_ext::shortest_path_edges(g, distances, 0, 3, params).empty());

    const oracle plain(g);
    BOOST_CHECK_THROW(boost_ext::shortest_path_edges(g, plain, 0, 4), std::out_of_range);
    BOOST_CHECK_EXCEPTION(boost_ext::shortest_path_edges(bgl_graph<int>(3), plain, 0, 2),
                          std::invalid_argument, says("the oracle has 4 vertices"));
    BOOST_CHECK_EXCEPTION(boost_ext::shortest_path_edges(bgl_graph<int>(4), plain, 0, 2),
                          std::invalid_argument, says("edge (0, 1), which the graph lacks"));
}

BOOST_AUTO_TEST_CASE(a_path_does_not_wander_among_edges_without_length)
{
    const std::size_t side = 12;
    int_graph list = families(1).grid(side);
    for (auto& e : list.edges)
        e.weight = 0;
    route way;
    way.forced.contract = boost_ext::detail::forced_choices::contraction::none;
    const oracle distances(to_bgl(list), way.parameters());
    for (std::size_t v = 0; v < list.size; ++v)
        BOOST_TEST(distances.path(0, v).size() < 2 * side);
}

BOOST_AUTO_TEST_CASE(it_can_be_moved)
{
    const int_graph list = families(1).road_like(400);
    std::vector<oracle> all;
    oracle first(to_bgl(list));
    all.push_back(std::move(first));
    all.emplace_back(to_bgl(triangle_and_island()));
    std::swap(all[0], all[1]);
    BOOST_TEST(all[0][0][2] == 5);
    BOOST_TEST(all[1][7][300] == plain_reference<int>(list).as_matrix()[7][300]);
    // NOLINTNEXTLINE(bugprone-use-after-move,clang-analyzer-cplusplus.Move): its state is promised.
    BOOST_CHECK_EXCEPTION(first.distance(0, 0), std::out_of_range, says("has 0 vertices"));
}

BOOST_AUTO_TEST_CASE(a_table_takes_any_ranges_and_matrix)
{
    const oracle distances(to_bgl(triangle_and_island()));
    long D[2][3] = {};
    distances.table(std::list<short>{1, 0}, boost::irange(1, 4), D);
    BOOST_TEST(std::vector<long>(D[0], D[0] + 3) == (std::vector<long>{0, 3, LONG_MAX}));
    BOOST_TEST(std::vector<long>(D[1], D[1] + 3) == (std::vector<long>{2, 5, LONG_MAX}));
}

/// The table of one cell, in a graph whose only edge leads from 0 to 1.
template <class Cell, class Weight, class... Params>
Cell cell_of(std::size_t u, Weight weight, const Params&... params)
{
    Cell D[1][1] = {};
    boost_ext::distance_oracle<Weight>(to_bgl(edge_list<Weight>{2, {{0, 1, weight}}}), params...)
        .table(path{u}, path{1 - u}, D);
    return D[0][0];
}

BOOST_AUTO_TEST_CASE(a_cell_of_another_type_gets_the_value_or_an_error)
{
    BOOST_TEST(cell_of<unsigned>(0, 7) == 7U);
    BOOST_TEST(cell_of<short>(0, SHRT_MIN) == SHRT_MIN);
    BOOST_TEST(cell_of<short>(0, SHRT_MAX - 1) == SHRT_MAX - 1);
    BOOST_TEST(cell_of<double>(0, -1) == -1);
    BOOST_TEST(cell_of<float>(0, 0.1) == 0.1F);
    BOOST_CHECK_EXCEPTION(cell_of<unsigned>(0, -1), std::overflow_error,
                          says("from vertex 0 to vertex 1"));
    BOOST_CHECK_THROW(cell_of<std::uint64_t>(0, -1), std::overflow_error);
    for (const int weight : {SHRT_MIN - 1, SHRT_MAX, 70000})
        BOOST_CHECK_THROW(cell_of<short>(0, weight), std::overflow_error);
    for (const double weight : {1e39, -1e39})
        BOOST_CHECK_THROW(cell_of<float>(0, weight), std::overflow_error);
}

BOOST_AUTO_TEST_CASE(so_does_a_class_of_numbers)
{
    using wide = boost::multiprecision::uint128_t;
    BOOST_CHECK(cell_of<wide>(0, 7) == 7);
    BOOST_CHECK(cell_of<wide>(1, 7) == std::numeric_limits<wide>::max());
    BOOST_CHECK_THROW(cell_of<wide>(0, -1), std::overflow_error);
    // A number without limits takes each distance as it is.
    BOOST_CHECK(cell_of<boost::multiprecision::cpp_int>(1, 7) == INT_MAX);
}

BOOST_AUTO_TEST_CASE(a_missing_path_is_the_cells_inf_unless_the_user_gave_one)
{
    BOOST_TEST(cell_of<short>(1, 7) == SHRT_MAX);
    BOOST_TEST(cell_of<unsigned>(1, 7) == UINT_MAX);
    BOOST_TEST(cell_of<double>(1, 7) == DBL_MAX);
    BOOST_TEST(cell_of<float>(1, 7.0) == FLT_MAX);
    BOOST_TEST(cell_of<long>(1, 7, boost::distance_inf(1000)) == 1000);
    BOOST_TEST(cell_of<float>(1, 7.0, boost::distance_inf(HUGE_VAL)) == HUGE_VALF);
    BOOST_TEST(cell_of<short>(0, 7, boost::distance_inf(70000)) == 7);
    BOOST_CHECK_EXCEPTION(cell_of<short>(1, 7, boost::distance_inf(70000)), std::overflow_error,
                          says("distance_inf does not fit"));
}

BOOST_AUTO_TEST_CASE(bad_arguments_are_named)
{
    const oracle distances(to_bgl(triangle_and_island()));
    BOOST_CHECK_EXCEPTION(distances.distance(0, 4), std::out_of_range, says("index 4"));
    BOOST_CHECK_EXCEPTION(distances[5], std::out_of_range, says("index 5"));
    BOOST_CHECK_EXCEPTION(distances[0][6], std::out_of_range, says("index 6"));
    BOOST_CHECK_EXCEPTION(distances.path(7, 0), std::out_of_range, says("index 7"));
    auto D = square(2, 77);
    BOOST_CHECK_THROW(distances.table(path{0}, std::vector<int>{1, -1}, D), std::out_of_range);
    BOOST_CHECK_EXCEPTION(distances.table(path{0}, path{0, 1, 2}, D), std::invalid_argument,
                          says("too small"));
    BOOST_CHECK(D == square(2, 77));
}

BOOST_AUTO_TEST_CASE(a_negative_cycle_is_thrown_and_written)
{
    const auto g = to_bgl(int_graph{3, {{0, 1, 1}, {1, 2, -3}, {2, 1, 2}}});
    std::vector<bgl_graph<int>::edge_descriptor> cycle;
    BOOST_CHECK_EXCEPTION(oracle(g, boost_ext::negative_cycle(std::back_inserter(cycle))),
                          boost::bad_graph, says("negative cycle"));
    BOOST_TEST_REQUIRE(cycle.size() == 2U);
    BOOST_TEST(get(boost::edge_weight, g, cycle[0]) + get(boost::edge_weight, g, cycle[1]) == -1);
}

template <class Direction>
void check_taken_edges()
{
    using boost::property;
    using weights = property<boost::edge_weight_t, int, property<boost::edge_weight2_t, int>>;
    families make(1);
    boost::adjacency_list<boost::vecS, boost::vecS, Direction, boost::no_property, weights> g(8);
    for (int i = 0; i < 60; ++i) {
        const std::size_t u = make.below(8);
        const std::size_t v = make.below(8);
        const auto minutes = i % 9 == 0 ? INT_MAX : static_cast<int>(make.below(30));
        add_edge(u, v, {static_cast<int>(make.below(30)), minutes}, g);
    }
    const oracle by_minutes(g, boost::weight_map(get(boost::edge_weight2, g)));
    for (std::size_t pair = 0; pair < 64; ++pair) {
        int minutes = 0;
        for (const auto& e : boost_ext::shortest_path_edges(g, by_minutes, pair / 8, pair % 8))
            minutes += get(boost::edge_weight2, g, e);
        BOOST_TEST(minutes == by_minutes[pair / 8][pair % 8]);
    }
}

BOOST_AUTO_TEST_CASE(its_paths_take_its_own_edges_without_being_told_its_weights)
{
    check_taken_edges<boost::directedS>();
    check_taken_edges<boost::undirectedS>();
}

BOOST_AUTO_TEST_CASE(its_paths_need_no_weights_in_the_graph)
{
    struct road {
        int minutes;
    };
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property, road> g(
        2);
    for (const int minutes : {60, 4, 30})
        add_edge(0, 1, {minutes}, g);
    const oracle by_minutes(g, boost::weight_map(get(&road::minutes, g)));
    BOOST_TEST(g[boost_ext::shortest_path_edges(g, by_minutes, 0, 1).at(0)].minutes == 4);
    const auto again = boost::weight_map(get(&road::minutes, g));
    BOOST_TEST(g[boost_ext::shortest_path_edges(g, by_minutes, 0, 1, again).at(0)].minutes == 4);
}

BOOST_AUTO_TEST_CASE(no_path_takes_a_missing_edge_for_being_lighter)
{
    const auto closed = boost::distance_combine(boost::closed_plus<int>(999));
    for (const auto& list :
         {int_graph{2, {{0, 1, 999}, {0, 1, 2000}}}, int_graph{2, {{0, 1, 2000}, {0, 1, 999}}}}) {
        const auto g = to_bgl(list);
        const auto weight_of = [&](const auto& edges) {
            return get(boost::edge_weight, g, edges.at(0));
        };
        const oracle distances(g, closed);
        BOOST_TEST(weight_of(boost_ext::shortest_path_edges(g, distances, 0, 1)) == 2000);
        const auto weights = boost::weight_map(get(boost::edge_weight, g));
        BOOST_TEST(weight_of(boost_ext::shortest_path_edges(g, distances, 0, 1, weights)) == 2000);
        const std::vector<path> P{{0, 0}, {0, 1}};
        BOOST_TEST(weight_of(boost_ext::shortest_path_edges(g, P, 0, 1, closed)) == 2000);
    }
}

BOOST_AUTO_TEST_CASE(its_paths_do_not_go_by_another_index)
{
    const auto g = to_bgl(triangle_and_island());
    const path swapped{1, 0, 2, 3};
    const oracle distances(g, boost::vertex_index_map(swapped.data()));
    BOOST_CHECK_EXCEPTION(boost_ext::shortest_path_vertices(g, distances, 0, 2),
                          std::invalid_argument, says("vertex_index_map"));
    const oracle same(g, boost::vertex_index_map(get(boost::vertex_index, g)));
    BOOST_CHECK((boost_ext::shortest_path_vertices(g, same, 0, 2) == path{0, 1, 2}));
}

struct recorder : boost_ext::default_hidden_edge_visitor {
    explicit recorder(std::vector<double>& all) : fractions(&all) {}

    template <class Graph>
    void progress(double fraction, const Graph& /*g*/) const
    {
        fractions->push_back(fraction);
    }

    std::vector<double>* fractions;
};

BOOST_AUTO_TEST_CASE(preparing_reports_progress_and_statistics_and_queries_do_not)
{
    std::vector<double> fractions;
    boost_ext::hidden_edge_statistics statistics;
    const oracle distances(to_bgl(families(1).road_like(3000)),
                           boost_ext::statistics(statistics).visitor(recorder(fractions)));
    BOOST_TEST(std::is_sorted(fractions.begin(), fractions.end()));
    BOOST_TEST_REQUIRE(fractions.size() > 2U);
    BOOST_TEST(fractions.back() == 1);
    BOOST_TEST((statistics.core_size > 0 && statistics.core_size < 1500));
    fractions.clear();
    auto D = square<int>(2);
    distances.table(path{1, 2}, path{3, 4}, D);
    BOOST_TEST(D[1][0] == distances[2][3]);
    BOOST_TEST(fractions.empty());
}

BOOST_AUTO_TEST_SUITE_END()
