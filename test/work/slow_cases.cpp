// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// Everyday inputs that can mislead a plan, with tighter bounds than small_changes.cpp has.

#include "counted_calls.hpp"

#include <support/shapes.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>

BOOST_AUTO_TEST_SUITE(slow_cases, *boost::unit_test::label("long"))

using namespace support;
using namespace work;

namespace {

/// This many random vertices from `first` up to `last`.
indices some_of(std::size_t count, std::size_t first, std::size_t last, std::uint32_t seed = 1)
{
    families pick(seed);
    indices chosen(count);
    std::generate(chosen.begin(), chosen.end(), [&] { return first + pick.below(last - first); });
    return chosen;
}

constexpr std::size_t oracle_bytes = 16 << 20;

/// The steps of BGL's Dijkstra are longer than ours, so this many of ours take about as long.
constexpr double like_bgl = 1.5;

/// The steps for the pairs of some vertices from `first` on.
double steps_for_pairs(const int_graph& g, std::size_t first = 0)
{
    const table_shape pairs{some_of(16, first, g.size, 1), some_of(16, first, g.size, 2)};
    return ask_oracle(g, oracle_bytes, {pairs}).front().loop;
}

double steps_of_a_search(const int_graph& g, std::size_t source)
{
    return searches({g, {source}}).steps;
}

/// What doc/distance_oracle.md allows for `double` weights.
double documented_bytes(const problem& p)
{
    return static_cast<double>(500 * p.graph.edges.size() + 800 * p.graph.size + p.core_bytes);
}

} // namespace

BOOST_AUTO_TEST_CASE(hops_on_a_near_tree_cost_no_more_than_random_weights)
{
    for (const std::uint32_t seed : {1U, 2U, 3U})
        BOOST_TEST(plain_matrix({families(seed, 1).near_tree(3000), {}}).steps <=
                   1.05 * plain_matrix({families(seed).near_tree(3000), {}}).steps);
}

BOOST_AUTO_TEST_CASE(a_sparse_demand_costs_by_its_trips)
{
    const int_graph g = families(1).road_like(20000);
    const problem p{g, some_of(40, 0, g.size)};
    BOOST_TEST(sparse_loads(p).steps <= 2 * like_bgl * searches(p).steps);
}

BOOST_AUTO_TEST_CASE(loads_to_few_targets_cost_about_as_much_as_from_them)
{
    const int_graph g = families(1).road_like(10000);
    indices all(g.size);
    std::iota(all.begin(), all.end(), 0);
    const indices few = some_of(5, 0, g.size);
    BOOST_TEST(loads_between({g, {}}, all, few).steps <=
               2 * loads_between({g, {}}, few, all).steps);
}

BOOST_AUTO_TEST_CASE(loads_from_few_sources_cost_two_searches_each_and_little_memory)
{
    const int_graph g = families(1).road_like(40000);
    const indices targets = some_of(100, 0, g.size, 2);
    const effort reading = loads_between({g, {}}, {}, targets);
    for (const std::size_t count : {1, 4, 16}) {
        const indices sources = some_of(count, 0, g.size);
        const effort found = loads_between({g, {}}, sources, targets);
        BOOST_TEST(found.steps <= reading.steps + 2 * like_bgl * searches({g, sources}).steps);
        BOOST_TEST(found.bytes <= 4 * reading.bytes);
    }
}

BOOST_AUTO_TEST_CASE(betweenness_costs_by_what_is_reached)
{
    const auto steps_for = [](std::size_t n) {
        families make(1);
        real_graph g{n, {}};
        for (std::size_t i = 10 * (n / 10); i < 10 * n; ++i)
            g.edges.push_back(
                {i / 10, make.below(n / 10), static_cast<double>(10 + make.below(90))});
        return scores_of(g).steps;
    };
    BOOST_TEST(steps_for(20000) <= 12 * steps_for(2000));
}

