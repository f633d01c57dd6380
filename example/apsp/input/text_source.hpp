// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_INPUT_TEXT_SOURCE_HPP
#define BOOST_EXT_EXAMPLE_APSP_INPUT_TEXT_SOURCE_HPP

#include "graph_file.hpp"
#include "unpacker.hpp"

#include <iconv.h>

#include <type_traits>

namespace apsp {

/// A file as UTF-8 text, unpacked and decoded a piece at a time.
class text_source {
public:
    text_source(const std::string& path, const read_options& options);

    /// The first lines, as evidence. They stay valid until `lines()` has passed them.
    text_view head() const { return {text_.data(), piece_size_}; }
    bool head_is_all() const { return is_last_; }

    /// Every line from the first. Call this or `more()`, but not both.
    line_reader lines()
    {
        return line_reader({}, [this] { return more(); });
    }

    /// The next whole lines, starting with the head; nothing at the end. They last until the next
    /// call.
    text_view more() { return std::exchange(is_head_taken_, true) ? next_piece(1) : head(); }

    const unpacker& bytes() const { return bytes_; }

private:
    text_view next_piece(std::size_t least_size);
    void decode_block();

    const read_options& options_;
    unpacker bytes_;
    std::shared_ptr<std::remove_pointer_t<iconv_t>> converter_;
    std::string undecoded_;
    std::string text_; ///< The piece in hand, and the start of the line after it.
    std::size_t piece_size_ = 0;
    std::size_t line_ = 1; ///< The number of the piece's first line.
    bool is_last_ = false;
    bool is_head_taken_ = false;
};

} // namespace apsp

#endif
