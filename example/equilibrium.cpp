// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// Traffic assignment by the method of Frank and Wolfe. Streets slow down as they fill, and at the
// equilibrium no driver gains by changing routes.

#include <boost_ext/graph/shortest_path_loads.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/range/iterator_range.hpp>

#include <cmath>
#include <iomanip>
#include <iostream>
#include <random>
#include <vector>

struct street {
    double free_minutes;
    double capacity;
    double load = 0;    ///< The cars on it so far.
    double minutes = 0; ///< What it takes with those.
    double wanted = 0;  ///< The cars on it if all took their quickest routes.

    /// The usual curve of the US Bureau of Public Roads.
    double minutes_with(double cars) const
    {
        return free_minutes * (1 + 0.15 * std::pow(cars / capacity, 4));
    }
};

using town =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property, street>;

/// A square of junctions. Each zone is a vertex of its own, joined to two corners of a block.
town make_town(std::size_t side, std::vector<std::size_t>& zones)
{
    std::mt19937 engine(1);
    town g(side * side);
    const auto join = [&](std::size_t u, std::size_t v, const street& s) {
        add_edge(u, v, s, g);
        add_edge(v, u, s, g);
    };
    for (std::size_t v = 0; v < side * side; ++v) {
        if (v % side + 1 < side)
            join(v, v + 1, {1 + static_cast<double>(engine() % 100) / 100, 900});
        if (v / side + 1 < side)
            join(v, v + side, {1 + static_cast<double>(engine() % 100) / 100, 900});
        if (v % side % 3 == 1 && v / side % 3 == 1) {
            zones.push_back(add_vertex(g));
            join(zones.back(), v, {0, 1e6});
            join(zones.back(), v + side + 1, {0, 1e6});
        }
    }
    return g;
}

/// How far to move from the loads to the wanted ones: until that no longer saves time.
double best_step(const town& g)
{
    double step = 0.5;
    for (int halvings = 2; halvings < 20; ++halvings) {
        double slope = 0;
        for (const auto& e : boost::make_iterator_range(edges(g))) {
            const double change = g[e].wanted - g[e].load;
            slope += change * g[e].minutes_with(g[e].load + step * change);
        }
        step += std::ldexp(slope < 0 ? 1 : -1, -halvings);
    }
    return step;
}

int main()
{
    std::vector<std::size_t> zones;
    town g = make_town(24, zones);
    const std::vector<std::vector<double>> trips(zones.size(),
                                                 std::vector<double>(zones.size(), 20));

    std::cout << std::fixed << std::setprecision(0);
    for (int round = 0; round <= 100; ++round) {
        for (const auto& e : boost::make_iterator_range(edges(g)))
            g[e].minutes = g[e].minutes_with(g[e].load);

        const double stranded =
            boost_ext::shortest_path_loads(g, trips, get(&street::wanted, g),
                                           boost_ext::source_vertices(zones)
                                               .target_vertices(zones)
                                               .terminal_vertices(zones)
                                               .weight_map(get(&street::minutes, g)));
        if (round == 0 && stranded > 0)
            std::cout << stranded << " trips have no route, and are left out\n";

        double taken = 0;
        double least = 0;
        const double step = round == 0 ? 1 : best_step(g);
        for (const auto& e : boost::make_iterator_range(edges(g))) {
            taken += g[e].load * g[e].minutes;
            least += g[e].wanted * g[e].minutes;
            g[e].load += step * (g[e].wanted - g[e].load);
        }
        if (round == 1 || round == 10 || round == 100)
            std::cout << "round " << round << ": other routes would save "
                      << 100 * (1 - least / taken) << "% of the time\n";
    }
}
