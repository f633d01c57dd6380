// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_IN_PLACE_HPP
#define BOOST_EXT_GRAPH_DETAIL_IN_PLACE_HPP

#include <boost_ext/graph/detail/common/subscript.hpp>
#include <boost_ext/graph/detail/pipeline.hpp>
#include <boost_ext/graph/detail/read/matrix_graph.hpp>
#include <boost_ext/graph/detail/read/matrix_sample.hpp>

#include <boost/concept/assert.hpp>
#include <boost/graph/graph_concepts.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <type_traits>
#include <vector>

namespace boost_ext { namespace detail {

/// One call for a matrix of weights that becomes the matrix of distances. It takes indices.
template <class Owner, class Matrix, class Params>
class in_place_call {
    using given_cell = std::decay_t<cell_of<Matrix, std::size_t>>;
    using cell = std::conditional_t<std::is_same<given_cell, std::vector<bool>::reference>::value,
                                    bool, given_cell>;
    using numbers_type =
        decltype(detail::choose_numbers<cell, cell>(std::declval<const Params&>()));
    using view_type = matrix_graph<Owner, Matrix, numbers_type>;
    using is_builtin = std::is_base_of<builtin_numbers<cell, cell>, numbers_type>;

public:
    in_place_call(const Owner& owner, vertex size, Matrix& D, const Params& params)
        : matrix_(D), params_(params), numbers_(detail::choose_numbers<cell, cell>(params)),
          view_(owner, size, D, numbers_), size_(size)
    {
        matrix_view<Matrix, view_type>::check_size(D, all_vertices(size), size);
    }

    bool run()
    {
        const buffer<cell> loops(size_);
        for (std::size_t u = 0; u < size_; ++u)
            loops[u] = detail::subscript(detail::subscript(matrix_, u), u);
        if (!solve(is_builtin()))
            return false;
        for (std::size_t u = 0; u < size_; ++u)
            if (compare(numbers_.empty_path(), loops[u]))
                close_cycle(u, loops[u]);
        return true;
    }

private:
    bool compare(const cell& a, const cell& b) const
    {
        return detail::parameter_or<boost::distance_compare_t>(params_, std::less<cell>())(a, b);
    }

    bool solve(std::false_type /*builtin*/) { return solve_as_graph(true); }

    bool solve(std::true_type /*builtin*/)
    {
        matrix_sample<numbers_type> sample = detail::sample_matrix(view_, numbers_);
        view_.set_edge_count(sample.arcs);
        constexpr bool is_plain =
            !has_any_parameter<Params, sssp_algorithm_t, predecessor_matrix_t>;
        bool may_throw = !sample.is_ordinary;
        bool is_solved = false;
        if (sample.is_ordinary) {
            detail::choose_lengths<length_needs<is_plain, false, false>>(
                sample.few, numbers_, true, [&](const auto& lengths) {
                    may_throw = !lengths.all_fit && !lengths.inf.is_users_own;
                    is_solved = !may_throw &&
                                this->solve_as_matrix(sample, lengths,
                                                      std::integral_constant<bool, is_plain>());
                });
        }
        return is_solved || solve_as_graph(may_throw);
    }

    /// False, with nothing done, if the planner wants a graph.
    template <class Lengths>
    bool solve_as_matrix(matrix_sample<numbers_type>& sample, const Lengths& lengths,
                         std::true_type /*plain*/)
    {
        using algebra = typename Lengths::algebra_type;
        using value = typename Lengths::value_type;
        const plan forced = detail::parameter_or<plan_t>(params_, plan());
        const kernels<algebra> ops(lengths.algebra, forced.widest);
        const vertex n = view_.size();
        if (!detail::stays_a_matrix(n, sample.arcs, ops, forced,
                                    [&] { return detail::share_unbeaten(view_); }))
            return false;

        const call_context<Owner, Params> call(view_.graph(), params_);
        const context& run = call.run;
        run.progress.begin(hidden_edge_stage::read, 0.05);
        core_matrix<value> lengths_between(n);
        for (vertex u = 0; u < n; ++u) {
            lengths_between.clear_row(u, ops.inf);
            value* const row = lengths_between[u];
            for (vertex v = 0; v < n; ++v) {
                const cell weight = view_.weight({u, v});
                if (v != u && view_.classify(weight) == weight_kind::ordinary)
                    row[v] = lengths.length(numbers_.convert(weight));
            }
            row[u] = ops.zero;
        }
        run.progress.begin(hidden_edge_stage::solve, 0.95);
        floyd_warshall<algebra>::solve(lengths_between, false, ops, run);
        run.statistics = {sample.arcs, 0, 0, 0, n, core_solver::floyd_warshall, ops.instructions()};

        run.progress.begin(hidden_edge_stage::write, 1);
        const length_graph<Lengths> few = detail::reweight(sample.few, lengths);
        const row_restorer<Lengths> restorer(few, lengths, all_vertices(n), ops.instructions());
        const auto table = view_.vertex_table();
        const matrix_output<Matrix, view_type> output(matrix_, view_, table,
                                                      table_shape(view_, table, params_));
        const buffer<cell> scratch(n);
        for (vertex u = 0; u < n; ++u) {
            cell* const distances = output.has_storage ? output.storage(u) : scratch.data();
            restorer.write_row(u, lengths_between[u], distances);
            output.write(u, u, distances);
        }
        run.progress.finish();
        return true;
    }

    template <class Lengths>
    static bool solve_as_matrix(matrix_sample<numbers_type>& /*sample*/, const Lengths& /*lengths*/,
                                std::false_type /*plain*/)
    {
        return false;
    }

