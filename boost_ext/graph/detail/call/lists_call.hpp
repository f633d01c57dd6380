// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CALL_LISTS_CALL_HPP
#define BOOST_EXT_GRAPH_DETAIL_CALL_LISTS_CALL_HPP

#include <boost_ext/graph/detail/call/call.hpp>
#include <boost_ext/graph/detail/nearest/find_lists.hpp>
#include <boost_ext/graph/detail/outputs/list_output.hpp>
#include <boost_ext/graph/detail/outputs/matrix_traits.hpp>
#include <boost_ext/graph/detail/read/resolve_limits.hpp>
#include <boost_ext/graph/detail/write/row_restorer.hpp>

#include <boost/graph/exception.hpp>
#include <boost/throw_exception.hpp>

#include <stdexcept>
#include <type_traits>
#include <vector>

namespace boost_ext { namespace detail {

/// Has the sorted lists of a prepared graph found, and writes each as it comes. Its vertices had
/// the `old_numbers` in the `call`.
template <class Call, class Lengths, class Lists>
void write_lists(const Call& call, prepared_graph<Lengths>& prepared,
                 const std::vector<vertex>& old_numbers, bool incoming, Lists& lists)
{
    const auto& algebra = prepared.lengths.algebra;
    const vertex size = call.view.size();
    auto limits = detail::resolve_list_limits(call.numbers, algebra, size, call.params);
    const row_restorer<Lengths> restorer(prepared, prepared.lengths, detail::all_vertices(size));
    const bool may_overflow =
        prepared.lengths.may_overflow && !algebra.less(limits.horizon, algebra.inf);
    const list_output<Lists, row_restorer<Lengths>, Call> write(lists, call, old_numbers, incoming,
                                                                restorer, prepared.graph,
                                                                limits.list_size - 1, may_overflow);
    // A terminal's round trip may take a place in its list.
    limits.list_size += call.terminals.empty() ? 0U : 1U;
    // A psi is passed by a reference that hides its type, so that the phases are compiled only
    // once.
    auto psi = detail::parameter<sssp_algorithm_t>(call.params);
    const std::conditional_t<std::is_same<decltype(psi), not_given>::value, not_given,
                             sssp_ref<typename Lengths::algebra_type>>
        named(psi);
    call.run.statistics.core_size = size;
    call.run.progress.begin(hidden_edge_stage::solve, 0.9);
    detail::find_lists(prepared.solved, limits, named,
                       list_sink<typename Lengths::value_type>(write), call.run);
}

template <class View, class Lists, class Params>
void answer_lists(const View& view, Lists& lists, const Params& params)
{
    using distance = typename std::decay_t<row_of<Lists, std::size_t>>::value_type::second_type;
    const call<View, distance, Params> given(view, params);
    if (room_for<Lists>::in(lists) < view.size())
        detail::fail<std::invalid_argument>("there are %zu lists for %zu vertices",
                                            room_for<Lists>::in(lists), view.size());
    const bool incoming = detail::parameter_or<list_direction_t>(
                              params, path_direction::outgoing) == path_direction::incoming;
    given.read_and([&](auto& input) {
        if (input.has_negative)
            boost::throw_exception(boost::negative_edge());
        if (incoming && !input.is_symmetric)
            input.graph = detail::reversed(input.graph);
        const std::vector<vertex> old_numbers = detail::renumber_for_locality(input.graph);
        return detail::prepare<length_needs<false, false, false>>(
            input, given.numbers, given.shape.rows, given.shape.columns, not_given(), given.run,
            [&](auto& prepared) {
                detail::write_lists(given, *prepared, old_numbers, incoming, lists);
            });
    });
}

}} // namespace boost_ext::detail

#endif
