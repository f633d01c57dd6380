// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_CENTRALITY_REQUEST_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_CENTRALITY_REQUEST_HPP

#include <boost_ext/graph/detail/graph/terminal_set.hpp>
#include <boost_ext/graph/distance_summary.hpp>

#include <cfloat>
#include <cstddef>

namespace boost_ext { namespace detail {

/// Sums over all pairs of a source and a target. What is not wanted is empty.
struct centrality_totals {
    buffer<double> by_arc;
    buffer<double> by_vertex;           ///< What passes through.
    buffer<distance_summary> summaries; ///< By the start of each source.
    double stranded = 0;                ///< The demand that has no path.

    /// What `other` has is for the same arcs and vertices.
    void add(const centrality_totals& other)
    {
        for (std::size_t i = 0; i < other.by_arc.size(); ++i)
            by_arc[i] += other.by_arc[i];
        for (std::size_t v = 0; v < other.by_vertex.size(); ++v)
            by_vertex[v] += other.by_vertex[v];
        for (std::size_t v = 0; v < other.summaries.size(); ++v)
            summaries[v] += other.summaries[v];
        stranded += other.stranded;
    }
};

enum class measure { betweenness, loads, summaries };

/// What is wanted. Its vertices are the user's, and not the starts of terminals.
struct centrality_request {
    vertex_list sources;
    vertex_list targets;
    const terminal_set& terminals;
    std::size_t core_bytes;
    double epsilon; ///< That of the type in which the user holds the weights.
    measure kind;
    bool wants_arcs;
    double one = 1;              ///< The factor by which huge weights were scaled down, or else 1.
    double limit = DBL_MAX;      ///< The `distance_limit`, scaled as the weights are.
    bool is_limit_float = false; ///< Whether the user holds it in a `float`.
    /// Adds an arc for each trip of the source in a position, with its target and its amount. It is
    /// called once for each, on the calling thread.
    function_ref<void(vertex position, buffer<arc<double>>& trips)> read_trips{};
};

}} // namespace boost_ext::detail

#endif
