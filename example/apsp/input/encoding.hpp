// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_INPUT_ENCODING_HPP
#define BOOST_EXT_EXAMPLE_APSP_INPUT_ENCODING_HPP

#include "text.hpp"

#include <cstddef>
#include <string>

namespace apsp {

/// Turns a file into UTF-8, piece by piece. It may be in UTF-8, UTF-16 or UTF-32, with or without a
/// byte-order mark, or else in what its XML declaration names, or else in Windows-1252.
class decoder {
public:
    /// `start` is the file's first kilobyte.
    explicit decoder(text_view start);

    /// The length of the whole lines that `bytes` starts with, if more bytes follow.
    std::size_t whole_lines(text_view bytes) const;

    /// `bytes` are whole lines, and `line` is the number of the first.
    void decode(text_view bytes, std::size_t line, std::string& text);

    /// Empty for UTF-8.
    std::string name() const;

private:
    void check_narrow(text_view bytes, std::size_t line);

    std::string declared_;
    std::size_t unit_size_ = 1;
    bool is_big_endian_ = false;
    std::size_t multibyte_ = 0; ///< Characters so far that only UTF-8 explains.
    std::size_t invalid_ = 0;   ///< Bytes so far that it does not.
};

} // namespace apsp

#endif
