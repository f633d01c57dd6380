// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SIMD_FLOW_LOOPS_HPP
#define BOOST_EXT_GRAPH_DETAIL_SIMD_FLOW_LOOPS_HPP

#include <boost_ext/graph/detail/simd/flow_packs.hpp>

#include <algorithm>

namespace boost_ext { namespace detail {

// The vector loops of centrality/block_flows.hpp, which explains counts and shares.

/// The most paths that a lane counts in a `double`. It leaves room for the counts to grow between
/// two checks, and for a small demand to be divided by them.
constexpr double most_paths = 1e150;

/// Adds the count of paths to each tight edge's tail to that of its head. Gives up, and returns
/// false, if a count passes `most_paths`.
struct count_loop {
    using signature = bool(span<const tight_edge>, double*);

    template <std::size_t Bytes>
    static BOOST_FORCEINLINE bool run(span<const tight_edge> tight_edges, double* counts)
    {
        using packs = flow_packs<Bytes>;
        using pack = typename packs::pack;
        // A tight edge at most doubles the highest count, so that stays finite between two checks.
        constexpr std::size_t edges_per_check = 256;
        while (tight_edges.size() != 0) {
            pack highest[packs::count] = {};
            for (const tight_edge* const last =
                     tight_edges.first + (std::min)(tight_edges.size(), edges_per_check);
                 tight_edges.first != last; ++tight_edges.first) {
                pack added[packs::count];
                pack count[packs::count];
                packs::add(counts, tight_edges.first->tail, tight_edges.first->head,
                           tight_edges.first->lanes, added, count);
                BOOST_EXT_GRAPH_UNROLL
                for (std::size_t i = 0; i < packs::count; ++i)
                    highest[i] = highest[i] > count[i] ? highest[i] : count[i];
            }
            for (std::size_t i = 0; i < packs::count; ++i)
                if (packs::sum(highest[i]) > most_paths)
                    return false;
        }
        return true;
    }
};

/// Goes back along the tight edges, and adds the share of each head to that of the tail. Unless
/// `by_arc` is null, it also adds what flows along each tight edge to the total of its arc.
struct share_loop {
    using signature = void(span<const tight_edge>, const double*, double*, double*);

    template <std::size_t Bytes>
    static BOOST_FORCEINLINE void run(span<const tight_edge> tight_edges, const double* counts,
                                      double* shares, double* by_arc)
    {
        using packs = flow_packs<Bytes>;
        using pack = typename packs::pack;
        while (tight_edges.size() != 0) {
            const tight_edge& e = *--tight_edges.last;
            pack added[packs::count];
            pack share[packs::count];
            packs::add(shares, e.head, e.tail, e.lanes, added, share);
            if (!by_arc)
                continue;
            pack count[packs::count];
            packs::load(count, counts, e.tail);
            pack flow = {};
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < packs::count; ++i)
                flow += count[i] * added[i];
            by_arc[e.arc] += packs::sum(flow);
        }
    }
};

/// Gives some vertices the shares that a demand of 1 has in every lane. Where no path arrives, the
/// share plays no part.
struct unit_share_loop {
    using signature = void(span<const vertex>, const double*, double*);

    template <std::size_t Bytes>
    static BOOST_FORCEINLINE void run(span<const vertex> vertices, const double* counts,
                                      double* shares)
    {
        using packs = flow_packs<Bytes>;
        using pack = typename packs::pack;
        const pack ones = pack{} + 1;
        for (const vertex v : vertices) {
            pack cells[packs::count];
            packs::load(cells, counts, v);
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < packs::count; ++i)
                cells[i] = ones / (cells[i] > ones ? cells[i] : ones);
            packs::store(cells, shares, v);
        }
    }
};

/// Adds to each vertex's total what passes through it: all that arrives, less its own demand of 1.
/// A count times its reciprocal never rounds to more than 1, so where nothing passes, just zero is
/// added. It also clears the counts.
struct passage_loop {
    using signature = void(span<const vertex>, double*, const double*, double*);

    template <std::size_t Bytes>
    static BOOST_FORCEINLINE void run(span<const vertex> vertices, double* counts,
                                      const double* shares, double* by_vertex)
    {
        using packs = flow_packs<Bytes>;
        using pack = typename packs::pack;
        const pack zeros[packs::count] = {};
        const pack ones = pack{} + 1;
        for (const vertex v : vertices) {
            pack count[packs::count];
            pack share[packs::count];
            packs::load(count, counts, v);
            packs::load(share, shares, v);
            packs::store(zeros, counts, v);
            pack passing = {};
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < packs::count; ++i) {
                const pack arriving = count[i] * share[i];
                passing += (arriving > ones ? arriving : ones) - ones;
            }
            by_vertex[v] += packs::sum(passing);
        }
    }
};

}} // namespace boost_ext::detail

#endif
