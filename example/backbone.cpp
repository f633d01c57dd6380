// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// The links that a network needs to keep all its distances: its metric backbone.

#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>

#include <boost/graph/filtered_graph.hpp>

#include <iostream>

struct cable {
    double cost;
    bool essential;
};

using network =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property, cable>;

struct is_essential {
    const network* g;
    bool operator()(const network::edge_descriptor& e) const { return (*g)[e].essential; }
};

int main()
{
    network g(4);
    add_edge(0, 1, {1.0, false}, g);
    add_edge(1, 2, {1.5, false}, g);
    add_edge(0, 2, {3.0, false}, g);
    add_edge(2, 3, {0.5, false}, g);
    add_edge(0, 3, {2.5, false}, g);
    add_edge(1, 3, {4.0, false}, g);

    double D[4][4];
    hidden_edge_all_pairs_shortest_paths(
        g, D,
        boost_ext::essential_edge_map(get(&cable::essential, g)).weight_map(get(&cable::cost, g)));

    const auto backbone = boost::make_filtered_graph(g, is_essential{&g});
    for (const auto& e : boost::make_iterator_range(edges(backbone)))
        std::cout << source(e, g) << " -- " << target(e, g) << " costs " << g[e].cost << '\n';
}
