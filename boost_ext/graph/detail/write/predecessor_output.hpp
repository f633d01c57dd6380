// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_WRITE_PREDECESSOR_OUTPUT_HPP
#define BOOST_EXT_GRAPH_DETAIL_WRITE_PREDECESSOR_OUTPUT_HPP

#include <boost_ext/graph/detail/common/buffer.hpp>
#include <boost_ext/graph/detail/read/table_shape.hpp>
#include <boost_ext/graph/detail/write/matrix_view.hpp>

#include <boost/graph/named_function_params.hpp>

#include <limits>
#include <type_traits>
#include <vector>

namespace boost_ext { namespace detail {

/// Where the predecessors of a block's rows wait until they are written: in a workspace.
template <class Cell>
class waiting_trees {
public:
    using cell = Cell;

    /// Rows of `size` cells come in blocks of `block_size`, from the position `first` on.
    void prepare(vertex size, vertex first, vertex block_size, unsigned spaces)
    {
        size_ = size;
        first_ = first;
        block_size_ = block_size;
        waiting_.resize(spaces);
    }

    Cell* operator()(vertex position, unsigned space) const
    {
        return waiting_[space].at_least(size_ * block_size_) +
               size_ * ((position - first_) % block_size_);
    }

private:
    std::size_t size_ = 0;
    vertex first_ = 0;
    vertex block_size_ = 0;
    mutable std::vector<buffer<Cell>> waiting_;
};

template <class Matrix, class View, class Cell = typename matrix_view<Matrix, View>::cell_type>
using predecessor_cell = std::conditional_t<std::is_arithmetic<Cell>::value, Cell, std::size_t>;

/// Serves `predecessor_matrix`. `Param` is a pointer to the matrix. With `InPlace`, rows are built
/// in the matrix if it is plain storage.
template <class Param, class View, bool InPlace>
class predecessor_output
    : public waiting_trees<predecessor_cell<std::remove_pointer_t<Param>, View>> {
    using matrix_type = std::remove_pointer_t<Param>;

public:
    using cell = predecessor_cell<matrix_type, View>;
    static constexpr bool concurrent = is_concurrent_matrix<matrix_type>::value;

    predecessor_output(Param matrix, const View& view,
                       const std::vector<typename View::slot>& table, const table_shape& shape)
        : matrix_(*matrix, view, table, shape.rows, detail::all_vertices(view.size())),
          names_(view.names())
    {
        const std::size_t highest = view.size() == 0 ? 0 : names_(view.size() - 1);
        if (static_cast<long double>((std::numeric_limits<cell>::max)()) <
            static_cast<long double>(highest))
            fail<std::invalid_argument>(
                "the cells of the predecessor matrix cannot hold the index %zu", highest);
    }

    /// Where the row in this position is built.
    cell* operator()(vertex position, unsigned space) const
    {
        return in_place ? static_cast<cell*>(matrix_.storage(position))
                        : waiting_trees<cell>::operator()(position, space);
    }

    template <class Restorer>
    void write(vertex position, vertex source, const typename Restorer::value* row, unsigned space,
               const Restorer& restorer) const
    {
        // With negative weights, a path to a finite distance may cross one that is written as inf.
        const bool cut_off = restorer.has_users_inf() && !restorer.is_reweighted();
        const cell* const built = (*this)(position, space);
        matrix_.write_row(position, [&](auto write) {
            for (vertex v = 0; !in_place && v < restorer.size(); ++v)
                write(v, name(static_cast<vertex>(built[v])));
            typename Restorer::distance ignored{};
            for (vertex v = 0; cut_off && v < restorer.size(); ++v)
                if (!restorer.restore(source, v, row[v], ignored))
                    write(v, name(v));
        });
    }

private:
    static constexpr bool in_place = concurrent && InPlace;

    cell name(vertex v) const { return static_cast<cell>(names_(v)); }

    matrix_view<matrix_type, View> matrix_;
    const vertex_names& names_;
};

/// No matrix is wanted, but `path_sums` may still need the rows.
template <class View, bool InPlace>
class predecessor_output<boost::param_not_found, View, InPlace> : public waiting_trees<vertex> {
public:
    static constexpr bool concurrent = true;

    template <class... Args>
    explicit predecessor_output(const Args&... /*args*/)
    {
    }

    template <class... Args>
    void write(const Args&... /*args*/) const
    {
    }
};

}} // namespace boost_ext::detail

#endif
