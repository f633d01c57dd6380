// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_PATHS_TIGHT_EDGES_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_PATHS_TIGHT_EDGES_HPP

#include <boost_ext/graph/detail/graph/parallel_arcs.hpp>
#include <boost_ext/graph/detail/hierarchy/solved_graph.hpp>
#include <boost_ext/graph/detail/weights/rounding_errors.hpp>

namespace boost_ext { namespace detail {

// Paths are read off finished rows, so that no method has to carry them along. An arc (u, v) is
// *tight* in a row if the length to u plus that of the arc is the length to v, up to rounding. The
// paths of tight edges from the row's source are its shortest paths. A tree takes one tight edge
// into each vertex. Whatever concerns all shortest paths takes them all, and where lengths are
// rounded it must ask a `tie_judge` which those are.

/// The arcs of `g` that may be tight in some row, without all but the lightest of parallel ones. In
/// a dense graph they are usually few. `g` has the vertices of `solved`, and where a stored core
/// knows the distance between the ends of an arc, `is_beaten(tail, arc, distance)` says whether
/// to leave it out. This must be called before any row has been asked for.
template <class Algebra, class Value, class IsBeaten>
compact_graph<Value> possibly_tight_arcs(const solved_graph<Algebra>& solved,
                                         const compact_graph<Value>& g, IsBeaten is_beaten)
{
    const bool is_split = !solved.groups.empty();
    buffer<Value> scratch;
    compact_graph<Value> kept;
    for (vertex u = 0; u < g.size(); kept.close_vertex(), ++u) {
        const auto* const own = is_split ? solved.groups[solved.group_of[u]].solved.get() : &solved;
        if (!own)
            continue;
        const auto slot = [&](vertex v) {
            return own->hierarchy.slot_of[is_split ? solved.number_in_group[v] : v];
        };
        const vertex stored = own->core->is_stored() ? own->hierarchy.core_size : 0;
        const Value* const known =
            slot(u) < stored ? own->core->row(slot(u), scratch.at_least(stored)) : nullptr;
        for (const arc<Value>& a : g.out(u))
            if (!known || slot(a.target) >= stored || !is_beaten(u, a, known[slot(a.target)]))
                kept.add_arc(a.target, a.weight);
    }
    detail::merge_parallel_arcs(kept, solved.ops);
    return kept;
}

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
