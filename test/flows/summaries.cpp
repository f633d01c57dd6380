// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "flows.hpp"

#include <support/bgl_graph.hpp>

#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/closeness_centrality.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/eccentricity.hpp>
#include <boost/graph/exterior_property.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/floyd_warshall_shortest.hpp>
#include <boost/graph/geodesic_distance.hpp>
#include <boost/graph/grid_graph.hpp>
#include <boost/graph/reverse_graph.hpp>

#include <cfenv>
#include <map>

BOOST_AUTO_TEST_SUITE(summaries_of_distances)

using namespace flows;

/// By Floyd and Warshall's loop, which is exact for whole weights.
summary_list plain_summaries(const problem& p)
{
    auto D = weight_matrix(p.undirected ? both_ways(p.list) : p.list);
    for (const std::size_t via : p.all())
        if (std::count(p.terminals.begin(), p.terminals.end(), via) == 0)
            for (numbers& row : D)
                for (std::size_t v = 0; v < row.size() && row[via] < DBL_MAX; ++v)
                    row[v] = std::min(row[v], row[via] + D[via][v]);
    summary_list expected = untouched_summaries(p.list.size);
    for (const std::size_t u : p.sources) {
        distance_summary& own = expected[u] = {};
        for (const std::size_t v : p.targets) {
            const double d = D[u][v];
            if (v != u && d < DBL_MAX && d <= p.limit)
                own = {own.reached + 1, own.sum + d, own.inverse_sum + (d > 0 ? 1 / d : 0),
                       std::max(own.maximum, d)};
        }
    }
    return expected;
}

/// The weights of `whole` are whole, and the call gets them divided by `divisor`.
void check_in_unit(const problem& whole, double divisor, const std::vector<route>& routes)
{
    summary_list expected = plain_summaries(whole);
    for (distance_summary& own : expected)
        if (own.sum != untouched)
            own = {own.reached, own.sum / divisor, own.inverse_sum * divisor,
                   own.maximum / divisor};
    const problem given = divided(whole, divisor);
    std::feclearexcept(FE_ALL_EXCEPT);
    on_each_route([&](const route& way) { BOOST_CHECK(agree(summaries(given, way), expected)); },
                  routes);
    BOOST_TEST(std::fetestexcept(FE_OVERFLOW | FE_INVALID | FE_DIVBYZERO) == 0);
}

BOOST_AUTO_TEST_CASE(each_method_agrees_with_the_matrix)
{
    for (std::size_t kind = 0; kind < 105; ++kind) {
        BOOST_TEST_INFO_SCOPE("kind " << kind);
        families make(static_cast<std::uint32_t>(kind), kind % 4 == 1 ? 1 : 5);
        problem p = some_problem(make, kind);
        if (kind % 4 == 3)
            add_zeros(make, 6, p.list);
        if (make.below(3) == 0)
            p.sources = pick(make, make.below(90), p.list.size);
        if (make.below(2) == 0)
            p.limit = static_cast<double>(make.below(16));
        check_in_unit(p, numbers{1, 10, 7}[make.below(3)], routes_of_each_method(make));
    }
}

BOOST_AUTO_TEST_CASE(so_does_every_route)
{
    for (const int heaviest : {1, 9}) {
        families make(1, heaviest);
        check_in_unit({converted<double>(make.random(100, 3))}, 7, flow_routes());
        check_in_unit({converted<double>(one_way(make.road_like(100))), true}, 1, flow_routes());
    }
}

BOOST_AUTO_TEST_CASE(the_size_of_the_weights_does_not_matter)
{
    families make(1, 5);
    problem p{converted<double>(make.road_like(80))};
    for (const double limit : {DBL_MAX, 9.0}) {
        p.limit = limit;
        for (const double divisor : {1e-290, 1e-100, 1e-30, 1e30, 1e100, 1e290})
            check_in_unit(p, divisor, routes_of_each_method(make));
    }
    p.limit = DBL_MAX;
    p.list.edges[0].weight = 1e-200;
    p.list.edges[1].weight = 1e200;
    check_in_unit(p, 1, routes_of_each_method(make));
}

BOOST_AUTO_TEST_CASE(a_limit_of_zero_holds_for_huge_equal_weights)
{
    problem p{{4, {{0, 1, 1e17}, {0, 2, 1e17}, {0, 3, 1e17}}}, true};
    p.limit = 0;
    check_in_unit(p, 1, flow_routes());
    on_each_route([&](const route& way) { BOOST_TEST(scores(p, way).by_vertex[0] == 0); },
                  flow_routes());
}

BOOST_AUTO_TEST_CASE(a_graph_may_lack_edges_or_vertices)
{
    for (const std::size_t size : {0, 1, 3})
        check_in_unit({{size, {}}}, 1, flow_routes());
    BOOST_TEST(distance_summary().mean() == 0);
    BOOST_TEST(distance_summary().closeness() == 0);
}

