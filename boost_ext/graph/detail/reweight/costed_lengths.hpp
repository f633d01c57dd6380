// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_REWEIGHT_COSTED_LENGTHS_HPP
#define BOOST_EXT_GRAPH_DETAIL_REWEIGHT_COSTED_LENGTHS_HPP

#include <boost_ext/graph/detail/kernels/costed_loops.hpp>
#include <boost_ext/graph/detail/numbers/costed.hpp>
#include <boost_ext/graph/detail/numbers/length_range.hpp>
#include <boost_ext/graph/detail/reweight/carried_costs.hpp>
#include <boost_ext/graph/detail/reweight/weight_survey.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <type_traits>

namespace boost_ext { namespace detail {

/// A length times `scale`, as an integer.
template <class Value>
std::int64_t scaled_length(Value length, double scale)
{
    return std::is_integral<Value>::value
               ? static_cast<std::int64_t>(
                     (std::min<std::uint64_t>)(static_cast<std::uint64_t>(length), costed_inf))
               : static_cast<std::int64_t>(static_cast<double>(length) * scale);
}

/// The power of two by which to multiply the lengths of `input` to make them `costed`. It is 0 if
/// none keeps the contract's bound on rounding, or if the costs cannot be carried.
template <class Numbers, class Lengths, class Sum>
double costed_scale(const weighted_graph<Numbers>& input, const Lengths& lengths,
                    const compact_graph<Sum>& steps)
{
    using limits = std::numeric_limits<double>;
    const double size = (std::max)(input.graph.size(), vertex{1});
    const weight_survey<Numbers> survey(input);
    const auto may_be_free = [&](const auto& weight) {
        return survey.is_reweighted() || lengths.length(weight) == 0;
    };
    if (!detail::costs_fit(steps) ||
        detail::rounding_may_add_cycle(input.graph, steps, may_be_free))
        return 0;

    constexpr int length_bits = 61;
    if (lengths.algebra.is_exact)
        return survey.stays_below(std::int64_t{1} << length_bits) ? 1 : 0;
    // Reweighting leaves lengths that are nothing but rounding errors.
    if (survey.is_reweighted())
        return 0;
    const int exponent = length_bits - 1 - std::ilogb(survey.bound());
    if (std::abs(exponent) > limits::max_exponent / 2)
        return 0;
    const double scale = std::ldexp(1.0, exponent);
    const double tolerance = 2 * size * limits::epsilon();
    const auto is_close = [&](const auto& a) {
        const auto length = lengths.length(a.weight);
        const double exact = static_cast<double>(length) * scale;
        return (exact >= 1 || length == 0) &&
               exact - static_cast<double>(detail::scaled_length(length, scale)) <=
                   exact * tolerance;
    };
    return std::all_of(input.graph.arcs.begin(), input.graph.arcs.end(), is_close) ? scale : 0;
}

/// The lengths class that carries the costs with each of the `Plain` lengths, so that `path_sums`
/// takes only the work of the distances, in another algebra; length_range.hpp lists its members.
template <class Plain, class Sum>
struct costed_lengths
    : length_range<costed_algebra<part_count<Sum>>, typename Plain::distance_type> {
    using value = costed<part_count<Sum>>;
    using shift_type = typename Plain::shift_type;
    using distance = typename Plain::distance_type;

    costed_lengths(const Plain& plain, double scale, const compact_graph<Sum>& steps)
        : costed_lengths::length_range({}, plain.inf), plain_(plain), scale_(scale),
          unit_(static_cast<real>(1 / scale)), steps_(steps)
    {
    }

    template <class Potential>
    static shift_type shift(const Potential& potential)
    {
        return Plain::shift(potential);
    }

    template <class Weight>
    value length(Weight weight) const
    {
        return {detail::scaled_length(plain_.length(weight), scale_), {}};
    }

    template <class Weight>
    value reduce(Weight weight, shift_type from, shift_type to) const
    {
        return {detail::scaled_length(plain_.reduce(weight, from, to), scale_), {}};
    }

    void add_costs(compact_graph<value>& g) const
    {
        detail::for_each_cost(g, steps_, [&](std::size_t i, const Sum& costs) {
            detail::for_each_part(costs, [&](const auto& part, std::size_t place) {
                g.arcs[i].weight.costs[place] = detail::to_carried(part);
            });
        });
    }

    bool narrow(const value& length, distance& out) const
    {
        plain_value plain;
        return unscale(length, plain) && plain_.narrow(plain, out);
    }

    bool restore(const value& length, shift_type from, shift_type to, distance& out) const
    {
        plain_value plain;
        return unscale(length, plain) && plain_.restore(plain, from, to, out);
    }

private:
    using plain_value = typename Plain::value_type;
    using real =
        std::conditional_t<std::is_floating_point<plain_value>::value, double, std::uint64_t>;

    /// Returns false if the plain length would be inf.
    bool unscale(const value& length, plain_value& out) const
    {
        const real unscaled = static_cast<real>(length.length) * unit_;
        if (!(unscaled < plain_.algebra.inf))
            return false;
        out = static_cast<plain_value>(unscaled);
        return true;
    }

    Plain plain_;
    double scale_;
    real unit_;
    const compact_graph<Sum>& steps_;
};

/// Calls `use` with `costed_lengths` for these, and returns true, if the numbers of `input` and the
/// costs of the `steps` suit them.
template <class Numbers, class Lengths, class Sum, class Use,
          std::enable_if_t<
              Lengths::algebra_type::vectorised &&
                  !boost::mp11::mp_contains<typename parts_of<Sum>::types, long double>::value,
              int> = 0>
bool use_costed_lengths(weighted_graph<Numbers>& input, const Lengths& lengths,
                        const compact_graph<Sum>* steps, const Use& use)
{
    const double scale = detail::costed_scale(input, lengths, *steps);
    if (scale == 0)
        return false;
    // Even an undirected edge may cost more in one direction, so the planner must find out whether
    // the graph is symmetric.
    input.is_symmetric = false;
    use(costed_lengths<Lengths, Sum>(lengths, scale, *steps));
    return true;
}

template <class... Args>
bool use_costed_lengths(const Args&... /*args*/)
{
    return false;
}

}} // namespace boost_ext::detail

#endif
