// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_GRAPH_WEIGHTED_GRAPH_HPP
#define BOOST_EXT_GRAPH_DETAIL_GRAPH_WEIGHTED_GRAPH_HPP

#include <boost_ext/graph/detail/graph/compact_graph.hpp>
#include <boost_ext/graph/detail/graph/terminal_set.hpp>

#include <vector>

namespace boost_ext { namespace detail {

/// The user's graph after reading, without loops and missing edges.
template <class Numbers>
struct weighted_graph {
    compact_graph<typename Numbers::value_type> graph;
    const terminal_set& terminals;         ///< They also know the names of all vertices.
    typename Numbers::value_type heaviest; ///< The greatest weight that is not negative.
    bool has_loop;                         ///< The user's graph has a loop, which was left out.
    bool has_negative;                     ///< It has a negative weight.
    std::vector<vertex> negative_cycle;    ///< The vertices of one, once it has been found.
    /// Johnson's potential for each vertex, or none if no weight is negative.
    buffer<typename Numbers::potential_type> potentials;
    /// Each arc is known to have a reverse of the same weight, as in an undirected graph.
    bool is_symmetric = false;
};

}} // namespace boost_ext::detail

#endif
