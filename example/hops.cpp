// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// Degrees of separation in a graph without weights.

#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>

#include <iostream>
#include <limits>

int main()
{
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g(6);
    add_edge(0, 1, g);
    add_edge(1, 2, g);
    add_edge(1, 3, g);
    add_edge(3, 4, g);

    int hops[6][6];
    boost::hidden_edge_all_pairs_shortest_paths(
        g, hops, boost::weight_map(boost::static_property_map<int>(1)));
    for (const int v : {4, 5}) {
        if (hops[2][v] == std::numeric_limits<int>::max())
            std::cout << "from 2 to " << v << ": no path\n";
        else
            std::cout << "from 2 to " << v << ": " << hops[2][v] << " hops\n";
    }
}
