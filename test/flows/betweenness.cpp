// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "flows.hpp"

#include <support/bgl_graph.hpp>

#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/grid_graph.hpp>
#include <boost/graph/reverse_graph.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <cfenv>
#include <map>

BOOST_AUTO_TEST_SUITE(betweenness)

using namespace flows;

result brandes(const problem& p)
{
    result found{numbers(p.list.size), {}};
    with_graph(p, found.by_edge, [&](const auto& g, auto weights, auto by_edge) {
        boost::brandes_betweenness_centrality(g, boost::centrality_map(found.by_vertex.data())
                                                     .edge_centrality_map(by_edge)
                                                     .weight_map(weights));
    });
    return found;
}

/// BGL's scores are wrong where there are loops.
problem without_loops(const int_graph& g, bool undirected)
{
    real_graph list = converted<double>(undirected ? one_way(g) : g);
    list.edges.erase(std::remove_if(list.edges.begin(), list.edges.end(),
                                    [](const auto& e) { return e.from == e.to; }),
                     list.edges.end());
    return {list, undirected};
}

std::vector<problem> varied_problems(int heaviest)
{
    families make(2, heaviest);
    return {without_loops(make.grid(9), true),
            without_loops(make.random(90, 3), false),
            without_loops(make.random_dag(70, 3), false),
            without_loops(make.scale_free(100, 2), true),
            without_loops(make.many_components(120, 11), false),
            without_loops(make.complete_uniform(40), true),
            without_loops(make.near_tree(150), true)};
}

BOOST_AUTO_TEST_CASE(whole_weights_give_the_scores_of_bgl)
{
    for (const int heaviest : {1, 4, 1000}) {
        for (const problem& p : varied_problems(heaviest)) {
            const result expected = brandes(p);
            on_each_route([&](const route& way) { BOOST_CHECK(agree(scores(p, way), expected)); },
                          flow_routes());
        }
    }
}

BOOST_AUTO_TEST_CASE(undirected_edges_of_zero_score_as_tiny_ones_do_in_bgl)
{
    for (problem p : varied_problems(4)) {
        p.undirected = true;
        problem tiny = p;
        tiny.list = reweighted<double>(
            p.list, [](const auto& e) { return e.weight == 1 ? 1 : 1000 * e.weight; });
        const result expected = brandes(tiny);
        // The last unit leaves no room to give the zeros a length.
        for (const double unit : {1.0, 1 / 7.0, 1e13}) {
            problem zeros = p;
            zeros.list = reweighted<double>(
                p.list, [&](const auto& e) { return e.weight == 1 ? 0 : unit * e.weight; });
            on_each_route(
                [&](const route& way) { BOOST_CHECK(agree(scores(zeros, way), expected)); },
                solver_routes());
        }
    }
}

BOOST_AUTO_TEST_CASE(the_unit_and_the_order_of_the_edges_do_not_matter)
{
    for (const problem& p : varied_problems(7)) {
        result expected = scores(p);
        std::reverse(expected.by_edge.begin(), expected.by_edge.end());
        for (const double unit : {0.1, 1 / 60.0, 1e-200, 1e307}) {
            problem scaled = p;
            scaled.list =
                reweighted<double>(p.list, [&](const auto& e) { return e.weight * unit; });
            std::reverse(scaled.list.edges.begin(), scaled.list.edges.end());
            std::feclearexcept(FE_ALL_EXCEPT);
            on_each_route(
                [&](const route& way) { BOOST_CHECK(agree(scores(scaled, way), expected)); },
                solver_routes());
            BOOST_TEST(std::fetestexcept(FE_OVERFLOW | FE_INVALID | FE_DIVBYZERO) == 0);
        }
    }
}

template <class Weight>
numbers scores_of_square(Weight first, Weight second, Weight third, Weight fourth)
{
    numbers found(4);
    const auto g = to_bgl(
        edge_list<Weight>{4, {{0, 1, first}, {1, 3, second}, {0, 2, third}, {2, 3, fourth}}});
    hidden_edge_betweenness_centrality(
        g, boost::centrality_map(found.data()).weight_map(get(boost::edge_weight, g)));
    return found;
}

