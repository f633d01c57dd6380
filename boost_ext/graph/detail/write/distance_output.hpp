// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_WRITE_DISTANCE_OUTPUT_HPP
#define BOOST_EXT_GRAPH_DETAIL_WRITE_DISTANCE_OUTPUT_HPP

// The two places that distances can go: a matrix and a callback. Both classes have the same
// members, so that the pipeline can take either:
//
//   may_overlap    Rows are pointers, so two of them may share memory.
//   concurrent     Different threads may write different rows, unless those overlap.
//   has_storage    A row can be built where it belongs, at `storage(position)`.
//   add_rows_to    Lists the rows' memory, for the test whether they overlap.
//   write          Takes the finished distances of one source, by column.

#include <boost_ext/graph/detail/numbers/conversions.hpp>
#include <boost_ext/graph/detail/read/table_shape.hpp>
#include <boost_ext/graph/detail/write/matrix_view.hpp>

#include <boost/range/iterator_range_core.hpp>

#include <type_traits>
#include <vector>

namespace boost_ext { namespace detail {

/// Writes distances to the user's matrix.
template <class Matrix, class View>
class matrix_output {
    using view_type = matrix_view<Matrix, View>;
    using cell = std::decay_t<typename view_type::subscripted>;

public:
    /// Distances have the type of the cells if both cells and weights are built-in numbers.
    /// Otherwise the cell may be a proxy, and they have the type of the weights.
    using distance_type =
        std::conditional_t<std::is_arithmetic<cell>::value &&
                               std::is_arithmetic<typename View::weight_type>::value,
                           cell, typename View::weight_type>;
    static constexpr bool may_overlap = has_pointer_rows<Matrix>;
    static constexpr bool concurrent = is_concurrent_matrix<Matrix>::value;
    static constexpr bool has_storage =
        concurrent && std::is_same<contiguous_cell<Matrix>, distance_type>::value;

    matrix_output(Matrix& matrix, const View& view,
                  const std::vector<typename View::vertex_entry>& table, const table_shape& shape)
        : matrix_(matrix, view, table, shape.rows, shape.columns), names_(view.names()),
          columns_(shape.columns)
    {
    }

    /// Returns where the row at `position` may be built, or null unless `has_storage`.
    distance_type* storage(vertex position) const
    {
        return has_storage ? static_cast<distance_type*>(matrix_.storage(position)) : nullptr;
    }

    void add_rows_to(row_extents& extents) const { matrix_.add_rows_to(extents); }

    /// Copies the distances to their row, unless they were built there.
    void write(vertex position, vertex source, const distance_type* distances,
               const infinity<distance_type>& inf) const
    {
        if (has_storage && distances == storage(position))
            return;
        matrix_.write_row(position, [&](auto write) {
            for (vertex j = 0, width = columns_.size(); j < width; ++j)
                detail::static_if<may_wrap>(
                    [&](const auto& distance) {
                        write(j, this->checked(distance, inf, source, j));
                    },
                    [&](const auto& distance) { write(j, distance); }, distances[j]);
        });
    }

private:
    /// A proxy may stand for an integer that cannot hold every distance.
    using stored = cell_number<typename view_type::subscripted, distance_type>;
    static constexpr bool may_wrap =
        std::is_integral<stored>::value && !std::is_same<stored, bool>::value &&
        std::is_arithmetic<distance_type>::value && !std::is_same<stored, distance_type>::value;

    stored checked(distance_type distance, infinity<distance_type> inf, vertex source,
                   vertex j) const
    {
        // As with Johnson, the inf of the distance type is written as it is wherever it fits.
        inf.is_users_own = inf.is_users_own || detail::is_in_range<stored>(inf.value);
        stored value{};
        if (!detail::convert_distance(distance, inf, value))
            detail::fail_overflow(names_(source), names_(columns_[j]));
        return value;
    }

    view_type matrix_;
    const vertex_names& names_;
    vertex_list columns_;
};

/// Hands each row to the user's callback, with the index of its source. A gap between indices has a
/// number but is no vertex, so its row is skipped.
template <class Callback, class View, class Distance>
class callback_output {
public:
    using distance_type = Distance;
    static constexpr bool may_overlap = false;
    static constexpr bool concurrent = false;
    static constexpr bool has_storage = false;

    callback_output(Callback& callback, const View& view,
                    const std::vector<typename View::vertex_entry>& table, const table_shape& shape)
        : callback_(callback), names_(view.names()), table_(table), width_(shape.columns.size())
    {
    }

    static Distance* storage(vertex /*position*/) { return nullptr; }
    static void add_rows_to(row_extents& /*extents*/) {}

    void write(vertex /*position*/, vertex source, const Distance* distances,
               const infinity<Distance>& /*inf*/) const
    {
        if (table_[source].present)
            callback_(names_(source),
                      boost::iterator_range<const Distance*>(distances, distances + width_));
    }

private:
    Callback& callback_;
    const vertex_names& names_;
    const std::vector<typename View::vertex_entry>& table_;
    vertex width_;
};

}} // namespace boost_ext::detail

#endif
