// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "flow_calls.hpp"

#include <boost_ext/graph/hidden_edge_betweenness_centrality.hpp>
#include <boost_ext/graph/shortest_path_loads.hpp>

#ifndef BENCHMARK_SIDE
#define BENCHMARK_SIDE current
#endif

namespace benchmark {

template <side Side>
template <class Direction>
method flow_calls<Side>::find_scores(const road_graph<Direction>& g, bool by_hops, int threads,
                                     std::vector<double>& scores)
{
    boost_ext::hidden_edge_statistics s;
    const auto params =
        boost_ext::thread_count(threads).statistics(s).centrality_map(scores.data());
    if (by_hops)
        boost_ext::hidden_edge_betweenness_centrality(g, params);
    else
        boost_ext::hidden_edge_betweenness_centrality(g, params.weight_map(get(&road::weight, g)));
    return {s.core_size, to_string(s.solver), s.edges_kept};
}

template <side Side>
void flow_calls<Side>::find_loads(road_graph<boost::directedS>& g,
                                  const support::matrix<double>& trips, const indices& zones,
                                  const indices& terminals, int threads)
{
    boost_ext::shortest_path_loads(g, trips, get(&road::load, g),
                                   boost_ext::thread_count(threads)
                                       .source_vertices(zones)
                                       .target_vertices(zones)
                                       .terminal_vertices(terminals)
                                       .weight_map(get(&road::weight, g)));
}

using these_flow_calls = flow_calls<side::BENCHMARK_SIDE>;

template struct flow_calls<side::BENCHMARK_SIDE>;
template method these_flow_calls::find_scores(const road_graph<boost::directedS>&, bool, int,
                                              std::vector<double>&);
template method these_flow_calls::find_scores(const road_graph<boost::undirectedS>&, bool, int,
                                              std::vector<double>&);

} // namespace benchmark
