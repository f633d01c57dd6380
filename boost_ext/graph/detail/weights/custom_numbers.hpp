// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_WEIGHTS_CUSTOM_NUMBERS_HPP
#define BOOST_EXT_GRAPH_DETAIL_WEIGHTS_CUSTOM_NUMBERS_HPP

#include <boost_ext/graph/detail/support/compile_time.hpp>
#include <boost_ext/graph/detail/weights/algebra.hpp>
#include <boost_ext/graph/detail/weights/length_range.hpp>
#include <boost_ext/graph/detail/weights/rounding_errors.hpp>
#include <boost_ext/graph/detail/weights/strict_floats.hpp>

#include <boost/graph/exception.hpp>
#include <boost/graph/relax.hpp>
#include <boost/mp11/utility.hpp>
#include <boost/throw_exception.hpp>

#include <type_traits>
#include <utility>

namespace boost_ext { namespace detail {

/// Whether `combine` treats this weight as a missing edge, as `closed_plus` does with its inf.
template <class Combine, class Weight>
bool marks_missing_edge(const Combine& /*combine*/, const Weight& /*weight*/)
{
    return false;
}

template <class T, class Weight>
bool marks_missing_edge(const boost::closed_plus<T>& combine, const Weight& weight)
{
    return static_cast<T>(weight) == combine.inf;
}

/// The numbers class for the user's own type, order or sum; builtin_numbers.hpp lists its members.
/// Weights, potentials and lengths all have the distance type, and use the user's operations.
template <class Weight, class Distance, class Compare, class Combine>
struct custom_numbers {
    using weight_type = Weight;
    using distance_type = Distance;
    /// `bool` is stored as a byte, because a `std::vector<bool>` has no elements to point at.
    using value_type =
        std::conditional_t<std::is_same<Distance, bool>::value, unsigned char, Distance>;
    using algebra_type = custom_algebra<value_type, Compare, Combine>;
    using potential_type = value_type;

    static constexpr bool has_wider_lengths = false;

    infinity<Distance> inf;
    algebra_type algebra;

    weight_kind classify(const Weight& weight) const
    {
        constexpr bool is_number =
            std::is_arithmetic<Weight>::value && !std::is_same<Weight, bool>::value;
        return detail::static_if<is_number>(
            [this](const auto& number) { return this->classify_number(number); },
            [this](const auto& other) { return this->classify_by_order(other); }, weight);
    }

    /// Returns the length of the path that has only this edge.
    value_type convert(const Weight& weight) const
    {
        return extend(algebra.zero, static_cast<Distance>(weight));
    }

    bool is_past_inf(const Distance& distance) const { return !lower(distance, algebra.inf); }
    Distance empty_path() const { return static_cast<Distance>(algebra.zero); }

    value_type zero() const { return algebra.zero; }
    bool is_heavier(const value_type& a, const value_type& b) const { return lower(b, a); }

    potential_type origin() const { return algebra.zero; }
    bool lower(const value_type& a, const value_type& b) const { return algebra.less(a, b); }
    value_type extend(const value_type& path, const value_type& weight) const
    {
        return detail::rounded(static_cast<Distance>(algebra.combine(path, weight)));
    }
    static bool cannot_lower(const value_type& /*path*/, const value_type& /*weight*/,
                             const value_type& /*to*/)
    {
        return false;
    }
    static bool fits(const value_type& /*start*/, const value_type& /*end*/) { return true; }

private:
    /// Classifies a weight by where the user's order puts it relative to zero and inf.
    weight_kind classify_by_order(const Weight& weight) const
    {
        if (!lower(static_cast<Distance>(weight), algebra.inf) ||
            detail::marks_missing_edge(algebra.combine, weight))
            return weight_kind::absent;
        return lower(convert(weight), algebra.zero) ? weight_kind::negative : weight_kind::ordinary;
    }

