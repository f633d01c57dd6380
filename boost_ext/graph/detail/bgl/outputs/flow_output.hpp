// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_OUTPUTS_FLOW_OUTPUT_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_OUTPUTS_FLOW_OUTPUT_HPP

#include <boost_ext/graph/detail/bgl/read/concepts.hpp>
#include <boost_ext/graph/detail/centrality/centrality_request.hpp>
#include <boost_ext/graph/detail/support/compile_time.hpp>
#include <boost_ext/graph/detail/support/errors.hpp>
#include <boost_ext/graph/detail/weights/weight_kind.hpp>

#include <boost/mp11/integral.hpp>
#include <boost/property_map/property_map.hpp>

#include <stdexcept>
#include <type_traits>

namespace boost_ext { namespace detail {

/// Whether the user wants this output. BGL passes a `dummy_property_map` otherwise.
template <class Map>
using is_wanted_map = boost::mp11::mp_bool<!std::is_same<Map, boost::dummy_property_map>::value>;

/// Writes the i-th of `flows` for the i-th key that `for_each_key(visit)` visits.
///
/// Several keys may share a cell, as the two arcs of a road with one index do. So a map that can be
/// read is zeroed and then added to, as BGL does it.
template <class Key, class Map, class ForEachKey>
void write_flows(Map& map, const double* flows, ForEachKey for_each_key)
{
    BOOST_CONCEPT_ASSERT((WritablePropertyMap<Map, Key>));
    using value = std::decay_t<typename boost::property_traits<Map>::value_type>;
    static_assert(!std::is_integral<value>::value,
                  "scores and loads are fractions, so their maps must hold floating-point numbers");
    const auto add = [&](auto& cells) {
        for_each_key([&](const Key& key) { detail::put_in(cells, key, static_cast<value>(0.0)); });
        for_each_key([&](const Key& key) {
            const value before = detail::get_in(cells, key);
            detail::put_in(cells, key, static_cast<value>(before + static_cast<value>(*flows++)));
        });
    };
    const auto set = [&](auto& cells) {
        for_each_key(
            [&](const Key& key) { detail::put_in(cells, key, static_cast<value>(*flows++)); });
    };
    detail::static_if<is_readable_map<Map>::value>(add, set, map);
}

template <class Key, class ForEachKey>
void write_flows(boost::dummy_property_map& /*map*/, const double* /*flows*/,
                 ForEachKey /*for_each_key*/)
{
}

/// Writes the flow of each edge, times `factor`. The arcs of `g` are matched with the edges by
/// going through those as the reader did. That is done first, since `map` may hold the weights.
template <class Call, class EdgeMap>
void write_edge_flows(const Call& call, const compact_graph<double>& g,
                      const centrality_totals& totals, double factor, EdgeMap map)
{
    auto taken = detail::filled<std::size_t>(g.size());
    const auto next_flow = [&](vertex from) {
        const vertex tail = call.terminals.start(from);
        const auto arcs = g.out(tail);
        if (taken[tail] == arcs.size())
            detail::fail<std::invalid_argument>(
                "the edges of vertex %zu, or their weights, changed during the call",
                call.view.names()(from));
        return totals.by_arc[static_cast<std::size_t>(arcs.first - g.arcs.data()) + taken[tail]++];
    };
    buffer<double> flows;
    flows.reserve(call.view.edge_count());
    call.view.for_each_edge_as_read(call.vertices, [&](const auto& e, vertex u, vertex v) {
        double flow = 0;
        if (u != v && call.numbers.classify(call.view.weight(e)) != weight_kind::absent)
            flow = next_flow(u) + (Call::view_type::undirected ? next_flow(v) : 0);
        flows.append() = flow * factor;
    });
    detail::write_flows<typename Call::view_type::edge_type>(map, flows.data(), [&](auto visit) {
        call.view.for_each_edge_as_read(call.vertices,
                                        [&](const auto& e, vertex, vertex) { visit(e); });
    });
}

/// Writes the flow through each vertex, times `factor`.
template <class Call, class VertexMap>
void write_vertex_flows(const Call& call, const centrality_totals& totals, double factor,
                        VertexMap map)
{
    const buffer<double> flows(call.view.size());
    for (std::size_t v = 0; v < flows.size(); ++v)
        flows[v] = totals.by_vertex[v] * factor;
    detail::write_flows<typename Call::view_type::vertex_type>(map, flows.data(), [&](auto visit) {
        for (const auto& entry : call.vertices)
            visit(entry.descriptor);
    });
}

}} // namespace boost_ext::detail

#endif
