// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_TEST_PERFORMANCE_CHART_HPP
#define BOOST_EXT_TEST_PERFORMANCE_CHART_HPP

#include <string>

namespace benchmark {

/// Notes a speed-up for the chart. `peer` says what the job's speed-ups are measured against.
void add_to_chart(const std::string& job, const std::string& peer, double speed_up);

/// Draws all that were noted as SVG, with a row for each job and a dot for each graph.
void draw_chart(const std::string& path);

} // namespace benchmark

#endif
