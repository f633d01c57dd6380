// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PIPELINE_HPP
#define BOOST_EXT_GRAPH_DETAIL_PIPELINE_HPP

#include <boost_ext/graph/detail/expand/tree_rows.hpp>
#include <boost_ext/graph/detail/find_rows.hpp>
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

#include <type_traits>
#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

/// Calls `use` with the step that fills the predecessors' rows; with null if none are wanted.
template <class Algebra, class Param, class View, class Use>
void with_trees(const kernels<Algebra>& ops, const predecessor_output<Param, View>& output,
                unsigned spaces, Use use)
{
    tree_rows<Algebra, typename predecessor_output<Param, View>::cell> trees(ops, spaces, output);
    use(&trees);
}

template <class Algebra, class View, class Use>
void with_trees(const kernels<Algebra>& /*ops*/,
                const predecessor_output<boost::param_not_found, View>& /*output*/,
                unsigned /*spaces*/, Use use)
{
    use(nullptr);
}

/// Finds the wanted rows of a graph that is read and has no negative cycle, and writes them.
template <class View, class Numbers, class Lengths, class Output, class Params>
void write_rows(const View& view, const std::vector<typename View::slot>& table,
                const Numbers& numbers, length_graph<Lengths> g, const Lengths& lengths,
                Output& distances, demand wanted, const Params& params, const context& run)
{
    using algebra = typename Lengths::algebra_type;
    using value = typename Lengths::value_type;
    using distance = typename Lengths::distance_type;
    const kernels<algebra> ops(lengths.algebra, run.forced.widest);
    run.statistics.instructions = ops.instructions();
    const row_restorer<Lengths> restorer(g, lengths, ops.instructions());

    const predecessor_output<parameter_type<predecessor_matrix_t, Params>, View> predecessors(
        boost::get_param(params, predecessor_matrix_t()), view, wanted.first, lanes<value>,
        run.threads.size(), bool{Output::concurrent});
    essential_output<parameter_type<essential_edge_map_t, Params>, View, row_restorer<Lengths>>
        essential(boost::get_param(params, essential_edge_map_t()), view, numbers, restorer);
    const auto storage = [&](vertex u) { return static_cast<value*>(distances.storage(u)); };
    const auto deliver = [&](vertex u, const value* row, unsigned space) {
        restorer.check_reach(u, row);
        predecessors.write(u, row, space, restorer, table);
        essential.write(u, row);
        distances.write(u, row, restorer, table);
    };
    constexpr bool concurrent =
        Output::concurrent && decltype(predecessors)::concurrent && decltype(essential)::concurrent;
    row_request<value> request{wanted.first,           wanted.last, concurrent, {},
                               restorer.is_verbatim(), deliver,     nullptr};
    if (Output::has_storage && std::is_arithmetic<value>::value &&
        sizeof(value) <= sizeof(distance))
        request.storage = storage;
    wanted.wants_trees = has_parameter<predecessor_matrix_t, Params>::value;
    wanted.can_keep_rows = request.storage && concurrent && !wanted.wants_trees;

    const named_sssp<parameter_type<sssp_algorithm_t, Params>, algebra> psi(
        boost::get_param(params, sssp_algorithm_t()));
    detail::with_trees(ops, predecessors, run.threads.size(), [&](tree_step<value>* trees) {
        request.trees = trees;
        detail::find_rows(g.graph, ops, wanted, request, psi.get(), run);
    });
}

/// read -> reweight -> peel -> solve the core -> expand -> write, for the sources in [first, last).
template <class View, class Output, class Params>
bool run_pipeline(const View& view, Output& distances, vertex first, vertex last,
                  std::size_t core_bytes, const Params& params)
{
    static_assert(!has_any_parameter<Params, nearest_count_t, distance_limit_t, list_direction_t>,
                  "nearest_count, distance_limit and list_direction are for sorted lists only");
    const auto numbers =
        detail::choose_numbers<typename View::weight_type, typename Output::distance_type>(params);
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
        auto g = detail::reweight(input, lengths);
        if (first != last)
            detail::write_rows(view, table, numbers, std::move(g), lengths, distances,
                               {first, last, core_bytes, View::undirected, false, false}, params,
                               run);
    });
    run.progress.finish();
    return true;
}

}} // namespace boost_ext::detail

#endif
