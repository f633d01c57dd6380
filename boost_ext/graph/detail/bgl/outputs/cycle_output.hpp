// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_OUTPUTS_CYCLE_OUTPUT_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_OUTPUTS_CYCLE_OUTPUT_HPP

#include <boost_ext/graph/detail/graph/compact_graph.hpp>
#include <boost_ext/graph/detail/weights/weight_kind.hpp>

#include <vector>

namespace boost_ext { namespace detail {

/// Serves `negative_cycle`. The inner stages know a cycle only by its vertices, so this walks the
/// user's edges once more, and writes for each vertex of `cycle` the lightest edge to the next one.
/// Among parallel edges, the lightest is sure to keep the cycle negative.
template <class View, class Numbers, class OutputIterator>
void write_cycle_edges(const std::vector<vertex>& cycle, const View& view, const Numbers& numbers,
                       OutputIterator out)
{
    struct step {
        typename View::edge_type edge;
        typename Numbers::potential_type weight;
        bool found;
    };
    std::vector<step> steps(cycle.size());
    auto step_from = detail::filled<vertex>(view.size(), no_vertex);
    for (vertex i = 0; i < cycle.size(); ++i)
        step_from[cycle[i]] = i;
    const auto consider = [&](const typename View::edge_type& e, vertex u, vertex v) {
        if (step_from[u] == no_vertex || cycle[(step_from[u] + 1) % cycle.size()] != v ||
            numbers.classify(view.weight(e)) == weight_kind::absent)
            return;
        // A converted weight may be unsigned although it is negative, so weights are compared as
        // potentials, which keep the sign.
        const auto weight = numbers.extend(numbers.origin(), numbers.convert(view.weight(e)));
        step& best = steps[step_from[u]];
        if (!best.found || numbers.lower(weight, best.weight))
            best = {e, weight, true};
    };
    view.for_each_edge([&](const typename View::edge_type& e, vertex u, vertex v) {
        consider(e, u, v);
        if (View::undirected)
            consider(e, v, u);
    });
    for (const step& s : steps)
        *out++ = s.edge;
}

}} // namespace boost_ext::detail

#endif
