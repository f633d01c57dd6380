// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_WEIGHTS_TIED_LENGTHS_HPP
#define BOOST_EXT_GRAPH_DETAIL_WEIGHTS_TIED_LENGTHS_HPP

#include <boost_ext/graph/detail/graph/weighted_graph.hpp>
#include <boost_ext/graph/detail/weights/floating_lengths.hpp>
#include <boost_ext/graph/detail/weights/tie_rule.hpp>
#include <boost_ext/graph/detail/weights/weight_survey.hpp>

#include <cmath>
#include <limits>
#include <type_traits>

namespace boost_ext { namespace detail {

/// Makes the weights of a graph ready for the rule of weights/tie_rule.hpp.
///
/// If all are decimals, and no sum is rounded in the unit that makes them whole, they are converted
/// to that unit. Ties are then *exact*: two paths tie just if their computed lengths are equal.
/// Otherwise the weights keep their unit, and a `tie_judge` is needed. The results are the same.
template <class Real>
class tie_weights {
public:
    /// The weights were held in a type with this `epsilon`. Unless it `seeks_unit`, only whole ones
    /// are exact.
    template <class Numbers>
    tie_weights(const weighted_graph<Numbers>& input, const weight_survey<Numbers>& survey,
                Real epsilon, bool seeks_unit = true)
        : epsilon_(epsilon), unit_(epsilon)
    {
        if (!seeks_unit && !survey.is_whole())
            return;
        for (std::size_t i = 0; i < input.graph.arcs.size() && !survey.is_whole() && unit_.exists();
             ++i)
            unit_.note(static_cast<Real>(input.graph.arcs[i].weight));
        is_exact_ =
            unit_.exists() && survey.stays_below(detail::whole_limit<Real>() / unit_.scale());
        // The potentials were summed from the weights as they are held. Rounded to the unit, they
        // serve only if they still leave no arc below zero.
        for (vertex u = 0; is_exact_ && survey.is_reweighted() && u < input.graph.size(); ++u)
            for (const auto& a : input.graph.out(u))
                is_exact_ = is_exact_ && convert(a.weight) + shift(input.potentials[u]) >=
                                             shift(input.potentials[a.target]);
    }

    bool is_exact() const { return is_exact_; }

    /// A weight of 1 becomes this length.
    Real scale() const { return is_exact_ ? unit_.scale() : 1; }

    /// A weight that was held in a narrower type becomes the `Real` that is nearest to its decimal,
    /// if it has one.
    template <class Weight>
    Real convert(Weight weight) const
    {
        const Real real = detail::rounded(static_cast<Real>(weight));
        if (is_exact_)
            return unit_.convert(real);
        if (std::is_same<Real, double>::value && epsilon_ == std::numeric_limits<Real>::epsilon())
            return real;
        const decimal<Real> meant = detail::as_decimal(real, epsilon_);
        return meant.exists() ? meant.value() : real;
    }

    /// A limit, as a path of one edge. A `double` may be a copy of a `float` weight, and must then
    /// stand for the same decimal.
    template <class Number>
    precise_length<Real> as_path(Number limit) const
    {
        using narrow = std::numeric_limits<float>;
        const auto real = static_cast<Real>(limit);
        if (epsilon_ == narrow::epsilon() && std::abs(real) < (narrow::max)() &&
            detail::rounded(static_cast<float>(real)) == real)
            return precise_length<Real>::of(real, epsilon_);
        return detail::precisely<Real>(limit);
    }

    template <class Rough>
    Real shift(const real_potential<Rough>& potential) const
    {
        const auto sum = static_cast<Real>(potential.sum().high);
        return is_exact_ ? std::round(sum * unit_.scale()) : sum;
    }

private:
    Real epsilon_;
    decimal_unit<Real> unit_;
    bool is_exact_ = false;
};

/// The lengths class for a call that finds ties among floating-point weights; length_range.hpp
/// lists its members.
template <class Distance, class Value>
struct tied_lengths : floating_lengths<Distance, Value> {
    using plain = floating_lengths<Distance, Value>;

    /// `judged` is null if the ties are exact, and must otherwise outlive this.
    template <class Survey>
    tied_lengths(const infinity<Distance>& distance_inf, const Survey& survey,
                 const tie_weights<Value>& ready, const tie_graph<Value>* judged)
        : plain(distance_inf, survey), scale(ready.scale()), weights_(ready)
    {
        this->algebra.is_exact = ready.is_exact();
        this->is_final = this->is_final && scale == 1;
        this->ties = judged;
    }

    template <class Rough>
    Value shift(const real_potential<Rough>& potential) const
    {
        return weights_.shift(potential);
    }

    template <class Weight>
    Value length(Weight weight) const
    {
        return weights_.convert(weight);
    }

    template <class Weight>
    Value reduce(Weight weight, Value from, Value to) const
    {
        return plain::reduce(length(weight), from, to);
    }

    bool narrow(Value length, Distance& out) const
    {
        return plain::narrow(detail::rounded(length / scale), out);
    }

    bool restore(Value reduced, Value from, Value to, Distance& out) const
    {
        return narrow(detail::rounded(reduced + (to - from)), out);
    }

    Distance unchecked(Value shifted) const { return static_cast<Distance>(shifted / scale); }

    const tie_weights<Value>& weights() const { return weights_; }

    Value scale; ///< The length of a distance of 1.

private:
    tie_weights<Value> weights_;
};

/// Calls `use` with the `tied_lengths` of `input` that compute in `Value`.
template <class Value, class Numbers, class Use>
void use_tied_lengths(const weighted_graph<Numbers>& input, const Numbers& numbers,
                      const weight_survey<Numbers>& survey, const Use& use)
{
    const Value epsilon = detail::epsilon_of<Value, typename Numbers::weight_type>();
    const tie_weights<Value> weights(input, survey, epsilon);
    compact_graph<Value> arcs;
    buffer<Value> shifts;
    tie_graph<Value> judged{arcs, epsilon, weights.convert(input.heaviest)};
    if (!weights.is_exact()) {
        auto copy = input.graph;
        detail::convert_arcs(copy, arcs,
                             [&](vertex, const auto& a) { return weights.convert(a.weight); });
        judged.shifts = shifts.at_least(input.potentials.size());
        judged.depth = static_cast<Value>(survey.depth());
        for (std::size_t v = 0; v < shifts.size(); ++v)
            shifts[v] = weights.shift(input.potentials[v]);
    }
    use(tied_lengths<typename Numbers::distance_type, Value>(
        numbers.inf, survey, weights, weights.is_exact() ? nullptr : &judged));
}

}} // namespace boost_ext::detail

#endif
