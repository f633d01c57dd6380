// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// Degrees of separation in a graph without weights.

#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>

#include <iostream>

int main()
{
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g(5);
    add_edge(0, 1, g);
    add_edge(1, 2, g);
    add_edge(1, 3, g);
    add_edge(3, 4, g);

    int hops[5][5];
    boost::hidden_edge_all_pairs_shortest_paths(
        g, hops, boost::weight_map(boost::static_property_map<int>(1)));
    std::cout << "from 2 to 4: " << hops[2][4] << " hops\n";
}
