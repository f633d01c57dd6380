// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_ZERO_CYCLES_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_ZERO_CYCLES_HPP

#include <boost_ext/graph/detail/search/strong_components.hpp>
#include <boost_ext/graph/detail/simd/flow_packs.hpp>

#include <algorithm>

namespace boost_ext { namespace detail {

// A path could go round a cycle of length zero any number of times, and it is a hard problem to
// count just the simple ones. So of equally short paths, only those with the fewest *zeros* count.
// A zero is an arc on such a cycle.

/// Returns 1 for each arc of `g` that is a zero and 0 for the others, or nothing if there is none.
inline buffer<vertex> find_zeros(const compact_graph<double>& g)
{
    const auto is_free = [](const arc<double>& a) { return a.weight == 0; };
    if (std::none_of(g.arcs.begin(), g.arcs.end(), is_free))
        return {};
    const auto for_each_free = [&](auto use) {
        for (vertex u = 0; u < g.size(); ++u)
            for (const arc<double>& a : g.out(u))
                if (is_free(a))
                    use(u, a.target, static_cast<std::uint32_t>(g.place_of(a)));
    };
    const buffer<vertex> leader =
        detail::strong_components(detail::gather_arcs<std::uint32_t>(g.size(), for_each_free));
    buffer<vertex> zeros;
    for_each_free([&](vertex u, vertex v, std::uint32_t place) {
        if (leader[u] == leader[v] && zeros.empty())
            zeros = {g.arcs.size(), 0};
        if (leader[u] == leader[v])
            zeros[place] = 1;
    });
    return zeros;
}

/// The fewest zeros on the shortest paths from a block of sources, as a strip for each vertex.
struct zero_strips {
    /// Stands for a vertex that no tight edge has reached yet.
    static constexpr vertex unknown = INT32_MAX;

    vertex* cells;
    const vertex* of_arc;

    vertex* operator[](vertex v) const { return cells + std::size_t{v} * lanes<double>; }

    /// Lowers the numbers at the head of `e`, and returns whether any has changed.
    bool lower(const tight_edge& e) const
    {
        vertex over[lanes<double>];
        offer(e, over);
        vertex changes = 0;
        vertex* const head = (*this)[e.head];
        for (vertex lane = 0; lane < lanes<double>; ++lane) {
            changes |= over[lane] < head[lane] ? 1U : 0U;
            head[lane] = (std::min)(head[lane], over[lane]);
        }
        return changes != 0;
    }

    /// The lanes of `e` in which no other way to its head has fewer zeros.
    lane_set fewest(const tight_edge& e) const
    {
        vertex over[lanes<double>];
        offer(e, over);
        lane_set kept = 0;
        for (vertex lane = 0; lane < lanes<double>; ++lane)
            kept |= over[lane] == (*this)[e.head][lane] ? bit(lane) : 0;
        return kept & e.lanes;
    }

private:
    /// Compilers vectorise a table sooner than a shift.
    static lane_set bit(vertex lane)
    {
        static constexpr lane_set bits[lanes<double>] = {
            1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16384, 32768};
        return bits[lane];
    }

    void offer(const tight_edge& e, vertex* over) const
    {
        const vertex* const tail = (*this)[e.tail];
        const vertex own = of_arc[e.arc];
        const lane_set chosen = e.lanes;
        for (vertex lane = 0; lane < lanes<double>; ++lane)
            over[lane] = (tail[lane] + own) | ((chosen & bit(lane)) != 0 ? 0 : +unknown);
    }
};

}} // namespace boost_ext::detail

#endif
