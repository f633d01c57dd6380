// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_OUTPUTS_MATRIX_VIEW_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_OUTPUTS_MATRIX_VIEW_HPP

#include <boost_ext/graph/detail/bgl/outputs/matrix_traits.hpp>
#include <boost_ext/graph/detail/bgl/outputs/row_extents.hpp>
#include <boost_ext/graph/detail/graph/request.hpp>
#include <boost_ext/graph/detail/support/compile_time.hpp>
#include <boost_ext/graph/detail/support/errors.hpp>
#include <boost_ext/graph/detail/support/subscript.hpp>

#include <stdexcept>
#include <type_traits>
#include <vector>

namespace boost_ext { namespace detail {

/// Throws if the row in this position is known to have fewer cells than there are `columns`.
template <class Row>
void check_row_room(const Row& row, std::size_t position, std::size_t columns)
{
    if (room_for<Row>::in(row) < columns)
        detail::fail<std::invalid_argument>(
            "the matrix is too small: row %zu has %zu cells and needs %zu", position,
            room_for<Row>::in(row), columns);
}

/// Throws unless a matrix that takes indices has the rows [first, last), each with at least
/// `columns` cells. A size that the type does not tell is taken on trust.
template <class Matrix>
void check_room(Matrix& matrix, std::size_t first, std::size_t last, std::size_t columns)
{
    using row_room = room_for<row_of<Matrix, std::size_t>>;
    if (room_for<Matrix>::in(matrix) < last)
        detail::fail<std::invalid_argument>(
            "the matrix is too small: it has %zu rows and needs %zu", room_for<Matrix>::in(matrix),
            last);
    for (std::size_t u = first; row_room::value && u < last; ++u)
        detail::check_row_room(detail::subscript(matrix, u), u, columns);
}

/// Writes to one of the user's matrices by the positions of rows and columns, and hides how the
/// matrix is subscripted.
///
/// A matrix that takes indices, as that of BGL's Johnson does, is subscripted by index, or by
/// position where vertices are chosen. Any other is subscripted by descriptor, as that of BGL's
/// Floyd-Warshall is. A *key* is the subscript in either case.
template <class Matrix, class View>
class matrix_view {
    static constexpr bool by_index = is_subscripted_by<Matrix, std::size_t>::value;
    using descriptor = typename View::vertex_type;
    using key_type = std::conditional_t<by_index, std::size_t, descriptor>;
    using table_type = std::vector<typename View::vertex_entry>;

    static_assert(
        is_subscripted_by<Matrix, key_type>::value,
        "a matrix must support D[u][v] with vertex indices or descriptors; store an Eigen, uBLAS "
        "or flat matrix row-major, and pass a std::vector of pointers to its rows");

public:
    using subscripted = cell_of<Matrix, key_type>; ///< What `D[u][v]` gives.

    /// Throws unless the matrix has room for these rows and columns.
    static void check_size(Matrix& matrix, const vertex_list& rows, std::size_t columns)
    {
        detail::static_if<by_index>(
            [&](auto& indexed) { detail::check_room(indexed, rows.first, rows.last, columns); },
            [](auto& /*keyed*/) {}, matrix);
    }

    /// Returns the cell of `v` in the row of `u`. `row` is the index of `u`, or its position if the
    /// sources were chosen.
    template <class Result>
    static Result read(Matrix& matrix, const View& view, std::size_t row, const descriptor& u,
                       const descriptor& v)
    {
        return static_cast<Result>(detail::subscript(detail::subscript(matrix, either(row, u)),
                                                     either(view.user_index(v), v)));
    }

    /// The matrix has the rows of the `call`, and these `columns`. Throws if it is too small.
    template <class Call>
    matrix_view(Matrix& matrix, const Call& call, const vertex_list& columns)
        : matrix_(matrix), names_(call.view.names()), table_(call.vertices), rows_(call.shape.rows),
          columns_(columns)
    {
        check_size(matrix, rows_, columns.size());
    }

    /// Returns the address of a row's first cell, or null if the matrix is not plain storage.
    void* storage(vertex position) const { return detail::row_storage(matrix_, position); }

    /// Does an output's `demand`: only plain storage may be written by several threads.
    template <class Demands>
    void demand(Demands& demands, row_extents& extents) const
    {
        if (!is_concurrent_matrix<Matrix>::value)
            demands.order = row_order::rising;
        extents.add(matrix_, rows_, columns_.size());
    }

    /// Writes the row at `position`. It calls `fill(write)`, where `write(j, cell)` stores a cell
    /// in column `j`. The row itself is looked up only once.
    template <class Fill>
    void write_row(vertex position, Fill fill) const
    {
        if (!has_key<Matrix>(rows_, position))
            return;
        auto&& row = detail::subscript(matrix_, key(rows_, position));
        fill([&](vertex j, const auto& cell) {
            if (this->template has_key<std::decay_t<decltype(row)>>(columns_, j))
                detail::subscript(row, this->key(columns_, j)) = cell;
        });
    }

private:
    /// Whether to write the row or column at `position` of `axis`. One that stands for a gap
    /// between indices has no descriptor, and must not add an entry to a map, so it is written only
    /// if `Container`, the matrix or its row, has a place for it anyway.
    template <class Container>
    bool has_key(const vertex_list& axis, vertex position) const
    {
        return (by_index && !is_map<Container>::value) || table_[axis[position]].present;
    }

    /// Returns the subscript for `position` of `axis`. Only a keyed matrix needs numbers turned
    /// back into indices, since gaps are closed for no other.
    key_type key(const vertex_list& axis, vertex position) const
    {
        const std::size_t index =
            is_keyed_matrix<Matrix>::value && !axis.chosen ? names_(position) : position;
        return either(index, table_[by_index ? 0 : axis[position]].descriptor);
    }

    /// Returns whichever of the two the matrix takes.
    static key_type either(std::size_t index, const descriptor& v)
    {
        return detail::static_if<by_index>([&] { return index; }, [&] { return v; });
    }

    Matrix& matrix_;
    const vertex_names& names_;
    const table_type& table_;
    vertex_list rows_;
    vertex_list columns_;
};

}} // namespace boost_ext::detail

#endif
