// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_INPUT_HEADER_ROW_HPP
#define BOOST_EXT_EXAMPLE_APSP_INPUT_HEADER_ROW_HPP

#include "graph_file.hpp"
#include "table.hpp"

#include <cstddef>

namespace apsp {

/// The number of fields that most rows have.
std::size_t usual_width(const table_sample& sample);

struct found_header {
    const table_row* row = nullptr;
    bool is_certain =
        true; ///< If not, it is an edge after all should its names return as vertices.
};

/// The row of an edge list that names its columns, below nothing but titles.
found_header find_header(const table_sample& sample, answer wanted);

/// Whether these are 0, 1, 2 and so on, as pandas names columns that have no names.
bool are_default_names(const std::vector<text_view>& fields, std::size_t first = 0);

[[noreturn]] void ask_for_header(std::size_t line, const std::string& other_reading);

} // namespace apsp

#endif
