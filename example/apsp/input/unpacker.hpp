// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_UNPACKER_HPP
#define APSP_UNPACKER_HPP

#include "text.hpp"

#include <archive.h>
#include <sys/stat.h>
#include <zlib.h>

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>

namespace apsp {

/// A file's bytes, which libarchive unpacks if it finds gzip, bzip2, xz or zstd.
class unpacker : boost::noncopyable {
public:
    /// Reads standard input if `path` is "-". Refuses data that would inflate past `memory`.
    unpacker(const string& path, size_t memory)
        : memory_(memory), archive_(archive_read_new(), archive_read_free)
    {
        std::FILE* const file = path == "-" ? stdin : std::fopen(path.c_str(), "rb");
        if (!file)
            reject(0, "cannot open it: ", std::strerror(errno));
        file_.reset(file, [](std::FILE* f) { return f == stdin ? 0 : std::fclose(f); });
        struct stat facts {};
        if (fstat(fileno(file), &facts) == 0 && S_ISREG(facts.st_mode))
            file_size = facts.st_size;

        archive* const a = archive_.get();
        for (const auto support :
             {archive_read_support_filter_gzip, archive_read_support_filter_bzip2,
              archive_read_support_filter_xz, archive_read_support_filter_zstd,
              archive_read_support_format_raw, archive_read_support_format_empty})
            support(a);
        const auto read = [](archive* /*a*/, void* self, const void** block) -> la_ssize_t {
            *block = static_cast<unpacker*>(self)->block_.data();
            return static_cast<unpacker*>(self)->read_block();
        };
        archive_entry* entry = nullptr;
        if (archive_read_open(a, this, nullptr, read, nullptr) != ARCHIVE_OK ||
            archive_read_next_header(a, &entry) < ARCHIVE_OK)
            fail(archive_error_string(a));
        if (archive_filter_count(a) > 2)
            fail("it is packed twice");
        packing = archive_filter_count(a) == 2 ? archive_filter_name(a, 0) : "";
    }

    /// The next bytes, which last until the next call; nothing at the end.
    text_view next()
    {
        const void* data = nullptr;
        size_t size = 0;
        la_int64_t offset = 0;
        if (bytes_read_ != 0 && archive_read_data_block(archive_.get(), &data, &size, &offset) < 0)
            fail(archive_error_string(archive_.get()));
        // libarchive also stops in silence at a member that it does not recognise.
        while (size == 0 && std::feof(file_.get()) == 0 && packed_bytes() >= data_end_)
            if (read_block() < 0)
                fail(nullptr);
        if (size == 0 && packed_bytes() < data_end_)
            fail("other data follows the packed data");

        // This judges by the rate so far, so that the refusal does not wait for the end.
        constexpr double fair_sample = 16 << 20;
        double expected = plain_bytes();
        if (file_size != 0 && expected > fair_sample)
            expected = expected * file_size / packed_bytes();
        if (!packing.empty() && expected > memory_)
            reject(0, "the ", packing, " data inflates to about ", size_text(expected),
                   " or more, which is too large for this machine's memory");
        return {static_cast<const char*>(data), size};
    }

    string packing;         ///< Empty if the file is not packed.
    uint64_t file_size = 0; ///< 0 if it is unknown.
    uint64_t packed_bytes() const { return archive_filter_bytes(archive_.get(), -1); }

    uint64_t plain_bytes() const { return archive_filter_bytes(archive_.get(), 0); }

private:
    long read_block()
    {
        const text_view block(block_.data(),
                              std::fread(block_.data(), 1, block_.size(), file_.get()));
        if (bytes_read_ == 0 && block.starts_with("\x1F\x8B")) {
            gzip_.reset(new z_stream(), [](z_stream* z) {
                inflateEnd(z);
                delete z;
            });
            inflateInit2(gzip_.get(), MAX_WBITS + 16);
        }
        if (block.find_last_not_of('\0') != text_view::npos)
            data_end_ = bytes_read_ + block.find_last_not_of('\0') + 1;
        bytes_read_ += block.size();
        const bool is_sound = std::ferror(file_.get()) == 0 && passes_gzip_check(block.size());
        return is_sound ? static_cast<long>(block.size()) : -1;
    }

    /// libarchive skips gzip's checksum, so without zlib a flipped bit could give a wrong weight.
    bool passes_gzip_check(size_t size)
    {
        if (!gzip_)
            return true;
        z_stream& z = *gzip_;
        z.next_in = reinterpret_cast<Bytef*>(block_.data());
        z.avail_in = size;
        // A new member starts wherever one has ended, unless only zeros follow.
        while (z.avail_in != 0 && (z.total_in != 0 || bytes_read_ - z.avail_in < data_end_)) {
            Bytef unused[1 << 16];
            z.next_out = unused;
            z.avail_out = sizeof unused;
            const int result = inflate(&z, Z_NO_FLUSH);
            if ((result == Z_STREAM_END ? inflateReset(&z) : result) != Z_OK)
                return false;
        }
        return size != 0 || z.total_in == 0;
    }

    [[noreturn]] void fail(const char* cause) const
    {
        if (std::ferror(file_.get()) != 0)
            reject(0, "cannot read it: ", std::strerror(errno));
        reject(0, "the packed data is damaged or cut short, or must be unpacked first",
               cause ? string(": ") + cause : "");
    }

    size_t memory_;
    std::shared_ptr<std::FILE> file_;
    vector<char> block_ = vector<char>(1 << 16);
    uint64_t bytes_read_ = 0;
    uint64_t data_end_ = 0; ///< Only zeros have been read after it.
    std::shared_ptr<z_stream_s> gzip_;
    std::shared_ptr<archive> archive_;
};

} // namespace apsp

#endif
