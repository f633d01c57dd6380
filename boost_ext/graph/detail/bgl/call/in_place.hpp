// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_CALL_IN_PLACE_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_CALL_IN_PLACE_HPP

#include <boost_ext/graph/detail/bgl/call/rows_call.hpp>
#include <boost_ext/graph/detail/bgl/read/matrix_graph.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <limits>
#include <memory>
#include <type_traits>
#include <vector>

namespace boost_ext { namespace detail {

/// The type of a cell. A proxy for a class of the user's does not tell it, but the user's inf does.
template <class Matrix, class Params, class Inf = parameter_type<boost::distance_inf_t, Params>>
using plain_cell = cell_value<cell_of<Matrix, std::size_t>,
                              std::conditional_t<std::is_class<Inf>::value, Inf, not_given>>;

/// Takes the distances for the matrix that held the weights. A cell that stays unreachable keeps
/// its *blank*, be that the maximum or anything past inf.
template <class Call, class Matrix>
struct in_place_output : matrix_output<Call, Matrix> {
    using cell = typename Call::numbers_type::distance_type;

    const Call& call;
    Matrix& matrix;
    /// What all such cells hold. If they differ, they could not be put back, so this is null and
    /// the matrix is not lent.
    const cell* blank;

    in_place_output(const Call& given, Matrix& D, const cell* common_blank)
        : matrix_output<Call, Matrix>(given, D), call(given), matrix(D), blank(common_blank)
    {
    }

    template <class Demands>
    void demand(Demands& demands, row_extents& rows) const
    {
        matrix_output<Call, Matrix>::demand(demands, rows);
        if (!blank)
            demands.storage = {};
    }

    template <class Row>
    void write(const Row& row) const
    {
        if (row.distances != detail::row_storage(matrix, row.source))
            return write_reached(row.source, row.distances);
        auto* const cells = static_cast<cell*>(detail::row_storage(matrix, row.source));
        if (*blank != call.numbers.inf.value)
            std::replace(cells, cells + call.view.size(), call.numbers.inf.value, *blank);
    }

    void write_reached(std::size_t u, const cell* distances) const
    {
        auto&& row = detail::subscript(matrix, u);
        for (std::size_t v = 0; v < call.view.size(); ++v)
            if (!call.numbers.is_past_inf(distances[v]))
                detail::subscript(row, v) = distances[v];
    }
};

/// One call for a matrix of weights that becomes the matrix of distances. It takes indices.
///
/// The matrix is only another way to read a graph: a `matrix_graph` shows it to the usual `call`.
/// What is special is that the input is also the output:
///
/// - After an overflow the matrix must be untouched. So if the weights do not rule that out, the
///   call works in a copy.
/// - As in BGL, a diagonal cell that starts above zero becomes the shortest way back to its vertex.
template <class Owner, class Matrix, class Params>
class in_place_call {
    using cell = plain_cell<Matrix, Params>;
    static_assert(
        !std::is_same<cell, not_given>::value,
        "a proxy cell must convert to one built-in number, or to the class of distance_inf");
    using numbers_type =
        decltype(detail::choose_numbers<cell, cell>(std::declval<const Params&>()));
    using view_type = matrix_graph<Owner, Matrix, numbers_type>;
    using call_type = call<view_type, cell, Params>;
    using output_type = in_place_output<call_type, Matrix>;
    static constexpr bool is_builtin =
        std::is_base_of<builtin_numbers<cell, cell>, numbers_type>::value;

public:
    /// `names` are those of the rows in messages and in a predecessor matrix.
    in_place_call(const Owner& owner, vertex size, const vertex_names& names, Matrix& D,
                  const Params& params)
        : matrix_(D), numbers_(detail::choose_numbers<cell, cell>(params)),
          view_(owner, size, names, D, numbers_), size_(size)
    {
        matrix_view<Matrix, view_type>::check_size(D, detail::all_vertices(size), size);
        call_ = std::make_unique<call_type>(view_, params);
        loops_ = buffer<cell>(size);
        for (std::size_t u = 0; u < size_; ++u)
            loops_[u] = at(matrix_, u, u);
    }

    /// Returns false if there is a negative cycle.
    bool run()
    {
        detail::static_if<is_builtin>([](auto& self) { self.survey_cells(); }, [](auto&) {}, *this);
        return call_->read_and([&](auto& input) {
            input.is_symmetric = is_symmetric_;
            return detail::static_if<is_builtin>(
                [&](auto& self) {
                    return self.may_overflow(input) ? self.solve_in_copy(input) : self.solve(input);
                },
                [&](auto& self) { return self.solve_in_copy(input); }, *this);
        });
    }

private:
    template <class Cells>
    static cell at(Cells& cells, std::size_t u, std::size_t v)
    {
        return detail::subscript(detail::subscript(cells, u), v);
    }

    bool compare(const cell& a, const cell& b) const
    {
        return detail::parameter_or<boost::distance_compare_t>(call_->params, std::less<cell>())(a,
                                                                                                 b);
    }

    /// Counts the edges, and notes the blanks and whether the matrix is symmetric.
    void survey_cells()
    {
        std::size_t blanks = 0;
        for (std::size_t u = 0; u < size_; ++u) {
            auto&& row = detail::subscript(matrix_, u);
            for (std::size_t v = 0; v < size_; ++v) {
                const cell weight = detail::subscript(row, v);
                if (view_.classify(weight) == weight_kind::absent && v != u) {
                    blanks_differ_ = blanks_differ_ || (blanks != 0 && weight != blank_);
                    blank_ = weight;
                    ++blanks;
                }
            }
        }
        view_.set_edge_count(size_ * size_ - blanks);
        is_symmetric_ = detail::is_symmetric_matrix(view_.size(), [&](vertex u, vertex v) {
            return at(matrix_, u, v) == at(matrix_, v, u);
        });
    }

