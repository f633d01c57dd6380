// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_TABLE_HPP
#define APSP_TABLE_HPP

#include "dictionary.hpp"
#include "numbers.hpp"
#include "text_source.hpp"

#include <deque>
#include <map>

namespace apsp {

constexpr char no_separator = '\r'; ///< No line holds this.

struct table_row {
    size_t line = 0;
    vector<text_view> fields; ///< Unquoted, and without the empty ones at the end.
    size_t written = 0;       ///< The number of fields with those.
    bool commented = false;   ///< It starts like a comment, although it has the fields of a row.
    bool may_be_name = false; ///< No space follows the comment's mark.
    bool starts_quoted = false;

    bool is_all_digits() const { return all_of(fields, is_digits); }
    bool has_number() const
    {
        return any_of(fields, [](text_view f) { return is_number(trimmed(f)); });
    }

    text_view operator[](size_t column) const
    {
        return column < fields.size() ? fields[column] : text_view();
    }
};

enum class split_result { complete, open_quote, text_after_quote };

/// Appends to `unquoted`, which has room for the whole line.
inline bool take_quoted(text_view& rest, string& unquoted, text_view& field)
{
    const size_t start = unquoted.size();
    while (rest.starts_with('"')) {
        const size_t close = rest.find('"', 1);
        if (close == text_view::npos)
            return false;
        unquoted.append(rest.data() + 1, close - 1);
        rest.remove_prefix(close + 1);
        if (rest.starts_with('"'))
            unquoted += '"';
    }
    field = text_view(unquoted).substr(start);
    return true;
}

inline void skip_blanks(text_view& rest, char separator)
{
    while (rest.starts_with(' ') || (separator != '\t' && rest.starts_with('\t')))
        rest.remove_prefix(1);
}

inline bool separates(char c, char separator)
{
    return c == separator || (separator == ' ' && c == '\t');
}

/// Spaces around a field count only inside quotes. A space as the separator stands for any run of
/// blanks. Quoted fields are kept in `unquoted`.
inline split_result split_fields(text_view rest, char separator, table_row& row, string& unquoted)
{
    vector<text_view>& fields = row.fields;
    fields.clear();
    unquoted.clear();
    if (unquoted.capacity() < rest.size())
        unquoted.reserve(rest.size());
    skip_blanks(rest, separator);
    row.starts_quoted = rest.starts_with('"');
    bool is_open = false;
    for (; !rest.empty(); skip_blanks(rest, separator)) {
        text_view field;
        const bool is_quoted = rest.starts_with('"');
        if (is_quoted && !take_quoted(rest, unquoted, field))
            return split_result::open_quote;
        const auto* const end = rest.starts_with('{') && is_dictionary(rest)
                                    ? rest.end()
                                    : std::find_if(rest.begin(), rest.end(),
                                                   [&](char c) { return separates(c, separator); });
        const text_view bare(rest.data(), end - rest.begin());
        if (is_quoted && !trimmed(bare).empty())
            return split_result::text_after_quote;
        if (separator == ' ' && bare == "#" && fields.size() >= 2)
            break;
        fields.push_back(is_quoted ? field : trimmed(bare));
        is_open = end != rest.end() && separator != ' ';
        rest.remove_prefix(std::min(bare.size() + 1, rest.size()));
    }
    row.written = fields.size() + (is_open ? 1 : 0);
    while (!fields.empty() && fields.back().empty())
        fields.pop_back();
    return split_result::complete;
}

/// Tabs, semicolons, bars, commas or spaces. Throws if two of them fit equally well.
char detect_separator(text_view head);

/// Excel's way to name the separator.
inline bool declares_separator(text_view line)
{
    return line.size() == 5 && lowercase(line.substr(0, 4)) == "sep=";
}

/// Splits lines into rows, and passes over blank ones and plain comments.
class row_reader {
public:
    row_reader(line_reader lines, char separator) : lines_(std::move(lines)), separator_(separator)
    {
    }

