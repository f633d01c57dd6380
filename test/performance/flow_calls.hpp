// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_TEST_PERFORMANCE_FLOW_CALLS_HPP
#define BOOST_EXT_TEST_PERFORMANCE_FLOW_CALLS_HPP

#include "call.hpp"

#include <boost/graph/adjacency_list.hpp>

namespace benchmark {

struct road {
    double weight;
    double load;
};

template <class Direction>
using road_graph =
    boost::adjacency_list<boost::vecS, boost::vecS, Direction, boost::no_property, road>;

/// Betweenness and loads, compiled with these headers and with those of the compared commit.
template <side Side>
struct flow_calls {
    template <class Direction>
    static method find_scores(const road_graph<Direction>& g, bool by_hops, int threads,
                              std::vector<double>& scores);

    static void find_loads(road_graph<boost::directedS>& g, const support::matrix<double>& trips,
                           const indices& zones, const indices& terminals, int threads);
};

} // namespace benchmark

#endif
