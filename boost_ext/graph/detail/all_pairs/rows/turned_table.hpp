// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_ROWS_TURNED_TABLE_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_ROWS_TURNED_TABLE_HPP

#include <boost_ext/graph/detail/all_pairs/rows/query_rows.hpp>
#include <boost_ext/graph/detail/all_pairs/rows/row_demands.hpp>
#include <boost_ext/graph/detail/graph/weighted_graph.hpp>

#include <limits>
#include <type_traits>

namespace boost_ext { namespace detail {

// Sums along trees take a tree for each source, however few the targets are. So a table of sums
// with few targets is found from those, in the reversed graph, and held until it is complete.

/// Whether that is sooner, and gives the same results and errors. No distance may overflow, since
/// the error would name its pair the wrong way round.
template <class Numbers, class Sum>
bool should_turn(const weighted_graph<Numbers>& input, const row_demands<Numbers, Sum>& demands)
{
    using distance = typename Numbers::distance_type;
    const auto most = static_cast<long double>((std::numeric_limits<distance>::max)());
    return detail::is_sooner_backwards(request<cost_pair<distance, Sum>>{
               demands.sources, demands.targets, demands.core_bytes}) &&
           !input.has_negative &&
           static_cast<long double>(input.heaviest) < most / 2 / input.graph.size();
}

/// Reverses `input`, has `find(demands)` find the columns of the table as rows, and writes it.
template <class Numbers, class Sum, class Find>
void write_turned(weighted_graph<Numbers>& input, const row_demands<Numbers, Sum>& demands,
                  Find find)
{
    const vertex_list& sources = demands.sources;
    const std::size_t width = demands.targets.size();
    const buffer<typename Numbers::distance_type> distances(sources.size() * width);
    const buffer<Sum> sums(distances.size());
    const auto store = [&](const found_row<Numbers, Sum>& column) {
        for (vertex i = 0; i < sources.size(); ++i) {
            distances[i * width + column.position] = column.distances[i];
            sums[i * width + column.position] = column.sums[i];
        }
    };
    const std::vector<vertex> listed = detail::listed_vertices(sources);
    const compact_graph<Sum> steps = detail::reversed(*demands.steps);
    input.graph = detail::reversed(input.graph);
    find(row_demands<Numbers, Sum>{demands.targets,
                                   {listed.data(), 0, sources.size()},
                                   demands.core_bytes,
                                   store,
                                   row_order::any,
                                   {},
                                   &steps});
    for (vertex i = 0; i < sources.size(); ++i)
        demands.write(
            {sources.first + i, listed[i], &distances[i * width], &sums[i * width], nullptr, {}});
}

}} // namespace boost_ext::detail

#endif
