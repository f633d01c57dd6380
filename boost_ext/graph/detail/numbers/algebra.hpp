// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_NUMBERS_ALGEBRA_HPP
#define BOOST_EXT_GRAPH_DETAIL_NUMBERS_ALGEBRA_HPP

#include <boost_ext/graph/detail/numbers/rounded.hpp>

#include <limits>
#include <type_traits>

// An algebra is all that the inner stages know about lengths: zero, inf, less and plus. They see
// no length below zero, and plus never goes past inf.

namespace boost_ext { namespace detail {

/// Unsigned integers or floating point, with sums that stop at `inf`.
template <class Value>
struct builtin_algebra {
    using value_type = Value;
    static constexpr bool vectorised =
        sizeof(Value) <= 8 && !std::is_same<Value, long double>::value;

    Value zero;
    Value inf;
    bool is_exact; ///< No sum that matters is rounded.

    static bool less(Value a, Value b) { return a < b; }

    Value plus(Value a, Value b) const
    {
        const Value sum = detail::rounded(a + b);
        const bool wrapped = std::is_integral<Value>::value && sum < a;
        const Value capped = sum < inf ? sum : inf;
        return wrapped ? inf : capped;
    }

    /// With a lower `inf`, kernels can add two lengths without a check.
    bool sums_can_wrap() const
    {
        return std::is_integral<Value>::value && inf > (std::numeric_limits<Value>::max)() / 2;
    }
};

/// The user's own operations. `combine` is never given `inf`, so it need not be closed.
template <class Value, class Compare, class Combine>
struct custom_algebra {
    using value_type = Value;
    static constexpr bool vectorised = false;

    Value zero;
    Value inf;
    // BGL's algorithms copy these, so their call operators need not be const.
    mutable Compare compare;
    mutable Combine combine;

    bool less(const Value& a, const Value& b) const { return compare(a, b); }

    Value plus(const Value& a, const Value& b) const
    {
        if (!less(a, inf) || !less(b, inf))
            return inf;
        const auto sum = detail::rounded(static_cast<Value>(combine(a, b)));
        const bool wrapped = std::is_integral<Value>::value && less(sum, a);
        return less(sum, inf) && !wrapped ? sum : inf;
    }
};

template <class Algebra, class Value>
Value shorter(const Algebra& algebra, const Value& a, const Value& b)
{
    return algebra.less(b, a) ? b : a;
}

/// Whether a detour of two parts is shorter than `direct`. Either part may be inf.
template <class Algebra, class Value>
bool is_beaten(const Algebra& algebra, const Value& direct, const Value& first, const Value& second)
{
    // The sum of two floating-point infs would raise FE_OVERFLOW.
    return algebra.less(algebra.plus(detail::shorter(algebra, first, direct), second), direct);
}

}} // namespace boost_ext::detail

#endif
