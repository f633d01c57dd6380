// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_CALL_SUMMARIES_CALL_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_CALL_SUMMARIES_CALL_HPP

#include <boost_ext/graph/detail/bgl/call/centrality_call.hpp>
#include <boost_ext/graph/detail/centrality/find_summaries.hpp>

#include <algorithm>
#include <cfloat>
#include <stdexcept>
#include <type_traits>

namespace boost_ext { namespace detail {

template <class Graph, class SummaryMap, class Params>
void answer_summaries(const Graph& g, SummaryMap summary_map, const Params& params)
{
    auto view = detail::make_graph_view<false>(g, params);
    BOOST_CONCEPT_ASSERT((WritablePropertyMap<SummaryMap, typename decltype(view)::vertex_type>));
    static_assert(
        std::is_convertible<distance_summary,
                            typename boost::property_traits<SummaryMap>::value_type>::value,
        "the map of summaries must hold boost_ext::distance_summary");
    view.close_gaps();
    const centrality_call<decltype(view), Params> given(view, params);
    buffer<distance_summary> found;
    given.answer(measure::summaries, false,
                 [&](auto& lengths, const centrality_request& request, auto scale) {
                     found = detail::find_summaries(lengths, request, given.run);
                     for (vertex v = 0; v < found.size(); ++v) {
                         distance_summary& own = found[v];
                         const auto sum = own.sum / scale;
                         const auto inverse_sum = own.inverse_sum * scale;
                         if (detail::is_infinite(sum) || detail::is_infinite(inverse_sum) ||
                             (std::max)(sum, inverse_sum) > DBL_MAX)
                             detail::fail<std::overflow_error>(
                                 "the sum of the distances from vertex %zu, or of their inverses, "
                                 "does not fit a double; use another unit",
                                 given.terminals.names()(v));
                         own = {own.reached, static_cast<double>(sum),
                                static_cast<double>(inverse_sum),
                                static_cast<double>(own.maximum / scale)};
                     }
                 });
    const vertex_list& sources = given.shape.rows;
    for (vertex i = 0; i < sources.size(); ++i)
        detail::put_in(summary_map, given.vertices[sources[i]].descriptor,
                       found[given.terminals.start(sources[i])]);
}

}} // namespace boost_ext::detail

#endif
