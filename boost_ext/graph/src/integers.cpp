// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost_ext/graph/detail/nearest/find_lists.hpp>
#include <boost_ext/graph/detail/oracle/oracle_answers.hpp>

#ifdef BOOST_EXT_GRAPH_THREADS
#include <boost_ext/graph/detail/support/thread_team.hpp>
#endif

namespace boost_ext { namespace detail {

void graph_compiled_must_be_built_with(build_settings::debug /*debug*/,
                                       build_settings::portable /*portable*/,
                                       build_settings::version /*version*/)
{
}

BOOST_EXT_GRAPH_INSTANTIATE(BOOST_EXT_GRAPH_INTEGERS)

#ifdef BOOST_EXT_GRAPH_THREADS
template std::unique_ptr<executor> make_thread_team(int);
#endif

}} // namespace boost_ext::detail
