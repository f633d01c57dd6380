// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_WEIGHTS_FLOATING_LENGTHS_HPP
#define BOOST_EXT_GRAPH_DETAIL_WEIGHTS_FLOATING_LENGTHS_HPP

#include <boost_ext/graph/detail/weights/algebra.hpp>
#include <boost_ext/graph/detail/weights/builtin_numbers.hpp>
#include <boost_ext/graph/detail/weights/length_range.hpp>
#include <boost_ext/graph/detail/weights/strict_floats.hpp>

#include <algorithm>
#include <functional>
#include <limits>

namespace boost_ext { namespace detail {

/// Returns the bound below which every finite distance lies: inf, or the type's maximum if inf is
/// infinite.
template <class Distance>
Distance distance_bound(const infinity<Distance>& inf)
{
    return (std::min)(inf.value, (std::numeric_limits<Distance>::max)());
}

/// Rounds `length` to the distance type. Returns false if it is at or past inf, before or after
/// rounding.
template <class Real, class Distance>
bool round_to_distance(Real length, const infinity<Distance>& inf, Distance& out)
{
    const Distance limit = detail::distance_bound(inf);
    if (!(length < limit))
        return false;
    out = detail::rounded(
        static_cast<Distance>((std::max<Real>)(length, std::numeric_limits<Distance>::lowest())));
    return out < limit;
}

/// The lengths class that computes in the floating-point type `Value`; length_range.hpp lists its
/// members. The type's maximum serves as the inf of lengths, as it does in BGL.
template <class Distance, class Value>
struct floating_lengths : length_range<builtin_algebra<Value>, Distance> {
    using shift_type = Value;

    template <class Survey>
    floating_lengths(const infinity<Distance>& distance_inf, const Survey& survey)
        : floating_lengths::length_range({0, (std::numeric_limits<Value>::max)(), false},
                                         distance_inf)
    {
        const bool is_small = survey.stays_below(this->algebra.inf / 2);
        this->algebra.is_exact =
            survey.is_whole() && survey.stays_below(detail::whole_limit<Value>());
        this->may_overflow = !is_small && (survey.is_reweighted() || !distance_inf.is_users_own);
        this->is_final = !survey.is_reweighted() && distance_inf.value == this->algebra.inf;
        // The survey bounds the true distances, and rounding may raise the computed ones.
        this->all_fit = is_small && survey.stays_below((std::numeric_limits<Distance>::max)() / 2);
        this->all_below_inf =
            this->all_fit && survey.stays_below(detail::distance_bound(distance_inf) / 2);
    }

    template <class Rough>
    static Value shift(const real_potential<Rough>& potential)
    {
        return static_cast<Value>(potential.sum().high);
    }

    template <class Weight>
    static Value length(Weight weight)
    {
        return detail::rounded(static_cast<Value>(weight));
    }

    /// Rounding may take a reweighted arc just below zero, so the result is clamped.
    template <class Weight>
    Value reduce(Weight weight, Value from, Value to) const
    {
        return (std::min)((std::max)(detail::rounded(length(weight) + (from - to)), Value(0)),
                          this->algebra.inf);
    }

    bool narrow(Value length, Distance& out) const
    {
        return detail::round_to_distance(length, this->inf, out);
    }

    bool restore(Value reduced, Value from, Value to, Distance& out) const
    {
        return narrow(detail::rounded(reduced + (to - from)), out);
    }

    static Distance unchecked(Value shifted) { return static_cast<Distance>(shifted); }
};

using wide_algebra = custom_algebra<wide_real, std::less<>, std::plus<>>;

/// The lengths class that computes in `wide_real`, which is slow. It serves whole numbers that
/// reweighting would take past the digits of the built-in type, and potentials that are below the
/// range of the distance type.
template <class Distance>
struct wide_lengths : length_range<wide_algebra, Distance> {
    using shift_type = wide_real;

    template <class Survey>
    wide_lengths(const infinity<Distance>& distance_inf, const Survey& survey)
        : wide_lengths::length_range(
              {{0, 0}, {(std::numeric_limits<long double>::max)(), 0}, {}, {}}, distance_inf)
    {
        this->may_overflow = !survey.stays_below(this->algebra.inf.high / 2);
    }

    template <class Rough>
    static wide_real shift(const real_potential<Rough>& potential)
    {
        return potential.sum();
    }

    template <class Weight>
    static wide_real length(Weight weight)
    {
        return {static_cast<long double>(weight), 0};
    }

    template <class Weight>
    wide_real reduce(Weight weight, const wide_real& from, const wide_real& to) const
    {
        const wide_real reduced = length(weight) + (from - to);
        return (std::min)((std::max)(reduced, this->algebra.zero), this->algebra.inf);
    }

    bool narrow(const wide_real& length, Distance& out) const
    {
        return length.high >= std::numeric_limits<Distance>::lowest() &&
               detail::round_to_distance(length.high, this->inf, out);
    }

    bool restore(const wide_real& reduced, const wide_real& from, const wide_real& to,
                 Distance& out) const
    {
        return narrow(reduced + (to - from), out);
    }

    static bool is_below_range(const wide_real& reduced, const wide_real& from, const wide_real& to)
    {
        return (reduced + (to - from)).high < std::numeric_limits<Distance>::lowest();
    }
};

}} // namespace boost_ext::detail

#endif
