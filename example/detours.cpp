// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// Where does relaying through other hosts beat the direct latency?

#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>
#include <boost_ext/graph/shortest_path.hpp>

#include <boost/graph/adjacency_matrix.hpp>

#include <iostream>

int main()
{
    constexpr int n = 4;
    const char* const host[n] = {"Dublin", "Mumbai", "Frankfurt", "Singapore"};
    const int ping[n][n] = {
        {0, 160, 25, 240}, {160, 0, 110, 55}, {25, 110, 0, 160}, {240, 55, 160, 0}};

    boost::adjacency_matrix<boost::undirectedS, boost::no_property,
                            boost::property<boost::edge_weight_t, int>>
        g(n);
    for (int u = 0; u < n; ++u)
        for (int v = 0; v < u; ++v)
            add_edge(u, v, ping[u][v], g);

    int D[n][n] = {};
    int P[n][n] = {};
    hidden_edge_all_pairs_shortest_paths(g, D, boost_ext::predecessor_matrix(P));

    for (int u = 0; u < n; ++u) {
        for (int v = u + 1; v < n; ++v) {
            if (D[u][v] == ping[u][v])
                continue;
            std::cout << D[u][v] << " ms instead of " << ping[u][v] << ':';
            for (const auto stop : boost_ext::shortest_path_vertices(g, P, u, v))
                std::cout << ' ' << host[stop];
            std::cout << '\n';
        }
    }
}
