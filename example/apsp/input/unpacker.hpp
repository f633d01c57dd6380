// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_INPUT_UNPACKER_HPP
#define BOOST_EXT_EXAMPLE_APSP_INPUT_UNPACKER_HPP

#include "text.hpp"

#include <cstdint>
#include <cstdio>
#include <memory>

struct archive;
struct z_stream_s;

namespace apsp {

/// A file's bytes, which libarchive unpacks if it finds gzip, bzip2, xz or zstd.
class unpacker {
public:
    /// Reads standard input if `path` is "-". Refuses data that would inflate past `memory`.
    unpacker(const std::string& path, std::size_t memory);
    unpacker(const unpacker&) = delete;
    unpacker& operator=(const unpacker&) = delete;

    /// The next bytes, which last until the next call; nothing at the end.
    text_view next();

    std::string packing;         ///< Empty if the file is not packed.
    std::uint64_t file_size = 0; ///< 0 if it is unknown.
    std::uint64_t packed_bytes() const;
    std::uint64_t plain_bytes() const;

private:
    long read_block();
    bool passes_gzip_check(std::size_t size);
    [[noreturn]] void fail(const char* cause) const;

    std::size_t memory_;
    std::shared_ptr<std::FILE> file_;
    std::vector<char> block_ = std::vector<char>(1 << 16);
    std::uint64_t bytes_read_ = 0;
    std::uint64_t data_end_ = 0; ///< Only zeros have been read after it.
    std::shared_ptr<z_stream_s> gzip_;
    std::shared_ptr<archive> archive_;
};

} // namespace apsp

#endif
