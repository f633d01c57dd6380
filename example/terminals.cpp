// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// A vertex at which paths may begin or end, but through which none may pass.

#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>
#include <vector>

int main()
{
    using namespace boost;
    adjacency_list<vecS, vecS, undirectedS, no_property, property<edge_weight_t, int>> g(3);
    add_edge(0, 1, 1, g);
    add_edge(1, 2, 1, g);
    add_edge(0, 2, 5, g);

    const std::vector<std::size_t> zones{1};
    int D[3][3];
    hidden_edge_all_pairs_shortest_paths(g, D, boost_ext::terminal_vertices(zones));
    std::cout << "0 to 1: " << D[0][1] << "\n0 to 2: " << D[0][2] << '\n';
}
