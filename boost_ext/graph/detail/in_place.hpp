// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_IN_PLACE_HPP
#define BOOST_EXT_GRAPH_DETAIL_IN_PLACE_HPP

#include <boost_ext/graph/detail/base/subscript.hpp>
#include <boost_ext/graph/detail/pipeline.hpp>
#include <boost_ext/graph/detail/read/matrix_graph.hpp>
#include <boost_ext/graph/detail/read/matrix_sample.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <limits>
#include <type_traits>
#include <vector>

namespace boost_ext { namespace detail {

/// The type of a cell. Where that is a proxy which does not tell, it is the type of the user's inf.
template <class Matrix, class Params, class Key = std::size_t>
using plain_cell = cell_value<cell_of<Matrix, Key>, parameter_type<boost::distance_inf_t, Params>>;

template <class Matrix, class Params, class Cell = plain_cell<Matrix, Params>>
using numbers_of_cells =
    decltype(detail::choose_numbers<Cell, Cell>(std::declval<const Params&>()));

/// One call for a matrix of weights that becomes the matrix of distances. It takes indices.
///
/// The matrix is only another way to read a graph: a `matrix_graph` shows it to the usual pipeline,
/// and a dense one is prepared without even a list of arcs. What is special is that the input is
/// also the output:
///
/// - After an error or a negative cycle the matrix must be untouched. So one pass over it first
///   finds out whether either is possible, and if so the call works in a copy.
/// - A cell that stays unreachable keeps its *blank*, be that the maximum or anything past inf.
///   If the blanks differ, they cannot be put back, and the matrix is no workspace.
/// - As in BGL, a diagonal cell that starts above zero becomes the shortest way back to its vertex.
template <class Owner, class Matrix, class Params>
class in_place_call final : distance_sink<numbers_of_cells<Matrix, Params>, void> {
    using cell = plain_cell<Matrix, Params>;
    using numbers_type = numbers_of_cells<Matrix, Params>;
    using view_type = matrix_graph<Owner, Matrix, numbers_type>;
    static constexpr bool is_builtin =
        std::is_base_of<builtin_numbers<cell, cell>, numbers_type>::value;
    /// Trees and a named psi need a list of arcs.
    static constexpr bool may_stay_matrix =
        !has_any_parameter<Params, sssp_algorithm_t, predecessor_matrix_t>;

public:
    /// `names` are those of the rows in messages and in a predecessor matrix.
    in_place_call(const Owner& owner, vertex size, const vertex_names& names, Matrix& D,
                  const Params& params)
        : matrix_(D), params_(params), numbers_(detail::choose_numbers<cell, cell>(params)),
          view_(owner, size, names, D, numbers_), size_(size)
    {
        matrix_view<Matrix, view_type>::check_size(D, detail::all_vertices(size), size);
        loops_ = buffer<cell>(size);
        for (std::size_t u = 0; u < size_; ++u)
            loops_[u] = at(matrix_, u, u);
    }

    /// Returns false if there is a negative cycle.
    bool run()
    {
        return detail::static_if<is_builtin>([](auto& self) { return self.solve_builtin(); },
                                             [](auto& self) { return self.solve_in_copy(); },
                                             *this);
    }

private:
    template <class Cells>
    static cell at(Cells& cells, std::size_t u, std::size_t v)
    {
        return detail::subscript(detail::subscript(cells, u), v);
    }

    bool compare(const cell& a, const cell& b) const
    {
        return detail::parameter_or<boost::distance_compare_t>(params_, std::less<cell>())(a, b);
    }

    bool solve_builtin()
    {
        matrix_sample<numbers_type> sample = detail::sample_matrix(view_, numbers_);
        view_.set_edge_count(sample.arcs);
        blank_ = sample.blank;
        bool may_throw = !sample.is_ordinary || way_back_may_overflow(sample);
        bool is_solved = false;
        // The type of lengths is known only inside the callback. So that decides whether a distance
        // may overflow, and solves the matrix at once if it can. The other cases follow below.
        if (!may_throw) {
            detail::choose_lengths<length_needs<may_stay_matrix, false, false>>(
                sample.few, numbers_, [&](const auto& lengths) {
                    may_throw = !lengths.all_fit && !lengths.inf.is_users_own;
                    is_solved = may_stay_matrix && !may_throw && this->stays_a_matrix(sample.arcs);
                    if (is_solved)
                        detail::static_if<may_stay_matrix>(
                            [&](auto& self) { self.solve_as_matrix(sample, lengths); },
                            [](auto& /*self*/) {}, *this);
                });
        }
        if (!is_solved && (may_throw || sample.blanks_differ))
            return solve_in_copy();
        if (!is_solved)
            solve_as_graph();
        close_cycles(matrix_);
        return true;
    }

