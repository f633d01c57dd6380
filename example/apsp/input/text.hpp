// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_TEXT_HPP
#define APSP_TEXT_HPP

#include <boost/algorithm/cxx11/all_of.hpp>
#include <boost/algorithm/cxx11/any_of.hpp>
#include <boost/utility/string_view.hpp>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <sstream>
#include <stdexcept>
#include <utility>
#include <vector>

namespace apsp {

using boost::algorithm::all_of;
using boost::algorithm::any_of;
using text_view = boost::string_view;

struct input_error : std::runtime_error {
    using std::runtime_error::runtime_error;
};

template <class... Parts>
std::string joined(const Parts&... parts)
{
    std::ostringstream text;
    (void)std::initializer_list<int>{(text << parts, 0)...};
    return text.str();
}

/// Throws an `input_error`. Line 0 stands for a cause that has no one line.
template <class... Parts>
[[noreturn]] void reject(std::size_t line, const Parts&... cause)
{
    throw input_error(joined(line == 0 ? "" : joined("line ", line, ": "), cause...));
}

[[noreturn]] inline void reject_file(const std::string& path, const input_error& error)
{
    reject(0, path == "-" ? "standard input" : path, ": ", error.what());
}

/// Without spaces at either end, no-break and zero-width ones included.
text_view trimmed(text_view text);
std::string lowercase(text_view text);
std::vector<text_view> split_words(text_view line);
bool is_comment(text_view line);
bool is_digits(text_view text);
bool is_one_of(text_view word, std::initializer_list<text_view> words);
std::size_t count_lines(text_view text);

/// Whether the first 300 bytes match a regular expression, in any case. `pattern` is a literal.
bool matches(text_view text, const char* pattern);

/// In bytes. It leaves room for a matrix's row, and bounds the memory that a wrong file can take.
constexpr std::size_t longest_line = 16 << 20;
[[noreturn]] void refuse_long_line(std::size_t line);

/// In quotes and cut to a readable length, for a message.
std::string in_quotes(text_view text);

/// Such as "1.5 GB".
std::string size_text(double bytes);

/// Steps through the lines that are not blank, whichever way they end.
class line_reader {
public:
    /// `more()` gives the whole lines that follow, and nothing at the end.
    explicit line_reader(text_view text, std::function<text_view()> more = {})
        : rest_(text), more_(std::move(more))
    {
    }

    bool next();

    /// Takes the next line into this one, for a quoted field that holds a line break.
    bool extend();

    text_view line() const { return line_; }
    std::size_t number() const { return number_; }

private:
    bool has_more();
    text_view take_line();

    text_view rest_;
    std::function<text_view()> more_;
    std::string joined_;
    text_view line_;
    std::size_t number_ = 0;
    std::size_t taken_ = 0;
};

} // namespace apsp

#endif
