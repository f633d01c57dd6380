// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_SOLVE_BY_PAPER_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_SOLVE_BY_PAPER_HPP

#include <boost_ext/graph/detail/all_pairs/solve_graph.hpp>
#include <boost_ext/graph/detail/paper/phases.hpp>
#include <boost_ext/graph/detail/paper/spreaders.hpp>

#include <cmath>
#include <utility>

namespace boost_ext { namespace detail {

// A call that names psi has no plan: it runs the algorithm as published, on the entire graph.

/// A core whose distances are known as the paper's lists.
template <class Value>
class list_core final : public solved_core<Value> {
public:
    list_core(sorted_lists<Value> lists, const Value& inf) : lists_(std::move(lists)), inf_(inf) {}

    bool is_stored() const override { return true; }

    const Value* row(vertex from, Value* scratch) const override
    {
        if (lists_[from].size != lists_.size())
            detail::fill_row(scratch, lists_.size(), inf_);
        for (const arc<Value>& entry : lists_[from])
            scratch[entry.target] = entry.weight;
        return scratch;
    }

private:
    sorted_lists<Value> lists_;
    Value inf_;
};

/// Runs the user's psi once per source, for a graph whose lists would not fit the memory budget.
/// G' then holds every edge, and the only finite offer is the source's.
template <class Algebra>
class black_box_core final : public solved_core<typename Algebra::value_type> {
    using value = typename Algebra::value_type;

public:
    black_box_core(const compact_graph<value>& g, const Algebra& algebra, sssp_ref<Algebra> psi)
        : algebra_(algebra), all_(detail::rising_numbers(g.size())), origins_(all_),
          search_(g, algebra, psi)
    {
    }

    const value* row(vertex from, value* scratch) const override
    {
        detail::fill_row(scratch, all_.size(), algebra_.inf);
        scratch[from] = algebra_.zero;
        search_(all_, scratch, origins_.data());
        for (const vertex v : all_)
            scratch[v] = detail::shorter(algebra_, algebra_.inf, scratch[v]);
        return scratch;
    }

    /// Psi is the user's, so it must stay on the calling thread.
    void give_rows(const request<value>& wanted, row_sink<value> sink,
                   const context& run) const override
    {
        const buffer<value> scratch(all_.size());
        for (vertex i = wanted.sources.first; i < wanted.sources.last; ++i) {
            ++run.statistics.sssp_calls;
            sink(i, row(wanted.sources[i], scratch.data()), 0);
            run.progress.advance(i + 1 - wanted.sources.first, wanted.sources.size());
        }
    }

private:
    const Algebra& algebra_;
    std::vector<vertex> all_;
    mutable std::vector<vertex> origins_; ///< They are of no use here.
    mutable psi_spreader<Algebra> search_;
};

template <class Algebra, class Value>
void solve_by_paper(solved_graph<Algebra>& solved, sssp_ref<Algebra> psi,
                    const request<Value>& wanted, const context& run)
{
    detail::turn_if_sooner(solved, wanted);
    compact_graph<Value>& g = solved.graph;
    // For each pair of vertices, the paper needs an entry of a list and a bit.
    if (std::pow(g.size(), 2) * (sizeof(arc<Value>) + 0.125) >
        static_cast<double>(wanted.core_bytes))
        return detail::set_unplanned_core(solved, new black_box_core<Algebra>(g, solved.ops, psi),
                                          run);
    run.statistics.instructions = solved.ops.instructions();
    run.statistics.core_size = g.size();
    run.progress.begin(hidden_edge_stage::solve, 0.95);
    sorted_lists<Value> lists(g.size(), g.size(), false);
    phases<Algebra, dense_vertex_set>(g, solved.ops, {g.size(), solved.ops.inf}, lists, run)
        .solve(psi);
    solved.core.reset(new list_core<Value>(std::move(lists), solved.ops.inf));
}

}} // namespace boost_ext::detail

#endif
