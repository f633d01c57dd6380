// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_NUMBERS_FLOATING_NUMBERS_HPP
#define BOOST_EXT_GRAPH_DETAIL_NUMBERS_FLOATING_NUMBERS_HPP

#include <boost_ext/graph/detail/numbers/algebra.hpp>
#include <boost_ext/graph/detail/numbers/length_range.hpp>
#include <boost_ext/graph/detail/numbers/weight_kind.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <type_traits>

namespace boost_ext { namespace detail {

/// Floating-point distances. The type's maximum serves as inf, as it does in BGL.
template <class Weight, class Distance>
struct floating_numbers {
    using distance_type = Distance;
    using value_type = std::common_type_t<Distance, Weight>;
    using algebra_type = builtin_algebra<value_type>;

    /// Decimal weights that cancel, such as 0.3, -0.1 and -0.2, can sum to just below zero in
    /// binary. So paths are compared by an upper bound, and only a cycle that is negative beyond
    /// doubt counts. Reweighting uses the plain sum, which is exact for whole numbers.
    struct potential_type {
        long double upper_bound;
        value_type sum;
    };

    infinity<Distance> inf;
    Weight absent_weight;

    weight_kind classify(Weight weight) const
    {
        return weight == absent_weight ? weight_kind::absent : classify_builtin(weight);
    }

    static value_type convert(Weight weight) { return static_cast<value_type>(weight); }
    static algebra_type widest_algebra() { return {0, (std::numeric_limits<value_type>::max)()}; }

    static potential_type origin() { return {0, 0}; }
    static bool lower(const potential_type& a, const potential_type& b)
    {
        return a.upper_bound < b.upper_bound;
    }

    static potential_type extend(const potential_type& path, value_type weight)
    {
        constexpr long double weight_error =
            2.0L * (std::max<long double>)(std::numeric_limits<Weight>::epsilon(),
                                           std::numeric_limits<value_type>::epsilon());
        constexpr long double sum_error = 2 * std::numeric_limits<long double>::epsilon();
        const long double sum = path.upper_bound + weight;
        const long double error = weight_error * std::abs(weight) + sum_error * std::abs(sum);
        return {std::isinf(sum) ? sum : sum + error, path.sum + weight};
    }

    static bool fits(const potential_type& path)
    {
        return path.sum >= std::numeric_limits<Distance>::lowest();
    }

    static value_type reduce(value_type weight, const potential_type& from,
                             const potential_type& to)
    {
        const value_type reduced = weight + (from.sum - to.sum);
        return (std::min)((std::max)(reduced, value_type(0)), widest_algebra().inf);
    }

    /// False if the distance is at or past inf.
    bool narrow(value_type length, Distance& out) const
    {
        if (!(length < inf.value))
            return false;
        out = static_cast<Distance>(length);
        return true;
    }

    bool restore(value_type reduced, const potential_type& from, const potential_type& to,
                 Distance& out) const
    {
        return narrow(reduced + (to.sum - from.sum), out);
    }

    length_range<algebra_type> range(const compact_graph<value_type>& g, value_type heaviest,
                                     bool reweighted) const
    {
        const algebra_type algebra = widest_algebra();
        const bool may_overflow = !paths_stay_below(algebra.inf / 2, g, heaviest);
        return {algebra, may_overflow && (reweighted || !inf.is_users_own),
                !reweighted && inf.value == algebra.inf};
    }
};

}} // namespace boost_ext::detail

#endif
