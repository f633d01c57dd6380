// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_COMMON_NOT_GIVEN_HPP
#define BOOST_EXT_GRAPH_DETAIL_COMMON_NOT_GIVEN_HPP

namespace boost_ext { namespace detail {

/// Stands for a named parameter that a call does not have.
struct not_given {};

}} // namespace boost_ext::detail

#endif
