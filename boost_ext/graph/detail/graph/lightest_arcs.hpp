// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_GRAPH_LIGHTEST_ARCS_HPP
#define BOOST_EXT_GRAPH_DETAIL_GRAPH_LIGHTEST_ARCS_HPP

#include <boost_ext/graph/detail/graph/compact_graph.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>

namespace boost_ext { namespace detail {

/// Moves the `quota` lightest of the arcs from `start` on to the front, and drops the others.
/// Returns the weight of the heaviest that it keeps.
template <class Algebra, class Value>
BOOST_NOINLINE Value keep_lightest(buffer<arc<Value>>& arcs, std::size_t start, std::size_t quota,
                                   const Algebra& algebra)
{
    std::nth_element(
        &arcs[start], &arcs[start + quota - 1], arcs.end(),
        [&](const arc<Value>& a, const arc<Value>& b) { return algebra.less(a.weight, b.weight); });
    arcs.resize(start + quota);
    return arcs.back().weight;
}

/// Adds the lightest `arcs` to `picked`, in time linear in their number. It collects those
/// below a limit, and whenever it has twice the quota, keeps the lighter half and lowers the limit.
template <class Algebra, class Value>
BOOST_NOINLINE void pick_lightest(span<const arc<Value>> arcs, std::size_t quota,
                                  const Value* bounds, const Algebra& algebra,
                                  compact_graph<Value>& picked)
{
    BOOST_ASSERT(quota != 0);
    const std::size_t start = picked.arcs.size();
    Value limit = algebra.inf;
    for (const arc<Value>& a : arcs) {
        if (BOOST_UNLIKELY(algebra.less(a.weight, limit) &&
                           (!bounds || algebra.less(a.weight, bounds[a.target])))) {
            picked.add_arc(a.target, a.weight);
            if (picked.arcs.size() - start == 2 * quota)
                limit = detail::keep_lightest(picked.arcs, start, quota, algebra);
        }
    }
    if (picked.arcs.size() - start > quota)
        detail::keep_lightest(picked.arcs, start, quota, algebra);
}

/// Up to `quota` of the lightest arcs of each vertex. If there are `bounds`, a row
/// for each vertex, only an arc that is lighter than its cell counts, and none of a vertex whose
/// row is null.
template <class Algebra, class Value>
compact_graph<Value> lightest_arcs(const compact_graph<Value>& g, std::size_t quota,
                                   const Algebra& algebra, Value* const* bounds = nullptr)
{
    compact_graph<Value> picked;
    for (vertex u = 0; u < g.size(); picked.close_vertex(), ++u)
        if (!bounds || bounds[u])
            detail::pick_lightest<Algebra, Value>(g.out(u), quota, bounds ? bounds[u] : nullptr,
                                                  algebra, picked);
    return picked;
}

}} // namespace boost_ext::detail

#endif
