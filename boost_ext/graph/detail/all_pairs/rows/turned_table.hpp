// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_ROWS_TURNED_TABLE_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_ROWS_TURNED_TABLE_HPP

#include <boost_ext/graph/detail/graph/request.hpp>

#include <cstddef>

namespace boost_ext { namespace detail {

/// A table that is found in the reversed graph, where a search from a target gives a column. It is
/// held until the last column is done, and then read row by row.
template <class Cell>
class turned_table {
public:
    turned_table(const vertex_list& sources, vertex width)
        : sources_(sources), height_(sources.size()), width_(width), cells_(height_ * width),
          columns_(width), rows_(band * width)
    {
        for (vertex j = 0; j < width; ++j)
            columns_[j] = cells_.data() + j * height_;
    }

    Cell* const* columns() const { return columns_.data(); }

    /// Fills a column from the `cells` of all vertices.
    void pick_column(vertex j, const Cell* cells) const
    {
        for (vertex i = 0; i < height_; ++i)
            columns_[j][i] = cells[sources_[sources_.first + i]];
    }

    const Cell* next_row()
    {
        if (next_ % band == 0)
            for (vertex j = 0; j < width_; ++j)
                for (std::size_t i = 0; i < band && next_ + i < height_; ++i)
                    rows_[i * width_ + j] = columns_[j][next_ + i];
        return rows_.data() + next_++ % band * width_;
    }

private:
    /// Rows are gathered this many at a time, so that each cache line of a column is read once.
    static constexpr std::size_t band = 16;

    vertex_list sources_;
    std::size_t height_;
    vertex width_;
    buffer<Cell> cells_;
    buffer<Cell*> columns_;
    buffer<Cell> rows_;
    std::size_t next_ = 0;
};

}} // namespace boost_ext::detail

#endif
