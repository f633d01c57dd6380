// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_HIERARCHY_BOUNDED_SEARCH_HPP
#define BOOST_EXT_GRAPH_DETAIL_HIERARCHY_BOUNDED_SEARCH_HPP

#include <boost_ext/graph/detail/search/dijkstra.hpp>
#include <boost_ext/graph/detail/weights/algebra.hpp>

#include <cfloat>

namespace boost_ext { namespace detail {

/// A `local_dijkstra` on lengths of type `double`, which follows no path as long as the `bound`.
struct bounded_search : local_dijkstra<builtin_algebra<double>> {
    bounded_search(double bound, bool has_equal_lengths)
        : local_dijkstra(plain(), bound, has_equal_lengths)
    {
    }

    static const builtin_algebra<double>& plain()
    {
        static constexpr builtin_algebra<double> algebra{0, DBL_MAX, false};
        return algebra;
    }
};

}} // namespace boost_ext::detail

#endif
