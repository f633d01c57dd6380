// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_COMMON_CONTEXT_HPP
#define BOOST_EXT_GRAPH_DETAIL_COMMON_CONTEXT_HPP

#include <boost_ext/graph/detail/common/executor.hpp>
#include <boost_ext/graph/detail/common/monitor.hpp>
#include <boost_ext/graph/statistics.hpp>

namespace boost_ext { namespace detail {

/// Lets tests reach every path with small graphs. The default leaves each choice to the pipeline.
struct overrides {
    enum class peeling { if_worthwhile, never, half, all };

    instruction_set widest = instruction_set::avx512;
    core_solver solver = core_solver::none;
    peeling peel = peeling::if_worthwhile;

    bool is_in_force() const
    {
        return solver != core_solver::none || peel != peeling::if_worthwhile;
    }
};

struct overrides_t {};

/// What every stage may use besides its input.
struct context {
    executor& threads;
    monitor& progress;
    hidden_edge_statistics& statistics;
    overrides forced;
};

}} // namespace boost_ext::detail

#endif
