// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "unpack.hpp"

#include "graph_file.hpp"

#include <boost/iostreams/filter/bzip2.hpp>
#include <boost/iostreams/filter/lzma.hpp>
#include <boost/iostreams/filter/zlib.hpp>
#include <boost/iostreams/filter/zstd.hpp>

#include <algorithm>
#include <memory>

namespace apsp {
namespace {

namespace io = boost::iostreams;

/// Drives one of Boost's filters by hand, since its streams refuse the zeros that tape and some
/// servers add after the data.
template <class Filter>
class unpacker {
public:
    unpacker(byte_stream& packed, const Filter& filter, const char* method)
        : packed_(packed), filter_(filter), method_(method)
    {
    }

    std::size_t operator()(char* buffer, std::size_t size)
    try {
        char* end = buffer;
        while (end == buffer && (is_inside_ || finds_member())) {
            // Small steps keep the position honest where data inflates a thousandfold.
            const text_view input = packed_.peek(1).substr(0, 4096);
            const char* next = input.data();
            is_inside_ =
                filter_.filter().filter(next, input.end(), end, buffer + size, input.empty());
            packed_.skip(static_cast<std::size_t>(next - input.data()));
            if (is_inside_ ? end == buffer && input.empty() : !has_ended(filter_))
                fail();
            if (!is_inside_)
                filter_.filter().close();
        }
        return static_cast<std::size_t>(end - buffer);
    } catch (const std::ios_base::failure&) {
        fail();
    }

private:
    [[noreturn]] void fail() const
    {
        throw input_error(std::string("the ") + method_ + " data is damaged or cut short");
    }

    bool finds_member()
    {
        while (packed_.peek(1).starts_with('\0'))
            packed_.skip(1);
        return !packed_.peek(1).empty();
    }

    template <class Other>
    static bool has_ended(Other& /*filter*/)
    {
        return true;
    }

    /// This filter does not notice a cut. Only after a whole frame can it read another.
    static bool has_ended(io::zstd_decompressor& filter)
    {
        const text_view frame("\x28\xB5\x2F\xFD\x20\x01\x09\x00\x00!", 10);
        const char* next = frame.data();
        char content[16];
        char* end = content;
        filter.filter().filter(next, frame.end(), end, std::end(content), false);
        return end == content + 1 && content[0] == '!';
    }

    byte_stream& packed_;
    Filter filter_;
    const char* method_;
    bool is_inside_ = true;
};

template <class Filter>
unpacked_input unpack_by(byte_stream& packed, const Filter& filter, const char* method)
{
    return {unpacker<Filter>(packed, filter, method), method};
}

} // namespace

unpacked_input unpack(byte_stream& packed)
{
    constexpr int gzip_wrapper = 16; // zlib then checks the header, the length and the sum.
    const text_view start = packed.peek(10);
    if (start.starts_with("\x1F\x8B"))
        return unpack_by(
            packed, io::zlib_decompressor(io::zlib::default_window_bits + gzip_wrapper), "gzip");
    if (start.starts_with("BZh") && start.size() >= 10 &&
        (start.substr(4, 6) == "1AY&SY" || start[4] == '\x17'))
        return unpack_by(packed, io::bzip2_decompressor(), "bzip2");
    if (start.starts_with("\xFD\x37zXZ"))
        return unpack_by(packed, io::lzma_decompressor(), "xz");
    if (start.starts_with("\x28\xB5\x2F\xFD") || start.starts_with("\x50\x2A\x4D\x18"))
        return unpack_by(packed, io::zstd_decompressor(), "zstd");
    const auto pass = [&packed](char* buffer, std::size_t size) {
        const std::size_t count = packed.peek(1).copy(buffer, size);
        packed.skip(count);
        return count;
    };
    return {pass, ""};
}

} // namespace apsp
