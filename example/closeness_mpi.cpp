// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// closeness.cpp, with the sources divided among the ranks that mpiexec starts.

#include "centrality.hpp"
#include "street_map.hpp"

#include <boost_ext/graph/distributed_shortest_path_rows.hpp>

#include <boost/mpi/collectives/gather.hpp>
#include <boost/mpi/environment.hpp>
#include <boost/serialization/utility.hpp>

#include <string>
#include <vector>

int main(int argc, char** argv)
{
    const boost::mpi::environment environment(argc, argv);
    const boost::mpi::communicator world;
    const street_map town = make_town_with_island(argc > 1 ? std::stoul(argv[1]) : 60);
    centrality share;
    boost_ext::distributed_shortest_path_rows(world, town, share);

    std::vector<centrality> shares;
    boost::mpi::gather(world, share, shares, 0);
    centrality result;
    for (const centrality& each : shares)
        result.merge(each);
    if (world.rank() == 0)
        result.print();
}
