// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_LENGTH_LIMIT_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_LENGTH_LIMIT_HPP

#include <boost_ext/graph/detail/weights/tie_judge.hpp>

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <utility>

namespace boost_ext { namespace detail {

/// A `distance_limit` in the unit of the lengths. A pair counts if its distance is less, or ties
/// with it by the rule of weights/tie_rule.hpp. Nearly always the computed length tells.
struct length_limit {
    double inside = DBL_MAX;  ///< A pair whose length is below this counts.
    double outside = DBL_MAX; ///< One whose length is not below this does not.
    /// The limit itself. A path whose length lies between those two is summed again with more
    /// digits, and compared with this.
    precise_length<double> path{};

    bool is_given() const { return outside < DBL_MAX; }

    /// The limit for exact lengths, of which all below `bound` count.
    static length_limit exact(double bound) { return {bound, bound}; }

    /// The limit for lengths that carry rounding errors.
    static length_limit rounded(const precise_length<double>& path, const tie_graph<double>& ties)
    {
        const double most = path.sum.high;
        // A length that passes the limit by no more than this ties with it for certain. It stays
        // well below a weight of 1, since whole numbers that differ must not tie.
        const double surely_tied =
            (std::min)(most * detail::rounding_of(DBL_EPSILON), ties.one / 4);
        // One that passes it by more than this cannot tie with it, nor with a path that does.
        const double perhaps_tied = most * (4 * ties.margin() + 2 * path.rounding) + path.chance;
        // Both bounds are exclusive, so DBL_MIN keeps the length 0 within a limit of 0.
        return {most + surely_tied + DBL_MIN, most + perhaps_tied + DBL_MIN, path};
    }

    /// Whether the vertex `v` counts, whose length is below `outside` in the `labels` of a search.
    /// `is_started` tells whether the `judge` knows that search already.
    bool admits(vertex v, vertex source, const double* labels, tie_judge<double>* judge,
                bool& is_started) const
    {
        if (BOOST_LIKELY(labels[v] < inside))
            return true;
        if (!std::exchange(is_started, true))
            judge->search.start(source, labels);
        return judge->search.to(v).is_within(path);
    }

    /// How many arcs of this `length` a path that surely counts may have.
    vertex most_arcs(double length) const { return arcs_below(inside, length); }

    /// Whether no path of such arcs is in doubt.
    bool is_clear_for(double length) const
    {
        return most_arcs(length) == arcs_below(outside, length);
    }

private:
    static vertex arcs_below(double bound, double length)
    {
        // The quotient may underflow to 0.
        return length > bound / no_vertex
                   ? static_cast<vertex>((std::max)(std::ceil(bound / length), 1.0) - 1)
                   : no_vertex;
    }
};

/// What a source reaches within the limit, on average.
struct limit_reach {
    double vertices = DBL_MAX;
    double arcs = DBL_MAX; ///< Those from these vertices.
    /// Few of those arcs pass the limit, as on roads and in meshes. Neighbouring sources then reach
    /// much the same vertices, and contraction can go on to the end.
    bool is_local = false;
};

}} // namespace boost_ext::detail

#endif
