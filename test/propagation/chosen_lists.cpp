// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost_ext/graph/sorted_all_pairs_shortest.hpp>
#include <support/any_psi.hpp>
#include <support/bgl_graph.hpp>
#include <support/checks.hpp>
#include <support/families.hpp>
#include <support/reference.hpp>

#include <climits>
#include <numeric>
#include <set>

BOOST_AUTO_TEST_SUITE(chosen_lists)

using namespace support;
using boost_ext::core_solver;
using boost_ext::path_direction;
using indices = std::vector<std::size_t>;
using list = std::vector<std::pair<std::size_t, int>>;

struct query {
    indices sources;
    indices targets;
    std::size_t k = SIZE_MAX;
    int limit = INT_MAX;
    path_direction direction = path_direction::outgoing;
    indices terminals{};
    route way{};
};

indices every_vertex(std::size_t size)
{
    indices all(size);
    std::iota(all.begin(), all.end(), 0);
    return all;
}

/// They may be repeated.
indices some_vertices(std::size_t count, std::size_t size, families& make)
{
    indices some(count);
    std::generate(some.begin(), some.end(), [&] { return make.below(size); });
    return some;
}

std::vector<list> nearest(const int_graph& g, const query& q, boost_ext::hidden_edge_statistics& s)
{
    std::vector<list> lists(q.sources.size(), list(1));
    const auto params = q.way.parameters()
                            .source_vertices(q.sources)
                            .target_vertices(q.targets)
                            .terminal_vertices(q.terminals)
                            .nearest_count(q.k)
                            .distance_limit(q.limit)
                            .list_direction(q.direction)
                            .statistics(s);
    if (q.way.psi == psi_kind::none)
        boost_ext::sorted_all_pairs_shortest_paths(to_bgl(g), lists, params);
    else
        boost_ext::sorted_all_pairs_shortest_paths(to_bgl(g), lists,
                                                   params.sssp_algorithm(any_psi{q.way.psi}));
    return lists;
}

/// `distance(v, t)` is that of a source and a target, or -1 if there is none.
template <class Distance>
void verify(const std::vector<list>& lists, const query& q, Distance distance)
{
    const std::set<std::size_t> targets(q.targets.begin(), q.targets.end());
    for (std::size_t i = 0; i < lists.size(); ++i) {
        const std::size_t v = q.sources[i];
        std::vector<long long> expected;
        for (const std::size_t t : targets)
            if (t != v && distance(v, t) >= 0 && distance(v, t) <= q.limit)
                expected.push_back(distance(v, t));
        std::sort(expected.begin(), expected.end());
        expected.resize(std::min(expected.size(), q.k));
        std::set<std::size_t> seen{v};
        BOOST_REQUIRE(std::equal(lists[i].begin(), lists[i].end(), expected.begin(), expected.end(),
                                 [&](const auto& entry, long long d) {
                                     return entry.second == d && distance(v, entry.first) == d &&
                                            targets.count(entry.first) != 0 &&
                                            seen.insert(entry.first).second;
                                 }));
    }
}

auto distances_in(const int_graph& g, const query& q)
{
    return [truth = plain_reference<int>(g, q.terminals),
            incoming = q.direction == path_direction::incoming](std::size_t v, std::size_t t) {
        if (incoming)
            std::swap(v, t);
        return truth.reachable[v][t] ? static_cast<long long>(truth.distance[v][t]) : -1;
    };
}

query random_query(std::size_t n, families& make)
{
    const auto choose = [&] {
        const std::size_t counts[] = {0, 1, 3, n / 5, n / 2, 2 * n};
        return make.below(4) == 0 ? every_vertex(n) : some_vertices(counts[make.below(6)], n, make);
    };
    const std::size_t counts[] = {0, 1, 2, 5, 40, 70, SIZE_MAX};
    query q{choose(), choose(), counts[make.below(7)]};
    q.direction = static_cast<path_direction>(make.below(2));
    q.terminals = some_vertices(make.below(3) == 0 ? n / 6 : 0, n, make);
    q.way.psi = static_cast<psi_kind>(make.below(3) == 0 ? make.below(7) : 0);
    q.way.forced.solver = make.below(6) == 0   ? core_solver::vector_search
                          : make.below(5) == 0 ? core_solver::per_source
                                               : core_solver::none;
    return q;
}

BOOST_AUTO_TEST_CASE(lists_hold_the_nearest_targets_of_each_source)
{
    for (std::uint32_t seed = 0; seed < 2500; ++seed) {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        families make(seed, seed % 2 == 0 ? 3 : 100);
        const std::size_t n = seed % 7 == 0 ? 130 : 1 + make.below(30);
        const int_graph g = reweighted<int>(
            seed % 5 == 0 ? make.road_like(n) : make.random(n, seed % 13 == 0 ? 40 : 1 + seed % 4),
            [](const auto& e) { return e.weight - 1; });
        query q = random_query(n, make);
        const int limits[] = {0, 2, 150, INT_MAX, INT_MAX};
        q.limit = limits[make.below(5)];
        boost_ext::hidden_edge_statistics s;
        const std::vector<list> lists = nearest(g, q, s);
        verify(lists, q, distances_in(g, q));
        q.way.threads = 3;
        BOOST_CHECK(nearest(g, q, s) == lists);
    }
}

