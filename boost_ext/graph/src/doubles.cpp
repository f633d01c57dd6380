// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost_ext/graph/detail/centrality/find_flows.hpp>
#include <boost_ext/graph/detail/centrality/find_summaries.hpp>
#include <boost_ext/graph/detail/nearest/find_lists.hpp>
#include <boost_ext/graph/detail/oracle/oracle_answers.hpp>

namespace boost_ext { namespace detail {

BOOST_EXT_GRAPH_INSTANTIATE(BOOST_EXT_GRAPH_DOUBLES)
BOOST_EXT_GRAPH_FLOWS(template)
BOOST_EXT_GRAPH_SUMMARIES(template)
BOOST_EXT_GRAPH_PLANNER(template, wide_algebra, wide_real)
BOOST_EXT_GRAPH_TREE_READER(template, wide_algebra, wide_real)

}} // namespace boost_ext::detail
