// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_OUTPUTS_PREDECESSOR_OUTPUT_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_OUTPUTS_PREDECESSOR_OUTPUT_HPP

#include <boost_ext/graph/detail/bgl/outputs/matrix_view.hpp>
#include <boost_ext/graph/detail/bgl/outputs/output.hpp>
#include <boost_ext/graph/detail/simd/strips.hpp>
#include <boost_ext/graph/detail/weights/conversions.hpp>

#include <stdexcept>
#include <type_traits>

namespace boost_ext { namespace detail {

/// Serves `predecessor_matrix`, which has a column for every vertex even if targets are chosen.
template <class Call>
class predecessor_output : public output {
    using matrix_type = std::remove_pointer_t<typename Call::template param<predecessor_matrix_t>>;
    using view_type = matrix_view<matrix_type, typename Call::view_type>;
    using cell = cell_number<typename view_type::subscripted, std::size_t>;

public:
    static constexpr unsigned needs = needs_parents;
    static constexpr bool fills_gaps = true;

    /// Throws if the matrix is too small, or its cells cannot hold every index.
    explicit predecessor_output(const Call& call)
        : matrix_(*detail::parameter<predecessor_matrix_t>(call.params), call,
                  detail::all_vertices(call.view.size())),
          names_(call.view.names()), size_(call.view.size())
    {
        const std::size_t highest = size_ == 0 ? 0 : names_(size_ - 1);
        if (!detail::is_in_range<cell>(highest))
            fail<std::invalid_argument>(
                "the cells of the predecessor matrix cannot hold the index %zu", highest);
    }

    template <class Demands>
    void demand(Demands& demands, row_extents& rows) const
    {
        matrix_.demand(demands, rows);
    }

    /// Writes the parents as indices. For plain storage, those equal their numbers.
    template <class Row>
    void write(const Row& row) const
    {
        using plain = std::conditional_t<is_concurrent_matrix<matrix_type>::value, cell, vertex>;
        if (auto* const cells = static_cast<plain*>(matrix_.storage(row.position)))
            return detail::convert_row(row.parents, size_, cells);
        matrix_.write_row(row.position, [&](auto write) {
            for (vertex v = 0; v < size_; ++v)
                write(v, static_cast<cell>(names_(row.parents[v])));
        });
    }

private:
    view_type matrix_;
    const vertex_names& names_;
    vertex size_;
};

template <>
struct output_for<predecessor_matrix_t> : boost::mp11::mp_quote<predecessor_output> {
};

template <class Matrix>
struct matrix_for<predecessor_matrix_t, Matrix*> : boost::mp11::mp_identity<Matrix> {
};

}} // namespace boost_ext::detail

#endif
