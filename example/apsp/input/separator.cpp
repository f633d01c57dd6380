// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "end_columns.hpp"
#include "table.hpp"

#include <array>
#include <map>
#include <set>

namespace apsp {
namespace {

constexpr text_view separators("\t;|, ", 5);

/// Without what cannot split it: a final dictionary, and the separators inside quotes.
string masked_line(text_view line)
{
    const size_t open = line.find('{');
    string masked(open != text_view::npos && is_dictionary(line.substr(open)) ? line.substr(0, open)
                                                                              : line);
    const auto quotes = std::count(masked.begin(), masked.end(), '"');
    bool is_quoted = false;
    for (char& c : masked) {
        is_quoted = is_quoted != (c == '"' && quotes % 2 == 0);
        c = is_quoted && separators.find(c) != text_view::npos ? '_' : c;
    }
    return masked;
}

/// How well one separator explains the first lines.
struct separator_fit {
    char separator;
    size_t rows = 0; ///< The most lines to which it gives one number of fields.

    /// The signs of a table of edges, with the surest first: a header that names the ends, both of
    /// the last two signs, a name in both first columns, no other separator in those, and numbers
    /// in the third.
    std::array<bool, 5> signs{};

    separator_fit(char candidate, const vector<string>& lines) : separator(candidate)
    {
        // Rows may agree with their empty last fields, as in a matrix, or without them.
        std::map<std::pair<bool, size_t>, size_t> rows_by_width;
        std::set<string> firsts, seconds;
        size_t clean = 0, weighted = 0;
        table_row row;
        string unquoted;
        for (const string& line : lines) {
            if (split_fields(line, separator, row, unquoted) != split_result::complete ||
                row.fields.size() < 2)
                continue;
            rows = std::max({rows, ++rows_by_width[{false, row.fields.size()}],
                             ++rows_by_width[{true, row.written}]});
            signs[0] =
                signs[0] || (separator != ' ' && firsts.size() < 10 && names_both_ends(row.fields));
            firsts.emplace(row[0]);
            seconds.emplace(row[1]);
            const auto has_rival = [](text_view name) {
                return name.find_first_of("\t;|,") != text_view::npos && !is_number(name);
            };
            clean += has_rival(row[0]) || has_rival(row[1]) ? 0 : 1;
            weighted += is_number(row[2]) ? 1 : 0;
        }
        signs[2] = any_of(firsts, [&](const string& name) { return seconds.count(name) != 0; });
        signs[3] = 2 * clean > rows;
        signs[4] = 2 * weighted >= rows;
        signs[1] = signs[3] && signs[4];
    }
};

} // namespace

char detect_separator(text_view head)
{
    vector<string> lines;
    for (line_reader reader(head); lines.size() < 200 && reader.next();)
        if (!is_comment(reader.line()))
            lines.push_back(masked_line(reader.line()));
    vector<separator_fit> fits;
    size_t most_rows = 0;
    for (const char separator : separators) {
        fits.emplace_back(separator, lines);
        most_rows = std::max(most_rows, fits.back().rows);
    }
    if (most_rows == 0)
        return ',';
    // Titles and a broken line cost the right separator a few rows, so near misses stay in.
    const auto rank = [&](const separator_fit& fit) {
        return std::make_pair(3 * fit.rows >= 2 * most_rows, fit.signs);
    };
    std::stable_sort(fits.begin(), fits.end(),
                     [&](const auto& a, const auto& b) { return rank(a) > rank(b); });
    // Spaces stand in many names and after many commas, so they lose a tie.
    if (rank(fits[0]) == rank(fits[1]) && fits[1].separator != ' ')
        reject(0, "the columns may be ", separator_text(fits[0].separator), " or ",
               separator_text(fits[1].separator), "; pass --separator, or add a header");
    return fits[0].separator;
}

} // namespace apsp
