// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SIMD_FLOW_LOOPS_HPP
#define BOOST_EXT_GRAPH_DETAIL_SIMD_FLOW_LOOPS_HPP

#include <boost_ext/graph/detail/simd/flow_packs.hpp>

#include <algorithm>
#include <cfloat>

namespace boost_ext { namespace detail {

// The vector loops of centrality/blocks/top_flows.hpp, which explains counts and shares.

/// The most paths that are counted in a `double`. It leaves room to multiply two counts, and for a
/// demand as small as 1e-150 to be divided by one.
constexpr double most_paths = 1e150;

/// What these loops work on. Each pointer to strips has one for each vertex.
struct flow_strips {
    double* counts;
    double* shares;
    double* arriving; ///< The flow that is bound for each vertex or beyond. It may be null.
    /// Unless `sizes` is null, each lane also sends to every vertex from its `first` on, as much as
    /// its own `size` times that of the vertex.
    const double* sizes;
    double first[lanes<double>];
    double size[lanes<double>];
    const double* paths; ///< How many each arc stands for, if the loop `HasPaths`.

    /// The i-th pack of that demand for the vertex `v`.
    template <class Pack>
    BOOST_FORCEINLINE void load_demand(Pack& demand, vertex v, std::size_t i) const
    {
        Pack from;
        std::memcpy(&from, first + i * sizeof from / sizeof(double), sizeof from);
        std::memcpy(&demand, size + i * sizeof from / sizeof(double), sizeof from);
        demand = from <= static_cast<double>(v) ? demand * sizes[v] : Pack{};
    }
};

/// Adds the count of paths over each tight edge to that of its head. Gives up, and returns false,
/// if a count reaches `most_paths`.
template <bool HasPaths>
struct count_loop {
    using signature = bool(span<const tight_edge>, const flow_strips&);

    template <std::size_t Bytes>
    static BOOST_FORCEINLINE bool run(span<const tight_edge> tight_edges, const flow_strips& strips)
    {
        using packs = flow_packs<Bytes>;
        using pack = typename packs::pack;
        double* const counts = strips.counts;
        const double* const paths = strips.paths;
        const pack most = pack{} + most_paths;
        // A tight edge at most doubles the highest count, so that stays finite between two checks.
        constexpr std::size_t edges_per_check = 256;
        while (tight_edges.size() != 0) {
            pack highest[packs::count] = {};
            for (const tight_edge* const last =
                     tight_edges.first + (std::min)(tight_edges.size(), edges_per_check);
                 tight_edges.first != last; ++tight_edges.first) {
                const tight_edge e = *tight_edges.first;
                pack added[packs::count];
                pack count[packs::count];
                packs::load(added, counts, e.tail);
                packs::load(count, counts, e.head);
                if (HasPaths) {
                    BOOST_EXT_GRAPH_UNROLL
                    for (std::size_t i = 0; i < packs::count; ++i) {
                        added[i] = (added[i] < most ? added[i] : most) * paths[e.arc];
                        added[i] = added[i] < most ? added[i] : most;
                    }
                }
                BOOST_EXT_GRAPH_UNROLL
                for (std::size_t i = 0; i < packs::count; ++i) {
                    packs::keep(added[i], e.lanes, i);
                    count[i] += added[i];
                    highest[i] = highest[i] > count[i] ? highest[i] : count[i];
                }
                packs::store(count, counts, e.head);
            }
            for (std::size_t i = 0; i < packs::count; ++i)
                if (packs::sum(highest[i]) >= most_paths)
                    return false;
        }
        return true;
    }
};

/// Starts each share as the flow that is bound for the vertex, divided by its count, and clears
/// what is `arriving`. Where no path leads, the share plays no part.
struct first_share_loop {
    using signature = void(span<const vertex>, const flow_strips&);

