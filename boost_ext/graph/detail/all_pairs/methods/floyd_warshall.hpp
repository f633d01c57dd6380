// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_METHODS_FLOYD_WARSHALL_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_METHODS_FLOYD_WARSHALL_HPP

#include <boost_ext/graph/detail/all_pairs/methods/core_job.hpp>
#include <boost_ext/graph/detail/hierarchy/matrix_core.hpp>
#include <boost_ext/graph/detail/hierarchy/unit_costs.hpp>
#include <boost_ext/graph/detail/simd/transpose.hpp>

#include <algorithm>
#include <cmath>

namespace boost_ext { namespace detail {

/// Floyd-Warshall, blocked for the caches.
///
/// The plain algorithm passes over the entire matrix for each pivot. This one takes a *panel* of
/// pivots at a time, in three steps:
///
/// 1. `close_pivots` runs the plain algorithm among the pivots themselves.
/// 2. `update_band` extends that to the rest of the pivots' rows.
/// 3. `update_others` merges those rows into every other row.
///
/// After step 2, a pivot's row holds its shortest paths through all pivots so far. A path from any
/// other vertex has a first pivot of the panel, so step 3 finds it in that pivot's row. Nearly all
/// the time goes there. It keeps a piece of a row in registers while all pivots are merged into it,
/// and takes a *band* of rows in turn, for which that piece of the panel stays in the cache.
///
/// Of a symmetric matrix only the lower triangle is kept up to date. The pivots' rows are completed
/// from their columns when they are needed.
template <class Algebra>
class floyd_warshall {
    using value = typename Algebra::value_type;
    static constexpr vertex panel_size = 32;
    static constexpr vertex band_size = panel_size;
    static constexpr std::size_t piece_size = 4 * lanes<value>;

public:
    /// Solves `matrix` in place. Its padding is inf.
    static void solve(core_matrix<value>& matrix, bool symmetric, const kernels<Algebra>& ops,
                      const context& run)
    {
        floyd_warshall(matrix, ops, run).solve(symmetric);
    }

private:
    floyd_warshall(core_matrix<value>& matrix, const kernels<Algebra>& ops, const context& run)
        : ops_(ops), run_(run), matrix_(matrix), size_(matrix.size())
    {
    }

    void solve(bool symmetric)
    {
        count_ = size_;
        if (size_ <= panel_size)
            return close_pivots();
        symmetric_ = symmetric || detail::is_symmetric_matrix(size_, [&](vertex u, vertex v) {
                         return !ops_.less(matrix_[u][v], matrix_[v][u]) &&
                                !ops_.less(matrix_[v][u], matrix_[u][v]);
                     });
        routes_ = buffer<term<value>>(std::size_t{run_.threads.size()} * band_size * panel_size);
        for (first_ = 0; first_ < size_; first_ += panel_size) {
            count_ = (std::min)(vertex{panel_size}, size_ - first_);
            if (symmetric_)
                mirror_panel();
            close_pivots();
            update_band(first_, count_, size_, routes_.data());
            update_others();
        }
        if (symmetric_)
            detail::for_each_range(
                run_.threads, size_, panel_size,
                [&](vertex first, vertex last, unsigned) { mirror_rows(first, last - first); });
    }

    /// Copies the `rows` by `columns` cells from (top, left) on to their mirror images.
    void mirror(vertex top, vertex rows, vertex left, vertex columns) const
    {
        const value* from[panel_size];
        value* to[panel_size];
        for (vertex i = 0; i < rows; ++i)
            from[i] = matrix_[top + i] + left;
        for (vertex j = 0; j < columns; ++j)
            to[j] = matrix_[left + j];
        detail::transpose(from, rows, columns, to, top);
    }

    /// Completes these rows from the columns below the diagonal.
    void mirror_rows(vertex first, vertex count) const
    {
        for (vertex u = first; u < first + count; ++u)
            for (vertex v = first; v < u; ++v)
                matrix_[v][u] = matrix_[u][v];
        for (vertex top = first + count; top < size_; top += panel_size)
            mirror(top, (std::min)(vertex{panel_size}, size_ - top), first, count);
    }

    /// Completes the pivots' rows and columns.
    void mirror_panel() const
    {
        mirror_rows(first_, count_);
        for (vertex left = 0; left < first_; left += panel_size)
            mirror(first_, count_, left, panel_size);
    }

