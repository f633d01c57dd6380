// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_INPUT_BYTES_HPP
#define BOOST_EXT_EXAMPLE_APSP_INPUT_BYTES_HPP

#include "text.hpp"

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <utility>

namespace apsp {

/// Fills a buffer as far as it likes, and returns how far: 0 at the end.
using byte_source = std::function<std::size_t(char*, std::size_t)>;

struct raw_input {
    byte_source read;
    std::uint64_t size; ///< 0 if unknown.
};

/// Standard input if `path` is "-".
raw_input open_file(const std::string& path);
raw_input open_bytes(text_view bytes);

/// Lets its reader look ahead in a source.
class byte_stream {
public:
    explicit byte_stream(byte_source source) : source_(std::move(source)) {}

    /// At least `count` bytes, or all that are left. They stay valid until the next call.
    text_view peek(std::size_t count);
    void skip(std::size_t count) { used_ += count; }
    std::uint64_t position() const { return erased_ + used_; }

private:
    byte_source source_;
    std::string held_;
    std::size_t used_ = 0;
    std::uint64_t erased_ = 0;
    bool ended_ = false;
};

/// Unpacks gzip, bzip2, xz and zstd data as it is read, and names that `method`. Anything else is
/// passed through.
byte_source unpack(byte_stream& packed, std::size_t memory, std::string& method);

/// Such as "1.5 GB".
std::string size_text(double bytes);

} // namespace apsp

#endif
