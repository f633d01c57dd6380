// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_NUMBERS_COSTED_HPP
#define BOOST_EXT_GRAPH_DETAIL_NUMBERS_COSTED_HPP

#include <boost_ext/graph/detail/base/config.hpp>
#include <boost_ext/graph/detail/numbers/strict_floats.hpp>

#include <cstdint>

namespace boost_ext { namespace detail {

/// A length that carries the cost of its path. Of two equal lengths, the cheaper is the less.
///
/// The length is an integer, also for floating-point weights, because its sums must not depend on
/// their order. Otherwise rounding would decide the ties, each plan in its own way. It could even
/// favour a detour round a cycle without length, and add that cycle's cost.
struct costed {
    std::int64_t length;
    double cost; ///< It is not negative, and never -0.0.
};

/// The algebra of such lengths; algebra.hpp lists its members.
struct costed_algebra {
    using value_type = costed;
#ifdef BOOST_EXT_GRAPH_VECTORS
    static constexpr bool vectorised = true;
#else
    static constexpr bool vectorised = false;
#endif
    /// Two of these can be added without overflow.
    static constexpr std::int64_t inf_length = INT64_MAX / 2;

    costed zero{0, 0};
    costed inf{inf_length, 0};

    static bool less(const costed& a, const costed& b)
    {
        // This needs no branch, whose outcome a processor could not predict.
        return a.length < b.length + (a.cost < b.cost ? 1 : 0);
    }

    static costed plus(const costed& a, const costed& b)
    {
        const std::int64_t length = a.length + b.length;
        return length < inf_length ? costed{length, detail::rounded(a.cost + b.cost)}
                                   : costed{inf_length, 0};
    }

    static bool sums_can_wrap()
    {
        return false;
    }
};

}} // namespace boost_ext::detail

#endif
