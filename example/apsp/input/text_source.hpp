// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_INPUT_TEXT_SOURCE_HPP
#define BOOST_EXT_EXAMPLE_APSP_INPUT_TEXT_SOURCE_HPP

#include "bytes.hpp"
#include "encoding.hpp"
#include "graph_file.hpp"

#include <cstddef>
#include <cstdint>
#include <string>

namespace apsp {

/// A file as UTF-8 text, unpacked and decoded a piece at a time.
class text_source {
public:
    text_source(const raw_input& input, const read_options& options);
    text_source(const text_source&) = delete;
    text_source& operator=(const text_source&) = delete;

    /// The first lines, as evidence. They stay valid until `lines()` has passed them.
    text_view head() const { return piece_; }
    bool head_is_all() const { return is_last_; }

    /// Every line from the first. Call this or `more()`, but not both.
    line_reader lines()
    {
        return line_reader({}, [this] { return more(); });
    }

    /// The next whole lines, starting with the head; nothing at the end. They last until the next
    /// call.
    text_view more() { return std::exchange(is_head_taken_, true) ? next_piece() : head(); }

    std::uint64_t bytes_read() const { return plain_.position(); }

    /// Such as ", gzip, UTF-16".
    std::string description() const;

private:
    text_view next_piece(std::size_t size = 256 << 10);
    void check_inflation() const;

    const read_options& options_;
    std::uint64_t raw_size_;
    byte_stream raw_;
    std::string packing_; ///< Empty if the bytes were not packed.
    byte_stream plain_;
    decoder decoder_;
    std::string piece_;
    std::size_t line_ = 1;
    bool is_last_ = false;
    bool is_head_taken_ = false;
};

} // namespace apsp

#endif
