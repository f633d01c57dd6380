// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost_ext/graph/detail/compiled.hpp>

namespace boost_ext { namespace detail {

BOOST_EXT_GRAPH_DOUBLES(template)

}} // namespace boost_ext::detail
