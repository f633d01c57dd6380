// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_TASKS_HPP
#define BOOST_EXT_EXAMPLE_APSP_TASKS_HPP

#include "input/graph_file.hpp"
#include "options.hpp"

#include <chrono>
#include <ostream>

namespace apsp {

enum class status { done = 0, failure = 1, usage = 2, negative_cycle = 3, mismatch = 4 };

/// The summary, and whatever results the options ask for.
status solve(const graph_file& file, const options& chosen, std::ostream& report);

/// The comparison with Johnson's algorithm, for a graph without a negative cycle.
status compare(const graph_file& file, const options& chosen, std::ostream& report);

template <class Run>
double milliseconds_for(Run run)
{
    const auto start = std::chrono::steady_clock::now();
    run();
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start)
        .count();
}

} // namespace apsp

#endif
