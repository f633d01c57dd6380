// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_WEIGHTS_CONVERSIONS_HPP
#define BOOST_EXT_GRAPH_DETAIL_WEIGHTS_CONVERSIONS_HPP

#include <boost_ext/graph/detail/support/errors.hpp>
#include <boost_ext/graph/detail/weights/strict_floats.hpp>
#include <boost_ext/graph/detail/weights/weight_kind.hpp>

#include <algorithm>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <type_traits>

namespace boost_ext { namespace detail {

/// Whether `number` lies within the range of `Target`. `Number` is arithmetic, and `Target` is
/// bounded.
template <class Target, class Number>
bool is_in_range(Number number)
{
    using limits = std::numeric_limits<Target>;
    if (std::is_integral<Target>::value && std::is_integral<Number>::value &&
        (std::max)(sizeof(Target), sizeof(Number)) <= sizeof(std::intmax_t))
        return number > Number(0) ? static_cast<std::uintmax_t>(number) <=
                                        static_cast<std::uintmax_t>((limits::max)())
                                  : static_cast<std::intmax_t>(number) >=
                                        static_cast<std::intmax_t>(limits::lowest());
    // Where `long double` is `double`, the maximum of a 64-bit integer rounds up to a value that
    // does not fit. Adding 1 then changes nothing, so `wide < highest + 1` rejects that value.
    const auto wide = static_cast<long double>(number);
    const auto highest = static_cast<long double>((limits::max)());
    const bool is_truncated = limits::is_integer && std::is_floating_point<Number>::value;
    return !detail::is_nan(number) && wide >= static_cast<long double>(limits::lowest()) &&
           wide <= highest && (!is_truncated || wide < highest + 1);
}

/// Converts the distance between these indices to another type of number, or throws if it does not
/// fit. The default inf becomes that type's maximum, which no other distance may then reach. The
/// user's own inf keeps its value, or becomes infinite if it is too great for a floating-point
/// type.
template <class Cell, class Distance>
Cell to_cell(Distance distance, const infinity<Distance>& inf, std::size_t from, std::size_t to)
{
    using limits = std::numeric_limits<Cell>;
    const bool is_inf = !(distance < inf.value);
    if (std::is_same<Cell, Distance>::value || (is_inf && inf.is_users_own && limits::has_infinity))
        return static_cast<Cell>(distance);
    if (is_inf && !inf.is_users_own)
        return (limits::max)();
    if (detail::is_in_range<Cell>(distance) &&
        (!limits::is_integer || detail::is_whole(distance))) {
        auto cell = detail::rounded(static_cast<Cell>(distance));
        if (inf.is_users_own || cell < (limits::max)())
            return cell;
    }
    if (is_inf)
        fail<std::overflow_error>("there is no path from vertex %zu to vertex %zu, and "
                                  "distance_inf does not fit the cells",
                                  from, to);
    detail::fail_overflow(from, to);
}

}} // namespace boost_ext::detail

#endif
