// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// The distances in a matrix of Eigen.

#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>

#include <Eigen/Core>
#include <boost/graph/adjacency_list.hpp>

#include <iostream>
#include <vector>

int main()
{
    using namespace boost;
    adjacency_list<vecS, vecS, directedS, no_property, property<edge_weight_t, double>> g(3);
    add_edge(0, 1, 4, g);
    add_edge(1, 2, 2, g);
    add_edge(2, 0, 1, g);
    const std::size_t n = num_vertices(g);

    Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor> M(n, n);
    std::vector<double*> rows(n);
    for (std::size_t u = 0; u < n; ++u)
        rows[u] = &M(u, 0);
    hidden_edge_all_pairs_shortest_paths(g, rows);
    std::cout << M << '\n';
}
