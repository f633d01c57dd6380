// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost_ext/graph/detail/nearest/find_lists.hpp>
#include <boost_ext/graph/detail/oracle/oracle_answers.hpp>

namespace boost_ext { namespace detail {

BOOST_EXT_GRAPH_INSTANTIATE(BOOST_EXT_GRAPH_RARER_TYPES)
BOOST_EXT_GRAPH_PLANNER(template, costed_algebra<1>, costed<1>)

}} // namespace boost_ext::detail
