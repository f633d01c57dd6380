// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CALL_FLOWS_CALL_HPP
#define BOOST_EXT_GRAPH_DETAIL_CALL_FLOWS_CALL_HPP

#include <boost_ext/graph/detail/call/call.hpp>
#include <boost_ext/graph/detail/flows/find_flows.hpp>
#include <boost_ext/graph/detail/outputs/matrix_view.hpp>

#include <boost/graph/exception.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <stdexcept>
#include <type_traits>
#include <utility>

namespace boost_ext { namespace detail {

// The calls for betweenness and for loads. Whatever the user's weights are, flows are found with
// `double`, so their stages are compiled only once.

template <class... Taken, class Params>
void check_flow_parameters(const Params& params)
{
    detail::check_parameters<source_vertices_t, terminal_vertices_t, core_memory_t, Taken...>(
        params);
    static_assert(
        !has_any_parameter<Params, boost::distance_compare_t, boost::distance_combine_t,
                           boost::distance_inf_t, boost::distance_zero_t>,
        "betweenness and loads take no distance_compare, distance_combine, distance_inf "
        "or distance_zero; leave them out, and use the maximum weight for a missing edge");
}

/// Whether the user wants this output. BGL passes a `dummy_property_map` otherwise.
template <class Map>
using is_wanted_map = boost::mp11::mp_bool<!std::is_same<Map, boost::dummy_property_map>::value>;

template <class Map, class Key>
void put_flow(Map& map, const Key& key, double flow)
{
    BOOST_CONCEPT_ASSERT((boost::WritablePropertyMapConcept<Map, Key>));
    using value = std::decay_t<typename boost::property_traits<Map>::value_type>;
    static_assert(!std::is_integral<value>::value,
                  "scores and loads are fractions, so their maps must hold floating-point numbers");
    detail::put_in(map, key, static_cast<value>(flow));
}

template <class Key>
void put_flow(boost::dummy_property_map& /*map*/, const Key& /*key*/, double /*flow*/)
{
}

/// Takes the arcs of `input`, and gives them weights of type `double`. Flows do not hang on the
/// unit, so weights that might overflow or underflow there are scaled by a power of two.
template <class Numbers>
weighted_graph<floating_numbers<double, double>> in_doubles(weighted_graph<Numbers>& input)
{
    using real = typename Numbers::distance_type;
    constexpr int most_exponent = 900;
    int exponent = 0;
    std::frexp(static_cast<real>(input.heaviest), &exponent);
    const real scale = std::ldexp(
        real(1), (std::max)((std::min)(exponent, +most_exponent), -most_exponent) - exponent);
    const auto scaled = [&](const auto& weight) {
        return detail::rounded(static_cast<double>(static_cast<real>(weight) * scale));
    };
    weighted_graph<floating_numbers<double, double>> result{
        {}, input.names, scaled(input.heaviest), input.has_loop, false, {}, {}, input.is_symmetric};
    detail::convert_arcs(input.graph, result.graph,
                         [&](vertex /*tail*/, const auto& a) { return scaled(a.weight); });
    return result;
}

/// Writes the flow of each edge, times `factor`. The arcs of `g` are matched with the edges by
/// going through those as the reader did.
template <class Call, class EdgeMap>
void write_edge_flows(const Call& call, const compact_graph<double>& g, const flow_totals& totals,
                      double factor, EdgeMap map)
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
    call.view.for_each_edge_as_read(call.vertices, [&](const auto& e, vertex u, vertex v) {
        double flow = 0;
        if (u != v && call.numbers.classify(call.view.weight(e)) != weight_kind::absent)
            flow = next_flow(u) + (Call::view_type::undirected ? next_flow(v) : 0);
        detail::put_flow(map, e, flow * factor);
    });
}

template <class View, class Params>
struct flows_call : call<View, std::common_type_t<typename View::weight_type, double>, Params> {
    using weight = typename View::weight_type;
    static_assert(is_builtin_number<weight>,
                  "betweenness and loads need weights of a built-in number type");

