// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_SOLVE_GRAPH_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_SOLVE_GRAPH_HPP

#include <boost_ext/graph/detail/all_pairs/rows/query_rows.hpp>
#include <boost_ext/graph/detail/all_pairs/split.hpp>
#include <boost_ext/graph/detail/hierarchy/contract.hpp>
#include <boost_ext/graph/detail/hierarchy/matrix_core.hpp>
#include <boost_ext/graph/detail/hierarchy/measure.hpp>

#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

// The steps that carry a plan out: measure, split or contract, and solve the core. They depend on
// the type of lengths alone, and not on the user's types.

/// The facts about a graph that is being solved, as far as they were worth measuring.
struct measurements {
    graph_facts facts;
    bool has_shape =
        false; ///< If not, the graph is solved so soon that it is not worth contraction.
    std::vector<vertex> topological_order{};
};

/// The facts at hand, and how far the sources reach. That is cheaper to measure than the graph's
/// shape, and may show that so little is reachable that the shape does not matter.
template <class Algebra, class Value>
graph_facts first_facts(const solved_graph<Algebra>& solved, const request<Value>& wanted,
                        const context& run)
{
    graph_facts facts = detail::facts_at_hand(solved, wanted, run);
    if (detail::is_worth_measuring(facts, run))
        detail::measure_reach(facts, solved.graph, wanted.sources);
    run.statistics.instructions = solved.ops.instructions();
    return facts;
}

/// Adds the shape to those facts, if it may matter.
template <class Algebra>
measurements with_shape(solved_graph<Algebra>& solved, const graph_facts& first, const context& run)
{
    measurements known{first, detail::is_worth_measuring(first, run)};
    if (known.has_shape)
        known.topological_order =
            detail::measure_shape<Algebra>(known.facts, solved.graph, solved.ops);
    solved.is_symmetric = known.facts.is_symmetric;
    return known;
}

/// Contracts the graph for as long as the `judge` finds that it pays, but not below `smallest`
/// vertices, and brings what is `known` up to date.
template <bool ThinsOut, class Algebra, class Value>
void contract_while_it_pays(solved_graph<Algebra>& solved, measurements& known,
                            contraction_judge judge, double smallest,
                            const kept_paths<Value>& paths, const context& run)
{
    const auto goes_on = [&](const contraction_state& state) {
        return detail::is_worth_contracting_on(judge, state, smallest, run);
    };
    auto contracted = detail::contract<ThinsOut, Algebra>(
        solved.graph, solved.ops, judge.facts.is_symmetric, paths, goes_on, run.progress);
    if (!contracted.hierarchy.is_flat && detail::is_worth_keeping(judge, run)) {
        solved.hierarchy = std::move(contracted.hierarchy);
        solved.core_graph.reset(new decltype(contracted.core)(std::move(contracted.core)));
    }
    known.facts = known.facts.reduced_to(solved.core_arcs().size(),
                                         static_cast<double>(solved.core_arcs().arcs.size()));
}

/// The same for distances alone, if it pays to begin, for a request with the `judged` facts.
template <bool ThinsOut, class Algebra>
void contract_if_it_pays(solved_graph<Algebra>& solved, measurements& known,
                         const graph_facts& judged, double smallest, const context& run)
{
    if (known.has_shape && detail::is_worth_contracting(judged, least_cost, smallest, run))
        detail::contract_while_it_pays<ThinsOut>(
            solved, known, {judged, least_cost}, smallest,
            kept_paths<typename Algebra::value_type>{solved.ops.zero, solved.ops.inf}, run);
}

/// Tries the methods in the planner's order, until one does not give up. Returns null if the rest
/// would pass the budget.
template <class... Numbers, class Algebra>
core_pointer<Algebra> try_methods(boost::mp11::mp_list<Numbers...> methods, core_job<Algebra>& job)
{
    const auto attempts = detail::plan_attempts(methods, job.facts, job.run);
    // Writing the rows comes after this stage. A method that leaves its work until then reports no
    // progress here, and its share passes on to the writing.
    const double writing = 1 + job.facts.sources * job.facts.targets;
    job.run.progress.begin(hidden_edge_stage::solve,
                           (std::min)(0.95, attempts[0].hope / (attempts[0].hope + writing)));
    core_pointer<Algebra> (*const solvers[])(core_job<Algebra>&) = {
        numbered_method<Numbers>::solve...};
    core_pointer<Algebra> core(job.graph.size() == 0
                                   ? new matrix_core<typename Algebra::value_type>(0, nullptr)
                                   : nullptr);
    for (std::size_t i = 0; !core && i < attempts.size() && attempts[i].hope <= job.facts.budget;
         ++i) {
        job.run.statistics.solver = attempts[i].name;
        job.budget = attempts[i].budget;
        core = solvers[attempts[i].place](job);
    }
    return core;
}

/// Plans and solves the graph of `solved`, for the `wanted` rows. It is recursive, since a group, a
/// stored core and the sparse graph of hidden edges are each solved as a graph of their own.
template <class Algebra, class Value>
void solve_graph(solved_graph<Algebra>& solved, const request<Value>& wanted, const context& run);

/// Solves `g` and writes all its distances to `rows`, with at most `core_bytes` for another matrix.
template <class Algebra, class Value>
void fill_matrix(compact_graph<Value>& g, bool is_symmetric, const kernels<Algebra>& ops,
                 Value* const* rows, std::size_t core_bytes, const context& run)
{
    const stored_rows<Value> store{rows, g.size()};
    const request<Value> wanted = store.lend_to(detail::all_pairs<Value>(g.size(), core_bytes));
    solved_graph<Algebra> solved(g, is_symmetric, ops);
    detail::solve_graph(solved, wanted, run);
    detail::query_rows(solved, wanted, row_sink<Value>(store), run);
}

