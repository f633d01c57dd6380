// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_WRITE_PREDECESSOR_OUTPUT_HPP
#define BOOST_EXT_GRAPH_DETAIL_WRITE_PREDECESSOR_OUTPUT_HPP

#include <boost_ext/graph/detail/base/compile_time.hpp>
#include <boost_ext/graph/detail/numbers/conversions.hpp>
#include <boost_ext/graph/detail/read/table_shape.hpp>
#include <boost_ext/graph/detail/write/matrix_view.hpp>

#include <limits>
#include <type_traits>
#include <vector>

namespace boost_ext { namespace detail {

/// Serves `predecessor_matrix`. `Param` is a pointer to the matrix, which has a column for every
/// vertex even if targets are chosen. If `MayLendRows` and the matrix is plain storage, each row
/// can be built in the matrix itself. The constants mean what they do in distance_output.hpp.
template <class Param, class View, bool MayLendRows>
class predecessor_output {
    using matrix_type = std::remove_pointer_t<Param>;

public:
    using cell = cell_number<typename matrix_view<matrix_type, View>::subscripted, std::size_t>;
    static constexpr bool may_overlap = has_pointer_rows<matrix_type>;
    static constexpr bool concurrent = is_concurrent_matrix<matrix_type>::value;
    static constexpr bool has_storage = concurrent && MayLendRows;

    /// Throws if the matrix is too small, or its cells cannot hold every index.
    predecessor_output(Param matrix, const View& view,
                       const std::vector<typename View::vertex_entry>& table,
                       const table_shape& shape)
        : matrix_(*matrix, view, table, shape.rows, detail::all_vertices(view.size())),
          names_(view.names()), size_(view.size())
    {
        const std::size_t highest = view.size() == 0 ? 0 : names_(view.size() - 1);
        if (!detail::is_in_range<cell>(highest))
            fail<std::invalid_argument>(
                "the cells of the predecessor matrix cannot hold the index %zu", highest);
    }

    /// Returns where the row at `position` may be built. Call it only if `has_storage`.
    cell* storage(vertex position) const { return static_cast<cell*>(matrix_.storage(position)); }

    void add_rows_to(row_extents& extents) const { matrix_.add_rows_to(extents); }

    /// Writes the parents of a `found_row` as indices. A row that was built in the matrix needs no
    /// translation, since numbers equal indices for plain storage. A vertex whose path is cut off
    /// by the user's inf becomes its own predecessor, like one without a path.
    template <class Row>
    void write(const Row& row) const
    {
        const bool is_built_in_matrix = has_storage && row.parents == storage(row.position);
        matrix_.write_row(row.position, [&](auto write) {
            for (vertex v = 0; !is_built_in_matrix && v < size_; ++v)
                write(v, this->index_of(static_cast<vertex>(row.parents[v])));
            for (vertex v = 0; row.is_cut_off && v < size_; ++v)
                if (row.is_cut_off[v])
                    write(v, this->index_of(v));
        });
    }

private:
    cell index_of(vertex v) const { return static_cast<cell>(names_(v)); }

    matrix_view<matrix_type, View> matrix_;
    const vertex_names& names_;
    vertex size_;
};

/// Writes nothing, for a call without `predecessor_matrix`. It still names a `cell` type, because
/// `path_sums` needs the predecessors too.
template <class View, bool MayLendRows>
class predecessor_output<not_given, View, MayLendRows> {
public:
    using cell = vertex;
    static constexpr bool may_overlap = false;
    static constexpr bool concurrent = true;
    static constexpr bool has_storage = false;

    template <class... Args>
    explicit predecessor_output(const Args&... /*args*/)
    {
    }

    static cell* storage(vertex /*position*/) { return nullptr; }
    static void add_rows_to(row_extents& /*extents*/) {}

    template <class Row>
    void write(const Row& /*row*/) const
    {
    }
};

}} // namespace boost_ext::detail

#endif
