// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_TASKS_HPP
#define APSP_TASKS_HPP

#include "../options.hpp"

#include <ostream>

namespace apsp {

enum class status { done = 0, failure = 1, usage = 2, negative_cycle = 3, mismatch = 4 };

/// Runs the tasks that the options ask for, or else sums up all pairs.
status solve(const graph_file& file, const options& chosen, std::ostream& report);

/// The comparison with Johnson's algorithm, for a graph without a negative cycle.
status compare(const graph_file& file, const options& chosen, std::ostream& report);

} // namespace apsp

#endif
