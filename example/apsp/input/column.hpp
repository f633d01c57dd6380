// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_INPUT_COLUMN_HPP
#define BOOST_EXT_EXAMPLE_APSP_INPUT_COLUMN_HPP

#include "numbers.hpp"

namespace apsp {

constexpr std::size_t no_column = SIZE_MAX;

/// "Weight (km)", " weight " and "#WEIGHT" are all "weight".
std::string canonical(text_view name);

/// The evidence about one column of a table, or one attribute of edges.
struct column {
    std::size_t position; ///< `no_column` for an attribute.
    std::string name;
    std::vector<text_view> cells; ///< Of the first rows, without the empty ones.

    // These take a regular expression, which the canonical name or every cell must match.
    bool is_named(const char* pattern) const { return matches(canonical(name), pattern); }
    bool holds_only(const char* pattern) const;

    bool has_numbers() const { return any_of(cells, is_number); }

    /// Numbers, or at least what was meant as numbers, such as "5 km".
    bool is_numeric() const;
    bool is_whole() const { return holds_only(R"(\d+)"); }
    bool holds_years() const { return holds_only(R"((1[89]|20)\d\d(\.\d*)?)"); }
    bool holds_dictionaries() const { return holds_only(R"(\{('.*|\}))"); }
    bool counts_rows() const;
    bool shares_a_cell_with(const column& other) const;

    /// Days or moments, by its name or by its cells.
    bool holds_dates() const;

    /// Whether its name is such as "km" or "travel_time".
    bool is_named_measure() const;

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
