// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "centrality_contest.hpp"

#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>
#include <boost_ext/graph/hidden_edge_shortest_path_rows.hpp>

#include <limits>

namespace benchmark {
namespace {

/// Prints the time of the matrix and of rows with a `distance_inf`, as a multiple of that without.
template <class Weight>
void race_cutoffs(const std::string& name, const support::edge_list<Weight>& list)
{
    const auto g = support::to_bgl(list);
    auto D = support::square<Weight>(list.size);
    boost_ext::hidden_edge_all_pairs_shortest_paths(g, D);
    const indices sources = spread_vertices(32, list.size);
    std::vector<Weight> sample;
    for (const std::size_t source : sources)
        sample.insert(sample.end(), D[source].begin(), D[source].end());
    std::vector<Weight> sorted = sample;
    std::sort(sorted.begin(), sorted.end());
    sorted.erase(std::find(sorted.begin(), sorted.end(), std::numeric_limits<Weight>::max()),
                 sorted.end());

    const auto ignore = [](std::size_t /*source*/, const auto& /*row*/) {};
    std::vector<std::string> cells{name, std::is_integral<Weight>::value ? "`int`" : "`double`"};
    for (const std::size_t percent : {1, 50}) {
        const Weight inf = sorted[sorted.size() * percent / 100] + 1;
        const numbers times = best_times(
            {[&] { boost_ext::hidden_edge_shortest_path_rows(g, ignore); },
             [&] {
                 boost_ext::hidden_edge_shortest_path_rows(g, ignore, boost::distance_inf(inf));
             },
             [&] { boost_ext::hidden_edge_all_pairs_shortest_paths(g, D); },
             [&] {
                 boost_ext::hidden_edge_all_pairs_shortest_paths(g, D, boost::distance_inf(inf));
             }},
            1, 3);
        for (std::size_t i = 0; i < sample.size(); ++i)
            require_agreement(
                are_close(D[sources[i / list.size]][i % list.size], std::min(sample[i], inf)),
                name);
        cells.insert(cells.end(), {figure(times[1] / times[0]), figure(times[3] / times[2])});
    }
    print_row(cells);
}

} // namespace

void cutoff_suite(const settings& chosen)
{
    print_header(
        "The time with a distance_inf that leaves 1% or 50% of the paths, over that without",
        {"Graph", "Weights", "Rows, 1%", "Matrix, 1%", "Rows, 50%", "Matrix, 50%"});
    for_each_flow_graph(chosen, [](const std::string& name, const support::stored_graph& g) {
        const real_graph list = g.undirected ? both_ways(g.list) : g.list;
        if (g.whole)
            race_cutoffs(name, support::converted<int>(list));
        else
            race_cutoffs(name, list);
    });
}

} // namespace benchmark
