// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_REWEIGHT_REWEIGHT_HPP
#define BOOST_EXT_GRAPH_DETAIL_REWEIGHT_REWEIGHT_HPP

#include <boost_ext/graph/detail/common/errors.hpp>
#include <boost_ext/graph/detail/common/monitor.hpp>
#include <boost_ext/graph/detail/common/vertex_order.hpp>
#include <boost_ext/graph/detail/common/weighted_graph.hpp>

#include <algorithm>
#include <vector>

namespace boost_ext { namespace detail {

/// The vertices of a cycle of parents, in the direction of its arcs; none if there is no cycle.
inline std::vector<vertex> parent_cycle(const std::vector<vertex>& parent)
{
    auto walk = filled<vertex>(parent.size(), no_vertex);
    for (vertex start = 0; start < parent.size(); ++start) {
        vertex v = start;
        for (; v != no_vertex && walk[v] == no_vertex; v = parent[v])
            walk[v] = start;
        if (v == no_vertex || walk[v] != start)
            continue;
        auto cycle = filled<vertex>(1, v);
        for (vertex u = parent[v]; u != v; u = parent[u])
            cycle.push_back(u);
        std::reverse(cycle.begin(), cycle.end());
        return cycle;
    }
    return {};
}

/// Bellman-Ford from a source joined to every vertex; returns each vertex's parent. The queue
/// starts in depth-first order, so a DAG takes one pass in topological order. BGL's version finds
/// a negative cycle only after n passes; looking for a cycle of parents finds it as it forms.
template <class Numbers>
std::vector<vertex> find_potentials(weighted_graph<Numbers>& input, const Numbers& numbers,
                                    monitor& progress)
{
    const vertex n = input.graph.size();
    auto& potentials = input.potentials;
    potentials.assign(n, numbers.origin());
    auto parent = filled<vertex>(n, no_vertex);
    std::vector<vertex> queue = depth_first_order(input.graph, on_cycle::go_on);
    auto queued = filled<char>(n, true);
    std::size_t unchecked = 0;
    for (std::size_t head = 0, tail = n; head != tail; ++head) {
        const vertex u = queue[head % n];
        queued[u] = false;
        for (const auto& a : input.graph.out(u)) {
            const auto offer = numbers.extend(potentials[u], a.weight);
            if (!numbers.lower(offer, potentials[a.target]))
                continue;
            potentials[a.target] = offer;
            parent[a.target] = u;
            ++unchecked;
            if (!queued[a.target])
                queue[tail++ % n] = a.target;
            queued[a.target] = true;
        }
        if (unchecked >= n || head + 1 == tail) {
            unchecked = 0;
            progress.advance(static_cast<double>(head), static_cast<double>(tail));
            input.negative_cycle = parent_cycle(parent);
            if (!input.negative_cycle.empty())
                break;
        }
    }
    return parent;
}

/// Johnson's reweighting, if a weight is negative. False if there is a negative cycle.
template <class Numbers>
bool reweight(weighted_graph<Numbers>& input, const Numbers& numbers, monitor& progress)
{
    if (!input.has_negative || !input.negative_cycle.empty())
        return input.negative_cycle.empty();
    progress.begin(hidden_edge_stage::reweight, 0.05);
    const std::vector<vertex> parent = find_potentials(input, numbers, progress);
    if (!input.negative_cycle.empty())
        return false;

    for (vertex v = 0; v < input.graph.size(); ++v) {
        if (numbers.fits(input.potentials[v]))
            continue;
        vertex root = v;
        while (parent[root] != no_vertex)
            root = parent[root];
        fail_overflow(root, v);
    }
    for (vertex u = 0; u < input.graph.size(); ++u) {
        for (auto& a : input.graph.mutable_out(u)) {
            a.weight = numbers.reduce(a.weight, input.potentials[u], input.potentials[a.target]);
            if (numbers.widest_algebra().less(input.heaviest, a.weight))
                input.heaviest = a.weight;
        }
    }
    return true;
}

}} // namespace boost_ext::detail

#endif
