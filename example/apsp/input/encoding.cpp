// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "encoding.hpp"

#include "column.hpp"

#include <boost/locale/utf.hpp>

#include <iconv.h>

#include <algorithm>
#include <memory>

namespace apsp {
namespace {

/// What an XML declaration names. Files that name ASCII or Latin-1 often mean Windows-1252.
std::string declared_encoding(text_view start)
{
    start = trimmed(start.substr(0, start.find('>')));
    if (!start.starts_with("<?xml") || start.find("encoding") == text_view::npos)
        return "";
    start.remove_prefix(start.find("encoding"));
    start.remove_prefix(start.find_first_of("\"'") + 1);
    const std::string name(start.substr(0, start.find_first_of("\"'/")));
    return is_one_of(canonical(name), {"iso88591", "latin1", "usascii", "ascii", "ansi"})
               ? "Windows-1252"
           : text_view(lowercase(name)).starts_with("utf") ? ""
                                                           : name;
}

} // namespace

decoder::decoder(text_view start) : declared_(declared_encoding(start))
{
    if (start.starts_with(text_view("\xFF\xFE\0\0", 4)) ||
        start.starts_with(text_view("\0\0\xFE\xFF", 4))) {
        unit_size_ = 4;
        is_big_endian_ = start[0] == 0;
        return;
    }
    // Without a mark, UTF-16 shows by the zero half of its digits and separators.
    std::size_t zeros[2] = {};
    for (std::size_t i = 0; i < start.size(); ++i)
        zeros[i % 2] += start[i] == 0 ? 1 : 0;
    const bool is_marked = start.starts_with("\xFF\xFE") || start.starts_with("\xFE\xFF");
    if (is_marked ||
        std::max(zeros[0], zeros[1]) > start.size() / 16 + 4 * std::min(zeros[0], zeros[1])) {
        unit_size_ = 2;
        is_big_endian_ = is_marked ? start[0] == '\xFE' : zeros[0] > zeros[1];
    }
}

std::size_t decoder::whole_lines(text_view bytes) const
{
    const std::size_t count = bytes.size() / unit_size_;
    for (std::size_t end = count; end > 0; --end) {
        // A final CR may be half of a line's end.
        const text_view unit = bytes.substr((end - 1) * unit_size_, unit_size_);
        const char low = is_big_endian_ ? unit.back() : unit.front();
        if ((low == '\n' || (low == '\r' && end < count)) &&
            unit.find_first_not_of('\0') == unit.find_last_not_of('\0'))
            return end * unit_size_;
    }
    return 0;
}

void decoder::check_narrow(text_view bytes, std::size_t line)
{
    namespace utf = boost::locale::utf;
    const bool was_utf8 = multibyte_ > 0 && invalid_ == 0;
    const auto fail_at = [&](const char* place, const std::string& cause) {
        const text_view before(bytes.data(), static_cast<std::size_t>(place - bytes.begin()));
        throw input_error(line + count_lines(before), cause + "; save it as UTF-8");
    };
    const auto is_high = [](unsigned char c) { return c >= 0x80; };
    const char* const first_high = std::find_if(bytes.begin(), bytes.end(), is_high);
    const char* first_invalid = nullptr;
    for (const char* next = first_high; next != bytes.end();
         next = std::find_if(next, bytes.end(), is_high)) {
        const char* const start = next;
        if (utf::is_valid_codepoint(utf::utf_traits<char>::decode(next, bytes.end()))) {
            ++multibyte_;
        } else {
            first_invalid = first_invalid ? first_invalid : start;
            ++invalid_;
            next = start + 1;
        }
    }
    if (invalid_ == 0)
        return;
    if (bytes.find('\0') != text_view::npos)
        throw input_error("this is a binary file; save the graph as text, such as CSV");
    // Either reading would spell one name in two ways, and so split a vertex.
    if (was_utf8 || (declared_.empty() && multibyte_ * 8 >= invalid_))
        fail_at(first_invalid ? first_invalid : first_high,
                "the file mixes UTF-8 with another encoding");
    // Western words have no four accented letters in a row; other code pages have little else.
    const char* const run = std::search_n(first_high, bytes.end(), 4, 0,
                                          [&](char c, int /*unused*/) { return is_high(c); });
    if (declared_.empty() && run != bytes.end())
        fail_at(run, "the encoding is neither UTF-8 nor Windows-1252");
}

void decoder::decode(text_view bytes, std::size_t line, std::string& text)
{
    if (unit_size_ == 1)
        check_narrow(bytes, line);
    if (name().empty()) {
        text.assign(bytes.data(), bytes.size());
        return;
    }
    const std::string from = name() + (unit_size_ == 1 ? "" : is_big_endian_ ? "BE" : "LE");
    iconv_t converter = iconv_open("UTF-8", from.c_str());
    if (reinterpret_cast<std::intptr_t>(converter) == -1)
        throw input_error("the encoding " + in_quotes(from) + " is not known; save it as UTF-8");
    const std::unique_ptr<void, int (*)(iconv_t)> closer(converter, iconv_close);
    text.resize(4 * bytes.size());
    char* in = const_cast<char*>(bytes.data());
    char* out = &text[0];
    std::size_t in_left = bytes.size();
    std::size_t out_left = text.size();
    // Windows reads the five bytes that its code page leaves out as Latin-1 does.
    while (iconv(converter, &in, &in_left, &out, &out_left) == SIZE_MAX && from == "Windows-1252") {
        out = std::copy_n(std::string{'\xC2', *in++}.data(), 2, out);
        in_left -= 1;
        out_left -= 2;
    }
    // Some encodings hold a letter back, in case an accent follows.
    iconv(converter, nullptr, nullptr, &out, &out_left);
    text.resize(text.size() - out_left);
    if (in_left != 0)
        throw input_error(line + count_lines(text), "a broken " + name() + " character");
}

std::string decoder::name() const
{
    return unit_size_ > 1      ? "UTF-" + std::to_string(8 * unit_size_)
           : invalid_ == 0     ? ""
           : declared_.empty() ? "Windows-1252"
                               : declared_;
}

} // namespace apsp
