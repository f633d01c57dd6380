// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_READ_CHOOSE_NUMBERS_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_READ_CHOOSE_NUMBERS_HPP

// Turns the call's compare, combine, inf and zero into a *numbers* object (see numbers/), which
// tells the other stages how to read a weight and how to compute with it.
//
// If weights and distances are built-in numbers that are compared by `<` and added by `+`, the
// user's function objects are dropped, and the library is free to use its own types and vector
// instructions. Any other call gets `custom_numbers`, which computes with the user's functions.

#include <boost_ext/graph/detail/bgl/read/parameter_lookup.hpp>
#include <boost_ext/graph/detail/support/compile_time.hpp>
#include <boost_ext/graph/detail/support/errors.hpp>
#include <boost_ext/graph/detail/weights/builtin_numbers.hpp>
#include <boost_ext/graph/detail/weights/conversions.hpp>
#include <boost_ext/graph/detail/weights/custom_numbers.hpp>
#include <boost_ext/graph/detail/weights/strict_floats.hpp>

#include <boost/graph/relax.hpp>
#include <boost/mp11/utility.hpp>

#include <functional>
#include <limits>
#include <stdexcept>
#include <type_traits>

namespace boost_ext { namespace detail {

/// Whether the library's own arithmetic can handle `T`. That leaves out `bool` and 128-bit
/// integers.
template <class T>
constexpr bool is_builtin_number = std::is_floating_point<T>::value ||
                                   (std::is_integral<T>::value && sizeof(T) <= 8 &&
                                    !std::is_same<T, bool>::value);

/// Whether `Compare` is known to be plain `<`.
template <class Compare>
struct is_less : std::false_type {
};
template <class T>
struct is_less<std::less<T>> : std::true_type {
};

/// Whether `Combine` is known to be plain `+`, apart from its treatment of inf.
template <class Combine>
struct is_plus : std::false_type {
};
template <class T>
struct is_plus<std::plus<T>> : std::true_type {
};
template <class T>
struct is_plus<boost::closed_plus<T>> : std::true_type {
};

template <class Numbers, class Combine>
void note_absent_weight(Numbers& /*numbers*/, const Combine& /*combine*/)
{
}

/// `closed_plus` brings its own inf, which marks a missing edge if a weight can hold it exactly.
template <class Numbers, class T>
void note_absent_weight(Numbers& numbers, const boost::closed_plus<T>& combine)
{
    using weight = typename Numbers::weight_type;
    using limits = std::numeric_limits<weight>;
    const auto inf = static_cast<long double>(combine.inf);
    numbers.has_absent_weight = inf >= static_cast<long double>(limits::lowest()) &&
                                inf <= static_cast<long double>((limits::max)()) &&
                                static_cast<long double>(static_cast<weight>(combine.inf)) == inf;
    if (numbers.has_absent_weight)
        numbers.absent_weight = static_cast<weight>(combine.inf);
}

template <class Weight, class Distance, class Combine>
auto make_builtin_numbers(infinity<Distance> inf, Distance zero, const Combine& combine)
{
    static_assert(std::is_floating_point<Distance>::value || std::is_integral<Weight>::value,
                  "floating-point weights need a floating-point distance type");
    if (zero != Distance(0))
        fail<std::invalid_argument>("distance_zero must be 0 when lengths are added");
    using numbers =
        std::conditional_t<std::is_integral<Distance>::value, integer_numbers<Weight, Distance>,
                           floating_numbers<Weight, Distance>>;
    numbers result;
    result.inf = inf;
    detail::note_absent_weight(result, combine);
    return result;
}

template <class Weight, class Distance, class Compare, class Combine>
auto make_custom_numbers(const infinity<Distance>& inf, const Distance& zero,
                         const Compare& compare, const Combine& combine)
{
    static_assert(std::is_same<std::common_type_t<Weight, Distance>, Distance>::value ||
                      (std::is_integral<Weight>::value && sizeof(Weight) < sizeof(Distance)),
                  "with your own compare or combine, the distance type must hold every weight");
    return custom_numbers<Weight, Distance, Compare, Combine>{inf,
                                                              {zero, inf.value, compare, combine}};
}

template <class Distance, class Given>
constexpr bool may_not_fit = std::is_integral<Distance>::value&& std::is_arithmetic<Given>::value;

/// Converts the user's inf to the distance type.
template <class Distance, class Given, std::enable_if_t<!may_not_fit<Distance, Given>, int> = 0>
Distance checked_inf(const Given& inf)
{
    return detail::rounded(static_cast<Distance>(inf));
}

/// Converts a built-in inf to an integer type, and throws if it does not fit. `distance_inf(-1)` is
/// an old idiom for the maximum of an unsigned type, so it is accepted.
template <class Distance, class Given, std::enable_if_t<may_not_fit<Distance, Given>, int> = 0>
Distance checked_inf(Given inf)
{
    const bool is_idiom = std::is_unsigned<Distance>::value && std::is_integral<Given>::value &&
                          static_cast<long double>(inf) == -1;
    if (!detail::is_in_range<Distance>(inf) && !is_idiom)
        fail<std::invalid_argument>("distance_inf does not fit the distance type");
    return static_cast<Distance>(inf);
}

/// Returns the numbers object for a call. Throws if its inf or zero cannot be used.
template <class Weight, class Distance, class Params>
auto choose_numbers(const Params& params)
{
    constexpr bool own_inf = has_parameter<boost::distance_inf_t, Params>::value;
    static_assert(own_inf || std::numeric_limits<Distance>::is_specialized,
                  "the distance type has no numeric_limits: pass distance_inf");

    auto compare = detail::parameter_or<boost::distance_compare_t>(params, std::less<Distance>());
    const auto combine = detail::parameter_or<boost::distance_combine_t>(params, std::plus<>());
    const auto maximum = [](auto identity) {
        return (std::numeric_limits<typename decltype(identity)::type>::max)();
    };
    const auto inf = detail::checked_inf<Distance>(detail::parameter_or_made<boost::distance_inf_t>(
        params, maximum, boost::mp11::mp_identity<Distance>()));
    const auto zero =
        static_cast<Distance>(detail::parameter_or<boost::distance_zero_t>(params, Distance()));
    if (!compare(zero, inf))
        fail<std::invalid_argument>("distance_zero must compare before distance_inf");

    constexpr bool is_builtin = is_builtin_number<Weight> && is_builtin_number<Distance> &&
                                is_less<decltype(compare)>::value &&
                                is_plus<std::remove_const_t<decltype(combine)>>::value;
    return detail::static_if<is_builtin>(
        [&](const auto& limit) {
            return detail::make_builtin_numbers<Weight>(limit, zero, combine);
        },
        [&](const auto& limit) {
            return detail::make_custom_numbers<Weight>(limit, zero, compare, combine);
        },
        infinity<Distance>{inf, own_inf});
}

}} // namespace boost_ext::detail

#endif