BOOST_AUTO_TEST_CASE(an_overflow_is_reported_just_if_its_target_belongs_in_a_list)
{
    int overflows = 0;
    for (std::uint32_t seed = 0; seed < 1500; ++seed) {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        families make(seed);
        const std::size_t n = 2 + make.below(25);
        const int_graph g = reweighted<int>(make.random(n, 1 + seed % 2), [&](const auto& e) {
            return make.below(8) == 0 ? 2000000000 : e.weight;
        });
        const query q = random_query(n, make);
        const auto distance = distances_in(g, q);
        const std::set<std::size_t> targets(q.targets.begin(), q.targets.end());
        const auto overflows_for = [&](std::size_t v) {
            std::size_t fitting = 0;
            bool has_far = false;
            for (const std::size_t t : targets) {
                fitting += t != v && distance(v, t) >= 0 && distance(v, t) < INT_MAX ? 1 : 0;
                has_far = has_far || distance(v, t) >= INT_MAX;
            }
            return has_far && fitting < q.k;
        };
        boost_ext::hidden_edge_statistics s;
        if (std::any_of(q.sources.begin(), q.sources.end(), overflows_for)) {
            BOOST_CHECK_THROW(nearest(g, q, s), std::overflow_error);
            ++overflows;
        } else {
            verify(nearest(g, q, s), q, distance);
        }
    }
    BOOST_TEST(overflows > 50);
}

BOOST_AUTO_TEST_CASE(the_way_depends_on_how_many_sources_there_are_and_how_long_their_lists)
{
    // On a ring, a list's distances can be told without a matrix.
    static constexpr std::size_t n = 6000;
    int_graph ring{n, {}};
    for (std::size_t v = 0; v < n; ++v)
        ring.edges.push_back({v, (v + 1) % n, 1});
    families make(1);
    const auto solve = [&](std::size_t sources, std::size_t targets, std::size_t k, psi_kind psi) {
        query q{some_vertices(sources, n, make), some_vertices(targets, n, make), k};
        q.way.psi = psi;
        boost_ext::hidden_edge_statistics s;
        const std::vector<list> lists = nearest(ring, q, s);
        verify(lists, q, [](std::size_t v, std::size_t t) {
            return static_cast<long long>((t + n - v) % n);
        });
        q.way.threads = 2;
        BOOST_CHECK(nearest(ring, q, s) == lists);
        return s;
    };
    BOOST_TEST(solve(10, 100, 3, psi_kind::none).phases == 0U);
    BOOST_TEST(solve(6000, 300, 3, psi_kind::none).phases == 4U);
    BOOST_TEST(solve(6000, 100, 1, psi_kind::none).phases == 2U);
    BOOST_TEST(solve(1000, 2, 1, psi_kind::none).phases == 0U);
    BOOST_TEST(solve(1000, 300, 200, psi_kind::none).edges_kept < n);
    BOOST_TEST(solve(2, 100, 30, psi_kind::dijkstra).sssp_calls == 2U);
    BOOST_TEST(solve(100, 100, 3, psi_kind::dijkstra).sssp_calls == 4U);
}

BOOST_AUTO_TEST_CASE(chosen_sources_need_no_vertex_index)
{
    using graph =
        boost::adjacency_list<boost::listS, boost::listS, boost::undirectedS, boost::no_property,
                              boost::property<boost::edge_weight_t, int>>;
    const auto g = build<graph>(int_graph{3, {{0, 1, 4}, {1, 2, 5}}});
    using vertices = std::vector<graph::vertex_descriptor>;
    std::vector<std::vector<std::pair<graph::vertex_descriptor, int>>> lists(1);
    boost_ext::sorted_all_pairs_shortest_paths(
        g, lists,
        boost_ext::source_vertices(vertices{vertex(2, g)}).target_vertices(vertices{vertex(0, g)}));
    BOOST_CHECK(lists[0] == (decltype(lists)::value_type{{vertex(0, g), 9}}));
}

BOOST_AUTO_TEST_CASE(bad_choices_are_named)
{
    const int_graph g{3, {{0, 1, 1}}};
    boost_ext::hidden_edge_statistics s;
    BOOST_CHECK_EXCEPTION(nearest(g, {{0, 3}, {1}}, s), std::out_of_range,
                          says("element 1 of source_vertices"));
    BOOST_CHECK_EXCEPTION(nearest(g, {{0}, {7}}, s), std::out_of_range,
                          says("element 0 of target_vertices"));
    std::vector<list> few(1);
    BOOST_CHECK_EXCEPTION(boost_ext::sorted_all_pairs_shortest_paths(
                              to_bgl(g), few, boost_ext::source_vertices(indices{1, 1})),
                          std::invalid_argument, says("1 lists for 2 source_vertices"));
}

BOOST_AUTO_TEST_SUITE_END()
