// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_METHODS_VECTOR_SEARCH_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_METHODS_VECTOR_SEARCH_HPP

#include <boost_ext/graph/detail/all_pairs/methods/label_correction.hpp>
#include <boost_ext/graph/detail/all_pairs/methods/per_source.hpp>
#include <boost_ext/graph/detail/graph/vertex_order.hpp>
#include <boost_ext/graph/detail/search/breadth_first_search.hpp>

#include <algorithm>
#include <vector>

namespace boost_ext { namespace detail {

/// A core that is searched anew for each block by label correction, and so needs no matrix.
template <class Algebra>
class search_core final : public per_source_core<Algebra> {
    using value = typename Algebra::value_type;
    using per_source_core<Algebra>::graph_;
    using per_source_core<Algebra>::algebra_;

public:
    /// The slots of `g` should be in topological order, or else have neighbours near each other.
    search_core(compact_graph<value>& g, bool symmetric, const kernels<Algebra>& ops)
        : per_source_core<Algebra>(g, ops), symmetric_(symmetric), correction_(g, symmetric, ops)
    {
    }

    /// Bellman-Ford can take quadratic time. So it gets as much work as one Dijkstra search for
    /// each lane would cost, counted in pulled arcs, and then those searches finish the block.
    static double most_work(const compact_graph<value>& g)
    {
        constexpr double arcs_per_heap_step = 32;
        return lanes<value> * (static_cast<double>(g.arcs.size()) + arcs_per_heap_step * g.size());
    }

    bool complete(block<value>& labels) const override
    {
        return correction_.run(labels, most_work(graph_)) <= most_work(graph_) ||
               per_source_core<Algebra>::complete(labels);
    }

    bool gains_from_settled_strips() const override { return symmetric_; }

    /// Tells whether the search for a sample block follows each arc at most this often.
    bool is_done_within(double passes) const
    {
        block<value> labels;
        labels.clear(graph_.size());
        for (vertex lane = 0; lane < lanes<value>; ++lane)
            labels.reach(detail::spread(lane, lanes<value>, graph_.size()), algebra_.inf)[lane] =
                algebra_.zero;
        const double pass =
            static_cast<double>(graph_.arcs.size()) + 1.0 * cost::strips_per_vertex * graph_.size();
        const double work = (std::min)(passes * pass, most_work(graph_));
        return correction_.run(labels, work) <= work;
    }

private:
    bool symmetric_;
    label_correction<Algebra> correction_;
};

/// For a large and sparse core.
///
/// Its cost hangs on how many *passes* label correction makes over the arcs, which no count of the
/// graph foretells well. So where there are many blocks, it may hope for few passes, try one block,
/// and give up if that takes too many.
template <>
struct method<core_solver::vector_search> {
    static bool serves(const graph_facts& /*facts*/) { return true; }

    /// A trial takes one block, which only this many repay.
    static constexpr double blocks_for_a_trial = 8;

    static bool can_afford_a_trial(const graph_facts& facts)
    {
        return !facts.is_acyclic && facts.core_rows() >= blocks_for_a_trial * facts.lanes;
    }

    /// A DAG takes one pass, and any other graph at least two. The likely number was counted on
    /// random graphs, meshes and roads. It grows with their depth, as far as the levels are wide
    /// enough for shortest paths to wind back and forth. Some real roads take three times as many,
    /// and one block is priced like that, since a small table has no trial to warn it.
    static double passes(const graph_facts& facts)
    {
        if (facts.is_acyclic)
            return 1;
        if (facts.is_hopeful && can_afford_a_trial(facts))
            return 2;
        const double blocks = (std::max)(std::ceil(facts.core_rows() / facts.lanes), 1.0);
        const double width = facts.level_size * facts.size / (facts.arcs + 1);
        return 5 + (std::min)(facts.levels / 3, width) * (1 + 2 / blocks);
    }

    static double one_pass(const graph_facts& facts)
    {
        // In a symmetric core, finished rows settle nearly half of the later blocks' strips.
        const double unsettled = facts.keeps_rows && facts.is_symmetric ? 0.55 : 1;
        return unsettled * cost::sweeps(facts, facts.size, facts.arcs);
    }

    /// The cost of turning strips into rows. Other methods pay that too if vertices were
    /// contracted, so it counts against this one only if none were.
    static double extra_transposition(const graph_facts& facts)
    {
        return !facts.is_contracted() && !facts.wants_strips ? cost::transposition(facts) : 0;
    }

    static double searching(const graph_facts& facts)
    {
        constexpr double allocations = 3000;
        return allocations + cost::copies(2 * facts.arcs) + passes(facts) * one_pass(facts) +
               extra_transposition(facts);
    }

    static double cost(const graph_facts& facts)
    {
        return (std::min)(searching(facts), detail::cost_with_filter(facts, searching));
    }

    template <class Algebra>
    static core_pointer<Algebra> solve(core_job<Algebra>& job)
    {
        detail::filter_if_it_pays(job, searching);
        const graph_facts& facts = job.facts;
        const std::vector<vertex> order =
            facts.is_acyclic ? job.topological_order : detail::breadth_first_order(job.graph);
        using graph = compact_graph<typename Algebra::value_type>;
        boost::scoped_ptr<graph> arcs(new graph(detail::renumbered(job.graph, order)));
        auto* const search = new search_core<Algebra>(*arcs, facts.is_symmetric, job.ops);
        core_pointer<Algebra> core(search);
        const double allowed = (job.budget - extra_transposition(facts)) / one_pass(facts);
        if (can_afford_a_trial(facts) && job.budget < cost::prohibitive &&
            !search->is_done_within(allowed))
            return nullptr;
        if (facts.is_acyclic)
            job.run.statistics.solver = core_solver::acyclic_rows;
        detail::reorder_core(job.solved.hierarchy, order);
        job.solved.core_graph.swap(arcs);
        return core;
    }
};

}} // namespace boost_ext::detail

#endif