    void close_pivots()
    {
        for (vertex k = first_, end = first_ + count_; k < end; ++k)
            for (vertex i = first_; i < end; ++i)
                if (ops_.less(matrix_[i][k], ops_.inf) && i != k)
                    detail::relax_row(ops_, matrix_[i] + first_,
                                      {matrix_[k] + first_, matrix_[i][k]},
                                      detail::padded<value>(count_));
    }

    /// The row of each pivot that `u` reaches, with the length of the way there.
    span<const term<value>> routes_of(vertex u, term<value>* routes) const
    {
        const value* const columns = matrix_[u];
        term<value>* end = routes;
        for (vertex k = first_, last = first_ + count_; k < last; ++k) {
            *end = {matrix_[k], columns[k]};
            end += ops_.less(columns[k], ops_.inf) && k != u ? 1U : 0U;
        }
        return {routes, end};
    }

    void update_others()
    {
        const std::size_t bands = divide_up(size_, band_size);
        run_.threads.for_each(bands, [&](std::size_t index, unsigned worker) {
            // In a triangle the last rows are the longest. Starting there keeps the threads level.
            const auto top = static_cast<vertex>((bands - 1 - index) * band_size);
            const vertex rows = (std::min)(vertex{band_size}, size_ - top);
            if (top != first_)
                update_band(top, rows, symmetric_ ? top + rows : size_,
                            &routes_[std::size_t{worker} * band_size * panel_size]);
            if (worker == 0)
                run_.progress.advance(first_, size_);
        });
    }

    void update_band(vertex top, vertex rows, vertex width, term<value>* space) const
    {
        span<const term<value>> routes[band_size];
        for (vertex i = 0; i < rows; ++i)
            routes[i] = routes_of(top + i, space + std::size_t{i} * panel_size);
        const std::size_t columns = detail::padded<value>(width);
        for (std::size_t left = 0; left < columns; left += piece_size)
            for (vertex i = 0; i < rows; ++i)
                if (routes[i].size() != 0)
                    ops_.merge_rows(matrix_[top + i], nullptr, routes[i], left,
                                    (std::min)(left + piece_size, columns));
    }

    const kernels<Algebra>& ops_;
    const context& run_;
    core_matrix<value>& matrix_;
    vertex size_;
    bool symmetric_ = false;
    buffer<term<value>> routes_; ///< Room for those of each worker's band.
    vertex first_ = 0;           ///< The first pivot of the panel.
    vertex count_ = 0;           ///< How many it has.
};

/// Fills the matrix with the lightest arc from each vertex to each other.
template <class Algebra, class Value>
void fill_with_arcs(const core_matrix<Value>& matrix, const compact_graph<Value>& g,
                    const Algebra& algebra, executor& threads)
{
    constexpr vertex task_size = 128;
    detail::for_each_range(threads, g.size(), task_size, [&](vertex first, vertex last, unsigned) {
        for (vertex u = first; u < last; ++u) {
            matrix.clear_row(u, algebra.inf);
            Value* const row = matrix[u];
            row[u] = algebra.zero;
            for (const arc<Value>& a : g.out(u))
                row[a.target] = detail::shorter(algebra, row[a.target], a.weight);
        }
    });
}

/// For a small core, and for a dense one whose edges do not hide.
template <>
struct method<core_solver::floyd_warshall> {
    static bool serves(const graph_facts& /*facts*/) { return true; }

    static double cost(const graph_facts& facts)
    {
        // For each row and pivot, it also decides whether that pivot is of use.
        constexpr double per_pair = 3.5;
        const double strips =
            std::ceil(facts.size / facts.lanes) * (facts.looks_symmetric ? 0.5 : 1);
        return facts.matrix_fits()
                   ? facts.size * facts.size * (strips * cost::near_strip(facts) + per_pair)
                   : cost::prohibitive;
    }

    template <class Algebra>
    static core_pointer<Algebra> solve(core_job<Algebra>& job)
    {
        auto* const stored =
            new matrix_core<typename Algebra::value_type>(job.graph.size(), nullptr);
        core_pointer<Algebra> core(stored);
        detail::fill_with_arcs<Algebra>(stored->own_matrix(), job.graph, job.ops, job.run.threads);
        floyd_warshall<Algebra>::solve(stored->own_matrix(), job.facts.is_symmetric, job.ops,
                                       job.run);
        return core;
    }
};

}} // namespace boost_ext::detail

#endif