    /// Whether a diagonal cell is to become a way back, and that might be too long for it.
    bool way_back_may_overflow(const matrix_sample<numbers_type>& sample) const
    {
        return !numbers_.inf.is_users_own &&
               std::any_of(loops_.begin(), loops_.end(),
                           [&](cell loop) { return numbers_.is_past_inf(loop); }) &&
               !weight_survey<numbers_type>(sample.few).stays_below(numbers_.inf.value / 4);
    }

    /// Whether the matrix is dense, unless a route is forced that settles the question.
    bool stays_a_matrix(std::size_t arcs) const
    {
        const forced_choices forced =
            detail::parameter_or<forced_choices_t>(params_, forced_choices());
        if (forced.solver == core_solver::none && forced.peel == forced_choices::peeling::open)
            return detail::is_dense(view_.size(), static_cast<double>(arcs));
        return size_ != 0 && forced.peel == forced_choices::peeling::none &&
               (forced.solver == core_solver::floyd_warshall ||
                forced.solver == core_solver::propagation);
    }

    /// For a dense matrix whose weights are not negative and cannot overflow.
    template <class Lengths>
    void solve_as_matrix(matrix_sample<numbers_type>& sample, const Lengths& lengths)
    {
        request wanted = detail::all_pairs(view_.size());
        row_extents extents;
        extents.add(matrix_, wanted.sources, view_.size());
        is_workspace_ =
            is_concurrent_matrix<Matrix>::value && !sample.blanks_differ && !extents.overlap();
        wanted.in_any_order = wanted.lends_rows = is_workspace_;

        const call_context<Owner, Params> call(view_.graph(), params_);
        dense_input<view_type, numbers_type> input{view_, numbers_, sample};
        distance_sink<numbers_type, void>& sink = *this;
        detail::prepare_and_ask<extras<>>(input, view_.size(), lengths, wanted, sink, {}, call.run);
        call.run.progress.finish();
    }

    cell* storage(vertex u) override { return static_cast<cell*>(detail::row_storage(matrix_, u)); }

    void write(const found_row<cell, void>& row) override
    {
        detail::static_if<is_builtin>(
            [&](auto& self) {
                if (self.is_workspace_)
                    self.restore_blanks(row.source);
                else
                    self.write_reached(row.source, row.distances);
            },
            [](auto& /*self*/) {}, *this);
    }

    /// After the matrix has served as workspace, the cells that stay unreachable get back what they
    /// all held.
    void restore_blanks(std::size_t u)
    {
        const cell inf = numbers_.inf.value;
        const cell blank = blank_;
        auto&& row = detail::subscript(matrix_, u);
        for (std::size_t v = 0; blank != inf && v < size_; ++v)
            if (static_cast<cell>(detail::subscript(row, v)) == inf)
                detail::subscript(row, v) = blank;
    }

    /// For any other matrix whose weights are not negative and cannot overflow.
    void solve_as_graph()
    {
        BOOST_VERIFY(detail::run_matrix_pipeline(view_, matrix_, params_));
        for (std::size_t u = 0; u < size_; ++u)
            restore_blanks(u);
    }

    /// Leaves the matrix as it is until nothing can fail.
    bool solve_in_copy()
    {
        const buffer<cell> cells(size_ * size_);
        std::vector<cell*> rows(size_);
        for (std::size_t u = 0; u < size_; ++u)
            rows[u] = &cells[u * size_];
        if (!detail::run_matrix_pipeline(view_, rows, params_))
            return false;
        close_cycles(rows);
        for (std::size_t u = 0; u < size_; ++u)
            write_reached(u, rows[u]);
        return true;
    }

    /// Leaves the unreachable cells of the row as they were.
    void write_reached(std::size_t u, const cell* distances)
    {
        auto&& row = detail::subscript(matrix_, u);
        for (std::size_t v = 0; v < size_; ++v)
            if (!numbers_.is_past_inf(distances[v]))
                detail::subscript(row, v) = distances[v];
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
    const Params& params_;
    numbers_type numbers_;
    view_type view_;
    std::size_t size_;
    buffer<cell> loops_; ///< The diagonal, as it was given.
    cell blank_{};
    bool is_workspace_ = false; ///< Rows are built in the matrix itself.
};

template <class Size>
vertex checked_order(Size size)
{
    if (static_cast<std::uintmax_t>(size) > max_vertices)
        fail<std::length_error>("the number of rows must be from 0 to %zu", max_vertices);
    return static_cast<vertex>(size);
}

template <class Size, class Matrix, class Params>
bool run_in_place_by_index(Size size, Matrix& D, const Params& params)
{
    static_assert(is_subscripted_by<Matrix, std::size_t>::value,
                  "with a size, a matrix must support D[u][v] with indices");
    return in_place_call<Size, Matrix, Params>(size, detail::checked_order(size), vertex_names(), D,
                                               params)
        .run();
}

}} // namespace boost_ext::detail

#endif
