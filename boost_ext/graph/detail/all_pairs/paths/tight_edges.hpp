// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_PATHS_TIGHT_EDGES_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_PATHS_TIGHT_EDGES_HPP

#include <boost_ext/graph/detail/hierarchy/solved_graph.hpp>
#include <boost_ext/graph/detail/weights/rounding_errors.hpp>
#include <boost_ext/graph/detail/weights/tie_judge.hpp>

namespace boost_ext { namespace detail {

// Paths are read off finished rows, so that no method has to carry them along. An arc (u, v) is
// *tight* in a row if the length to u plus that of the arc is the length to v, up to rounding. The
// paths of tight edges from the row's source are its shortest paths. A tree takes one tight edge
// into each vertex. Whatever concerns all shortest paths takes them all, and where lengths are
// rounded it must ask a `tie_judge` which those are.

/// Leaves out the arcs that are tight in no row, since a stored core knows a shorter way between
/// their ends. In a dense graph those are usually most. It must be used before any row is queried.
template <class Algebra>
class beaten_edge_filter {
    using value = typename Algebra::value_type;

public:
    /// If there are `ties`, the arcs must be theirs, and one stays unless it is beaten by more than
    /// the `gap`.
    beaten_edge_filter(const solved_graph<Algebra>& solved, const tie_graph_for<value>* ties,
                       tie_real<value> gap)
        : solved_(solved), ties_(ties), gap_(gap)
    {
    }

    /// Calls `keep(arc)` for each arc of `u` that is left. `g` has the vertices of the solved
    /// graph.
    template <class Keep>
    void for_each_unbeaten(vertex u, const compact_graph<value>& g, Keep keep)
    {
        const solved_graph<Algebra>* const own = solved_.part_of(u);
        if (!own)
            return;
        const auto slot = [&](vertex v) {
            return own->hierarchy.slot_of[solved_.number_in_part(v)];
        };
        const vertex stored = own->core->is_stored() ? own->hierarchy.core_size : 0;
        const value* const known =
            slot(u) < stored ? own->core->row(slot(u), scratch_.at_least(stored)) : nullptr;
        for (const arc<value>& a : g.out(u))
            if (!known || slot(a.target) >= stored || !is_beaten(u, a, known[slot(a.target)]))
                keep(a);
    }

private:
    bool is_beaten(vertex u, const arc<value>& a, const value& distance) const
    {
        return !ties_ ? solved_.ops.less(distance, a.weight)
                      : detail::static_if<may_need_judge<Algebra>>(
                            [&](const auto& real) {
                                return ties_->length(u, a.target, real.weight) - gap_ > distance;
                            },
                            [](const auto& /*other*/) { return false; }, a);
    }

    const solved_graph<Algebra>& solved_;
    const tie_graph_for<value>* ties_;
    tie_real<value> gap_;
    buffer<value> scratch_;
};

/// Whether the arc `a` is tight in `row`, where its tail has the finite length `start`.
template <class Algebra, class Value>
BOOST_FORCEINLINE bool is_tight(const Algebra& algebra, const Value& start, const arc<Value>& a,
                                const Value* row)
{
    const Value length = algebra.plus(start, a.weight);
    const bool is_short = detail::is_as_short(algebra, length, row[a.target]);
    const bool is_finite = algebra.less(length, algebra.inf);
    const bool is_reached = algebra.less(row[a.target], algebra.inf);
    return is_short & is_finite & is_reached;
}

}} // namespace boost_ext::detail

#endif