template <class Algebra, class Value>
void solve_core(solved_graph<Algebra>& solved, measurements& known, const request<Value>& wanted,
                const context& run)
{
    compact_graph<Value>& core = solved.core_arcs();
    if (known.has_shape && !known.facts.is_acyclic)
        known.facts.arcs_after_filter = detail::arcs_after_filter<Algebra>(core, solved.ops);
    run.statistics.core_size = core.size();
    run.statistics.edges_kept = static_cast<std::size_t>(known.facts.arcs);
    run.statistics.solver = core_solver::none;
    Value* const* const lent =
        wanted.keeps_rows() && !known.facts.is_contracted() ? wanted.lent.rows : nullptr;
    core_job<Algebra> job{core,
                          solved,
                          known.facts,
                          known.topological_order,
                          solved.ops,
                          lent,
                          detail::phases_to_run(core.size(), run),
                          fill_matrix<Algebra, Value>,
                          run};
    solved.core = detail::try_methods(all_methods(), job);
}

/// Stores the matrix of the core, which is planned and found as that of a graph of its own.
template <class Algebra>
void store_core(solved_graph<Algebra>& solved, const graph_facts& facts, const context& run)
{
    using value = typename Algebra::value_type;
    compact_graph<value>& core = solved.core_arcs();
    auto* const matrix = new matrix_core<value>(core.size(), nullptr);
    solved.core.reset(matrix);
    // Filling it may take another matrix. That gets what this one leaves of `core_memory`, but no
    // more than this one takes.
    const double cells = facts.size * facts.size;
    const double spare_bytes = (std::min)(facts.most_cells - cells, cells) * sizeof(value);
    run.progress.begin(hidden_edge_stage::solve, 0.8);
    inner_monitor progress(run.progress, 0, 1);
    detail::fill_matrix(core, facts.is_symmetric, solved.ops, matrix->cells(),
                        static_cast<std::size_t>(spare_bytes),
                        run.for_part(progress, run.statistics));
    run.statistics.core_size = core.size();
}

/// Reverses the graph if its table is found sooner from the targets. Returns the request for which
/// it is then to be solved.
template <class Algebra, class Value>
request<Value> turn_if_sooner(solved_graph<Algebra>& solved, const request<Value>& wanted)
{
    solved.is_reversed = !solved.is_group && detail::is_sooner_backwards(wanted);
    if (solved.is_reversed && !solved.is_symmetric)
        solved.graph = detail::reversed(solved.graph);
    request<Value> rows = wanted;
    if (solved.is_reversed) {
        rows.sources = wanted.targets;
        rows.targets =
            wanted.wants_trees ? detail::all_vertices(solved.graph.size()) : wanted.sources;
        rows.order = row_order::rising;
        rows.lent = {};
    }
    return rows;
}

template <class Algebra, class Value>
void solve_graph(solved_graph<Algebra>& solved, const request<Value>& wanted, const context& run)
{
    const request<Value> rows = detail::turn_if_sooner(solved, wanted);
    const graph_facts first = detail::first_facts(solved, rows, run);
    const auto solve_group = [](auto& group, const auto& of_group, const context& own) {
        detail::solve_graph(group, of_group, own);
    };
    if (first.reached_vertices < 1 &&
        detail::split_if_it_pays<Algebra, Value>(solved, first, rows, solve_group, run))
        return;

    // If no rows are lent for a matrix, storing the core's is the next best way to find each only
    // once. So contraction is priced as if they were.
    measurements known = detail::with_shape(solved, first, run);
    graph_facts judged = known.facts;
    judged.keeps_rows = rows.is_matrix();
    detail::contract_if_it_pays<false>(solved, known, judged, 0, run);
    if (rows.is_matrix() && !rows.lent.rows && known.facts.is_contracted() &&
        known.facts.matrix_fits())
        return detail::store_core(solved, known.facts, run);
    detail::solve_core(solved, known, rows, run);
}

/// The least that the wanted rows may cost, as far as the degrees and the lengths tell.
template <class Algebra, class Value>
double least_hope(const solved_graph<Algebra>& solved, request<Value> wanted, const context& run)
{
    if (detail::is_sooner_backwards(wanted))
        std::swap(wanted.sources, wanted.targets);
    graph_facts facts = detail::facts_at_hand(solved, wanted, run);
    detail::measure_degrees(facts, solved.graph);
    facts.levels = 1;
    facts.is_hopeful = true;
    return (std::min)(detail::least_cost(facts), detail::cost_with_contraction(facts, least_cost));
}

/// Reports that `g` is searched as it is, with all its arcs.
template <class Value>
void note_searches(const compact_graph<Value>& g, const context& run)
{
    run.statistics = {
        g.arcs.size(), 0, 0, 0, g.size(), core_solver::per_source, run.statistics.instructions};
    run.progress.begin(hidden_edge_stage::solve, 0);
}

/// Gives the graph a core that needs no plan.
template <class Algebra, class Core>
void set_unplanned_core(solved_graph<Algebra>& solved, Core* core, const context& run)
{
    solved.core.reset(core);
    run.statistics.instructions = solved.ops.instructions();
    detail::note_searches(solved.graph, run);
}

/// Wide lengths are too rare to repay compiling every method for them.
template <class Value>
void solve_graph(solved_graph<wide_algebra>& solved, const request<Value>& /*wanted*/,
                 const context& run)
{
    detail::set_unplanned_core(solved, new per_source_core<wide_algebra>(solved.graph, solved.ops),
                               run);
}

}} // namespace boost_ext::detail

#endif
