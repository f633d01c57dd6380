// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// How many shortest paths pass through each vertex, in all and within a radius.

#include <boost_ext/graph/hidden_edge_betweenness_centrality.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>
#include <vector>

int main()
{
    using namespace boost;
    adjacency_list<vecS, vecS, undirectedS, no_property, property<edge_weight_t, double>> g(5);
    add_edge(0, 1, 2, g);
    add_edge(1, 2, 1, g);
    add_edge(2, 3, 4, g);
    add_edge(3, 0, 6, g);
    add_edge(2, 4, 3, g);
    const auto weights = get(edge_weight, g);

    std::vector<double> all(num_vertices(g));
    hidden_edge_betweenness_centrality(g, centrality_map(all.data()).weight_map(weights));

    std::vector<double> local(num_vertices(g));
    hidden_edge_betweenness_centrality(
        g, boost_ext::distance_limit(4).centrality_map(local.data()).weight_map(weights));

    for (std::size_t v = 0; v < all.size(); ++v)
        std::cout << v << ": " << all[v] << " in all, " << local[v] << " within 4\n";
}
