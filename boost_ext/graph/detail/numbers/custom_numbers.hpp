// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_NUMBERS_CUSTOM_NUMBERS_HPP
#define BOOST_EXT_GRAPH_DETAIL_NUMBERS_CUSTOM_NUMBERS_HPP

#include <boost_ext/graph/detail/numbers/algebra.hpp>
#include <boost_ext/graph/detail/numbers/length_range.hpp>
#include <boost_ext/graph/detail/numbers/weight_kind.hpp>

#include <boost/config.hpp>
#include <boost/graph/exception.hpp>
#include <boost/throw_exception.hpp>

#include <type_traits>

namespace boost_ext { namespace detail {

/// Weights with the user's own type, order or sum. As in Johnson's algorithm, negative ones need
/// an `operator-` that undoes `combine`.
template <class Weight, class Distance, class Compare, class Combine>
struct custom_numbers {
    using distance_type = Distance;
    using value_type = Distance;
    using algebra_type = custom_algebra<Distance, Compare, Combine>;
    using potential_type = Distance;

    infinity<Distance> inf;
    algebra_type algebra;

    weight_kind classify(const Weight& weight) const
    {
        return classify(weight, std::is_arithmetic<Weight>());
    }

    /// The length of the path that has only this edge.
    value_type convert(const Weight& weight) const
    {
        return extend(algebra.zero, static_cast<Distance>(weight));
    }

    const algebra_type& widest_algebra() const { return algebra; }

    potential_type origin() const { return algebra.zero; }
    bool lower(const Distance& a, const Distance& b) const { return algebra.less(a, b); }
    Distance extend(const Distance& path, const Distance& weight) const
    {
        return static_cast<Distance>(algebra.combine(path, weight));
    }
    static bool fits(const Distance& /*path*/) { return true; }

    value_type reduce(const Distance& weight, const Distance& from, const Distance& to) const
    {
        if (lower(weight, algebra.zero) && !has_inverse(weight))
            boost::throw_exception(boost::negative_edge());
        const Distance reduced = extend(subtract(from, to, 0), weight);
        return lower(reduced, algebra.zero) ? algebra.zero : shorter(algebra, algebra.inf, reduced);
    }

    /// False if the distance is at or past inf.
    bool narrow(const Distance& length, Distance& out) const
    {
        out = length;
        return lower(out, algebra.inf);
    }

    bool restore(const Distance& reduced, const Distance& from, const Distance& to,
                 Distance& out) const
    {
        return narrow(extend(subtract(to, from, 0), reduced), out);
    }

    length_range<algebra_type> range(const compact_graph<value_type>& /*g*/,
                                     const value_type& /*heaviest*/, bool reweighted) const
    {
        return {algebra, reweighted || !inf.is_users_own, !reweighted};
    }

private:
    weight_kind classify(const Weight& weight, std::false_type /*arithmetic*/) const
    {
        if (!lower(static_cast<Distance>(weight), algebra.inf))
            return weight_kind::absent;
        return lower(convert(weight), algebra.zero) ? weight_kind::negative : weight_kind::ordinary;
    }

    /// The extremes of a built-in type mean what the user's order makes of them: the maximum is a
    /// missing edge to a shortest path, but an unlimited one to a widest path.
    weight_kind classify(Weight weight, std::true_type /*arithmetic*/) const
    {
        if (std::isnan(static_cast<long double>(weight)))
            return weight_kind::invalid;
        if (classify_builtin(weight) == weight_kind::absent &&
            lower(algebra.zero, static_cast<Distance>(weight)))
            return weight_kind::absent;
        const weight_kind kind = classify(weight, std::false_type());
        return kind == weight_kind::negative && std::isinf(static_cast<long double>(weight))
                   ? weight_kind::invalid
                   : kind;
    }

    bool has_inverse(const Distance& negative) const
    {
        const Distance opposite = subtract(algebra.zero, negative, 0);
        const Distance sum = extend(opposite, negative);
        return lower(algebra.zero, opposite) && !lower(sum, algebra.zero) &&
               !lower(algebra.zero, sum);
    }

    // Copies, because some users' operators are not const.
    template <class T>
    static auto subtract(T a, T b, int /*preferred*/) -> decltype(static_cast<T>(a - b))
    {
        return static_cast<T>(a - b);
    }

    template <class T>
    static T subtract(const T& /*a*/, const T& /*b*/, long /*fallback*/)
    {
        boost::throw_exception(boost::negative_edge());
    }
};

}} // namespace boost_ext::detail

#endif
