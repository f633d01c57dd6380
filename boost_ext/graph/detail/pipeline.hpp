// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PIPELINE_HPP
#define BOOST_EXT_GRAPH_DETAIL_PIPELINE_HPP

#include <boost_ext/graph/detail/expand/expand.hpp>
#include <boost_ext/graph/detail/prepare.hpp>
#include <boost_ext/graph/detail/read/call_context.hpp>
#include <boost_ext/graph/detail/read/choose_numbers.hpp>
#include <boost_ext/graph/detail/read/graph_view.hpp>
#include <boost_ext/graph/detail/read/named_sssp.hpp>
#include <boost_ext/graph/detail/read/read_graph.hpp>
#include <boost_ext/graph/detail/reweight/choose_lengths.hpp>
#include <boost_ext/graph/detail/reweight/potentials.hpp>
#include <boost_ext/graph/detail/reweight/reweight.hpp>
#include <boost_ext/graph/detail/write/cycle_output.hpp>
#include <boost_ext/graph/detail/write/distance_output.hpp>
#include <boost_ext/graph/detail/write/essential_output.hpp>
#include <boost_ext/graph/detail/write/predecessor_output.hpp>
#include <boost_ext/graph/detail/write/row_restorer.hpp>

namespace boost_ext { namespace detail {

/// read -> reweight -> peel -> solve the core -> expand -> write, for the sources in [first, last).
template <class View, class Output, class Params>
bool run_pipeline(const View& view, Output& distances, vertex first, vertex last,
                  std::size_t core_bytes, const Params& params)
{
    static_assert(!has_any_parameter<Params, nearest_count_t, distance_limit_t, list_direction_t>,
                  "nearest_count, distance_limit and list_direction are for sorted lists only");
    const auto numbers =
        detail::choose_numbers<typename View::weight_type, typename Output::distance_type>(params);
    using predecessor_param = parameter_type<predecessor_matrix_t, Params>;
    detail::check_predecessor_matrix(boost::get_param(params, predecessor_matrix_t()), first, last,
                                     view);
    call_context<typename View::graph_type, Params> call(view.graph(), params);
    const context& run = call.run;
    const auto table = view.vertex_table();

    auto input = detail::read_graph(view, table, numbers, run.progress);
    detail::check_suits(boost::get_param(params, sssp_algorithm_t()), input);
    if (!detail::find_potentials(input, numbers, run.progress)) {
        detail::with_parameter<negative_cycle_t>(params, [&](auto out) {
            detail::write_cycle_edges(input.negative_cycle, view, numbers, out);
        });
        return false;
    }

    using needs = length_needs<!has_parameter<sssp_algorithm_t, Params>::value, true,
                               has_parameter<essential_edge_map_t, Params>::value>;
    detail::choose_lengths<needs>(input, numbers, [&](const auto& lengths) {
        using lengths_type = std::decay_t<decltype(lengths)>;
        using algebra_type = typename lengths_type::algebra_type;
        using value = typename lengths_type::value_type;
        length_graph<lengths_type> reduced = detail::reweight(input, lengths);
        if (first == last)
            return;
        const row_restorer<lengths_type> restorer(reduced, lengths);
        const kernels<algebra_type> algebra(restorer.algebra(), run.forced.widest);
        run.statistics.instructions = algebra.instructions();
        prepared_graph<value> prepared;
        const named_sssp<parameter_type<sssp_algorithm_t, Params>, algebra_type> psi(
            boost::get_param(params, sssp_algorithm_t()));
        detail::prepare(prepared, reduced.graph, algebra, {first, last, core_bytes}, psi.get(),
                        run);

        predecessor_output<predecessor_param, View, algebra_type> predecessors(
            boost::get_param(params, predecessor_matrix_t()), first, view);
        essential_output<parameter_type<essential_edge_map_t, Params>, View,
                         row_restorer<lengths_type>>
            essential(boost::get_param(params, essential_edge_map_t()), view, numbers, restorer);
        const auto storage = [&](vertex u) { return static_cast<value*>(distances.storage(u)); };
        const auto deliver = [&](vertex u, const value* row, unsigned space) {
            restorer.check_reach(u, row);
            predecessors.write(u, row, space, restorer, table);
            essential.write(u, row);
            distances.write(u, row, restorer, table);
        };
        row_request<value> request{first,
                                   last,
                                   Output::concurrent && decltype(predecessors)::concurrent &&
                                       decltype(essential)::concurrent,
                                   {},
                                   deliver};
        if (Output::has_storage && restorer.is_verbatim())
            request.storage = storage;
        const tree_step<value> trees = predecessors.start(
            reduced.graph, prepared, algebra, run.threads.size(), bool{Output::concurrent});
        detail::expand(prepared.levels, *prepared.core, algebra, request, trees, run);
    });
    run.progress.finish();
    return true;
}

}} // namespace boost_ext::detail

#endif
