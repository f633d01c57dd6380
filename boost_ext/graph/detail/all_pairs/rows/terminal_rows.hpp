// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_ROWS_TERMINAL_ROWS_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_ROWS_TERMINAL_ROWS_HPP

#include <boost_ext/graph/detail/all_pairs/rows/row_demands.hpp>
#include <boost_ext/graph/detail/graph/terminal_set.hpp>

#include <algorithm>
#include <vector>

namespace boost_ext { namespace detail {

/// Stands between outputs, which know only the user's vertices, and the stages that find rows in
/// the graph that has the starts of the terminals too.
template <class Numbers, class Sum>
class terminal_rows {
    using distance = typename Numbers::distance_type;

public:
    /// Turns `demands` into those for that graph. They then point to this object. The user's graph
    /// has `size` vertices.
    terminal_rows(row_demands<Numbers, Sum>& demands, const terminal_set& terminals, vertex size,
                  const distance& zero)
        : terminals_(terminals), columns_(demands.targets), size_(size), zero_(zero),
          write_(demands.write)
    {
        if (terminals.empty())
            return;
        demands.sources = terminals.starts(demands.sources, sources_);
        if (!columns_.chosen) {
            targets_ = detail::rising_numbers(size);
            demands.targets.chosen = targets_.data();
        }
        demands.write = *this;
    }

    terminal_rows(const terminal_rows&) = delete;
    terminal_rows& operator=(const terminal_rows&) = delete;

    /// Passes a row on. No path leads to a start, so only a terminal's own row has to change.
    void operator()(const found_row<Numbers, Sum>& found) const
    {
        const vertex source = terminals_.owner(found.source);
        if (source == found.source)
            return write_(found);
        found_row<Numbers, Sum> row = found;
        row.source = source;
        buffer<distance> distances;
        buffer<Sum> sums;
        buffer<vertex> parents;
        row.distances = without_round_trip(found.distances, source, zero_, distances);
        if (found.sums)
            row.sums = without_round_trip(found.sums, source, Sum(), sums);
        if (found.parents) {
            row.parents = parents.at_least(size_);
            std::replace_copy(found.parents, found.parents + size_, parents.data(), found.source,
                              source);
            parents[source] = source;
        }
        write_(row);
    }

private:
    template <class Cell>
    const Cell* without_round_trip(const Cell* cells, vertex source, const Cell& zero,
                                   buffer<Cell>& space) const
    {
        Cell* const copy = space.at_least(columns_.size());
        for (vertex j = 0; j < columns_.size(); ++j)
            copy[j] = columns_[j] == source ? zero : cells[j];
        return copy;
    }

    const terminal_set& terminals_;
    vertex_list columns_;
    vertex size_;
    distance zero_;
    function_ref<void(const found_row<Numbers, Sum>&)> write_;
    std::vector<vertex> sources_;
    std::vector<vertex> targets_;
};

}} // namespace boost_ext::detail

#endif
