// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "counted_calls.hpp"

#include <allocation/counted_heap.hpp>
#include <boost_ext/graph/distance_oracle.hpp>
#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>
#include <boost_ext/graph/hidden_edge_betweenness_centrality.hpp>
#include <boost_ext/graph/hidden_edge_shortest_path_rows.hpp>
#include <boost_ext/graph/shortest_path_loads.hpp>
#include <boost_ext/graph/shortest_path_summaries.hpp>
#include <boost_ext/graph/sorted_all_pairs_shortest.hpp>
#include <support/bgl_graph.hpp>
#include <support/routes.hpp>

#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <algorithm>
#include <map>
#include <numeric>

namespace work {
namespace {

using boost_ext::hidden_edge_all_pairs_shortest_paths;
using graph = support::bgl_graph<double>;
using oracle = boost_ext::distance_oracle<double>;
using support::matrix;
using support::square;

/// The compiler does not know that its own calls change the count, so it is read as volatile.
std::uint64_t steps_so_far()
{
    return *static_cast<volatile std::uint64_t*>(&steps_taken);
}

template <class Run>
effort effort_of(Run run)
{
    const long bytes = counted_heap::peak_bytes = counted_heap::live_bytes.load();
    const std::uint64_t steps = steps_so_far();
    run();
    return {static_cast<double>(steps_so_far() - steps),
            static_cast<double>(counted_heap::peak_bytes - bytes)};
}

graph graph_of(const support::int_graph& list)
{
    return support::to_bgl(support::converted<double>(list));
}

/// The width of the vectors sways the plan, so most machines are given the same.
auto usual_plan()
{
    return support::route{{boost_ext::instruction_set::avx2}}.parameters();
}

/// All edges share one cell.
auto some_loads()
{
    static double total = 0;
    return boost::make_function_property_map<graph::edge_descriptor, double&>(
        [](const auto&) -> double& { return total; });
}

effort searches_from(const graph& g, const indices& sources)
{
    std::vector<double> distances(num_vertices(g));
    indices parents(num_vertices(g));
    return effort_of([&] {
        for (const std::size_t u : sources)
            boost::dijkstra_shortest_paths(
                g, u, boost::distance_map(distances.data()).predecessor_map(parents.data()));
    });
}

effort paths_of(const graph& g)
{
    auto D = square<double>(num_vertices(g));
    auto P = square<std::uint32_t>(num_vertices(g));
    return effort_of(
        [&] { hidden_edge_all_pairs_shortest_paths(g, D, usual_plan().predecessor_matrix(P)); });
}

effort matrix_with_paths(const problem& p)
{
    return paths_of(graph_of(p.graph));
}

effort matrix_in_place(const problem& p)
{
    auto D = support::weight_matrix(support::converted<double>(p.graph));
    return effort_of([&] {
        boost_ext::hidden_edge_initialized_all_pairs_shortest_paths(D.size(), D, usual_plan());
    });
}

effort all_rows(const problem& p)
{
    return rows_below(p, DBL_MAX);
}

effort summaries(const problem& p)
{
    return summaries_of(support::converted<double>(p.graph));
}

effort chosen_rows(const problem& p)
{
    const graph g = graph_of(p.graph);
    return effort_of([&] {
        boost_ext::hidden_edge_shortest_path_rows(
            g, [](std::size_t, const auto&) {},
            usual_plan().source_vertices(p.chosen).core_memory(p.core_bytes));
    });
}

effort nearest(const problem& p)
{
    const graph g = graph_of(p.graph);
    matrix<std::pair<std::size_t, double>> lists(p.graph.size);
    return effort_of([&] {
        boost_ext::sorted_all_pairs_shortest_paths(g, lists, usual_plan().nearest_count(8));
    });
}

effort betweenness(const problem& p)
{
    return scores_of(support::converted<double>(p.graph), {});
}

effort betweenness_with_terminals(const problem& p)
{
    return scores_of(support::converted<double>(p.graph), p.chosen);
}

effort loads_between_zones(const problem& p)
{
    return loads_between(p, p.chosen, p.chosen);
}

effort asking_an_oracle(const problem& p)
{
    const oracle distances(graph_of(p.graph), usual_plan().core_memory(p.core_bytes));
    distances.distance(0, 0);
    // Each pair is as likely, whatever the order of the chosen vertices.
    support::families pick(1);
    return effort_of([&] {
        for (std::size_t i = 0; i < 8 * p.chosen.size(); ++i) {
            const std::size_t u = p.chosen[pick.below(p.chosen.size())];
            distances.distance(u, p.chosen[pick.below(p.chosen.size())]);
        }
    });
}

} // namespace

effort plain_matrix(const problem& p)
{
    const graph g = graph_of(p.graph);
    auto D = square<double>(p.graph.size);
    return effort_of([&] { hidden_edge_all_pairs_shortest_paths(g, D, usual_plan()); });
}

effort matrix_with_sums(const problem& p)
{
    const graph g = graph_of(p.graph);
    auto D = square<double>(p.graph.size);
    auto S = square<int>(p.graph.size);
    return effort_of([&] {
        hidden_edge_all_pairs_shortest_paths(
            g, D, usual_plan().path_sums(boost::static_property_map<int>(1), S));
    });
}

effort sums_to(const support::real_graph& list, const indices& targets)
{
    const graph g = support::to_bgl(list);
    matrix<double> D(list.size, std::vector<double>(targets.size()));
    matrix<int> S(list.size, std::vector<int>(targets.size()));
    return effort_of([&] {
        hidden_edge_all_pairs_shortest_paths(
            g, D,
            usual_plan().target_vertices(targets).path_sums(boost::static_property_map<int>(1), S));
    });
}

effort sparse_loads(const problem& p)
{
    const graph g = graph_of(p.graph);
    std::map<std::size_t, std::map<std::size_t, double>> trips;
    for (std::size_t i = 1; i < p.chosen.size(); ++i)
        trips[p.chosen[i - 1]][p.chosen[i]] = 1;
    return effort_of([&] { boost_ext::shortest_path_loads(g, trips, some_loads(), usual_plan()); });
}

effort loads_between(const problem& p, const indices& sources, const indices& targets)
{
    const graph g = graph_of(p.graph);
    const matrix<double> trips(sources.size(), std::vector<double>(targets.size(), 1));
    return effort_of([&] {
        boost_ext::shortest_path_loads(g, trips, some_loads(),
                                       usual_plan()
                                           .source_vertices(sources)
                                           .target_vertices(targets)
                                           .terminal_vertices(p.chosen)
                                           .core_memory(p.core_bytes));
    });
}

effort loads_of(const support::real_graph& list, std::size_t core_bytes)
{
    const graph g = support::to_bgl(list);
    const auto trips = square<double>(list.size, 1);
    return effort_of([&] {
        boost_ext::shortest_path_loads(g, trips, some_loads(),
                                       usual_plan().core_memory(core_bytes));
    });
}

effort rows_below(const problem& p, double inf)
{
    const graph g = graph_of(p.graph);
    return effort_of([&] {
        boost_ext::hidden_edge_shortest_path_rows(
            g, [](std::size_t, const auto&) {}, usual_plan().distance_inf(inf));
    });
}

effort summaries_of(const support::real_graph& list, double limit)
{
    const graph g = support::to_bgl(list);
    std::vector<boost_ext::distance_summary> found(list.size);
    return effort_of([&] {
        boost_ext::shortest_path_summaries(g, found.data(), usual_plan().distance_limit(limit));
    });
}

effort scores_of(const support::real_graph& list, const indices& terminals, double limit)
{
    const graph g = support::to_bgl(list);
    std::vector<double> scores(list.size);
    return effort_of([&] {
        boost_ext::hidden_edge_betweenness_centrality(g,
                                                      usual_plan()
                                                          .terminal_vertices(terminals)
                                                          .distance_limit(limit)
                                                          .centrality_map(scores.data())
                                                          .weight_map(get(boost::edge_weight, g)));
    });
}

effort table(const problem& p)
{
    const graph g = graph_of(p.graph);
    auto D = square<double>(p.chosen.size());
    return effort_of([&] {
        hidden_edge_all_pairs_shortest_paths(
            g, D,
            usual_plan().source_vertices(p.chosen).target_vertices(p.chosen).core_memory(
                p.core_bytes));
    });
}

effort nearest_targets(const problem& p)
{
    const graph g = graph_of(p.graph);
    matrix<std::pair<std::size_t, double>> lists(p.graph.size);
    return effort_of([&] {
        boost_ext::sorted_all_pairs_shortest_paths(
            g, lists, usual_plan().target_vertices(p.chosen).nearest_count(3));
    });
}

effort targets_within(const problem& p, const indices& sources, double limit)
{
    const graph g = graph_of(p.graph);
    matrix<std::pair<std::size_t, double>> lists(sources.size());
    return effort_of([&] {
        boost_ext::sorted_all_pairs_shortest_paths(
            g, lists,
            usual_plan().source_vertices(sources).target_vertices(p.chosen).distance_limit(limit));
    });
}

std::pair<effort, effort> lists_and_sorted_table(const problem& p, const indices& sources,
                                                 std::size_t count)
{
    const graph g = graph_of(p.graph);
    const auto params = usual_plan().source_vertices(sources).target_vertices(p.chosen);
    const auto by_lists = [&] {
        matrix<std::pair<std::size_t, double>> lists(sources.size());
        boost_ext::sorted_all_pairs_shortest_paths(g, lists, params.nearest_count(count));
    };
    const auto by_table = [&] {
        matrix<double> D(sources.size(), std::vector<double>(p.chosen.size()));
        hidden_edge_all_pairs_shortest_paths(g, D, params.core_memory(p.core_bytes));
        for (auto& row : D)
            std::partial_sort(row.data(), row.data() + count, row.data() + row.size());
    };
    return {effort_of(by_lists), effort_of(by_table)};
}

effort preparing_an_oracle(const problem& p)
{
    const graph g = graph_of(p.graph);
    return effort_of([&] { oracle(g, usual_plan().core_memory(p.core_bytes)).size(); });
}

std::vector<entry_point> calls_for_all_pairs()
{
    return {
        {"the matrix", plain_matrix}, {"paths", matrix_with_paths},
        {"sums", matrix_with_sums},   {"in place", matrix_in_place},
        {"all rows", all_rows},       {"summaries", summaries},
        {"betweenness", betweenness}, {"betweenness with terminals", betweenness_with_terminals}};
}

std::vector<entry_point> calls_for_large_graphs()
{
    return {{"a table", table},
            {"loads", loads_between_zones},
            {"chosen rows", chosen_rows},
            {"nearest", nearest},
            {"nearest targets", nearest_targets},
            {"preparing an oracle", preparing_an_oracle},
            {"asking an oracle", asking_an_oracle}};
}

effort searches(const problem& p)
{
    return searches_from(graph_of(p.graph), p.chosen);
}

std::vector<oracle_steps> ask_oracle(const support::int_graph& g, std::size_t core_bytes,
                                     const std::vector<table_shape>& shapes)
{
    const oracle distances(graph_of(g), usual_plan().core_memory(core_bytes));
    distances.distance(0, 0);
    std::vector<oracle_steps> all;
    for (const table_shape& shape : shapes) {
        matrix<double> D(shape.sources.size(), std::vector<double>(shape.targets.size()));
        oracle_steps steps{
            0, 0, effort_of([&] { distances.table(shape.sources, shape.targets, D); }).steps};
        for (const std::size_t u : shape.sources) {
            for (const std::size_t v : shape.targets) {
                steps.loop += effort_of([&] { distances.distance(u, v); }).steps;
                steps.dearest =
                    std::max(steps.dearest, effort_of([&] { distances.path(u, v); }).steps);
            }
        }
        all.push_back(steps);
    }
    return all;
}

std::pair<effort, effort> paths_and_searches(const support::real_graph& list)
{
    const graph g = support::to_bgl(list);
    indices all(list.size);
    std::iota(all.begin(), all.end(), 0);
    return {paths_of(g), searches_from(g, all)};
}

} // namespace work
