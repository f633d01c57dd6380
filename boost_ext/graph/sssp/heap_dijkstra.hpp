// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_SSSP_HEAP_DIJKSTRA_HPP
#define BOOST_EXT_GRAPH_SSSP_HEAP_DIJKSTRA_HPP

#include <boost_ext/graph/detail/bgl/read/parameter_lookup.hpp>

#include <boost/config.hpp>
#include <boost/graph/exception.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/graph/relax.hpp>
#include <boost/heap/policies.hpp>
#include <boost/range/iterator_range_core.hpp>
#include <boost/throw_exception.hpp>

#include <vector>

namespace boost_ext {
namespace detail {

/// Boost.Heap puts the greatest element on top, so the nearest vertex must compare greatest.
template <class DistanceMap, class Compare>
struct farther_than {
    DistanceMap distance;
    Compare compare;

    template <class Vertex>
    bool operator()(const Vertex& a, const Vertex& b) const
    {
        return compare(get(distance, b), get(distance, a));
    }
};

} // namespace detail

namespace sssp {

/// Dijkstra's algorithm as the single-source algorithm, with a mutable heap of Boost.Heap that
/// takes these options. `heap_dijkstra<boost::heap::fibonacci_heap>` gives the paper's bound of
/// O(m* n + n^2 lg n), where m* is the number of edges that lie on shortest paths.
template <template <class...> class Heap, class... Options>
struct heap_dijkstra {
    template <class Graph, class Params>
    void operator()(const Graph& g, typename boost::graph_traits<Graph>::vertex_descriptor source,
                    const Params& params) const
    {
        auto distance = detail::parameter<boost::vertex_distance_t>(params);
        auto predecessor = detail::parameter<boost::vertex_predecessor_t>(params);
        auto compare = detail::parameter<boost::distance_compare_t>(params);
        const auto& combine = detail::parameter<boost::distance_combine_t>(params);
        const auto& weight = detail::parameter<boost::edge_weight_t>(params);
        const auto& index = detail::parameter<boost::vertex_index_t>(params);
        const auto& inf = detail::parameter<boost::distance_inf_t>(params);
        const auto& zero = detail::parameter<boost::distance_zero_t>(params);

        using order = detail::farther_than<decltype(distance), decltype(compare)>;
        using heap = Heap<decltype(source), boost::heap::compare<order>, Options...>;
        heap queue(order{distance, compare});
        std::vector<typename heap::handle_type> handles(num_vertices(g));

        for (const auto& v : boost::make_iterator_range(vertices(g))) {
            put(distance, v, inf);
            put(predecessor, v, v);
        }
        put(distance, source, zero);
        queue.push(source);
        while (!queue.empty()) {
            const auto u = queue.top();
            queue.pop();
            for (const auto& e : boost::make_iterator_range(out_edges(u, g))) {
                if (compare(get(weight, e), zero))
                    boost::throw_exception(boost::negative_edge());
                const auto v = target(e, g);
                // A vertex that has left the queue is never improved, so one that is improved below
                // is in the queue exactly if it has been reached before.
                const bool queued = compare(get(distance, v), inf);
                if (!boost::relax_target(e, g, weight, predecessor, distance, combine, compare))
                    continue;
                if (queued)
                    queue.increase(handles[get(index, v)]);
                else
                    handles[get(index, v)] = queue.push(v);
            }
        }
    }
};

} // namespace sssp
} // namespace boost_ext

#endif
