// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_SSSP_AUTOMATIC_HPP
#define BOOST_EXT_GRAPH_SSSP_AUTOMATIC_HPP

#include <boost_ext/graph/detail/bgl/read/parameter_lookup.hpp>
#include <boost_ext/graph/sssp/dag.hpp>
#include <boost_ext/graph/sssp/dijkstra.hpp>

#include <boost/graph/depth_first_search.hpp>

#include <vector>

namespace boost_ext {
namespace detail {

/// Notes whether a depth-first search meets a cycle. BGL's `topological_sort` would report that by
/// an exception, which costs more than a phase.
struct cycle_detector : boost::default_dfs_visitor {
    bool* is_found;

    template <class Edge, class Graph>
    void back_edge(const Edge& /*e*/, const Graph& /*g*/) const
    {
        *is_found = true;
    }
};

} // namespace detail

namespace sssp {

/// A single-source algorithm that runs `sssp::dag` if the source reaches no cycle, and otherwise
/// `sssp::dijkstra`.
struct automatic {
    template <class Graph, class Params>
    void operator()(const Graph& g, typename boost::graph_traits<Graph>::vertex_descriptor source,
                    const Params& params) const
    {
        bool has_cycle = false;
        detail::cycle_detector detector;
        detector.is_found = &has_cycle;
        std::vector<boost::default_color_type> colors(num_vertices(g));
        boost::depth_first_visit(
            g, source, detector,
            boost::make_iterator_property_map(colors.data(),
                                              detail::parameter<boost::vertex_index_t>(params)));
        if (has_cycle)
            dijkstra()(g, source, params);
        else
            dag()(g, source, params);
    }
};

} // namespace sssp
} // namespace boost_ext

#endif
