// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_NUMBERS_DECIMALS_HPP
#define BOOST_EXT_GRAPH_DETAIL_NUMBERS_DECIMALS_HPP

#include <boost_ext/graph/detail/numbers/weight_kind.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>

namespace boost_ext { namespace detail {

// A floating-point type cannot hold 0.1, so a number that was read from a file is only near to the
// decimal that was written there. This finds that decimal again.

/// Higher powers of ten are not exact in a `double`.
constexpr int most_places = 22;

/// The fraction by which neighbouring numbers differ, once a `Number` has been converted to `Real`.
template <class Real, class Number>
Real epsilon_of()
{
    return (std::max)(static_cast<Real>(std::numeric_limits<Number>::epsilon()),
                      std::numeric_limits<Real>::epsilon());
}

template <class Real>
Real power_of_ten(int exponent)
{
    static constexpr double powers[most_places + 1] = {
        1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8,  1e9,  1e10, 1e11,
        1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    return powers[exponent];
}

/// The number `digits / 10^places`. A whole number is a decimal without places.
template <class Real>
struct decimal {
    Real digits;
    int places; ///< It is negative if the number that this was made from is no decimal.

    bool exists() const { return places >= 0; }
    Real value() const { return detail::rounded(digits / detail::power_of_ten<Real>(places)); }

    /// The same without zeros at the end of its places.
    decimal shortened() const
    {
        decimal result = *this;
        while (result.places > 0 && static_cast<std::int64_t>(result.digits) % 10 == 0)
            result = {static_cast<Real>(static_cast<std::int64_t>(result.digits) / 10),
                      result.places - 1};
        return result;
    }
};

/// The decimal with just so many `places` that `number` stands for, if it was held with this
/// `epsilon`. The number has a fraction.
///
/// With enough places, any number is the nearest to some decimal. So a decimal must have so few
/// digits that several numbers lie between it and the next: that allows 15 digits for a `double`,
/// and 6 for a `float`. One that is far shorter is also recognised after a rounding or two, as in
/// 3 * 0.1.
template <class Real>
decimal<Real> with_places(int places, Real number, Real epsilon)
{
    const Real size = std::abs(number);
    const Real shifted = size * detail::power_of_ten<Real>(places);
    const Real spacing = shifted * epsilon;
    if (spacing >= Real(0.25))
        return {number, -1};
    const auto digits = static_cast<Real>(static_cast<std::int64_t>(shifted + Real(0.5)));
    const decimal<Real> nearest{std::copysign(digits, number), places};
    const bool is_meant = spacing < Real(0.25e-3)
                              ? std::abs(shifted - digits) <= 2 * spacing
                              : std::abs(nearest.value() - number) < size * epsilon / 2;
    return is_meant ? nearest : decimal<Real>{number, -1};
}

/// The decimal that `number` stands for. It may end in zeros.
template <class Real>
decimal<Real> as_decimal(Real number, Real epsilon)
{
    const Real size = std::abs(number);
    if (detail::is_whole(number))
        return {number, size <= detail::whole_limit<Real>() ? 0 : -1};
    int places = 0;
    for (int step = 16; step != 0; step /= 2) {
        const int more = (std::min)(places + step, +most_places);
        places = size * detail::power_of_ten<Real>(more) * epsilon < Real(0.25) ? more : places;
    }
    const decimal<Real> longest = detail::with_places(places, number, epsilon);
    return longest.exists() || places < 3 ? longest
                                          : detail::with_places(places - 3, number, epsilon);
}

/// Finds the unit in which some numbers are all whole, if they are all decimals.
template <class Real>
class decimal_unit {
public:
    explicit decimal_unit(Real epsilon) : epsilon_(epsilon) {}

    void note(Real number)
    {
        if (!exists_ || detail::is_whole(number) ||
            detail::with_places(places_, number, epsilon_).exists())
            return;
        const decimal<Real> found = detail::as_decimal(number, epsilon_).shortened();
        exists_ = found.exists();
        places_ = (std::max)(places_, found.places);
    }

    bool exists() const { return exists_; }

    /// How many of the unit make 1.
    Real scale() const { return detail::power_of_ten<Real>(places_); }

    /// One of the numbers that were noted, in the unit.
    Real convert(Real number) const
    {
        if (detail::is_whole(number))
            return detail::rounded(number * scale());
        const decimal<Real> found = detail::with_places(places_, number, epsilon_);
        if (found.exists())
            return found.digits;
        // The unit may have more digits than the number's own type holds.
        const decimal<Real> own = detail::as_decimal(number, epsilon_);
        return std::round((own.exists() ? own.value() : number) * scale());
    }

private:
    Real epsilon_;
    int places_ = 0;
    bool exists_ = true;
};

}} // namespace boost_ext::detail

#endif