BOOST_AUTO_TEST_CASE(only_rounding_makes_a_tie)
{
    const numbers tie{0, 0.5, 0.5, 0};
    const numbers first{0, 1, 0, 0};
    BOOST_CHECK(scores_of_square(0.1, 0.7, 0.3, 0.5) == tie);
    BOOST_CHECK(scores_of_square(0.1F, 0.7F, 0.3F, 0.5F) == tie);
    BOOST_CHECK(scores_of_square(0.1L, 0.7L, 0.3L, 0.5L) == tie);
    BOOST_CHECK(scores_of_square(0.1, 0.7, 0.3, 0.5 + 1e-13) == first);
    BOOST_CHECK(scores_of_square(1e7F, 1.0F, 1e7F, 2.0F) == first);
    BOOST_CHECK(scores_of_square<long long>(1000000000000000, 1, 1000000000000000, 2) == first);
    const long double most = std::numeric_limits<long double>::max();
    BOOST_CHECK(scores_of_square(most / 2, most / 2, most / 2, most / 1.5L) == first);
    const long double least = std::numeric_limits<long double>::min();
    BOOST_CHECK(scores_of_square(least, least, least, 2 * least) == first);
}

BOOST_AUTO_TEST_CASE(an_edge_that_is_lost_in_rounding_is_still_crossed_once)
{
    const problem chain{{5, {{0, 1, 0.7}, {1, 2, 1e-30}, {2, 3, 1e-25}, {3, 4, 0.9}}}, true};
    on_each_route(
        [&](const route& way) {
            BOOST_CHECK(agree(scores(chain, way), {{0, 3, 4, 3, 0}, {4, 6, 6, 4}}));
        },
        flow_routes());
}

BOOST_AUTO_TEST_CASE(samples_add_up)
{
    for (problem p : varied_problems(4)) {
        p.terminals = {1, 5, 17};
        result sum = scores({p.list, p.undirected, p.terminals, {}});
        for (std::size_t first = 0; first < 3; ++first) {
            problem part{p.list, p.undirected, p.terminals, {}};
            for (std::size_t v = first; v < p.list.size; v += 3)
                part.sources.push_back(v);
            const result more = scores(part);
            std::transform(sum.by_vertex.begin(), sum.by_vertex.end(), more.by_vertex.begin(),
                           sum.by_vertex.begin(), std::plus<>());
            std::transform(sum.by_edge.begin(), sum.by_edge.end(), more.by_edge.begin(),
                           sum.by_edge.begin(), std::plus<>());
        }
        BOOST_CHECK(agree(sum, scores(p)));
    }
}

BOOST_AUTO_TEST_CASE(counts_do_not_overflow_on_a_grid, *boost::unit_test::label("long"))
{
    // The scores of the edges sum to the distances of all pairs.
    const double side = 48;
    const problem p = without_loops(families(1, 1).grid(48), true);
    BOOST_TEST(
        agree(total_length(p.list, scores(p).by_edge), std::pow(side, 3) * (side * side - 1) / 3));
}

BOOST_AUTO_TEST_CASE(counts_do_not_overflow_on_a_chain_of_diamonds)
{
    // Vertex 3 k is a joint, and the next two are the sides of diamond k.
    constexpr std::size_t diamonds = 2000;
    real_graph chain{3 * diamonds + 1, {}};
    for (std::size_t joint = 0; joint < 3 * diamonds; joint += 3)
        for (const std::size_t side : {joint + 1, joint + 2})
            chain.edges.insert(chain.edges.end(), {{joint, side, 1}, {side, joint + 3, 1}});
    const problem p{chain, false, {}, {0, 3, 5700}, {3 * diamonds}};
    numbers expected(chain.size);
    for (const std::size_t source : p.sources) {
        for (std::size_t v = source + 1; v < chain.size; ++v) {
            const std::size_t joint = (v + 2) / 3 * 3;
            expected[v] += static_cast<double>(3 * diamonds - joint + (v == joint ? 0 : 1)) /
                           (v == joint ? 1 : 2);
        }
    }
    families make(1);
    std::feclearexcept(FE_ALL_EXCEPT);
    for (const route& way : routes_of_each_method(make)) {
        BOOST_CHECK(agree(scores({chain, false, {}, p.sources}, way).by_vertex, expected));
        const numbers carried = loads(p, {{2}, {4}, {8}}, way).by_edge;
        BOOST_CHECK(agree(carried.front(), 1) && agree(carried[4000], 3) &&
                    agree(carried.back(), 7));
    }
    BOOST_TEST(std::fetestexcept(FE_OVERFLOW | FE_INVALID | FE_DIVBYZERO) == 0);
}

