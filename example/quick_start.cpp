// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>
#include <vector>

int main()
{
    using namespace boost;
    adjacency_list<vecS, vecS, directedS, no_property, property<edge_weight_t, int>> g(3);
    add_edge(0, 1, 4, g); // From 0 to 1, with the weight 4.
    add_edge(1, 2, -1, g);
    add_edge(0, 2, 7, g);
    add_edge(2, 0, 2, g);

    std::vector<std::vector<int>> D(3, std::vector<int>(3));
    if (!hidden_edge_all_pairs_shortest_paths(g, D))
        return 1; // The graph has a negative cycle.

    for (const auto& row : D)
        std::cout << row[0] << ' ' << row[1] << ' ' << row[2] << '\n';
}
