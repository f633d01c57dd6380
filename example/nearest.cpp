// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// The three nearest shops of every junction, within five minutes.

#include "street_map.hpp"

#include <boost_ext/graph/sorted_all_pairs_shortest.hpp>

#include <iostream>
#include <utility>
#include <vector>

int main()
{
    const street_map town = make_town(100);
    std::vector<std::size_t> shops;
    for (std::size_t v = 50; v < num_vertices(town); v += 37)
        shops.push_back(v);

    std::vector<std::vector<std::pair<std::size_t, int>>> nearest(num_vertices(town));
    boost_ext::sorted_all_pairs_shortest_paths(
        town, nearest, boost_ext::target_vertices(shops).nearest_count(3).distance_limit(300));

    for (const std::size_t junction : {0, 2525, 5050}) {
        std::cout << junction << ':';
        for (const auto& shop : nearest[junction])
            std::cout << ' ' << shop.first << " (" << shop.second << " s)";
        std::cout << '\n';
    }
}
