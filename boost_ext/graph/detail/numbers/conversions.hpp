// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_NUMBERS_CONVERSIONS_HPP
#define BOOST_EXT_GRAPH_DETAIL_NUMBERS_CONVERSIONS_HPP

#include <boost_ext/graph/detail/numbers/rounded.hpp>
#include <boost_ext/graph/detail/numbers/special_values.hpp>
#include <boost_ext/graph/detail/numbers/weight_kind.hpp>

#include <cstdint>
#include <limits>
#include <type_traits>

namespace boost_ext { namespace detail {

/// Whether `number` lies within the range of `Target`. Both are arithmetic.
template <class Target, class Number>
bool is_in_range(Number number)
{
    using limits = std::numeric_limits<Target>;
    using common = std::common_type_t<Target, Number>;
    if (std::is_integral<common>::value && sizeof(common) <= sizeof(std::intmax_t))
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

/// Writes `distance` to a cell of another arithmetic type, and returns whether it fits there. The
/// default inf becomes the cell's maximum, which no other distance may then reach. The user's own
/// inf keeps its value, or becomes infinite if it is too great for a floating-point cell.
template <class Distance, class Cell>
bool convert_distance(Distance distance, const infinity<Distance>& inf, Cell& cell)
{
    using limits = std::numeric_limits<Cell>;
    const bool is_inf = !(distance < inf.value);
    if (is_inf && !inf.is_users_own) {
        cell = (limits::max)();
        return true;
    }
    if (!detail::is_in_range<Cell>(distance) && !(is_inf && limits::has_infinity))
        return false;
    cell = detail::rounded(static_cast<Cell>(distance));
    return inf.is_users_own || cell < (limits::max)();
}

}} // namespace boost_ext::detail

#endif
