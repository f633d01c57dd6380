// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "call.hpp"

#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>
#include <boost_ext/graph/hidden_edge_shortest_path_rows.hpp>
#include <boost_ext/graph/sorted_all_pairs_shortest.hpp>

#include <algorithm>

#ifndef BENCHMARK_SIDE
#define BENCHMARK_SIDE current
#endif

namespace benchmark {
namespace {

using support::bgl_graph;
using support::matrix;

method method_of(const boost_ext::hidden_edge_statistics& s)
{
    return {s.core_size, to_string(s.solver), s.edges_kept};
}

} // namespace

template <side Side>
template <class Graph, class Weight>
method calls<Side>::solve(const Graph& g, matrix<Weight>& D)
{
    boost_ext::hidden_edge_statistics s;
    boost_ext::hidden_edge_all_pairs_shortest_paths(g, D, boost_ext::statistics(s));
    return method_of(s);
}

using this_side = calls<side::BENCHMARK_SIDE>;

template method this_side::solve(const bgl_graph<int>&, matrix<int>&);
template method this_side::solve(const bgl_graph<double>&, matrix<double>&);
template method this_side::solve(const bgl_graph<int, boost::undirectedS>&, matrix<int>&);
template method this_side::solve(const undirected_graph&, matrix<double>&);

#ifndef BOOST_EXT_GRAPH_PORTABLE

template <side Side>
method calls<Side>::solve_with_paths(const bgl_graph<int>& g, matrix<int>& D,
                                     matrix<std::uint32_t>& P)
{
    boost_ext::hidden_edge_statistics s;
    boost_ext::hidden_edge_all_pairs_shortest_paths(g, D,
                                                    boost_ext::statistics(s).predecessor_matrix(P));
    return method_of(s);
}

template <side Side>
method calls<Side>::solve_with_sums(const bgl_graph<int>& g, matrix<int>& D, matrix<int>& hops)
{
    boost_ext::hidden_edge_statistics s;
    boost_ext::hidden_edge_all_pairs_shortest_paths(
        g, D, boost_ext::statistics(s).path_sums(boost::static_property_map<int>(1), hops));
    return method_of(s);
}

template <side Side>
method calls<Side>::stream_rows(const bgl_graph<int>& g, matrix<int>& rows)
{
    boost_ext::hidden_edge_statistics s;
    const auto keep = [&](std::size_t u, const auto& row) {
        std::copy(row.begin(), row.end(), rows[u].begin());
    };
    boost_ext::hidden_edge_shortest_path_rows(
        g, keep, boost_ext::statistics(s).source_range(0, rows.size()));
    return method_of(s);
}

template <side Side>
template <class Weight>
method calls<Side>::solve_table(const bgl_graph<Weight>& g, const indices& sources,
                                const indices& targets, matrix<Weight>& table)
{
    boost_ext::hidden_edge_statistics s;
    boost_ext::hidden_edge_all_pairs_shortest_paths(
        g, table, boost_ext::statistics(s).source_vertices(sources).target_vertices(targets));
    return method_of(s);
}

template <side Side>
method calls<Side>::solve_in_place(matrix<double>& D)
{
    boost_ext::hidden_edge_statistics s;
    boost_ext::hidden_edge_initialized_all_pairs_shortest_paths(D.size(), D,
                                                                boost_ext::statistics(s));
    return method_of(s);
}

template <side Side>
method calls<Side>::list_nearest(const undirected_graph& g, std::size_t count, nearest_lists& lists)
{
    boost_ext::hidden_edge_statistics s;
    boost_ext::sorted_all_pairs_shortest_paths(g, lists,
                                               boost_ext::statistics(s).nearest_count(count));
    return method_of(s);
}

template struct calls<side::BENCHMARK_SIDE>;
template method this_side::solve_table(const bgl_graph<int>&, const indices&, const indices&,
                                       matrix<int>&);
template method this_side::solve_table(const bgl_graph<double>&, const indices&, const indices&,
                                       matrix<double>&);

#endif

#ifdef BENCHMARK_COMMIT
const char* compared_commit()
{
    return BENCHMARK_COMMIT;
}
#endif

} // namespace benchmark
