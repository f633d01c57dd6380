// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_HIERARCHY_MEASURE_HPP
#define BOOST_EXT_GRAPH_DETAIL_HIERARCHY_MEASURE_HPP

#include <boost_ext/graph/detail/graph/compact_graph.hpp>
#include <boost_ext/graph/detail/graph/vertex_order.hpp>
#include <boost_ext/graph/detail/hierarchy/graph_facts.hpp>
#include <boost_ext/graph/detail/search/breadth_first_search.hpp>
#include <boost_ext/graph/detail/weights/algebra.hpp>

#include <algorithm>
#include <cstdint>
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

/// Sums over some breadth-first searches.
struct level_counts {
    double vertices = 0;
    double arcs = 0;
    double squared_levels = 0; ///< The size of each level, times itself.
};

/// Runs a `search` that has been started, adds to the `counts`, and returns the number of levels.
/// The arcs of a vertex that has more than `most_arcs` wait until all others are followed.
template <class Value>
double count_levels(breadth_first_search& search, const compact_graph<Value>& g,
                    std::size_t most_arcs, level_counts& counts)
{
    buffer<vertex> hubs;
    double levels = 0;
    std::size_t visited = 0;
    std::size_t level_end = 0;
    const auto visit = [&](vertex u) {
        if (visited++ == level_end) {
            const std::size_t start = std::exchange(level_end, search.reached().size());
            counts.squared_levels += std::pow(level_end - start, 2);
            ++levels;
        }
        counts.arcs += static_cast<double>(g.out(u).size());
        if (g.out(u).size() <= most_arcs)
            search.follow(g.out(u));
        else
            hubs.append() = u;
    };
    for (search.run(visit); !hubs.empty(); search.run(visit))
        for (const vertex hub : std::exchange(hubs, {}))
            search.follow(g.out(hub));
    counts.vertices += static_cast<double>(visited);
    return levels;
}

/// Searches breadth first from a few of the `sources`, as many as the request repays. They are
/// taken from those that have arcs, and the order of the list plays no part.
template <class Value>
void measure_reach(graph_facts& facts, const compact_graph<Value>& g, const vertex_list& sources)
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
    const std::size_t most_arcs = facts.has_equal_lengths ? SIZE_MAX : detail::hub_degree(g);
    breadth_first_search search(g.size());
    level_counts counter;
    facts.levels = 1;
    constexpr vertex most_samples = 32;
    const vertex planned = (std::min)(count, most_samples);
    const double budget = (facts.size + facts.arcs) * (facts.sources < 256 ? 0.5 : 2);
    vertex samples = 0;
    for (; samples < planned && counter.vertices + counter.arcs < budget; ++samples) {
        search.start(candidates[detail::scattered(samples, planned, count)]);
        facts.levels =
            (std::max)(facts.levels, detail::count_levels(search, g, most_arcs, counter));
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
    // Contracting a vertex with more arcs may add over six shortcuts for each arc that it takes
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
