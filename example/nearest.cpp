// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// The three nearest junctions of every junction, within two minutes.

#include "street_map.hpp"

#include <boost_ext/graph/sorted_all_pairs_shortest.hpp>

#include <iostream>
#include <utility>
#include <vector>

int main()
{
    const street_map town = make_town(100);
    std::vector<std::vector<std::pair<std::size_t, int>>> nearest(num_vertices(town));
    boost_ext::sorted_all_pairs_shortest_paths(town, nearest,
                                               boost_ext::nearest_count(3).distance_limit(120));

    for (const std::size_t junction : {0, 2525, 5050}) {
        std::cout << junction << ':';
        for (const auto& neighbor : nearest[junction])
            std::cout << ' ' << neighbor.first << " (" << neighbor.second << " s)";
        std::cout << '\n';
    }
}
