// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_REPEATED_EDGES_HPP
#define APSP_REPEATED_EDGES_HPP

#include "graph_file.hpp"

#include <tuple>

namespace apsp {

/// Whether an edge is one of two that list the same link in opposite directions.
enum class listing : char { single, first, second };

/// The ends, the weight in both its forms, and the number of an edge.
using edge_key = std::tuple<uint64_t, double, std::int64_t, size_t>;

/// The marked edges other than loops, so sorted that those with the same ends stand together.
inline vector<edge_key> sorted_keys(const graph_file& graph, const vector<bool>& is_marked,
                                    bool is_undirected, bool by_weight)
{
    vector<edge_key> keys;
    keys.reserve(graph.edges.size());
    for (size_t i = 0; i < graph.edges.size(); ++i) {
        file_edge e = graph.edges[i];
        if (is_undirected && e.from > e.to)
            std::swap(e.from, e.to);
        const number weight = by_weight ? graph.weight(i) : number();
        if (is_marked[i] && e.from != e.to)
            keys.emplace_back(uint64_t{e.from} << 32 | e.to, weight.real, weight.whole, i);
    }
    std::sort(keys.begin(), keys.end());
    return keys;
}

/// Pairs up the edges that are marked in `is_two_way`: those of equal weight, or of any.
inline vector<listing> pair_listings(const graph_file& graph, const vector<bool>& is_two_way,
                                     bool needs_equal_weights)
{
    vector<listing> listings(graph.edges.size(), listing::single);
    vector<size_t> waiting; // These edges are alike, and all point the same way.
    edge_key last;
    for (edge_key key : sorted_keys(graph, is_two_way, true, needs_equal_weights)) {
        const size_t i = std::exchange(std::get<3>(key), 0);
        if (key != std::exchange(last, key))
            waiting.clear();
        if (waiting.empty() || graph.edges[waiting.back()].from == graph.edges[i].from) {
            waiting.push_back(i);
        } else {
            listings[waiting.back()] = listing::first;
            listings[i] = listing::second;
            waiting.pop_back();
        }
    }
    return listings;
}

/// Makes one edge of an undirected one that is listed both ways with one weight. Other edges with
/// the same ends stay, give way to the lightest, or are a question, as the options say.
inline void merge_repeated_edges(graph_file& graph, const read_options& options)
{
    vector<bool> is_marked(graph.edges.size(), true);
    if (graph.undirected) {
        const vector<listing> listings = pair_listings(graph, is_marked, true);
        for (size_t i = 0; i < listings.size(); ++i)
            is_marked[i] = listings[i] == listing::second;
        graph.remove_edges(is_marked, " edges that only list another's way back");
    }
    if (options.merge_repeats == answer::no)
        return;
    is_marked.assign(graph.edges.size(), true);
    const vector<edge_key> keys = sorted_keys(graph, is_marked, graph.undirected, true);
    is_marked.flip();
    for (size_t k = 1; k < keys.size(); ++k) {
        const size_t i = std::get<3>(keys[k]);
        const file_edge& e = graph.edges[i];
        is_marked[i] = std::get<0>(keys[k]) == std::get<0>(keys[k - 1]) && !std::isinf(e.weight);
        if (is_marked[i] && options.merge_repeats == answer::detect)
            reject(0, "the edge from ", in_quotes(graph.name(e.from)), " to ",
                   in_quotes(graph.name(e.to)),
                   " is listed more than once, which can change betweenness; pass "
                   "--repeated-edges=merge or --repeated-edges=keep");
    }
    graph.remove_edges(is_marked, " repeated edges");
}

} // namespace apsp

#endif
