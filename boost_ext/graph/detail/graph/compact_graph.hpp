// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_GRAPH_COMPACT_GRAPH_HPP
#define BOOST_EXT_GRAPH_DETAIL_GRAPH_COMPACT_GRAPH_HPP

#include <boost_ext/graph/detail/support/buffer.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

/// Inside the library, a vertex is a number from 0 to n - 1.
using vertex = std::uint32_t;

constexpr vertex no_vertex = UINT32_MAX;
constexpr std::size_t max_vertices = INT32_MAX;

/// The i-th of `count` samples that are spread evenly over `size` vertices.
inline vertex spread(vertex i, vertex count, vertex size)
{
    return static_cast<vertex>(std::uint64_t{size} * (2 * i + 1) / (std::uint64_t{2} * count));
}

/// The same samples, in an order in which the first few are far apart. There may be up to 52.
inline vertex scattered(vertex i, vertex count, vertex size)
{
    // The stride is a prime above `count`, so no sample is taken twice.
    constexpr vertex stride = 53;
    return detail::spread((count / 2 + i * stride) % count, count, size);
}

/// A directed edge, as it stands in the list of the vertex that it leaves. The sorted lists and the
/// heaps use the same pair for a vertex and its distance.
template <class Value>
struct arc {
    vertex target;
    Value weight;
};

/// A view of consecutive elements. Passed by value, it travels in two registers.
template <class T>
struct span {
    T* first;
    T* last;

    T* begin() const { return first; }
    T* end() const { return last; }
    std::size_t size() const { return static_cast<std::size_t>(last - first); }
};

/// A vector of `size` equal elements. Unlike the constructor, it is compiled once and not inline at
/// each of many places. Use it for flags, vertices and sizes, and a `buffer` for anything else.
template <class T>
BOOST_NOINLINE std::vector<T> filled(std::size_t size, T value = T())
{
    return std::vector<T>(size, value);
}

/// The numbers from 0 to `size - 1`.
BOOST_NOINLINE inline std::vector<vertex> rising_numbers(std::size_t size)
{
    std::vector<vertex> numbers = detail::filled<vertex>(size);
    std::iota(numbers.begin(), numbers.end(), vertex{0});
    return numbers;
}

/// The graph as every inner stage sees it: one array with the arcs of each vertex in turn
/// (compressed sparse rows). To build one, call `add_arc` for each arc of a vertex, and then
/// `close_vertex`.
template <class Value>
struct compact_graph {
    std::vector<std::size_t> ends; ///< For each vertex, where its arcs end.
    buffer<arc<Value>> arcs;

    vertex size() const { return static_cast<vertex>(ends.size()); }

    BOOST_NOINLINE void reserve(vertex vertices, std::size_t arc_count)
    {
        ends.reserve(vertices);
        arcs.reserve(arc_count);
    }

    /// Removes all vertices, but keeps the memory.
    void clear()
    {
        ends.clear();
        arcs.resize(0);
    }

    /// The members are stored one by one, since a processor stalls when it copies an entire struct
    /// that it has just written in parts.
    BOOST_FORCEINLINE void add_arc(vertex target, const Value weight)
    {
        arc<Value>& a = arcs.append();
        a.target = target;
        a.weight = weight;
    }

    /// Gives the arcs added since the last call to the next vertex.
    BOOST_NOINLINE void close_vertex() { ends.push_back(arcs.size()); }

    span<const arc<Value>> out(vertex v) const
    {
        return {arcs.data() + start(v), arcs.data() + ends[v]};
    }
    span<arc<Value>> mutable_out(vertex v)
    {
        return {arcs.data() + start(v), arcs.data() + ends[v]};
    }

    /// Where one of its arcs stands among all.
    std::size_t place_of(const arc<Value>& a) const
    {
        return static_cast<std::size_t>(&a - arcs.data());
    }

private:
    std::size_t start(vertex v) const { return v == 0 ? 0 : ends[v - 1]; }
};

/// The i-th of `count` vertices whose arcs are spread evenly over all arcs. So it is not an unused
/// vertex or a sink, unless the graph has no arcs.
template <class Value>
vertex spread_by_arcs(vertex i, vertex count, const compact_graph<Value>& g)
{
    const std::uint64_t place = std::uint64_t{g.arcs.size()} * (2 * i + 1) / (2 * count);
    return static_cast<vertex>(std::upper_bound(g.ends.begin(), g.ends.end() - 1, place) -
                               g.ends.begin());
}

/// Builds a graph from arcs that come in any order, given how many each vertex has. `list(add)`
/// must call `add(from, to, weight)` for each arc. A vertex's arcs keep their order.
template <class Value, class List>
compact_graph<Value> place_arcs(std::vector<std::size_t>&& degrees, List list)
{
    compact_graph<Value> g;
    g.ends = std::move(degrees);
    std::size_t total = 0;
    for (std::size_t& end : g.ends) {
        total += end;
        end = total - end;
    }
    g.arcs.resize(total);
    list([&](vertex from, vertex to, const Value& weight) {
        g.arcs[g.ends[from]++] = {to, weight};
    });
    return g;
}

/// `place_arcs` for unknown degrees. `list` runs once more to count them, which spares a copy of
/// the arcs.
template <class Value, class List>
compact_graph<Value> gather_arcs(vertex size, List list)
{
    auto degrees = filled<std::size_t>(size);
    list([&](vertex from, vertex, const Value&) { ++degrees[from]; });
    return detail::place_arcs<Value>(std::move(degrees), list);
}

/// The graph with every arc turned round. Each vertex's arcs are in rising order of their targets.
template <class Value>
compact_graph<Value> reversed(const compact_graph<Value>& g)
{
    return detail::gather_arcs<Value>(g.size(), [&](auto add) {
        for (vertex u = 0; u < g.size(); ++u)
            for (const arc<Value>& a : g.out(u))
                add(a.target, u, a.weight);
    });
}

/// Drops the arcs for which `keep(from, arc)` does not hold.
template <class Value, class Predicate>
void keep_arcs(compact_graph<Value>& g, Predicate keep)
{
    std::size_t kept = 0;
    std::size_t next = 0;
    for (vertex u = 0; u < g.size(); ++u) {
        for (const std::size_t end = g.ends[u]; next < end; ++next) {
            const arc<Value> a = g.arcs[next];
            g.arcs[kept] = a;
            kept += keep(u, a) ? 1U : 0U;
        }
        g.ends[u] = kept;
    }
    g.arcs.resize(kept);
}

/// Moves the graph `from` into `to`, and gives each arc the length `length_of(tail, arc)`. If
/// weights and lengths have the same type, the arcs stay in their memory.
template <class Value, class LengthOf>
void convert_arcs(compact_graph<Value>& from, compact_graph<Value>& to, LengthOf length_of)
{
    to = std::move(from);
    for (vertex u = 0; u < to.size(); ++u)
        for (arc<Value>& a : to.mutable_out(u))
            a.weight = length_of(u, a);
}

template <class Weight, class Value, class LengthOf>
void convert_arcs(compact_graph<Weight>& from, compact_graph<Value>& to, LengthOf length_of)
{
    to.arcs.resize(from.arcs.size());
    arc<Value>* next = to.arcs.data();
    for (vertex u = 0; u < from.size(); ++u)
        for (const arc<Weight>& a : from.out(u))
            *next++ = {a.target, length_of(u, a)};
    to.ends = std::move(from.ends);
    from = {};
}

}} // namespace boost_ext::detail

#endif
