// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_WEIGHTS_COSTED_HPP
#define BOOST_EXT_GRAPH_DETAIL_WEIGHTS_COSTED_HPP

#include <boost_ext/graph/detail/support/config.hpp>
#include <boost_ext/graph/detail/weights/strict_floats.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost_ext { namespace detail {

/// A length that carries the costs of its path. Of two equal lengths, the cheaper is the less, and
/// each cost breaks the ties of those before it.
///
/// The length is an integer, so floating-point weights must be whole in some unit. Otherwise
/// rounding would decide the ties, each plan in its own way.
template <std::size_t Count>
struct costed {
    std::int64_t length;
    double costs[Count]; ///< None is negative, or -0.0.
};

/// Two of these can be added without overflow.
constexpr std::int64_t costed_inf = INT64_MAX / 2;

/// The algebra of such lengths; algebra.hpp lists its members.
template <std::size_t Count>
struct costed_algebra {
    using value_type = costed<Count>;
#ifdef BOOST_EXT_GRAPH_VECTORS
    static constexpr bool vectorised = true;
#else
    static constexpr bool vectorised = false;
#endif

    value_type zero{0, {}};
    value_type inf{costed_inf, {}};

    static bool less(const value_type& a, const value_type& b)
    {
        // This needs no branch, whose outcome a processor could not predict.
        int is_cheaper = 0;
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 1; i <= Count; ++i)
            is_cheaper = int{a.costs[Count - i] < b.costs[Count - i]} |
                         (int{a.costs[Count - i] <= b.costs[Count - i]} & is_cheaper);
        return a.length < b.length + is_cheaper;
    }

    static value_type plus(const value_type& a, const value_type& b)
    {
        return plus(a, b, std::make_index_sequence<Count>());
    }

    static bool sums_can_wrap()
    {
        return false;
    }

private:
    template <std::size_t... I>
    static value_type plus(const value_type& a, const value_type& b,
                           std::index_sequence<I...> /*places*/)
    {
        const std::int64_t length = a.length + b.length;
        return length < costed_inf
                   ? value_type{length, {detail::rounded(a.costs[I] + b.costs[I])...}}
                   : value_type{costed_inf, {}};
    }
};

}} // namespace boost_ext::detail

#endif
