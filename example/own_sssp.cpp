// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// The algorithm as published, with a single-source algorithm of one's own. This one prints G',
// and leaves the work to Bellman-Ford.

#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>

#include <boost/graph/bellman_ford_shortest_paths.hpp>

#include <iostream>

int main()
{
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property,
                          boost::property<boost::edge_weight_t, int>>
        g(4);
    add_edge(0, 1, 1, g);
    add_edge(1, 2, 1, g);
    add_edge(2, 3, 5, g);
    add_edge(3, 0, 2, g);
    add_edge(2, 1, 1, g);
    add_edge(1, 0, 2, g);
    add_edge(0, 3, 9, g);

    const auto psi = [](const auto& h, auto super_source, const auto& params) {
        std::cout << "G':";
        for (const auto& e : boost::make_iterator_range(edges(h)))
            std::cout << ' ' << source(e, h) << "->" << target(e, h) << ':'
                      << get(boost::edge_weight, h, e);
        std::cout << '\n';
        boost::bellman_ford_shortest_paths(h, params.root_vertex(super_source));
    };

    int D[4][4];
    boost_ext::hidden_edge_statistics s;
    hidden_edge_all_pairs_shortest_paths(g, D, boost_ext::sssp_algorithm(psi).statistics(s));
    std::cout << s.phases << " phases, " << s.sssp_calls << " calls, " << s.edges_kept
              << " edges kept, " << s.edges_hidden << " hidden\n";
}
