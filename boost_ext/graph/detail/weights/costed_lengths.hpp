// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_WEIGHTS_COSTED_LENGTHS_HPP
#define BOOST_EXT_GRAPH_DETAIL_WEIGHTS_COSTED_LENGTHS_HPP

#include <boost_ext/graph/detail/weights/carried_costs.hpp>
#include <boost_ext/graph/detail/weights/costed.hpp>
#include <boost_ext/graph/detail/weights/length_range.hpp>
#include <boost_ext/graph/detail/weights/weight_survey.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <type_traits>

namespace boost_ext { namespace detail {

/// Whether the lengths of `input` can be made `costed`: they are whole numbers whose sums are
/// exact, and the costs can be carried.
template <class Numbers, class Lengths, class Sum>
bool can_carry_costs(const weighted_graph<Numbers>& input, const Lengths& lengths,
                     const compact_graph<Sum>& steps)
{
    const auto may_be_free = [&](const auto& weight) {
        return input.has_negative || lengths.length(weight) == 0;
    };
    return lengths.algebra.is_exact && detail::costs_fit(steps) &&
           !detail::rounding_may_add_cycle(input.graph, steps, may_be_free) &&
           weight_survey<Numbers>(input).stays_below(costed_inf / 2);
}

/// The lengths class that carries the costs with each of the `Plain` lengths, so that `path_sums`
/// takes only the work of the distances, in another algebra; length_range.hpp lists its members.
template <class Plain, class Sum>
struct costed_lengths
    : length_range<costed_algebra<part_count<Sum>>, typename Plain::distance_type> {
    using value = costed<part_count<Sum>>;
    using shift_type = typename Plain::shift_type;
    using distance = typename Plain::distance_type;

    costed_lengths(const Plain& plain, const compact_graph<Sum>& steps)
        : costed_lengths::length_range({}, plain.inf), plain_(plain), steps_(steps)
    {
    }

    template <class Potential>
    shift_type shift(const Potential& potential) const
    {
        return plain_.shift(potential);
    }

    template <class Weight>
    value length(Weight weight) const
    {
        return without_costs(plain_.length(weight));
    }

    template <class Weight>
    value reduce(Weight weight, shift_type from, shift_type to) const
    {
        return without_costs(plain_.reduce(weight, from, to));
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
        return to_plain(length, plain) && plain_.narrow(plain, out);
    }

    bool restore(const value& length, shift_type from, shift_type to, distance& out) const
    {
        plain_value plain;
        return to_plain(length, plain) && plain_.restore(plain, from, to, out);
    }

private:
    using plain_value = typename Plain::value_type;

    static value without_costs(plain_value length)
    {
        const auto whole = static_cast<std::uint64_t>(length);
        return {static_cast<std::int64_t>((std::min<std::uint64_t>)(whole, costed_inf)), {}};
    }

    /// Returns false if the plain length would be inf.
    bool to_plain(const value& length, plain_value& out) const
    {
        using wide = std::common_type_t<plain_value, std::uint64_t>;
        out = static_cast<plain_value>(length.length);
        return static_cast<wide>(length.length) < plain_.algebra.inf;
    }

    Plain plain_;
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
    if (!detail::can_carry_costs(input, lengths, *steps))
        return false;
    // Even an undirected edge may cost more in one direction, so the planner must find out whether
    // the graph is symmetric.
    input.is_symmetric = false;
    use(costed_lengths<Lengths, Sum>(lengths, *steps));
    return true;
}

template <class... Args>
bool use_costed_lengths(const Args&... /*args*/)
{
    return false;
}

}} // namespace boost_ext::detail

#endif
