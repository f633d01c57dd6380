// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// Closeness, diameter, mean distance and efficiency of a town, without its matrix of distances.

#include "street_map.hpp"

#include <boost_ext/graph/shortest_path_summaries.hpp>

#include <algorithm>
#include <iostream>
#include <vector>

int main()
{
    // An island of two junctions keeps the town from being connected.
    const street_map town = make_town_with_island(60);
    std::vector<boost_ext::distance_summary> summaries(num_vertices(town));
    boost_ext::shortest_path_summaries(town, summaries.data());

    boost_ext::distance_summary all;
    for (const boost_ext::distance_summary& own : summaries)
        all += own;
    const auto others = static_cast<double>(num_vertices(town) - 1);
    std::cout << "diameter " << all.maximum << ", mean distance " << all.mean() << ", efficiency "
              << all.inverse_sum / (others * (others + 1)) << '\n';

    // Wasserman and Faust scale closeness by the share of the graph that is reached. Otherwise a
    // junction on the island would win.
    std::vector<double> closeness;
    for (const boost_ext::distance_summary& own : summaries) {
        const auto reached = static_cast<double>(own.reached);
        closeness.push_back(own.closeness() * reached * reached / others);
    }
    const auto best = std::max_element(closeness.begin(), closeness.end());
    std::cout << "highest closeness " << *best << " at junction " << best - closeness.begin()
              << '\n';

    boost_ext::shortest_path_summaries(town, summaries.data(), boost_ext::distance_limit(300));
    std::cout << summaries[best - closeness.begin()].reached
              << " others are within five minutes of it\n";
}