    /// Whether a distance might not fit its cell. A way back is made of two, and rounding needs
    /// some room too.
    bool may_overflow(const weighted_graph<numbers_type>& input) const
    {
        const bool has_way_back = std::any_of(
            loops_.begin(), loops_.end(), [&](cell loop) { return numbers_.is_past_inf(loop); });
        const int parts = has_way_back ? 4 : std::is_integral<cell>::value ? 1 : 2;
        return input.has_negative || (!numbers_.inf.is_users_own &&
                                      !weight_survey<numbers_type>(input).stays_below(
                                          static_cast<long double>(numbers_.inf.value) / parts));
    }

    bool solve(weighted_graph<numbers_type>& input)
    {
        outputs_of<call_type, output_type> outputs(*call_, matrix_,
                                                   blanks_differ_ ? nullptr : &blank_);
        BOOST_VERIFY(outputs.fill(input, SIZE_MAX));
        close_cycles(matrix_);
        return true;
    }

    /// Leaves the matrix as it is until nothing can fail.
    bool solve_in_copy(weighted_graph<numbers_type>& input)
    {
        const buffer<cell> cells(size_ * size_);
        std::vector<cell*> rows(size_);
        for (std::size_t u = 0; u < size_; ++u)
            rows[u] = &cells[u * size_];
        if (!outputs_of<call_type, matrix_output<call_type, decltype(rows)>>(*call_, rows)
                 .fill(input, SIZE_MAX))
            return false;
        close_cycles(rows);
        const output_type output(*call_, matrix_, nullptr);
        for (std::size_t u = 0; u < size_; ++u)
            output.write_reached(u, rows[u]);
        return true;
    }

    /// Writes the shortest way back to each diagonal cell that started above zero.
    template <class Cells>
    void close_cycles(Cells& distances) const
    {
        for (std::size_t u = 0; u < size_; ++u)
            if (compare(numbers_.empty_path(), loops_[u]))
                detail::subscript(detail::subscript(distances, u), u) =
                    shortest_way_back(distances, u);
    }

    template <class Cells>
    cell shortest_way_back(Cells& distances, std::size_t u) const
    {
        cell shortest = loops_[u];
        bool has_way = false;
        for (std::size_t v = 0; v < size_; ++v) {
            const cell there = at(distances, u, v);
            const cell back = at(distances, v, u);
            if (v == u || view_.classify(there) == weight_kind::absent ||
                view_.classify(back) == weight_kind::absent)
                continue;
            has_way = true;
            const cell length = detail::static_if<is_builtin>(
                [&](auto& self) { return self.builtin_sum(there, back); },
                [&](auto& self) { return self.own_sum(there, back); }, *this);
            if (!numbers_.is_past_inf(length) && compare(length, shortest))
                shortest = length;
        }
        if (has_way && numbers_.is_past_inf(shortest) && !numbers_.inf.is_users_own)
            detail::fail_overflow(view_.names()(u), view_.names()(u));
        return shortest;
    }

    /// Returns inf if the sum does not fit. No cycle is negative, so a sum below zero is rounding.
    cell builtin_sum(cell there, cell back) const
    {
        if (there > 0 && back >= (std::numeric_limits<cell>::max)() - there)
            return numbers_.inf.value;
        return (std::max)(detail::rounded(static_cast<cell>(there + back)), cell(0));
    }

    /// The sum by the user's own operation.
    cell own_sum(const cell& there, const cell& back) const
    {
        const auto& algebra = numbers_.algebra;
        // The algebra's `plus` guards against wrapping, but takes no negative length. A sum with
        // a negative term cannot wrap upwards.
        return static_cast<cell>(algebra.less(there, algebra.zero) ||
                                         algebra.less(back, algebra.zero)
                                     ? numbers_.extend(there, back)
                                     : algebra.plus(there, back));
    }

    Matrix& matrix_;
    numbers_type numbers_;
    view_type view_;
    std::size_t size_;
    buffer<cell> loops_; ///< The diagonal, as it was given.
    cell blank_ = numbers_.inf.value;
    bool blanks_differ_ = false;
    bool is_symmetric_ = false;
    std::unique_ptr<const call_type> call_;
};

template <class Size>
vertex checked_order(Size size)
{
    if (static_cast<std::uintmax_t>(size) > max_vertices)
        fail<std::length_error>("the number of rows must be from 0 to %zu", max_vertices);
    return static_cast<vertex>(size);
}

/// `owner` is the graph or the size that the user passed.
template <class Owner, class Size, class Matrix, class Params>
bool run_in_place(const Owner& owner, Size size, Matrix& D, const Params& params)
{
    static_assert(is_subscripted_by<Matrix, std::size_t>::value,
                  "with a size, a matrix must support D[u][v] with indices; store an Eigen, uBLAS "
                  "or flat matrix row-major, and pass a std::vector of pointers to its rows");
    return in_place_call<Owner, Matrix, Params>(owner, detail::checked_order(size), vertex_names(),
                                                D, params)
        .run();
}

}} // namespace boost_ext::detail

#endif
