// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "column.hpp"

#include <algorithm>
#include <set>

namespace apsp {
namespace {

bool is_between(text_view cell, double least, double most)
{
    const text_view whole = cell.substr(0, cell.find('.'));
    if (!is_digits(whole))
        return false;
    const auto value = static_cast<double>(parse_count(whole, 0));
    return value >= least && value <= most;
}

/// As in 2020-12-31 or 31.12.2020, perhaps with a time after it.
bool is_written_date(text_view cell)
{
    std::string shape(cell.substr(0, cell.find_first_of(" T")));
    std::replace_if(
        shape.begin(), shape.end(), [](char c) { return c == '/' || c == '.'; }, ' ');
    std::replace(shape.begin(), shape.end(), '-', ' ');
    const std::vector<text_view> parts = split_words(shape);
    return parts.size() == 3 && all_of(parts, is_digits) && parts[1].size() <= 2;
}

bool is_packed_date(text_view cell)
{
    return cell.size() == 8 && is_between(cell, 19000101, 21001231) &&
           is_between(cell.substr(4, 2), 1, 12) && is_between(cell.substr(6), 1, 31);
}

} // namespace

std::string canonical(text_view name)
{
    std::string result;
    for (const char c : lowercase(name.substr(0, name.find_first_of("(["))))
        result.append(text_view(" _-.:#%/*").find(c) == text_view::npos ? 1 : 0, c);
    return result;
}

bool is_named(text_view name, std::initializer_list<text_view> names)
{
    const std::string plain = canonical(name);
    const std::initializer_list<text_view> suffixes{"", "id", "node", "nodeid", "vertex", "name"};
    return any_of(suffixes, [&](text_view suffix) {
        return text_view(plain).ends_with(suffix) &&
               is_one_of({plain.data(), plain.size() - suffix.size()}, names);
    });
}

bool column::is_numeric() const
{
    const auto is_quantity = [](text_view cell) {
        for (const text_view sign : {"-", "$", "\xE2\x82\xAC", "\xC2\xA3"})
            cell.remove_prefix(cell.starts_with(sign) ? sign.size() : 0);
        return is_digits(cell.substr(0, 1)) && !is_written_date(cell);
    };
    return has_numbers() || holds_only(is_quantity);
}

bool column::is_distinct() const
{
    return std::set<text_view>(cells.begin(), cells.end()).size() == cells.size();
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

bool column::holds_dictionaries() const
{
    return holds_only([](text_view cell) { return cell == "{}" || cell.starts_with("{'"); });
}

bool column::holds_years() const
{
    return holds_only(
        [](text_view cell) { return cell.size() == 4 && is_between(cell, 1800, 2100); });
}

bool column::holds_dates() const
{
    // Large weights that people choose are round, and a few near 2000 are chance.
    constexpr std::size_t too_many_for_chance = 20;
    const bool is_round = holds_only([](text_view cell) { return cell.ends_with("000000"); });
    // These are seconds or milliseconds since 1970, from 1990 to 2030.
    const auto is_timestamp = [](text_view cell) {
        return is_between(cell, 6.3e8, 1.9e9) || is_between(cell, 6.3e11, 1.9e12);
    };
    const std::string plain = canonical(name);
    const auto ends_with = [&](text_view word) { return text_view(plain).ends_with(word); };
    return ends_with("date") || ends_with("timestamp") || text_view(name).ends_with("_at") ||
           is_one_of(plain, {"year", "month", "datetime", "epoch", "unixtime", "unixts", "ts",
                             "created", "since"}) ||
           holds_only(is_written_date) || holds_only(is_packed_date) ||
           (holds_only(is_timestamp) && (!is_round || plain == "time")) ||
           (holds_years() && (cells.size() >= too_many_for_chance || plain == "time"));
}

bool column::is_named_duration() const
{
    const std::string plain = canonical(name);
    const auto has = [&](const char* word) { return plain.find(word) != std::string::npos; };
    return has("duration") || has("minutes") || has("seconds") || has("hours") || has("delay") ||
           (has("time") && !has("stamp") && !has("date")) ||
           is_one_of(plain, {"min", "mins", "sec", "secs", "s", "ms"});
}

bool column::is_named_index() const
{
    return !name.empty() &&
           is_one_of(canonical(name), {"", "id", "edge", "edgeid", "linkid", "rowid", "fid",
                                       "objectid", "index", "row", "no", "key", "unnamed0"});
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
        throw input_error(line, "more than one column is named " + in_quotes(choice) +
                                    "; give its number");
    if (found.empty())
        throw input_error(line, "no column is named " + in_quotes(choice) + " among " +
                                    labels_of(those(columns, [](const column&) { return true; })));
    return found[0];
}

} // namespace apsp
