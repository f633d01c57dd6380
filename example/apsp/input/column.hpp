// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_COLUMN_HPP
#define APSP_COLUMN_HPP

#include "numbers.hpp"

namespace apsp {

constexpr size_t no_column = SIZE_MAX;

/// "Weight (km)", " weight " and "#WEIGHT" are all "weight".
inline string canonical(text_view name)
{
    string result;
    for (const char c : lowercase(name.substr(0, name.find_first_of("(["))))
        result.append(text_view(" _-.:#%/*").find(c) == text_view::npos ? 1 : 0, c);
    return result;
}

/// The evidence about one column of a table, or one attribute of edges.
struct column {
    size_t position; ///< `no_column` for an attribute.
    string name;
    vector<text_view> cells; ///< Of the first rows, without the empty ones.

    // These take a regular expression, which the canonical name or every cell must match.
    bool is_named(const char* pattern) const { return matches(canonical(name), pattern); }

    bool holds_only(const char* pattern) const
    {
        return !cells.empty() &&
               all_of(cells, [&](text_view cell) { return matches(cell, pattern); });
    }

    bool has_numbers() const { return any_of(cells, is_number); }

    /// Numbers, or at least what was meant as numbers, such as "5 km".
    bool is_numeric() const
    {
        return has_numbers() || holds_only(R"((?!\d+[-/.]\d\d?[-/.]\d)-?(\$|€|£)?\d.*)");
    }

    bool is_whole() const { return holds_only(R"(\d+)"); }
    bool holds_years() const { return holds_only(R"((1[89]|20)\d\d(\.\d*)?)"); }
    bool holds_dictionaries() const { return holds_only(R"(\{('.*|\}))"); }

    bool counts_rows() const
    {
        const auto breaks = [](text_view a, text_view b) {
            return parse_count(a, 0) + 1 != parse_count(b, 0);
        };
        return cells.size() >= 2 && is_whole() && parse_count(cells[0], 0) <= 1 &&
               std::adjacent_find(cells.begin(), cells.end(), breaks) == cells.end();
    }

    bool shares_a_cell_with(const column& other) const
    {
        return std::find_first_of(cells.begin(), cells.end(), other.cells.begin(),
                                  other.cells.end()) != cells.end();
    }

    /// Days or moments, by its name or by its cells.
    bool holds_dates() const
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

    /// Whether its name is such as "km" or "travel_time".
    bool is_named_measure() const
    {
        return is_named(
            ".*(weight|cost|length|distance|duration|time|minutes|seconds|hours|delay).*|"
            "mins?|secs?|m?s|km|met(re|er)s|miles");
    }

    /// Whether its name says that it numbers the rows, as "index" does.
    bool is_named_index() const
    {
        return !name.empty() &&
               is_named("|(edge|link|row|f|object)?id|edge|index|row|no|key|unnamed0");
    }

    /// Whether it says that it identifies anything, as "way_id" does.
    bool is_named_identifier() const
    {
        const text_view ends[] = {"_id", " id", ".id", "Id", "ID"};
        return is_named_index() || canonical(name) == "osmid" ||
               any_of(ends, [&](text_view end) { return text_view(name).ends_with(end); });
    }

    /// Such as "'km' (column 3)".
    string label() const
    {
        const string place = "column " + std::to_string(position + 1);
        return position == no_column ? in_quotes(name)
               : name.empty()        ? place
                                     : in_quotes(name) + " (" + place + ")";
    }

    bool operator==(const column& other) const
    {
        return position == other.position && name == other.name;
    }
};

using column_list = vector<const column*>;

template <class Test>
column_list those(const vector<column>& columns, Test test)
{
    column_list found;
    for (const column& c : columns)
        if (test(c))
            found.push_back(&c);
    return found;
}

inline column_list each_of(const vector<column>& columns)
{
    return those(columns, [](const column&) { return true; });
}

inline column_list those_named(const vector<column>& columns, const char* pattern)
{
    return those(columns, [&](const column& c) { return c.is_named(pattern); });
}

/// The first few, for a message.
inline string labels_of(const column_list& columns)
{
    string text;
    for (size_t i = 0; i < columns.size() && i < 6; ++i)
        text += (i == 0 ? "" : ", ") + (i == 5 ? "..." : columns[i]->label());
    return text;
}

/// By its name, or else by its number. Null if `choice` is empty.
inline const column* chosen_column(const vector<column>& columns, const string& choice, size_t line)
{
    if (choice.empty())
        return nullptr;
    column_list found = those(columns, [&](const column& c) { return c.name == choice; });
    if (found.empty())
        found = those(columns, [&](const column& c) {
            return !c.is_named(R"(\d*)") && canonical(c.name) == canonical(choice);
        });
    if (found.empty())
        found = those(columns, [&](const column& c) {
            return c.position != no_column && std::to_string(c.position + 1) == choice;
        });
    if (found.size() > 1)
        reject(line, "more than one column is named ", in_quotes(choice), "; give its number");
    if (found.empty())
        reject(line, "no column is named ", in_quotes(choice), " among ",
               labels_of(each_of(columns)));
    return found[0];
}

} // namespace apsp

#endif