BOOST_AUTO_TEST_CASE(bad_weights_leave_the_scores_untouched)
{
    result found;
    const auto run = [&](const problem& p) { find_scores(p, {}, found); };
    const auto check_untouched = [&] {
        BOOST_CHECK(found.by_vertex == numbers(3, untouched) &&
                    found.by_edge == numbers(3, untouched));
    };
    BOOST_CHECK_THROW(run({{3, {{0, 1, 1}, {1, 1, -1}, {2, 0, 1}}}}), boost::negative_edge);
    check_untouched();
    BOOST_CHECK_EXCEPTION(run({{3, {{0, 1, 1}, {1, 2, std::nan("")}, {2, 0, 1}}}}),
                          std::invalid_argument, says("edge (1, 2) is NaN"));
    check_untouched();
}

/// Both calls get the same arguments, in each form that has no weights.
template <class Graph>
void check_rename(const Graph& g)
{
    using traits = boost::graph_traits<Graph>;
    std::map<typename traits::vertex_descriptor, double> ours;
    std::map<typename traits::vertex_descriptor, double> theirs;
    // The edge descriptors of some graphs have no proper order, so their ends serve as keys.
    using vertex = typename traits::vertex_descriptor;
    std::map<std::pair<vertex, vertex>, double> our_edges;
    std::map<std::pair<vertex, vertex>, double> their_edges;
    const auto by_ends = [&](auto& map) {
        return boost::make_function_property_map<typename traits::edge_descriptor, double&>(
            [&](const auto& e) -> double& {
                const vertex u = source(e, g);
                const vertex v = target(e, g);
                return map[is_undirected(g) && v < u ? std::make_pair(v, u) : std::make_pair(u, v)];
            });
    };
    const auto same = [](const auto& a, const auto& b) {
        return !a.empty() &&
               std::equal(a.begin(), a.end(), b.begin(), b.end(), [](const auto& x, const auto& y) {
                   return x.first == y.first && agree(x.second, y.second);
               });
    };
    using boost::make_assoc_property_map;
    brandes_betweenness_centrality(g, make_assoc_property_map(theirs), by_ends(their_edges));
    hidden_edge_betweenness_centrality(g, make_assoc_property_map(ours), by_ends(our_edges));
    BOOST_CHECK(same(ours, theirs) && same(our_edges, their_edges));
    our_edges.clear();
    hidden_edge_betweenness_centrality(g, boost::edge_centrality_map(by_ends(our_edges)));
    ours.clear();
    hidden_edge_betweenness_centrality(g, make_assoc_property_map(ours));
    BOOST_CHECK(same(ours, theirs) && same(our_edges, their_edges));
}

BOOST_AUTO_TEST_CASE(it_takes_the_graphs_that_bgl_takes)
{
    const int_graph list = families(3).grid(4);
    std::vector<std::pair<std::size_t, std::size_t>> ends;
    for (const auto& e : list.edges)
        if (e.from < e.to || e.weight % 2 == 0)
            ends.emplace_back(e.from, e.to);

    const boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS> both(
        ends.begin(), ends.end(), 16);
    check_rename(boost::make_reverse_graph(both));
    check_rename(boost::make_filtered_graph(both, boost::keep_all(), all_but<3>()));
    check_rename(boost::adjacency_matrix<boost::directedS>(ends.begin(), ends.end(), 16));
    check_rename(boost::compressed_sparse_row_graph<>(boost::edges_are_unsorted_multi_pass,
                                                      ends.begin(), ends.end(), 16));
    check_rename(boost::grid_graph<2>(boost::array<std::size_t, 2>{{3, 4}}));

    boost::adjacency_list<boost::setS, boost::listS, boost::undirectedS,
                          boost::property<boost::vertex_index_t, int>>
        linked(ends.begin(), ends.end(), 16);
    int next = 0;
    for (const auto v : boost::make_iterator_range(vertices(linked)))
        put(boost::vertex_index, linked, v, next++);
    check_rename(linked);
}

BOOST_AUTO_TEST_CASE(the_helpers_of_bgl_work_on_its_result)
{
    const auto star =
        build<bgl_graph<int, boost::undirectedS>>(int_graph{4, {{0, 1, 1}, {0, 2, 1}, {0, 3, 1}}});
    std::vector<float> found(4);
    hidden_edge_betweenness_centrality(star, found.data());
    relative_betweenness_centrality(star, found.data());
    BOOST_TEST(central_point_dominance(star, found.data()) == 1);
}

BOOST_AUTO_TEST_SUITE_END()
