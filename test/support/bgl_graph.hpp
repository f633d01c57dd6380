// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_TEST_SUPPORT_BGL_GRAPH_HPP
#define BOOST_EXT_TEST_SUPPORT_BGL_GRAPH_HPP

#include "edge_list.hpp"

#include <boost/graph/adjacency_list.hpp>

namespace support {

template <class Weight, class Direction = boost::directedS>
using bgl_graph = boost::adjacency_list<boost::vecS, boost::vecS, Direction, boost::no_property,
                                        boost::property<boost::edge_weight_t, Weight>>;

template <class Graph, class Weight>
Graph build(const edge_list<Weight>& list)
{
    Graph g(list.size);
    for (const auto& e : list.edges)
        add_edge(vertex(e.from, g), vertex(e.to, g), e.weight, g);
    return g;
}

template <class Weight>
bgl_graph<Weight> to_bgl(const edge_list<Weight>& list)
{
    return build<bgl_graph<Weight>>(list);
}

} // namespace support

#endif
