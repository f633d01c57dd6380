// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SUPPORT_BGL_FUNCTIONS_HPP
#define BOOST_EXT_GRAPH_DETAIL_SUPPORT_BGL_FUNCTIONS_HPP

#include <boost/graph/adjacency_list.hpp>
#include <boost/property_map/property_map.hpp>

namespace boost_ext { namespace detail {

// An adaptor for a foreign graph or map, such as BGL's own for `std::vector`, declares its
// functions in namespace `boost`. Argument-dependent lookup does not look there, since the type is
// not. BGL's algorithms find them because they stand in that namespace themselves. These
// declarations make our calls find the same: all that were declared before our first header was
// included. NOLINTBEGIN(misc-unused-using-decls)
using boost::edges;
using boost::get;
using boost::num_edges;
using boost::num_vertices;
using boost::out_edges;
using boost::put;
using boost::source;
using boost::target;
using boost::vertices;
// NOLINTEND(misc-unused-using-decls)

}} // namespace boost_ext::detail

#endif
