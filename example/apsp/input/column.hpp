// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_INPUT_COLUMN_HPP
#define BOOST_EXT_EXAMPLE_APSP_INPUT_COLUMN_HPP

#include "numbers.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace apsp {

constexpr std::size_t no_column = SIZE_MAX;

/// "Weight (km)", " weight " and "#WEIGHT" are all "weight".
std::string canonical(text_view name);

/// Whether a name is one of these, perhaps with a word such as "node" or "id" after it.
bool is_named(text_view name, std::initializer_list<text_view> names);

/// The evidence about one column of a table, or one attribute of edges.
struct column {
    std::size_t position; ///< `no_column` for an attribute.
    std::string name;
    std::vector<text_view> cells; ///< Of the first rows, without the empty ones.

    template <class Test>
    bool holds_only(Test test) const
    {
        return !cells.empty() && all_of(cells, test);
    }

    bool has_numbers() const { return any_of(cells, is_number); }

    /// Numbers, or at least what was meant as numbers, such as "5 km".
    bool is_numeric() const;
    bool is_whole() const { return holds_only(is_digits); }
    bool is_distinct() const;
    bool counts_rows() const;
    bool shares_a_cell_with(const column& other) const;

    /// Days or moments, by its name or by its cells.
    bool holds_dates() const;
    bool holds_years() const;
    /// Attributes as NetworkX writes them.
    bool holds_dictionaries() const;

    /// Whether its name is such as "minutes" or "travel_time".
    bool is_named_duration() const;

    /// Whether its name says that it numbers the rows, as "index" does.
    bool is_named_index() const;

    /// Whether it says that it identifies anything, as "way_id" does.
    bool is_named_identifier() const;

    /// Such as "'km' (column 3)".
    std::string label() const;

    bool operator==(const column& other) const
    {
        return position == other.position && name == other.name;
    }
};

using column_list = std::vector<const column*>;

template <class Test>
column_list those(const std::vector<column>& columns, Test test)
{
    column_list found;
    for (const column& c : columns)
        if (test(c))
            found.push_back(&c);
    return found;
}

/// For a message.
std::string labels_of(const column_list& columns);

/// By its name, or else by its number. Null if `choice` is empty.
const column* chosen_column(const std::vector<column>& columns, const std::string& choice,
                            std::size_t line);

} // namespace apsp

#endif
