// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_TEST_PERFORMANCE_OTHER_LIBRARIES_HPP
#define BOOST_EXT_TEST_PERFORMANCE_OTHER_LIBRARIES_HPP

#include <support/families.hpp>

#include <string>
#include <vector>

// Each returns the seconds for all pairs, without building the library's graph or converting its
// result; 0 if the library is not installed or has no function for this graph.

namespace benchmark {

double time_igraph(const support::int_graph& list, const support::matrix<int>& expected);

constexpr double no_cutoff = -1;

/// Overwrites `scores` with igraph's, if it is installed.
double time_igraph_betweenness(const support::real_graph& list, bool undirected, bool hops,
                               double cutoff, std::vector<double>& scores);

/// The seconds for these `sources` alone. Appends the sum of the distances from each to `sums`.
double time_igraph_closeness(const support::real_graph& list, bool undirected, bool hops,
                             const std::vector<std::size_t>& sources, std::vector<double>& sums);

double time_lemon(const support::int_graph& list, const support::matrix<int>& expected);
double time_scipy(const support::int_graph& list, const support::matrix<int>& expected,
                  const std::string& command);

} // namespace benchmark

#endif
