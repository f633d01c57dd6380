// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// The two nearest shops of each vertex.

#include <boost_ext/graph/sorted_all_pairs_shortest.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>
#include <utility>
#include <vector>

int main()
{
    using namespace boost;
    adjacency_list<vecS, vecS, undirectedS, no_property, property<edge_weight_t, int>> g(5);
    add_edge(0, 1, 2, g);
    add_edge(1, 2, 1, g);
    add_edge(2, 3, 4, g);
    add_edge(3, 0, 6, g);
    add_edge(2, 4, 3, g);

    const std::vector<std::size_t> shops{1, 3, 4};
    std::vector<std::vector<std::pair<std::size_t, int>>> nearest(num_vertices(g));
    boost_ext::sorted_all_pairs_shortest_paths(g, nearest,
                                               boost_ext::target_vertices(shops).nearest_count(2));

    for (std::size_t v = 0; v < nearest.size(); ++v) {
        std::cout << "from " << v << ':';
        for (const auto& shop : nearest[v])
            std::cout << "  shop " << shop.first << " at " << shop.second;
        std::cout << '\n';
    }
}
