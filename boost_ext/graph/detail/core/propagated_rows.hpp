// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CORE_PROPAGATED_ROWS_HPP
#define BOOST_EXT_GRAPH_DETAIL_CORE_PROPAGATED_ROWS_HPP

#include <boost_ext/graph/detail/core/matrix_core.hpp>
#include <boost_ext/graph/detail/propagate/run_ahead.hpp>
#include <boost_ext/graph/detail/propagate/vertex_sets.hpp>

namespace boost_ext { namespace detail {

template <class Value>
double bytes_for_lists(vertex size)
{
    return static_cast<double>(size) * size * (sizeof(arc<Value>) + 0.125);
}

template <class Algebra, class Value>
core_matrix<Value> lists_to_matrix(sorted_lists<Value>& lists, const Algebra& algebra)
{
    core_matrix<Value> matrix(lists.size());
    for (vertex u = 0; u < lists.size(); ++u) {
        matrix[u] = detail::lone_row(u, lists.size(), algebra);
        for (const arc<Value>& entry : lists[u])
            matrix[u][entry.target] = entry.weight;
        lists.release(u);
    }
    return matrix;
}

}} // namespace boost_ext::detail

#endif
