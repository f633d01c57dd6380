// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "bytes.hpp"
#include "graph_file.hpp"

#include <boost/iostreams/filter/bzip2.hpp>
#include <boost/iostreams/filter/lzma.hpp>
#include <boost/iostreams/filter/zlib.hpp>

#include <zstd.h>
#include <zstd_errors.h>

#include <algorithm>
#include <cmath>
#include <memory>

namespace apsp {
namespace {

namespace io = boost::iostreams;

/// Unpacks some of the first range into the second, and moves their starts on. Returns false at the
/// end of a member, and throws `std::ios_base::failure` for damaged data.
using unpack_step = std::function<bool(const char*&, const char*, char*&, char*)>;

/// Drives one of Boost's filters by hand, since its streams refuse the zeros that tape and some
/// servers add after the data.
template <class Filter>
unpack_step step_of(Filter filter)
{
    return [filter](const char*& in, const char* in_end, char*& out, char* out_end) mutable {
        const char* const start = in;
        try {
            if (filter.filter().filter(in, in_end, out, out_end, in == in_end))
                return true;
        } catch (const io::bzip2_error& error) {
            // This filter goes on to the next member by itself, and so runs into the zeros.
            if (error.error() != io::bzip2::data_error_magic || in == start || in[-1] != 0)
                throw;
        }
        filter.filter().close();
        return false;
    };
}

/// Boost's filter for zstd has no way to allow the window that `--long` needs.
unpack_step zstd_step(std::size_t memory)
{
    const std::shared_ptr<ZSTD_DCtx> state(ZSTD_createDCtx(), ZSTD_freeDCtx);
    if (!state)
        throw std::bad_alloc();
    const int window_bits = std::min(std::ilogb(static_cast<double>(memory)) - 1, 31);
    ZSTD_DCtx_setParameter(state.get(), ZSTD_d_windowLogMax, window_bits);
    return [=](const char*& in, const char* in_end, char*& out, char* out_end) {
        ZSTD_inBuffer input{in, static_cast<std::size_t>(in_end - in), 0};
        ZSTD_outBuffer output{out, static_cast<std::size_t>(out_end - out), 0};
        const std::size_t result = ZSTD_decompressStream(state.get(), &output, &input);
        if (ZSTD_getErrorCode(result) == ZSTD_error_memory_allocation)
            throw std::bad_alloc();
        if (ZSTD_getErrorCode(result) == ZSTD_error_frameParameter_windowTooLarge)
            throw input_error("the zstd data needs a window above the limit of " +
                              size_text(std::ldexp(1, window_bits)) + "; unpack it first");
        if (ZSTD_isError(result) != 0)
            throw std::ios_base::failure("zstd");
        in += input.pos;
        out += output.pos;
        return result != 0;
    };
}

/// Passes over any zeros, and returns whether more follows.
bool finds_member(byte_stream& packed)
{
    while (packed.peek(1).starts_with('\0'))
        packed.skip(1);
    return !packed.peek(1).empty();
}

byte_source unpacked_by(byte_stream& packed, const unpack_step& step, const std::string& method)
{
    return [&packed, step, method, is_inside = true](char* buffer, std::size_t size) mutable {
        char* end = buffer;
        try {
            while (end == buffer && (is_inside || finds_member(packed))) {
                // Small steps keep the position honest where data inflates a thousandfold.
                const text_view input = packed.peek(1).substr(0, 4096);
                const char* next = input.data();
                is_inside = step(next, input.end(), end, buffer + size);
                packed.skip(static_cast<std::size_t>(next - input.data()));
                if (is_inside && end == buffer && input.empty())
                    throw std::ios_base::failure("cut short");
            }
        } catch (const std::ios_base::failure&) {
            throw input_error("the " + method + " data is damaged or cut short");
        }
        return static_cast<std::size_t>(end - buffer);
    };
}

} // namespace

byte_source unpack(byte_stream& packed, std::size_t memory, std::string& method)
{
    constexpr int gzip_bits = 15 + 16; // zlib then checks the header, the length and the sum.
    const text_view start = packed.peek(10);
    if (start.starts_with("\x1F\x8B"))
        return unpacked_by(packed, step_of(io::zlib_decompressor(gzip_bits)), method = "gzip");
    if (start.starts_with("BZh") && start.size() >= 10 &&
        (start.substr(4, 6) == "1AY&SY" || start[4] == '\x17'))
        return unpacked_by(packed, step_of(io::bzip2_decompressor()), method = "bzip2");
    if (start.starts_with("\xFD\x37zXZ"))
        return unpacked_by(packed, step_of(io::lzma_decompressor()), method = "xz");
    // The second mark, after a byte that varies, is that of a frame to skip.
    if (start.starts_with("\x28\xB5\x2F\xFD") || start.substr(0, 4).find("\x2A\x4D\x18") == 1)
        return unpacked_by(packed, zstd_step(memory), method = "zstd");
    return [&packed](char* buffer, std::size_t size) {
        const std::size_t count = packed.peek(1).copy(buffer, size);
        packed.skip(count);
        return count;
    };
}

} // namespace apsp
