// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CORE_ACYCLIC_ROWS_HPP
#define BOOST_EXT_GRAPH_DETAIL_CORE_ACYCLIC_ROWS_HPP

#include <boost_ext/graph/detail/common/context.hpp>
#include <boost_ext/graph/detail/core/matrix_core.hpp>

#include <vector>

namespace boost_ext { namespace detail {

/// Builds each row of a DAG from the rows of its successors. Taken in topological order, an arc
/// that is not a shortest path is already beaten when its turn comes, so it stays hidden.
template <class Algebra, class Value>
core_matrix<Value> acyclic_rows(const compact_graph<Value>& g, const std::vector<vertex>& order,
                                const kernels<Algebra>& algebra, const context& run)
{
    core_matrix<Value> matrix(g.size());
    auto direct = detail::filled<Value>(g.size(), algebra.inf);
    std::size_t kept = 0;
    for (vertex i = g.size(); i-- > 0;) {
        const vertex u = order[i];
        for (const arc<Value>& a : g.out(u))
            direct[a.target] = detail::shorter(algebra, direct[a.target], a.weight);
        matrix[u] = detail::lone_row(u, g.size(), algebra);
        for (vertex j = i + 1; j < g.size(); ++j) {
            kept += detail::enter(matrix[u].data(), {order[j], direct[order[j]]}, matrix, algebra)
                        ? 1
                        : 0;
            direct[order[j]] = algebra.inf;
        }
        run.progress.advance(g.size() - i, g.size());
    }
    run.statistics.edges_kept = kept;
    run.statistics.edges_hidden = g.arcs.size() - kept;
    return matrix;
}

}} // namespace boost_ext::detail

#endif
