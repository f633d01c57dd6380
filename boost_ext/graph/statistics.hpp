// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_STATISTICS_HPP
#define BOOST_EXT_GRAPH_STATISTICS_HPP

#include <cstddef>

namespace boost_ext {

/// The method that found the distances within the *core*, which is what remains of the graph when
/// the vertices of low degree have been removed.
enum class core_solver {
    /// No vertex remained, or the call ended early.
    none,
    /// Brodnik and Grgurovic's algorithm: all its phases, or the first few and a check.
    propagation,
    /// For a graph without cycles: the vector search, which then needs a single pass.
    acyclic_rows,
    /// Floyd-Warshall, blocked and vectorised.
    floyd_warshall,
    /// Bellman-Ford from a block of sources at once, in vector instructions.
    vector_search,
    /// One single-source search for each source.
    per_source,
    /// For equal weights: 512 breadth-first searches at once, with one bit for each.
    breadth_first
};

/// The instructions that the inner loops use, in rising order of width. `portable` is plain C++,
/// and `baseline` uses vectors of 16 bytes.
enum class instruction_set { portable, baseline, avx2, avx512 };

/// What a call did. Only edges of the core are counted. An undirected edge counts twice, and a loop
/// does not count.
struct hidden_edge_statistics {
    std::size_t edges_kept = 0;   ///< Edges that the solver worked with.
    std::size_t edges_hidden = 0; ///< Edges that it never needed.
    std::size_t phases = 0;       ///< Phases of Brodnik and Grgurovic's algorithm.
    std::size_t sssp_calls = 0;   ///< Calls of the single-source algorithm.
    std::size_t core_size = 0;    ///< Vertices in the core.
    core_solver solver = core_solver::none;
    instruction_set instructions = instruction_set::portable;
};

/// Returns a name for display, such as "Floyd-Warshall".
inline const char* to_string(core_solver solver)
{
    static const char* const names[] = {"none",           "propagation",   "acyclic rows",
                                        "Floyd-Warshall", "vector search", "per source",
                                        "breadth first"};
    return solver <= core_solver::breadth_first ? names[static_cast<int>(solver)] : "another";
}

/// Returns a name for display, such as "AVX2".
inline const char* to_string(instruction_set instructions)
{
    static const char* const names[] = {"portable", "baseline", "AVX2", "AVX-512"};
    return names[static_cast<int>(instructions)];
}

} // namespace boost_ext

#endif
