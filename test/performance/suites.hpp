// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_TEST_PERFORMANCE_SUITES_HPP
#define BOOST_EXT_TEST_PERFORMANCE_SUITES_HPP

#include <support/families.hpp>

#include <functional>
#include <string>
#include <vector>

namespace benchmark {

struct workload {
    std::string name;
    std::function<support::int_graph()> make;
    bool is_file = false;
};

struct settings {
    std::vector<workload> workloads;
    bool all_peers = true; ///< Otherwise Johnson and Floyd-Warshall only.
    std::string scipy_command;
};

std::vector<workload> generated_workloads();

void matrix_suite(const settings& chosen);
void density_suite(const settings& chosen);
void paper_suite(const settings& chosen);
void scale_suite(const settings& chosen);
void nearest_suite(const settings& chosen);
void rows_suite(const settings& chosen);

} // namespace benchmark

#endif
