// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// Counts the near pairs on a ring, with the sources divided among MPI ranks.

#include <boost_ext/graph/distributed_shortest_path_rows.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/mpi/collectives/all_reduce.hpp>
#include <boost/mpi/environment.hpp>

#include <algorithm>
#include <functional>
#include <iostream>

int main(int argc, char** argv)
{
    using namespace boost;
    const mpi::environment environment(argc, argv);
    const mpi::communicator world;

    adjacency_list<vecS, vecS, undirectedS, no_property, property<edge_weight_t, int>> g(100);
    for (int v = 0; v < 100; ++v)
        add_edge(v, (v + 1) % 100, 1, g);

    long own = 0;
    boost_ext::distributed_shortest_path_rows(world, g, [&](std::size_t, const auto& row) {
        own += std::count_if(row.begin(), row.end(), [](int distance) { return distance <= 5; });
    });
    const long pairs = mpi::all_reduce(world, own, std::plus<>());
    if (world.rank() == 0)
        std::cout << pairs << " pairs are at most 5 apart\n";
}
