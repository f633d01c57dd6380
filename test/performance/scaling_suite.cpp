// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "measure.hpp"
#include "suites.hpp"

#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>
#include <boost_ext/graph/hidden_edge_shortest_path_rows.hpp>
#include <boost_ext/graph/sorted_all_pairs_shortest.hpp>
#include <support/bgl_graph.hpp>
#include <support/shapes.hpp>

#include <boost/graph/depth_first_search.hpp>

#include <climits>
#include <cstdint>

namespace benchmark {
namespace {

using graph = support::bgl_graph<int>;

/// The time at ten times the size of input and output, over the time at the first size.
std::string growth(const support::shape& shape, std::size_t small, std::size_t large,
                   const std::function<std::function<void()>(const graph&)>& prepare)
{
    const graph first = support::to_bgl(shape.make(small));
    const graph second = support::to_bgl(shape.make(large));
    const std::vector<double> times = best_times({prepare(first), prepare(second)}, 0.3);
    return figure(times[1] / times[0], "×");
}

std::string growth_of_lists(const support::shape& shape, std::size_t count, int limit)
{
    return growth(shape, 20000, 200000, [&](const graph& g) {
        return [&g, count, limit] {
            support::matrix<std::pair<std::size_t, std::int64_t>> lists(num_vertices(g));
            boost_ext::sorted_all_pairs_shortest_paths(
                g, lists, boost_ext::nearest_count(count).distance_limit(limit));
        };
    });
}

std::string growth_of_rows(const support::shape& shape, std::size_t count)
{
    return growth(shape, 20000, 200000, [&](const graph& g) {
        return [&g, count] {
            boost_ext::hidden_edge_shortest_path_rows<std::int64_t>(
                g, [](std::size_t, const auto&) {}, boost_ext::source_range(0, count));
        };
    });
}

std::string growth_of_matrix(const support::shape& shape, bool with_paths)
{
    return growth(shape, 2000, 6325, [&](const graph& g) {
        const std::size_t n = num_vertices(g);
        return [&g, D = support::square<std::int64_t>(n),
                P = support::square<int>(with_paths ? n : 0)]() mutable {
            if (P.empty())
                boost_ext::hidden_edge_all_pairs_shortest_paths(g, D);
            else
                boost_ext::hidden_edge_all_pairs_shortest_paths(g, D,
                                                                boost_ext::predecessor_matrix(P));
        };
    });
}

/// One walk over the graph, whose growth beyond ten times is the machine's caches alone.
std::string growth_of_walk(const support::shape& shape)
{
    return growth(shape, 20000, 200000, [](const graph& g) {
        return [&g] { boost::depth_first_search(g, boost::visitor(boost::default_dfs_visitor())); };
    });
}

} // namespace

void scaling_suite(const settings& /*chosen*/)
{
    print_header("Time for ten times the size",
                 {"Shape", "BGL's depth-first search", "8 nearest", "Within a limit", "One row",
                  "256 rows", "Matrix", "With paths"});
    for (const bool negative : {false, true})
        for (const support::shape& shape :
             negative ? support::schedules() : support::hubs_and_chains())
            print_row({shape.name, growth_of_walk(shape),
                       negative ? "–" : growth_of_lists(shape, 8, INT_MAX),
                       negative ? "–" : growth_of_lists(shape, SIZE_MAX, support::horizon),
                       growth_of_rows(shape, 1), growth_of_rows(shape, 256),
                       growth_of_matrix(shape, false), growth_of_matrix(shape, true)});
}

} // namespace benchmark
