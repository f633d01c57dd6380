// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_INPUT_NUMBERS_HPP
#define BOOST_EXT_EXAMPLE_APSP_INPUT_NUMBERS_HPP

#include "graph_file.hpp"

namespace apsp {

/// Whether this is a number with the given decimal mark; the other mark may group thousands.
bool is_number_with(text_view text, char decimal_mark);

/// Whether this is a number with either decimal mark.
inline bool is_number(text_view text)
{
    return is_number_with(text, '.') || is_number_with(text, ',');
}

/// Blank, or one of the usual words for a missing value.
bool is_missing(text_view cell);

/// The digits of a whole number that is written in any way, such as "1.5e+01"; else nothing.
std::string plain_spelling(text_view text);

/// That for a name such as "2.0" or "2e+00", which a program gave to a number. Any other stays.
std::string plain_name(text_view name);

/// Positive infinity is allowed, and means that there is no edge.
number parse_weight(text_view text, char decimal_mark, std::size_t line);

/// A weight in a format that has no thousands marks and whose decimal mark is the point.
number parse_plain_weight(text_view text, const read_options& options, std::size_t line);

std::uint64_t parse_count(text_view text, std::size_t line);

/// Reads a vertex number from 1 to `count`, and returns its index.
std::uint32_t parse_vertex(text_view text, std::size_t count, std::size_t line);

} // namespace apsp

#endif
