// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_HIDE_LIGHTEST_ARCS_HPP
#define BOOST_EXT_GRAPH_DETAIL_HIDE_LIGHTEST_ARCS_HPP

#include <boost_ext/graph/detail/control/executor.hpp>
#include <boost_ext/graph/detail/graphs/compact_graph.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost_ext { namespace detail {

/// Picks the lightest arcs of one vertex after another, in time linear in their number.
///
/// It collects the arcs below a limit, and whenever it has twice the quota, keeps the lighter half
/// and lowers the limit. That choice costs much more than passing an arc over. So it first tries a
/// limit that was enough for each of the last few vertices, and starts again without one if that
/// gives too few.
template <class Algebra>
class arc_picker {
    using value = typename Algebra::value_type;

public:
    /// Each pick becomes the arcs of one more vertex of `picked`.
    arc_picker(const Algebra& algebra, std::size_t quota, compact_graph<value>& picked)
        : algebra_(algebra), quota_(quota), picked_(picked), likely_limit_(algebra.inf),
          next_limit_(algebra.zero)
    {
        BOOST_ASSERT(quota != 0);
    }

    /// Unless `bounds` is null, only an arc that is lighter than its target's cell there counts.
    template <class Arcs>
    void pick(vertex u, const Arcs& arcs, const value* bounds)
    {
        constexpr vertex vertices_per_limit = 8;
        start_ = picked_.arcs.size();
        collect(u, arcs, bounds, likely_limit_);
        if (count() < quota_ && algebra_.less(likely_limit_, algebra_.inf))
            collect(u, arcs, bounds, algebra_.inf);
        const value enough = count() < quota_ ? algebra_.inf : keep_quota();
        next_limit_ = algebra_.less(next_limit_, enough) ? enough : next_limit_;
        picked_.close_vertex();
        if (picked_.size() % vertices_per_limit == 0)
            likely_limit_ = std::exchange(next_limit_, algebra_.zero);
    }

private:
    std::size_t count() const { return picked_.arcs.size() - start_; }

    template <class Arcs>
    BOOST_NOINLINE void collect(vertex u, const Arcs arcs, const value* bounds, value limit)
    {
        const Algebra& algebra = algebra_;
        picked_.arcs.resize(start_);
        for (const arc<value>& a : arcs) {
            if (BOOST_UNLIKELY(algebra.less(a.weight, limit) &&
                               (!bounds || algebra.less(a.weight, bounds[a.target]))) &&
                a.target != u) {
                picked_.add_arc(a.target, a.weight);
                if (count() == 2 * quota_)
                    limit = keep_quota();
            }
        }
    }

    /// Returns the weight of the heaviest arc that it keeps.
    BOOST_NOINLINE value keep_quota()
    {
        arc<value>* const first = picked_.arcs.data() + start_;
        std::nth_element(first, first + quota_ - 1, picked_.arcs.end(),
                         [&](const arc<value>& a, const arc<value>& b) {
                             return algebra_.less(a.weight, b.weight);
                         });
        picked_.arcs.resize(start_ + quota_);
        return first[quota_ - 1].weight;
    }

    const Algebra& algebra_;
    std::size_t quota_;
    compact_graph<value>& picked_;
    std::size_t start_ = 0; ///< Of the arcs of the vertex in hand.
    value likely_limit_;
    value next_limit_; ///< What has been enough since `likely_limit_` was set.
};

/// Up to `quota` of the lightest arcs of each vertex, without loops. If there are `bounds`, a row
/// for each vertex, only an arc that is lighter than its cell counts, and none of a vertex whose
/// row is null.
template <class Algebra, class Graph, class Value = typename Algebra::value_type>
compact_graph<Value> lightest_arcs(const Graph& g, std::size_t quota, const Algebra& algebra,
                                   executor& threads, Value* const* bounds = nullptr)
{
    static constexpr vertex vertices_per_part = 128;
    const buffer<apart<compact_graph<Value>>> parts(detail::divide_up(g.size(), vertices_per_part));
    const auto pick_all = [&](vertex first, vertex last, compact_graph<Value>& part) {
        arc_picker<Algebra> picker(algebra, quota, part);
        for (vertex u = first; u < last; ++u) {
            if (bounds && !bounds[u])
                part.close_vertex();
            else
                picker.pick(u, g.out(u), bounds ? bounds[u] : nullptr);
        }
    };
    detail::for_each_range(threads, g.size(), vertices_per_part,
                           [&](vertex first, vertex last, unsigned) {
                               pick_all(first, last, parts[first / vertices_per_part].value);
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
