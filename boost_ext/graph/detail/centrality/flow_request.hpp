// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_FLOW_REQUEST_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_FLOW_REQUEST_HPP

#include <boost_ext/graph/detail/graph/terminal_set.hpp>

#include <cstddef>

namespace boost_ext { namespace detail {

/// Sums over all pairs of a source and a target.
struct flow_totals {
    buffer<double> by_arc;    ///< Empty if it is not wanted.
    buffer<double> by_vertex; ///< What passes through. It is empty if there is a demand.
    double stranded = 0;      ///< The demand that has no path.

    /// `other` has the same arcs and vertices.
    void add(const flow_totals& other)
    {
        for (std::size_t i = 0; i < by_arc.size(); ++i)
            by_arc[i] += other.by_arc[i];
        for (std::size_t v = 0; v < by_vertex.size(); ++v)
            by_vertex[v] += other.by_vertex[v];
        stranded += other.stranded;
    }
};

/// Which flows are wanted. Its vertices are the user's, and not the starts of terminals.
struct flow_request {
    vertex_list sources;
    vertex_list targets;
    const terminal_set& terminals;
    std::size_t core_bytes;
    double epsilon; ///< That of the type in which the user holds the weights.
    bool wants_arcs;
    double one = 1;          ///< The factor by which huge weights were scaled down, or else 1.
    bool has_demand = false; ///< If not, it asks for betweenness.
    /// Adds an arc for each trip of the source in a position, with its target and its amount. It is
    /// called once for each, on the calling thread.
    function_ref<void(vertex position, buffer<arc<double>>& trips)> read_trips{};
};

}} // namespace boost_ext::detail

#endif
