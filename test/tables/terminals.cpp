// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "table.hpp"

#include <boost_ext/graph/distance_oracle.hpp>
#include <boost_ext/graph/shortest_path.hpp>
#include <boost_ext/graph/sorted_all_pairs_shortest.hpp>

#include <climits>
#include <map>

BOOST_AUTO_TEST_SUITE(terminals)

using namespace support;
using boost_ext::terminal_vertices;

struct zoned_graph {
    int_graph list;
    indices zones;
    plain_reference<int> reference;
    matrix<int> expected;

    zoned_graph(int_graph edges, indices chosen)
        : list(std::move(edges)), zones(std::move(chosen)), reference(list, zones),
          expected(reference.as_matrix())
    {
    }

    /// Checks that the stops are those of a shortest path, with no zone between its ends.
    void check_path(const indices& stops, std::size_t u, std::size_t v,
                    const matrix<int>& weights) const
    {
        BOOST_REQUIRE(stops.empty() == (expected[u][v] == INT_MAX));
        if (stops.empty())
            return;
        long long length = 0;
        for (std::size_t i = 1; i < stops.size(); ++i)
            length += weights[stops[i - 1]][stops[i]];
        BOOST_REQUIRE(stops.front() == u && stops.back() == v && length == expected[u][v]);
        BOOST_REQUIRE(u != v || stops.size() == 1);
        for (std::size_t i = 1; i + 1 < stops.size(); ++i)
            BOOST_REQUIRE(std::count(zones.begin(), zones.end(), stops[i]) == 0);
    }
};

zoned_graph varied_zones(families& make, std::size_t kind)
{
    const int_graph g = varied_graph(make, kind);
    return {g, pick(make, kind % 5 == 0 ? 3 * g.size : 1 + g.size / 4, g.size)};
}

BOOST_AUTO_TEST_CASE(the_matrix_and_all_outputs_avoid_them)
{
    families make(1, 20);
    for (std::size_t kind = 0; kind < 8; ++kind) {
        const zoned_graph z = varied_zones(make, kind);
        const std::size_t n = z.list.size;
        const auto weights = weight_matrix(z.list);
        on_each_route([&](const route& way) {
            std::vector<int> by_edge;
            const indexed_graph g = index_edges(z.list, by_edge);
            const auto index = get(boost::edge_index, g);
            const auto weight = boost::make_iterator_property_map(by_edge.data(), index);
            auto D = square<int>(n);
            auto P = square<std::size_t>(n);
            auto S = square<int>(n);
            std::vector<char> essential(by_edge.size());
            const auto plain = way.parameters().terminal_vertices(z.zones);
            BOOST_REQUIRE(hidden_edge_all_pairs_shortest_paths(g, D, plain.weight_map(weight)));
            BOOST_REQUIRE(D == z.expected);

            D = square<int>(n);
            const auto all = plain.predecessor_matrix(P).path_sums(weight, S).essential_edge_map(
                boost::make_iterator_property_map(essential.data(), index));
            if (way.psi == psi_kind::none)
                hidden_edge_all_pairs_shortest_paths(g, D, all.weight_map(weight));
            else
                hidden_edge_all_pairs_shortest_paths(
                    g, D, all.sssp_algorithm(any_psi{way.psi}).weight_map(weight));
            BOOST_REQUIRE(D == z.expected && S == z.expected);
            for (std::size_t u = 0; u < n; ++u)
                for (std::size_t v = 0; v < n; ++v)
                    z.check_path(boost_ext::shortest_path_vertices(g, P, u, v), u, v, weights);
            for (std::size_t i = 0; i < essential.size(); ++i) {
                const auto& e = z.list.edges[i];
                BOOST_REQUIRE((essential[i] != 0) ==
                              (e.from != e.to && e.weight == D[e.from][e.to]));
            }
        });
    }
}

