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
        if (solved.groups.empty())
            detail::list_unbeaten_arcs(solved, nullptr, add);
        for (const auto& group : solved.groups)
            if (group.solved)
                detail::list_unbeaten_arcs(*group.solved, group.members.data(), add);
    });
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
