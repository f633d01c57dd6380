// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SUPPORT_ERRORS_HPP
#define BOOST_EXT_GRAPH_DETAIL_SUPPORT_ERRORS_HPP

#include <boost/config.hpp>
#include <boost/throw_exception.hpp>

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <stdexcept>
#include <vector>

namespace boost_ext { namespace detail {

/// Throws `Error` with a message in which each `%zu` stands for the next number.
template <class Error>
BOOST_NORETURN BOOST_NOINLINE void fail(const char* format, std::size_t first = 0,
                                        std::size_t second = 0, std::size_t third = 0)
{
    char message[256];
    std::snprintf(message, sizeof message, format, first, second, third);
    boost::throw_exception(Error(message));
}

/// Translates our number of a vertex to the user's index, so that errors and results name the
/// vertex that the user knows.
struct vertex_names {
    std::vector<std::uint32_t> indices; ///< Empty if the two are the same for every vertex.

    std::size_t operator()(std::size_t v) const { return indices.empty() ? v : indices[v]; }
};

/// Reports that a distance does not fit its type. `from` and `to` are the user's indices.
BOOST_NORETURN inline void fail_overflow(std::size_t from, std::size_t to)
{
    fail<std::overflow_error>("the distance from vertex %zu to vertex %zu does not fit the "
                              "distance type; use a wider matrix or row type",
                              from, to);
}

}} // namespace boost_ext::detail

#endif
