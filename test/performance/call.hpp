// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_TEST_PERFORMANCE_CALL_HPP
#define BOOST_EXT_TEST_PERFORMANCE_CALL_HPP

#include <support/bgl_graph.hpp>

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

// The default calls, compiled three times from one source: with these headers, with their portable
// loops, and with the headers of the commit that the suite `compare` measures against.

namespace benchmark {

using undirected_graph = support::bgl_graph<double, boost::undirectedS>;
using nearest_lists = support::matrix<std::pair<std::size_t, double>>;
using indices = std::vector<std::size_t>;

/// How a call solved its graph. Each side has its own type of statistics, so this one joins them.
struct method {
    std::size_t core_size = 0;
    const char* solver = "";
    std::size_t arcs_kept = 0;

    std::string core_and_solver() const { return std::to_string(core_size) + ", " + solver; }
};

enum class side { current, portable, compared };

/// call.cpp instantiates only the calls and types that a suite uses, since each one is slow to
/// compile. The portable side has `solve` alone.
template <side Side>
struct calls {
    template <class Graph, class Weight>
    static method solve(const Graph& g, support::matrix<Weight>& D);

    static method solve_with_paths(const support::bgl_graph<int>& g, support::matrix<int>& D,
                                   support::matrix<std::uint32_t>& P);
    static method solve_with_sums(const support::bgl_graph<int>& g, support::matrix<int>& D,
                                  support::matrix<int>& hops);

    /// Streams the rows of the first `rows.size()` vertices, and copies each into `rows`.
    static method stream_rows(const support::bgl_graph<int>& g, support::matrix<int>& rows);

    template <class Weight>
    static method solve_table(const support::bgl_graph<Weight>& g, const indices& sources,
                              const indices& targets, support::matrix<Weight>& table);

    static method solve_in_place(support::matrix<double>& D);
    static method list_nearest(const undirected_graph& g, std::size_t count, nearest_lists& lists);
};

using current_code = calls<side::current>;
using portable_code = calls<side::portable>;

/// The hash of the commit from which `side::compared` was built.
const char* compared_commit();

} // namespace benchmark

#endif
