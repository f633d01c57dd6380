// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// The time of each trip in a list, and one route, from a town that is prepared once.

#include "street_map.hpp"

#include <boost_ext/graph/distance_oracle.hpp>

#include <iostream>
#include <limits>

struct trip {
    std::size_t from;
    std::size_t to;
};

int main()
{
    const street_map town = make_town_with_island(200);
    const trip trips[] = {{0, 39999}, {20100, 20302}, {150, 40000}};

    const boost_ext::distance_oracle<int> seconds(town);
    for (const trip& t : trips) {
        const int time = seconds[t.from][t.to];
        if (time == std::numeric_limits<int>::max())
            std::cout << t.from << " to " << t.to << ": no route\n";
        else
            std::cout << t.from << " to " << t.to << ": " << time << " s\n";
    }
    for (const auto& street : boost_ext::shortest_path_edges(town, seconds, 20100, 20302))
        std::cout << "along " << street << ", " << get(boost::edge_weight, town, street) << " s\n";
}
