// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// The program of doc/tutorial.md.

#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>
#include <boost_ext/graph/hidden_edge_betweenness_centrality.hpp>
#include <boost_ext/graph/shortest_path.hpp>
#include <boost_ext/graph/shortest_path_summaries.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/johnson_all_pairs_shortest.hpp>

#include <iostream>
#include <vector>

int main()
{
    using namespace boost;
    enum : std::size_t { ash, birch, cedar, dale, elm, fir, n };
    const char* const name[] = {"Ash", "Birch", "Cedar", "Dale", "Elm", "Fir"};
    adjacency_list<vecS, vecS, undirectedS, no_property, property<edge_weight_t, double>> g(n);
    add_edge(ash, birch, 4, g);
    add_edge(ash, cedar, 2, g);
    add_edge(birch, cedar, 1, g);
    add_edge(birch, dale, 5, g);
    add_edge(cedar, dale, 8, g);
    add_edge(dale, elm, 3, g);
    add_edge(dale, fir, 5, g);
    add_edge(elm, fir, 2, g);

    using matrix = std::vector<std::vector<double>>;
    matrix johnson(n, std::vector<double>(n));
    johnson_all_pairs_shortest_paths(g, johnson);

    matrix D(n, std::vector<double>(n));
    hidden_edge_all_pairs_shortest_paths(g, D);
    std::cout << "Ash to Elm: " << D[ash][elm] << " km\n";
    std::cout << (D == johnson ? "the same matrix" : "another matrix") << " as Johnson's\n";

    std::vector<std::vector<std::size_t>> P(n, std::vector<std::size_t>(n));
    hidden_edge_all_pairs_shortest_paths(g, D, boost_ext::predecessor_matrix(P));
    std::cout << "the route:";
    for (const std::size_t v : boost_ext::shortest_path_vertices(g, P, ash, elm))
        std::cout << ' ' << name[v];
    std::cout << '\n';

    const std::vector<std::size_t> depots{ash, fir};
    const std::vector<std::size_t> shops{birch, cedar, dale};
    matrix table(depots.size(), std::vector<double>(shops.size()));
    hidden_edge_all_pairs_shortest_paths(g, table,
                                         boost_ext::source_vertices(depots).target_vertices(shops));
    for (std::size_t i = 0; i < depots.size(); ++i)
        std::cout << "from " << name[depots[i]] << ": " << table[i][0] << ' ' << table[i][1] << ' '
                  << table[i][2] << '\n';

    std::vector<boost_ext::distance_summary> summaries(n);
    boost_ext::shortest_path_summaries(g, summaries.data());
    for (std::size_t v = 0; v < n; ++v)
        std::cout << name[v] << ": mean distance " << summaries[v].mean() << ", farthest "
                  << summaries[v].maximum << '\n';

    std::vector<double> scores(n);
    hidden_edge_betweenness_centrality(
        g, centrality_map(scores.data()).weight_map(get(edge_weight, g)));
    for (std::size_t v = 0; v < n; ++v)
        std::cout << name[v] << ": betweenness " << scores[v] << '\n';
}
