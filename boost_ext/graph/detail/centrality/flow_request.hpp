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
};

/// Which flows are wanted. Its vertices are the user's, and not the starts of terminals.
struct flow_request {
    vertex_list sources;
    const terminal_set& terminals;
    std::size_t core_bytes;
    double epsilon; ///< That of the type in which the user holds the weights.
    bool wants_arcs;
    double one = 1;          ///< The factor by which huge weights were scaled down, or else 1.
    bool has_demand = false; ///< If not, it asks for betweenness.
    // Each of these two is called at most once for the source in a position, in this order and on
    // the calling thread. The second adds an arc for each trip, with its target and its amount.
    function_ref<bool(vertex position)> has_trips{};
    function_ref<void(vertex position, compact_graph<double>& trips)> read_trips{};

    flow_totals zeros(const compact_graph<double>& g) const
    {
        return {{wants_arcs ? g.arcs.size() : 0, 0}, {has_demand ? 0 : g.size(), 0}};
    }
};

}} // namespace boost_ext::detail

#endif
