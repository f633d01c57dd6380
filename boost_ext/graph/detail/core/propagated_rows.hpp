// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CORE_PROPAGATED_ROWS_HPP
#define BOOST_EXT_GRAPH_DETAIL_CORE_PROPAGATED_ROWS_HPP

#include <boost_ext/graph/detail/core/matrix_core.hpp>
#include <boost_ext/graph/detail/propagate/propagation.hpp>
#include <boost_ext/graph/detail/propagate/vertex_sets.hpp>

#include <algorithm>
#include <vector>

namespace boost_ext { namespace detail {

template <class Value>
double bytes_for_lists(vertex size)
{
    return static_cast<double>(size) * size * (sizeof(arc<Value>) + 0.125);
}

/// The matrix by the paper's algorithm; no rows if `go_on` calls it off.
template <class Algebra, class Value>
core_matrix<Value> propagated_rows(compact_graph<Value>& g, const Algebra& algebra,
                                   sssp_ref<Algebra> psi, bool run_ahead,
                                   function_ref<bool(std::size_t, std::size_t)> go_on,
                                   const context& run)
{
    propagation<Algebra, dense_vertex_set> lists(g, algebra, {g.size(), algebra.inf, run_ahead},
                                                 run);
    if (!lists.solve(psi, go_on))
        return {};
    core_matrix<Value> matrix(g.size());
    // A batch of rows takes over the memory that the lists before it gave up.
    constexpr vertex batch = 32;
    for (vertex first = 0; first < g.size(); first += batch) {
        const vertex count = (std::min)(batch, g.size() - first);
        for (vertex u = first; u < first + count; ++u)
            matrix[u] = lone_row(u, g.size(), algebra);
        run.threads.for_each(count, [&](std::size_t i, unsigned) {
            Value* const row = matrix[first + i].data();
            for (const arc<Value>& entry : lists.take(static_cast<vertex>(first + i)))
                row[entry.target] = entry.weight;
        });
    }
    return matrix;
}

}} // namespace boost_ext::detail

#endif