    /// Null at the end. The row is valid until the next call.
    const table_row* next()
    {
        constexpr int most_lines_in_a_field = 100;
        while (lines_.next()) {
            const text_view line = trimmed(lines_.line());
            if (row_.line == 0 && declares_separator(lines_.line()))
                continue;
            row_.line = lines_.number();
            row_.commented = is_comment(line);
            const text_view after_mark = line.substr(line.starts_with("//") ? 2 : 1);
            row_.may_be_name = row_.commented && !after_mark.empty() && after_mark[0] != ' ' &&
                               after_mark[0] != '\t';
            split_result split = split_fields(lines_.line(), separator_, row_, unquoted_);
            for (int i = 0; split == split_result::open_quote && !row_.commented &&
                            i < most_lines_in_a_field && lines_.extend();
                 ++i)
                split = split_fields(lines_.line(), separator_, row_, unquoted_);
            if (split == split_result::text_after_quote && separator_ == no_separator)
                row_.fields = {line};
            else if (split != split_result::complete && !row_.commented)
                reject(row_.line, split == split_result::open_quote
                                      ? "a quote is never closed"
                                      : "text follows a closing quote");
            // A header may stand behind a comment's mark.
            if (row_.commented && separator_ == ' ' && !row_.fields.empty() &&
                row_[0].find_first_not_of("#%/") == text_view::npos)
                row_.fields.erase(row_.fields.begin());
            if ((split == split_result::complete || !row_.commented) &&
                row_.fields.size() >= (row_.commented && separator_ != no_separator ? 2U : 1U))
                return &row_;
        }
        return nullptr;
    }

private:
    line_reader lines_;
    char separator_;
    table_row row_;
    string unquoted_;
};

/// R's write.table gives its column of row names no place in the header. This adds one.
inline void align_header(vector<table_row>& rows)
{
    const auto has_row_name = [&](const table_row& row) {
        return row.starts_quoted && row.written == rows[0].written + 1;
    };
    // Without quotes, a matrix shows by naming its first rows as its first columns.
    const auto is_named_above = [&](size_t i) {
        return i < rows.size() && rows[i].written == rows[0].written + 1 &&
               rows[i][0] == rows[0][i - 1];
    };
    if ((is_named_above(1) && is_named_above(2) && is_named_above(3) &&
         rows.size() <= rows[0].written + 1) ||
        (rows.size() >= 2 && rows[0].starts_quoted && rows[0].written >= 2 &&
         std::all_of(rows.begin() + 1, rows.end(), has_row_name))) {
        rows[0].fields.insert(rows[0].fields.begin(), text_view());
        ++rows[0].written;
    }
}

/// The first rows of a file. A `known_separator` of 0 is detected.
struct table_sample : boost::noncopyable {

    table_sample(const text_source& text, char known_separator)
    {
        constexpr size_t most_rows = 1000;
        line_reader lines(text.head());
        if (lines.next())
            first_line = string(lines.line());
        separator = known_separator != 0             ? known_separator
                    : declares_separator(first_line) ? first_line[4]
                                                     : detect_separator(text.head());
        for (lines = line_reader(text.head()); lines.next() && is_comment(lines.line());)
            comments.emplace_back(trimmed(lines.line()));

        row_reader reader(line_reader(text.head()), separator);
        size_t count = 0;
        try {
            for (const table_row* row = nullptr;
                 count < most_rows && (row = reader.next()) != nullptr;
                 count += row->commented ? 0 : 1) {
                rows.push_back(*row);
                for (text_view& field : rows.back().fields) {
                    texts_.emplace_back(field);
                    field = texts_.back();
                }
            }
        } catch (const input_error&) {
            // The head may end inside a quoted field. A real fault comes up again in the reading.
            if (text.head_is_all() || rows.empty())
                throw;
        }
        is_all = text.head_is_all() && count < most_rows;
        align_header(rows);
    }

    char separator;
    vector<table_row> rows;
    vector<string> comments; ///< Those above the first row.
    string first_line;
    bool is_all;

private:
    std::deque<string> texts_;
};

/// Whether these are 0, 1, 2 and so on, as pandas names columns that have no names.
inline bool are_default_names(const vector<text_view>& fields, size_t first = 0)
{
    for (size_t i = first; i < fields.size(); ++i)
        if (fields[i] != std::to_string(i - first))
            return false;
    return fields.size() >= first + 2;
}

/// Whether a row is ",0,1" or the like, which pandas writes above an index and unnamed columns.
inline bool is_pandas_header(const table_row& row)
{
    return row[0].empty() && are_default_names(row.fields, 1);
}

inline string separator_text(char separator)
{
    const std::map<char, string> names{
        {',', "commas"}, {';', "semicolons"}, {'\t', "tabs"}, {' ', "spaces"}, {'|', "bars"}};
    return "separated by " +
           (names.count(separator) != 0 ? names.at(separator) : in_quotes({&separator, 1}));
}

} // namespace apsp

#endif
