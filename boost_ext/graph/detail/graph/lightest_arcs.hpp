// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_GRAPH_LIGHTEST_ARCS_HPP
#define BOOST_EXT_GRAPH_DETAIL_GRAPH_LIGHTEST_ARCS_HPP

#include <boost_ext/graph/detail/graph/compact_graph.hpp>
#include <boost_ext/graph/detail/support/executor.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>

namespace boost_ext { namespace detail {

/// Moves the `quota` lightest of the arcs from `start` on to the front, and drops the others.
/// Returns the weight of the heaviest that it keeps.
template <class Algebra, class Value>
BOOST_NOINLINE Value keep_lightest(growing_array<arc<Value>>& arcs, std::size_t start,
                                   std::size_t quota, const Algebra& algebra)
{
    std::nth_element(
        &arcs[start], &arcs[start + quota - 1], arcs.end(),
        [&](const arc<Value>& a, const arc<Value>& b) { return algebra.less(a.weight, b.weight); });
    arcs.resize(start + quota);
    return arcs.back().weight;
}

/// Adds the lightest `arcs` of `u` to `picked`, in time linear in their number. It collects those
/// below a limit, and whenever it has twice the quota, keeps the lighter half and lowers the limit.
template <class Algebra, class Arcs, class Value>
BOOST_NOINLINE void pick_lightest(vertex u, const Arcs arcs, std::size_t quota, const Value* bounds,
                                  const Algebra& algebra, compact_graph<Value>& picked)
{
    BOOST_ASSERT(quota != 0);
    const std::size_t start = picked.arcs.size();
    Value limit = algebra.inf;
    for (const arc<Value>& a : arcs) {
        if (BOOST_UNLIKELY(algebra.less(a.weight, limit) &&
                           (!bounds || algebra.less(a.weight, bounds[a.target]))) &&
            a.target != u) {
            picked.add_arc(a.target, a.weight);
            if (picked.arcs.size() - start == 2 * quota)
                limit = detail::keep_lightest(picked.arcs, start, quota, algebra);
        }
    }
    if (picked.arcs.size() - start > quota)
        detail::keep_lightest(picked.arcs, start, quota, algebra);
}

/// Up to `quota` of the lightest arcs of each vertex, without loops. If there are `bounds`, a row
/// for each vertex, only an arc that is lighter than its cell counts, and none of a vertex whose
/// row is null.
template <class Algebra, class Graph, class Value = typename Algebra::value_type>
compact_graph<Value> lightest_arcs(const Graph& g, std::size_t quota, const Algebra& algebra,
                                   executor& threads, Value* const* bounds = nullptr)
{
    static constexpr vertex vertices_per_part = 128;
    const buffer<apart<compact_graph<Value>>> parts(detail::divide_up(g.size(), vertices_per_part));
    detail::for_each_range(
        threads, g.size(), vertices_per_part, [&](vertex first, vertex last, unsigned) {
            compact_graph<Value>& part = parts[first / vertices_per_part].value;
            for (vertex u = first; u < last; part.close_vertex(), ++u)
                if (!bounds || bounds[u])
                    detail::pick_lightest<Algebra>(
                        u, g.out(u), quota, static_cast<const Value*>(bounds ? bounds[u] : nullptr),
                        algebra, part);
        });
    compact_graph<Value> all;
    std::size_t count = 0;
    for (const auto& part : parts)
        count += part.value.arcs.size();
    all.reserve(g.size(), count);
    for (auto& part : parts) {
        for (vertex i = 0; i < part.value.size(); all.close_vertex(), ++i)
            for (const arc<Value>& a : part.value.out(i))
                all.add_arc(a.target, a.weight);
        part.value = {};
    }
    return all;
}

}} // namespace boost_ext::detail

#endif
