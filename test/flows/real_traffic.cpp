// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// Road networks from Transportation Networks for Research. The expected sums are from SciPy 1.10's
// Dijkstra.

#include "flows.hpp"

#include <support/traffic.hpp>

#include <cstdlib>

namespace {

const char* traffic_folder()
{
    return std::getenv("BOOST_EXT_GRAPH_TRAFFIC");
}

boost::test_tools::assertion_result has_traffic(boost::unit_test::test_unit_id /*test*/)
{
    return traffic_folder() != nullptr && *traffic_folder() != '\0';
}

} // namespace

BOOST_AUTO_TEST_SUITE(real_traffic, *boost::unit_test::precondition(has_traffic))

using namespace flows;

traffic network(const std::string& name)
{
    return read_traffic(traffic_folder() + ("/" + name) + "-links.tsv.gz");
}

problem between_zones(const traffic& town, bool are_terminal)
{
    indices zones(town.trips.size());
    std::iota(zones.begin(), zones.end(), 0);
    return {town.links, false, are_terminal ? zones : indices(), zones, zones};
}

void check_minutes(const std::string& name, bool are_terminal, double expected)
{
    const traffic town = network(name);
    const result found = loads(between_zones(town, are_terminal), town.trips);
    BOOST_TEST(found.stranded == 0);
    BOOST_TEST(total_length(town.links, found.by_edge) == expected,
               boost::test_tools::tolerance(1e-8));
}

BOOST_AUTO_TEST_CASE(trips_take_their_known_minutes)
{
    check_minutes("anaheim", true, 1248129.435);
    check_minutes("anaheim", false, 1169256.914);
    check_minutes("barcelona", true, 1228680.076);
    check_minutes("barcelona", false, 1199653.81);
    check_minutes("chicago-sketch", false, 16049642.7);
}

BOOST_AUTO_TEST_CASE(frank_wolfe_reaches_the_published_equilibrium_of_barcelona)
{
    const traffic town = network("barcelona");
    problem p = between_zones(town, true);
    numbers load = loads(p, town.trips).by_edge;
    const auto delay = [&](std::size_t i) {
        const congestion& c = town.congestions[i];
        return c.factor * std::pow(load[i] / c.capacity, c.power);
    };
    for (int k = 2; k < 202; ++k) {
        for (std::size_t i = 0; i < load.size(); ++i)
            p.list.edges[i].weight = town.links.edges[i].weight * (1 + delay(i));
        const numbers best = loads(p, town.trips).by_edge;
        for (std::size_t i = 0; i < load.size(); ++i)
            load[i] += (best[i] - load[i]) * 2 / (k + 1);
    }
    double integrals = 0;
    for (std::size_t i = 0; i < load.size(); ++i)
        integrals +=
            town.links.edges[i].weight * load[i] * (1 + delay(i) / (town.congestions[i].power + 1));
    constexpr double least = 1265654.92;
    BOOST_TEST(integrals >= least);
    BOOST_TEST(integrals <= least * 1.0001);
}

BOOST_AUTO_TEST_SUITE_END()
