// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_STREET_MAP_HPP
#define BOOST_EXT_EXAMPLE_STREET_MAP_HPP

#include <boost/graph/adjacency_list.hpp>

#include <cstddef>
#include <random>

using street_map =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                          boost::property<boost::edge_weight_t, int>>;

/// A square town of junctions, numbered row by row. Each street takes 10 to 99 seconds.
inline street_map make_town(std::size_t side)
{
    std::mt19937 engine(1);
    street_map g(side * side);
    for (std::size_t v = 0; v < side * side; ++v) {
        if (v % side + 1 < side)
            add_edge(v, v + 1, static_cast<int>(10 + engine() % 90), g);
        if (v / side + 1 < side)
            add_edge(v, v + side, static_cast<int>(10 + engine() % 90), g);
    }
    return g;
}

/// Such a town, and an island of two junctions that no street leads to.
inline street_map make_town_with_island(std::size_t side)
{
    street_map g = make_town(side);
    add_edge(side * side, side * side + 1, 10, g);
    return g;
}

#endif
