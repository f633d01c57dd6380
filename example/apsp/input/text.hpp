// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_TEXT_HPP
#define APSP_TEXT_HPP

#include <boost/algorithm/cxx11/all_of.hpp>
#include <boost/algorithm/cxx11/any_of.hpp>
#include <boost/core/noncopyable.hpp>
#include <boost/optional.hpp>
#include <boost/utility/string_view.hpp>

#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <functional>
#include <sstream>
#include <stdexcept>
#include <utility>
#include <vector>

namespace apsp {

using boost::optional;
using boost::algorithm::all_of;
using boost::algorithm::any_of;
using std::size_t;
using std::string;
using std::uint32_t;
using std::uint64_t;
using std::vector;
using text_view = boost::string_view;

struct input_error : std::runtime_error {
    using std::runtime_error::runtime_error;
};

template <class... Parts>
string joined(const Parts&... parts)
{
    std::ostringstream text;
    (void)std::initializer_list<int>{(text << parts, 0)...};
    return text.str();
}

/// Throws an `input_error`. Line 0 stands for a cause that has no one line.
template <class... Parts>
[[noreturn]] void reject(size_t line, const Parts&... cause)
{
    throw input_error(joined(line == 0 ? "" : joined("line ", line, ": "), cause...));
}

[[noreturn]] inline void reject_file(const string& path, const input_error& error)
{
    reject(0, path == "-" ? "standard input" : path, ": ", error.what());
}

const text_view wide_spaces[] = {"\xC2\xA0", "\xE2\x80\xAF", "\xE2\x80\x8B", "\xE3\x80\x80",
                                 "\xEF\xBB\xBF"};

/// The length in bytes of the space that `text` starts with.
inline size_t leading_space(text_view text)
{
    if (text.empty() || static_cast<unsigned char>(text[0]) < 0x80)
        return !text.empty() && (text[0] == ' ' || (text[0] >= '\t' && text[0] <= '\r')) ? 1 : 0;
    for (const text_view space : wide_spaces)
        if (text.starts_with(space))
            return space.size();
    return 0;
}

/// Without spaces at either end, no-break and zero-width ones included.
inline text_view trimmed(text_view text)
{
    const auto is_plain = [](unsigned char c) { return c > ' ' && c < 0x80; };
    if (text.empty() || (is_plain(text.front()) && is_plain(text.back())))
        return text;
    while (const size_t size = leading_space(text))
        text.remove_prefix(size);
    // A space takes up to three bytes.
    for (size_t size = 1; size <= std::min<size_t>(3, text.size()); ++size)
        if (leading_space(text.substr(text.size() - size)) == size)
            text.remove_suffix(std::exchange(size, 0));
    return text;
}

inline string lowercase(text_view text)
{
    string result(text);
    for (char& c : result)
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return result;
}

inline vector<text_view> split_words(text_view line)
{
    vector<text_view> words;
    words.reserve(4);
    for (line = trimmed(line); !line.empty(); line = trimmed(line)) {
        size_t size = 1;
        while (size < line.size() && leading_space(line.substr(size)) == 0)
            ++size;
        words.push_back(line.substr(0, size));
        line.remove_prefix(size);
    }
    return words;
}

inline bool is_comment(text_view line)
{
    line = trimmed(line);
    return line.starts_with('#') || line.starts_with('%') || line.starts_with("//") ||
           line.starts_with("```");
}

inline bool is_digits(text_view text)
{
    return !text.empty() && all_of(text, [](char c) { return c >= '0' && c <= '9'; });
}

inline bool is_one_of(text_view word, std::initializer_list<text_view> words)
{
    return std::find(words.begin(), words.end(), word) != words.end();
}

inline size_t count_lines(text_view text)
{
    const char end = text.find('\n') == text_view::npos ? '\r' : '\n';
    return std::count(text.begin(), text.end(), end);
}

/// Whether the first 300 bytes match a regular expression, in any case. `pattern` is a literal.
bool matches(text_view text, const char* pattern);

/// In bytes. It leaves room for a matrix's row, and bounds the memory that a wrong file can take.
constexpr size_t longest_line = 16 << 20;

[[noreturn]] inline void refuse_long_line(size_t line)
{
    reject(line, "the line is longer than the limit of ", longest_line >> 20, " MiB");
}

/// In quotes and cut to a readable length, for a message.
inline string in_quotes(text_view text)
{
    size_t size = std::min<size_t>(text.size(), 40);
    while (size < text.size() && (static_cast<unsigned char>(text[size]) & 0xC0) == 0x80)
        ++size;
    return "'" + string(text.substr(0, size)) + (size < text.size() ? "...'" : "'");
}

inline string size_text(double bytes)
{
    int unit = 0;
    for (; bytes >= 995e3 && unit < 4; ++unit)
        bytes /= 1000;
    char text[48];
    std::snprintf(text, sizeof text, "%.*f %cB", bytes < 1e4 ? 1 : 0, bytes / 1000, "kMGTP"[unit]);
    return text;
}

/// Steps through the lines that are not blank, whichever way they end.
class line_reader {
public:
    /// `more()` gives the whole lines that follow, and nothing at the end.
    explicit line_reader(text_view text, std::function<text_view()> more = {})
        : rest_(text), more_(std::move(more))
    {
    }

    bool next()
    {
        while (has_more()) {
            line_ = take_line();
            number_ = taken_;
            if (!trimmed(line_).empty())
                return true;
        }
        return false;
    }

    /// Takes the next line into this one, for a quoted field that holds a line break.
    bool extend()
    {
        joined_ = string(line_);
        line_ = joined_;
        if (!has_more())
            return false;
        const text_view more = take_line();
        line_ = joined_.append(1, '\n').append(more.data(), more.size());
        if (line_.size() > longest_line)
            refuse_long_line(number_);
        return true;
    }

    text_view line() const { return line_; }
    size_t number() const { return number_; }

private:
    bool has_more()
    {
        if (rest_.empty() && more_)
            rest_ = more_();
        return !rest_.empty();
    }

    text_view take_line()
    {
        const auto is_end = [](char c) { return c == '\r' || c == '\n'; };
        const size_t size = std::find_if(rest_.begin(), rest_.end(), is_end) - rest_.begin();
        const text_view line = rest_.substr(0, size);
        rest_.remove_prefix(size);
        if (!rest_.empty())
            rest_.remove_prefix(rest_.starts_with("\r\n") ? 2 : 1);
        ++taken_;
        return line;
    }

    text_view rest_;
    std::function<text_view()> more_;
    string joined_;
    text_view line_;
    size_t number_ = 0;
    size_t taken_ = 0;
};

} // namespace apsp

#endif