    /// If a distance may overflow, the weights must outlast the last row.
    bool solve_as_graph(bool may_overflow)
    {
        if (!may_overflow)
            return detail::run_matrix_pipeline(view_, matrix_, params_);
        const buffer<cell> cells(size_ * size_);
        std::vector<cell*> rows(size_);
        for (std::size_t u = 0; u < size_; ++u)
            rows[u] = &cells[u * size_];
        if (!detail::run_matrix_pipeline(view_, rows, params_))
            return false;
        for (std::size_t u = 0; u < size_; ++u)
            for (std::size_t v = 0; v < size_; ++v)
                detail::subscript(detail::subscript(matrix_, u), v) = rows[u][v];
        return true;
    }

    /// As in BGL, a diagonal cell that starts above zero becomes the shortest way back to its
    /// vertex.
    void close_cycle(std::size_t u, cell shortest)
    {
        for (std::size_t v = 0; v < size_; ++v) {
            const cell there = detail::subscript(detail::subscript(matrix_, u), v);
            const cell back = detail::subscript(detail::subscript(matrix_, v), u);
            cell length = shortest;
            if (v != u && !numbers_.is_past_inf(there) && !numbers_.is_past_inf(back) &&
                join(there, back, length, is_builtin()) && compare(length, shortest))
                shortest = length;
        }
        detail::subscript(detail::subscript(matrix_, u), u) = shortest;
    }

    /// False if the sum does not fit. No cycle is negative, but for rounding.
    static bool join(cell there, cell back, cell& length, std::true_type /*builtin*/)
    {
        if (there > 0 && back > (std::numeric_limits<cell>::max)() - there)
            return false;
        length = (std::max)(static_cast<cell>(there + back), cell(0));
        return true;
    }

    bool join(const cell& there, const cell& back, cell& length, std::false_type /*builtin*/) const
    {
        length = static_cast<cell>(numbers_.extend(there, back));
        return true;
    }

    Matrix& matrix_;
    const Params& params_;
    numbers_type numbers_;
    view_type view_;
    std::size_t size_;
};

template <class Size>
vertex checked_order(Size size)
{
    if (static_cast<std::uintmax_t>(size) > max_vertices)
        fail<std::length_error>("the number of rows must be from 0 to %zu", max_vertices);
    return static_cast<vertex>(size);
}

template <class Size, class Matrix, class Params>
bool run_in_place(Size size, Matrix& D, const Params& params, std::true_type /*size*/)
{
    static_assert(is_subscripted_by<Matrix, std::size_t>::value,
                  "with a size, a matrix must support D[u][v] with indices");
    return in_place_call<Size, Matrix, Params>(size, detail::checked_order(size), D, params).run();
}

/// For descriptors that are not 0 to n - 1: in a copy, whose rows are in the order of `keys`.
template <class Graph, class Vertex, class Matrix, class Params>
bool run_in_copy(const Graph& g, const std::vector<Vertex>& keys, Matrix& D, const Params& params)
{
    using cell = std::decay_t<cell_of<Matrix, Vertex>>;
    const std::size_t n = keys.size();
    std::vector<std::vector<cell>> copy(n, std::vector<cell>(n));
    for (std::size_t u = 0; u < n; ++u)
        for (std::size_t v = 0; v < n; ++v)
            copy[u][v] = detail::subscript(detail::subscript(D, keys[u]), keys[v]);
    if (!in_place_call<Graph, decltype(copy), Params>(g, checked_order(n), copy, params).run())
        return false;
    for (std::size_t u = 0; u < n; ++u)
        for (std::size_t v = 0; v < n; ++v)
            detail::subscript(detail::subscript(D, keys[u]), keys[v]) = copy[u][v];
    return true;
}

template <class Graph, class Vertex, class Matrix, class Params>
bool run_by_keys(const Graph& g, const std::vector<Vertex>& keys, Matrix& D, const Params& params,
                 std::true_type /*numbers*/)
{
    std::size_t highest = 0;
    for (const Vertex v : keys)
        highest = (std::max)(highest, static_cast<std::size_t>(v));
    if (highest + 1 == keys.size())
        return in_place_call<Graph, Matrix, Params>(g, detail::checked_order(keys.size()), D,
                                                    params)
            .run();
    for (const Vertex v : keys) {
        const auto row = detail::checked_order(v);
        matrix_view<Matrix, vertex_view<Graph, boost::identity_property_map>>::check_size(
            D, {nullptr, row, row + 1}, highest + 1);
    }
    return detail::run_in_copy(g, keys, D, params);
}

template <class Graph, class Vertex, class Matrix, class Params>
bool run_by_keys(const Graph& g, const std::vector<Vertex>& keys, Matrix& D, const Params& params,
                 std::false_type /*numbers*/)
{
    return detail::run_in_copy(g, keys, D, params);
}

template <class Graph, class Matrix, class Params>
bool run_in_place(const Graph& g, Matrix& D, const Params& params, std::false_type /*size*/)
{
    BOOST_CONCEPT_ASSERT((boost::VertexListGraphConcept<Graph>));
    using descriptor = typename boost::graph_traits<Graph>::vertex_descriptor;
    detail::checked_order(num_vertices(g));
    const auto all = vertices(g);
    return detail::run_by_keys(g, std::vector<descriptor>(all.first, all.second), D, params,
                               std::is_integral<descriptor>());
}

}} // namespace boost_ext::detail

#endif
