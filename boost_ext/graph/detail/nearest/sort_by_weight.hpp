// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_NEAREST_SORT_BY_WEIGHT_HPP
#define BOOST_EXT_GRAPH_DETAIL_NEAREST_SORT_BY_WEIGHT_HPP

#include <boost_ext/graph/detail/graph/compact_graph.hpp>
#include <boost_ext/graph/detail/weights/algebra.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost_ext { namespace detail {

/// Sorts arcs, lightest first.
///
/// `std::sort` branches on each comparison, which a processor cannot predict, and takes about twice
/// as long for long lists. Boost.Sort does not, but its namespace `boost::sort` clashes with
/// Boost.Range's function of that name. So this splits the list without a branch, as quicksort
/// does, and leaves to `std::sort` the short parts and those that split badly.
template <class Algebra, class Value>
void sort_by_weight(span<arc<Value>> arcs, const Algebra& algebra)
{
    constexpr std::size_t short_part = 12;
    while (arcs.size() > short_part) {
        const auto ends =
            std::minmax(arcs.first->weight, arcs.last[-1].weight,
                        [&](const Value& a, const Value& b) { return algebra.less(a, b); });
        const Value& middle = arcs.first[arcs.size() / 2].weight;
        const Value median = algebra.less(middle, ends.first)
                                 ? ends.first
                                 : detail::shorter(algebra, middle, ends.second);
        span<arc<Value>> lighter{arcs.first, arcs.first};
        for (arc<Value>& next : arcs) {
            // A processor stalls when it copies an entire arc that it has just written in parts.
            const bool is_lighter = algebra.less(next.weight, median);
            std::swap(next.target, lighter.last->target);
            next.weight = std::exchange(lighter.last->weight, Value(next.weight));
            lighter.last += static_cast<std::size_t>(is_lighter);
        }
        // Each part that is split further is smaller by a fixed share, which bounds the depth.
        if ((std::min)(lighter.size(), arcs.size() - lighter.size()) <= arcs.size() / 32)
            break;
        detail::sort_by_weight(lighter, algebra);
        arcs.first = lighter.last;
    }
    std::sort(arcs.first, arcs.last, [&](const arc<Value>& a, const arc<Value>& b) {
        return algebra.less(a.weight, b.weight);
    });
}

}} // namespace boost_ext::detail

#endif
