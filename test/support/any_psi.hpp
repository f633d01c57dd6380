// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_TEST_SUPPORT_ANY_PSI_HPP
#define BOOST_EXT_TEST_SUPPORT_ANY_PSI_HPP

#include "routes.hpp"

#include <boost_ext/graph/sssp/automatic.hpp>
#include <boost_ext/graph/sssp/heap_dijkstra.hpp>

#include <boost/graph/bellman_ford_shortest_paths.hpp>
#include <boost/heap/d_ary_heap.hpp>
#include <boost/heap/fibonacci_heap.hpp>

#include <algorithm>
#include <random>
#include <vector>

namespace support {

/// Chooses its algorithm at run time, so that the tests compile the pipeline once for all.
struct any_psi {
    psi_kind kind;
    std::minstd_rand engine{};

    template <class Graph, class Vertex, class Params>
    void operator()(const Graph& g, Vertex s, const Params& params)
    {
        namespace heap = boost::heap;
        namespace sssp = boost_ext::sssp;
        switch (kind) {
        case psi_kind::automatic:
            return sssp::automatic()(g, s, params);
        case psi_kind::fibonacci:
            return sssp::heap_dijkstra<heap::fibonacci_heap>()(g, s, params);
        case psi_kind::d_ary:
            return sssp::heap_dijkstra<heap::d_ary_heap, heap::arity<3>, heap::mutable_<true>>()(
                g, s, params);
        case psi_kind::bellman_ford:
            boost::bellman_ford_shortest_paths(g, num_vertices(g), params);
            return;
        case psi_kind::random_ties:
            return break_ties_at_random(g, params);
        default:
            return sssp::dijkstra()(g, s, params);
        }
    }

private:
    /// Bellman-Ford over shuffled edges: the first of equally short paths to arrive wins.
    template <class Graph, class Params>
    void break_ties_at_random(const Graph& g, const Params& params)
    {
        std::vector<typename boost::graph_traits<Graph>::edge_descriptor> order(edges(g).first,
                                                                                edges(g).second);
        auto distance = get_param(params, boost::vertex_distance);
        auto predecessor = get_param(params, boost::vertex_predecessor);
        for (bool changed = true; changed;) {
            changed = false;
            std::shuffle(order.begin(), order.end(), engine);
            for (const auto& e : order)
                changed |=
                    boost::relax_target(e, g, get_param(params, boost::edge_weight), predecessor,
                                        distance, get_param(params, boost::distance_combine_t()),
                                        get_param(params, boost::distance_compare_t()));
        }
    }
};

} // namespace support

#endif
