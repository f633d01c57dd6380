// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// Only compiled: the test reads the object's symbols, and finds no solver defined among them.

#include <boost_ext/graph/distance_oracle.hpp>
#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>
#include <boost_ext/graph/hidden_edge_betweenness_centrality.hpp>
#include <boost_ext/graph/shortest_path_summaries.hpp>
#include <boost_ext/graph/sorted_all_pairs_shortest.hpp>
#include <boost_ext/graph/sssp/dijkstra.hpp>

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <utility>
#include <vector>

/// Calls that must take at least their solvers from the library.
template <class Weight>
struct partly_compiled_calls {
    using graph = boost::compressed_sparse_row_graph<>;
    using weights = boost::static_property_map<Weight>;
    template <class Cell>
    using matrix = std::vector<std::vector<Cell>>;

    static bool paths(const graph& g, weights w, matrix<Weight>& D, matrix<std::size_t>& P)
    {
        return boost_ext::hidden_edge_all_pairs_shortest_paths(
            g, D, boost_ext::predecessor_matrix(P).weight_map(w));
    }

    static Weight one_pair(const graph& g, weights w)
    {
        return boost_ext::distance_oracle<Weight>(g, boost::weight_map(w))[0][1];
    }

    static void betweenness(const graph& g, weights w, double* scores)
    {
        boost_ext::hidden_edge_betweenness_centrality(g,
                                                      boost::centrality_map(scores).weight_map(w));
    }

    static void summaries(const graph& g, weights w, boost_ext::distance_summary* found)
    {
        boost_ext::shortest_path_summaries(g, found, boost::weight_map(w));
    }

    static void lists(const graph& g, weights w, matrix<std::pair<std::size_t, Weight>>& L)
    {
        boost_ext::sorted_all_pairs_shortest_paths(
            g, L, boost_ext::sssp_algorithm(boost_ext::sssp::dijkstra()).weight_map(w));
    }
};

// Two of these have the same width on any platform, and yet their solvers are different types.
template struct partly_compiled_calls<int>;
template struct partly_compiled_calls<long>;
template struct partly_compiled_calls<long long>;

template struct partly_compiled_calls<float>;
template struct partly_compiled_calls<double>;
