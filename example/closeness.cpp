// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// Closeness, eccentricity, diameter and mean distance, without the matrix of distances.

#include <boost_ext/graph/shortest_path_summaries.hpp>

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

    std::vector<boost_ext::distance_summary> summaries(num_vertices(g));
    boost_ext::shortest_path_summaries(g, summaries.data());

    boost_ext::distance_summary all;
    for (std::size_t v = 0; v < summaries.size(); ++v) {
        std::cout << v << ": closeness " << summaries[v].closeness() << ", eccentricity "
                  << summaries[v].maximum << '\n';
        all += summaries[v];
    }
    std::cout << "diameter " << all.maximum << ", mean distance " << all.mean() << '\n';
}
