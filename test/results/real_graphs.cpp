// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <support/bgl_graph.hpp>
#include <support/checks.hpp>
#include <support/families.hpp>
#include <support/solve.hpp>

#include <array>
#include <cfloat>
#include <climits>
#include <cstdint>
#include <cstdlib>
#include <fstream>
#include <iostream>

BOOST_AUTO_TEST_SUITE(real_graphs)

using namespace support;

/// Vertices, arcs, reachable pairs, sum, row-weighted sum, minimum and maximum.
using summary = std::array<std::int64_t, 7>;

summary summarise(const int_graph& g, const matrix<int>& D)
{
    summary s{static_cast<std::int64_t>(g.size), static_cast<std::int64_t>(g.edges.size())};
    for (std::size_t u = 0; u < g.size; ++u) {
        for (std::size_t v = 0; v < g.size; ++v) {
            const std::int64_t d = D[u][v];
            if (u != v && d != INT_MAX)
                s = {s[0],
                     s[1],
                     s[2] + 1,
                     s[3] + d,
                     s[4] + static_cast<std::int64_t>(u + 1) * d,
                     std::min(s[5], d),
                     std::max(s[6], d)};
        }
    }
    return s;
}

/// The folder that an environment variable names.
struct data_in {
    const char* variable;

    std::string folder() const
    {
        const char* path = std::getenv(variable);
        return path ? std::string(path) + "/" : "";
    }

    bool operator()(boost::unit_test::test_unit_id /*id*/) const
    {
        const bool found = std::ifstream(folder() + "expected.tsv").good();
        if (!found)
            std::cout << "skipped real_graphs: " << variable
                      << " names no folder with expected.tsv\n";
        return found;
    }
};

constexpr data_in dimacs{"BOOST_EXT_GRAPH_DATA"};
constexpr data_in field{"BOOST_EXT_GRAPH_FIELD"};

template <class Direction>
std::array<double, 3> field_summary(const real_graph& list)
{
    auto D = square<double>(list.size);
    BOOST_REQUIRE(
        hidden_edge_all_pairs_shortest_paths(build<bgl_graph<double, Direction>>(list), D));
    std::array<double, 3> s{};
    for (std::size_t u = 0; u < list.size; ++u) {
        double sum = 0;
        for (std::size_t v = 0; v < list.size; ++v) {
            if (u != v && D[u][v] != DBL_MAX) {
                s[0] += 1;
                sum += D[u][v];
                s[2] = std::max(s[2], D[u][v]);
            }
        }
        s[1] += static_cast<double>(u + 1) * sum;
    }
    return s;
}

BOOST_AUTO_TEST_CASE(match_in_their_own_types, *boost::unit_test::precondition(field))
{
    std::ifstream table(field.folder() + "expected.tsv");
    std::string name;
    std::getline(table, name);
    int count = 0;
    for (std::size_t size = 0, edges = 0; table >> name >> size >> edges; ++count) {
        BOOST_TEST_INFO_SCOPE(name);
        const stored_graph g = read_stored_graph(field.folder() + name + ".mtx.gz");
        BOOST_TEST(g.list.size == size);
        BOOST_TEST(g.list.edges.size() == edges);
        for (const double found : g.undirected ? field_summary<boost::undirectedS>(g.list)
                                               : field_summary<boost::directedS>(g.list)) {
            double expected = 0;
            table >> expected;
            BOOST_TEST(found == expected, boost::test_tools::tolerance(1e-9));
        }
    }
    BOOST_TEST(count > 0);
}

BOOST_AUTO_TEST_CASE(match_the_expected_summaries, *boost::unit_test::precondition(dimacs))
{
    std::ifstream table(dimacs.folder() + "expected.tsv");
    std::string name;
    std::getline(table, name);
    int count = 0;
    for (; table >> name; ++count) {
        BOOST_TEST_INFO_SCOPE(name);
        summary expected{};
        for (std::int64_t& figure : expected)
            table >> figure;
        const int_graph g = read_int_graph(dimacs.folder() + name + ".gr.gz");
        BOOST_TEST(summarise(g, solve(g).D) == expected, boost::test_tools::per_element());
        BOOST_TEST(summarise(g, solve_distances(g).D) == expected,
                   boost::test_tools::per_element());
        if (g.size <= 1100)
            BOOST_TEST(summarise(g, solve(g, {{}, psi_kind::automatic}).D) == expected,
                       boost::test_tools::per_element());
    }
    BOOST_TEST(count > 0);
}

BOOST_AUTO_TEST_SUITE_END()
