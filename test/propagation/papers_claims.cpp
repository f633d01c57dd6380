// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>
#include <support/bgl_graph.hpp>
#include <support/checks.hpp>
#include <support/families.hpp>
#include <support/oracle.hpp>

#include <boost/graph/graph_concepts.hpp>

#include <set>

BOOST_AUTO_TEST_SUITE(papers_claims)

using namespace support;

template <class Graph>
void check_concepts()
{
    using traits = boost::graph_traits<Graph>;
    BOOST_CONCEPT_ASSERT((boost::VertexListGraphConcept<Graph>));
    BOOST_CONCEPT_ASSERT((boost::IncidenceGraphConcept<Graph>));
    BOOST_CONCEPT_ASSERT((boost::EdgeListGraphConcept<Graph>));
    BOOST_CONCEPT_ASSERT(
        (boost::ReadablePropertyGraphConcept<Graph, typename traits::vertex_descriptor,
                                             boost::vertex_index_t>));
    BOOST_CONCEPT_ASSERT(
        (boost::ReadablePropertyGraphConcept<Graph, typename traits::edge_descriptor,
                                             boost::edge_weight_t>));
}

std::size_t essential_count(const int_graph& g)
{
    const oracle<int> truth(g);
    return static_cast<std::size_t>(
        std::count_if(g.edges.begin(), g.edges.end(), [&](const auto& e) {
            return e.from != e.to && e.weight == truth.distance[e.from][e.to];
        }));
}

BOOST_AUTO_TEST_CASE(one_small_graph_serves_at_most_n_minus_one_calls)
{
    for (std::uint32_t seed = 0; seed < 60; ++seed) {
        families make(seed, seed % 2 == 0 ? 4 : 1000);
        const std::size_t n = 20 + seed;
        const int_graph list =
            seed % 3 == 0 ? make.complete_geometric(n, 2) : make.random(n, 2 + seed % 9);
        const std::size_t essential = essential_count(list);
        std::size_t calls = 0;
        std::set<const void*> adaptors;
        const auto psi = [&](const auto& g, auto source, const auto& params) {
            check_concepts<std::decay_t<decltype(g)>>();
            check_concepts<std::decay_t<decltype(g.m_g)>>();
            ++calls;
            adaptors.insert(&g.m_g);
            BOOST_TEST(num_vertices(g) == n + 1);
            BOOST_TEST(static_cast<std::size_t>(std::distance(
                           edges(g.m_g).first, edges(g.m_g).second)) <= essential + n);
            boost::bellman_ford_shortest_paths(g, params.root_vertex(source));
        };
        auto D = square<int>(n);
        boost_ext::hidden_edge_statistics s;
        BOOST_REQUIRE(hidden_edge_all_pairs_shortest_paths(
            to_bgl(list), D, boost_ext::sssp_algorithm(psi).statistics(s)));
        BOOST_TEST(adaptors.size() <= 1U);
        BOOST_TEST(s.sssp_calls == calls);
        BOOST_TEST(calls <= s.phases);
        BOOST_TEST(s.phases <= n - 1);
        BOOST_TEST(s.edges_kept <= essential);
        auto expected = D;
        hidden_edge_all_pairs_shortest_paths(to_bgl(list), expected);
        BOOST_CHECK(D == expected);
    }
}

BOOST_AUTO_TEST_CASE(the_dag_adaptor_takes_negative_weights_and_refuses_any_cycle)
{
    const auto dag = boost_ext::sssp_algorithm(boost_ext::sssp::dag());
    families make(1);
    const auto g = to_bgl(
        reweighted<int>(make.random_dag(80, 5), [](const auto& e) { return e.weight - 600; }));
    auto D = square<int>(80);
    auto expected = D;
    BOOST_REQUIRE(hidden_edge_all_pairs_shortest_paths(g, D, dag));
    hidden_edge_all_pairs_shortest_paths(g, expected);
    BOOST_CHECK(D == expected);
    BOOST_CHECK_THROW(
        hidden_edge_all_pairs_shortest_paths(to_bgl<int>({2, {{0, 1, 1}, {1, 0, 1}}}), D, dag),
        boost::not_a_dag);
    BOOST_CHECK_THROW(hidden_edge_all_pairs_shortest_paths(to_bgl<int>({2, {{1, 1, 1}}}), D, dag),
                      boost::not_a_dag);
}

BOOST_AUTO_TEST_CASE(a_psi_that_returns_nonsense_is_caught)
{
    enum nonsense { nothing, no_tree, cycle, wild_predecessor, too_short, too_long };
    const auto g = to_bgl(families(1).grid(6));
    for (const nonsense kind : {nothing, no_tree, cycle, wild_predecessor, too_short, too_long}) {
        const auto psi = [&](const auto& h, auto source, const auto& params) {
            if (kind == nothing)
                return;
            boost::dijkstra_shortest_paths(h, source, params);
            auto before = get_param(params, boost::vertex_predecessor);
            auto distance = get_param(params, boost::vertex_distance);
            for (unsigned v = 0; v < source; ++v) {
                const unsigned predecessors[] = {v, v, v ^ 1, 1U << 30, before[v], before[v]};
                before[v] = predecessors[kind];
                distance[v] += kind == too_short ? -1 : kind == too_long ? 1 : 0;
            }
        };
        auto D = square<int>(36);
        BOOST_CHECK_EXCEPTION(
            hidden_edge_all_pairs_shortest_paths(g, D, boost_ext::sssp_algorithm(psi)),
            std::logic_error, says("shortest-path tree"));
    }
}

BOOST_AUTO_TEST_SUITE_END()
