// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_CHOSEN_SSSP_HPP
#define APSP_CHOSEN_SSSP_HPP

#include "../options.hpp"

#include <boost_ext/graph/sssp/automatic.hpp>
#include <boost_ext/graph/sssp/heap_dijkstra.hpp>

#include <boost/graph/bellman_ford_shortest_paths.hpp>
#include <boost/heap/fibonacci_heap.hpp>

namespace apsp {

/// The single-source algorithm that --sssp names.
struct chosen_sssp {
    algorithm choice;

    template <class Graph, class Vertex, class Params>
    void operator()(const Graph& g, Vertex source, const Params& params) const
    {
        namespace sssp = boost_ext::sssp;
        if (choice == algorithm::dijkstra)
            sssp::dijkstra()(g, source, params);
        else if (choice == algorithm::dag)
            sssp::dag()(g, source, params);
        else if (choice == algorithm::fibonacci)
            sssp::heap_dijkstra<boost::heap::fibonacci_heap>()(g, source, params);
        else if (choice == algorithm::bellman_ford)
            boost::bellman_ford_shortest_paths(g, num_vertices(g), params);
        else
            sssp::automatic()(g, source, params);
    }
};

/// Calls `run` with `params`, and with the chosen algorithm if there is one.
template <class Params, class Run>
auto with_sssp(algorithm choice, const Params& params, Run run)
{
    return choice == algorithm::tuned ? run(params)
                                      : run(params.sssp_algorithm(chosen_sssp{choice}));
}

} // namespace apsp

#endif
