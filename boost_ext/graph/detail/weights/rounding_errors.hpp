// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_WEIGHTS_ROUNDING_ERRORS_HPP
#define BOOST_EXT_GRAPH_DETAIL_WEIGHTS_ROUNDING_ERRORS_HPP

#include <boost_ext/graph/detail/support/compile_time.hpp>
#include <boost_ext/graph/detail/weights/strict_floats.hpp>
#include <boost_ext/graph/detail/weights/weight_kind.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <type_traits>

namespace boost_ext { namespace detail {

// How much rounding to expect in computed lengths. That serves the searches that read any one path
// off finished distances, and the user's own operations, whose rounding we cannot know. Which paths
// tie otherwise is said in tie_rule.hpp.

/// How far two sums of the same lengths, near this `length`, may usually differ if they were added
/// in different orders. It is zero unless they are floating-point numbers.
template <class Value>
Value rounding_allowance(const Value& length)
{
    return detail::static_if<std::is_floating_point<Value>::value>(
        [](auto real) {
            using limits = std::numeric_limits<decltype(real)>;
            return real * (limits::epsilon() * (sizeof(real) == 4 ? 16 : 256));
        },
        [](const auto& /*exact*/) { return Value(); }, length);
}

/// Whether `length` is no longer than `shortest`, or differs only by what rounding may explain.
/// Whole numbers are taken to be exact as far as their type holds them all, and nothing is known of
/// rounding in the user's own types.
template <class Algebra, class Value>
bool is_as_short(const Algebra& algebra, const Value& length, const Value& shortest)
{
    // A processor cannot predict the answer, so only the rare test for whole numbers is a branch.
    const bool is_near = detail::static_if<std::is_floating_point<Value>::value>(
        [](auto a, auto b) {
            const auto gap = std::abs(a - b);
            const auto allowance = detail::rounding_allowance(std::abs(b));
            if (BOOST_UNLIKELY((std::max)(gap, decltype(gap)(1)) < allowance) &&
                std::abs(b) < detail::whole_limit<decltype(b)>())
                return !detail::is_whole(a) || !detail::is_whole(b);
            return gap < allowance;
        },
        [](const auto& /*a*/, const auto& /*b*/) { return false; }, length, shortest);
    const bool is_no_longer = !algebra.less(shortest, length);
    return is_near | is_no_longer;
}

}} // namespace boost_ext::detail

#endif
