// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_WRITE_DISTANCE_OUTPUT_HPP
#define BOOST_EXT_GRAPH_DETAIL_WRITE_DISTANCE_OUTPUT_HPP

#include <boost_ext/graph/detail/common/buffer.hpp>
#include <boost_ext/graph/detail/write/matrix_view.hpp>

#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <type_traits>

// The two places that distances can go: a matrix and a callback.

namespace boost_ext { namespace detail {

template <class Matrix, class View>
class matrix_output {
    using view_type = matrix_view<Matrix, View>;
    using cell = typename view_type::cell_type;

public:
    /// Numbers are computed in the matrix's type; a proxy for a cell stands for the weight's.
    using distance_type =
        std::conditional_t<std::is_arithmetic<cell>::value &&
                               std::is_arithmetic<typename View::weight_type>::value,
                           cell, typename View::weight_type>;
    static constexpr bool concurrent = is_concurrent_matrix<Matrix>::value;
    static constexpr bool has_storage =
        concurrent && std::is_same<contiguous_cell<Matrix>, distance_type>::value;

    matrix_output(Matrix& matrix, const View& view) : matrix_(matrix), names_(view.names())
    {
        view_type::check_size(matrix, 0, view.size(), view.size());
    }

    void* storage(vertex u) const { return detail::row_storage(matrix_, u); }

    template <class Restorer, class Table>
    void write(vertex u, const typename Restorer::value* row, const Restorer& restorer,
               const Table& table) const
    {
        write(u, row, restorer, table, std::integral_constant<bool, has_storage>());
    }

private:
    template <class Restorer, class Table>
    void write(vertex u, const typename Restorer::value* row, const Restorer& restorer,
               const Table& /*table*/, std::true_type /*has storage*/) const
    {
        restorer.write_row(u, row, static_cast<distance_type*>(storage(u)));
    }

    template <class Restorer, class Table>
    void write(vertex u, const typename Restorer::value* row, const Restorer& restorer,
               const Table& table, std::false_type /*has storage*/) const
    {
        view_type(matrix_, table, names_).write_row(u, [&](auto write) {
            restorer.for_each_distance(u, row, write);
        });
    }

    Matrix& matrix_;
    const vertex_names& names_;
};

template <class Callback, class Distance>
class callback_output {
public:
    using distance_type = Distance;
    static constexpr bool concurrent = false;
    static constexpr bool has_storage = false;

    explicit callback_output(Callback& callback) : callback_(callback) {}

    static void* storage(vertex /*u*/) { return nullptr; }

    template <class Restorer, class Table>
    void write(vertex u, const typename Restorer::value* row, const Restorer& restorer,
               const Table& table)
    {
        if (!table[u].present)
            return;
        const auto* cells = static_cast<const Distance*>(static_cast<const void*>(row));
        if (!restorer.is_verbatim()) {
            restorer.write_row(u, row, buffer_.at_least(restorer.size()));
            cells = buffer_.data();
        }
        callback_(std::size_t{u},
                  boost::iterator_range<const Distance*>(cells, cells + restorer.size()));
    }

private:
    Callback& callback_;
    buffer<Distance> buffer_;
};

}} // namespace boost_ext::detail

#endif
