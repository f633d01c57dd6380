// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <support/checks.hpp>
#include <support/families.hpp>
#include <support/solve.hpp>

#include <array>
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

std::string folder()
{
    const char* path = std::getenv("BOOST_EXT_GRAPH_DATA");
    return path ? std::string(path) + "/" : "";
}

bool has_data(boost::unit_test::test_unit_id /*id*/)
{
    const bool found = std::ifstream(folder() + "expected.tsv").good();
    if (!found)
        std::cout
            << "skipped real_graphs: BOOST_EXT_GRAPH_DATA names no folder with expected.tsv\n";
    return found;
}

BOOST_AUTO_TEST_CASE(match_the_expected_summaries, *boost::unit_test::precondition(has_data))
{
    std::ifstream table(folder() + "expected.tsv");
    std::string name;
    std::getline(table, name);
    int count = 0;
    for (; table >> name; ++count) {
        BOOST_TEST_INFO_SCOPE(name);
        summary expected{};
        for (std::int64_t& figure : expected)
            table >> figure;
        const int_graph g = read_int_graph(folder() + name + ".gr.gz");
        BOOST_TEST(summarise(g, solve(g).D) == expected, boost::test_tools::per_element());
        if (g.size <= 1100)
            BOOST_TEST(summarise(g, solve(g, {{}, psi_kind::automatic}).D) == expected,
                       boost::test_tools::per_element());
    }
    BOOST_TEST(count > 0);
}

BOOST_AUTO_TEST_SUITE_END()
