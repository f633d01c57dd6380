// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PLAN_ARC_SAMPLES_HPP
#define BOOST_EXT_GRAPH_DETAIL_PLAN_ARC_SAMPLES_HPP

#include <boost_ext/graph/detail/common/dijkstra.hpp>
#include <boost_ext/graph/detail/numbers/algebra.hpp>

namespace boost_ext { namespace detail {

/// What the arcs of a few vertices say about whether a dense core's edges hide.
struct arc_sample {
    /// The share that tie for their vertex's lightest. Those all lie on shortest paths.
    double ties;
    /// The share that no detour through a hub is seen to beat.
    double unbeaten;
};

template <class Algebra, class Value>
arc_sample sample_arcs(const compact_graph<Value>& g, const Algebra& algebra)
{
    constexpr vertex samples = 16;
    constexpr vertex settles_one_in = 32;
    // In a dense graph, the start of a search already bounds every distance. One more arc
    // brings a sampled vertex's near the truth, and that stands for both halves of a detour.
    const buffer<Value> hub = detail::distances_from(0, g, algebra, g.size() / settles_one_in + 1);
    std::size_t ties = 0;
    std::size_t unbeaten = 0;
    double seen = 1;
    for (vertex i = 1; i <= samples; ++i) {
        const vertex u = (g.size() - 1) / samples * i;
        Value lightest = algebra.inf;
        Value half = hub[u];
        for (const arc<Value>& a : g.out(u)) {
            lightest = detail::shorter(algebra, lightest, a.weight);
            half = detail::shorter(algebra, half, algebra.plus(a.weight, hub[a.target]));
        }
        for (const arc<Value>& a : g.out(u)) {
            ties += algebra.less(lightest, a.weight) ? 0U : 1U;
            unbeaten += detail::is_beaten(algebra, a.weight, half, half) ? 0U : 1U;
        }
        seen += static_cast<double>(g.out(u).size());
    }
    return {static_cast<double>(ties) / seen, static_cast<double>(unbeaten) / seen};
}

}} // namespace boost_ext::detail

#endif
