// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// The minutes, kilometres and toll of the fastest route from each depot to each customer.

#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>

#include <iostream>
#include <limits>
#include <vector>

struct road {
    int minutes;
    double kilometres;
    int toll;
};

int main()
{
    enum : std::size_t { port, airport, junction, ring, bakery, clinic, island, place_count };
    const char* const name[] = {"port",   "airport", "junction", "ring",
                                "bakery", "clinic",  "island"};
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property, road> g(
        place_count);
    add_edge(port, junction, {12, 4.5, 0}, g);
    add_edge(port, ring, {6, 7, 2}, g);
    add_edge(airport, ring, {9, 14, 3}, g);
    add_edge(junction, bakery, {3, 1, 0}, g);
    add_edge(junction, clinic, {8, 2.5, 0}, g);
    add_edge(ring, clinic, {7, 8, 0}, g);

    const std::vector<std::size_t> depots{port, airport};
    const std::vector<std::size_t> customers{bakery, clinic, island};
    int minutes[2][3];
    double kilometres[2][3];
    int toll[2][3];
    boost::hidden_edge_all_pairs_shortest_paths(
        g, minutes,
        boost_ext::source_vertices(depots)
            .target_vertices(customers)
            .path_sums(get(&road::kilometres, g), kilometres)
            .path_sums(get(&road::toll, g), toll)
            .weight_map(get(&road::minutes, g)));

    for (std::size_t i = 0; i < depots.size(); ++i) {
        for (std::size_t j = 0; j < customers.size(); ++j) {
            std::cout << name[depots[i]] << " to " << name[customers[j]] << ": ";
            if (minutes[i][j] == std::numeric_limits<int>::max())
                std::cout << "no route\n";
            else
                std::cout << minutes[i][j] << " min, " << kilometres[i][j] << " km, toll "
                          << toll[i][j] << '\n';
        }
    }
}
