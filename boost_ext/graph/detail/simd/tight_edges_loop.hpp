// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SIMD_TIGHT_EDGES_LOOP_HPP
#define BOOST_EXT_GRAPH_DETAIL_SIMD_TIGHT_EDGES_LOOP_HPP

#include <boost_ext/graph/detail/simd/flow_packs.hpp>
#include <boost_ext/graph/detail/weights/tie_rule.hpp>

#include <cstdint>
#include <cstring>
#include <limits>

namespace boost_ext { namespace detail {

/// What `tight_edges_loop` finds out about one vertex.
struct edges_of_tail {
    std::uint32_t first; ///< Its tight edges end where those of the next vertex begin.
    lane_set leaving;    ///< The lanes of all those tight edges.
    std::uint32_t key;   ///< The leading bits of its distance from the nearest source.

    /// The bits of positive numbers are ordered as the numbers are. These keep three digits.
    static constexpr unsigned key_bits = 22;
};

/// Tests each arc against the distances of a block, in its `used` lanes. An arc is tight if the
/// length of the path over it, times `shrink`, is at most the distance of its head.
struct tight_edges_loop {
    using signature = vertex(const compact_graph<double>&, const double*, lane_set, double,
                             tight_edge*, edges_of_tail*, vertex*);

    /// Writes the tight edges in the order of their arcs, and a record for each vertex and one
    /// more. Lists the vertices that are `reached`, and returns their number.
    template <std::size_t Bytes>
    static BOOST_FORCEINLINE vertex run(const compact_graph<double>& g, const double* distances,
                                        lane_set used, double shrink, tight_edge* tight_edges,
                                        edges_of_tail* found, vertex* reached)
    {
        using packs = flow_packs<Bytes>;
        using pack = typename packs::pack;
        using bit_pack = typename packs::bit_pack;
        constexpr double inf = (std::numeric_limits<double>::max)();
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
                finite |= start[i] < inf ? own[i] : bit_pack{};
                least = start[i] < least ? start[i] : least;
                start[i] *= shrink;
            }
            const lane_set arrived = packs::lanes_in(finite) & used;
            const double nearest = packs::minimum(least);
            std::uint64_t bits = 0;
            std::memcpy(&bits, &nearest, sizeof bits);
            found[u].first = count;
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
                const lane_set taken = packs::lanes_in(tight) & arrived;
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

/// Returns the lanes in which some listed edge is not sure to be tight. It looks at an edge only
/// in the lanes in which its head is `rivalled`.
struct unsure_lanes_loop {
    using signature = lane_set(span<const tight_edge>, const arc<double>*, const double*,
                               const lane_set*, const sure_gaps<double>&);

    template <std::size_t Bytes>
    static BOOST_FORCEINLINE lane_set run(span<const tight_edge> tight_edges,
                                          const arc<double>* arcs, const double* distances,
                                          const lane_set* rivalled, const sure_gaps<double>& sure)
    {
        using packs = flow_packs<Bytes>;
        using bit_pack = typename packs::bit_pack;
        // Lanes without a path hold the maximum, whose doubt would raise FE_OVERFLOW.
        const typename packs::pack none = {};
        constexpr double inf = (std::numeric_limits<double>::max)();
        lane_set unsure = 0;
        for (const tight_edge& e : tight_edges) {
            const lane_set asked = e.lanes & rivalled[e.head];
            if (asked == 0)
                continue;
            typename packs::strip length;
            typename packs::strip shortest;
            packs::load(length, distances, e.tail);
            packs::load(shortest, distances, e.head);
            bit_pack doubtful = {};
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < packs::count; ++i) {
                bit_pack own;
                packs::own_bits(own, i);
                length[i] = (length[i] < inf ? length[i] : none) + arcs[e.arc].weight;
                shortest[i] = shortest[i] < inf ? shortest[i] : none;
                sure.find_doubt(length[i], shortest[i]);
                doubtful |= length[i] > 0 ? own : bit_pack{};
            }
            unsure |= packs::lanes_in(doubtful) & asked;
        }
        return unsure;
    }
};

}} // namespace boost_ext::detail

#endif