    template <std::size_t Bytes>
    static BOOST_FORCEINLINE void run(span<const vertex> vertices, const flow_strips& given)
    {
        using packs = flow_packs<Bytes>;
        using pack = typename packs::pack;
        const flow_strips strips = given;
        const pack zeros[packs::count] = {};
        const pack ones = pack{} + 1;
        for (const vertex v : vertices) {
            pack count[packs::count];
            pack share[packs::count] = {};
            packs::load(count, strips.counts, v);
            if (strips.arriving) {
                packs::load(share, strips.arriving, v);
                packs::store(zeros, strips.arriving, v);
            }
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < packs::count; ++i) {
                pack own = {};
                if (strips.sizes)
                    strips.load_demand(own, v, i);
                share[i] = (share[i] + own) / (count[i] > ones ? count[i] : ones);
            }
            packs::store(share, strips.shares, v);
        }
    }
};

/// Goes back along the tight edges, and adds the share of each head to that of the tail. Unless
/// `by_arc` is null, it also adds what flows along each tight edge to the total of its arc.
template <bool HasPaths>
struct share_loop {
    using signature = void(span<const tight_edge>, const flow_strips&, double*);

    template <std::size_t Bytes>
    static BOOST_FORCEINLINE void run(span<const tight_edge> tight_edges, const flow_strips& given,
                                      double* by_arc)
    {
        using packs = flow_packs<Bytes>;
        using pack = typename packs::pack;
        const flow_strips strips = given;
        while (tight_edges.size() != 0) {
            const tight_edge e = *--tight_edges.last;
            pack added[packs::count];
            pack cells[packs::count];
            packs::load(added, strips.shares, e.head);
            packs::load(cells, strips.shares, e.tail);
            if (HasPaths) {
                BOOST_EXT_GRAPH_UNROLL
                for (std::size_t i = 0; i < packs::count; ++i)
                    added[i] *= strips.paths[e.arc];
            }
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < packs::count; ++i) {
                packs::keep(added[i], e.lanes, i);
                cells[i] += added[i];
            }
            packs::store(cells, strips.shares, e.tail);
            if (!by_arc)
                continue;
            packs::load(cells, strips.counts, e.tail);
            pack flow = {};
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < packs::count; ++i)
                flow += cells[i] * added[i];
            by_arc[e.arc] += packs::sum(flow);
        }
    }
};

/// Adds to each vertex's total what passes through it: all that arrives, less its own demand. What
/// is left of that by rounding does not count, so where nothing passes, just zero is added. It also
/// clears the counts.
struct passage_loop {
    using signature = void(span<const vertex>, const flow_strips&, double*);

    template <std::size_t Bytes>
    static BOOST_FORCEINLINE void run(span<const vertex> vertices, const flow_strips& given,
                                      double* by_vertex)
    {
        using packs = flow_packs<Bytes>;
        using pack = typename packs::pack;
        const flow_strips strips = given;
        const pack zeros[packs::count] = {};
        for (const vertex v : vertices) {
            pack count[packs::count];
            pack share[packs::count];
            packs::load(count, strips.counts, v);
            packs::load(share, strips.shares, v);
            packs::store(zeros, strips.counts, v);
            pack passing = {};
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < packs::count; ++i) {
                pack own;
                strips.load_demand(own, v, i);
                const pack rest = count[i] * share[i] - own;
                passing += rest > own * DBL_EPSILON ? rest : pack{};
            }
            by_vertex[v] += packs::sum(passing);
        }
    }
};

/// Sets the strips of some vertices to zero.
struct clear_loop {
    using signature = void(span<const vertex>, double*);

    template <std::size_t Bytes>
    static BOOST_FORCEINLINE void run(span<const vertex> vertices, double* strips)
    {
        const typename flow_packs<Bytes>::strip zeros = {};
        for (const vertex v : vertices)
            flow_packs<Bytes>::store(zeros, strips, v);
    }
};

}} // namespace boost_ext::detail

#endif
