// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "table.hpp"

#include <boost_ext/graph/shortest_path.hpp>

#include <cfloat>
#include <climits>
#include <cmath>

BOOST_AUTO_TEST_SUITE(several_costs)

using namespace support;

struct road {
    int minutes;
    double kilometres;
    int toll;
    std::int64_t climb;
};

using network =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property, road>;

/// Each cost has so few values that it often ties. Halves add up exactly.
network with_costs(const int_graph& list, families& make, double unit)
{
    network g(list.size);
    const auto few = [&] { return static_cast<int>(make.below(3)); };
    for (const auto& e : list.edges)
        add_edge(e.from, e.to, road{e.weight, unit * few(), few(), few()}, g);
    return g;
}

struct totals {
    matrix<int> minutes;
    matrix<double> kilometres;
    matrix<int> toll;
    matrix<std::int64_t> climb;

    totals(std::size_t rows, std::size_t columns)
        : minutes(rows, std::vector<int>(columns, INT_MAX)),
          kilometres(rows, std::vector<double>(columns, DBL_MAX)), toll(minutes),
          climb(rows, std::vector<std::int64_t>(columns, INT64_MAX))
    {
    }

    template <class Params>
    auto first_two(const network& g, const Params& params)
    {
        return params.path_sums(get(&road::kilometres, g), kilometres)
            .path_sums(get(&road::toll, g), toll);
    }

    bool agree_in_first_two(const totals& other) const
    {
        return minutes == other.minutes && kilometres == other.kilometres && toll == other.toll;
    }
};

/// By Floyd-Warshall on numbers that have twelve binary digits for each cost.
totals least_totals(const network& g, double unit, const indices& sources, const indices& targets,
                    const indices& terminals = {})
{
    edge_list<std::int64_t> all{num_vertices(g), {}};
    for (const auto& e : boost::make_iterator_range(edges(g))) {
        const std::int64_t units = std::llround(g[e].kilometres / unit);
        all.edges.push_back(
            {source(e, g), target(e, g),
             ((std::int64_t{g[e].minutes} * 4096 + units) * 4096 + g[e].toll) * 4096 + g[e].climb});
    }
    const auto cells =
        cells_of(plain_reference<std::int64_t>(all, terminals).as_matrix(), sources, targets);
    totals least(sources.size(), targets.size());
    for (std::size_t i = 0; i < sources.size(); ++i) {
        for (std::size_t j = 0; j < targets.size(); ++j) {
            if (cells[i][j] == INT64_MAX)
                continue;
            least.minutes[i][j] = static_cast<int>(cells[i][j] >> 36);
            least.kilometres[i][j] = unit * static_cast<double>(cells[i][j] >> 24 & 4095);
            least.toll[i][j] = static_cast<int>(cells[i][j] >> 12 & 4095);
            least.climb[i][j] = cells[i][j] & 4095;
        }
    }
    return least;
}

/// Adds up the costs along the paths that `P` holds.
template <class Params>
totals along_paths(const network& g, const matrix<int>& P, const indices& sources,
                   const indices& targets, const Params& params)
{
    totals walked(sources.size(), targets.size());
    for (std::size_t i = 0; i < sources.size(); ++i) {
        for (std::size_t j = 0; j < targets.size(); ++j) {
            const auto path = boost_ext::shortest_path_edges(g, P, sources[i], targets[j], params);
            if (path.empty() && sources[i] != targets[j])
                continue;
            road sum{};
            for (const auto& e : path)
                sum = {sum.minutes + g[e].minutes, sum.kilometres + g[e].kilometres,
                       sum.toll + g[e].toll, sum.climb + g[e].climb};
            walked.minutes[i][j] = sum.minutes;
            walked.kilometres[i][j] = sum.kilometres;
            walked.toll[i][j] = sum.toll;
            walked.climb[i][j] = sum.climb;
        }
    }
    return walked;
}

