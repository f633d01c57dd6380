// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// Closeness and diameter without the matrix. An argument sets the town's side: 316 gives
// 100,000 junctions, whose matrix would take 40 GB.

#include "centrality.hpp"
#include "street_map.hpp"

#include <boost_ext/graph/hidden_edge_shortest_path_rows.hpp>

#include <string>

int main(int argc, char** argv)
{
    const street_map town = make_town_with_island(argc > 1 ? std::stoul(argv[1]) : 60);
    centrality result;
    boost_ext::hidden_edge_shortest_path_rows(town, result, boost_ext::thread_count(0));
    result.print();
}
