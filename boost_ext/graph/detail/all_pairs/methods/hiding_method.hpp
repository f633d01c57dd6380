// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_METHODS_HIDING_METHOD_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_METHODS_HIDING_METHOD_HPP

#include <boost_ext/graph/detail/all_pairs/methods/core_job.hpp>
#include <boost_ext/graph/detail/all_pairs/methods/hidden_edges.hpp>
#include <boost_ext/graph/detail/hierarchy/matrix_core.hpp>
#include <boost_ext/graph/detail/search/dijkstra.hpp>
#include <boost_ext/graph/detail/weights/algebra.hpp>

#include <algorithm>
#include <cstddef>

namespace boost_ext { namespace detail {

/// An upper bound on how many arcs of `u` are shortest paths. It looks at the arcs of at most twice
/// `reads` vertices, and the more those are, the closer the bound is.
template <class Algebra, class Value>
std::size_t count_needed_arcs(vertex u, vertex reads, const compact_graph<Value>& g,
                              const Algebra& algebra)
{
    // In a dense graph, the start of a search already bounds the distance to most vertices.
    const buffer<Value> bound = detail::distances_from(u, g, algebra, reads);
    label_heap<Algebra> unbeaten(algebra);
    for (const arc<Value>& a : g.out(u))
        if (algebra.less(a.weight, algebra.inf) && !algebra.less(bound[a.target], a.weight))
            unbeaten.push(a);
    // Of the arcs to a far group of vertices, the first one beats most of the others.
    std::size_t count = 0;
    for (; !unbeaten.empty(); unbeaten.pop()) {
        const arc<Value> first = unbeaten.top();
        if (algebra.less(bound[first.target], first.weight))
            continue;
        if (++count <= reads)
            for (const arc<Value>& a : g.out(first.target))
                bound[a.target] =
                    detail::shorter(algebra, bound[a.target], algebra.plus(first.weight, a.weight));
    }
    return count;
}

/// The same with as few reads as will do. A short search is enough among points in space, but it
/// counts too many arcs where weights are random. So a count above `few` gets a longer one.
template <class Algebra, class Value>
std::size_t estimate_needed_arcs(vertex u, std::size_t few, const compact_graph<Value>& g,
                                 const Algebra& algebra)
{
    const std::size_t count = detail::count_needed_arcs(u, g.size() / 32 + 1, g, algebra);
    return count <= few ? count : detail::count_needed_arcs(u, g.size() / 8 + 1, g, algebra);
}

/// For a dense core whose edges hide: the paper's first phases, a sparse solution and a check.
///
/// How many arcs a vertex needs is dear to find out. So there is only a hopeful estimate, which
/// assumes that it needs few. If the method is then tried, it takes a sample, and gives up if that
/// says otherwise.
template <>
struct method<core_solver::propagation> {
    static bool serves(const graph_facts& /*facts*/) { return true; }

    /// The cost if a vertex needs `needed` arcs.
    static double cost_if_needed(const graph_facts& facts, double needed)
    {
        // For each vertex, this covers a phase and choosing one more of its lightest arcs.
        constexpr double per_phase = 260;
        const double phases = detail::usual_phases(facts.size);
        // If a vertex needs more arcs than the phases see, the first solution is far off and more
        // rounds follow. Clusters of points take up to three.
        const double rounds = (std::min)((std::max)(2 * (needed / phases - 1), 1.0), 3.0);
        const double scan = cost::visits(facts.arcs);
        return facts.size * phases * per_phase + scan +
               rounds * (detail::sparse_cost(facts, facts.size * needed) + scan);
    }

    static double cost(const graph_facts& facts)
    {
        // Unless the phases leave most arcs unread, there is little to hide.
        const bool has_spare_arcs = facts.arcs > 2 * detail::usual_phases(facts.size) * facts.size;
        return facts.is_hopeful && has_spare_arcs && facts.may_store_rows()
                   ? cost_if_needed(facts, 0)
                   : cost::prohibitive;
    }

    template <class Algebra>
    static bool sample_is_within_budget(const core_job<Algebra>& job)
    {
        constexpr vertex samples = 4;
        const vertex size = job.graph.size();
        double needed = 0;
        for (vertex i = 0; i < samples; ++i) {
            const std::size_t count = detail::estimate_needed_arcs<Algebra>(
                detail::spread(i, samples, size), detail::usual_phases(size), job.graph, job.ops);
            needed += static_cast<double>(count) / samples;
            if (cost_if_needed(job.facts, needed) > job.budget)
                return false;
        }
        return true;
    }

    template <class Algebra>
    static core_pointer<Algebra> solve(core_job<Algebra>& job)
    {
        using value = typename Algebra::value_type;
        if (!sample_is_within_budget(job))
            return nullptr;
        const vertex size = job.graph.size();
        auto* const matrix = new matrix_core<value>(size, job.lent);
        core_pointer<Algebra> core(matrix);
        const auto solve_sparse = [&](compact_graph<value>& sparse, const context& inner) {
            // If the sparse graph is solved through a matrix, that must take less memory than the
            // core.
            job.fill_matrix(sparse, job.facts.is_symmetric, job.ops, matrix->cells(),
                            job.graph.arcs.size() * sizeof(value), inner);
        };
        hidden_edges<Algebra> rounds(matrix->cells(), solve_sparse, job.ops, job.facts, job.budget,
                                     job.run);
        return core_pointer<Algebra>(rounds.solve(job.graph, job.phases) ? core.release()
                                                                         : nullptr);
    }
};

}} // namespace boost_ext::detail

#endif
