// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_KERNELS_FLOW_LOOPS_HPP
#define BOOST_EXT_GRAPH_DETAIL_KERNELS_FLOW_LOOPS_HPP

#include <boost_ext/graph/detail/containers/buffer.hpp>
#include <boost_ext/graph/detail/kernels/dispatch.hpp>
#include <boost_ext/graph/detail/kernels/packs.hpp>

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <limits>

namespace boost_ext { namespace detail {

// The vector loops of flows/, whose `find_flows.hpp` explains the method. All strips hold `double`.

/// A bit for each lane of a block.
using lane_set = std::uint32_t;

/// An arc, with the lanes in which it lies on a shortest path.
struct leg {
    vertex tail;
    vertex head;
    std::uint32_t arc; ///< Its place among the arcs of the graph.
    lane_set lanes;
};

/// The most paths that a lane counts in a `double`. It leaves room for the counts to grow between
/// two checks, and for a small demand to be divided by them.
constexpr double most_paths = 1e150;

/// The heads of the legs lie scattered, so a loop asks for their strips this many legs ahead.
constexpr std::size_t legs_ahead = 12;

/// Row i holds the bits of i, lowest first. Multiplying a pack by them clears the other lanes.
template <class = void>
struct lane_factors {
    alignas(32) static constexpr double of[16][4] = {
        {0, 0, 0, 0}, {1, 0, 0, 0}, {0, 1, 0, 0}, {1, 1, 0, 0}, {0, 0, 1, 0}, {1, 0, 1, 0},
        {0, 1, 1, 0}, {1, 1, 1, 0}, {0, 0, 0, 1}, {1, 0, 0, 1}, {0, 1, 0, 1}, {1, 1, 0, 1},
        {0, 0, 1, 1}, {1, 0, 1, 1}, {0, 1, 1, 1}, {1, 1, 1, 1}};
};

#ifndef __cpp_inline_variables
template <class T>
alignas(32) constexpr double lane_factors<T>::of[16][4];
#endif

/// What the loops below share. As in `attach_loop`, GCC 12 would split up packs of more than 32
/// bytes. Packs go by reference, since their calling convention hangs on the instruction set.
template <std::size_t Bytes>
struct flow_packs {
    static constexpr std::size_t bytes = Bytes < 32 ? Bytes : 32;
    using pack = typename pack_of<double, bytes>::type;
    using bit_pack = typename pack_of<std::int64_t, bytes>::type;
    static constexpr std::size_t width = bytes == 0 ? 1 : bytes / sizeof(double);
    static constexpr std::size_t count = lanes<double> / width;

    /// A copy of one strip, which the compiler keeps in registers.
    using strip = pack[count];

    static BOOST_FORCEINLINE void load(strip& s, const double* strips, vertex v)
    {
        const double* const cells = strips + std::size_t{v} * lanes<double>;
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < count; ++i)
            std::memcpy(&s[i], cells + i * width, sizeof(pack));
    }

    static BOOST_FORCEINLINE void store(const strip& s, double* strips, vertex v)
    {
        double* const cells = strips + std::size_t{v} * lanes<double>;
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < count; ++i)
            std::memcpy(cells + i * width, &s[i], sizeof(pack));
    }

    /// Sets `added` to the strip of `from`, with zeros outside the `chosen` lanes, and adds it to
    /// the strip of `to`. Leaves a copy of that in `sum`.
    static BOOST_FORCEINLINE void add(double* strips, vertex from, vertex to, lane_set chosen,
                                      strip& added, strip& sum)
    {
        load(added, strips, from);
        load(sum, strips, to);
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < count; ++i) {
            pack factors;
            std::memcpy(&factors,
                        &lane_factors<>::of[chosen >> (i * width / 4 * 4) & 15][i * width % 4],
                        sizeof factors);
            added[i] *= factors;
            sum[i] += added[i];
        }
        store(sum, strips, to);
    }

    static BOOST_FORCEINLINE void prefetch(const double* strips, vertex v)
    {
        detail::prefetch(strips + std::size_t{v} * lanes<double>, lanes<double> * sizeof(double));
    }

    /// Sets each lane of the i-th pack to its own bit of a `lane_set`.
    static BOOST_FORCEINLINE void own_bits(bit_pack& bits, std::size_t i)
    {
        std::int64_t cells[width];
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t j = 0; j < width; ++j)
            cells[j] = std::int64_t{1} << (i * width + j);
        std::memcpy(&bits, cells, sizeof bits);
    }

    /// Joins the `own_bits` that a pack has kept.
    static BOOST_FORCEINLINE lane_set lanes_in(const bit_pack& bits)
    {
        return static_cast<lane_set>(fold<std::int64_t>(bits));
    }

    static BOOST_FORCEINLINE double sum(const pack& p) { return fold<double>(p); }

    static BOOST_FORCEINLINE double minimum(const pack& p)
    {
        double cells[width];
        std::memcpy(cells, &p, sizeof p);
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t j = 1; j < width; ++j)
            cells[0] = cells[j] < cells[0] ? cells[j] : cells[0];
        return cells[0];
    }

private:
    /// Adds the two halves of a pack first, which takes fewer instructions than reading each cell.
    template <class Cell, class Pack>
    static BOOST_FORCEINLINE Cell fold(const Pack& p)
    {
        typename pack_of<Cell, (bytes < 16 ? bytes : 16)>::type halves[2] = {};
        std::memcpy(halves, &p, sizeof p);
        if (bytes == 32)
            halves[0] += halves[1];
        Cell cells[2] = {};
        std::memcpy(cells, halves, sizeof halves[0]);
        return cells[0] + cells[1];
    }
};

