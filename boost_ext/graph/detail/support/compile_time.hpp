// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SUPPORT_COMPILE_TIME_HPP
#define BOOST_EXT_GRAPH_DETAIL_SUPPORT_COMPILE_TIME_HPP

#include <type_traits>
#include <utility>

namespace boost_ext { namespace detail {

/// Stands for a named parameter that a call does not have.
struct not_given {};

template <class Then, class Else>
Then& choose_branch(std::true_type /*condition*/, Then& then, Else& /*otherwise*/)
{
    return then;
}

template <class Then, class Else>
Else& choose_branch(std::false_type /*condition*/, Then& /*then*/, Else& otherwise)
{
    return otherwise;
}

/// C++14's stand-in for `if constexpr`: returns `then(args...)` or `otherwise(args...)`.
///
/// Both are generic lambdas, so only the chosen one is instantiated. A compiler may still check
/// whatever does not depend on a lambda's own parameters, so pass through `args` every object that
/// the other branch would misuse.
template <bool Condition, class Then, class Else, class... Args>
decltype(auto) static_if(Then then, Else otherwise, Args&&... args)
{
    return detail::choose_branch(std::integral_constant<bool, Condition>(), then,
                                 otherwise)(std::forward<Args>(args)...);
}

}} // namespace boost_ext::detail

#endif
