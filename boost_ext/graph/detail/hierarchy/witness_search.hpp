// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_HIERARCHY_WITNESS_SEARCH_HPP
#define BOOST_EXT_GRAPH_DETAIL_HIERARCHY_WITNESS_SEARCH_HPP

#include <boost_ext/graph/detail/search/dijkstra.hpp>

#include <cstddef>

namespace boost_ext { namespace detail {

// A *witness* for an arc is a path between the same ends that is no longer, and whose arcs are all
// lighter. All arcs that have one can be dropped together. If an arc of a witness is dropped too,
// its own witness takes its place, and that ends because the arcs get lighter each time.

/// Calls `keep(u, arc)` for each arc of `g` for which it finds no witness. The searches are cut
/// short, but a witness that they miss only leaves a needless arc. `g` has no parallel arcs.
template <class Algebra, class Value, class Keep>
void for_each_unwitnessed(const compact_graph<Value>& g, const Algebra& algebra, Keep keep)
{
    local_dijkstra<Algebra> search(algebra);
    const buffer<bool> is_direct(g.size());
    for (vertex u = 0; u < g.size(); ++u) {
        Value heaviest = algebra.zero;
        for (const arc<Value>& a : g.out(u))
            heaviest = algebra.less(heaviest, a.weight) ? a.weight : heaviest;
        std::size_t work = 0;
        // Each arc pays for a fixed amount of work, so that hubs cannot make all searches long.
        const auto settles = [&](const arc<Value>& nearest) {
            return (work += g.out(nearest.target).size()) <= 33 * g.out(u).size();
        };
        const auto lowers = [&](const arc<Value>& nearest, const arc<Value>& a,
                                const Value& length) {
            const Value& label = search.labels()[a.target];
            const bool is_too_far = algebra.less(heaviest, length);
            if (algebra.less(label, length) | is_too_far)
                return false;
            const bool is_shorter = algebra.less(length, label);
            // A path that only ties is a witness if both its parts are lighter than it.
            if (is_shorter ||
                (algebra.less(a.weight, length) && algebra.less(nearest.weight, length)))
                is_direct[a.target] = nearest.target == u;
            return is_shorter;
        };
        search.run(g, u, settles, lowers);
        for (const arc<Value>& a : g.out(u))
            if (algebra.less(a.weight, algebra.inf) && is_direct[a.target])
                keep(u, a);
    }
}

}} // namespace boost_ext::detail

#endif
