// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_SSSP_DIJKSTRA_HPP
#define BOOST_EXT_GRAPH_SSSP_DIJKSTRA_HPP

#include <boost/graph/dijkstra_shortest_paths.hpp>

namespace boost_ext { namespace sssp {

/// BGL's `dijkstra_shortest_paths` as the single-source algorithm.
struct dijkstra {
    template <class Graph, class Params>
    void operator()(const Graph& g, typename boost::graph_traits<Graph>::vertex_descriptor source,
                    const Params& params) const
    {
        boost::dijkstra_shortest_paths(g, source, params);
    }
};

}} // namespace boost_ext::sssp

#endif
