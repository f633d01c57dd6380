// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_READ_RESOLVE_LIMITS_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_READ_RESOLVE_LIMITS_HPP

#include <boost_ext/graph/detail/bgl/read/parameter_lookup.hpp>
#include <boost_ext/graph/detail/support/compile_time.hpp>
#include <boost_ext/graph/detail/support/errors.hpp>
#include <boost_ext/graph/detail/weights/strict_floats.hpp>
#include <boost_ext/graph/detail/weights/tie_rule.hpp>
#include <boost_ext/graph/named_parameters.hpp>

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <stdexcept>
#include <type_traits>

namespace boost_ext { namespace detail {

/// Converts a limit between built-in types. A limit above the range of `Distance` becomes its
/// maximum; one below the range, or NaN, is an error.
template <class Distance, class Limit>
Distance clamped_limit(Limit limit)
{
    using range = std::numeric_limits<Distance>;
    const auto wide = static_cast<long double>(limit);
    if (detail::is_nan(limit) || wide < static_cast<long double>(range::lowest()))
        fail<std::invalid_argument>("distance_limit is NaN or below every distance");
    if (wide >= static_cast<long double>((range::max)()))
        return (range::max)();
    if (std::is_integral<Distance>::value && std::is_floating_point<Limit>::value)
        return static_cast<Distance>((std::min)(
            detail::whole_within(detail::precisely<long double>(limit), 1.0L), std::ceil(wide)));
    return detail::rounded(static_cast<Distance>(limit));
}

/// Converts the user's `distance_limit` to the distance type.
template <class Distance, class Limit>
Distance as_distance(const Limit& limit)
{
    constexpr bool are_built_in =
        std::is_arithmetic<Distance>::value && std::is_arithmetic<Limit>::value;
    return detail::static_if<are_built_in>(
        [](const auto& given) { return detail::clamped_limit<Distance>(given); },
        [](const auto& given) { return static_cast<Distance>(given); }, limit);
}

/// Returns the distance at which the lists end: `distance_limit`, or inf if that is nearer.
template <class Numbers, class Params>
typename Numbers::distance_type resolve_limit(const Numbers& numbers, const Params& params)
{
    using distance = typename Numbers::distance_type;
    const auto given = detail::parameter_or<distance_limit_t>(params, numbers.inf.value);
    const distance limit = detail::as_distance<distance>(given);
    auto compare = detail::parameter_or<boost::distance_compare_t>(params, std::less<distance>());
    if (compare(limit, numbers.empty_path()))
        fail<std::invalid_argument>("distance_limit is below every distance");
    return compare(limit, numbers.inf.value) ? limit : numbers.inf.value;
}

}} // namespace boost_ext::detail

#endif
