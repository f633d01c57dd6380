// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "encoding.hpp"

#include "graph_file.hpp"
#include "text.hpp"

#include <boost/iostreams/device/array.hpp>
#include <boost/iostreams/filter/gzip.hpp>
#include <boost/iostreams/filtering_streambuf.hpp>
#include <boost/locale/utf.hpp>

#include <algorithm>
#include <iterator>
#include <vector>

namespace apsp {
namespace {

namespace utf = boost::locale::utf;

void append(std::string& text, utf::code_point code)
{
    utf::utf_traits<char>::encode(code, std::back_inserter(text));
}

std::size_t line_at(const std::string& text, std::size_t offset)
{
    return 1 + static_cast<std::size_t>(std::count(text.data(), text.data() + offset, '\n'));
}

template <class Unit>
std::string from_wide(const std::string& bytes, bool big_endian)
{
    std::vector<Unit> units(bytes.size() / sizeof(Unit));
    for (std::size_t i = 0; i < units.size() * sizeof(Unit); ++i) {
        const std::size_t place =
            big_endian ? sizeof(Unit) - 1 - i % sizeof(Unit) : i % sizeof(Unit);
        units[i / sizeof(Unit)] |=
            static_cast<Unit>(char32_t{static_cast<unsigned char>(bytes[i])} << (8 * place));
    }
    std::string text;
    bool broken = false;
    for (auto next = units.begin(); next != units.end() && !broken;) {
        const utf::code_point code = utf::utf_traits<Unit>::decode(next, units.end());
        broken = !utf::is_valid_codepoint(code);
        if (!broken)
            append(text, code);
    }
    if (broken || bytes.size() % sizeof(Unit) != 0)
        throw input_error(line_at(text, text.size()),
                          "a broken UTF-" + std::to_string(8 * sizeof(Unit)) + " character");
    return text;
}

std::string from_windows_1252(const std::string& bytes)
{
    // The rest of the code page is Latin-1.
    static const char16_t from_0x80[] = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
    std::string text;
    int run = 0;
    for (const char c : bytes) {
        const auto byte = static_cast<unsigned char>(c);
        // Western words have no four accented letters in a row; other code pages have little else.
        run = byte >= 0x80 ? run + 1 : 0;
        if (run == 4)
            throw input_error(
                line_at(text, text.size()),
                "the encoding is neither UTF-8 nor Windows-1252; save the file as UTF-8");
        append(text, byte >= 0x80 && byte < 0xA0 ? from_0x80[byte - 0x80] : byte);
    }
    return text;
}

std::string from_narrow(std::string bytes)
{
    std::size_t first_invalid = std::string::npos;
    std::size_t multibyte = 0;
    std::size_t invalid = 0;
    for (auto next = bytes.cbegin(); next != bytes.cend();) {
        const auto start = next;
        const utf::code_point code = utf::utf_traits<char>::decode(next, bytes.cend());
        if (utf::is_valid_codepoint(code)) {
            multibyte += code >= 0x80 ? 1 : 0;
        } else {
            first_invalid =
                std::min(first_invalid, static_cast<std::size_t>(start - bytes.cbegin()));
            ++invalid;
            next = start + 1;
        }
    }
    if (invalid == 0)
        return bytes;
    // Either reading would spell one name in two ways, and so split a vertex.
    if (multibyte * 8 >= invalid)
        throw input_error(line_at(bytes, first_invalid),
                          "the file mixes UTF-8 with another encoding; save it as UTF-8");
    return from_windows_1252(bytes);
}

std::string decode(std::string bytes)
{
    const text_view start = text_view(bytes).substr(0, 4);
    if (start == text_view("\xFF\xFE\0\0", 4) || start == text_view("\0\0\xFE\xFF", 4))
        return from_wide<char32_t>(bytes, start[0] == 0);
    if (start.starts_with("\xFF\xFE") || start.starts_with("\xFE\xFF"))
        return from_wide<char16_t>(bytes, start[0] == '\xFE');
    if (start == "PK\x03\x04" || start == "\xD0\xCF\x11\xE0")
        throw input_error("this is a spreadsheet or an archive; save the table as CSV");
    // Without a mark, UTF-16 shows by the zero half of its digits and separators.
    std::size_t zeros[2] = {};
    const std::size_t sample = std::min<std::size_t>(bytes.size(), 1024);
    for (std::size_t i = 0; i < sample; ++i)
        zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    if (std::max(zeros[0], zeros[1]) > sample / 16 + 4 * std::min(zeros[0], zeros[1]))
        return from_wide<char16_t>(bytes, zeros[0] > zeros[1]);
    return from_narrow(std::move(bytes));
}

} // namespace

std::string gunzip(std::string bytes, std::size_t most)
{
    if (!text_view(bytes).starts_with("\x1F\x8B"))
        return bytes;
    std::string plain;
    try {
        boost::iostreams::filtering_istreambuf in;
        in.push(boost::iostreams::gzip_decompressor());
        in.push(boost::iostreams::array_source(bytes.data(), bytes.size()));
        std::vector<char> chunk(1 << 16);
        while (const std::streamsize count = in.sgetn(chunk.data(), 1 << 16)) {
            plain.append(chunk.data(), static_cast<std::size_t>(count));
            if (plain.size() > most)
                throw input_error("the unpacked input is too large for this machine's memory");
        }
    } catch (const std::ios_base::failure&) {
        throw input_error("the gzip data is damaged or cut short");
    }
    return plain;
}

std::string to_utf8(std::string bytes)
{
    std::string text = decode(std::move(bytes));
    while (text_view(text).starts_with("\xEF\xBB\xBF"))
        text.erase(0, 3);
    // DOS ends a file with Ctrl-Z.
    if (text_view(text).ends_with('\x1A'))
        text.pop_back();
    const auto control = std::find_if(text.begin(), text.end(), [](unsigned char c) {
        return c < ' ' && (c < '\t' || c > '\r');
    });
    if (control != text.end())
        throw input_error(line_at(text, static_cast<std::size_t>(control - text.begin())),
                          "a control character; this is not a text file");
    return text;
}

} // namespace apsp
