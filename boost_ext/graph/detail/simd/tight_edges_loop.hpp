// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SIMD_TIGHT_EDGES_LOOP_HPP
#define BOOST_EXT_GRAPH_DETAIL_SIMD_TIGHT_EDGES_LOOP_HPP

#include <boost_ext/graph/detail/simd/dispatch.hpp>
#include <boost_ext/graph/detail/simd/flow_packs.hpp>

#include <cfloat>
#include <cstdint>
#include <cstring>

namespace boost_ext { namespace detail {

/// What `tight_edges_loop` finds out about one vertex.
struct edges_of_tail {
    std::uint32_t first; ///< Its tight edges end where those of the next vertex begin.
    lane_set arrived;    ///< The lanes in which it is reached.
    lane_set leaving;    ///< The lanes of all those tight edges.
    std::uint32_t key;   ///< The leading bits of its distance from the nearest source.

    /// The bits of positive numbers are ordered as the numbers are. These keep three digits.
    static constexpr unsigned key_bits = 22;
};

/// Tests each arc against the distances of a block, in its `used` lanes. An arc is tight if the
/// length of the path over it, times `shrink`, is at most the distance of its head. A vertex is
/// reached if its distance is below the `bound`.
struct tight_edges_loop {
    using signature = vertex(const compact_graph<double>&, const double*, lane_set, double, double,
                             tight_edge*, edges_of_tail*, vertex*);

    /// Writes the tight edges in the order of their arcs, and a record for each vertex and one
    /// more. Lists the vertices that are `reached`, and returns their number.
    template <std::size_t Bytes>
    static BOOST_FORCEINLINE vertex run(const compact_graph<double>& g, const double* distances,
                                        lane_set used, double shrink, double bound,
                                        tight_edge* tight_edges, edges_of_tail* found,
                                        vertex* reached)
    {
        using packs = flow_packs<Bytes>;
        using pack = typename packs::pack;
        using bit_pack = typename packs::bit_pack;

        bit_pack own[packs::count];
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < packs::count; ++i)
            packs::own_bits(own[i], i);

        const arc<double>* const arcs = g.arcs.data();
        const std::size_t* const ends = g.ends.data();
        vertex reached_count = 0;
        std::uint32_t count = 0;
        std::uint32_t next = 0;
        for (vertex u = 0, size = g.size(); u < size; ++u) {
            pack start[packs::count];
            packs::load(start, distances, u);
            pack least = start[0];
            bit_pack finite = {};
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < packs::count; ++i) {
                finite |= start[i] < bound ? own[i] : bit_pack{};
                least = start[i] < least ? start[i] : least;
                start[i] *= shrink;
            }
            const auto arrived = static_cast<lane_set>(packs::lanes_in(finite) & used);
            const double nearest = packs::minimum(least);
            std::uint64_t bits = 0;
            std::memcpy(&bits, &nearest, sizeof bits);
            found[u].first = count;
            found[u].arrived = arrived;
            found[u].key = static_cast<std::uint32_t>(bits << 1 >> (64 - edges_of_tail::key_bits));
            reached[reached_count] = u;
            reached_count += arrived != 0 ? 1U : 0U;

            lane_set leaving = 0;
            const auto end = static_cast<std::uint32_t>(ends[u]);
            for (next = arrived == 0 ? end : next; next < end; ++next) {
                const vertex v = arcs[next].target;
                const double length = arcs[next].weight * shrink;
                pack shortest[packs::count];
                packs::load(shortest, distances, v);
                bit_pack tight = {};
                BOOST_EXT_GRAPH_UNROLL
                for (std::size_t i = 0; i < packs::count; ++i)
                    tight |= start[i] + length <= shortest[i] ? own[i] : bit_pack{};
                const auto taken = static_cast<lane_set>(packs::lanes_in(tight) & arrived);
                tight_edges[count] = {u, v, next, taken};
                count += taken != 0 ? 1U : 0U;
                leaving |= taken;
            }
            found[u].leaving = leaving;
        }
        found[g.size()].first = count;
        return reached_count;
    }
};

/// Runs that loop, and holds its results until it is run again.
template <class Loop = tight_edges_loop>
struct tight_edge_finder {
    span<tight_edge> edges{}; ///< One for each arc that is tight in any lane, by tail.
    buffer<edges_of_tail> by_tail;
    buffer<vertex> reached;

    /// Lengths that may tie differ by at most the fraction `margin`.
    void find(const compact_graph<double>& g, const double* distances, std::size_t lane_count,
              double margin, instruction_set instructions, double bound = DBL_MAX)
    {
        reached.resize(g.size() + std::size_t{1});
        reached.resize(detail::loop_for<Loop>(instructions)(
            g, distances, (lane_set{1} << lane_count) - 1, 1 - margin, bound,
            room_.at_least(g.arcs.size() + 1), by_tail.at_least(g.size() + std::size_t{1}),
            reached.data()));
        edges = {room_.data(), room_.data() + by_tail[g.size()].first};
        if (bound < DBL_MAX)
            narrow([&](const tight_edge& e) { return e.lanes & by_tail[e.head].arrived; });
    }

    /// Leaves each tight edge only the lanes that `lanes_of` returns for it.
    template <class LanesOf>
    void narrow(LanesOf lanes_of)
    {
        for (const tight_edge& e : edges)
            by_tail[e.tail].leaving = 0;
        for (tight_edge& e : edges)
            by_tail[e.tail].leaving |= e.lanes = lanes_of(e);
    }

private:
    buffer<tight_edge> room_;
};

}} // namespace boost_ext::detail

#endif
