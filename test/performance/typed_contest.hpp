// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_TEST_PERFORMANCE_TYPED_CONTEST_HPP
#define BOOST_EXT_TEST_PERFORMANCE_TYPED_CONTEST_HPP

#include "contest.hpp"
#include "suites.hpp"

#include <string>

namespace benchmark {

/// Calls `use(contest, description of the types)` for the graph in its own types.
template <class Use>
void with_contest(const typed_workload& work, reference source, Use use)
{
    const support::stored_graph g = work.make();
    const auto run = [&](const auto& race) {
        use(race, std::string(g.undirected ? "undirected, " : "directed, ") +
                      (race.is_unweighted() ? "hops"
                       : g.whole            ? "`int`"
                                            : "`double`"));
    };
    if (g.whole && g.undirected)
        run(contest<int, boost::undirectedS>(work.name, support::converted<int>(g.list), source));
    else if (g.whole)
        run(contest<int>(work.name, support::converted<int>(g.list), source));
    else if (g.undirected)
        run(contest<double, boost::undirectedS>(work.name, g.list, source));
    else
        run(contest<double>(work.name, g.list, source));
}

} // namespace benchmark

#endif
