// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// Girvan and Newman's clustering: remove the edge of highest betweenness until the graph falls
// apart.

#include <boost_ext/graph/hidden_edge_betweenness_centrality.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/connected_components.hpp>

#include <algorithm>
#include <iostream>
#include <utility>
#include <vector>

struct friendship {
    double score = 0;
};

using friendships = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
                                          boost::no_property, friendship>;

int main()
{
    // Two circles of friends, with two friendships between them.
    const std::vector<std::pair<int, int>> friends{{0, 2}, {0, 4}, {0, 6}, {2, 4}, {2, 6},
                                                   {4, 6}, {1, 3}, {1, 5}, {1, 7}, {3, 5},
                                                   {3, 7}, {5, 7}, {0, 1}, {6, 7}};
    friendships g(friends.begin(), friends.end(), 8);

    std::vector<int> community(num_vertices(g));
    while (boost::connected_components(g, community.data()) < 2 && num_edges(g) != 0) {
        boost::hidden_edge_betweenness_centrality(
            g, boost::edge_centrality_map(get(&friendship::score, g)));
        const auto is_lower = [&](auto a, auto b) { return g[a].score < g[b].score; };
        const auto busiest = std::max_element(edges(g).first, edges(g).second, is_lower);
        remove_edge(*busiest, g);
    }

    std::cout << "communities:";
    for (const int number : community)
        std::cout << ' ' << number;
    std::cout << '\n';
}