BOOST_AUTO_TEST_CASE(each_breaks_the_ties_of_those_before_it_along_one_path)
{
    for (std::uint32_t seed = 0; seed < 24; ++seed) {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        families make(seed, 2);
        const int_graph list = varied_graph(make, seed < 4 ? 8 + seed : seed % 8);
        const double unit = seed % 3 == 0 ? 0.5 : 1;
        const network g = with_costs(list, make, unit);
        const indices sources = pick(make, 1 + make.below(30), list.size);
        const indices targets = pick(make, 1 + make.below(30), list.size);
        const indices terminals = pick(make, seed % 5 == 0 ? 2 : 0, list.size);
        const totals least = least_totals(g, unit, sources, targets, terminals);
        const auto minutes = get(&road::minutes, g);
        on_each_route([&](const route& way) {
            if (way.psi != psi_kind::none)
                return;
            const auto table = way.parameters()
                                   .source_vertices(sources)
                                   .target_vertices(targets)
                                   .terminal_vertices(terminals);
            totals two(sources.size(), targets.size());
            hidden_edge_all_pairs_shortest_paths(g, two.minutes,
                                                 two.first_two(g, table).weight_map(minutes));
            BOOST_CHECK(two.agree_in_first_two(least));

            totals three(sources.size(), targets.size());
            matrix<int> P(sources.size(), std::vector<int>(list.size));
            const auto all = three.first_two(g, table)
                                 .predecessor_matrix(P)
                                 .path_sums(get(&road::climb, g), three.climb)
                                 .weight_map(minutes);
            hidden_edge_all_pairs_shortest_paths(g, three.minutes, all);
            for (const totals& found : {three, along_paths(g, P, sources, targets, all)})
                BOOST_CHECK(found.agree_in_first_two(least) && found.climb == least.climb);
        });
    }
}

BOOST_AUTO_TEST_CASE(rounding_adds_no_cycle_to_a_later_cost)
{
    // Only the cycles without length have a toll, so a path's toll tells how many of their arcs it
    // takes. Those cycles lead nowhere.
    families make(1, 2);
    const int_graph grid = make.grid(8);
    network g(2 * grid.size);
    for (const auto& e : grid.edges)
        add_edge(e.from, e.to, road{e.weight, 0.1 * static_cast<double>(1 + make.below(9)), 0, 0},
                 g);
    for (std::size_t v = 0; v < grid.size; ++v) {
        add_edge(v, grid.size + v, road{0, 0, 1, 0}, g);
        add_edge(grid.size + v, v, road{0, 0, 1, 0}, g);
    }
    const indices junctions = pick(make, 40, grid.size);
    on_each_route([&](const route& way) {
        totals found(junctions.size(), junctions.size());
        const auto table = way.parameters()
                               .source_vertices(junctions)
                               .target_vertices(junctions)
                               .terminal_vertices(indices());
        hidden_edge_all_pairs_shortest_paths(
            g, found.minutes, found.first_two(g, table).weight_map(get(&road::minutes, g)));
        BOOST_CHECK(found.toll == square<int>(junctions.size(), 0));
    });
}

BOOST_AUTO_TEST_CASE(an_error_names_the_cost)
{
    network g(3);
    const auto first = add_edge(0, 1, road{1, 1, INT_MAX - 1, 0}, g).first;
    add_edge(1, 2, road{1, 1, 5, 0}, g);
    totals found(3, 3);
    const auto solve = [&] {
        hidden_edge_all_pairs_shortest_paths(
            g, found.minutes,
            found.first_two(g, route().parameters()).weight_map(get(&road::minutes, g)));
    };
    BOOST_CHECK_EXCEPTION(solve(), std::overflow_error, says("cost number 2"));
    g[first].kilometres = NAN;
    BOOST_CHECK_EXCEPTION(solve(), std::invalid_argument, says("NaN, in cost number 1"));
    found.kilometres.pop_back();
    BOOST_CHECK_EXCEPTION(solve(), std::invalid_argument, says("too small"));
}

BOOST_AUTO_TEST_SUITE_END()