/// What `tight_legs_loop` finds out about one vertex.
struct vertex_legs {
    std::uint32_t first; ///< Its legs end where those of the next vertex begin.
    lane_set leaving;    ///< The lanes of all those legs.
    std::uint32_t key;   ///< The leading bits of its distance from the nearest source.

    /// The bits of positive numbers are ordered as the numbers are. These keep three digits.
    static constexpr unsigned key_bits = 22;
};

/// Tests each arc against the distances of a block, in its `used` lanes. An arc is tight if the
/// length of the path over it, times `shrink`, is at most the distance of its head.
struct tight_legs_loop {
    using signature = vertex(const compact_graph<double>&, const double*, lane_set, double, leg*,
                             vertex_legs*, vertex*);

    /// Writes the legs in the order of their arcs, and a record for each vertex and one more. Lists
    /// the vertices that are `reached`, and returns their number.
    template <std::size_t Bytes>
    static BOOST_FORCEINLINE vertex run(const compact_graph<double>& g, const double* distances,
                                        lane_set used, double shrink, leg* legs, vertex_legs* found,
                                        vertex* reached)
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
            found[u].key = static_cast<std::uint32_t>(bits << 1 >> (64 - vertex_legs::key_bits));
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
                legs[count] = {u, v, next, taken};
                count += taken != 0 ? 1U : 0U;
                leaving |= taken;
            }
            found[u].leaving = leaving;
        }
        found[g.size()].first = count;
        return reached_count;
    }
};

/// Adds the count of paths to each leg's tail to that of its head. Gives up, and returns false, if
/// a count passes `most_paths`.
struct count_loop {
    using signature = bool(span<const leg>, double*);

    template <std::size_t Bytes>
    static BOOST_FORCEINLINE bool run(span<const leg> legs, double* counts)
    {
        using packs = flow_packs<Bytes>;
        using pack = typename packs::pack;
        // A leg at most doubles the highest count, so that stays finite between two checks.
        constexpr std::size_t legs_per_check = 256;
        while (legs.size() != 0) {
            pack highest[packs::count] = {};
            for (const leg* const last = legs.first + (std::min)(legs.size(), legs_per_check);
                 legs.first != last; ++legs.first) {
                packs::prefetch(counts, legs.first[legs.size() > legs_ahead ? legs_ahead : 0].head);
                pack added[packs::count];
                pack count[packs::count];
                packs::add(counts, legs.first->tail, legs.first->head, legs.first->lanes, added,
                           count);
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

/// Goes back along the legs, and adds the share of each head to that of the tail. Unless `by_arc`
/// is null, it also adds what flows along each leg to the total of its arc.
struct share_loop {
    using signature = void(span<const leg>, const double*, double*, double*);

    template <std::size_t Bytes>
    static BOOST_FORCEINLINE void run(span<const leg> legs, const double* counts, double* shares,
                                      double* by_arc)
    {
        using packs = flow_packs<Bytes>;
        using pack = typename packs::pack;
        while (legs.size() != 0) {
            const leg& l = *--legs.last;
            packs::prefetch(shares, (&l - (legs.size() > legs_ahead ? legs_ahead : 0))->head);
            pack added[packs::count];
            pack share[packs::count];
            packs::add(shares, l.head, l.tail, l.lanes, added, share);
            if (!by_arc)
                continue;
            pack count[packs::count];
            packs::load(count, counts, l.tail);
            pack flow = {};
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < packs::count; ++i)
                flow += count[i] * added[i];
            by_arc[l.arc] += packs::sum(flow);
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

/// Clears the strips of some vertices.
struct clear_loop {
    using signature = void(span<const vertex>, double*);

    template <std::size_t Bytes>
    static BOOST_FORCEINLINE void run(span<const vertex> vertices, double* strips)
    {
        using packs = flow_packs<Bytes>;
        const typename packs::strip zeros = {};
        for (const vertex v : vertices)
            packs::store(zeros, strips, v);
    }
};

/// Adds to the share of each target its demand, divided by its count. `amounts` has a strip for
/// each target. Returns the sum of those that no path reaches, among them all whose target is
/// `no_vertex`.
struct demand_loop {
    using signature = double(span<const vertex>, const double*, const double*, double*);

    template <std::size_t Bytes>
    static BOOST_FORCEINLINE double run(span<const vertex> targets, const double* amounts,
                                        const double* counts, double* shares)
    {
        using packs = flow_packs<Bytes>;
        using pack = typename packs::pack;
        const pack ones = pack{} + 1;
        pack stranded = {};
        for (vertex j = 0; j < targets.size(); ++j) {
            const vertex v = targets.first[j];
            pack amount[packs::count];
            pack count[packs::count] = {};
            pack share[packs::count] = {};
            packs::load(amount, amounts, j);
            if (v != no_vertex) {
                packs::load(count, counts, v);
                packs::load(share, shares, v);
            }
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < packs::count; ++i) {
                const pack lost = count[i] < ones ? amount[i] : pack{};
                stranded += lost;
                share[i] += (amount[i] - lost) / (count[i] > ones ? count[i] : ones);
            }
            if (v != no_vertex)
                packs::store(share, shares, v);
        }
        return packs::sum(stranded);
    }
};

}} // namespace boost_ext::detail

#endif
