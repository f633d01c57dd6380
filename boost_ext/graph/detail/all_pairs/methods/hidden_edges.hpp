// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_METHODS_HIDDEN_EDGES_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_METHODS_HIDDEN_EDGES_HPP

#include <boost_ext/graph/detail/all_pairs/methods/vector_search.hpp>
#include <boost_ext/graph/detail/graph/lightest_arcs.hpp>
#include <boost_ext/graph/detail/graph/parallel_arcs.hpp>
#include <boost_ext/graph/detail/paper/black_box.hpp>
#include <boost_ext/graph/detail/paper/phases.hpp>
#include <boost_ext/graph/detail/search/dijkstra.hpp>
#include <boost_ext/graph/detail/support/buffer.hpp>
#include <boost_ext/graph/detail/support/context.hpp>
#include <boost_ext/graph/detail/weights/algebra.hpp>
#include <boost_ext/graph/sssp/dijkstra.hpp>

#include <algorithm>
#include <cstddef>

namespace boost_ext { namespace detail {

/// Runs `count` phases of the paper with BGL's Dijkstra for psi, and drops each arc of `light` that
/// a path in the lists beats. The phases read only the `count` lightest arcs of each vertex, so on
/// those they run as they would on the entire graph. Parallel arcs among them take the places of
/// others, which only means that more arcs are found late.
template <class Algebra, class Value>
void drop_arcs_beaten_in_phases(compact_graph<Value>& light, vertex count, const Algebra& algebra,
                                const context& run)
{
    const vertex size = light.size();
    const list_limits<Value> limits{count + 1, algebra.inf};
    sorted_lists<Value> lists(size, limits.list_size, false);
    phases<Algebra, sparse_vertex_set>(light, algebra, limits, lists, run).solve(sssp::dijkstra());

    // Most arcs lead to a vertex that the short list of their tail does not hold. So a path may
    // follow an entry of that list, and then an entry of the list where it has arrived.
    const buffer<Value> known(size, algebra.inf);
    for (vertex u = 0; u < size; ++u) {
        for (const arc<Value>& a : light.out(u))
            known[a.target] = a.weight;
        for (const arc<Value>& first : lists[u])
            for (const arc<Value>& second : lists[first.target])
                known[second.target] = detail::shorter(algebra, known[second.target],
                                                       algebra.plus(first.weight, second.weight));
        for (arc<Value>& a : light.mutable_out(u))
            a.target = algebra.less(known[a.target], a.weight) ? no_vertex : a.target;
    }
    detail::keep_arcs(light, [](vertex, const arc<Value>& a) { return a.target != no_vertex; });
}

/// The cost of all rows of the sparse graph that hiding leaves of a core, if it has this many arcs.
inline double sparse_cost(const graph_facts& core, double arcs)
{
    graph_facts sparse = core.reduced_to(core.size, arcs);
    sparse.full_size = sparse.sources = sparse.targets = core.size;
    sparse.keeps_rows = true;
    // The sparse graph's depth is not known. If it is deep, contraction makes up for that.
    sparse.levels = 0;
    return (std::min)(method<core_solver::vector_search>::searching(sparse),
                      method<core_solver::per_source>::searching(sparse));
}

/// All distances in a dense graph, from the few of its arcs that are let in.
///
/// The paper's first phases are cheap, and already tell which light arcs are needed. Its later ones
/// cost far more for each cell than the methods for sparse graphs, and let in few arcs. So:
///
/// 1. Run k phases on the k lightest arcs of each vertex. Let in those that no list has beaten.
/// 2. Solve that sparse graph. Its distances are upper bounds.
/// 3. Look at every arc. One that is lighter than the distance between its ends is *late*.
/// 4. Let in the lightest late arcs of each vertex, and mend the rows or solve again. Go to 3.
///
/// When no arc is late, each can be replaced by a path of the sparse graph that is no longer, so
/// the distances are exact, whatever step 1 chose. Distances only fall, so an arc that is not late
/// never becomes so, and a vertex whose late arcs have all been let in is not looked at again. The
/// quota of step 4 is four times larger in each round, so there are O(lg d) rounds if no vertex has
/// more than d arcs.
template <class Algebra>
class hidden_edges {
    using value = typename Algebra::value_type;

public:
    /// Fills the rows with the distances in a graph, whose arcs it may change for equivalent ones.
    using sparse_solver = function_ref<void(compact_graph<value>&, const context&)>;

    /// `rows` has the memory for each vertex's distances. `budget` is the cost of the next best
    /// method.
    hidden_edges(value* const* rows, sparse_solver solve_sparse, const Algebra& algebra,
                 const graph_facts& facts, double budget, const context& run)
        : rows_(rows), solve_sparse_(solve_sparse), symmetric_(facts.is_symmetric),
          algebra_(algebra), facts_(facts), budget_(budget), run_(run)
    {
    }

    /// Fills the rows with the distances in `g`. Gives up and returns
    /// false if so many arcs are late that the rounds to come would cost more than the budget.
    bool solve(const compact_graph<value>& g, vertex phases)
    {
        guess(detail::lightest_arcs(g, phases, algebra_), phases);
        solve_again();
        // The rows of the vertices that may still have late arcs, and null for the others.
        const buffer<value*> unchecked(size());
        std::copy_n(rows_, size(), unchecked.data());
        bool is_last = false;
        for (std::size_t quota = divide_up(phases, 2); !is_last; quota *= 4) {
            compact_graph<value> late = detail::lightest_arcs(g, quota, algebra_, unchecked.data());
            std::size_t open_count = 0;
            for (vertex u = 0; u < size(); ++u) {
                unchecked[u] = late.out(u).size() == quota ? rows_[u] : nullptr;
                open_count += unchecked[u] ? 1U : 0U;
            }
            is_last = open_count == 0;
            if (!late.arcs.empty() && !take_late(late, open_count > size() / 8))
                return false;
        }
        run_.statistics.edges_kept = (std::min)(let_in_, g.arcs.size());
        run_.statistics.edges_hidden = g.arcs.size() - run_.statistics.edges_kept;
        return true;
    }

private:
    vertex size() const { return sparse_.size(); }

