// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PLAN_PEEL_STATE_HPP
#define BOOST_EXT_GRAPH_DETAIL_PLAN_PEEL_STATE_HPP

#include <cmath>

namespace boost_ext { namespace detail {

/// How far peeling has come.
struct peel_state {
    double size;        ///< Vertices that are left.
    double arcs;        ///< Between them.
    double peeled_arcs; ///< Up from the others.
    double work;        ///< Arcs looked at so far.
};

/// What a vertex and each of its neighbours cost, as if they were arcs to look at.
constexpr double vertex_work = 60;
constexpr double neighbor_work = 20;

/// The work of removing a vertex that joins `fill` pairs of neighbours, which have this degree.
inline double peel_work(double fill, double degree)
{
    return vertex_work + fill + std::sqrt(fill) * (neighbor_work + 2 * degree);
}

inline double least_peel_work(double vertices, double arcs)
{
    return vertices * vertex_work + arcs * neighbor_work / 2;
}

/// The work of peeling down to the separators, during which the lists grow several times longer.
inline double filling_work(double vertices, double arcs)
{
    constexpr double growth = 8;
    return growth * arcs * arcs / vertices;
}

}} // namespace boost_ext::detail

#endif
