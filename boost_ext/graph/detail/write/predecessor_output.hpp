// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_WRITE_PREDECESSOR_OUTPUT_HPP
#define BOOST_EXT_GRAPH_DETAIL_WRITE_PREDECESSOR_OUTPUT_HPP

#include <boost_ext/graph/detail/expand/expand.hpp>
#include <boost_ext/graph/detail/expand/trees.hpp>
#include <boost_ext/graph/detail/prepare.hpp>
#include <boost_ext/graph/detail/write/matrix_view.hpp>

#include <limits>
#include <memory>
#include <type_traits>
#include <vector>

namespace boost_ext { namespace detail {

template <class Matrix, class View, class Cell = typename matrix_view<Matrix, View>::cell_type>
using predecessor_cell = std::conditional_t<std::is_arithmetic<Cell>::value, Cell, std::size_t>;

/// Throws unless the matrix can take the rows in [first, last).
template <class Matrix, class View>
void check_predecessor_matrix(Matrix* matrix, vertex first, vertex last, const View& view)
{
    matrix_view<Matrix, View>::check_size(*matrix, first, last, view.size());
    const std::size_t highest = view.size() == 0 ? 0 : view.names()(view.size() - 1);
    if (static_cast<long double>((std::numeric_limits<predecessor_cell<Matrix, View>>::max)()) <
        highest)
        fail<std::invalid_argument>("the cells of the predecessor matrix cannot hold the index %zu",
                                    highest);
}

template <class View>
void check_predecessor_matrix(boost::param_not_found /*none*/, vertex /*first*/, vertex /*last*/,
                              const View& /*view*/)
{
}

/// Serves `predecessor_matrix`. `Param` is a pointer to the matrix.
template <class Param, class View, class Algebra>
class predecessor_output {
    using value = typename Algebra::value_type;
    using matrix_type = std::remove_pointer_t<Param>;
    using view_type = matrix_view<matrix_type, View>;
    using cell = predecessor_cell<matrix_type, View>;

public:
    static constexpr bool concurrent = is_concurrent_matrix<matrix_type>::value;

    predecessor_output(Param matrix, vertex first, const View& view)
        : matrix_(*matrix), names_(view.names()), first_(first), size_(view.size())
    {
    }

    /// Returns the step that finds the predecessors of a block.
    tree_step<value> start(const compact_graph<value>& g, const prepared_graph<value>& prepared,
                           const kernels<Algebra>& algebra, unsigned spaces, bool in_place)
    {
        builder_ =
            std::make_unique<tree_builder<Algebra>>(g, prepared.levels, *prepared.core, algebra);
        spaces_.resize(spaces);
        in_place_ = concurrent && in_place;
        return {*this, builder_->needs_strips()};
    }

    void operator()(const block<value>& labels, vertex first, unsigned space) const
    {
        workspace& w = spaces_[space];
        if (!in_place_)
            w.rows.resize(std::size_t{size_} * lanes<value>);
        cell* rows[lanes<value>] = {};
        for (vertex lane = 0; lane < labels.lane_count; ++lane)
            rows[lane] = in_place_ ? static_cast<cell*>(detail::row_storage(matrix_, first + lane))
                                   : &w.rows[std::size_t{size_} * lane];
        builder_->build(w.trees, labels, first, rows);
    }

    template <class Restorer, class Table>
    void write(vertex u, const value* row, unsigned space, const Restorer& restorer,
               const Table& table) const
    {
        // With negative weights, a path to a finite distance may cross one that is written as inf.
        const bool cut_off = restorer.has_users_inf() && !restorer.is_reweighted();
        view_type(matrix_, table, names_).write_row(u, [&](auto write) {
            const std::size_t start = std::size_t{size_} * ((u - first_) % lanes<value>);
            for (vertex v = 0; !in_place_ && v < size_; ++v)
                write(v, name(static_cast<vertex>(spaces_[space].rows[start + v])));
            typename Restorer::distance ignored{};
            for (vertex v = 0; cut_off && v < size_; ++v)
                if (!restorer.restore(u, v, row[v], ignored))
                    write(v, name(v));
        });
    }

private:
    struct workspace {
        tree_workspace<value> trees;
        std::vector<cell> rows;
    };

    cell name(vertex v) const { return static_cast<cell>(names_(v)); }

    matrix_type& matrix_;
    const vertex_names& names_;
    vertex first_;
    vertex size_;
    bool in_place_ = false;
    std::unique_ptr<tree_builder<Algebra>> builder_;
    mutable std::vector<workspace> spaces_;
};

template <class View, class Algebra>
class predecessor_output<boost::param_not_found, View, Algebra> {
public:
    static constexpr bool concurrent = true;

    predecessor_output(boost::param_not_found /*none*/, vertex /*first*/, const View& /*view*/) {}

    template <class... Args>
    tree_step<typename Algebra::value_type> start(const Args&... /*args*/) const
    {
        return {};
    }

    template <class... Args>
    void write(const Args&... /*args*/) const
    {
    }
};

}} // namespace boost_ext::detail

#endif
