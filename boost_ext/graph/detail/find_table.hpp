// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_FIND_TABLE_HPP
#define BOOST_EXT_GRAPH_DETAIL_FIND_TABLE_HPP

#include <boost_ext/graph/detail/find_rows.hpp>

#include <algorithm>

namespace boost_ext { namespace detail {

/// `find_rows`, but from the targets where those are the fewer.
template <class Algebra, class Value, class Psi>
void find_table(compact_graph<Value>& g, const kernels<Algebra>& ops, const demand& wanted,
                const row_request<Value>& given, Psi psi, const context& run)
{
    row_request<Value> request = given;
    if (request.targets.chosen)
        request.trim = detail::restrict_hierarchy<Value>;
    if (!detail::searches_backwards<Value>(wanted))
        return detail::find_rows(g, ops, wanted, request, psi, run);

    const vertex_list& sources = request.sources;
    const vertex height = sources.size();
    const vertex width = request.targets.size();
    auto starts = filled<vertex>(height);
    for (vertex i = 0; i < height; ++i)
        starts[i] = sources[sources.first + i];
    const bool is_every_vertex = !sources.chosen && height == g.size();
    const vertex_list ends{is_every_vertex ? nullptr : starts.data(), 0, height};

    const buffer<Value> columns(std::size_t{width} * height);
    const auto storage = [&](vertex j) { return &columns[std::size_t{j} * height]; };
    const auto keep = [&](vertex j, const Value* column, unsigned) {
        if (column != storage(j))
            std::copy_n(column, height, storage(j));
    };
    compact_graph<Value> against =
        wanted.is_undirected ? compact_graph<Value>() : detail::reversed(g);
    if (width != 0)
        detail::find_rows(
            wanted.is_undirected ? g : against, ops,
            {request.targets, ends, wanted.core_bytes, wanted.is_undirected, false, false},
            row_request<Value>{request.targets, ends, true, storage, true, keep, nullptr,
                               ends.chosen ? request.trim : nullptr},
            psi, run);

    constexpr vertex band = 16;
    const buffer<Value> rows(std::size_t{band} * width);
    for (vertex top = 0; top < height; top += band) {
        const vertex count = (std::min)(band, height - top);
        for (vertex j = 0; j < width; ++j)
            for (vertex i = 0; i < count; ++i)
                rows[std::size_t{i} * width + j] = storage(j)[top + i];
        for (vertex i = 0; i < count; ++i)
            request.deliver(sources.first + top + i, &rows[std::size_t{i} * width], 0);
    }
}

}} // namespace boost_ext::detail

#endif
