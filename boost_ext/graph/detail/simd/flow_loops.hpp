// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SIMD_FLOW_LOOPS_HPP
#define BOOST_EXT_GRAPH_DETAIL_SIMD_FLOW_LOOPS_HPP

#include <boost_ext/graph/detail/simd/flow_packs.hpp>

#include <algorithm>

namespace boost_ext { namespace detail {

// The vector loops of centrality/top_flows.hpp, which explains counts and shares.

/// The most paths that are counted in a `double`. It leaves room to multiply two counts, and for a
/// small demand to be divided by one.
constexpr double most_paths = 1e150;

/// What these loops work on. Each pointer to strips has one for each vertex.
struct flow_strips {
    double* counts;
    double* shares;
    double* arriving; ///< The flow that is bound for each vertex or beyond. It may be null.
    /// Each lane also sends 1 to every vertex from this one on.
    double first[lanes<double>];
    const double* paths; ///< How many each arc stands for, or null for 1.
};

/// Adds the count of paths over each tight edge to that of its head. Returns the lanes in which a
/// count has reached `most_paths`.
struct count_loop {
    using signature = lane_set(span<const tight_edge>, const flow_strips&);

    template <std::size_t Bytes>
    static BOOST_FORCEINLINE lane_set run(span<const tight_edge> tight_edges, const flow_strips& strips)
    {
        using packs = flow_packs<Bytes>;
        using pack = typename packs::pack;
        double* const counts = strips.counts;
        const double* const paths = strips.paths;
        const pack most = pack{} + most_paths;
        pack highest[packs::count] = {};
        for (const tight_edge& e : tight_edges) {
            pack added[packs::count];
            pack count[packs::count];
            packs::load(added, counts, e.tail);
            packs::load(count, counts, e.head);
            const double factor = paths ? paths[e.arc] : 1;
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < packs::count; ++i) {
                packs::keep(added[i], e.lanes, i);
                count[i] += added[i] * factor;
                count[i] = count[i] < most ? count[i] : most;
                highest[i] = highest[i] > count[i] ? highest[i] : count[i];
            }
            packs::store(count, counts, e.head);
        }
        double cells[lanes<double>];
        packs::store(highest, cells, 0);
        return detail::lanes_where([&](vertex lane) { return cells[lane] >= most_paths; });
    }
};

/// Starts each share as the flow that is bound for the vertex, divided by its count, and clears what
/// is `arriving`. Where no path leads, the share plays no part.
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
        pack first[packs::count];
        packs::load(first, strips.first, 0);
        for (const vertex v : vertices) {
            pack count[packs::count];
            pack share[packs::count] = {};
            packs::load(count, strips.counts, v);
            if (strips.arriving) {
                packs::load(share, strips.arriving, v);
                packs::store(zeros, strips.arriving, v);
            }
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < packs::count; ++i)
                share[i] = (share[i] + (first[i] <= static_cast<double>(v) ? ones : pack{})) / (count[i] > ones ? count[i] : ones);
            packs::store(share, strips.shares, v);
        }
    }
};

/// Goes back along the tight edges, and adds the share of each head to that of the tail. Unless
/// `by_arc` is null, it also adds what flows along each tight edge to the total of its arc.
struct share_loop {
    using signature = void(span<const tight_edge>, const flow_strips&, double*);

    template <std::size_t Bytes>
    static BOOST_FORCEINLINE void run(span<const tight_edge> tight_edges, const flow_strips& given, double* by_arc)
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
            const double factor = strips.paths ? strips.paths[e.arc] : 1;
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < packs::count; ++i) {
                packs::keep(added[i], e.lanes, i);
                cells[i] += added[i] *= factor;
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

/// Adds to each vertex's total what passes through it: all that arrives, less its own demand of 1.
/// A count times its reciprocal never rounds to more than 1, so where nothing passes, just zero is
/// added. It also clears the counts.
struct passage_loop {
    using signature = void(span<const vertex>, const flow_strips&, double*);

    template <std::size_t Bytes>
    static BOOST_FORCEINLINE void run(span<const vertex> vertices, const flow_strips& given, double* by_vertex)
    {
        using packs = flow_packs<Bytes>;
        using pack = typename packs::pack;
        const flow_strips strips = given;
        const pack zeros[packs::count] = {};
        const pack ones = pack{} + 1;
        pack first[packs::count];
        packs::load(first, strips.first, 0);
        for (const vertex v : vertices) {
            pack count[packs::count];
            pack share[packs::count];
            packs::load(count, strips.counts, v);
            packs::load(share, strips.shares, v);
            packs::store(zeros, strips.counts, v);
            pack passing = {};
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < packs::count; ++i) {
                const pack own = first[i] <= static_cast<double>(v) ? ones : pack{};
                const pack arriving = count[i] * share[i];
                passing += (arriving > own ? arriving : own) - own;
            }
            by_vertex[v] += packs::sum(passing);
        }
    }
};

}} // namespace boost_ext::detail

#endif
