// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "table.hpp"

#include "graph_file.hpp"
#include "numbers.hpp"
#include "text.hpp"

#include <algorithm>
#include <map>

namespace apsp {
namespace {

enum class split_result { complete, open_quote, text_after_quote };

bool separates(char c, char separator)
{
    return c == separator || (separator == ' ' && c == '\t');
}

void skip_blanks(text_view& rest, char separator)
{
    while (rest.starts_with(' ') || (separator != '\t' && rest.starts_with('\t')))
        rest.remove_prefix(1);
}

bool take_quoted(text_view& rest, std::string& field)
{
    while (rest.starts_with('"')) {
        const std::size_t close = rest.find('"', 1);
        if (close == text_view::npos)
            return false;
        field.append(rest.data() + 1, close - 1);
        rest.remove_prefix(close + 1);
        if (rest.starts_with('"'))
            field += '"';
    }
    field.erase(std::remove(field.begin(), field.end(), '\r'), field.end());
    return true;
}

split_result split_fields(text_view rest, char separator, std::vector<std::string>& fields)
{
    fields.clear();
    for (skip_blanks(rest, separator); !rest.empty(); skip_blanks(rest, separator)) {
        std::string field;
        const bool is_quoted = rest.starts_with('"');
        if (is_quoted && !take_quoted(rest, field))
            return split_result::open_quote;
        const auto* const end =
            std::find_if(rest.begin(), rest.end(), [&](char c) { return separates(c, separator); });
        const text_view bare = rest.substr(0, static_cast<std::size_t>(end - rest.begin()));
        if (is_quoted && !trimmed(bare).empty())
            return split_result::text_after_quote;
        if (separator == ' ' && bare == "#" && fields.size() >= 2)
            break;
        fields.emplace_back(trimmed(is_quoted ? text_view(field) : bare));
        rest.remove_prefix(std::min(bare.size() + 1, rest.size()));
    }
    while (!fields.empty() && fields.back().empty())
        fields.pop_back();
    return split_result::complete;
}

/// The separator that gives the most lines the same number of fields. Ties go to the one least
/// likely to stand inside a name or a number.
char detect_separator(line_reader lines)
{
    std::vector<text_view> sample;
    while (sample.size() < 200 && lines.next())
        if (!is_comment(lines.line()))
            sample.push_back(lines.line());
    char best = ',';
    std::size_t best_score = 0;
    std::vector<std::string> fields;
    for (const char separator : {'\t', ';', '|', ',', ' '}) {
        std::map<std::size_t, std::size_t> lines_by_width;
        for (const text_view line : sample)
            if (split_fields(line, separator, fields) == split_result::complete &&
                fields.size() >= 2)
                ++lines_by_width[fields.size()];
        for (const auto& width : lines_by_width) {
            // Titles and a broken line must not hand the file to a less likely separator.
            if (width.second > best_score + best_score / 2) {
                best = separator;
                best_score = width.second;
            }
        }
    }
    // "1 2 0,5" and "1 2<tab>5" are spaced columns, not names with spaces in them.
    const auto is_spaced = [&](text_view line) {
        const std::vector<text_view> words = split_words(line);
        return words.size() == 3 && is_number(words[2]) &&
               split_fields(line, best, fields) == split_result::complete && fields.size() == 2 &&
               split_words(fields[0]).size() + split_words(fields[1]).size() >= 3;
    };
    return !sample.empty() && std::all_of(sample.begin(), sample.end(), is_spaced) ? ' ' : best;
}

} // namespace

table split_table(const std::string& text)
{
    constexpr int most_lines_in_a_field = 100;
    line_reader lines(text);
    table result{0, {}};
    // Excel's way to declare the separator.
    line_reader first = lines;
    if (first.next() && first.line().size() == 5 &&
        lowercase(first.line().substr(0, 4)) == "sep=") {
        result.separator = first.line()[4];
        lines = first;
    } else {
        result.separator = detect_separator(lines);
    }
    while (lines.next()) {
        table_row row{lines.number(), {}, is_comment(lines.line())};
        split_result split = split_fields(lines.line(), result.separator, row.fields);
        for (int i = 0; split == split_result::open_quote && !row.commented &&
                        i < most_lines_in_a_field && lines.extend();
             ++i)
            split = split_fields(lines.line(), result.separator, row.fields);
        if (split != split_result::complete && !row.commented)
            throw input_error(row.line, split == split_result::open_quote
                                            ? "a quote is never closed"
                                            : "text follows a closing quote");
        // A header may stand behind a comment's mark.
        if (row.commented && result.separator == ' ' && !row.fields.empty() &&
            row.fields[0].find_first_not_of("#%/") == std::string::npos)
            row.fields.erase(row.fields.begin());
        if (split == split_result::complete && row.fields.size() >= (row.commented ? 2U : 1U))
            result.rows.push_back(std::move(row));
    }
    return result;
}

} // namespace apsp
