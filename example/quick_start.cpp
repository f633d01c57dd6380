// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>
#include <vector>

int main()
{
    using weight = boost::property<boost::edge_weight_t, int>;
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property, weight> g(
        3);
    add_edge(0, 1, 4, g);
    add_edge(1, 2, -1, g);
    add_edge(0, 2, 7, g);
    add_edge(2, 0, 2, g);

    std::vector<std::vector<int>> D(3, std::vector<int>(3));
    if (!boost::hidden_edge_all_pairs_shortest_paths(g, D))
        return 1;             // A negative cycle.
    for (const auto& row : D) // A pair without a path would have INT_MAX.
        std::cout << row[0] << ' ' << row[1] << ' ' << row[2] << '\n';
}
