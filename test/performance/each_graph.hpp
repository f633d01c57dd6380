// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_TEST_PERFORMANCE_EACH_GRAPH_HPP
#define BOOST_EXT_TEST_PERFORMANCE_EACH_GRAPH_HPP

#include "contest.hpp"
#include "suites.hpp"

#include <support/bgl_graph.hpp>

namespace benchmark {

/// Calls `use(name, graph)` for each graph of more than 100 vertices without a negative weight.
template <class Use>
void for_each_graph(const settings& chosen, Use use)
{
    const auto offer = [&](const std::string& name, const support::real_graph& list,
                           bool undirected) {
        if (list.size <= 100 || support::has_negative_weight(list))
            return;
        if (undirected)
            use(name + ", undirected",
                support::build<support::bgl_graph<double, boost::undirectedS>>(list));
        else
            use(name, support::to_bgl(list));
    };
    for (const typed_workload& work : chosen.typed_workloads) {
        const support::stored_graph g = work.make();
        offer(work.name, g.list, g.undirected);
    }
    for (const workload& work : chosen.workloads)
        offer(work.name, in_tenths(work.make()), false);
}

} // namespace benchmark

#endif
