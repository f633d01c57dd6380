// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "text.hpp"

#include <cstdio>
#include <map>
#include <regex>

namespace apsp {
namespace {

const text_view wide_spaces[] = {"\xC2\xA0", "\xE2\x80\xAF", "\xE2\x80\x8B", "\xE3\x80\x80",
                                 "\xEF\xBB\xBF"};

/// The length in bytes of the space that `text` starts with.
std::size_t leading_space(text_view text)
{
    if (text.empty() || static_cast<unsigned char>(text[0]) < 0x80)
        return !text.empty() && (text[0] == ' ' || (text[0] >= '\t' && text[0] <= '\r')) ? 1 : 0;
    for (const text_view space : wide_spaces)
        if (text.starts_with(space))
            return space.size();
    return 0;
}

} // namespace

text_view trimmed(text_view text)
{
    const auto is_plain = [](unsigned char c) { return c > ' ' && c < 0x80; };
    if (text.empty() || (is_plain(text.front()) && is_plain(text.back())))
        return text;
    while (const std::size_t size = leading_space(text))
        text.remove_prefix(size);
    // A space takes up to three bytes.
    for (std::size_t size = 1; size <= std::min<std::size_t>(3, text.size()); ++size)
        if (leading_space(text.substr(text.size() - size)) == size)
            text.remove_suffix(std::exchange(size, 0));
    return text;
}

std::string lowercase(text_view text)
{
    std::string result(text);
    for (char& c : result)
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return result;
}

std::vector<text_view> split_words(text_view line)
{
    std::vector<text_view> words;
    words.reserve(4);
    for (line = trimmed(line); !line.empty(); line = trimmed(line)) {
        std::size_t size = 1;
        while (size < line.size() && leading_space(line.substr(size)) == 0)
            ++size;
        words.push_back(line.substr(0, size));
        line.remove_prefix(size);
    }
    return words;
}

bool is_comment(text_view line)
{
    line = trimmed(line);
    return line.starts_with('#') || line.starts_with('%') || line.starts_with("//") ||
           line.starts_with("```");
}

bool is_digits(text_view text)
{
    return !text.empty() && all_of(text, [](char c) { return c >= '0' && c <= '9'; });
}

bool is_one_of(text_view word, std::initializer_list<text_view> words)
{
    return std::find(words.begin(), words.end(), word) != words.end();
}

std::size_t count_lines(text_view text)
{
    const char end = text.find('\n') == text_view::npos ? '\r' : '\n';
    return static_cast<std::size_t>(std::count(text.begin(), text.end(), end));
}

bool matches(text_view text, const char* pattern)
{
    static std::map<const char*, std::regex> compiled;
    if (compiled.count(pattern) == 0)
        compiled[pattern].assign(pattern, std::regex::icase);
    // The matcher takes stack for each byte, so a long text would overflow it.
    text = text.substr(0, 300);
    return std::regex_match(text.begin(), text.end(), compiled[pattern]);
}

void refuse_long_line(std::size_t line)
{
    reject(line, "the line is longer than the limit of ", longest_line >> 20, " MiB");
}

std::string in_quotes(text_view text)
{
    std::size_t size = std::min<std::size_t>(text.size(), 40);
    while (size < text.size() && (static_cast<unsigned char>(text[size]) & 0xC0) == 0x80)
        ++size;
    return "'" + std::string(text.substr(0, size)) + (size < text.size() ? "...'" : "'");
}

std::string size_text(double bytes)
{
    int unit = 0;
    for (; bytes >= 995e3 && unit < 4; ++unit)
        bytes /= 1000;
    char text[48];
    std::snprintf(text, sizeof text, "%.*f %cB", bytes < 1e4 ? 1 : 0, bytes / 1000, "kMGTP"[unit]);
    return text;
}

bool line_reader::has_more()
{
    if (rest_.empty() && more_)
        rest_ = more_();
    return !rest_.empty();
}

text_view line_reader::take_line()
{
    const auto size = static_cast<std::size_t>(
        std::find_if(rest_.begin(), rest_.end(), [](char c) { return c == '\r' || c == '\n'; }) -
        rest_.begin());
    const text_view line = rest_.substr(0, size);
    rest_.remove_prefix(size);
    if (!rest_.empty())
        rest_.remove_prefix(rest_.starts_with("\r\n") ? 2 : 1);
    ++taken_;
    return line;
}

bool line_reader::next()
{
    while (has_more()) {
        line_ = take_line();
        number_ = taken_;
        if (!trimmed(line_).empty())
            return true;
    }
    return false;
}

bool line_reader::extend()
{
    joined_ = std::string(line_);
    line_ = joined_;
    if (!has_more())
        return false;
    const text_view more = take_line();
    line_ = joined_.append(1, '\n').append(more.data(), more.size());
    if (line_.size() > longest_line)
        refuse_long_line(number_);
    return true;
}

} // namespace apsp
