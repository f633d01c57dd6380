// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_NUMBERS_ROUNDED_HPP
#define BOOST_EXT_GRAPH_DETAIL_NUMBERS_ROUNDED_HPP

#include <boost_ext/graph/detail/common/config.hpp>

namespace boost_ext { namespace detail {

/// `number` as it would be stored. Without this, a sum in an x87 register can be less than its own
/// copy in memory. Every floating-point result that is later compared exactly passes through here.
template <class T>
T rounded(T number)
{
    return number;
}

#ifdef BOOST_EXT_GRAPH_EXCESS_PRECISION
inline float rounded(float number)
{
    const volatile float stored = number;
    return stored;
}

inline double rounded(double number)
{
    const volatile double stored = number;
    return stored;
}
#endif

}} // namespace boost_ext::detail

#endif
