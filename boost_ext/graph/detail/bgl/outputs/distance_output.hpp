// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_OUTPUTS_DISTANCE_OUTPUT_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_OUTPUTS_DISTANCE_OUTPUT_HPP

#include <boost_ext/graph/detail/bgl/outputs/matrix_view.hpp>
#include <boost_ext/graph/detail/bgl/outputs/output.hpp>
#include <boost_ext/graph/detail/weights/conversions.hpp>

#include <boost/range/iterator_range_core.hpp>

#include <type_traits>

namespace boost_ext { namespace detail {

// The two outputs that take the distances themselves. Each call has one, which is made from its
// main argument and not from a named parameter.

/// Distances have the type of the cells if both cells and weights are built-in numbers. Otherwise
/// the cell may be a proxy, and they have the type of the weights.
template <class Matrix, class View,
          class Cell = std::decay_t<typename matrix_view<Matrix, View>::subscripted>,
          class Weight = typename View::weight_type>
using distance_for =
    std::conditional_t<std::is_arithmetic<Cell>::value && std::is_arithmetic<Weight>::value, Cell,
                       Weight>;

/// Writes distances to the user's matrix.
template <class Call, class Matrix>
class matrix_output : public output {
    using view_type = matrix_view<Matrix, typename Call::view_type>;
    using distance = typename Call::numbers_type::distance_type;

public:
    static constexpr bool fills_gaps = true;

    matrix_output(const Call& call, Matrix& matrix)
        : call_(call), matrix_(matrix, call, call.shape.columns)
    {
    }

    template <class Demands>
    void demand(Demands& demands, row_extents& rows) const
    {
        matrix_.demand(demands, rows);
        if (is_concurrent_matrix<Matrix>::value &&
            std::is_same<contiguous_cell<Matrix>, distance>::value)
            demands.storage.at_least(demands.sources.size());
        for (vertex i = 0; i < demands.storage.size(); ++i)
            demands.storage[i] = static_cast<distance*>(matrix_.storage(i));
    }

    /// Copies the distances to their row, unless they were built there.
    template <class Row>
    void write(const Row& row) const
    {
        if (row.distances == matrix_.storage(row.position))
            return;
        matrix_.write_row(row.position, [&](auto write) {
            for (vertex j = 0, width = call_.shape.columns.size(); j < width; ++j)
                detail::static_if<is_converted>(
                    [&](const auto& found) { write(j, this->converted(found, row.source, j)); },
                    [&](const auto& found) { write(j, found); }, row.distances[j]);
        });
    }

private:
    /// A proxy may stand for a number that cannot hold every distance.
    using stored = cell_number<typename view_type::subscripted, distance>;
    static constexpr bool is_converted = std::is_arithmetic<distance>::value &&
                                         !std::is_same<stored, bool>::value &&
                                         !std::is_same<stored, distance>::value;

    stored converted(distance found, vertex source, vertex j) const
    {
        // As with Johnson, the inf of the distance type is written as it is wherever that is
        // possible.
        infinity<distance> inf = call_.numbers.inf;
        inf.is_users_own = inf.is_users_own || std::is_floating_point<stored>::value ||
                           detail::is_in_range<stored>(inf.value);
        return detail::to_cell<stored>(found, inf, call_.view.names()(source),
                                       call_.view.names()(call_.shape.columns[j]));
    }

    const Call& call_;
    view_type matrix_;
};

/// Hands each row to the user's callback, with the index of its source.
template <class Call, class Callback>
class callback_output : public output {
public:
    callback_output(const Call& call, Callback& callback) : call_(call), callback_(callback) {}

    template <class Row>
    void write(const Row& row) const
    {
        callback_(
            call_.view.names()(row.source),
            boost::make_iterator_range(row.distances, row.distances + call_.shape.columns.size()));
    }

private:
    const Call& call_;
    Callback& callback_;
};

}} // namespace boost_ext::detail

#endif
