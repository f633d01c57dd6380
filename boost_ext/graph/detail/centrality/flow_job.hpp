// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_FLOW_JOB_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_FLOW_JOB_HPP

#include <boost_ext/graph/detail/centrality/flow_request.hpp>
#include <boost_ext/graph/detail/weights/tie_rule.hpp>

#include <boost/scoped_ptr.hpp>

namespace boost_ext { namespace detail {

/// A source, and what it has still to send.
struct departure {
    vertex start;
    vertex home; ///< It sends nothing here: to itself, or to the terminal whose start it is.
    /// The target and the amount of each trip. If the job has none, it sends 1 to every vertex from
    /// the slot `first` on.
    span<arc<double>> trips;
    vertex first;
};

/// The ties of a graph that is made from another, whose own `ties` may be null.
class flow_ties {
public:
    flow_ties(const compact_graph<double>& g, const tie_graph<double>* ties)
        : ties_(ties ? new tie_graph<double>{g, ties->epsilon, ties->heaviest, ties->one} : nullptr)
    {
    }

    const tie_graph<double>* get() const { return ties_.get(); }

private:
    boost::scoped_ptr<const tie_graph<double>> ties_;
};

/// Some flows to be found in a graph, and their totals so far.
struct flow_job {
    const compact_graph<double>& graph;
    bool is_symmetric;
    const tie_graph<double>* ties; ///< Null if the lengths are exact.
    bool has_trips;
    bool wants_arcs;
    /// The graph is undirected and each vertex departs once, so a pair may be served from one end.
    bool is_all_pairs;
    buffer<departure> departures;
    flow_totals totals = zeros(graph.arcs.size(), graph.size());

    flow_totals zeros(std::size_t arcs, vertex size) const
    {
        return {{wants_arcs ? arcs : 0, 0}, {has_trips ? 0 : size, 0}};
    }
};

}} // namespace boost_ext::detail

#endif
