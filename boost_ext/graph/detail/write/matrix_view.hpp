// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_WRITE_MATRIX_VIEW_HPP
#define BOOST_EXT_GRAPH_DETAIL_WRITE_MATRIX_VIEW_HPP

#include <boost_ext/graph/detail/common/compact_graph.hpp>
#include <boost_ext/graph/detail/common/errors.hpp>
#include <boost_ext/graph/detail/write/matrix_traits.hpp>

#include <stdexcept>
#include <type_traits>

namespace boost_ext { namespace detail {

/// The user's matrix, subscripted by index as Johnson's is or, failing that, by descriptor as
/// Floyd-Warshall's is.
template <class Matrix, class View>
class matrix_view {
    using by_index = std::integral_constant<bool, is_subscripted_by<Matrix, std::size_t>::value>;
    using descriptor = typename View::vertex_type;
    using key_type = std::conditional_t<by_index::value, std::size_t, descriptor>;
    using table_type = std::vector<typename View::slot>;

    static_assert(is_subscripted_by<Matrix, key_type>::value,
                  "a matrix must support D[u][v] with vertex indices or descriptors");

public:
    using cell_type = std::decay_t<cell_of<Matrix, key_type>>;

    /// Throws unless the rows in [first, last) have room for every vertex.
    static void check_size(Matrix& matrix, std::size_t first, std::size_t last, std::size_t size)
    {
        check_size(matrix, first, last, size, by_index());
    }

    template <class Result>
    static Result read(Matrix& matrix, const View& view, const descriptor& u, const descriptor& v)
    {
        return static_cast<Result>(matrix[key(view, u, by_index())][key(view, v, by_index())]);
    }

    matrix_view(Matrix& matrix, const table_type& table, const vertex_names& names)
        : matrix_(matrix), table_(table), names_(names)
    {
    }

    /// Calls `fill(write)`, where `write(v, cell)` stores a cell in the row of `u`.
    template <class Fill>
    void write_row(vertex u, Fill fill) const
    {
        if (!has_key<Matrix>(u))
            return;
        auto&& row = matrix_[key(u, by_index())];
        fill([&](vertex v, const auto& cell) {
            if (this->template has_key<std::decay_t<decltype(row)>>(v))
                row[this->key(v, by_index())] = cell;
        });
    }

private:
    static void check_size(Matrix& /*matrix*/, std::size_t /*first*/, std::size_t /*last*/,
                           std::size_t /*size*/, std::false_type /*by index*/)
    {
    }

    static void check_size(Matrix& matrix, std::size_t first, std::size_t last, std::size_t size,
                           std::true_type /*by index*/)
    {
        using row_room = room_for<row_of<Matrix, std::size_t>>;
        if (room_for<Matrix>::in(matrix) < last)
            detail::fail<std::invalid_argument>(
                "the matrix is too small: it has %zu rows and needs %zu",
                room_for<Matrix>::in(matrix), last);
        for (std::size_t u = first; row_room::value && u < last; ++u)
            if (row_room::in(matrix[u]) < size)
                detail::fail<std::invalid_argument>(
                    "the matrix is too small: row %zu has %zu cells and needs %zu", u,
                    row_room::in(matrix[u]), size);
    }

    /// An index that no vertex has gets a cell only where one exists anyway.
    template <class Level>
    bool has_key(vertex v) const
    {
        return (by_index::value && !is_map<Level>::value) || table_[v].present;
    }

    std::size_t key(vertex v, std::true_type /*by index*/) const
    {
        return is_keyed_matrix<Matrix>::value ? names_(v) : v;
    }
    descriptor key(vertex v, std::false_type /*by index*/) const { return table_[v].descriptor; }

    static std::size_t key(const View& view, const descriptor& v, std::true_type /*by index*/)
    {
        return view.user_index(v);
    }
    static descriptor key(const View& /*view*/, const descriptor& v, std::false_type /*by index*/)
    {
        return v;
    }

    Matrix& matrix_;
    const table_type& table_;
    const vertex_names& names_;
};

}} // namespace boost_ext::detail

#endif
