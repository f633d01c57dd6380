// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_DOT_TOKENS_HPP
#define APSP_DOT_TOKENS_HPP

#include "numbers.hpp"
#include "text.hpp"

#include <cctype>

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

    bool accept(text_view symbol)
    {
        const bool is_there = is(symbol);
        if (is_there)
            advance();
        return is_there;
    }

    void expect(text_view symbol)
    {
        if (!accept(symbol))
            fail(in_quotes(symbol));
    }

    string take_name()
    {
        if (!is_name_)
            fail("a name");
        string name = token_;
        advance();
        return name;
    }

    size_t line() const { return token_line_; }

    [[noreturn]] void fail(const string& expected) const
    {
        reject(token_line_, "broken Graphviz: expected ", expected, ", but found ",
               is("") ? "the end of the file" : in_quotes(token_));
    }

    bool is_our_own = false; ///< The file was written by --backbone.

private:
    /// Text has no zero, so that stands for its end.
    char peek()
    {
        if (rest_.empty())
            rest_ = more_();
        return rest_.empty() ? '\0' : rest_[0];
    }

    char take()
    {
        const char c = peek();
        if (c == 0 || token_.size() > longest_line)
            reject(token_line_, "broken Graphviz: a string or a comment is never closed");
        rest_.remove_prefix(1);
        line_ += c == '\n' || (c == '\r' && !rest_.starts_with('\n')) ? 1 : 0;
        return c;
    }

    void skip_blanks()
    {
        for (char c = peek();; c = peek()) {
            if (c == '#' || rest_.starts_with("//")) {
                while (peek() != 0 && peek() != '\n' && peek() != '\r')
                    take();
            } else if (rest_.starts_with("/*")) {
                token_line_ = line_;
                rest_.remove_prefix(2);
                while (take() != '*' || peek() != '/') {
                }
                take();
            } else if (std::isspace(static_cast<unsigned char>(c)) != 0) {
                take();
            } else {
                return;
            }
        }
    }

    void advance()
    {
        token_.clear();
        skip_blanks();
        token_line_ = line_;
        is_name_ = true;
        if (peek() == '"')
            return read_string();
        if (peek() == '<')
            return read_html();
        const bool is_arrow = rest_.starts_with("->") || rest_.starts_with("--");
        if (!is_arrow)
            read_word();
        if (!token_.empty())
            return;
        is_name_ = false;
        for (int i = is_arrow ? 2 : 1; i > 0 && peek() != 0; --i)
            token_ += take();
    }

    /// As in Graphviz, \\ and \n stay as they are, except in a file from --backbone.
    void read_string()
    {
        const size_t first_line = token_line_;
        for (bool goes_on = true; goes_on;) {
            take();
            for (char c = take(); c != '"'; c = take()) {
                if (c != '\\' || text_view("\"\\n\r\n").find(peek()) == text_view::npos) {
                    token_ += c;
                    continue;
                }
                c = take();
                if (c == '\r' && peek() == '\n')
                    take();
                if (!is_our_own && (c == 'n' || c == '\\'))
                    token_ += {'\\', c};
                else if (c != '\r' && c != '\n')
                    token_ += c == 'n' ? '\n' : c;
            }
            skip_blanks();
            goes_on = peek() == '+';
            if (goes_on) {
                take();
                skip_blanks();
                if (peek() != '"')
                    reject(line_, "broken Graphviz: expected a string after '+'");
            }
        }
        token_line_ = first_line;
    }

    void read_html()
    {
        take();
        for (size_t depth = 1; depth != 0;) {
            token_ += take();
            depth += token_.back() == '<' ? 1 : 0;
            depth -= token_.back() == '>' ? 1 : 0;
        }
        token_.pop_back();
    }

    /// DOT has no exponents, but igraph and others write them, and Graphviz would split the number.
    void read_word()
    {
        const auto is_letter = [](unsigned char c) {
            return std::isalpha(c) != 0 || c == '_' || c >= 0x80;
        };
        const auto is_digit = [](unsigned char c) { return std::isdigit(c) != 0; };
        const bool is_numeral = is_digit(peek()) || peek() == '.' || peek() == '-';
        const auto belongs = [&](char c) {
            const bool may_sign =
                token_.empty() || ((token_.back() == 'e' || token_.back() == 'E') &&
                                   rest_.size() > 1 && is_digit(rest_[1]));
            return is_letter(c) || is_digit(c) ||
                   (is_numeral && (c == '.' || (may_sign && (c == '-' || c == '+'))));
        };
        while (belongs(peek()))
            token_ += take();
        if (is_numeral && !is_number_with(token_, '.'))
            reject(token_line_, "broken Graphviz: ", in_quotes(token_),
                   " is no number, so it needs quotes");
        if (is_one_of(lowercase(token_),
                      {"strict", "graph", "digraph", "subgraph", "node", "edge"})) {
            token_ = lowercase(token_);
            is_name_ = false;
        }
    }

    std::function<text_view()> more_;
    text_view rest_; ///< It ends with a line, so that a sign of two characters is never split.
    size_t line_ = 1;
    size_t token_line_ = 1;
    string token_;
    bool is_name_ = false;
};

} // namespace apsp

#endif
