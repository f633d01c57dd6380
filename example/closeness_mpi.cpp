// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// Closeness and betweenness with the sources divided among MPI ranks. Any number of ranks prints
// the same.

#include "street_map.hpp"

#include <boost_ext/graph/hidden_edge_betweenness_centrality.hpp>
#include <boost_ext/graph/shortest_path_summaries.hpp>

#include <boost/mpi/collectives/all_reduce.hpp>
#include <boost/mpi/environment.hpp>
#include <boost/range/irange.hpp>

#include <algorithm>
#include <functional>
#include <iostream>
#include <numeric>
#include <string>
#include <vector>

/// Adds up the shares of all ranks, and prints the highest value and the sum.
void print_total(const boost::mpi::communicator& world, const char* name,
                 const std::vector<double>& share)
{
    std::vector<double> total(share.size());
    boost::mpi::all_reduce(world, share.data(), static_cast<int>(share.size()), total.data(),
                           std::plus<double>()); // NOLINT(modernize-use-transparent-functors)
    const auto best = std::max_element(total.begin(), total.end());
    if (world.rank() == 0)
        std::cout << "highest " << name << ' ' << *best << " at junction " << best - total.begin()
                  << ", and " << std::accumulate(total.begin(), total.end(), 0.0) << " in all\n";
}

int main(int argc, char** argv)
{
    const boost::mpi::environment environment(argc, argv);
    const boost::mpi::communicator world;
    const street_map town = make_town(argc > 1 ? std::stoul(argv[1]) : 60);
    const std::size_t n = num_vertices(town);

    // Neighbouring sources share most of their work, so each rank takes a run of them.
    const auto rank = static_cast<std::size_t>(world.rank());
    const auto ranks = static_cast<std::size_t>(world.size());
    const auto sources = boost::irange(n * rank / ranks, n * (rank + 1) / ranks);

    std::vector<boost_ext::distance_summary> summaries(n);
    boost_ext::shortest_path_summaries(town, summaries.data(), boost_ext::source_vertices(sources));
    std::vector<double> closeness(n);
    for (const std::size_t v : sources)
        closeness[v] = summaries[v].closeness();
    print_total(world, "closeness", closeness);

    std::vector<double> scores(n);
    boost::hidden_edge_betweenness_centrality(town, boost_ext::source_vertices(sources)
                                                        .centrality_map(scores.data())
                                                        .weight_map(get(boost::edge_weight, town)));
    print_total(world, "betweenness", scores);
}