    /// Also looks for NaN and the extremes of a built-in type. What an extreme means depends on the
    /// user's order: the maximum is a missing edge for shortest paths, but an edge of unlimited
    /// capacity for widest paths.
    weight_kind classify_number(Weight weight) const
    {
        if (detail::is_nan(weight))
            return weight_kind::invalid;
        if (detail::classify_builtin(weight) == weight_kind::absent &&
            detail::maximum_is_absent<Weight>(inf.value) &&
            lower(algebra.zero, static_cast<Distance>(weight)))
            return weight_kind::absent;
        const weight_kind kind = classify_by_order(weight);
        return kind == weight_kind::negative && detail::is_infinite(weight) ? weight_kind::invalid
                                                                            : kind;
    }
};

/// Is well-formed only if `T` can be subtracted.
template <class T>
using difference_of = decltype(static_cast<T>(std::declval<T&>() - std::declval<T&>()));

/// The lengths class for `custom_numbers`; length_range.hpp lists its members. As in Johnson's
/// algorithm, negative weights need an `operator-` that undoes `combine`. Without one they raise
/// `negative_edge`.
template <class Numbers>
struct custom_lengths
    : length_range<typename Numbers::algebra_type, typename Numbers::distance_type> {
    using shift_type = typename Numbers::value_type;
    using value = shift_type;
    using distance = typename Numbers::distance_type;

    custom_lengths(const Numbers& numbers, bool reweighted)
        : custom_lengths::length_range(numbers.algebra, numbers.inf), numbers_(numbers)
    {
        this->may_overflow = reweighted || !numbers.inf.is_users_own;
        this->is_final = !reweighted;
    }

    static const value& shift(const value& potential) { return potential; }
    static const value& length(const value& weight) { return weight; }

    value reduce(const value& weight, const value& from, const value& to) const
    {
        const auto& ops = this->algebra;
        if (ops.less(weight, ops.zero) && !has_inverse(weight))
            boost::throw_exception(boost::negative_edge());
        const value reduced = numbers_.extend(subtract(from, to), weight);
        return ops.less(reduced, ops.zero) ? ops.zero : detail::shorter(ops, ops.inf, reduced);
    }

    bool narrow(const value& length, distance& out) const
    {
        out = static_cast<distance>(length);
        return this->algebra.less(length, this->algebra.inf);
    }

    bool restore(const value& reduced, const value& from, const value& to, distance& out) const
    {
        return narrow(numbers_.extend(subtract(to, from), reduced), out);
    }

    /// The rounding of a reweighted length grows with the shifts that were added to it.
    bool differ_by_rounding(const value& length, const value& shortest, const value& from,
                            const value& to) const
    {
        const auto is_near = [&](const auto& a, const auto& b, const auto& shift,
                                 const auto& other) {
            const auto size = (std::max)(std::abs(shift), std::abs(other));
            return detail::is_as_short(this->algebra, a + size, b + size);
        };
        return detail::static_if<std::is_floating_point<value>::value>(
            is_near, [](const auto&... /*exact*/) { return false; }, length, shortest, from, to);
    }

private:
    /// Whether `operator-` undoes `combine` for this weight. A type may have the operator although
    /// it does not, as when `combine` takes a maximum.
    bool has_inverse(const value& negative) const
    {
        const value& zero = this->algebra.zero;
        const value opposite = subtract(zero, negative);
        const value sum = numbers_.extend(opposite, negative);
        return numbers_.lower(zero, opposite) && !numbers_.lower(sum, zero) &&
               !numbers_.lower(zero, sum);
    }

    /// Returns `a - b`, or throws `negative_edge` if the type has no such operator.
    static value subtract(const value& a, const value& b)
    {
        return detail::static_if<boost::mp11::mp_valid<difference_of, value>::value>(
            // The operands are copied, because some users' operators are not const.
            [](auto x, auto y) -> value { return detail::rounded(static_cast<value>(x - y)); },
            [](const auto& /*x*/, const auto& /*y*/) -> value {
                boost::throw_exception(boost::negative_edge());
            },
            a, b);
    }

    const Numbers& numbers_;
};

}} // namespace boost_ext::detail

#endif
