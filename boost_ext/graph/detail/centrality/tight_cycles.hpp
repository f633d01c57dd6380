// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_TIGHT_CYCLES_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_TIGHT_CYCLES_HPP

#include <boost_ext/graph/detail/centrality/level_search.hpp>
#include <boost_ext/graph/detail/graph/vertex_order.hpp>
#include <boost_ext/graph/detail/search/breadth_first_search.hpp>
#include <boost_ext/graph/detail/simd/tight_edges_loop.hpp>
#include <boost_ext/graph/detail/support/lowest_bit.hpp>

#include <cstdint>
#include <vector>

namespace boost_ext { namespace detail {

// Tight edges form a cycle if its length is zero, or so small that it is lost in rounding. Counting
// the simple paths through such cycles is a hard problem.

/// Some arcs of a graph, with the lanes in which each lies on a cycle.
struct cycle_arcs {
    compact_graph<arc_of_graph> graph;
    std::vector<lane_set> lanes; ///< For each arc of the entire graph, unless there are none.

    bool empty() const { return graph.arcs.empty(); }
};

/// The arcs of `g` whose places are `chosen`.
template <class Chosen>
compact_graph<arc_of_graph> chosen_arcs(const compact_graph<double>& g, Chosen chosen)
{
    compact_graph<arc_of_graph> some;
    some.ends = g.ends;
    std::uint32_t place = 0;
    for (vertex u = 0; u < g.size(); ++u) {
        for (; place < g.ends[u]; ++place)
            if (chosen(place))
                some.add_arc(g.arcs[place].target, {u, place});
        some.ends[u] = some.arcs.size();
    }
    return some;
}

/// Drops the arcs that lie on no cycle. They join two strong components, which Kosaraju's algorithm
/// finds.
inline void keep_cycles(compact_graph<arc_of_graph>& g)
{
    if (g.arcs.empty())
        return;
    const compact_graph<arc_of_graph> in = detail::reversed(g);
    const buffer<vertex> leader(g.size());
    breadth_first_search search(g.size());
    for (const vertex root : detail::depth_first_order(g, on_cycle::go_on)) {
        search.reach(root);
        search.run([&](vertex u) {
            leader[u] = root;
            search.follow(in.out(u));
        });
    }
    detail::keep_arcs(
        g, [&](vertex u, const arc<arc_of_graph>& a) { return leader[u] == leader[a.target]; });
}

/// The cycles whose lengths are all zero. They are tight in every lane that reaches them.
inline cycle_arcs zero_cycles(const compact_graph<double>& g)
{
    cycle_arcs zeros{
        detail::chosen_arcs(g, [&](std::uint32_t place) { return g.arcs[place].weight == 0; }), {}};
    detail::keep_cycles(zeros.graph);
    zeros.lanes = detail::filled<lane_set>(zeros.empty() ? 0 : g.arcs.size());
    for (const arc<arc_of_graph>& a : zeros.graph.arcs)
        zeros.lanes[a.weight.place] = ~lane_set{0};
    return zeros;
}

/// The cycles among some `tight_edges` of `g`. None that is longer than `longest` may lie on one.
inline cycle_arcs cycles_among(const compact_graph<double>& g, span<tight_edge> tight_edges,
                               double longest)
{
    auto tight = detail::filled<lane_set>(g.arcs.size());
    for (const tight_edge& e : tight_edges)
        tight[e.arc] = g.arcs[e.arc].weight <= longest ? e.lanes : 0;
    cycle_arcs found{detail::chosen_arcs(g, [&](std::uint32_t place) { return tight[place] != 0; }),
                     detail::filled<lane_set>(g.arcs.size())};
    for (lane_set left = (lane_set{1} << lanes<double>)-1; left != 0;) {
        // One search serves all lanes that have the same short tight edges, as most do.
        const lane_set lane = lane_set{1} << detail::lowest_bit(left);
        lane_set alike = left;
        compact_graph<arc_of_graph> own = found.graph;
        detail::keep_arcs(own, [&](vertex /*tail*/, const arc<arc_of_graph>& a) {
            const bool is_own = (tight[a.weight.place] & lane) != 0;
            alike &= is_own ? tight[a.weight.place] : ~tight[a.weight.place];
            return is_own;
        });
        detail::keep_cycles(own);
        for (const arc<arc_of_graph>& a : own.arcs)
            found.lanes[a.weight.place] |= alike;
        left &= ~alike;
    }
    return found;
}

/// Takes lanes out of tight edges so that some cycles are gone, by a rule that does not hang on the
/// order of vertices or arcs. Where a lane's tight edges join vertices in cycles, it keeps the
/// paths with the fewest arcs from the vertices at which that lane comes in.
class cycle_breaker {
public:
    /// The tight edges are sorted by tail, and `by_tail` is kept up to date.
    void run(const cycle_arcs& cycles, span<tight_edge> tight_edges, edges_of_tail* by_tail,
             span<const vertex> sources)
    {
        const vertex size = cycles.graph.size();
        auto entering = detail::filled<lane_set>(size);
        for (tight_edge& e : tight_edges)
            entering[e.head] |= e.lanes &= ~cycles.lanes[e.arc];
        for (vertex lane = 0; lane < sources.size(); ++lane)
            entering[sources.first[lane]] |= lane_set{1} << lane;
        for (vertex v = 0; v < size; ++v)
            search_.add_source(v, cycles.graph.out(v).size() != 0 ? entering[v] : 0, size);
        search_.run(
            cycles.graph, [&](const arc<arc_of_graph>& a) { return cycles.lanes[a.weight.place]; },
            found_);

        auto kept = detail::filled<lane_set>(cycles.lanes.size());
        for (const tight_edge& e : found_.tight_edges)
            kept[cycles.graph.arcs[e.arc].weight.place] |= e.lanes;
        for (const tight_edge& e : tight_edges)
            by_tail[e.tail].leaving = 0;
        for (tight_edge& e : tight_edges)
            by_tail[e.tail].leaving |= e.lanes |= kept[e.arc];
    }

private:
    level_search search_;
    block_paths found_;
};

}} // namespace boost_ext::detail

#endif
