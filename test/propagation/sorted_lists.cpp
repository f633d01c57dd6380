// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost_ext/graph/sorted_all_pairs_shortest.hpp>
#include <support/any_psi.hpp>
#include <support/bgl_graph.hpp>
#include <support/checks.hpp>
#include <support/families.hpp>
#include <support/reference.hpp>

#include <climits>
#include <set>

BOOST_AUTO_TEST_SUITE(sorted_lists)

using namespace support;
using boost_ext::path_direction;
using list = std::vector<std::pair<std::size_t, int>>;

struct query {
    std::size_t k;
    int limit;
    path_direction direction;
    psi_kind psi;
    boost_ext::core_solver solver = boost_ext::core_solver::none;
};

std::vector<list> nearest(const int_graph& g, const query& q, boost_ext::hidden_edge_statistics& s)
{
    std::vector<list> lists(g.size, list(1));
    route way;
    way.forced.solver = q.solver;
    way.threads = 1 + static_cast<int>(g.size % 2);
    const auto params = way.parameters()
                            .nearest_count(q.k)
                            .distance_limit(q.limit)
                            .list_direction(q.direction)
                            .statistics(s);
    if (q.psi == psi_kind::none)
        boost_ext::sorted_all_pairs_shortest_paths(to_bgl(g), lists, params);
    else
        boost_ext::sorted_all_pairs_shortest_paths(to_bgl(g), lists,
                                                   params.sssp_algorithm(any_psi{q.psi}));
    return lists;
}

bool is_right(const list& found, std::size_t v, const plain_reference<int>& truth, const query& q)
{
    const auto distance = [&](std::size_t other) {
        const std::size_t from = q.direction == path_direction::incoming ? other : v;
        const std::size_t to = other + v - from;
        return truth.reachable[from][to] && other != v ? static_cast<int>(truth.distance[from][to])
                                                       : -1;
    };
    std::vector<int> expected;
    for (std::size_t other = 0; other < truth.distance.size(); ++other)
        if (distance(other) >= 0 && distance(other) <= q.limit)
            expected.push_back(distance(other));
    std::sort(expected.begin(), expected.end());
    expected.resize(std::min(expected.size(), q.k));
    std::set<std::size_t> seen;
    return std::equal(found.begin(), found.end(), expected.begin(), expected.end(),
                      [&](const auto& entry, int d) {
                          return entry.second == d && distance(entry.first) == d &&
                                 seen.insert(entry.first).second;
                      });
}

BOOST_AUTO_TEST_CASE(lists_are_sorted_and_cut_at_both_limits)
{
    for (std::uint32_t seed = 0; seed < 900; ++seed) {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        families make(seed, seed % 2 == 0 ? 3 : 100);
        const std::size_t n = seed % 11 == 0 ? 130 : 1 + make.below(30);
        const int_graph g = reweighted<int>(
            seed % 5 == 0 ? make.road_like(n) : make.random(n, seed % 13 == 0 ? 40 : 1 + seed % 4),
            [](const auto& e) { return e.weight - 1; });
        const std::size_t counts[] = {0, 1, 5, 70, SIZE_MAX};
        const int limits[] = {0, 2, 150, INT_MAX};
        const query q{counts[make.below(5)], limits[make.below(4)],
                      static_cast<path_direction>(make.below(2)),
                      static_cast<psi_kind>(seed % 3 != 0 ? 0 : seed % 7),
                      seed % 3 == 1 ? boost_ext::core_solver::propagation
                                    : boost_ext::core_solver::none};
        boost_ext::hidden_edge_statistics s;
        const std::vector<list> lists = nearest(g, q, s);
        const plain_reference<int> truth(g);
        for (std::size_t v = 0; v < n; ++v)
            BOOST_TEST(is_right(lists[v], v, truth, q));
        BOOST_CHECK(q.psi == psi_kind::none || s.phases <= std::min(q.k, n - 1));
    }
}

BOOST_AUTO_TEST_CASE(short_lists_are_searched_and_long_ones_are_sorted_rows)
{
    // Each edge is there three times, so that the lightest few of a vertex lead to fewer
    // neighbours.
    int_graph g = families(1, 100000).complete_uniform(201);
    const auto once = g.edges;
    for (const int copies : {1, 3}) {
        for (int copy = 1; copy < copies; ++copy)
            g.edges.insert(g.edges.end(), once.begin(), once.end());
        const plain_reference<int> truth(g);
        for (const query& q : {query{9, INT_MAX, path_direction::outgoing, psi_kind::none},
                               query{SIZE_MAX, 500, path_direction::outgoing, psi_kind::none},
                               query{150, INT_MAX, path_direction::incoming, psi_kind::none},
                               query{SIZE_MAX, 4000, path_direction::outgoing, psi_kind::none}}) {
            BOOST_TEST_INFO_SCOPE(copies << " copies, k " << q.k << ", limit " << q.limit);
            boost_ext::hidden_edge_statistics s;
            const std::vector<list> lists = nearest(g, q, s);
            BOOST_TEST((s.solver == boost_ext::core_solver::per_source) ==
                       (q.k == 9 || q.limit == 500));
            for (std::size_t v = 0; v < g.size; ++v)
                BOOST_TEST(is_right(lists[v], v, truth, q));
        }
    }
}

BOOST_AUTO_TEST_CASE(errors)
{
    boost_ext::hidden_edge_statistics s;
    query q{5, INT_MAX, path_direction::outgoing, psi_kind::none};
    const int_graph heavy{3, {{0, 1, 2000000000}, {1, 2, 2000000000}}};
    BOOST_CHECK_THROW(nearest({2, {{0, 1, -1}}}, q, s), boost::negative_edge);
    BOOST_CHECK_EXCEPTION(nearest(heavy, q, s), std::overflow_error,
                          says("from vertex 0 to vertex 2"));
    q.direction = path_direction::incoming;
    BOOST_CHECK_EXCEPTION(nearest(heavy, q, s), std::overflow_error,
                          says("from vertex 0 to vertex 2"));
    q.limit = 2000000000;
    BOOST_TEST(nearest(heavy, q, s)[2].size() == 1U);
    BOOST_TEST(nearest({}, q, s).empty());
    for (const psi_kind psi : {psi_kind::none, psi_kind::dijkstra})
        BOOST_TEST(nearest({}, {SIZE_MAX, INT_MAX, path_direction::outgoing, psi}, s).empty());
    q.limit = -1;
    BOOST_CHECK_EXCEPTION(nearest(heavy, q, s), std::invalid_argument, says("distance_limit"));
    std::vector<list> few(2);
    BOOST_CHECK_EXCEPTION(boost_ext::sorted_all_pairs_shortest_paths(to_bgl(heavy), few),
                          std::invalid_argument, says("2 lists for 3"));
}

BOOST_AUTO_TEST_SUITE_END()
