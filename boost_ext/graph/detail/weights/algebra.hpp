// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_WEIGHTS_ALGEBRA_HPP
#define BOOST_EXT_GRAPH_DETAIL_WEIGHTS_ALGEBRA_HPP

// An *algebra* is all that the inner stages know about lengths. It has these members:
//
//   value_type   The type of a length.
//   zero         The length of the empty path. No length is less.
//   inf          The length that stands for no path.
//   less(a, b)   Whether `a` is shorter than `b`.
//   plus(a, b)   The length of two paths joined, or inf if that would reach or pass inf.
//   vectorised   Whether the vector loops of simd/ may stand in for `less` and `plus`.
//                If so, the algebra also has `is_exact` and `sums_can_wrap()`.

#include <boost_ext/graph/detail/weights/strict_floats.hpp>

#include <limits>
#include <type_traits>

namespace boost_ext { namespace detail {

/// The algebra of unsigned integers and of floating-point numbers.
template <class Value>
struct builtin_algebra {
    using value_type = Value;
    static constexpr bool vectorised =
        sizeof(Value) <= 8 && !std::is_same<Value, long double>::value;

    Value zero;
    Value inf;
    /// Whether the lengths of shortest paths are free of rounding, so that they compare exactly.
    bool is_exact;

    static bool less(Value a, Value b) { return a < b; }

    Value plus(Value a, Value b) const
    {
        const Value sum = detail::rounded(a + b);
        const bool wrapped = std::is_integral<Value>::value && sum < a;
        const Value capped = sum < inf ? sum : inf;
        return wrapped ? inf : capped;
    }

    /// Whether the sum of two lengths can wrap around. If not, the kernels add without a check.
    bool sums_can_wrap() const
    {
        return std::is_integral<Value>::value && inf > (std::numeric_limits<Value>::max)() / 2;
    }
};

/// The algebra of the user's own operations. `combine` is never given `inf`, so it need not treat
/// that value specially.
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

/// Whether the detour `first + second` is shorter than `direct`. Either part may be inf.
template <class Algebra, class Value>
bool is_beaten(const Algebra& algebra, const Value& direct, const Value& first, const Value& second)
{
    // Capping `first` at `direct` does not change the answer, and avoids adding two floating-point
    // infs, which would raise FE_OVERFLOW.
    return algebra.less(algebra.plus(detail::shorter(algebra, first, direct), second), direct);
}

}} // namespace boost_ext::detail

#endif
