// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_WEIGHTS_STRICT_FLOATS_HPP
#define BOOST_EXT_GRAPH_DETAIL_WEIGHTS_STRICT_FLOATS_HPP

#include <boost_ext/graph/detail/support/config.hpp>

#include <cmath>
#include <cstdint>
#include <cstring>
#include <limits>
#include <type_traits>

namespace boost_ext { namespace detail {

// These keep floating-point arithmetic to its rules, whatever the processor and the flags allow.

/// Returns `number` after storing it and reading it back. The compiler then knows nothing about it,
/// and so cannot rearrange the arithmetic around it, whatever its flags allow.
template <class Real>
Real opaque(Real number)
{
    const volatile Real stored = number;
    return stored;
}

/// Returns `number` rounded to its own type. An x87 register holds more digits than that, so
/// without this a sum can be less than its own copy in memory. Every floating-point result that is
/// later compared exactly passes through here. On other processors it costs nothing.
template <class T>
T rounded(T number)
{
    return number;
}

#ifdef BOOST_EXT_GRAPH_EXCESS_PRECISION
inline float rounded(float number)
{
    return detail::opaque(number);
}

inline double rounded(double number)
{
    return detail::opaque(number);
}
#endif

// Under -ffast-math, `std::isnan` and `std::isinf` are compiled to `false`. The two functions here
// work under any flags, and take any built-in number.

template <class Number>
bool is_nan(Number number)
{
#ifdef BOOST_EXT_GRAPH_FINITE_MATH
    constexpr std::uint64_t infinite_bits = std::uint64_t{0x7FF} << 52;
    const double real = detail::opaque(static_cast<double>(number));
    std::uint64_t bits = 0;
    std::memcpy(&bits, &real, sizeof bits);
    // With the sign shifted out, only a NaN has a greater bit pattern than infinity.
    return bits << 1 > infinite_bits << 1;
#else
    return !std::is_integral<Number>::value && std::isnan(static_cast<long double>(number));
#endif
}

template <class Number>
bool is_infinite(Number number)
{
#ifdef BOOST_EXT_GRAPH_FINITE_MATH
    using limits = std::numeric_limits<Number>;
    return limits::has_infinity &&
           (number > detail::opaque((limits::max)()) || number < detail::opaque(limits::lowest()));
#else
    return std::isinf(static_cast<std::common_type_t<Number, float>>(number));
#endif
}

}} // namespace boost_ext::detail

#endif
