// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_CALL_ROWS_CALL_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_CALL_ROWS_CALL_HPP

#include <boost_ext/graph/detail/all_pairs/rows/write_rows.hpp>
#include <boost_ext/graph/detail/bgl/call/call.hpp>
#include <boost_ext/graph/detail/bgl/outputs/distance_output.hpp>
#include <boost_ext/graph/detail/bgl/outputs/essential_output.hpp>
#include <boost_ext/graph/detail/bgl/outputs/predecessor_output.hpp>
#include <boost_ext/graph/detail/bgl/outputs/sums_output.hpp>

#include <boost/mp11/algorithm.hpp>

#include <cstdint>
#include <initializer_list>
#include <type_traits>

namespace boost_ext { namespace detail {

// A call for a matrix, a table or a stream of rows. An output takes part by being included above;
// bgl/outputs/output.hpp says what it must have.

constexpr unsigned union_of(std::initializer_list<unsigned> needs)
{
    unsigned all = 0;
    for (const unsigned need : needs)
        all |= need;
    return all;
}

template <class Call, class Distances, class Tags>
class output_list;

/// The output for the distances, and one for each of these `Tags`.
template <class Call, class Distances, class... Tags>
class output_list<Call, Distances, boost::mp11::mp_list<Tags...>>
    : output_for<Tags>::template fn<Call>... {
    template <class Tag>
    using named = typename output_for<Tag>::template fn<Call>;

public:
    static constexpr unsigned needs = detail::union_of({Distances::needs, named<Tags>::needs...});
    using sum = boost::mp11::mp_back<
        boost::mp11::mp_unique<boost::mp11::mp_list<no_cost, typename named<Tags>::sum...>>>;

    template <class... Args>
    explicit output_list(const Call& call, Args&&... args)
        : named<Tags>(call)..., call_(call), distances_(call, args...)
    {
    }

    /// Has each row of `input` written. Returns false if it has a negative cycle. `core_bytes` is
    /// the default of `core_memory`.
    bool fill(weighted_graph<typename Call::numbers_type>& input, std::size_t core_bytes)
    {
        // The distances come last, so that a callback finds the rest of its row written.
        const auto write = [this](const found_row<typename Call::numbers_type, sum>& row) {
            const bool is_vertex = call_.vertices[row.source].present;
            (void)std::initializer_list<int>{
                (is_vertex || named<Tags>::fills_gaps ? (named<Tags>::write(row), 0) : 0)...,
                (is_vertex || Distances::fills_gaps ? (distances_.write(row), 0) : 0)};
        };
        row_demands<typename Call::numbers_type, sum> demands{
            call_.shape.rows, call_.shape.columns,
            detail::parameter_or<core_memory_t>(call_.params, core_bytes), write};
        row_extents rows;
        (void)std::initializer_list<int>{(named<Tags>::demand(demands, rows), 0)...,
                                         (distances_.demand(demands, rows), 0)};
        if (rows.overlap()) {
            demands.order = row_order::rising;
            demands.storage = {};
        }
        return detail::find_rows<needs>(input, call_.numbers, demands,
                                        detail::parameter<sssp_algorithm_t>(call_.params),
                                        call_.run);
    }

private:
    const Call& call_;
    Distances distances_;
};

template <class Params>
using output_tags = boost::mp11::mp_copy_if<boost::mp11::mp_unique<tags_in<Params>>, is_output>;

template <class Call, class Distances>
using outputs_of = output_list<Call, Distances, output_tags<typename Call::params_type>>;

/// Reads the graph of a `call`, and writes its rows to an output of type `Distances`, which is made
/// from `args`, and to those of its parameters. Returns false if there is a negative cycle.
template <class Distances, class Call, class... Args>
bool answer_rows(const Call& call, std::size_t core_bytes, Args&&... args)
{
    outputs_of<Call, Distances> outputs(call, args...);
    return call.read_and([&](auto& input) { return outputs.fill(input, core_bytes); });
}

template <class Link>
using is_output_link = is_output<boost::mp11::mp_first<Link>>;

template <class Params>
using output_links = boost::mp11::mp_copy_if<typename links_in<Params>::type, is_output_link>;

template <class Tag, class Param>
using matrix_of = typename matrix_for<Tag, Param>::type;

/// Fills `D`, and the outputs whose parameters have these `Tags` and `Values`.
template <class Graph, class Matrix, class Params, class... Tags, class... Values>
bool answer_matrix(const Graph& g, Matrix& D, const Params& params,
                   boost::mp11::mp_list<boost::mp11::mp_list<Tags, Values>...> /*outputs*/)
{
    // A table of distances or sums goes by position, and then needs no vertex index.
    using is_table = boost::mp11::mp_all<has_parameter<source_vertices_t, Params>,
                                         has_parameter<target_vertices_t, Params>>;
    constexpr bool needs_index = boost::mp11::mp_any<
        boost::mp11::mp_bool<is_subscripted_by<Matrix, std::size_t>::value && !is_table::value>,
        boost::mp11::mp_bool<is_subscripted_by<matrix_of<Tags, Values>, std::size_t>::value &&
                             !(is_table::value && std::is_same<Tags, path_sums_t>::value)>...>::
        value;
    auto view = detail::make_graph_view<needs_index>(g, params);
    // If no matrix has cells for unused indices, the indices need not lie below num_vertices(g).
    if (boost::mp11::mp_all<is_keyed_matrix<Matrix>,
                            is_keyed_matrix<matrix_of<Tags, Values>>...>::value)
        view.close_gaps();
    using call_type = call<decltype(view), distance_for<Matrix, decltype(view)>, Params>;
    // The core's matrix is no larger than the user's, so for all pairs it has no limit.
    return detail::answer_rows<matrix_output<call_type, Matrix>>(
        call_type(view, params), has_chosen_vertices<Params> ? default_core_memory : SIZE_MAX, D);
}

template <class Distance, class Graph, class Callback, class Params>
bool answer_stream(const Graph& g, Callback& callback, const Params& params)
{
    auto view = detail::make_graph_view(g, params);
    using weight = typename decltype(view)::weight_type;
    using call_type =
        call<decltype(view), std::conditional_t<std::is_void<Distance>::value, weight, Distance>,
             Params>;
    return detail::answer_rows<callback_output<call_type, Callback>>(call_type(view, params),
                                                                     default_core_memory, callback);
}

}} // namespace boost_ext::detail

#endif