    using flows_call::call::call;

    flow_request wanted(bool wants_arcs) const
    {
        return {this->shape.rows,
                this->shape.columns,
                this->terminals,
                detail::parameter_or<core_memory_t>(this->params, default_core_memory),
                2 * static_cast<double>(std::numeric_limits<weight>::epsilon()),
                wants_arcs};
    }

    /// Reads the graph, and passes its arcs and their flows to `write`.
    template <class Write>
    void answer(const flow_request& request, Write write) const
    {
        flow_totals totals;
        compact_graph<double> arcs;
        this->read_and([&](auto& input) {
            if (input.has_negative)
                boost::throw_exception(boost::negative_edge());
            auto lengths = detail::in_doubles(input);
            totals = detail::find_flows(lengths, request, this->run);
            arcs = std::move(lengths.graph);
            return true;
        });
        // This comes after the last event, so that a visitor which cancels leaves all untouched.
        write(arcs, totals);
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
    const flows_call<decltype(view), Params> given(view, params);
    // As in BGL, the two directions between a pair count as one in an undirected graph.
    const double factor = decltype(view)::undirected ? 0.5 : 1;
    given.answer(given.wanted(is_wanted_map<EdgeMap>::value),
                 [&](const compact_graph<double>& arcs, const flow_totals& totals) {
                     if (is_wanted_map<EdgeMap>::value)
                         detail::write_edge_flows(given, arcs, totals, factor, edge_scores);
                     for (vertex v = 0; v < view.size(); ++v)
                         detail::put_flow(vertex_scores, given.vertices[v].descriptor,
                                          totals.by_vertex[v] * factor);
                 });
}

/// Reads the row of `demand` in this position.
template <class Demand>
void read_demand(Demand& demand, std::size_t position, std::size_t width, double* amounts)
{
    auto&& row = detail::subscript(demand, position);
    for (std::size_t j = 0; j < width; ++j) {
        amounts[j] = static_cast<double>(detail::subscript(row, j));
        const weight_kind kind = detail::classify_builtin(amounts[j]);
        if (BOOST_UNLIKELY(kind != weight_kind::ordinary))
            detail::fail<std::invalid_argument>(
                detail::is_nan(amounts[j]) ? "demand[%zu][%zu] is NaN"
                : amounts[j] < 0           ? "demand[%zu][%zu] is negative"
                                 : "demand[%zu][%zu] is infinite, or the maximum of a double",
                position, j);
    }
}

template <class Graph, class Demand, class LoadMap, class Params>
double answer_loads(const Graph& g, Demand& demand, LoadMap loads, const Params& params)
{
    static_assert(is_subscripted_by<Demand, std::size_t>::value,
                  "a demand must support demand[i][j] with positions");
    // A table goes by position, and then needs no vertex index.
    constexpr bool is_table = has_parameter<source_vertices_t, Params>::value &&
                              has_parameter<target_vertices_t, Params>::value;
    auto view = detail::make_graph_view<!is_table>(g, params);
    if (is_table)
        view.close_gaps();
    const flows_call<decltype(view), Params> given(view, params);
    const std::size_t width = given.shape.columns.size();
    detail::check_room(demand, 0, given.shape.rows.size(), width);
    const auto read = [&](vertex position, double* amounts) {
        detail::read_demand(demand, position, width, amounts);
    };
    flow_request wanted = given.wanted(true);
    wanted.has_demand = true;
    wanted.read_demand = read;

    double stranded = 0;
    given.answer(wanted, [&](const compact_graph<double>& arcs, const flow_totals& totals) {
        const double sum =
            std::accumulate(totals.by_arc.begin(), totals.by_arc.end(), totals.stranded);
        if (detail::classify_builtin(sum) != weight_kind::ordinary)
            detail::fail<std::overflow_error>(
                "the sum of the loads does not fit a double; use a larger unit of demand");
        detail::write_edge_flows(given, arcs, totals, 1, loads);
        stranded = totals.stranded;
    });
    return stranded;
}

}} // namespace boost_ext::detail

#endif
