// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_SSSP_AUTOMATIC_HPP
#define BOOST_EXT_GRAPH_SSSP_AUTOMATIC_HPP

#include <boost_ext/graph/detail/bgl/read/parameter_lookup.hpp>
#include <boost_ext/graph/sssp/dag.hpp>
#include <boost_ext/graph/sssp/dijkstra.hpp>

#include <cstddef>
#include <vector>

namespace boost_ext {
namespace detail {

/// Whether `source` reaches a cycle. This is Kahn's test: remove vertices that have no incoming
/// edge left, and see whether any edge remains.
///
/// BGL's `topological_sort` would report a cycle by an exception, which costs more than a phase,
/// and another instance of `depth_first_visit` is slow to compile.
template <class Graph, class IndexMap>
bool reaches_cycle(const Graph& g, typename boost::graph_traits<Graph>::vertex_descriptor source,
                   IndexMap index)
{
    std::vector<std::size_t> in_degree(num_vertices(g));
    std::vector<decltype(source)> stack(num_vertices(g) + 1);
    std::size_t edges_left = 0;
    // The first walk counts the edges into each vertex, and enters a vertex by the first of them.
    // The second takes them away, and enters a vertex by the last. Between the two, an edge into
    // the source already proves a cycle.
    for (const bool counting : {true, false}) {
        if (in_degree[get(index, source)] != 0)
            return true;
        stack[0] = source;
        for (std::size_t depth = 1; depth > 0;) {
            for (auto e = out_edges(stack[--depth], g); e.first != e.second; ++e.first) {
                const auto v = target(*e.first, g);
                std::size_t& degree = in_degree[get(index, v)];
                if ((counting ? degree++ : --degree) == 0 && v != source)
                    stack[depth++] = v;
                edges_left = counting ? edges_left + 1 : edges_left - 1;
            }
        }
    }
    return edges_left != 0;
}

} // namespace detail

namespace sssp {

/// A single-source algorithm that runs `sssp::dag` if the source reaches no cycle, and otherwise
/// `sssp::dijkstra`.
struct automatic {
    template <class Graph, class Params>
    void operator()(const Graph& g, typename boost::graph_traits<Graph>::vertex_descriptor source,
                    const Params& params) const
    {
        if (detail::reaches_cycle(g, source, detail::parameter<boost::vertex_index_t>(params)))
            dijkstra()(g, source, params);
        else
            dag()(g, source, params);
    }
};

} // namespace sssp
} // namespace boost_ext

#endif
