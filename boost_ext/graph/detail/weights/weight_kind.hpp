// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_WEIGHTS_WEIGHT_KIND_HPP
#define BOOST_EXT_GRAPH_DETAIL_WEIGHTS_WEIGHT_KIND_HPP

#include <boost_ext/graph/detail/support/compile_time.hpp>
#include <boost_ext/graph/detail/weights/strict_floats.hpp>

#include <cmath>
#include <limits>
#include <type_traits>

namespace boost_ext { namespace detail {

/// What a user's weight means for its edge.
enum class weight_kind {
    ordinary, ///< The weight is zero or more.
    negative, ///< The weight is less than zero, so the graph needs potentials.
    absent,   ///< The weight marks a missing edge, which is left out.
    invalid   ///< The weight is NaN or infinitely negative, which is an error.
};

/// The distance that is written where there is no path. If the user gave it, a path that reaches it
/// is written as inf too. If it is the default, such a path is an overflow error.
template <class Distance>
struct infinity {
    Distance value;
    bool is_users_own;
};

/// Returns the bound up to which `Real` holds every whole number.
template <class Real>
constexpr Real whole_limit()
{
    return 2 / std::numeric_limits<Real>::epsilon();
}

template <class Weight, std::enable_if_t<std::is_floating_point<Weight>::value, int> = 0>
bool is_whole(Weight weight)
{
    // A cast is much faster than `std::trunc` on a plain x86-64.
    return std::abs(weight) < Weight(1e18)
               ? static_cast<Weight>(static_cast<long long>(weight)) == weight
               : std::trunc(weight) == weight;
}

template <class Weight, std::enable_if_t<!std::is_floating_point<Weight>::value, int> = 0>
bool is_whole(const Weight& /*weight*/)
{
    return true;
}

/// Whether the maximum of `Weight` marks a missing edge in a call with this `inf`. A type narrower
/// than `int` needs all its values, as for the pixels of an image.
template <class Weight, class Distance>
bool maximum_is_absent(const Distance& inf)
{
    const auto is_inf = [](const auto& distance) {
        return static_cast<long double>(distance) ==
               static_cast<long double>((std::numeric_limits<Weight>::max)());
    };
    return sizeof(Weight) >= sizeof(int) ||
           detail::static_if<std::is_arithmetic<Distance>::value>(
               is_inf, [](const auto& /*distance*/) { return false; }, inf);
}

/// Classifies a built-in weight for the usual order and sum. The type's maximum and infinity both
/// mark a missing edge.
template <class Weight>
weight_kind classify_builtin(Weight weight)
{
    using limits = std::numeric_limits<Weight>;
#ifdef BOOST_EXT_GRAPH_FINITE_MATH
    // The comparisons below may have been rearranged in ways that hold only for finite numbers.
    if (limits::has_infinity && detail::is_nan(weight))
        return weight_kind::invalid;
    if (detail::is_infinite(weight))
        return weight > Weight(0) ? weight_kind::absent : weight_kind::invalid;
#endif
    if (weight >= Weight(0))
        return weight < (limits::max)() ? weight_kind::ordinary : weight_kind::absent;
    return weight >= limits::lowest() ? weight_kind::negative : weight_kind::invalid;
}

}} // namespace boost_ext::detail

#endif
