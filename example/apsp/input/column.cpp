// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "column.hpp"

#include <algorithm>

namespace apsp {

std::string canonical(text_view name)
{
    std::string result;
    for (const char c : lowercase(name.substr(0, name.find_first_of("(["))))
        result.append(text_view(" _-.:#%/*").find(c) == text_view::npos ? 1 : 0, c);
    return result;
}

bool column::holds_only(const char* pattern) const
{
    return !cells.empty() && all_of(cells, [&](text_view cell) { return matches(cell, pattern); });
}

bool column::is_numeric() const
{
    return has_numbers() || holds_only(R"((?!\d+[-/.]\d\d?[-/.]\d)-?(\$|€|£)?\d.*)");
}

bool column::counts_rows() const
{
    const auto breaks = [](text_view a, text_view b) {
        return parse_count(a, 0) + 1 != parse_count(b, 0);
    };
    return cells.size() >= 2 && is_whole() && parse_count(cells[0], 0) <= 1 &&
           std::adjacent_find(cells.begin(), cells.end(), breaks) == cells.end();
}

bool column::shares_a_cell_with(const column& other) const
{
    return std::find_first_of(cells.begin(), cells.end(), other.cells.begin(), other.cells.end()) !=
           cells.end();
}

bool column::holds_dates() const
{
    // These are seconds or milliseconds since 1970. Large weights that people choose are round.
    const bool holds_moments = holds_only(R"(([6-9]|1[0-8])\d{8}(\d{3})?(\.\d*)?)") &&
                               (!holds_only(".*0{6}") || is_named("time"));
    // A few weights near 2000 are chance, but not twenty.
    return is_named(
               ".*(date|timestamp)|year|month|datetime|epoch|unix(time|ts)|ts|created|since") ||
           matches(name, ".*_at") || holds_moments ||
           holds_only(R"(\d+[-/.]\d\d?[-/.]\d+([ T].*)?|(19|20)\d\d(0[1-9]|1[0-2])[0-3]\d)") ||
           (holds_years() && (cells.size() >= 20 || is_named("time")));
}

bool column::is_named_measure() const
{
    return is_named(".*(weight|cost|length|distance|duration|time|minutes|seconds|hours|delay).*|"
                    "mins?|secs?|m?s|km|met(re|er)s|miles");
}

bool column::is_named_index() const
{
    return !name.empty() && is_named("|(edge|link|row|f|object)?id|edge|index|row|no|key|unnamed0");
}

bool column::is_named_identifier() const
{
    const text_view ends[] = {"_id", " id", ".id", "Id", "ID"};
    return is_named_index() || canonical(name) == "osmid" ||
           any_of(ends, [&](text_view end) { return text_view(name).ends_with(end); });
}

std::string column::label() const
{
    const std::string place = "column " + std::to_string(position + 1);
    return position == no_column ? in_quotes(name)
           : name.empty()        ? place
                                 : in_quotes(name) + " (" + place + ")";
}

std::string labels_of(const column_list& columns)
{
    constexpr std::size_t most_shown = 5;
    std::string text;
    for (std::size_t i = 0; i < std::min(columns.size(), most_shown); ++i)
        text += (i == 0 ? "" : ", ") + columns[i]->label();
    return text + (columns.size() > most_shown ? ", ..." : "");
}

const column* chosen_column(const std::vector<column>& columns, const std::string& choice,
                            std::size_t line)
{
    if (choice.empty())
        return nullptr;
    column_list found = those(columns, [&](const column& c) { return c.name == choice; });
    if (found.empty())
        found = those(columns, [&](const column& c) {
            return lowercase(trimmed(c.name)) == lowercase(choice);
        });
    if (found.empty())
        found = those(columns, [&](const column& c) {
            return c.position != no_column && std::to_string(c.position + 1) == choice;
        });
    if (found.size() > 1)
        reject(line, "more than one column is named ", in_quotes(choice), "; give its number");
    if (found.empty())
        reject(line, "no column is named ", in_quotes(choice), " among ",
               labels_of(those(columns, [](const column&) { return true; })));
    return found[0];
}

} // namespace apsp
