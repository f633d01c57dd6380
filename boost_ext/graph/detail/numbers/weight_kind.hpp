// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_NUMBERS_WEIGHT_KIND_HPP
#define BOOST_EXT_GRAPH_DETAIL_NUMBERS_WEIGHT_KIND_HPP

#include <cmath>
#include <limits>
#include <type_traits>

namespace boost_ext { namespace detail {

enum class weight_kind { ordinary, negative, absent, invalid };

/// What a built-in weight means when shorter is better and lengths add up.
template <class Weight>
weight_kind classify_builtin(Weight weight)
{
    using limits = std::numeric_limits<Weight>;
    if (weight >= Weight(0))
        return weight < (limits::max)() ? weight_kind::ordinary : weight_kind::absent;
    return weight >= limits::lowest() ? weight_kind::negative : weight_kind::invalid;
}

}} // namespace boost_ext::detail

#endif