BOOST_AUTO_TEST_CASE(so_do_tables_sums_and_rows)
{
    families make(2, 20);
    for (std::size_t kind = 0; kind < 32; ++kind) {
        const zoned_graph z = varied_zones(make, kind);
        const auto g = to_bgl(z.list);
        const indices rows = kind % 3 == 0 ? z.zones : pick(make, 2 + make.below(40), z.list.size);
        const indices columns =
            kind % 2 == 0 ? z.zones : pick(make, 1 + make.below(40), z.list.size);
        const matrix<int> expected = cells_of(z.expected, rows, columns);
        matrix<int> D(rows.size(), std::vector<int>(columns.size()));
        auto S = D;
        const auto table =
            terminal_vertices(z.zones).source_vertices(rows).target_vertices(columns);
        hidden_edge_all_pairs_shortest_paths(g, D, table.path_sums(get(boost::edge_weight, g), S));
        BOOST_CHECK(D == expected && S == expected);

        std::size_t next = 1;
        boost_ext::hidden_edge_shortest_path_rows(
            g,
            [&](std::size_t u, const auto& row) {
                BOOST_TEST(u == next++);
                BOOST_CHECK(
                    std::equal(row.begin(), row.end(), z.expected[u].begin(), z.expected[u].end()));
            },
            terminal_vertices(z.zones).source_range(1, z.list.size).thread_count(2));
        BOOST_TEST(next == z.list.size);
    }
}

BOOST_AUTO_TEST_CASE(so_does_the_oracle)
{
    families make(3, 20);
    for (std::size_t kind = 0; kind < 16; ++kind) {
        const zoned_graph z = varied_zones(make, kind);
        const auto weights = weight_matrix(z.list);
        const boost_ext::distance_oracle<int> oracle(to_bgl(z.list), terminal_vertices(z.zones));
        BOOST_TEST(oracle.size() == z.list.size);
        const indices some = pick(make, 30, z.list.size);
        for (const std::size_t u : some) {
            for (const std::size_t v : some) {
                BOOST_REQUIRE(oracle[u][v] == z.expected[u][v]);
                z.check_path(oracle.path(u, v), u, v, weights);
            }
        }
        auto D = square<int>(some.size());
        oracle.table(some, some, D);
        BOOST_CHECK(D == cells_of(z.expected, some, some));
    }
}

using lists = matrix<std::pair<std::size_t, int>>;

void check_lists(const lists& found, const zoned_graph& z, std::size_t count, bool incoming)
{
    for (std::size_t u = 0; u < z.list.size; ++u) {
        const auto distance = [&](std::size_t v) {
            return incoming ? z.expected[v][u] : z.expected[u][v];
        };
        std::vector<int> nearest;
        for (std::size_t v = 0; v < z.list.size; ++v)
            if (v != u && distance(v) != INT_MAX)
                nearest.push_back(distance(v));
        std::sort(nearest.begin(), nearest.end());
        BOOST_REQUIRE(found[u].size() == std::min(nearest.size(), count));
        for (std::size_t i = 0; i < found[u].size(); ++i)
            BOOST_REQUIRE(found[u][i].first != u && found[u][i].second == nearest[i] &&
                          distance(found[u][i].first) == nearest[i]);
    }
}

