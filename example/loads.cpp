// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// The cars on each road, if all trips take their quickest routes.

#include <boost_ext/graph/shortest_path_loads.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/range/iterator_range.hpp>

#include <iostream>
#include <vector>

int main()
{
    struct road {
        double minutes;
        double cars;
    };
    using namespace boost;
    adjacency_list<vecS, vecS, directedS, no_property, road> g(4);
    add_edge(0, 1, {2, 0}, g);
    add_edge(0, 2, {3, 0}, g);
    add_edge(1, 3, {2, 0}, g);
    add_edge(2, 3, {1, 0}, g);

    // trips[i][j] cars go from homes[i] to jobs[j].
    const std::vector<std::size_t> homes{0, 1};
    const std::vector<std::size_t> jobs{2, 3};
    const std::vector<std::vector<double>> trips{{10, 100}, {5, 20}};
    const double stranded = boost_ext::shortest_path_loads(
        g, trips, get(&road::cars, g),
        boost_ext::source_vertices(homes).target_vertices(jobs).weight_map(get(&road::minutes, g)));

    for (const auto& e : make_iterator_range(edges(g)))
        std::cout << source(e, g) << " to " << target(e, g) << ": " << g[e].cars << " cars\n";
    std::cout << stranded << " trips have no route\n";
}
