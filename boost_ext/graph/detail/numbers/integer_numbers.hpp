// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_NUMBERS_INTEGER_NUMBERS_HPP
#define BOOST_EXT_GRAPH_DETAIL_NUMBERS_INTEGER_NUMBERS_HPP

#include <boost_ext/graph/detail/numbers/algebra.hpp>
#include <boost_ext/graph/detail/numbers/length_range.hpp>
#include <boost_ext/graph/detail/numbers/weight_kind.hpp>
#include <boost_ext/graph/detail/numbers/wide_integer.hpp>

#include <cstdint>
#include <limits>
#include <type_traits>

namespace boost_ext { namespace detail {

/// Integer weights are computed as unsigned numbers of at least 32 bits. Reweighting at most
/// doubles a distance's range, so every distance that fits `Distance` fits there too.
template <class Weight, class Distance>
struct integer_numbers {
    using distance_type = Distance;
    using value_type = std::make_unsigned_t<std::common_type_t<Distance, Weight, int>>;
    using algebra_type = builtin_algebra<value_type>;
    using potential_type = std::conditional_t<sizeof(value_type) == 4, std::int64_t, wide_integer>;

    infinity<Distance> inf;
    Weight absent_weight;

    weight_kind classify(Weight weight) const
    {
        return weight == absent_weight ? weight_kind::absent : classify_builtin(weight);
    }

    /// A negative weight is kept in two's complement until it is reweighted.
    static value_type convert(Weight weight)
    {
        return static_cast<value_type>(
            static_cast<std::common_type_t<Weight, std::make_signed_t<value_type>>>(weight));
    }

    static algebra_type widest_algebra() { return {0, (std::numeric_limits<value_type>::max)()}; }

    value_type unsigned_inf() const
    {
        return static_cast<std::make_unsigned_t<Distance>>(inf.value);
    }

    static potential_type origin() { return potential_type(0); }
    static bool lower(potential_type a, potential_type b) { return a < b; }

    static potential_type extend(potential_type path, value_type weight)
    {
        return path + potential_type(static_cast<std::make_signed_t<value_type>>(weight));
    }

    static bool fits(potential_type path)
    {
        return !(path < potential_type(std::numeric_limits<Distance>::lowest()));
    }

    static value_type reduce(value_type weight, potential_type from, potential_type to)
    {
        return static_cast<value_type>(extend(from, weight) - to);
    }

    /// False if the distance is at or past inf.
    bool narrow(value_type length, Distance& out) const
    {
        out = static_cast<Distance>(length);
        return length < unsigned_inf();
    }

    bool restore(value_type reduced, potential_type from, potential_type to, Distance& out) const
    {
        const potential_type distance = potential_type(reduced) + to - from;
        out = static_cast<Distance>(distance);
        return distance < potential_type(inf.value);
    }

    /// Half the range makes the kernels faster, and is enough unless distances may lie above it.
    length_range<algebra_type> range(const compact_graph<value_type>& g, value_type heaviest,
                                     bool reweighted) const
    {
        const value_type half = widest_algebra().inf / 2;
        const value_type cap = unsigned_inf();
        const bool below_half = paths_stay_below(half, g, heaviest);
        const bool half_suffices = below_half || (!reweighted && heaviest <= half && cap <= half);
        const algebra_type algebra = half_suffices ? algebra_type{0, half} : widest_algebra();
        return {algebra, !below_half && !inf.is_users_own, !reweighted && cap == algebra.inf};
    }
};

}} // namespace boost_ext::detail

#endif
