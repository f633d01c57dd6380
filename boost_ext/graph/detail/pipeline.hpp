// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PIPELINE_HPP
#define BOOST_EXT_GRAPH_DETAIL_PIPELINE_HPP

#include <boost_ext/graph/detail/expand/tree_rows.hpp>
#include <boost_ext/graph/detail/find_table.hpp>
#include <boost_ext/graph/detail/read/call_context.hpp>
#include <boost_ext/graph/detail/read/choose_numbers.hpp>
#include <boost_ext/graph/detail/read/graph_view.hpp>
#include <boost_ext/graph/detail/read/named_sssp.hpp>
#include <boost_ext/graph/detail/read/read_graph.hpp>
#include <boost_ext/graph/detail/read/table_shape.hpp>
#include <boost_ext/graph/detail/reweight/choose_lengths.hpp>
#include <boost_ext/graph/detail/reweight/potentials.hpp>
#include <boost_ext/graph/detail/reweight/reweight.hpp>
#include <boost_ext/graph/detail/write/cycle_output.hpp>
#include <boost_ext/graph/detail/write/distance_output.hpp>
#include <boost_ext/graph/detail/write/essential_output.hpp>
#include <boost_ext/graph/detail/write/predecessor_output.hpp>
#include <boost_ext/graph/detail/write/row_restorer.hpp>
#include <boost_ext/graph/detail/write/sums_output.hpp>

#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

struct no_trees {
    static std::nullptr_t get() { return nullptr; }
};

/// One call for a matrix or for rows: the only place that joins the user's types to the stages.
template <class View, class Output, class Params>
class pipeline {
    template <class Tag>
    using param = parameter_type<Tag, Params>;
    using distance = typename Output::distance_type;
    using numbers_type = decltype(detail::choose_numbers<typename View::weight_type, distance>(
        std::declval<const Params&>()));
    using predecessors_type =
        predecessor_output<param<predecessor_matrix_t>, View, Output::concurrent>;
    using sums_type = sums_output<param<path_sums_t>, View>;

    static constexpr bool finds_trees =
        has_any_parameter<Params, predecessor_matrix_t, path_sums_t>;
    static constexpr bool finds_ties = has_parameter<essential_edge_map_t, Params>::value;
    static constexpr bool concurrent =
        Output::concurrent && predecessors_type::concurrent && sums_type::concurrent && !finds_ties;
    static constexpr bool can_keep_rows =
        Output::has_storage && concurrent && !finds_trees && !has_chosen_vertices<Params>;

    static_assert(!has_any_parameter<Params, nearest_count_t, distance_limit_t, list_direction_t>,
                  "nearest_count, distance_limit and list_direction are for sorted lists only");

public:
    /// Throws for any argument that is wrong in itself.
    template <class Destination>
    pipeline(const View& view, Destination& destination, std::size_t core_bytes,
             const Params& params)
        : view_(view), params_(params),
          core_bytes_(detail::parameter_or<core_memory_t>(params, core_bytes)),
          numbers_(detail::choose_numbers<typename View::weight_type, distance>(params)),
          table_(view.vertex_table()), shape_(view, table_, params),
          distances_(destination, view, table_, shape_),
          predecessors_(boost::get_param(params, predecessor_matrix_t()), view, table_, shape_),
          sums_(boost::get_param(params, path_sums_t()), view, table_, shape_),
          call_(view.graph(), params)
    {
    }

