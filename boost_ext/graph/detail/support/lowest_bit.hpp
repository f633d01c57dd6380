// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SUPPORT_LOWEST_BIT_HPP
#define BOOST_EXT_GRAPH_DETAIL_SUPPORT_LOWEST_BIT_HPP

#include <boost_ext/graph/detail/support/config.hpp>

#include <bitset>
#include <cstdint>

namespace boost_ext { namespace detail {

/// The place of the lowest bit that is set. There must be one.
inline unsigned lowest_bit(std::uint64_t bits)
{
#ifdef BOOST_EXT_GRAPH_VECTORS
    return static_cast<unsigned>(__builtin_ctzll(bits));
#else
    return static_cast<unsigned>(std::bitset<64>(~bits & (bits - 1)).count());
#endif
}

/// Calls `use(place)` for each bit that is set.
template <class Use>
void for_each_bit(std::uint64_t bits, Use use)
{
    for (; bits != 0; bits &= bits - 1)
        use(detail::lowest_bit(bits));
}

}} // namespace boost_ext::detail

#endif
