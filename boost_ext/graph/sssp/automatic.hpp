// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_SSSP_AUTOMATIC_HPP
#define BOOST_EXT_GRAPH_SSSP_AUTOMATIC_HPP

#include <boost_ext/graph/sssp/dag.hpp>
#include <boost_ext/graph/sssp/dijkstra.hpp>

#include <boost/graph/depth_first_search.hpp>

#include <vector>

namespace boost_ext {
namespace detail {

struct cycle_detector : boost::default_dfs_visitor {
    explicit cycle_detector(bool& found) : found_(&found) {}

    template <class Edge, class Graph>
    void back_edge(const Edge& /*e*/, const Graph& /*g*/) const
    {
        *found_ = true;
    }

private:
    bool* found_;
};

/// `topological_sort` would report each cycle with an exception, which costs more than a phase.
template <class Graph, class IndexMap>
bool reaches_cycle(const Graph& g, typename boost::graph_traits<Graph>::vertex_descriptor source,
                   IndexMap index)
{
    bool found = false;
    std::vector<boost::default_color_type> colors(num_vertices(g));
    boost::depth_first_visit(g, source, cycle_detector(found),
                             boost::make_iterator_property_map(colors.begin(), index),
                             [&](const auto&, const Graph&) { return found; });
    return found;
}

} // namespace detail

namespace sssp {

/// `sssp::dag` if the source reaches no cycle, else `sssp::dijkstra`.
struct automatic {
    template <class Graph, class Params>
    void operator()(const Graph& g, typename boost::graph_traits<Graph>::vertex_descriptor source,
                    const Params& params) const
    {
        if (!detail::reaches_cycle(g, source, boost::get_param(params, boost::vertex_index)))
            dag()(g, source, params);
        else
            dijkstra()(g, source, params);
    }
};

} // namespace sssp
} // namespace boost_ext

#endif
