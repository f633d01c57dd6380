// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PATHS_TIGHT_ARCS_HPP
#define BOOST_EXT_GRAPH_DETAIL_PATHS_TIGHT_ARCS_HPP

#include <boost_ext/graph/detail/core/solved_graph.hpp>
#include <boost_ext/graph/detail/graphs/parallel_arcs.hpp>
#include <boost_ext/graph/detail/numbers/rounding_errors.hpp>

namespace boost_ext { namespace detail {

// Paths are read off finished rows, so that no method has to carry them along. An arc (u, v) is
// *tight* in a row if the length to u plus that of the arc is the length to v, up to rounding. The
// paths of tight arcs from the row's source are its shortest paths. A tree takes one tight arc into
// each vertex; whatever concerns all shortest paths takes them all.

/// Calls `add(u, v, length)` for each arc that a stored core is not known to beat. `names` gives
/// the numbers to pass for the vertices of `solved`, unless it is null.
template <class Algebra, class Add>
void list_unbeaten_arcs(const solved_graph<Algebra>& solved, const vertex* names, Add add)
{
    using value = typename Algebra::value_type;
    const std::vector<vertex>& slot_of = solved.hierarchy.slot_of;
    const vertex stored = solved.core->is_stored() ? solved.hierarchy.core_size : 0;
    const buffer<value> scratch(stored);
    for (vertex u = 0; u < solved.graph.size(); ++u) {
        const value* const known =
            slot_of[u] < stored ? solved.core->row(slot_of[u], scratch.data()) : nullptr;
        for (const arc<value>& a : solved.graph.out(u))
            if (!known || slot_of[a.target] >= stored ||
                !solved.ops.less(known[slot_of[a.target]], a.weight))
                add(names ? names[u] : u, names ? names[a.target] : a.target, a.weight);
    }
}

/// The arcs that may be tight in some row, without all but the lightest of parallel ones. In a
/// dense graph they are usually few. It must be called before any row has been asked for.
template <class Algebra, class Value = typename Algebra::value_type>
compact_graph<Value> possibly_tight_arcs(const solved_graph<Algebra>& solved)
{
    auto kept = detail::gather_arcs<Value>(solved.graph.size(), [&](auto add) {
        if (solved.components.empty())
            detail::list_unbeaten_arcs(solved, nullptr, add);
        for (const auto& part : solved.components)
            detail::list_unbeaten_arcs(*part.solved, part.members.data(), add);
    });
    detail::merge_parallel_arcs(kept, solved.ops);
    return kept;
}

/// Calls `visit(arc)` for each arc from `u` that is tight in `row`.
template <class Algebra, class Value, class Visit>
void for_tight_arcs(const compact_graph<Value>& g, const Algebra& algebra, const Value* row,
                    vertex u, Visit visit)
{
    const Value start = row[u];
    if (!algebra.less(start, algebra.inf))
        return;
    for (const arc<Value>& a : g.out(u)) {
        const Value length = algebra.plus(start, a.weight);
        if (detail::is_as_short(algebra, length, row[a.target]) &&
            algebra.less(length, algebra.inf) && algebra.less(row[a.target], algebra.inf))
            visit(a);
    }
}

}} // namespace boost_ext::detail

#endif
