// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_WRITE_PREDECESSOR_OUTPUT_HPP
#define BOOST_EXT_GRAPH_DETAIL_WRITE_PREDECESSOR_OUTPUT_HPP

#include <boost_ext/graph/detail/common/buffer.hpp>
#include <boost_ext/graph/detail/write/matrix_view.hpp>

#include <boost/graph/named_function_params.hpp>

#include <limits>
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
template <class Param, class View>
class predecessor_output {
    using matrix_type = std::remove_pointer_t<Param>;
    using view_type = matrix_view<matrix_type, View>;

public:
    using cell = predecessor_cell<matrix_type, View>;
    static constexpr bool concurrent = is_concurrent_matrix<matrix_type>::value;

    /// Rows come in blocks of `block_size`, from `first` on. Unless `in_place`, they wait in their
    /// workspace until they are written.
    predecessor_output(Param matrix, const View& view, vertex first, vertex block_size,
                       unsigned spaces, bool in_place)
        : matrix_(*matrix), names_(view.names()), first_(first), size_(view.size()),
          block_size_(block_size), in_place_(concurrent && in_place), waiting_(spaces)
    {
    }

    /// Where the row of `u` is to be built.
    cell* operator()(vertex u, unsigned space) const
    {
        return in_place_ ? static_cast<cell*>(detail::row_storage(matrix_, u))
                         : waiting_[space].at_least(std::size_t{size_} * block_size_) +
                               std::size_t{size_} * ((u - first_) % block_size_);
    }

    template <class Restorer, class Table>
    void write(vertex u, const typename Restorer::value* row, unsigned space,
               const Restorer& restorer, const Table& table) const
    {
        // With negative weights, a path to a finite distance may cross one that is written as inf.
        const bool cut_off = restorer.has_users_inf() && !restorer.is_reweighted();
        const cell* const built = (*this)(u, space);
        view_type(matrix_, table, names_).write_row(u, [&](auto write) {
            for (vertex v = 0; !in_place_ && v < size_; ++v)
                write(v, name(static_cast<vertex>(built[v])));
            typename Restorer::distance ignored{};
            for (vertex v = 0; cut_off && v < size_; ++v)
                if (!restorer.restore(u, v, row[v], ignored))
                    write(v, name(v));
        });
    }

private:
    cell name(vertex v) const { return static_cast<cell>(names_(v)); }

    matrix_type& matrix_;
    const vertex_names& names_;
    vertex first_;
    vertex size_;
    vertex block_size_;
    bool in_place_;
    mutable std::vector<buffer<cell>> waiting_;
};

template <class View>
class predecessor_output<boost::param_not_found, View> {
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