    /// Reads and reweights the graph; `find_rows` plans, peels, solves the core and expands; and
    /// each row that it finds is written. False if there is a negative cycle.
    bool run()
    {
        monitor& progress = call_.run.progress;
        auto input = detail::read_graph(view_, table_, numbers_, progress);
        detail::check_suits(boost::get_param(params_, sssp_algorithm_t()), input);
        sums_.read_costs(numbers_,
                         detail::parameter_or<boost::distance_compare_t>(params_, std::less<>()),
                         call_.run.threads.size());
        if (!detail::find_potentials(input, numbers_, progress)) {
            detail::with_parameter<negative_cycle_t>(params_, [&](auto out) {
                detail::write_cycle_edges(input.negative_cycle, view_, numbers_, out);
            });
            return false;
        }
        using needs =
            length_needs<!has_parameter<sssp_algorithm_t, Params>::value, true, finds_ties>;
        const bool narrows =
            detail::narrowing_pays(view_.size(), input.graph.arcs.size(),
                                   can_keep_rows && !input.has_negative, call_.run.forced);
        detail::choose_lengths<needs>(input, numbers_, narrows, [&](const auto& lengths) {
            auto g = detail::reweight(input, lengths);
            if (shape_.rows.size() != 0)
                this->find_and_write(g, lengths);
        });
        progress.finish();
        return true;
    }

private:
    template <class Lengths>
    void find_and_write(length_graph<Lengths>& g, const Lengths& lengths)
    {
        using algebra = typename Lengths::algebra_type;
        using value = typename Lengths::value_type;
        const context& run = call_.run;
        const kernels<algebra> ops(lengths.algebra, run.forced.widest);
        run.statistics.instructions = ops.instructions();
        const row_restorer<Lengths> restorer(g, lengths, shape_.columns, ops.instructions());
        essential_output<param<essential_edge_map_t>, View, row_restorer<Lengths>> essential(
            boost::get_param(params_, essential_edge_map_t()), view_, numbers_, restorer);

        // Every output but the distances reads whole rows, and so does the check for overflow.
        const bool picks_columns =
            shape_.columns.chosen && (finds_trees || finds_ties || lengths.may_overflow);
        std::vector<buffer<value>> picked(picks_columns ? run.threads.size() : 0);
        const auto deliver = [&](vertex position, const value* row, unsigned space) {
            const vertex source = shape_.rows[position];
            restorer.check_reach(source, row);
            if (has_parameter<path_sums_t, Params>::value)
                sums_.write(position, source, row, predecessors_(position, space), space, restorer);
            predecessors_.write(position, source, row, space, restorer);
            essential.write(source, row);
            distances_.write(
                position, source,
                picks_columns ? detail::pick_columns(row, shape_.columns, picked[space]) : row,
                restorer);
        };
        row_request<value> request{shape_.rows,
                                   picks_columns ? detail::all_vertices(view_.size())
                                                 : shape_.columns,
                                   concurrent,
                                   {},
                                   restorer.is_verbatim(),
                                   deliver,
                                   nullptr};
        const auto storage = [&](vertex position) {
            return static_cast<value*>(distances_.storage(position));
        };
        if (Output::has_storage && std::is_arithmetic<value>::value &&
            sizeof(value) <= sizeof(distance) && !picks_columns)
            request.storage = storage;

        const named_sssp<param<sssp_algorithm_t>, algebra> psi(
            boost::get_param(params_, sssp_algorithm_t()));
        const demand wanted{request.sources,
                            request.targets,
                            core_bytes_,
                            View::undirected,
                            can_keep_rows && request.storage,
                            finds_trees};
        const auto trees = make_trees(ops, std::integral_constant<bool, finds_trees>());
        request.trees = trees.get();
        find(g.graph, ops, wanted, request, psi.get(), has_parameter<target_vertices_t, Params>());
    }

    template <class Algebra>
    auto make_trees(const kernels<Algebra>& ops, std::true_type /*finds trees*/)
    {
        const unsigned spaces = call_.run.threads.size();
        predecessors_.prepare(view_.size(), shape_.rows.first, lanes<typename Algebra::value_type>,
                              spaces);
        return std::make_unique<tree_rows<Algebra, typename predecessors_type::cell>>(
            ops, spaces, predecessors_);
    }

    template <class Algebra>
    static no_trees make_trees(const kernels<Algebra>& /*ops*/, std::false_type /*finds trees*/)
    {
        return {};
    }

    template <class Algebra, class Value, class Psi>
    void find(compact_graph<Value>& g, const kernels<Algebra>& ops, const demand& wanted,
              const row_request<Value>& request, Psi psi, std::true_type /*has targets*/) const
    {
        detail::find_table(g, ops, wanted, request, psi, call_.run);
    }

    template <class Algebra, class Value, class Psi>
    void find(compact_graph<Value>& g, const kernels<Algebra>& ops, const demand& wanted,
              const row_request<Value>& request, Psi psi, std::false_type /*has targets*/) const
    {
        detail::find_rows(g, ops, wanted, request, psi, call_.run);
    }

    const View& view_;
    const Params& params_;
    std::size_t core_bytes_;
    numbers_type numbers_;
    std::vector<typename View::slot> table_;
    table_shape shape_;
    Output distances_;
    predecessors_type predecessors_;
    sums_type sums_;
    call_context<typename View::graph_type, Params> call_;
};

template <class View, class Matrix, class Params>
bool run_matrix_pipeline(const View& view, Matrix& D, const Params& params)
{
    // Beside a whole matrix, the core is small.
    const std::size_t core_bytes = has_chosen_vertices<Params> ? default_core_memory : SIZE_MAX;
    return pipeline<View, matrix_output<Matrix, View>, Params>(view, D, core_bytes, params).run();
}

/// Whether every matrix of a call has cells only for the vertices that it is given.
template <class Matrix, class Params>
constexpr bool all_are_keyed = is_keyed_matrix<Matrix>::value&&
    is_keyed_matrix<std::remove_pointer_t<parameter_type<predecessor_matrix_t, Params>>>::value&&
        has_keyed_sums<parameter_type<path_sums_t, Params>>::value;

}} // namespace boost_ext::detail

#endif
