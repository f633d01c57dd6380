// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_NUMBERS_LENGTH_RANGE_HPP
#define BOOST_EXT_GRAPH_DETAIL_NUMBERS_LENGTH_RANGE_HPP

#include <boost_ext/graph/detail/common/compact_graph.hpp>

#include <algorithm>

namespace boost_ext { namespace detail {

/// A distance at or past the user's own inf is written as inf; past the default it is an error.
template <class Distance>
struct infinity {
    Distance value;
    bool is_users_own;
};

/// How the lengths of one reweighted graph are computed and read.
template <class Algebra>
struct length_range {
    Algebra algebra;
    bool may_overflow; ///< An inf may stand for a path that is too long, and that is an error.
    bool is_final;     ///< The computed lengths equal the distances to write, inf included.
};

template <class Value>
bool paths_stay_below(Value limit, const compact_graph<Value>& g, Value heaviest)
{
    if (heaviest < limit / (g.size() + Value(1)))
        return true;
    // A path leaves each vertex at most once.
    for (vertex u = 0; u < g.size(); ++u) {
        Value longest = 0;
        for (const arc<Value>& a : g.out(u))
            longest = (std::max)(longest, a.weight);
        if (longest >= limit)
            return false;
        limit -= longest;
    }
    return true;
}

}} // namespace boost_ext::detail

#endif
