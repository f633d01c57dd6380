// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CORE_FLOYD_WARSHALL_HPP
#define BOOST_EXT_GRAPH_DETAIL_CORE_FLOYD_WARSHALL_HPP

#include <boost_ext/graph/detail/common/context.hpp>
#include <boost_ext/graph/detail/core/matrix_core.hpp>

#include <algorithm>
#include <vector>

namespace boost_ext { namespace detail {

/// Floyd-Warshall in panels of pivots. The pivots' rows are packed by strip, so that each step
/// is a `pull` from the first-level cache into registers.
template <class Algebra>
class floyd_warshall {
    using value = typename Algebra::value_type;
    static constexpr vertex width = lanes<value>;
    static constexpr vertex panel_size = 64;
    static constexpr vertex band_size = 16;

public:
    floyd_warshall(const compact_graph<value>& g, const kernels<Algebra>& algebra,
                   const context& run)
        : algebra_(algebra), run_(run), size_(g.size()),
          strips_(static_cast<vertex>(divide_up(size_, width))), matrix_(size_)
    {
        run.threads.for_each(divide_up(size_, 2 * panel_size), [&](std::size_t part, unsigned) {
            const auto first = static_cast<vertex>(part * 2 * panel_size);
            for (vertex u = first; u < (std::min)(first + 2 * panel_size, size_); ++u) {
                matrix_[u] = detail::lone_row(u, size_, algebra);
                for (const arc<value>& a : g.out(u))
                    matrix_[u][a.target] = detail::shorter(algebra, matrix_[u][a.target], a.weight);
            }
        });
        if (!is_one_panel()) {
            panel_ = strip_array<value>(std::size_t{strips_} * panel_size, algebra.inf);
            routes_ = detail::filled<arc<value>>(std::size_t{run.threads.size()} * band_size *
                                                 panel_size);
        }
    }

    core_matrix<value> solve() &&
    {
        if (is_one_panel()) {
            count_ = size_;
            close_pivots();
            return std::move(matrix_);
        }
        for (first_ = 0; first_ < size_; first_ += panel_size) {
            count_ = (std::min)(vertex{panel_size}, size_ - first_);
            close_pivots();

            // First the pivots' own rows, then, from those, all the others.
            pack();
            update(first_, count_);
            pack();
            update(0, size_);
        }
        return std::move(matrix_);
    }

private:
    bool is_one_panel() const { return size_ <= 2 * panel_size; }
    bool is_pivot(vertex u) const { return u >= first_ && u < first_ + count_; }
    value* pivot_columns(vertex u) { return matrix_[u].data() + first_; }
    value* packed(vertex strip) { return panel_[std::size_t{strip} * panel_size]; }

    void close_pivots()
    {
        const std::vector<value>* const rows = &matrix_[first_];
        for (vertex k = 0, count = count_, column = first_; k < count; ++k, ++column)
            for (vertex i = 0; i < count; ++i)
                if (algebra_.less(rows[i][column], algebra_.inf) && i != k)
                    algebra_.relax_row(pivot_columns(first_ + i), pivot_columns(column),
                                       value(rows[i][column]), detail::padded<value>(count));
    }

    void pack()
    {
        for (vertex k = 0; k < count_; ++k)
            for (vertex strip = 0; strip < strips_; ++strip)
                std::copy_n(&matrix_[first_ + k][std::size_t{strip} * width], width,
                            packed(strip) + k * width);
    }

    void update(vertex first_row, vertex rows)
    {
        const bool pivots = rows == count_;
        run_.threads.for_each(divide_up(rows, band_size), [&](std::size_t band, unsigned worker) {
            const auto begin = static_cast<vertex>(first_row + band * band_size);
            if (pivots || !is_pivot(begin))
                update_band(begin, (std::min)(vertex{band_size}, first_row + rows - begin),
                            &routes_[std::size_t{worker} * band_size * panel_size]);
            if (worker == 0)
                run_.progress.advance(first_, size_);
        });
    }

    void update_band(vertex begin, vertex rows, arc<value>* space)
    {
        span<const arc<value>> routes[band_size];
        for (vertex i = 0; i < rows; ++i)
            routes[i] = useful_pivots(begin + i, space + std::size_t{i} * panel_size);
        for (vertex strip = 0; strip < strips_; ++strip) {
            for (vertex i = 0; i < rows; ++i) {
                value* cells = &matrix_[begin + i][std::size_t{strip} * width];
                if (routes[i].size() != 0)
                    algebra_.pull(cells, cells, packed(strip), routes[i]);
            }
        }
    }

    /// The pivots that `u` reaches, except those it reaches sooner through another pivot.
    span<const arc<value>> useful_pivots(vertex u, arc<value>* routes)
    {
        value* columns = pivot_columns(u);
        arc<value>* end = routes;
        for (vertex k = 0; k < count_; ++k) {
            *end = {k, columns[k]};
            end += algebra_.less(columns[k], algebra_.inf) ? 1 : 0;
        }
        // One pivot's row covers another's only once the pivots' rows are complete.
        if (is_pivot(u))
            return {routes, end};
        for (vertex k = 0; k < count_; k += width)
            algebra_.pull(columns + k, columns + k, packed((first_ + k) / width), {routes, end});
        arc<value>* useful = routes;
        for (const arc<value>* route = routes; route != end; ++route) {
            const bool beaten = algebra_.less(columns[route->target], route->weight);
            *useful = *route;
            useful += beaten ? 0 : 1;
        }
        return {routes, useful};
    }

    const kernels<Algebra>& algebra_;
    const context& run_;
    vertex size_;
    vertex strips_;
    core_matrix<value> matrix_;
    strip_array<value> panel_;
    std::vector<arc<value>> routes_;
    vertex first_ = 0;
    vertex count_ = 0;
};

}} // namespace boost_ext::detail

#endif
