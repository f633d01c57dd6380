// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_TIE_DIRECTION_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_TIE_DIRECTION_HPP

#include <boost_ext/graph/detail/weights/tie_rule.hpp>

#include <algorithm>
#include <cstddef>

namespace boost_ext { namespace detail {

/// A weight that is neither among the lightest of a graph nor among its heaviest.
inline double typical_weight(const tie_graph<double>& ties)
{
    const compact_graph<double>& g = ties.arcs;
    constexpr std::size_t samples = 31;
    double weights[samples + 1] = {ties.heaviest};
    std::size_t count = 1;
    for (std::size_t i = 0; i < samples; ++i) {
        weights[count] = g.arcs[g.arcs.size() * i / samples].weight;
        count += weights[count] > 0 ? 1U : 0U;
    }
    std::sort(weights, weights + count);
    return weights[(count - 1) / 2];
}

/// Whether the same paths tie from either end. `ties` is null if the lengths are exact.
///
/// Two paths are compared where they meet again, and rounded lengths tie within a fraction of the
/// distance from the source. So behind a very heavy edge a light detour ties, but on the way back
/// it does not. Flows may then not be found from the targets, from one end of each pair, or from
/// the root of a tree.
inline bool ties_alike_both_ways(const tie_graph<double>* ties)
{
    if (!ties || ties->arcs.arcs.empty())
        return true;
    // A detour that is no true tie is seldom longer by less than this share of an edge.
    constexpr double by_chance = 1e-9;
    const double lost = 8 * ties->margin() * ties->heaviest;
    return detail::rounding_of(ties->epsilon) * ties->heaviest <=
               by_chance * detail::typical_weight(*ties) &&
           std::none_of(ties->arcs.arcs.begin(), ties->arcs.arcs.end(),
                        [&](const arc<double>& a) { return (a.weight > 0) & (a.weight < lost); });
}

}} // namespace boost_ext::detail

#endif
