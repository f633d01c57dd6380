// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_WEIGHTS_TIE_JUDGE_HPP
#define BOOST_EXT_GRAPH_DETAIL_WEIGHTS_TIE_JUDGE_HPP

#include <boost_ext/graph/detail/weights/precise_search.hpp>
#include <boost_ext/graph/detail/weights/rounding_errors.hpp>

#include <algorithm>
#include <type_traits>
#include <utility>

namespace boost_ext { namespace detail {

/// Applies the rule of weights/tie_rule.hpp to lengths that were computed with rounding. Nearly
/// always those tell the answer, since they are either far apart or as good as equal. For the rest
/// it has a `precise_search` sum the two paths again. Each thread needs its own.
///
/// The arcs that may tie into one vertex are *rivals*. If one of a row's rivals is not sure, its
/// errors are large enough to have put a longer path first, so all are then summed again.
template <class Real>
class tie_judge {
public:
    explicit tie_judge(const tie_graph<Real>& g) : search(g), graph_(g), margin_(g.margin()) {}

    /// It must have been started on the row before `ties` is called.
    precise_search<Real> search;

    /// Is false only if a path of this computed `length` is longer than the `shortest`.
    bool may_tie(Real length, Real shortest) const
    {
        return length - shortest <= margin_ * (shortest + graph_.depth);
    }

    /// Is true only if it is not. It does not know which weights are on the two paths, so their gap
    /// must pass the tests for both kinds.
    bool surely_ties(Real length, Real shortest)
    {
        if (BOOST_UNLIKELY(noise_ == 0))
            find_bounds();
        return length - shortest <=
               (std::min)((rounding_ + growth_ * shortest) * shortest, room_ - noise_ * shortest);
    }

    /// A quicker test for vector loops: a gap of at most the `first` fraction surely ties, if the
    /// shortest path is below the `second`.
    std::pair<Real, Real> plain_bounds()
    {
        if (BOOST_UNLIKELY(noise_ == 0))
            find_bounds();
        return {rounding_, (std::min)(room_, (std::numeric_limits<Real>::max)() * noise_ / 2) /
                               (rounding_ + noise_)};
    }

    /// Whether the path that ends with an arc of this `weight` ties with a shortest one to `head`.
    bool ties(vertex tail, vertex head, Real weight)
    {
        return search.over(tail, head, weight).is_within(search.to(head));
    }

private:
    /// They take a pass over all weights, so they are found when they are first needed.
    void find_bounds()
    {
        // The bound on the errors is for a path through all vertices, and would leave no tie of a
        // large graph sure. Errors beyond the allowance take thousands of arcs, and they hide a
        // difference only if they happen to cancel it.
        noise_ = graph_.shifts ? graph_.noise()
                               : (std::min)(graph_.noise(), detail::rounding_allowance(Real(1)));
        room_ = finest_unit() * graph_.one / 2 - noise_ * graph_.depth;
        // A reweighted length says nothing of the size of its weights, and so of their rounding.
        if (!graph_.shifts && graph_.heaviest >= (std::numeric_limits<Real>::min)()) {
            rounding_ = detail::rounding_of(graph_.epsilon);
            growth_ = detail::rounding_per_edge<Real>() / graph_.heaviest;
        }
    }

    /// The lengths of two paths of decimals differ by a multiple of this.
    BOOST_NOINLINE Real finest_unit() const
    {
        // For each number of places, the fewest digits of any weight that has so many.
        Real shortest[most_places + 1];
        std::fill_n(shortest, most_places + 1, (std::numeric_limits<Real>::max)());
        Real others = 0;
        for (const arc<Real>& a : graph_.arcs.arcs) {
            if (!graph_.may_be_decimal(a.weight))
                continue;
            const decimal<Real> meant =
                detail::as_decimal(a.weight / graph_.one, graph_.epsilon).shortened();
            if (meant.exists())
                shortest[meant.places] = (std::min)(shortest[meant.places], std::abs(meant.digits));
            else
                ++others;
        }
        // A rounded weight may look like a long decimal by chance, and that unit would leave no tie
        // sure. So only short decimals count. The chance that any of the `others` looks like one
        // of those is about 1 in 64.
        const Real most_digits = 1 / (64 * (others + 1) * std::numeric_limits<Real>::epsilon());
        for (int places = most_places; places > 0; --places)
            if (shortest[places] < most_digits)
                return decimal<Real>{1, places}.value();
        return shortest[0] <= detail::whole_limit<Real>() ? 1
                                                          : (std::numeric_limits<Real>::max)() / 2;
    }

    const tie_graph<Real>& graph_;
    Real margin_;
    // Paths with a rounded weight tie if the gap is within the fraction that the rule allows.
    Real rounding_ = 0;
    Real growth_ = 0; ///< A longer path has more edges, so each unit of length adds this to that.
    // Paths of decimals tie if the gap and the errors together are less than any true difference.
    Real noise_ = 0; ///< The errors, as a fraction of the length.
    Real room_ = 0;  ///< Half the least difference that sums of the graph's decimals can have.
};

/// Whether lengths in this algebra may come with a `tie_graph`.
template <class Algebra>
constexpr bool may_need_judge = std::is_same<Algebra, builtin_algebra<double>>::value ||
                                std::is_same<Algebra, builtin_algebra<long double>>::value;

/// The `tie_judge` for lengths of type `Value`, if they have one.
template <class Value>
using tie_judge_for = tie_judge<tie_real<Value>>;

}} // namespace boost_ext::detail

#endif
