// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_HIDDEN_EDGE_SHORTEST_PATH_ROWS_HPP
#define BOOST_EXT_GRAPH_HIDDEN_EDGE_SHORTEST_PATH_ROWS_HPP

#include <boost_ext/graph/detail/pipeline.hpp>
#include <boost_ext/graph/named_parameters.hpp>
#include <boost_ext/graph/statistics.hpp>
#include <boost_ext/graph/visitor.hpp>

#include <cstddef>
#include <stdexcept>
#include <type_traits>
#include <utility>

namespace boost_ext {
namespace detail {

constexpr std::size_t default_core_memory = std::size_t{256} << 20;

template <class Params>
std::pair<std::size_t, std::size_t> requested_sources(const Params& params, std::size_t size)
{
    const auto range =
        detail::parameter_or<source_range_t>(params, std::pair<std::size_t, std::size_t>(0, size));
    if (range.first > range.second || range.second > size)
        detail::fail<std::out_of_range>(
            "source_range(%zu, %zu) is not within the graph's %zu vertices", range.first,
            range.second, size);
    return range;
}

} // namespace detail

/// Calls `callback(u, row)` for each source index `u`, in order and on the calling thread, where
/// `row[v]` is the distance to the vertex with index `v`. The row is a `boost::iterator_range` of
/// `Distance` (by default the weight type) that lasts until the callback returns.
/// Returns false, before any row, if the graph has a negative cycle.
template <class Distance = void, class VertexAndEdgeListGraph, class RowCallback, class P, class T,
          class R>
bool hidden_edge_shortest_path_rows(const VertexAndEdgeListGraph& g, RowCallback&& callback,
                                    const boost::bgl_named_params<P, T, R>& params)
{
    const auto view = detail::make_graph_view(g, params);
    const auto sources = detail::requested_sources(params, view.size());
    using distance = std::conditional_t<std::is_void<Distance>::value,
                                        typename decltype(view)::weight_type, Distance>;
    detail::callback_output<std::remove_reference_t<RowCallback>, distance> output(callback);
    return detail::run_pipeline(
        view, output, static_cast<detail::vertex>(sources.first),
        static_cast<detail::vertex>(sources.second),
        detail::parameter_or<detail::core_memory_t>(params, detail::default_core_memory), params);
}

template <class Distance = void, class VertexAndEdgeListGraph, class RowCallback>
bool hidden_edge_shortest_path_rows(const VertexAndEdgeListGraph& g, RowCallback&& callback)
{
    return boost_ext::hidden_edge_shortest_path_rows<Distance>(g, callback,
                                                               boost::no_named_parameters());
}

} // namespace boost_ext

#endif
