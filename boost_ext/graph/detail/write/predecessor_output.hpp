// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_WRITE_PREDECESSOR_OUTPUT_HPP
#define BOOST_EXT_GRAPH_DETAIL_WRITE_PREDECESSOR_OUTPUT_HPP

#include <boost_ext/graph/detail/expand/expand.hpp>
#include <boost_ext/graph/detail/expand/trees.hpp>
#include <boost_ext/graph/detail/prepare.hpp>
#include <boost_ext/graph/detail/write/matrix_view.hpp>

#include <limits>
#include <type_traits>
#include <vector>

namespace boost_ext { namespace detail {

/// Serves `predecessor_matrix`. `Param` is a pointer to the matrix.
template <class Param, class View>
class predecessor_output {
    using matrix_type = std::remove_pointer_t<Param>;
    using view_type = matrix_view<matrix_type, View>;
    using cell = std::conditional_t<std::is_arithmetic<typename view_type::cell_type>::value,
                                    typename view_type::cell_type, std::size_t>;

public:
    static constexpr bool concurrent = is_concurrent_matrix<matrix_type>::value;

    predecessor_output(Param matrix, vertex first, vertex last, vertex size) : matrix_(*matrix)
    {
        view_type::check_size(matrix_, first, last, size);
        if (size > 0 && static_cast<long double>(std::numeric_limits<cell>::max()) < size - 1)
            fail<std::invalid_argument>(
                "the cells of the predecessor matrix cannot hold the index %zu", size - 1);
    }

    /// Calls `use` with the step that finds the predecessors of a block.
    template <class Algebra, class Value, class Use>
    static void with_trees(const compact_graph<Value>& g, const prepared_graph<Value>& prepared,
                           const kernels<Algebra>& algebra, unsigned workers, Use use)
    {
        const tree_builder<Algebra> builder(g, prepared.levels, *prepared.core, algebra);
        std::vector<block_trees<Value>> spaces(workers);
        use([&](const block<Value>& labels, vertex first, unsigned space,
                const lane_vertex<Value>** rows) {
            builder.build(spaces[space], labels, first);
            for (vertex lane = 0; lane < labels.lane_count; ++lane)
                rows[lane] = spaces[space].row(lane);
        });
    }

    template <class Restorer, class Parent, class Table>
    void write(vertex u, const typename Restorer::value* row, const Parent* parents,
               const Restorer& restorer, const Table& table) const
    {
        // With negative weights, a path to a finite distance may cross one that is written as inf.
        const bool cut_off = restorer.has_users_inf() && !restorer.is_reweighted();
        view_type(matrix_, table).write_row(u, [&](auto write) {
            typename Restorer::distance ignored{};
            for (vertex v = 0, n = restorer.size(); v < n; ++v)
                write(v, static_cast<cell>(
                             cut_off && !restorer.restore(u, v, row[v], ignored) ? v : parents[v]));
        });
    }

private:
    matrix_type& matrix_;
};

template <class View>
class predecessor_output<boost::param_not_found, View> {
public:
    static constexpr bool concurrent = true;

    predecessor_output(boost::param_not_found /*none*/, vertex /*first*/, vertex /*last*/,
                       vertex /*size*/)
    {
    }

    template <class Algebra, class Value, class Use>
    static void with_trees(const compact_graph<Value>& /*g*/,
                           const prepared_graph<Value>& /*prepared*/,
                           const kernels<Algebra>& /*algebra*/, unsigned /*workers*/, Use use)
    {
        use(tree_ref<Value>());
    }

    template <class... Args>
    void write(const Args&... /*args*/) const
    {
    }
};

}} // namespace boost_ext::detail

#endif
