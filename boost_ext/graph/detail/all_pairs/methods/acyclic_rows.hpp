// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_METHODS_ACYCLIC_ROWS_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_METHODS_ACYCLIC_ROWS_HPP

#include <boost_ext/graph/detail/all_pairs/methods/core_job.hpp>
#include <boost_ext/graph/detail/hierarchy/matrix_core.hpp>
#include <boost_ext/graph/detail/hierarchy/row_builder.hpp>
#include <boost_ext/graph/detail/hierarchy/unit_costs.hpp>

#include <algorithm>
#include <cmath>

namespace boost_ext { namespace detail {

/// For a graph without cycles. Against the topological order, all the successors of a vertex come
/// before it, so its row can be built from theirs.
template <>
struct method<core_solver::acyclic_rows> {
    static bool serves(const graph_facts& facts)
    {
        return facts.is_acyclic && facts.has_room_for_rows();
    }

    static double cost(const graph_facts& facts)
    {
        // Choosing an arc means sorting it, and testing it against the lighter ones.
        constexpr double per_chosen_arc = 12;
        // With random weights, a vertex uses about ln^2 n of its arcs, however many it has.
        const double used =
            (std::min)(facts.arcs, facts.size * std::pow(std::log(facts.size + 1), 2));
        return facts.may_store_rows() ? cost::row_merges(facts, used) + used * per_chosen_arc +
                                            cost::copies(facts.arcs)
                                      : cost::prohibitive;
    }

    template <class Algebra>
    static core_pointer<Algebra> solve(core_job<Algebra>& job)
    {
        const vertex size = job.graph.size();
        auto* const matrix = new matrix_core<typename Algebra::value_type>(size, job.lent);
        core_pointer<Algebra> core(matrix);
        const row_builder<Algebra> builder(matrix->cells(), size, job.ops);
        std::size_t used = 0;
        for (vertex done = 0; done < size; ++done) {
            const vertex u = job.topological_order[size - 1 - done];
            used += builder.merge(u, job.graph.mutable_out(u));
            job.run.progress.advance(done, size);
        }
        job.note_kept(used);
        return core;
    }
};

}} // namespace boost_ext::detail

#endif
