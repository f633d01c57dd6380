// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_WEIGHTS_LENGTH_RANGE_HPP
#define BOOST_EXT_GRAPH_DETAIL_WEIGHTS_LENGTH_RANGE_HPP

// A *lengths* class says in which type the paths of one graph are computed, how a weight becomes a
// length, and how a length becomes a distance again. `choose_lengths` picks one after it has looked
// at the weights.
//
// A *shift* is a vertex's potential in the form that the lengths class computes with. If the graph
// has negative weights, then
//
//   length of an arc (u, v) = its weight + shift(u) - shift(v), which is never negative;
//   distance from s to t    = length of the shortest path - shift(s) + shift(t).
//
// A lengths class derives from `length_range`, and adds these members. `from` and `to` are the
// shifts at the two ends, and weights are in the form that the numbers class stores.
//
//   shift_type, shift(potential)    The type of a shift, and the shift for a potential.
//   length(weight)                  An arc's length in a graph without shifts.
//   reduce(weight, from, to)        An arc's length in a graph with shifts.
//   narrow(length, out)             Writes the distance for a finite length in a graph without
//                                   shifts. Returns false if it is at or past the distances' inf.
//   restore(length, from, to, out)  The same in a graph with shifts.
//   unchecked(length + to - from)   The distance, where `all_fit` makes a check needless.
//                                   Only classes whose algebra is vectorised need this.

#include <boost_ext/graph/detail/support/compile_time.hpp>
#include <boost_ext/graph/detail/weights/tie_rule.hpp>
#include <boost_ext/graph/detail/weights/weight_kind.hpp>

#include <type_traits>

namespace boost_ext { namespace detail {

/// The base of every lengths class: its algebra, and what is known of the size of its lengths.
template <class Algebra, class Distance>
struct length_range {
    using algebra_type = Algebra;
    using value_type = typename Algebra::value_type;
    using distance_type = Distance;

    Algebra algebra;
    /// The inf of distances. That of lengths is `algebra.inf`, which may be another number.
    infinity<Distance> inf;
    /// Whether a length of inf may stand for a path that is too long, and not for a missing one.
    /// Rows must then be checked, so that the overflow is reported.
    bool may_overflow = false;
    /// Whether each length, inf included, already equals the distance to write.
    bool is_final = false;
    /// Whether every distance is known to fit its type, so that `unchecked` may be used.
    bool all_fit = false;
    bool all_below_inf = false; ///< Whether each is known to be below inf, too.
    /// Null unless the call finds ties, and the computed lengths cannot settle them all.
    const tie_graph_for<value_type>* ties = nullptr;

    length_range(const Algebra& operations, const infinity<Distance>& distance_inf)
        : algebra(operations), inf(distance_inf)
    {
    }

    /// Makes the user's own inf that of the lengths, if that can be done. No row then needs to be
    /// cut off afterwards. The graph must not be reweighted, and nothing but distances may be
    /// wanted.
    void stop_at_inf()
    {
        detail::static_if<Algebra::vectorised && std::is_arithmetic<value_type>::value &&
                          std::is_floating_point<value_type>::value ==
                              std::is_floating_point<Distance>::value &&
                          sizeof(value_type) == sizeof(Distance)>(
            [](auto& self) {
                const auto end = static_cast<value_type>(self.inf.value);
                if (self.inf.is_users_own && self.inf.value > 0 && end < self.algebra.inf) {
                    self.algebra.inf = end;
                    self.is_final = true;
                    self.may_overflow = false;
                }
            },
            [](auto& /*self*/) {}, *this);
    }

    /// Only `costed_lengths` have anything to add to a graph whose weights have become lengths.
    template <class Graph>
    static void add_costs(Graph& /*g*/)
    {
    }

    /// Whether an arc's `length` ties with a `shortest` one although it is longer, in a call that
    /// has no `ties`. Only `custom_lengths` are rounded then.
    template <class Shift>
    static bool differ_by_rounding(const value_type& /*length*/, const value_type& /*shortest*/,
                                   const Shift& /*from*/, const Shift& /*to*/)
    {
        return false;
    }

    /// Whether `restore` failed because the distance is too low for its type. Only `wide_lengths`
    /// can meet such a distance; for the others, `find_potentials` has already reported it.
    template <class Shift>
    static bool is_below_range(const value_type& /*reduced*/, const Shift& /*from*/,
                               const Shift& /*to*/)
    {
        return false;
    }
};

}} // namespace boost_ext::detail

#endif
