// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_HIERARCHY_MATRIX_CORE_HPP
#define BOOST_EXT_GRAPH_DETAIL_HIERARCHY_MATRIX_CORE_HPP

#include <boost_ext/graph/detail/hierarchy/block.hpp>
#include <boost_ext/graph/detail/hierarchy/solved_graph.hpp>

#include <algorithm>

namespace boost_ext { namespace detail {

/// A square of lengths whose rows are padded to full strips.
template <class Value>
class core_matrix {
public:
    /// The cells start without a value.
    explicit core_matrix(vertex size)
        : size_(size), stride_(detail::row_stride<Value>(size)), cells_(stride_ * size)
    {
    }

    vertex size() const { return size_; }
    Value* operator[](vertex u) const { return cells_.data() + stride_ * u; }

    void clear_row(vertex u, const Value& inf) const
    {
        detail::fill_row((*this)[u], detail::padded<Value>(size_), inf);
    }

private:
    vertex size_;
    std::size_t stride_;
    buffer<Value> cells_;
};

/// Whether each cell `matches(u, v)` its mirror image. The rows are compared in bands, so that the
/// mirrored cells of a band share cache lines.
template <class Matches>
bool is_symmetric_matrix(vertex size, Matches matches)
{
    constexpr vertex band_size = 32;
    for (vertex first = 0; first < size; first += band_size)
        for (vertex v = first; v < size; ++v)
            for (vertex u = first; u < (std::min)(first + band_size, v); ++u)
                if (!matches(u, v))
                    return false;
    return true;
}

/// A core whose distances are all stored, in a matrix of its own or in lent rows.
///
/// Handing a lent row over ends the loan, so a core in such rows can be queried only once.
template <class Value>
class matrix_core final : public solved_core<Value> {
public:
    /// Makes room for distances that the caller writes to `cells()`: in the `lent` rows, unless
    /// that is null.
    matrix_core(vertex size, Value* const* lent) : matrix_(lent ? 0 : size), rows_(size)
    {
        for (vertex u = 0; u < size; ++u)
            rows_[u] = lent ? lent[u] : matrix_[u];
    }

    core_matrix<Value>& own_matrix() { return matrix_; }
    Value* const* cells() { return rows_.data(); }
    bool is_stored() const override { return true; }
    const Value* row(vertex from, Value* /*scratch*/) const override { return rows_[from]; }

private:
    core_matrix<Value> matrix_;
    buffer<Value*> rows_;
};

}} // namespace boost_ext::detail

#endif
