// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_TABLE_HPP
#define APSP_TABLE_HPP

#include "numbers.hpp"
#include "text_source.hpp"

#include <deque>

namespace apsp {

constexpr char no_separator = '\r'; ///< No line holds this.

struct table_row {
    std::size_t line = 0;
    std::vector<text_view> fields; ///< Unquoted, and without the empty ones at the end.
    std::size_t written = 0;       ///< The number of fields with those.
    bool commented = false;   ///< It starts like a comment, although it has the fields of a row.
    bool may_be_name = false; ///< No space follows the comment's mark.
    bool starts_quoted = false;

    bool is_all_digits() const { return all_of(fields, is_digits); }
    bool has_number() const
    {
        return any_of(fields, [](text_view f) { return is_number(trimmed(f)); });
    }

    text_view operator[](std::size_t column) const
    {
        return column < fields.size() ? fields[column] : text_view();
    }
};

enum class split_result { complete, open_quote, text_after_quote };

/// Spaces around a field count only inside quotes. A space as the separator stands for any run of
/// blanks. Quoted fields are kept in `unquoted`.
split_result split_fields(text_view rest, char separator, table_row& row, std::string& unquoted);

/// Tabs, semicolons, bars, commas or spaces. Throws if two of them fit equally well.
char detect_separator(text_view head);

/// Splits lines into rows, and passes over blank ones and plain comments.
class row_reader {
public:
    row_reader(line_reader lines, char separator) : lines_(std::move(lines)), separator_(separator)
    {
    }

    /// Null at the end. The row is valid until the next call.
    const table_row* next();

private:
    line_reader lines_;
    char separator_;
    table_row row_;
    std::string unquoted_;
};

/// The first rows of a file. A `known_separator` of 0 is detected.
struct table_sample {
    table_sample(const text_source& text, char known_separator);
    table_sample(const table_sample&) = delete;
    table_sample& operator=(const table_sample&) = delete;

    char separator;
    std::vector<table_row> rows;
    std::vector<std::string> comments; ///< Those above the first row.
    std::string first_line;
    bool is_all;

private:
    std::deque<std::string> texts_;
};

/// Whether these are 0, 1, 2 and so on, as pandas names columns that have no names.
bool are_default_names(const std::vector<text_view>& fields, std::size_t first = 0);

/// NetworkX ends a row with a Python dictionary, and does not quote it.
bool is_dictionary(text_view rest);

/// The keys and values of a Python dictionary, as NetworkX writes one after an edge.
std::vector<std::pair<text_view, text_view>> split_dictionary(text_view text);

/// Such as "separated by commas".
std::string separator_text(char separator);

} // namespace apsp

#endif
