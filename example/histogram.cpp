// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// How many pairs lie at each distance, counted from a stream of rows.

#include <boost_ext/graph/hidden_edge_shortest_path_rows.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>
#include <limits>
#include <map>

int main()
{
    using namespace boost;
    adjacency_list<vecS, vecS, undirectedS, no_property, property<edge_weight_t, int>> g(5);
    add_edge(0, 1, 2, g);
    add_edge(1, 2, 1, g);
    add_edge(2, 3, 4, g);
    add_edge(3, 0, 6, g);
    add_edge(2, 4, 3, g);

    std::map<int, int> pairs;
    boost_ext::hidden_edge_shortest_path_rows(g, [&](std::size_t u, const auto& row) {
        for (std::size_t v = u + 1; v < row.size(); ++v)
            if (row[v] != std::numeric_limits<int>::max()) // That would mean no path.
                ++pairs[row[v]];
    });
    for (const auto& count : pairs)
        std::cout << "distance " << count.first << ": " << count.second << '\n';
}
