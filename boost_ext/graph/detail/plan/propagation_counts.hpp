// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PLAN_PROPAGATION_COUNTS_HPP
#define BOOST_EXT_GRAPH_DETAIL_PLAN_PROPAGATION_COUNTS_HPP

#include <cstddef>

namespace boost_ext { namespace detail {

/// How far the propagation has come.
struct propagation_counts {
    std::size_t arcs_kept = 0;
    std::size_t entries = 0;
    std::size_t cursor_visits = 0;
};

}} // namespace boost_ext::detail

#endif