    /// Runs `step` as a call of its own that hides no edges, and gives it this share of the
    /// progress that remains.
    hidden_edge_statistics in_step(double share, function_ref<void(const context&)> step)
    {
        const double start = done_;
        done_ += (1 - done_) * share;
        inner_monitor progress(run_.progress, start, done_);
        hidden_edge_statistics statistics;
        step({run_.threads, progress, statistics, {}, core_solver::propagation});
        return statistics;
    }

    void guess(compact_graph<value> light, vertex phases)
    {
        const hidden_edge_statistics counts = in_step(0.2, [&](const context& run) {
            run.progress.begin(hidden_edge_stage::solve, 1);
            detail::drop_arcs_beaten_in_phases(light, phases, algebra_, run);
        });
        run_.statistics.phases = counts.phases;
        run_.statistics.sssp_calls = counts.sssp_calls;
        sparse_.ends = detail::filled<std::size_t>(light.size());
        let_in(light);
    }

    /// The arcs of `first` and `second`, without parallel ones.
    compact_graph<value> joined(const compact_graph<value>& first,
                                const compact_graph<value>& second) const
    {
        compact_graph<value> both;
        both.reserve(first.size(), first.arcs.size() + second.arcs.size());
        for (vertex u = 0; u < first.size(); both.close_vertex(), ++u)
            for (const compact_graph<value>* part : {&first, &second})
                for (const arc<value>& a : part->out(u))
                    both.add_arc(a.target, a.weight);
        detail::merge_parallel_arcs(both, algebra_);
        return both;
    }

    /// Adds `arcs` to the sparse graph. If the entire graph is symmetric, their reverses are first
    /// added to them, since a symmetric graph is solved sooner.
    void let_in(compact_graph<value>& arcs)
    {
        if (symmetric_)
            arcs = joined(arcs, detail::reversed(arcs));
        const std::size_t before = sparse_.arcs.size();
        sparse_ = joined(sparse_, arcs);
        let_in_ += sparse_.arcs.size() - (std::min)(before, sparse_.arcs.size());
    }

    void solve_again()
    {
        in_step(0.6, [&](const context& run) { solve_sparse_(sparse_, run); });
    }

    /// Lets the `late` arcs in and brings the rows up to date, unless that would cost more than
    /// the budget. If `many_remain` late, another round is likely to cost as much again.
    bool take_late(compact_graph<value>& late, bool many_remain)
    {
        // Arcs that the rows beat are dropped. Rounding may beat an arc but not its reverse, and
        // then both stay, so that the graph remains symmetric.
        detail::keep_arcs(sparse_, [&](vertex u, const arc<value>& a) {
            return !algebra_.less(rows_[u][a.target], a.weight) ||
                   (symmetric_ && !algebra_.less(rows_[a.target][u], a.weight));
        });
        let_in(late);
        const double solving =
            detail::sparse_cost(facts_, static_cast<double>(sparse_.arcs.size()));
        if (mend_for_less(late, (std::min)(solving, budget_)))
            return true;
        if ((many_remain ? 2 : 1) * solving > budget_)
            return false;
        solve_again();
        return true;
    }

    /// Lowers the row of `u` for the `late` arcs, and returns how many cells fell. A new path
    /// reaches such an arc by an old one, so a search need only start where one of them improves
    /// the row.
    vertex mend(vertex u, const compact_graph<value>& late, const std::vector<vertex>& tails) const
    {
        value* const row = rows_[u];
        label_heap<Algebra> queue(algebra_);
        for (const vertex tail : tails)
            for (const arc<value>& a : late.out(tail))
                if (detail::is_beaten(algebra_, row[a.target], row[tail], a.weight))
                    queue.push({a.target, row[a.target] = algebra_.plus(row[tail], a.weight)});
        return detail::settle_labels(queue, sparse_, algebra_, row);
    }

    /// Mends a few rows, to estimate the cost of all. If that is below `limit`, mends all and
    /// returns true.
    bool mend_for_less(const compact_graph<value>& late, double limit)
    {
        constexpr vertex samples = 16;
        std::vector<vertex> tails;
        for (vertex u = 0; u < size(); ++u)
            if (late.out(u).size() != 0)
                tails.push_back(u);
        const double degree = static_cast<double>(sparse_.arcs.size()) / size();
        double total = cost::visits(size() * static_cast<double>(late.arcs.size()));
        for (vertex i = 0; i < samples && total < limit; ++i) {
            const double cells = mend(detail::spread(i, samples, size()), late, tails);
            total += cost::search(cells, cells * degree) * size() / samples;
        }
        run_.threads.for_each(total < limit ? size() : 0, [&](std::size_t u, unsigned worker) {
            mend(static_cast<vertex>(u), late, tails);
            if (worker == 0)
                run_.progress.advance(done_, 1);
        });
        return total < limit;
    }

    value* const* rows_;
    sparse_solver solve_sparse_;
    bool symmetric_;
    const Algebra& algebra_;
    const graph_facts& facts_;
    double budget_;
    const context& run_;
    compact_graph<value> sparse_;
    std::size_t let_in_ = 0; ///< Arcs so far, of which some may have been beaten and dropped since.
    double done_ = 0;        ///< The fraction of progress.
};

}} // namespace boost_ext::detail

#endif
