// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_INPUT_ENCODING_HPP
#define BOOST_EXT_EXAMPLE_APSP_INPUT_ENCODING_HPP

#include <cstddef>
#include <string>

namespace apsp {

/// Unpacks gzip data of at most `most` bytes, and returns anything else as it is.
std::string gunzip(std::string bytes, std::size_t most);

/// Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else Windows-1252.
std::string to_utf8(std::string bytes);

} // namespace apsp

#endif
