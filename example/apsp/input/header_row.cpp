// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "header_row.hpp"

#include "end_columns.hpp"
#include "numbers.hpp"

#include <algorithm>

namespace apsp {
namespace {

template <class Test>
bool has_row_below(const table_sample& sample, const table_row& top, Test test)
{
    return any_of(sample.rows, [&](const table_row& row) {
        return row.line > top.line && !row.commented && row.fields != top.fields && test(row);
    });
}

/// Whether there are rows below `top`, and none of them starts with one of its first two fields.
bool has_only_other_names_below(const table_sample& sample, const table_row& top)
{
    return has_row_below(sample, top, [](const table_row&) { return true; }) &&
           !has_row_below(sample, top, [&](const table_row& row) {
               return is_one_of(row[0], {top[0], top[1]}) || is_one_of(row[1], {top[0], top[1]});
           });
}

const table_row* find_named_header(const table_sample& sample, std::size_t width)
{
    for (const table_row& row : sample.rows) {
        if (row.commented && row.fields.size() != width)
            continue;
        // pandas names a column 0 if it has no name, and leaves those of its index blank.
        const bool is_pandas =
            row.fields.size() == 3 && row[0].empty() && row[1].empty() && row[2] == "0";
        if (is_pandas && width == 3)
            return &row;
        if (names_both_ends(row.fields) &&
            (!row.has_number() || has_only_other_names_below(sample, row)) &&
            (sample.separator != ' ' || row.fields.size() == width)) {
            // "start,end" may as well be an edge, if the names come back as vertices.
            if (row.fields.size() == 2 && has_row_below(sample, row, [&](const table_row& other) {
                    return other[0] == row[1];
                }))
                ask_for_header(row.line, "a header");
            return &row;
        }
        // A row of headings over groups of columns has gaps.
        if (!row.commented && row.fields.size() == width &&
            (row.has_number() || !is_one_of("", {row[0], row[1]})))
            break;
    }
    return nullptr;
}

/// "u,v" or "V1,V2" above cells that are of another kind.
bool is_unlike_its_columns(const table_sample& sample, const table_row& row)
{
    std::string stem;
    const bool is_pair = (canonical(row[0]) == "u" && canonical(row[1]) == "v") ||
                         (are_twins(row[0], row[1], stem) &&
                          (stem.size() >= 3 || is_one_of(stem, {"v", "x", "id"})));
    const auto is_alike = [&](text_view cell) {
        const std::string name = canonical(cell);
        const std::size_t place = name.find(stem);
        return place != std::string::npos &&
               (name.size() <= stem.size() + 1 ||
                is_digits(std::string(name).erase(place, stem.size())));
    };
    return is_pair && !has_row_below(sample, row, [&](const table_row& other) {
               return is_alike(other[0]) || is_alike(other[1]);
           });
}

} // namespace

std::size_t usual_width(const table_sample& sample)
{
    std::vector<std::size_t> widths;
    for (const bool commented : {false, true}) {
        for (const table_row& row : sample.rows)
            if (row.commented == commented && row.fields.size() >= 2 &&
                (!commented || (row.may_be_name && sample.separator != ' ')))
                widths.push_back(row.fields.size());
        if (widths.empty())
            continue;
        const auto middle = widths.begin() + static_cast<std::ptrdiff_t>(widths.size() / 2);
        std::nth_element(widths.begin(), middle, widths.end());
        return *middle;
    }
    throw input_error(
        sample.rows.empty() ? 1 : sample.rows[0].line,
        "no edges found: an edge list has 'FROM TO' or 'FROM TO WEIGHT' on each line");
}

bool are_default_names(const std::vector<text_view>& fields, std::size_t first)
{
    for (std::size_t i = first; i < fields.size(); ++i)
        if (fields[i] != std::to_string(i - first))
            return false;
    return fields.size() >= first + 2;
}

found_header find_header(const table_sample& sample, answer wanted)
{
    const std::size_t width = usual_width(sample);
    if (const table_row* const named =
            wanted == answer::detect ? find_named_header(sample, width) : nullptr)
        return {named};
    const auto is_full = [&](const table_row& row) {
        return !row.commented && row.fields.size() >= width;
    };
    const auto first = std::find_if(sample.rows.begin(), sample.rows.end(), is_full);
    if (wanted == answer::no || first == sample.rows.end())
        return {};
    if (wanted == answer::yes || ((*first)[0].empty() && are_default_names(first->fields, 1)))
        return {&*first};

    // With unknown names, a header shows by having no number where the next row has one. But in
    // "a,b,n/a" a weight is broken, and its ends are vertices.
    const auto second = std::find_if(first + 1, sample.rows.end(), is_full);
    if (second == sample.rows.end() || (*first).fields.back().starts_with('{') ||
        !has_only_other_names_below(sample, *first))
        return {};
    if (second->has_number() && !first->has_number())
        return {&*first};
    return {is_unlike_its_columns(sample, *first) ? &*first : nullptr, false};
}

void ask_for_header(std::size_t line, const std::string& other_reading)
{
    throw input_error(line, "this line may be " + other_reading +
                                " or an edge; pass --header=yes or --header=no");
}

} // namespace apsp
