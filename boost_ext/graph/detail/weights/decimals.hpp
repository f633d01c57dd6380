// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_WEIGHTS_DECIMALS_HPP
#define BOOST_EXT_GRAPH_DETAIL_WEIGHTS_DECIMALS_HPP

#include <boost_ext/graph/detail/weights/weight_kind.hpp>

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

/// The same for one `number`. A `long double` often holds what was a `double`, such as the literal
/// 0.1, and then has no more true digits than that. The number must have a fraction.
template <class Real>
Real epsilon_at(Real number, Real epsilon)
{
    const bool was_double = detail::rounded(static_cast<double>(number)) == number;
    return was_double ? (std::max)(epsilon, Real{std::numeric_limits<double>::epsilon()}) : epsilon;
}

/// With enough places, any number is the nearest to some decimal. So a decimal must have no more
/// digits than a type with this `epsilon` always keeps: 6 for a `float`, 15 for a `double`, and 18
/// for anything wider. Its digits, read as a whole number, are below this limit.
template <class Real>
Real digits_limit(Real epsilon)
{
    const Real of_double = std::numeric_limits<double>::epsilon();
    return static_cast<Real>(epsilon > of_double ? 1e6 : epsilon < of_double ? 1e18 : 1e15);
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
        if (places <= 0)
            return *this;
        auto kept = static_cast<std::int64_t>(digits);
        int left = places;
        for (; left > 0 && kept % 10 == 0; --left)
            kept /= 10;
        return {static_cast<Real>(kept), left};
    }

    /// Whether it has one of the three greatest numbers of digits that a type with this `epsilon`
    /// allows. Fewer than one number in a thousand is taken for a shorter decimal by chance.
    bool is_long(Real epsilon) const
    {
        return std::abs(digits) * 1000 >= detail::digits_limit(epsilon);
    }
};

/// The decimal with just so many `places` that `number` stands for, if it was held with this
/// `epsilon`. The number has a fraction.
///
/// A long decimal must be the nearest to the number. Another is also recognised after a rounding or
/// two, as in 3 * 0.1.
template <class Real>
decimal<Real> with_places(int places, Real number, Real epsilon)
{
    epsilon = detail::epsilon_at(number, epsilon);
    const Real size = std::abs(number);
    const Real shifted = size * detail::power_of_ten<Real>(places);
    if (shifted >= detail::digits_limit(epsilon))
        return {number, -1};
    const auto digits = static_cast<Real>(static_cast<std::int64_t>(shifted + Real(0.5)));
    const decimal<Real> nearest{std::copysign(digits, number), places};
    const bool is_meant = nearest.is_long(epsilon)
                              ? std::abs(nearest.value() - number) < size * epsilon / 2
                              : std::abs(shifted - digits) <= 2 * epsilon * shifted;
    return is_meant ? nearest : decimal<Real>{number, -1};
}

/// The decimal that `number` stands for. It may end in zeros.
template <class Real>
decimal<Real> as_decimal(Real number, Real epsilon)
{
    const Real size = std::abs(number);
    if (detail::is_whole(number))
        return {number, size <= detail::whole_limit<Real>() ? 0 : -1};
    epsilon = detail::epsilon_at(number, epsilon);
    // This bisects for the most places that stay within the limit on digits.
    const Real limit = detail::digits_limit(epsilon);
    int places = 0;
    for (int step = 16; step != 0; step /= 2) {
        const int more = (std::min)(places + step, +most_places);
        places = size * detail::power_of_ten<Real>(more) < limit ? more : places;
    }
    const decimal<Real> longest = detail::with_places(places, number, epsilon);
    // With three places fewer, a decimal is short enough for a rounding or two to be forgiven.
    return longest.exists() || places < 3 ? longest
                                          : detail::with_places(places - 3, number, epsilon);
}

/// A long decimal may be one only by chance, as one number in twenty is. Its last digit then means
/// nothing, and two sums that should tie may be this far apart. That is less than half of its last
/// place, so it makes no difference among decimals that all end in the same place.
template <class Real>
Real chance_gap(Real number, Real epsilon)
{
    return 2 * detail::epsilon_at(number, epsilon) * std::abs(number);
}

/// Finds the unit in which some numbers are all whole, if they are all decimals.
template <class Real>
class decimal_unit {
public:
    explicit decimal_unit(Real epsilon) : epsilon_(epsilon) {}

    void note(Real number)
    {
        if (!exists_ || detail::is_whole(number))
            return;
        gap_ = (std::max)(gap_, detail::chance_gap(number, epsilon_));
        if (detail::with_places(places_, number, epsilon_).exists())
            return;
        const decimal<Real> found = detail::as_decimal(number, epsilon_).shortened();
        exists_ = found.exists();
        places_ = (std::max)(places_, found.places);
    }

    /// A unit that is lost in the `chance_gap` of one of the numbers does not count.
    bool exists() const { return exists_ && gap_ * scale() < 1; }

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
    Real gap_ = 0;
    int places_ = 0;
    bool exists_ = true;
};

}} // namespace boost_ext::detail

#endif
