// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_VERSION_HPP
#define BOOST_EXT_GRAPH_VERSION_HPP

/// The library's version as major * 100000 + minor * 100 + patch, like `BOOST_VERSION`.
#define BOOST_EXT_GRAPH_VERSION 100200

#endif
