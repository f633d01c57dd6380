// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_WEIGHTS_WIDE_NUMBERS_HPP
#define BOOST_EXT_GRAPH_DETAIL_WEIGHTS_WIDE_NUMBERS_HPP

#include <boost_ext/graph/detail/weights/strict_floats.hpp>

#include <cmath>
#include <cstdint>
#include <limits>
#include <type_traits>

namespace boost_ext { namespace detail {

/// A signed 128-bit integer, for sums of 64-bit weights. Not every compiler has such a type, and
/// Boost.Multiprecision would take longer to compile than the rest of this library.
class wide_integer {
public:
    wide_integer() = default;

    template <class Integer, class = std::enable_if_t<std::is_integral<Integer>::value>>
    explicit wide_integer(Integer value)
        : high_(std::is_signed<Integer>::value && static_cast<std::int64_t>(value) < 0 ? -1 : 0),
          low_(static_cast<std::uint64_t>(value))
    {
    }

    /// Keeps the low bits, as any narrowing of integers does.
    template <class Integer, class = std::enable_if_t<std::is_integral<Integer>::value>>
    explicit operator Integer() const
    {
        return static_cast<Integer>(low_);
    }

    explicit operator long double() const
    {
        const wide_integer size = high_ < 0 ? wide_integer() - *this : *this;
        const long double value = static_cast<long double>(size.high_) * 18446744073709551616.0L +
                                  static_cast<long double>(size.low_);
        return high_ < 0 ? -value : value;
    }

    friend wide_integer operator+(wide_integer a, wide_integer b)
    {
        a.low_ += b.low_;
        a.high_ += b.high_ + (a.low_ < b.low_ ? 1 : 0);
        return a;
    }

    friend wide_integer operator-(wide_integer a, wide_integer b)
    {
        a.high_ -= b.high_ + (a.low_ < b.low_ ? 1 : 0);
        a.low_ -= b.low_;
        return a;
    }

    friend bool operator<(wide_integer a, wide_integer b)
    {
        return a.high_ != b.high_ ? a.high_ < b.high_ : a.low_ < b.low_;
    }

private:
    std::int64_t high_ = 0;
    std::uint64_t low_ = 0;
};

/// A signed type that holds the sum of any path's weights, if those are stored as `Unsigned`.
template <class Unsigned>
using sum_of = std::conditional_t<sizeof(Unsigned) == 4, std::int64_t, wide_integer>;

/// A number with twice the digits of a `Real`. Its value is `high + low`, where `low` is
/// what was lost in rounding it to `high`. Sums of whole numbers are exact while they fit those
/// digits.
template <class Real>
struct two_part {
    Real high;
    Real low;

    /// Returns `a + b` without rounding, by Dekker's method. In exact arithmetic the low part would
    /// be zero, so every step passes through `opaque`, or -ffast-math would simplify it away.
    static two_part sum(Real a, Real b)
    {
        const bool is_in_order = std::abs(a) >= std::abs(b);
        const Real larger = detail::opaque(is_in_order ? a : b);
        const Real smaller = detail::opaque(is_in_order ? b : a);
        const Real high = detail::opaque(larger + smaller);
        if (detail::is_infinite(high))
            return {high, 0};
        return {high, detail::opaque(smaller - detail::opaque(high - larger))};
    }

    /// Adds `term` so that the result is never less than the true sum.
    two_part plus_rounding_up(Real term) const
    {
        const two_part upper = sum(high, term);
        if (low == 0)
            return upper;
        const two_part lower = sum(upper.low, low);
        const Real step = std::numeric_limits<Real>::epsilon() * std::abs(lower.high);
        return sum(upper.high, lower.low > 0 ? lower.high + step : lower.high);
    }

    explicit operator Real() const { return high; }

    friend two_part operator+(const two_part& a, const two_part& b)
    {
        const two_part upper = sum(a.high, b.high);
        return sum(upper.high, upper.low + (a.low + b.low));
    }

    friend two_part operator-(const two_part& a, const two_part& b)
    {
        return a + two_part{-b.high, -b.low};
    }

    friend bool operator<(const two_part& a, const two_part& b)
    {
        return a.high != b.high ? a.high < b.high : a.low < b.low;
    }
};

using wide_real = two_part<long double>;

}} // namespace boost_ext::detail

#endif
