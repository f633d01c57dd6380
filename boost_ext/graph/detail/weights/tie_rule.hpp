// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_WEIGHTS_TIE_RULE_HPP
#define BOOST_EXT_GRAPH_DETAIL_WEIGHTS_TIE_RULE_HPP

#include <boost_ext/graph/detail/graph/compact_graph.hpp>
#include <boost_ext/graph/detail/weights/decimals.hpp>
#include <boost_ext/graph/detail/weights/wide_numbers.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <type_traits>

namespace boost_ext { namespace detail {

// The rule that says when two paths with floating-point weights are equally short. Betweenness,
// loads, path sums, essential edges and the limit of sorted lists all go by it.
//
// A weight is either a decimal, as in decimals.hpp, or *rounded*, as 1/3 and a square root are.
// doc/ties.md states the rule for users.
//
// - Two paths that have only decimals tie if the sums of those decimals are equal, or within the
//   `chance_gap` of a long one.
// - If either has a rounded weight, they tie if their sums differ by at most a fraction of the
//   longer: the `rounding_of` the weights, and `rounding_per_edge` for each edge.
//
// Both speak of sums without rounding. So the rule looks at nothing but the two paths, and not at
// the order in which some solver has added their weights.

/// The fraction by which two sums of rounded weights may differ and still tie. It allows for a few
/// roundings of each weight: two in its own type, which has this `epsilon`, and six in `double`. A
/// `long double` gets no less, since it may have been computed in `double`.
template <class Real>
Real rounding_of(Real epsilon)
{
    const Real of_double = std::numeric_limits<double>::epsilon();
    return 2 * (std::max)(epsilon, of_double) + 6 * of_double;
}

/// Computed sums drift by about this fraction for each edge. Allowing for it spares the long paths
/// of a large grid from being summed again.
template <class Real>
constexpr Real rounding_per_edge()
{
    return std::numeric_limits<double>::epsilon() / 8;
}

/// The length of a path, with twice the digits and all else that the rule needs to know of it.
template <class Real>
struct precise_length {
    two_part<Real> sum;
    /// How far `sum` may be from that of the decimals, since it adds only the nearest `Real` to
    /// each. That is zero for whole numbers.
    Real error;
    Real size;     ///< The sum of the weights' magnitudes.
    Real rounding; ///< The `rounding_of` its rounded weights, or zero if it has none.
    Real chance;   ///< The greatest `chance_gap` of its long decimals.
    vertex edges;

    /// The path that has only this weight, which was held with this `epsilon`.
    static precise_length of(Real weight, Real epsilon)
    {
        const decimal<Real> meant = detail::as_decimal(weight, epsilon).shortened();
        if (!meant.exists())
            return of_rounded(weight, epsilon);
        const Real size = std::abs(weight);
        if (meant.places == 0)
            return {{meant.digits, 0}, 0, size, 0, 0, 1};
        const Real error = size * std::numeric_limits<Real>::epsilon() / 2;
        const bool is_long = meant.is_long(detail::epsilon_at(weight, epsilon));
        return {{meant.value(), 0},
                error,
                size,
                0,
                is_long ? detail::chance_gap(weight, epsilon) : 0,
                1};
    }

    static precise_length of_rounded(Real weight, Real epsilon)
    {
        return {{weight, 0}, 0, std::abs(weight), detail::rounding_of(epsilon), 0, 1};
    }

    /// The same in another unit. The `factor` is a power of two.
    precise_length times(Real factor) const
    {
        return {{sum.high * factor, sum.low * factor},
                error * factor,
                size * factor,
                rounding,
                chance * factor,
                edges};
    }

    friend precise_length operator+(const precise_length& a, const precise_length& b)
    {
        return {a.sum + b.sum,
                a.error + b.error,
                a.size + b.size,
                (std::max)(a.rounding, b.rounding),
                (std::max)(a.chance, b.chance),
                a.edges + b.edges};
    }

