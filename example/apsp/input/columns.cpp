// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "columns.hpp"

#include "numbers.hpp"

#include <algorithm>
#include <set>

namespace apsp {
namespace {

using name_set = std::set<std::string>;

/// "Weight (km)", " weight " and "#WEIGHT" are all "weight".
std::string canonical(const std::string& name)
{
    std::string result = lowercase(text_view(name).substr(0, name.find_first_of("([")));
    result.erase(
        std::remove_if(result.begin(), result.end(),
                       [](char c) { return text_view(" _-.:#%/*").find(c) != text_view::npos; }),
        result.end());
    return result;
}

/// Also with a word such as "node" or "id" after the name.
bool is_named(const std::string& field, const name_set& names)
{
    const std::string name = canonical(field);
    for (const text_view suffix : {"", "id", "node", "nodeid", "vertex", "name"})
        if (text_view(name).ends_with(suffix) &&
            names.count(name.substr(0, name.size() - suffix.size())) != 0)
            return true;
    return false;
}

std::size_t find_named(const table_row& row, const name_set& names)
{
    const auto found =
        std::find_if(row.fields.begin(), row.fields.end(),
                     [&](const std::string& field) { return is_named(field, names); });
    return found == row.fields.end() ? no_column
                                     : static_cast<std::size_t>(found - row.fields.begin());
}

void check_unique(const table_row& header, const name_set& names, const std::string& advice)
{
    if (std::count_if(header.fields.begin(), header.fields.end(),
                      [&](const std::string& field) { return is_named(field, names); }) > 1)
        throw input_error(header.line, "more than one column could be " + advice);
}

const name_set& from_names()
{
    static const name_set names{"from",  "source", "src",   "origin", "tail",
                                "start", "init",   "node1", "vertex1"};
    return names;
}

const name_set& to_names()
{
    static const name_set names{"to",   "target", "dst",  "dest",  "destination",
                                "head", "end",    "term", "node2", "vertex2"};
    return names;
}

std::size_t find_weight(const table& data, const column_layout& layout, const read_options& options)
{
    const table_row& header = *layout.header;
    if (options.weight_column == "none")
        return no_column;
    if (!options.weight_column.empty()) {
        for (std::size_t i = 0; i < header.fields.size(); ++i)
            if (lowercase(header.fields[i]) == lowercase(options.weight_column))
                return i;
        throw input_error(header.line, "no column is named " + quoted(options.weight_column));
    }
    for (const name_set& names :
         {name_set{"weight"}, name_set{"w", "cost", "distance", "dist", "length", "time",
                                       "duration", "latency", "value"}}) {
        check_unique(header, names, "the weight; choose one with --weight-column");
        if (find_named(header, names) != no_column)
            return find_named(header, names);
    }
    const name_set row_numbers{"", "id", "edge", "index", "row", "no", "key", "unnamed0"};
    std::vector<std::size_t> others;
    for (std::size_t i = 0; i < header.fields.size(); ++i)
        if (i != layout.from && i != layout.to && !is_named(header.fields[i], row_numbers))
            others.push_back(i);
    const auto is_text = [&](std::size_t i) {
        return std::none_of(data.rows.begin(), data.rows.end(), [&](const table_row& row) {
            return i < row.fields.size() && is_number(row.fields[i]);
        });
    };
    if (!std::all_of(others.begin(), others.end(), is_text))
        others.erase(std::remove_if(others.begin(), others.end(), is_text), others.end());
    if (others.size() > 1)
        throw input_error(
            header.line, "cannot tell which column is the weight; choose one with --weight-column");
    return others.empty() ? no_column : others[0];
}

bool names_both_ends(const table_row& row)
{

    return find_named(row, from_names()) != no_column && find_named(row, to_names()) != no_column;
}

bool has_number(const table_row& row)
{
    return std::any_of(row.fields.begin(), row.fields.end(),
                       [](const std::string& field) { return is_number(field); });
}

/// The number of fields that most rows have.
std::size_t usual_width(const table& data)
{
    std::vector<std::size_t> widths;
    for (const table_row& row : data.rows)
        if (!row.commented && row.fields.size() >= 2)
            widths.push_back(row.fields.size());
    if (widths.empty())
        throw input_error(
            data.rows.empty() ? 1 : data.rows[0].line,
            "no edges found: an edge list has 'FROM TO' or 'FROM TO WEIGHT' on each line");
    const auto middle = widths.begin() + static_cast<std::ptrdiff_t>(widths.size() / 2);
    std::nth_element(widths.begin(), middle, widths.end());
    return *middle;
}

/// A row that names both ends, below nothing but titles.
const table_row* find_named_header(const table& data, std::size_t width)
{
    for (const table_row& row : data.rows) {
        if (row.commented && row.fields.size() != width)
            continue;
        if (names_both_ends(row) && !has_number(row) &&
            (data.separator != ' ' || row.fields.size() == width)) {
            // "start,end" may as well be an edge, if the names come back as vertices.
            const auto reuses_name = [&](const table_row& other) {
                return &other != &row && !other.commented && !names_both_ends(other) &&
                       other.fields[0] == row.fields[1];
            };
            if (row.fields.size() == 2 &&
                std::any_of(data.rows.begin(), data.rows.end(), reuses_name))
                throw input_error(
                    row.line,
                    "this line may be a header or an edge; pass --header=yes or --header=no");
            return &row;
        }
        if (!row.commented && row.fields.size() == width)
            break;
    }
    return nullptr;
}

/// With unknown names, a header shows by having no number where the next row has one.
const table_row* find_other_header(const table& data, std::size_t width, header_row wanted)
{
    const auto is_full = [&](const table_row& row) {
        return !row.commented && row.fields.size() >= width;
    };
    const auto first = std::find_if(data.rows.begin(), data.rows.end(), is_full);
    const auto second = std::find_if(first + 1, data.rows.end(), is_full);
    const bool differs = second != data.rows.end() && !has_number(*first) && has_number(*second);
    if (wanted == header_row::present || !differs)
        return wanted == header_row::present ? &*first : nullptr;
    // In "a,b,n/a" a weight is broken, and its ends are vertices.
    const auto has_its_names = [&](const table_row& row) {
        return &row != &*first && row.fields != first->fields && is_full(row) &&
               std::find_first_of(row.fields.begin(), row.fields.begin() + 2, first->fields.begin(),
                                  first->fields.begin() + 2) != row.fields.begin() + 2;
    };
    return std::any_of(data.rows.begin(), data.rows.end(), has_its_names) ? nullptr : &*first;
}

} // namespace

column_layout find_columns(const table& data, const read_options& options)
{
    column_layout layout;
    layout.width = usual_width(data);
    if (options.header == header_row::detect)
        layout.header = find_named_header(data, layout.width);
    if (!layout.header && options.header != header_row::absent)
        layout.header = find_other_header(data, layout.width, options.header);

    if (!layout.header) {
        const auto first = std::find_if(data.rows.begin(), data.rows.end(),
                                        [](const table_row& row) { return !row.commented; });
        if (layout.width > 3 || !options.weight_column.empty())
            throw input_error(first->line, "with more than three columns or --weight-column, the "
                                           "file needs a header such as 'from,to,weight'");
        layout.weight = layout.width == 3 ? 2 : no_column;
        return layout;
    }
    const table_row& header = *layout.header;
    if (names_both_ends(header)) {
        check_unique(header, from_names(), "the source; rename one");
        check_unique(header, to_names(), "the target; rename one");
        layout.from = find_named(header, from_names());
        layout.to = find_named(header, to_names());
    }
    layout.weight = find_weight(data, layout, options);
    // Without both names, the ends are the first two columns beside the weight.
    if (!names_both_ends(header) && layout.weight < 2) {
        if (header.fields.size() < 3)
            throw input_error(header.line, "the header needs two columns for the ends of an edge");
        layout.from = layout.weight == 0 ? 1 : 0;
        layout.to = 2;
    }
    if (!names_both_ends(header) && (find_named(header, from_names()) == layout.to ||
                                     find_named(header, to_names()) == layout.from))
        std::swap(layout.from, layout.to);
    if (!names_both_ends(header))
        layout.warning = "edges are taken to go from " + quoted(header.fields[layout.from]) +
                         " to " + quoted(header.fields[layout.to]);
    layout.width = header.fields.size();
    layout.first_row = static_cast<std::size_t>(layout.header - data.rows.data()) + 1;
    return layout;
}

} // namespace apsp
