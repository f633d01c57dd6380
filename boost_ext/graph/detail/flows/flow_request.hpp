// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_FLOWS_FLOW_REQUEST_HPP
#define BOOST_EXT_GRAPH_DETAIL_FLOWS_FLOW_REQUEST_HPP

#include <boost_ext/graph/detail/graphs/terminal_set.hpp>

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
    vertex_list targets;
    const terminal_set& terminals;
    std::size_t core_bytes;
    double weight_error; ///< The fraction by which rounding may have changed a weight.
    bool wants_arcs;
    bool has_demand = false; ///< If not, it asks for betweenness.
    /// Writes the demand of the source in a position, for each target. It is called once for each
    /// source, and on the calling thread.
    function_ref<void(vertex position, double* amounts)> read_demand{};

    flow_totals zeros(const compact_graph<double>& g) const
    {
        return {{wants_arcs ? g.arcs.size() : 0, 0}, {has_demand ? 0 : g.size(), 0}};
    }

    /// Reads a demand without what the source sends to itself.
    void read_trips(vertex position, double* amounts) const
    {
        read_demand(position, amounts);
        for (vertex j = 0; j < targets.size(); ++j)
            amounts[j] = targets[j] == sources[position] ? 0 : amounts[j];
    }
};

}} // namespace boost_ext::detail

#endif