template <class Direction>
void check_against_bgl(const real_graph& list)
{
    using graph = bgl_graph<double, Direction>;
    using property = boost::exterior_vertex_property<graph, double>;
    const auto g = build<graph>(list);
    typename property::matrix_type D(list.size);
    typename property::matrix_map_type distances(D, g);
    boost::floyd_warshall_all_pairs_shortest_paths(g, distances);
    numbers closeness(list.size);
    numbers eccentricity(list.size);
    numbers mean(list.size);
    boost::all_closeness_centralities(g, distances, closeness.data());
    const auto radius_and_diameter = boost::all_eccentricities(g, distances, eccentricity.data());
    const double mean_of_all = boost::all_mean_geodesics(g, distances, mean.data());

    summary_list found(list.size);
    boost_ext::shortest_path_summaries(g, found.data());
    distance_summary all;
    double radius = DBL_MAX;
    for (std::size_t v = 0; v < list.size; ++v) {
        BOOST_CHECK(agree(found[v].closeness(), closeness[v]) &&
                    agree(found[v].maximum, eccentricity[v]) && agree(found[v].mean(), mean[v]));
        all += found[v];
        radius = std::min(radius, found[v].maximum);
    }
    BOOST_CHECK(agree(radius, radius_and_diameter.first) &&
                agree(all.maximum, radius_and_diameter.second) && agree(all.mean(), mean_of_all));
}

BOOST_AUTO_TEST_CASE(they_give_the_closeness_eccentricity_and_mean_of_bgl)
{
    families make(1);
    check_against_bgl<boost::directedS>(converted<double>(make.grid(9)));
    check_against_bgl<boost::undirectedS>(make.triangle_mesh(9));
}

/// Each edge of `g` weighs 2. The expected summaries come from a list of its edges.
template <class Graph>
void check_graph_type(const Graph& g)
{
    using vertex = typename boost::graph_traits<Graph>::vertex_descriptor;
    std::map<vertex, std::size_t> number;
    for (const vertex v : boost::make_iterator_range(vertices(g)))
        number.emplace(v, number.size());
    real_graph list{number.size(), {}};
    for (const auto& e : boost::make_iterator_range(edges(g)))
        list.edges.push_back({number[source(e, g)], number[target(e, g)], 2});
    const summary_list expected = plain_summaries({list, is_undirected(g)});

    std::map<vertex, distance_summary> found;
    boost_ext::shortest_path_summaries(g, boost::make_assoc_property_map(found),
                                       boost::weight_map(boost::static_property_map<short>(2)));
    BOOST_TEST(found.size() == number.size());
    for (const auto& own : found)
        BOOST_CHECK(agree(own.second, expected[number.at(own.first)]));
}

BOOST_AUTO_TEST_CASE(it_takes_the_graphs_that_the_matrix_call_takes)
{
    std::vector<std::pair<std::size_t, std::size_t>> ends;
    for (const auto& e : families(1).random(16, 2).edges)
        ends.emplace_back(e.from, e.to);
    const boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS> both(
        ends.begin(), ends.end(), 16);
    check_graph_type(boost::make_reverse_graph(both));
    check_graph_type(boost::make_filtered_graph(both, boost::keep_all(), all_but<5>()));
    check_graph_type(boost::adjacency_matrix<boost::directedS>(ends.begin(), ends.end(), 16));
    check_graph_type(boost::compressed_sparse_row_graph<>(boost::edges_are_unsorted_multi_pass,
                                                          ends.begin(), ends.end(), 16));
    check_graph_type(boost::grid_graph<2>(boost::array<std::size_t, 2>{{3, 4}}));
    check_graph_type(boost::adjacency_list<boost::setS, boost::listS, boost::undirectedS>(
        ends.begin(), ends.end(), 16));
}

BOOST_AUTO_TEST_CASE(an_error_leaves_the_map_untouched)
{
    summary_list found;
    const auto run = [&](double first, double second, double limit) {
        problem p{{3, {{0, 1, first}, {1, 2, second}}}};
        p.limit = limit;
        find_summaries(p, {}, found);
    };
    const auto check_untouched = [&] { BOOST_CHECK(agree(found, untouched_summaries(3))); };
    BOOST_CHECK_THROW(run(1, -1, 5), boost::negative_edge);
    check_untouched();
    BOOST_CHECK_EXCEPTION(run(1, std::nan(""), 5), std::invalid_argument,
                          says("edge (1, 2) is NaN"));
    check_untouched();
    for (const double limit : {-0.5, std::nan("")}) {
        BOOST_CHECK_EXCEPTION(run(1, 1, limit), std::invalid_argument, says("distance_limit"));
        check_untouched();
    }
    for (const double weight : {8e307, 1e-310}) {
        BOOST_CHECK_EXCEPTION(run(weight, weight, HUGE_VAL), std::overflow_error,
                              says("from vertex 0"));
        check_untouched();
    }
    BOOST_CHECK_THROW(find_summaries({{3, {}}, false, {}, {0}, {3}}, {}, found), std::out_of_range);
    check_untouched();
}

BOOST_AUTO_TEST_SUITE_END()
