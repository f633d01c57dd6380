// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_CALL_FLOWS_CALL_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_CALL_FLOWS_CALL_HPP

#include <boost_ext/graph/detail/bgl/call/centrality_call.hpp>
#include <boost_ext/graph/detail/bgl/call/demand_reader.hpp>
#include <boost_ext/graph/detail/bgl/outputs/flow_output.hpp>
#include <boost_ext/graph/detail/centrality/find_flows.hpp>

#include <boost/property_map/property_map.hpp>

#include <numeric>
#include <stdexcept>
#include <type_traits>
#include <utility>

namespace boost_ext { namespace detail {

/// The flows that a call has found, and the arcs that they belong to.
struct found_flows {
    compact_graph<double> arcs;
    centrality_totals totals;

    template <class Call>
    found_flows(const Call& given, measure kind, bool wants_arcs,
                decltype(centrality_request::read_trips) read_trips = {})
    {
        given.answer(kind, wants_arcs,
                     [&](auto& lengths, centrality_request& request, auto /*scale*/) {
                         request.read_trips = read_trips;
                         totals = detail::find_flows(lengths, request, given.run);
                         arcs = std::move(lengths.graph);
                     });
    }
};

template <class Graph, class VertexMap, class EdgeMap, class Params>
void answer_betweenness(const Graph& g, VertexMap vertex_scores, EdgeMap edge_scores,
                        const Params& params)
{
    const auto index = detail::choose_index_map<false>(g, params);
    const auto weight =
        detail::parameter_or<boost::edge_weight_t>(params, boost::static_property_map<int>(1));
    graph_view<Graph, std::decay_t<decltype(index)>, std::decay_t<decltype(weight)>> view(g, index,
                                                                                          weight);
    view.close_gaps();
    const centrality_call<decltype(view), Params> given(view, params);
    // As in BGL, the two directions between a pair count as one in an undirected graph.
    const double factor = decltype(view)::undirected ? 0.5 : 1;
    const found_flows found(given, measure::betweenness, is_wanted_map<EdgeMap>::value);
    if (is_wanted_map<EdgeMap>::value)
        detail::write_edge_flows(given, found.arcs, found.totals, factor, edge_scores);
    detail::write_vertex_flows(given, found.totals, factor, vertex_scores);
}

template <class Graph, class Demand, class LoadMap, class Params>
double answer_loads(const Graph& g, Demand& demand, LoadMap loads, const Params& params)
{
    // A table goes by position, and then needs no vertex index.
    constexpr bool is_table = has_parameter<source_vertices_t, Params>::value &&
                              has_parameter<target_vertices_t, Params>::value;
    auto view = detail::make_graph_view<!is_table>(g, params);
    if (is_table)
        view.close_gaps();
    const centrality_call<decltype(view), Params> given(view, params);
    const demand_reader<Demand> reader(demand, given.shape);
    const found_flows found(given, measure::loads, true, reader);
    const centrality_totals& totals = found.totals;
    const double sum = std::accumulate(totals.by_arc.begin(), totals.by_arc.end(), totals.stranded);
    if (detail::classify_builtin(sum) != weight_kind::ordinary)
        detail::fail<std::overflow_error>(
            "the sum of the loads does not fit a double; use a larger unit of demand");
    detail::write_edge_flows(given, found.arcs, totals, 1, loads);
    return totals.stranded;
}

}} // namespace boost_ext::detail

#endif
