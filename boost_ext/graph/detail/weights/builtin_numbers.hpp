// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_WEIGHTS_BUILTIN_NUMBERS_HPP
#define BOOST_EXT_GRAPH_DETAIL_WEIGHTS_BUILTIN_NUMBERS_HPP

// A *numbers* class says how the user's weights are read, and how Johnson's potentials are summed
// from them. It depends only on the types and parameters of a call. What depends on the values of
// the weights belongs to a *lengths* class; see length_range.hpp.
//
// There are three: `integer_numbers`, `floating_numbers` and, in its own file, `custom_numbers`.
// Each has these members for reading a graph:
//
//   weight_type, distance_type  The user's types.
//   value_type                  The type in which a `weighted_graph` stores a weight.
//   inf                         The distance that is written where there is no path.
//   classify(weight)            The `weight_kind` of a user's weight.
//   convert(weight)             That weight as a `value_type`.
//   zero()                      The stored weight that adds nothing to a path.
//   is_heavier(a, b)            Whether a > b, for stored weights that are not negative.
//   empty_path()                The distance from a vertex to itself.
//   is_past_inf(distance)       Whether a distance is at or past inf.
//
// And these for finding potentials:
//
//   potential_type              A sum of stored weights, which may be negative.
//   origin()                    The potential of the empty path.
//   extend(p, weight)           The potential `p` plus a stored weight.
//   lower(p, q)                 Whether p < q.
//   cannot_lower(p, weight, q)  A quick test that is true only if extend(p, weight) is not
//                               lower than `q`. It may always answer false.
//   fits(p, q)                  Whether q - p is not below the range of the distance type.
//   has_wider_lengths           Whether a lengths class can hold potentials that do not fit.

#include <boost_ext/graph/detail/weights/weight_kind.hpp>
#include <boost_ext/graph/detail/weights/wide_numbers.hpp>

#include <cmath>
#include <limits>
#include <type_traits>

namespace boost_ext { namespace detail {

/// The members that `integer_numbers` and `floating_numbers` share.
template <class Weight, class Distance>
struct builtin_numbers {
    using weight_type = Weight;
    using distance_type = Distance;

    infinity<Distance> inf;
    /// Whether the call has a `closed_plus` whose inf is a weight. That marks a missing edge.
    bool has_absent_weight = false;
    Weight absent_weight{};

    weight_kind classify(Weight weight) const
    {
        // Under -ffast-math, a NaN may compare equal to anything.
        const weight_kind kind = detail::classify_builtin(weight);
        if (has_absent_weight && weight == absent_weight && kind != weight_kind::invalid)
            return weight_kind::absent;
        return kind == weight_kind::absent && !detail::maximum_is_absent<Weight>(inf.value)
                   ? weight_kind::ordinary
                   : kind;
    }

    bool is_past_inf(Distance distance) const { return !(distance < inf.value); }
    Distance empty_path() const { return 0; }
};

/// The numbers class for an integer distance type. Weights are stored as unsigned numbers of at
/// least 32 bits, negative ones in two's complement. Reweighting adds at most the magnitude of the
/// lowest `Distance`, so a distance that fits `Distance` still fits the unsigned type afterwards.
template <class Weight, class Distance>
struct integer_numbers : builtin_numbers<Weight, Distance> {
    using value_type = std::make_unsigned_t<std::common_type_t<Distance, Weight, int>>;
    using potential_type = sum_of<value_type>;

    static constexpr bool has_wider_lengths = false;

    static value_type convert(Weight weight)
    {
        return static_cast<value_type>(
            static_cast<std::common_type_t<Weight, std::make_signed_t<value_type>>>(weight));
    }

    static value_type zero() { return 0; }
    static bool is_heavier(value_type a, value_type b) { return a > b; }

    static potential_type origin() { return potential_type(0); }
    static bool lower(potential_type a, potential_type b) { return a < b; }

    static potential_type extend(potential_type path, value_type weight)
    {
        return path + potential_type(static_cast<std::make_signed_t<value_type>>(weight));
    }

    static bool cannot_lower(potential_type /*path*/, value_type /*weight*/, potential_type /*to*/)
    {
        return false;
    }

    static bool fits(potential_type start, potential_type end)
    {
        return !(end - start < potential_type(std::numeric_limits<Distance>::lowest()));
    }
};

/// A potential that is summed from floating-point weights.
///
/// Decimal weights that cancel, such as 0.3, -0.1 and -0.2, can sum to just below zero in binary,
/// and would then look like a negative cycle. So each weight is raised by more than its own
/// rounding error, and sums are rounded up: a cycle that is still negative is negative beyond
/// doubt. Whole numbers are taken to be exact, and are not raised.
template <class Real>
struct real_potential {
    wide_real upper_bound;
    long double allowance; ///< How much the weights in the bound were raised in all.
    Real roughly;          ///< The bound in a type that is quick to compare.

    /// The sum of the weights as they were given.
    wide_real sum() const { return upper_bound - wide_real{allowance, 0}; }
};

/// The numbers class for a floating-point distance type. Weights are stored as they are.
template <class Weight, class Distance>
struct floating_numbers : builtin_numbers<Weight, Distance> {
    using value_type = Weight;
    using real = std::common_type_t<Weight, double>;
    using potential_type = real_potential<real>;

    static constexpr bool has_wider_lengths =
        std::numeric_limits<long double>::max_exponent >
        std::numeric_limits<std::common_type_t<Weight, Distance>>::max_exponent;

    static Weight convert(Weight weight) { return weight; }
    static Weight zero() { return 0; }
    static bool is_heavier(Weight a, Weight b) { return a > b; }

    static potential_type origin() { return {{0, 0}, 0, 0}; }
    static bool lower(const potential_type& a, const potential_type& b)
    {
        return a.upper_bound < b.upper_bound;
    }

    static potential_type extend(const potential_type& path, Weight weight)
    {
        const auto term = static_cast<long double>(weight);
        const long double doubt = detail::is_whole(weight)
                                      ? 0
                                      : 2 * std::numeric_limits<Weight>::epsilon() * std::abs(term);
        const long double raised = detail::opaque(term + doubt);
        const wide_real sum = path.upper_bound.plus_rounding_up(raised);
        return {sum, path.allowance + (raised - term), static_cast<real>(sum.high)};
    }

    /// Spares most arcs the slow, wide sum. No potential is above zero, so the margins lower the
    /// left side and raise the right one, and rounding cannot make the answer wrongly true.
    static bool cannot_lower(const potential_type& path, Weight weight, const potential_type& to)
    {
        constexpr real margin = 4 * std::numeric_limits<real>::epsilon();
        return path.roughly * (1 + margin) + static_cast<real>(weight) > to.roughly * (1 - margin);
    }

    static bool fits(const potential_type& start, const potential_type& end)
    {
        return (end.upper_bound - start.upper_bound).high >=
               std::numeric_limits<Distance>::lowest();
    }
};

}} // namespace boost_ext::detail

#endif
