// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// A histogram of all travel times in a town, from a stream of rows.

#include "street_map.hpp"

#include <boost_ext/graph/hidden_edge_shortest_path_rows.hpp>

#include <iostream>
#include <limits>
#include <map>

int main()
{
    const street_map town = make_town_with_island(30);
    std::map<int, long> trips;
    boost_ext::hidden_edge_shortest_path_rows(town, [&](std::size_t source, const auto& row) {
        for (std::size_t v = 0; v < row.size(); ++v)
            if (v != source && row[v] != std::numeric_limits<int>::max()) // That means no path.
                ++trips[row[v] / 600];
    });
    for (const auto& bin : trips)
        std::cout << "from " << 10 * bin.first << " minutes: " << bin.second << " trips\n";
}
