// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_WEIGHTS_CARRIED_COSTS_HPP
#define BOOST_EXT_GRAPH_DETAIL_WEIGHTS_CARRIED_COSTS_HPP

#include <boost_ext/graph/detail/graph/arc_costs.hpp>
#include <boost_ext/graph/detail/weights/weight_kind.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <type_traits>

namespace boost_ext { namespace detail {

// Which costs a `costed` length can carry. It holds each as a `double`.

/// The built-in type through which a part of a sum and a `double` convert to each other.
template <class Part>
using plain_sum = std::conditional_t<std::is_floating_point<Part>::value, double, std::int64_t>;

/// Also turns -0.0 into 0.0.
template <class Part>
double to_carried(const Part& part)
{
    return std::abs(static_cast<double>(static_cast<plain_sum<Part>>(part)));
}

template <class Part>
Part from_carried(double cost)
{
    return Part(static_cast<plain_sum<Part>>(cost));
}

/// Whole sums are exact up to this. The stages also add two paths that are each shortest.
inline double most_exact_cost(double size)
{
    return 2 / std::numeric_limits<double>::epsilon() / (4 * size);
}

/// Whether no cost is negative, or so great that a sum might overflow or lose whole units.
template <class Sum>
bool costs_fit(const compact_graph<Sum>& steps)
{
    const double size = (std::max)(steps.size(), vertex{1});
    const double most_real = (std::numeric_limits<double>::max)() / (4 * size);
    const double most_whole = detail::most_exact_cost(size);
    bool fit = true;
    for (const arc<Sum>& step : steps.arcs)
        detail::for_each_part(step.weight, [&](const auto& part, std::size_t /*place*/) {
            using type = std::decay_t<decltype(part)>;
            const double most = std::is_floating_point<type>::value ? most_real : most_whole;
            fit = fit && !(part < type()) && part < detail::from_carried<type>(most);
        });
    return fit;
}

/// Whether rounding might favour a detour round a cycle without length, which is no path. That
/// would not show in the cost that is rounded, but it would in a later one. It takes an arc that
/// `may_be_free` of length, with a cost that is lost in the rounding and a later one that is not 0.
template <class Value, class Sum, class MayBeFree>
bool rounding_may_add_cycle(const compact_graph<Value>& g, const compact_graph<Sum>& steps,
                            MayBeFree may_be_free)
{
    if (part_count<Sum> == 1)
        return false;
    const double size = g.size();
    double totals[part_count<Sum>] = {};
    bool is_rounded[part_count<Sum>] = {};
    for (const arc<Sum>& step : steps.arcs)
        detail::for_each_part(step.weight, [&](const auto& part, std::size_t place) {
            const double cost = detail::to_carried(part);
            totals[place] += cost;
            is_rounded[place] = is_rounded[place] || !detail::is_whole(cost) ||
                                cost >= detail::most_exact_cost(size);
        });
    bool may_add = false;
    detail::for_each_cost(g, steps, [&](std::size_t i, const Sum& costs) {
        if (!may_be_free(g.arcs[i].weight))
            return;
        bool is_lost = false;
        detail::for_each_part(costs, [&](const auto& part, std::size_t place) {
            const double cost = detail::to_carried(part);
            const double rounding =
                2 * size * std::numeric_limits<double>::epsilon() * totals[place];
            may_add = may_add || (is_lost && cost > 0);
            is_lost = is_lost || (is_rounded[place] && cost <= rounding);
        });
    });
    return may_add;
}

}} // namespace boost_ext::detail

#endif
