// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// Measures every kind of call against the same call at another commit.

#include "comparison.hpp"
#include "tables.hpp"
#include "typed_contest.hpp"

#include <iostream>

namespace benchmark {
namespace {

template <class Direction = boost::directedS, class Weight>
void compare_matrix(comparison& lines, const std::string& name, const std::string& kind,
                    const support::edge_list<Weight>& list)
{
    const auto g = support::build<support::bgl_graph<Weight, Direction>>(list);
    lines.add(name, kind, support::square<Weight>(list.size),
              [&](auto code, auto& D) { return code.solve(g, D); });
}

template <class Weight>
void compare_table(comparison& lines, const std::string& name, const support::bgl_graph<Weight>& g,
                   const indices& sources, const indices& targets)
{
    lines.add(name,
              "table, " + std::to_string(sources.size()) + " × " + std::to_string(targets.size()),
              support::matrix<Weight>(sources.size(), std::vector<Weight>(targets.size())),
              [&](auto code, auto& table) { return code.solve_table(g, sources, targets, table); });
}

void compare_scattered_table(comparison& lines, const std::string& name,
                             const support::bgl_graph<int>& g, std::size_t count)
{
    const std::size_t n = num_vertices(g);
    compare_table(lines, name, g, scattered(count, n, 1), scattered(count, n, 2));
}

void compare_typed_calls(comparison& lines, const typed_workload& work)
{
    const support::stored_graph g = work.make();
    with_own_types(g, [&](const auto& list, auto direction) {
        compare_matrix<decltype(direction)>(lines, work.name, "matrix, " + describe_types(g), list);
    });
    if (has_zones(g))
        compare_table(lines, work.name, support::to_bgl(g.list), first_of(zone_count),
                      first_of(zone_count));
}

void compare_int_calls(comparison& lines, const workload& work)
{
    const support::int_graph list = work.make();
    const std::size_t n = list.size;
    compare_matrix(lines, work.name, "matrix, `int`", list);
    compare_matrix(lines, work.name, "matrix, `double`", in_tenths(list));
    compare_matrix(lines, work.name, "matrix, whole numbers in `double`",
                   support::reweighted<double>(list, [](const auto& e) { return e.weight; }));

    // Ties leave the predecessors open, so only the distances are compared.
    const auto g = support::to_bgl(list);
    auto P = support::square<std::uint32_t>(n);
    lines.add(work.name, "with paths", support::square<int>(n),
              [&](auto code, auto& D) { return code.solve_with_paths(g, D, P); });

    auto distances = support::square<int>(n);
    lines.add(work.name, "with sums", support::square<int>(n),
              [&](auto code, auto& hops) { return code.solve_with_sums(g, distances, hops); });

    const std::size_t row_count = std::min<std::size_t>(n, 64);
    lines.add(work.name, std::to_string(row_count) + " rows",
              support::matrix<int>(row_count, std::vector<int>(n)),
              [&](auto code, auto& rows) { return code.stream_rows(g, rows); });
    for (const std::size_t count : {8, 64})
        compare_scattered_table(lines, work.name, g, count);
}

void compare_dense_calls(comparison& lines, const dense_workload& work, bool with_whole_lists)
{
    const support::real_graph list = work.make();
    const auto g = support::build<undirected_graph>(list);
    method used;
    lines.add(work.name, "graph call", support::square<double>(work.size),
              [&](auto code, auto& D) { return used = code.solve(g, D); });

    const support::matrix<double> weights = support::weight_matrix(support::both_ways(list));
    lines.add(
        work.name, "in place", weights, [](auto code, auto& D) { return code.solve_in_place(D); },
        [&](auto& D) { D = weights; });

    const auto compare_lists = [&](const std::string& kind, std::size_t count) {
        lines.add(work.name, kind, nearest_lists(work.size),
                  [&](auto code, auto& lists) { return code.list_nearest(g, count, lists); });
    };
    compare_lists("32 nearest", 32);
    // Where edges do not hide, whole lists can take minutes.
    if (with_whole_lists && work.size <= 2000 && used.solver == std::string("propagation"))
        compare_lists("whole lists", work.size);
}

/// Empty if git could not supply the commit when the benchmark was configured.
std::string commit_to_compare()
{
#ifdef BENCHMARK_HAS_COMMIT
    return compared_commit();
#else
    return "";
#endif
}

} // namespace

void compare_suite(const settings& chosen)
{
    if (commit_to_compare().empty()) {
        std::cout
            << "\nSkipped compare: git does not have the commit in BOOST_EXT_GRAPH_RELEASE.\n";
        return;
    }
    comparison lines(commit_to_compare());
    for (const typed_workload& work : chosen.typed_workloads)
        compare_typed_calls(lines, work);
    for (const workload& work : chosen.workloads)
        compare_int_calls(lines, work);
    for (const workload& work : chosen.wanted(one_edge_apart_workloads()))
        compare_int_calls(lines, work);
    for (const std::size_t degree : swept_degrees)
        for (const workload& work : chosen.wanted(density_workloads(degree)))
            compare_matrix(lines, work.name, "matrix, `int`", work.make());

    const std::string roads = "road-like, n=100,000";
    if (chosen.wants(roads))
        compare_scattered_table(lines, roads,
                                support::to_bgl(support::families(1).road_like(100000)), 2000);

    for (const dense_workload& work : chosen.wanted(dense_workloads()))
        if (work.size <= 2000 || chosen.with_large)
            compare_dense_calls(lines, work, chosen.with_large);
    lines.print_summary();
}

} // namespace benchmark