    /// The rule itself: whether this is shorter than `other`, or ties with it.
    bool is_within(const precise_length& other) const
    {
        Real fraction = (std::max)(rounding, other.rounding);
        if (fraction > 0)
            fraction += detail::rounding_per_edge<Real>() *
                        static_cast<Real>((std::max)(edges, other.edges));
        const Real allowed = fraction > 0 ? fraction * (std::max)(size, other.size)
                                          : (std::max)(chance, other.chance);
        return (sum - other.sum).high <= error + other.error + allowed;
    }
};

/// A user's number as a path of one weight.
template <class Real, class Number>
precise_length<Real> precisely(Number number)
{
    return precise_length<Real>::of(static_cast<Real>(number), detail::epsilon_of<Real, Number>());
}

/// Whether the weights of two parallel edges, which may not be equal, tie all the same.
template <class Weight, std::enable_if_t<std::is_floating_point<Weight>::value, int> = 0>
bool tie_by_rounding(Weight a, Weight b)
{
    using real = std::common_type_t<Weight, double>;
    // Most pairs are far apart, and are spared the search for their decimals.
    if (!(std::abs(a / 2 - b / 2) < std::abs(a) / 1024))
        return false;
    return detail::precisely<real>((std::max)(a, b))
        .is_within(detail::precisely<real>((std::min)(a, b)));
}

template <class Weight, std::enable_if_t<!std::is_floating_point<Weight>::value, int> = 0>
bool tie_by_rounding(const Weight& /*a*/, const Weight& /*b*/)
{
    return false;
}

/// Whether an edge of weight `a` is to be taken rather than a parallel one of weight `b`: it is
/// lighter, or it ties and `is_cheaper`.
template <class Compare, class Weight>
bool is_better_edge(Compare& compare, const Weight& a, const Weight& b, bool is_cheaper)
{
    if (!compare(a, b) && !compare(b, a))
        return is_cheaper;
    return detail::tie_by_rounding(a, b) ? is_cheaper : compare(a, b);
}

/// The greatest whole number that is within `limit` times `scale`.
template <class Real>
Real whole_within(const precise_length<Real>& limit, Real scale)
{
    const auto product = detail::rounded(limit.sum.high * scale);
    return std::floor(product +
                      (2 * limit.error + limit.chance + limit.rounding * limit.size) * scale);
}

/// A graph whose computed lengths are rounded, so that they cannot settle every tie. It holds what
/// a `tie_judge` needs to settle the others.
template <class Real>
struct tie_graph {
    /// Each arc has its weight, times `one`. Unlike the graph that is solved, this is not
    /// reweighted, and never loses an arc.
    const compact_graph<Real>& arcs;
    Real epsilon;  ///< That of the weights' type.
    Real heaviest; ///< No arc is heavier.
    /// Flows scale huge weights down by this power of two. It is zero if it is itself too small for
    /// a `Real`, and no weight is then small enough to be a decimal.
    Real one = 1;
    const Real* shifts = nullptr; ///< For each vertex, if the graph is reweighted.
    Real depth = 0;               ///< No shift has a greater magnitude.

    /// Bounds the error of a computed length, as a fraction of that length plus `depth`. A path has
    /// fewer arcs than there are vertices, and each adds one rounding, or four of a weight's if it
    /// is reweighted. Four more cover the comparison itself. This decides no tie, but only where a
    /// closer look is needed.
    Real noise() const
    {
        const Real each =
            shifts ? 4 * detail::rounding_of(epsilon) : std::numeric_limits<Real>::epsilon();
        return each * (static_cast<Real>(arcs.size()) + 4);
    }

    /// Two computed lengths that differ by more than this fraction do not tie.
    Real margin() const
    {
        const Real edges = static_cast<Real>(arcs.size());
        return noise() + detail::rounding_of(epsilon) + detail::rounding_per_edge<Real>() * edges;
    }

    /// An arc that is longer by more than this than the distance between its ends is in no tie. It
    /// is the `margin` of the longest path that there can be, with room for the errors of both.
    Real widest_gap() const
    {
        return 4 * margin() * static_cast<Real>(arcs.size()) * (heaviest + depth);
    }

    /// Whether an arc's weight is small enough to be a decimal, and so to be divided by `one`.
    bool may_be_decimal(Real weight) const
    {
        return one != 0 && std::abs(weight) <= one * detail::whole_limit<Real>();
    }

    /// The length that the solvers give to an arc.
    Real length(vertex tail, vertex head, Real weight) const
    {
        return shifts ? (std::max)(weight + (shifts[tail] - shifts[head]), Real(0)) : weight;
    }
};

/// The type in which the ties of lengths of type `Value` are judged. Only `double` and `long
/// double` ever are, but the code that passes a null `tie_graph` on is compiled for all.
template <class Value>
using tie_real = std::conditional_t<std::is_same<Value, long double>::value, long double, double>;

template <class Value>
using tie_graph_for = tie_graph<tie_real<Value>>;

}} // namespace boost_ext::detail

#endif