BOOST_AUTO_TEST_CASE(so_do_sorted_lists)
{
    using boost_ext::path_direction;
    families make(4, 5);
    for (std::size_t kind = 0; kind < 4; ++kind) {
        const int_graph list = one_way(varied_graph(make, 8 + kind));
        const zoned_graph directed = varied_zones(make, 8 + kind);
        const zoned_graph undirected(both_ways(list), pick(make, 1 + list.size / 4, list.size));
        for (const std::size_t count : {0U, 1U, 3U, 1000U}) {
            for (const path_direction way : {path_direction::outgoing, path_direction::incoming}) {
                const auto limits = boost_ext::nearest_count(count).list_direction(way);
                const bool incoming = way == path_direction::incoming;
                lists found(directed.list.size);
                const auto zoned = limits.terminal_vertices(directed.zones);
                boost_ext::sorted_all_pairs_shortest_paths(to_bgl(directed.list), found, zoned);
                check_lists(found, directed, count, incoming);
                boost_ext::sorted_all_pairs_shortest_paths(
                    to_bgl(directed.list), found,
                    zoned.sssp_algorithm(any_psi{psi_kind::dijkstra}));
                check_lists(found, directed, count, incoming);
                found.resize(list.size);
                boost_ext::sorted_all_pairs_shortest_paths(
                    build<bgl_graph<int, boost::undirectedS>>(list), found,
                    limits.terminal_vertices(undirected.zones));
                check_lists(found, undirected, count, incoming);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(no_negative_cycle_passes_through_one)
{
    const auto g = build<bgl_graph<double, boost::undirectedS>>(
        real_graph{4, {{0, 1, -2}, {0, 0, -1}, {1, 2, 0.5}, {0, 3, 1}}});
    const double inf = std::numeric_limits<double>::max();
    auto D = square<double>(4);
    BOOST_TEST(!hidden_edge_all_pairs_shortest_paths(g, D, terminal_vertices(indices{2})));
    BOOST_TEST(hidden_edge_all_pairs_shortest_paths(g, D, terminal_vertices(indices{0})));
    BOOST_CHECK(
        (D == matrix<double>{
                  {0, -2, -1.5, 1}, {-2, 0, 0.5, inf}, {-1.5, 0.5, 0, inf}, {1, inf, inf, 0}}));
}

BOOST_AUTO_TEST_CASE(a_round_trip_does_not_overflow)
{
    const int far = INT_MAX - 1;
    const auto zone = terminal_vertices(indices{0});
    const auto g = to_bgl(int_graph{2, {{0, 1, far}, {1, 0, far}}});
    const matrix<int> expected{{0, far}, {far, 0}};
    auto D = square<int>(2);
    hidden_edge_all_pairs_shortest_paths(g, D, zone);
    BOOST_CHECK(D == expected);
    D = square<int>(2);
    boost_ext::distance_oracle<int>(g, zone).table(indices{0, 1}, indices{0, 1}, D);
    BOOST_CHECK(D == expected);
    lists found(2);
    boost_ext::sorted_all_pairs_shortest_paths(g, found, zone);
    BOOST_CHECK((found == lists{{{1, far}}, {{0, far}}}));

    D = square<int>(3);
    BOOST_CHECK_EXCEPTION(hidden_edge_all_pairs_shortest_paths(
                              to_bgl(int_graph{3, {{0, 1, far}, {1, 2, far}}}), D, zone),
                          std::overflow_error, says("from vertex 0 to vertex 2"));
}

BOOST_AUTO_TEST_CASE(they_are_descriptors_of_the_graph)
{
    using graph =
        boost::adjacency_list<boost::listS, boost::listS, boost::directedS, boost::no_property,
                              boost::property<boost::edge_weight_t, int>>;
    const auto g = build<graph>(int_graph{3, {{0, 1, 1}, {1, 2, 1}, {0, 2, 5}}});
    std::map<graph::vertex_descriptor, std::map<graph::vertex_descriptor, int>> D;
    const std::vector<graph::vertex_descriptor> middle{vertex(1, g)};
    hidden_edge_all_pairs_shortest_paths(g, D, terminal_vertices(middle));
    BOOST_TEST(D.size() == 3U);
    BOOST_TEST(D[vertex(0, g)][vertex(2, g)] == 5);

    auto cells = square<int>(2, 7);
    const auto pair = to_bgl(int_graph{2, {{0, 1, 1}}});
    BOOST_CHECK_EXCEPTION(
        hidden_edge_all_pairs_shortest_paths(pair, cells, terminal_vertices(indices{0, 2})),
        std::out_of_range, says("element 1 of terminal_vertices"));
    BOOST_CHECK(cells == square<int>(2, 7));
    hidden_edge_all_pairs_shortest_paths(pair, cells, terminal_vertices(indices()));
    BOOST_CHECK((cells == matrix<int>{{0, 1}, {INT_MAX, 0}}));
}

BOOST_AUTO_TEST_SUITE_END()
