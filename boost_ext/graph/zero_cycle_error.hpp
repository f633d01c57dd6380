// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_ZERO_CYCLE_ERROR_HPP
#define BOOST_EXT_GRAPH_ZERO_CYCLE_ERROR_HPP

#include <boost/config.hpp>

#include <cstddef>
#include <stdexcept>
#include <string>

namespace boost_ext {

/// Thrown for betweenness if a cycle has the weight zero. It holds the indices of the ends of one
/// edge on that cycle.
struct BOOST_SYMBOL_VISIBLE zero_cycle_error : std::invalid_argument {
    zero_cycle_error(std::size_t source, std::size_t target)
        : invalid_argument(
              "edge (" + std::to_string(source) + ", " + std::to_string(target) +
              ") lies on a cycle of weight zero, as any undirected edge of that weight "
              "does; for betweenness, give it a positive weight"),
          from(source), to(target)
    {
    }

    std::size_t from;
    std::size_t to;
};

} // namespace boost_ext

#endif
