// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PIPELINE_HPP
#define BOOST_EXT_GRAPH_DETAIL_PIPELINE_HPP

#include <boost_ext/graph/detail/compiled.hpp>
#include <boost_ext/graph/detail/find_distances.hpp>
#include <boost_ext/graph/detail/read/call_context.hpp>
#include <boost_ext/graph/detail/read/choose_numbers.hpp>
#include <boost_ext/graph/detail/read/graph_view.hpp>
#include <boost_ext/graph/detail/read/parameter_lookup.hpp>
#include <boost_ext/graph/detail/read/read_graph.hpp>
#include <boost_ext/graph/detail/read/table_shape.hpp>
#include <boost_ext/graph/detail/write/cycle_output.hpp>
#include <boost_ext/graph/detail/write/distance_output.hpp>
#include <boost_ext/graph/detail/write/essential_output.hpp>
#include <boost_ext/graph/detail/write/predecessor_output.hpp>
#include <boost_ext/graph/detail/write/sums_output.hpp>

#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

/// The types that follow from a call's arguments.
template <class View, class Output, class Params>
struct call_types {
    using numbers =
        decltype(detail::choose_numbers<typename View::weight_type, typename Output::distance_type>(
            std::declval<const Params&>()));
    using predecessors =
        predecessor_output<parameter_type<predecessor_matrix_t, Params>, View, Output::concurrent>;
    using parent = std::conditional_t<has_any_parameter<Params, predecessor_matrix_t, path_sums_t>,
                                      typename predecessors::cell, void>;
    using sums = sums_output<parameter_type<path_sums_t, Params>, View>;
    using sink = distance_sink<numbers, parent, typename sums::sum>;
};

/// One call for a matrix, a table or a stream of rows. It reads the user's graph, has the distances
/// found, and is the sink that writes each row to the user's outputs. `Output` takes the distances.
template <class View, class Output, class Params>
class pipeline final : call_types<View, Output, Params>::sink {
    template <class Tag>
    using param = parameter_type<Tag, Params>;
    using types = call_types<View, Output, Params>;
    using distance = typename Output::distance_type;
    using numbers_type = typename types::numbers;
    using parent = typename types::parent;
    using predecessors_type = typename types::predecessors;
    using sums_type = typename types::sums;
    using sum = typename sums_type::sum;
    using essential_type = essential_output<param<essential_edge_map_t>, View, numbers_type>;
    using extras_type = extras<parent, has_parameter<essential_edge_map_t, Params>::value,
                               param<sssp_algorithm_t>, sum,
                               has_parameter<path_sums_t, Params>::value &&
                                   !has_any_parameter<Params, predecessor_matrix_t,
                                                      essential_edge_map_t, sssp_algorithm_t>>;

    /// Whether different rows of every output may be written by different threads.
    static constexpr bool concurrent = Output::concurrent && predecessors_type::concurrent &&
                                       sums_type::concurrent && essential_type::concurrent;
    static constexpr bool may_overlap =
        Output::may_overlap || predecessors_type::may_overlap || sums_type::may_overlap;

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
          predecessors_(detail::parameter<predecessor_matrix_t>(params), view, table_, shape_),
          sums_(detail::parameter<path_sums_t>(params), view, table_, shape_),
          essential_(detail::parameter<essential_edge_map_t>(params)), call_(view.graph(), params)
    {
    }

    /// Returns false if there is a negative cycle.
    bool run()
    {
        const context& run = call_.run;
        const auto psi = detail::parameter<sssp_algorithm_t>(params_);
        auto input = detail::read_graph(view_, table_, numbers_, run.progress);
        detail::check_suits(psi, input);
        steps_ = sums_.read_steps(
            numbers_, detail::parameter_or<boost::distance_compare_t>(params_, std::less<>()),
            input.graph.arcs.size());
        edges_ = essential_.read_edges(view_, numbers_);
        rows_overlap_ = may_overlap && rows_overlap();

        request wanted{shape_.rows, shape_.columns, core_bytes_};
        wanted.in_any_order = concurrent && !rows_overlap_;
        wanted.lends_rows = Output::has_storage && !rows_overlap_;
        wanted.wants_trees = !std::is_void<parent>::value;
        wanted.covers_all_vertices =
            has_any_parameter<Params, predecessor_matrix_t, essential_edge_map_t>;
        typename types::sink& sink = *this;
        if (!detail::find_distances<extras_type>(input, numbers_, wanted, sink, psi, run)) {
            detail::with_parameter<negative_cycle_t>(params_, [&](auto out) {
                detail::write_cycle_edges(input.negative_cycle, view_, numbers_, out);
            });
            return false;
        }
        run.progress.finish();
        return true;
    }

private:
    bool rows_overlap() const
    {
        row_extents extents;
        distances_.add_rows_to(extents);
        predecessors_.add_rows_to(extents);
        sums_.add_rows_to(extents);
        return extents.overlap();
    }

    distance* storage(vertex position) override { return distances_.storage(position); }

    parent* parent_storage(vertex position) override
    {
        return predecessors_type::has_storage && !rows_overlap_ ? predecessors_.storage(position)
                                                                : nullptr;
    }

    const compact_graph<typename numbers_type::value_type>* edges() const override
    {
        return edges_;
    }

    sum* sum_storage(vertex position) override
    {
        return rows_overlap_ ? nullptr : sums_.storage(position);
    }

    const compact_graph<sum>* steps() const override { return steps_; }

    void write(const found_row<distance, parent, sum>& row) override
    {
        sums_.write(row, numbers_);
        predecessors_.write(row);
        essential_.write(row);
        distances_.write(row.position, row.source, row.distances, numbers_.inf);
    }

    const View& view_;
    const Params& params_;
    std::size_t core_bytes_;
    numbers_type numbers_;
    std::vector<typename View::vertex_entry> table_;
    table_shape shape_;
    Output distances_;
    predecessors_type predecessors_;
    sums_type sums_;
    essential_type essential_;
    call_context<typename View::graph_type, Params> call_;
    const compact_graph<typename numbers_type::value_type>* edges_ = nullptr;
    const compact_graph<sum>* steps_ = nullptr;
    bool rows_overlap_ = false;
};

template <class View, class Matrix, class Params>
bool run_matrix_pipeline(const View& view, Matrix& D, const Params& params)
{
    // The core's matrix is no larger than the user's, so for a whole matrix it has no limit.
    const std::size_t core_bytes = has_chosen_vertices<Params> ? default_core_memory : SIZE_MAX;
    return pipeline<View, matrix_output<Matrix, View>, Params>(view, D, core_bytes, params).run();
}

/// What the matrices that a call fills need of its vertices. Each may be `not_given`.
template <class Distances, class Params>
struct matrices_of {
    using predecessors = std::remove_pointer_t<parameter_type<predecessor_matrix_t, Params>>;
    using sums = typename sums_matrix<parameter_type<path_sums_t, Params>>::type;

    /// Whether each has cells only for the vertices that it is given.
    static constexpr bool are_keyed = is_keyed_matrix<Distances>::value &&
                                      is_keyed_matrix<predecessors>::value &&
                                      is_keyed_matrix<sums>::value;

    /// Whether one is subscripted by vertex index, and not by descriptor or by position in a table.
    static constexpr bool need_index = is_subscripted_by<predecessors, std::size_t>::value ||
                                       ((is_subscripted_by<Distances, std::size_t>::value ||
                                         is_subscripted_by<sums, std::size_t>::value) &&
                                        !(has_parameter<source_vertices_t, Params>::value &&
                                          has_parameter<target_vertices_t, Params>::value));
};

}} // namespace boost_ext::detail

#endif
