// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_HIERARCHY_MEASURE_HPP
#define BOOST_EXT_GRAPH_DETAIL_HIERARCHY_MEASURE_HPP

#include <boost_ext/graph/detail/graph/compact_graph.hpp>
#include <boost_ext/graph/detail/graph/vertex_order.hpp>
#include <boost_ext/graph/detail/hierarchy/graph_facts.hpp>
#include <boost_ext/graph/detail/weights/algebra.hpp>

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
    for (vertex i = 0; i < samples && g.arcs.size() != 0; ++i) {
        const vertex u = detail::spread_by_arcs(i, samples, g);
        if (!detail::has_way_back(g, u, *g.out(u).first, algebra))
            return false;
    }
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

template <class Algebra, class Value>
bool has_equal_lengths(const compact_graph<Value>& g, const Algebra& algebra)
{
    return can_count_hops<Algebra> &&
           std::all_of(g.arcs.begin(), g.arcs.end(), [&](const arc<Value>& a) {
               return !algebra.less(a.weight, g.arcs[0].weight) &&
                      !algebra.less(g.arcs[0].weight, a.weight);
           });
}

/// A breadth-first search that only counts.
template <class Value>
class level_counter {
public:
    // These are sums over all searches so far.
    double vertices = 0;
    double arcs = 0;
    double squared_levels = 0; ///< The size of each level, times itself.

    /// The arcs of a vertex that has more than `most_arcs` wait until all others are followed.
    level_counter(const compact_graph<Value>& g, std::size_t most_arcs)
        : graph_(g), most_arcs_(most_arcs), seen_by_(detail::filled(g.size(), no_vertex)),
          queue_(g.size() + std::size_t{1}), hubs_(g.size())
    {
    }

    /// Searches from a vertex that was not the source before, and notes its levels in `facts`.
    void search(vertex source, graph_facts& facts)
    {
        queue_[0] = seen_by_[source] = source;
        vertex tail = 1;
        vertex hub_count = 0;
        const auto follow = [&, seen_by = seen_by_.data()](span<const arc<Value>> out) {
            arcs += static_cast<double>(out.size());
            // Once every vertex is queued, the arcs of a dense graph need not be read.
            for (const arc<Value>* a = out.first; a != out.last && tail < graph_.size(); ++a) {
                queue_[tail] = a->target;
                tail += std::exchange(seen_by[a->target], source) != source ? 1U : 0U;
            }
        };
        double levels = 0;
        for (vertex head = 0; head < tail; ++levels) {
            squared_levels += 1.0 * (tail - head) * (tail - head);
            for (const vertex end = tail; head < end; ++head) {
                const auto out = graph_.out(queue_[head]);
                if (out.size() <= most_arcs_)
                    follow(out);
                else
                    hubs_[hub_count++] = queue_[head];
            }
            if (head == tail)
                while (hub_count != 0)
                    follow(graph_.out(hubs_[--hub_count]));
        }
        vertices += tail;
        facts.levels = (std::max)(facts.levels, levels);
    }

private:
    const compact_graph<Value>& graph_;
    std::size_t most_arcs_;
    std::vector<vertex> seen_by_;
    buffer<vertex> queue_;
    buffer<vertex> hubs_;
};

/// Searches breadth first from a few of the `sources`, as many as the request repays. They are
/// taken from those that have arcs, and the order of the list plays no part. It also tests whether
/// the lengths are equal.
template <class Algebra, class Value>
void measure_reach(graph_facts& facts, const compact_graph<Value>& g, const vertex_list& sources,
                   const Algebra& algebra)
{
    auto is_candidate = detail::filled<char>(g.size());
    double with_arcs = 0;
    for (vertex i = sources.first; i < sources.last; ++i) {
        is_candidate[sources[i]] = g.out(sources[i]).size() != 0;
        with_arcs += is_candidate[sources[i]];
    }
    const buffer<vertex> candidates(g.size() + std::size_t{1});
    vertex count = 0;
    for (vertex v = 0; v < g.size(); ++v) {
        candidates[count] = v;
        count += is_candidate[v] ? 1U : 0U;
    }

    // Unless the lengths are equal, shortest paths may well avoid a hub that is only an arc away.
    // So the levels tell more about them if they are counted without it.
    facts.has_equal_lengths = detail::has_equal_lengths(g, algebra);
    level_counter<Value> counter(g, facts.has_equal_lengths ? SIZE_MAX : detail::hub_degree(g));
    facts.levels = 1;
    constexpr vertex most_samples = 32;
    const vertex planned = (std::min)(count, most_samples);
    const double budget = (facts.size + facts.arcs) * (facts.sources < 256 ? 0.5 : 2);
    vertex samples = 0;
    for (; samples < planned && counter.vertices + counter.arcs < budget; ++samples) {
        // The stride is a prime above `planned`, so no sample is taken twice, and the first few
        // are far apart.
        constexpr vertex stride = 53;
        const vertex turn = (planned / 2 + samples * stride) % planned;
        counter.search(candidates[detail::spread(turn, planned, count)], facts);
    }

    facts.level_size = counter.squared_levels / (std::max)(counter.vertices, 1.0);
    const double weight = with_arcs / (std::max)(samples, vertex{1});
    const double all = (std::max)(facts.sources, 1.0);
    facts.reached_vertices =
        (counter.vertices * weight + all - with_arcs) / all / (std::max)(facts.size, 1.0);
    facts.reached_arcs = counter.arcs * weight / all / (facts.arcs + 1);
}

/// Whether `u` shares three quarters of its neighbours with one from the middle of its list.
/// `marked_by` has a cell for each vertex, in which this may leave `u`.
template <class Value>
bool is_clustered(const compact_graph<Value>& g, vertex u, std::vector<vertex>& marked_by)
{
    const auto arcs = g.out(u);
    for (const arc<Value>& a : arcs)
        marked_by[a.target] = u;
    const auto onward = g.out(arcs.first[arcs.size() / 2].target);
    std::size_t shared = 0;
    for (const arc<Value>& a : onward)
        shared += marked_by[a.target] == u ? 1U : 0U;
    return 4 * shared >= 3 * (std::max)(arcs.size(), onward.size());
}

template <class Value>
void measure_degrees(graph_facts& facts, const compact_graph<Value>& g)
{
    // Contraction a vertex with more arcs may add over six shortcuts for each arc that it takes
    // away.
    constexpr std::size_t thin_degree = 12;
    const buffer<vertex> thick(g.size() + std::size_t{1});
    vertex count = 0;
    std::size_t arcs = 0;
    for (vertex v = 0; v < g.size(); ++v) {
        const std::size_t degree = g.out(v).size();
        thick[count] = v;
        count += degree > thin_degree ? 1U : 0U;
        arcs += degree > thin_degree ? degree : 0;
    }
    facts.thick_vertices = count;
    facts.thick_arcs = static_cast<double>(arcs);

    const vertex samples = (std::min)(count, vertex{32});
    auto marked_by = detail::filled(samples != 0 ? g.size() : 0, no_vertex);
    double clustered = 0;
    for (vertex i = 0; i < samples; ++i)
        clustered +=
            detail::is_clustered(g, thick[detail::spread(i, samples, count)], marked_by) ? 1 : 0;
    facts.clustered = clustered / (std::max)(samples, vertex{1});
}

/// Measures degrees, cycles and symmetry. Returns a topological order, if there is one,
/// since the methods that gain from it would otherwise search for it again.
template <class Algebra, class Value>
std::vector<vertex> measure_shape(graph_facts& facts, const compact_graph<Value>& g,
                                  const Algebra& algebra)
{
    detail::measure_degrees(facts, g);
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
