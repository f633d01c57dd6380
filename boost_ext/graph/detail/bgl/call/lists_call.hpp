// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_CALL_LISTS_CALL_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_CALL_LISTS_CALL_HPP

#include <boost_ext/graph/detail/all_pairs/rows/row_restorer.hpp>
#include <boost_ext/graph/detail/bgl/call/call.hpp>
#include <boost_ext/graph/detail/bgl/outputs/list_output.hpp>
#include <boost_ext/graph/detail/bgl/outputs/matrix_traits.hpp>
#include <boost_ext/graph/detail/bgl/read/resolve_limits.hpp>
#include <boost_ext/graph/detail/nearest/find_lists.hpp>
#include <boost_ext/graph/detail/nearest/list_cutter.hpp>
#include <boost_ext/graph/detail/nearest/lost_targets.hpp>

#include <boost/graph/exception.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <stdexcept>
#include <type_traits>

namespace boost_ext { namespace detail {

/// Has the sorted lists of a prepared graph found, and writes each as it comes.
template <class Call, class Lengths, class Lists>
void write_lists(const Call& call, prepared_graph<Lengths>& prepared, const list_shape& shape,
                 Lists& lists)
{
    using value = typename Lengths::value_type;
    const auto& algebra = prepared.lengths.algebra;
    const std::size_t most_entries =
        (std::min)(detail::parameter_or<nearest_count_t>(call.params, max_vertices), max_vertices);
    // A vertex may find itself. Among all vertices, a terminal finds both of its halves.
    const std::size_t omitted = call.terminals.empty() || shape.targets.chosen ? 1 : 2;
    // Without a limit, the lists end at the user's own inf. They do not end at the default inf: a
    // distance that is too large for its type must be found, so that it can be reported.
    const auto limit = detail::resolve_limit(call.numbers, call.params);
    const bool is_limited = !call.numbers.is_past_inf(limit);
    list_cutter<Lengths> cutter(prepared.lengths, limit,
                                detail::parameter_or<distance_limit_t>(call.params, limit),
                                is_limited);
    const list_request<value> wanted{
        shape.sources,
        shape.targets,
        {static_cast<vertex>((std::min<std::size_t>)(most_entries + omitted, shape.targets.size())),
         is_limited || call.numbers.inf.is_users_own ? cutter.horizon : algebra.inf}};

    const row_restorer<Lengths> restorer(prepared, shape.targets);
    const list_output<Lists, row_restorer<Lengths>, Call> output(lists, call, shape, restorer,
                                                                 most_entries);
    const bool may_overflow =
        prepared.lengths.may_overflow && !algebra.less(wanted.limits.horizon, algebra.inf);
    const boost::scoped_ptr<lost_targets<value>> lost(
        may_overflow ? new lost_targets<value>(prepared.graph, wanted) : nullptr);
    const auto write = [&](vertex v, span<const arc<value>> entries) {
        if (output.write(v, cutter.cut(v, entries)) < most_entries && lost &&
            entries.size() < wanted.limits.list_size)
            lost->find(v, entries, [&](vertex target) { output.report_overflow(v, target); });
    };

    // A psi is passed by a reference that hides its type, so that the phases are compiled only
    // once.
    auto psi = detail::parameter<sssp_algorithm_t>(call.params);
    const std::conditional_t<std::is_same<decltype(psi), not_given>::value, not_given,
                             sssp_ref<typename Lengths::algebra_type>>
        named(psi);
    call.run.statistics.core_size = call.view.size();
    if (wanted.sources.size() != 0 && wanted.targets.size() != 0)
        return detail::find_lists(prepared.solved, wanted, named, list_sink<value>(write),
                                  call.run);
    for (vertex i = 0; i < wanted.sources.size(); ++i)
        output.write(wanted.sources[i], {});
}

template <class View, class Lists, class Params>
void answer_lists(const View& view, Lists& lists, const Params& params)
{
    using distance = typename std::decay_t<row_of<Lists, std::size_t>>::value_type::second_type;
    const call<View, distance, Params> given(view, params);
    const vertex_list& rows = given.shape.rows;
    if (room_for<Lists>::in(lists) < rows.size())
        detail::fail<std::invalid_argument>(rows.chosen
                                                ? "there are %zu lists for %zu source_vertices"
                                                : "there are %zu lists for %zu vertices",
                                            room_for<Lists>::in(lists), rows.size());
    const bool incoming = detail::parameter_or<list_direction_t>(
                              params, path_direction::outgoing) == path_direction::incoming;
    given.read_and([&](auto& input) {
        if (input.has_negative)
            boost::throw_exception(boost::negative_edge());
        if (incoming && !input.is_symmetric)
            input.graph = detail::reversed(input.graph);
        const list_shape shape(rows, given.shape.columns, given.terminals,
                               detail::renumber_for_locality(input.graph, rows), incoming);
        return detail::prepare<
            length_needs<false, false, has_parameter<distance_limit_t, Params>::value>>(
            input, given.numbers, shape.sources, shape.targets, not_given(), given.run,
            [&](auto& prepared) { detail::write_lists(given, *prepared, shape, lists); });
    });
}

}} // namespace boost_ext::detail

#endif
