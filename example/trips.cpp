// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// The distance and the route of single trips, from a graph that is prepared once.

#include <boost_ext/graph/distance_oracle.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>
#include <limits>

int main()
{
    using namespace boost;
    adjacency_list<vecS, vecS, undirectedS, no_property, property<edge_weight_t, int>> g(6);
    add_edge(0, 1, 2, g);
    add_edge(1, 2, 1, g);
    add_edge(2, 3, 4, g);
    add_edge(3, 0, 6, g);
    add_edge(2, 4, 3, g);

    const boost_ext::distance_oracle<int> oracle(g);
    std::cout << "0 to 4: " << oracle[0][4] << ", through";
    for (const std::size_t v : oracle.path(0, 4))
        std::cout << ' ' << v;
    std::cout << '\n';

    if (oracle[0][5] == std::numeric_limits<int>::max())
        std::cout << "0 to 5: no path\n";
}
