// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_INPUT_DOT_TOKENS_HPP
#define BOOST_EXT_EXAMPLE_APSP_INPUT_DOT_TOKENS_HPP

#include "text.hpp"

namespace apsp {

/// Splits Graphviz's DOT language into tokens, with one of look-ahead.
class dot_tokens {
public:
    /// `more()` gives the next whole lines, and nothing at the end.
    explicit dot_tokens(std::function<text_view()> more) : more_(std::move(more)) { advance(); }

    /// Whether the next token is this keyword or sign. The end of the file is "".
    bool is(text_view symbol) const { return !is_name_ && token_ == symbol; }

    /// Whether it is a word, a number or a string.
    bool is_name() const { return is_name_; }

    /// Passes over the token if it is `symbol`.
    bool accept(text_view symbol);
    void expect(text_view symbol);
    std::string take_name();

    std::size_t line() const { return token_line_; }
    [[noreturn]] void fail(const std::string& expected) const;

    bool is_our_own = false; ///< The file was written by --backbone.

private:
    char peek();
    char take();
    void skip_blanks();
    void advance();
    void read_string();
    void read_html();
    void read_word();

    std::function<text_view()> more_;
    text_view rest_; ///< It ends with a line, so that a sign of two characters is never split.
    std::size_t line_ = 1;
    std::size_t token_line_ = 1;
    std::string token_;
    bool is_name_ = false;
};

} // namespace apsp

#endif
