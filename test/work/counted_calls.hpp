// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_TEST_WORK_COUNTED_CALLS_HPP
#define BOOST_EXT_TEST_WORK_COUNTED_CALLS_HPP

#include <support/families.hpp>

#include <cfloat>
#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

// Work is counted and never timed. counted_calls.cpp is compiled with -fsanitize-coverage=trace-pc,
// so the library reports each *step*: a stretch of its code without a branch. Every arc scanned,
// shortcut made and heap entry moved takes some, whichever method does it, and the same program
// always counts the same.

namespace work {

using indices = std::vector<std::size_t>;

/// The steps so far.
extern std::uint64_t steps_taken;

struct problem {
    support::int_graph graph;
    indices chosen; ///< The sources and targets of the calls that take any.
    /// Their `core_memory`. It is smaller than the default, as the graphs are.
    std::size_t core_bytes = 16 << 20;
};

struct effort {
    double steps;
    double bytes; ///< The most that were allocated at once.
};

inline effort operator+(const effort& a, const effort& b)
{
    return {a.steps + b.steps, a.bytes + b.bytes};
}

struct entry_point {
    std::string name;
    effort (*count)(const problem&);
};

/// The calls whose results have a cell for every pair, and so need small graphs.
std::vector<entry_point> calls_for_all_pairs();

/// The other calls.
std::vector<entry_point> calls_for_large_graphs();

effort plain_matrix(const problem& p);
effort matrix_with_sums(const problem& p);
effort table(const problem& p);
effort nearest_targets(const problem& p); ///< The 3 nearest chosen vertices of every vertex.
effort targets_within(const problem& p, const indices& sources, double limit);

/// The `count` nearest chosen vertices of each source, and the same by sorting the rows of a table.
std::pair<effort, effort> lists_and_sorted_table(const problem& p, const indices& sources,
                                                 std::size_t count);

effort preparing_an_oracle(const problem& p);

/// Loads for a demand in maps, in which each chosen vertex sends one trip to the next.
effort sparse_loads(const problem& p);

/// Loads for one trip from each source to each target. The chosen vertices are terminals.
effort loads_between(const problem& p, const indices& sources, const indices& targets);

/// The same between all vertices, for any weights.
effort loads_of(const support::real_graph& list, std::size_t core_bytes);

/// Betweenness and summaries, for any weights.
effort scores_of(const support::real_graph& list, const indices& terminals = {},
                 double limit = DBL_MAX);
effort summaries_of(const support::real_graph& list, double limit = DBL_MAX);

/// All rows, with this `distance_inf`.
effort rows_below(const problem& p, double inf);

/// The table of sums from every vertex to the `targets`, for any weights.
effort sums_to(const support::real_graph& list, const indices& targets);

/// BGL's Dijkstra from each chosen vertex, with predecessors.
effort searches(const problem& p);

/// What an oracle takes for the pairs of some sources and targets.
struct oracle_steps {
    double loop;    ///< To answer for each.
    double dearest; ///< The most for one of them, with its path.
    double table;
};

struct table_shape {
    indices sources;
    indices targets;
};

std::vector<oracle_steps> ask_oracle(const support::int_graph& g, std::size_t core_bytes,
                                     const std::vector<table_shape>& shapes);

/// The matrix with paths, and BGL's Dijkstra from each vertex, for any weights.
std::pair<effort, effort> paths_and_searches(const support::real_graph& list);

} // namespace work

#endif
