// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_FACTS_MEASURE_HPP
#define BOOST_EXT_GRAPH_DETAIL_FACTS_MEASURE_HPP

#include <boost_ext/graph/detail/facts/graph_facts.hpp>
#include <boost_ext/graph/detail/graphs/compact_graph.hpp>
#include <boost_ext/graph/detail/graphs/vertex_order.hpp>
#include <boost_ext/graph/detail/numbers/algebra.hpp>

#include <algorithm>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

/// Whether the arc `a` from `u` has a reverse that is no longer.
template <class Algebra, class Value>
bool has_way_back(const compact_graph<Value>& g, vertex u, const arc<Value>& a,
                  const Algebra& algebra)
{
    const auto back = g.out(a.target);
    return std::any_of(back.first, back.last, [&](const arc<Value>& b) {
        return b.target == u && !algebra.less(a.weight, b.weight);
    });
}

/// Tests the first arc of a few vertices, which is enough to rule out most directed graphs.
template <class Algebra, class Value>
bool looks_symmetric(const compact_graph<Value>& g, const Algebra& algebra)
{
    constexpr vertex samples = 32;
    for (vertex u = 0; u < g.size(); u += g.size() / samples + 1)
        if (g.out(u).size() != 0 && !detail::has_way_back(g, u, *g.out(u).first, algebra))
            return false;
    return true;
}

/// Whether each arc has a reverse that is no longer, as when an undirected graph is stored both
/// ways.
template <class Algebra, class Value>
bool is_symmetric(const compact_graph<Value>& g, const Algebra& algebra)
{
    // An arc and its reverse cancel in this sum. Most graphs that only look symmetric leave a rest,
    // which spares reversing them.
    std::uint32_t balance = 0;
    for (vertex u = 0; u < g.size(); ++u)
        for (const arc<Value>& a : g.out(u))
            balance += u * a.target * (u - a.target);
    if (balance != 0)
        return false;
    const compact_graph<Value> in = detail::reversed(g);
    const buffer<Value> lightest(g.size(), algebra.inf);
    for (vertex u = 0; u < g.size(); ++u) {
        for (const arc<Value>& a : g.out(u))
            lightest[a.target] = detail::shorter(algebra, lightest[a.target], a.weight);
        for (const arc<Value>& a : in.out(u))
            if (algebra.less(a.weight, lightest[a.target]))
                return false;
        for (const arc<Value>& a : g.out(u))
            lightest[a.target] = algebra.inf;
    }
    return true;
}

/// Whether the lengths are numbers for which the breadth-first kernels are written.
template <class Algebra>
constexpr bool can_count_hops =
    Algebra::vectorised&& std::is_arithmetic<typename Algebra::value_type>::value;

/// Searches breadth first from a few of the `sources`, until that has cost as much as searching
/// half the graph.
template <class Value>
void measure_reach(graph_facts& facts, const compact_graph<Value>& g, const vertex_list& sources)
{
    constexpr vertex most_samples = 32;
    const vertex planned = (std::min)(sources.size(), most_samples);
    if (planned == 0)
        return;
    auto seen_by = detail::filled<vertex>(g.size(), no_vertex);
    auto queue = detail::filled<vertex>(g.size() + std::size_t{1});
    double vertices = 0;
    double arcs = 0;
    facts.levels = facts.widest_level = 0;
    vertex sample = 0;
    for (; sample < planned && vertices + arcs < (facts.size + facts.arcs) / 2; ++sample) {
        queue[0] = sources[sources.first + sources.size() / planned * sample];
        seen_by[queue[0]] = sample;
        vertex tail = 1;
        double levels = 0;
        for (vertex head = 0; head < tail; ++levels) {
            facts.widest_level = (std::max<double>)(facts.widest_level, tail - head);
            for (const vertex end = tail; head < end; ++head) {
                const auto out = g.out(queue[head]);
                arcs += static_cast<double>(out.size());
                // Once every vertex is queued, the arcs of a dense graph need not be read.
                for (const arc<Value>* a = out.first; a != out.last && tail < g.size(); ++a) {
                    queue[tail] = a->target;
                    tail += std::exchange(seen_by[a->target], sample) != sample ? 1U : 0U;
                }
            }
        }
        vertices += tail;
        facts.levels = (std::max)(facts.levels, levels);
    }
    facts.reached_vertices = vertices / sample / facts.size;
    facts.reached_arcs = arcs / sample / (facts.arcs + 1);
}

template <class Value>
void measure_degrees(graph_facts& facts, const compact_graph<Value>& g)
{
    // Peeling a vertex with more arcs may add over six shortcuts for each arc that it takes away.
    constexpr std::size_t thin_degree = 12;
    std::size_t vertices = 0;
    std::size_t arcs = 0;
    for (vertex v = 0; v < g.size(); ++v) {
        const std::size_t degree = g.out(v).size();
        vertices += degree > thin_degree ? 1U : 0U;
        arcs += degree > thin_degree ? degree : 0;
    }
    facts.thick_vertices = static_cast<double>(vertices);
    facts.thick_arcs = static_cast<double>(arcs);
}

template <class Algebra, class Value>
bool has_equal_lengths(const compact_graph<Value>& g, const Algebra& algebra)
{
    return std::all_of(g.arcs.begin(), g.arcs.end(), [&](const arc<Value>& a) {
        return !algebra.less(a.weight, g.arcs[0].weight) &&
               !algebra.less(g.arcs[0].weight, a.weight);
    });
}

/// Measures degrees, lengths, cycles and symmetry. Returns a topological order, if there is one,
/// since the methods that gain from it would otherwise search for it again.
template <class Algebra, class Value>
std::vector<vertex> measure_shape(graph_facts& facts, const compact_graph<Value>& g,
                                  const Algebra& algebra)
{
    detail::measure_degrees(facts, g);
    facts.has_equal_lengths = can_count_hops<Algebra> && detail::has_equal_lengths(g, algebra);
    if (facts.is_symmetric)
        return {};
    std::vector<vertex> order = detail::depth_first_order(g, on_cycle::give_up);
    facts.is_acyclic = !order.empty();
    facts.looks_symmetric = !facts.is_acyclic && detail::looks_symmetric(g, algebra);
    // Making sure takes a reversed copy, which is too dear for a dense graph. Floyd-Warshall, which
    // gains most there, finds out from its matrix.
    facts.is_symmetric = facts.looks_symmetric && !detail::is_dense(facts.size, facts.arcs) &&
                         detail::is_symmetric(g, algebra);
    return order;
}

}} // namespace boost_ext::detail

#endif
