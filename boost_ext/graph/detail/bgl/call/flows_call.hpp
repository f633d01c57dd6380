// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_CALL_FLOWS_CALL_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_CALL_FLOWS_CALL_HPP

#include <boost_ext/graph/detail/bgl/call/call.hpp>
#include <boost_ext/graph/detail/bgl/call/demand_reader.hpp>
#include <boost_ext/graph/detail/bgl/outputs/flow_output.hpp>
#include <boost_ext/graph/detail/centrality/find_flows.hpp>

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

/// Flows do not hang on the unit, so weights that might overflow or underflow in a `double` are
/// multiplied by a power of two. Returns that factor, which is 1 for all usual weights.
template <class Real>
Real safe_scale(Real heaviest)
{
    constexpr int most_exponent = 900;
    int exponent = 0;
    std::frexp(heaviest, &exponent);
    return std::ldexp(Real(1),
                      (std::max)((std::min)(exponent, +most_exponent), -most_exponent) - exponent);
}

/// Takes the arcs of `input`, and gives them their weights times `scale`, as `double`s.
template <class Numbers, class Real>
weighted_graph<floating_numbers<double, double>> in_doubles(weighted_graph<Numbers>& input,
                                                            Real scale)
{
    const auto scaled = [&](const auto& weight) {
        const auto real = static_cast<Real>(weight);
        const double result = detail::rounded(static_cast<double>(real * scale));
        if (result < (std::numeric_limits<double>::min)() && result / scale != real)
            detail::fail<std::overflow_error>(
                "the lightest and the heaviest weight are too far apart to be summed in a double");
        return result;
    };
    weighted_graph<floating_numbers<double, double>> converted{
        {}, input.terminals,   scaled(input.heaviest), input.has_loop, false, {},
        {}, input.is_symmetric};
    detail::convert_arcs(input.graph, converted.graph,
                         [&](vertex /*tail*/, const auto& a) { return scaled(a.weight); });
    return converted;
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
                detail::epsilon_of<double, weight>(),
                wants_arcs};
    }

    /// Reads the graph, and passes its arcs and their flows to `write`.
    template <class Write>
    void answer(flow_request request, Write write) const
    {
        flow_totals totals;
        compact_graph<double> arcs;
        this->read_and([&](auto& input) {
            if (input.has_negative)
                boost::throw_exception(boost::negative_edge());
            using real = std::common_type_t<weight, double>;
            const real scale = detail::safe_scale(static_cast<real>(input.heaviest));
            request.one = static_cast<double>((std::min)(scale, real(1)));
            auto lengths = detail::in_doubles(input, scale);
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
                     detail::write_vertex_flows(given, totals, factor, vertex_scores);
                 });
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
    const flows_call<decltype(view), Params> given(view, params);
    const demand_reader<Demand> reader(demand, given.shape);
    flow_request wanted = given.wanted(true);
    wanted.has_demand = true;
    wanted.read_trips = reader;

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