BOOST_AUTO_TEST_CASE(a_fixed_radius_costs_by_the_size_of_the_graph)
{
    // A source reaches about ten vertices within the first limit, and hundreds within the second.
    // The large graph has 9 times as many vertices, and may get another method than the small one.
    for (const int heaviest : {1, 1000}) {
        const auto small = converted<double>(families(1, heaviest).grid(60));
        const auto large = converted<double>(families(1, heaviest).grid(180));
        for (const double limit : {heaviest == 1 ? 2 : 700, heaviest == 1 ? 10 : 3000}) {
            BOOST_TEST_INFO_SCOPE("the limit " << limit);
            for (const auto& both :
                 {std::make_pair(scores_of(small, {}, limit), scores_of(large, {}, limit)),
                  std::make_pair(summaries_of(small, limit), summaries_of(large, limit))}) {
                BOOST_TEST(both.second.steps <= 2.5 * 9 * both.first.steps);
                BOOST_TEST(both.second.bytes <= 2.5 * 9 * both.first.bytes);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(a_shallow_graph_of_hops_is_searched_by_levels)
{
    const problem p{families(1, 1).scale_free(1500, 8), some_of(100, 0, 1500)};
    const double searching = 15 * searches(p).steps;
    BOOST_TEST(summaries_of(converted<double>(p.graph)).steps <= searching / 20);
    BOOST_TEST(scores_of(converted<double>(p.graph)).steps <= searching / 4);
}

BOOST_AUTO_TEST_CASE(a_cutoff_costs_rows_nothing)
{
    const problem p{families(1).road_like(4000), {}};
    BOOST_TEST(rows_below(p, 800).steps <= 1.1 * rows_below(p, DBL_MAX).steps);
}

BOOST_AUTO_TEST_CASE(trips_that_the_walk_must_leave_are_not_all_held)
{
    // Beyond the far dead end the ties are in doubt, so every source loses its lane.
    auto g = reweighted<double>(families(1).road_like(2000),
                                [](const auto& e) { return e.weight / 7.0; });
    g.edges.push_back({0, g.size, 1e12});
    ++g.size;
    const auto trips = static_cast<double>(g.size * g.size);
    BOOST_TEST(loads_of(g, 0).bytes <= 4 * trips);
}

BOOST_AUTO_TEST_CASE(one_heavy_edge_costs_betweenness_little)
{
    for (const int_graph& whole :
         {families(1).complete_uniform(400), families(2).road_like(2000)}) {
        auto g = reweighted<double>(whole, [](const auto& e) { return std::sqrt(e.weight); });
        const double before = scores_of(g).steps;
        g.edges.push_back({g.edges[0].from, g.edges[0].to, 1e30});
        BOOST_TEST(scores_of(g).steps <= 1.2 * before);
    }
}

BOOST_AUTO_TEST_CASE(sums_to_few_targets_cost_the_same_with_any_weights)
{
    real_graph g = converted<double>(families(1).road_like(10000));
    const indices targets = some_of(5, 0, g.size);
    const double whole = sums_to(g, targets).steps;
    g.edges.front().weight = 1e30;
    BOOST_TEST(sums_to(g, targets).steps <= 3 * whole);
    for (auto& e : g.edges)
        e.weight = std::sqrt(e.weight);
    BOOST_TEST(sums_to(g, targets).steps <= 3 * whole);
}

BOOST_AUTO_TEST_CASE(the_three_nearest_targets_cost_nine_searches_however_many_there_are)
{
    // A hub that a long chain gives ever shorter paths would be scanned in each of many rounds.
    int_graph fan{20001, {}};
    for (std::size_t v = 1; v < 10000; ++v) {
        fan.edges.push_back({v, v - 1, 1});
        fan.edges.push_back({v - 1, v, 1});
        fan.edges.push_back({20000, v, static_cast<int>(30000 - 2 * v)});
        fan.edges.push_back({10000 + v, 20000, 1});
        fan.edges.push_back({v, 10000 + v, 100000});
    }
    for (const int_graph& g : {families(1).grid(150), families(2).random(20000, 6), fan}) {
        const double search = like_bgl * steps_of_a_search(g, 1);
        for (const indices& targets :
             {indices{0, 1, 2, 3}, some_of(300, 0, g.size), some_of(10000, 0, g.size)})
            BOOST_TEST(nearest_targets({g, targets}).steps <= 9 * search);
    }
}

BOOST_AUTO_TEST_CASE(long_lists_cost_little_more_than_sorting_a_table)
{
    for (const int_graph& g : {families(1).road_like(40000), families(2).scale_free(15000, 2),
                               families(3).random(8000, 5)}) {
        for (const std::size_t count : {20, 100, 400}) {
            BOOST_TEST_INFO_SCOPE(g.size << " vertices and lists of " << count);
            const auto both = lists_and_sorted_table({g, some_of(500, 0, g.size, 1)},
                                                     some_of(1500, 0, g.size, 2), count);
            BOOST_TEST(both.first.steps <= 1.5 * both.second.steps);
            BOOST_TEST(both.first.bytes <= 1.5 * both.second.bytes);
        }
    }
}

BOOST_AUTO_TEST_CASE(small_components_cost_a_matrix_no_more_than_if_they_were_attached)
{
    const int_graph giant = families(1).scale_free(2400, 2);
    int_graph crumbs = side_by_side({giant, {600, {}}});
    int_graph attached = crumbs;
    for (std::size_t v = giant.size; v < crumbs.size; v += 2) {
        crumbs.edges.insert(crumbs.edges.end(), {{v, v + 1, 5}, {v + 1, v, 5}});
        attached.edges.insert(
            attached.edges.end(),
            {{v, v + 1, 5}, {v + 1, v, 5}, {v, v - giant.size, 5}, {v - giant.size, v, 5}});
    }
    BOOST_TEST(plain_matrix({families(4).shuffled(crumbs), {}}).steps <=
               1.1 * plain_matrix({families(4).shuffled(attached), {}}).steps);
}

BOOST_AUTO_TEST_CASE(targets_within_a_limit_do_not_pay_for_a_hub_or_for_unwanted_lists)
{
    const auto every = [](std::size_t step, std::size_t last) {
        indices chosen;
        for (std::size_t v = 0; v < last; v += step)
            chosen.push_back(v);
        return chosen;
    };
    const auto star = [&](std::size_t n) {
        int_graph g{n, {}};
        for (std::size_t v = 1; v < n; ++v)
            g.edges.insert(g.edges.end(), {{0, v, 10}, {v, 0, 10}});
        return targets_within({g, every(2, n)}, every(1, n), 15);
    };
    // The sources lie along a country road. In the city beyond it, all targets are near.
    const auto road_and_city = [&](std::size_t n) {
        int_graph g{n, {}};
        for (std::size_t v = 1; v < n; ++v) {
            const std::size_t u = v <= n / 2 ? v - 1 : n / 2 + (v - n / 2) / 2;
            g.edges.insert(g.edges.end(),
                           {{u, v, v <= n / 2 ? 20 : 1}, {v, u, v <= n / 2 ? 20 : 1}});
        }
        return targets_within({g, every(50, n)}, every(1, n / 5), 1000);
    };
    for (const auto& efforts : {std::make_pair(star(4000), star(16000)),
                                std::make_pair(road_and_city(4000), road_and_city(16000))}) {
        BOOST_TEST(efforts.second.steps <= 6 * efforts.first.steps);
        BOOST_TEST(efforts.second.bytes <= 6 * efforts.first.bytes);
    }
}

BOOST_AUTO_TEST_CASE(an_oracle_for_two_parts_costs_little_more_than_one_for_each)
{
    const int_graph grid = families(1).grid(150);
    const int_graph random = families(2).random(5000, 6);
    const effort parts = preparing_an_oracle({grid, {}}) + preparing_an_oracle({random, {}});
    for (const int_graph& g : {side_by_side({grid, random}), side_by_side({random, grid})}) {
        const effort both = preparing_an_oracle({g, {}});
        BOOST_TEST(both.steps <= 2 * parts.steps);
        BOOST_TEST(both.bytes <= documented_bytes({g, {}}));
    }
}

BOOST_AUTO_TEST_CASE(shortcuts_stay_within_the_documented_memory)
{
    // Joined by one edge, the parts must share a plan that suits only one of them.
    int_graph joined = side_by_side({families(1).grid(150), families(2).random(5000, 6)});
    joined.edges.insert(joined.edges.end(), {{0, joined.size - 1, 1}, {joined.size - 1, 0, 1}});
    const int_graph mesh = both_ways(reweighted<int>(
        families(3).triangle_mesh(150), [](const auto& e) { return 1 + 1000 * e.weight; }));
    for (const int_graph& g : {joined, backwards(joined), mesh}) {
        const problem without_a_matrix{g, {}, 0};
        BOOST_TEST(preparing_an_oracle(without_a_matrix).bytes <=
                   documented_bytes(without_a_matrix));
    }
}

BOOST_AUTO_TEST_CASE(a_table_on_two_parts_costs_the_same_in_any_order)
{
    const int_graph g = side_by_side({families(1).grid(150), families(2).random(5000, 6)});
    problem p{g, some_of(60, 0, g.size)};
    const double mixed = table(p).steps;
    std::sort(p.chosen.begin(), p.chosen.end());
    BOOST_TEST(table(p).steps == mixed, boost::test_tools::tolerance(0.2));
    std::reverse(p.chosen.begin(), p.chosen.end());
    BOOST_TEST(table(p).steps == mixed, boost::test_tools::tolerance(0.2));
}

BOOST_AUTO_TEST_CASE(queries_stay_quick_on_variants_of_a_grid)
{
    const int_graph grid = families(1).grid(150);
    const double allowed = 3 * steps_for_pairs(grid);
    BOOST_TEST(steps_for_pairs(side_by_side({{1000000, {}}, grid}), 1000000) <= allowed);
    BOOST_TEST(steps_for_pairs(with_hub(grid, 10, true, false)) <= allowed);
    BOOST_TEST(steps_for_pairs(families(1).one_way_grid(150)) <= allowed);
}

BOOST_AUTO_TEST_CASE(a_hub_or_a_long_tail_does_not_stop_contraction)
{
    const int_graph grid = families(1).grid(150);
    const indices chosen = some_of(200, 1, grid.size);
    int_graph with_tail = side_by_side({grid, chain(10000, 3, 3)});
    with_tail.edges.insert(with_tail.edges.end(), {{0, grid.size, 1}, {grid.size, 0, 1}});
    const double allowed = 2.5 * table({grid, chosen}).steps;
    for (const int_graph& g :
         {with_hub(grid, 1, true, false), with_hub(grid, 2, true, true), with_tail})
        BOOST_TEST(table({g, chosen}).steps <= allowed);
}

BOOST_AUTO_TEST_CASE(a_part_that_needs_core_memory_gets_it)
{
    // The matrix of this graph's core takes nearly half of the memory.
    const int_graph random = families(1).random(1000, 8);
    const int_graph line = chain(10000, 3, 3);
    BOOST_TEST(steps_for_pairs(side_by_side({line, random}), line.size) <=
               3 * steps_for_pairs(random));
}

BOOST_AUTO_TEST_CASE(an_oracle_leaves_a_shallow_dag_as_it_is)
{
    const problem dag{families(1).citations(20000, 10), {}, 0};
    BOOST_TEST(preparing_an_oracle(dag).bytes <= documented_bytes(dag) / 5);
}

BOOST_AUTO_TEST_CASE(a_query_to_or_from_a_hub_costs_less_than_a_search)
{
    const int_graph grid = families(1).grid(150);
    const indices others = some_of(8, 1, grid.size);
    for (const std::size_t step : {1, 10, 100}) {
        BOOST_TEST_INFO_SCOPE("the hub is joined to one vertex in " << step);
        for (const bool has_arcs_out : {false, true}) {
            const int_graph g = with_hub(grid, step, has_arcs_out, true);
            for (const auto& asked : ask_oracle(g, oracle_bytes, {{others, {0}}, {{0}, others}}))
                BOOST_TEST(asked.dearest <= steps_of_a_search(g, others.front()));
        }
    }
}

BOOST_AUTO_TEST_CASE(an_oracles_table_costs_at_most_twice_its_pairs)
{
    for (const int_graph& g : {families(1).grid(150), families(2).road_like(30000),
                               families(3).random(10000, 5), families(4).scale_free(10000, 3)}) {
        std::vector<table_shape> shapes;
        for (const std::size_t rows : {1, 3, 10, 60})
            for (const std::size_t columns : {1, 4, 10, 60})
                shapes.push_back({some_of(rows, 0, g.size, 1), some_of(columns, 0, g.size, 2)});
        shapes.push_back({some_of(100, 0, g.size, 1), some_of(400, 0, g.size, 2)});
        const std::vector<oracle_steps> all = ask_oracle(g, oracle_bytes, shapes);
        for (const oracle_steps& asked : all)
            BOOST_TEST(asked.table <= 2 * asked.loop);
        // A large table must still be swept.
        BOOST_TEST(all.back().table <= all.back().loop / 3);
    }
}

BOOST_AUTO_TEST_CASE(one_dear_row_does_not_decide_for_a_table)
{
    const int_graph grid = families(1).grid(150);
    const int_graph g = side_by_side({grid, families(2).random(5000, 6)});
    table_shape shape{some_of(10, 0, grid.size), some_of(10, grid.size, g.size)};
    shape.sources.front() = g.size - 1;
    const oracle_steps asked = ask_oracle(g, oracle_bytes, {shape}).front();
    BOOST_TEST(asked.table <= 2 * asked.loop);
}

BOOST_AUTO_TEST_CASE(sums_on_trees_take_at_most_two_bytes_a_pair)
{
    constexpr std::size_t n = 2500;
    const int_graph line = chain(n, 3, 3);
    const int_graph tree = families(1).scale_free(n, 1);
    for (const int_graph& g : {line, one_way(line), backwards(one_way(line)), tree, one_way(tree),
                               star(n, [](int v) { return v; })})
        BOOST_TEST(matrix_with_sums({g, {}}).bytes <= 2.0 * n * n);
}

BOOST_AUTO_TEST_CASE(sums_on_cliques_cost_a_few_matrices)
{
    for (const problem& p : {problem{families(1).tree_of_cliques(2000, 40), {}},
                             problem{families(1).chain_of_cliques(50, 40), {}}})
        BOOST_TEST(matrix_with_sums(p).steps <= 10 * plain_matrix(p).steps);
}

BOOST_AUTO_TEST_CASE(paths_cost_no_more_than_a_search_per_source)
{
    const real_graph over_40_decades = reweighted<double>(
        families(1).grid(40), [](const auto& e) { return std::pow(10.0, e.weight / 25.0 - 20); });
    for (const real_graph& g :
         {over_40_decades, converted<double>(families(2).random_dag(1500, 3))}) {
        const auto both = paths_and_searches(g);
        BOOST_TEST(both.first.steps <= like_bgl * both.second.steps);
    }
}

BOOST_AUTO_TEST_CASE(small_tables_cost_little_more_than_a_search_per_source)
{
    const int_graph town = families(1).road_like(17000);
    for (const std::size_t count : {2, 4, 6, 8, 12, 16, 32}) {
        const problem p{town, some_of(count, 0, town.size)};
        BOOST_TEST(table(p).steps <= like_bgl * searches(p).steps);
    }
}

BOOST_AUTO_TEST_SUITE_END()
