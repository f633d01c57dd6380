// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_INPUT_TABLE_HPP
#define BOOST_EXT_EXAMPLE_APSP_INPUT_TABLE_HPP

#include <cstddef>
#include <string>
#include <vector>

namespace apsp {

struct table_row {
    std::size_t line;
    std::vector<std::string> fields;
    bool commented; ///< The line starts like a comment, although it has the fields of a row.
};

struct table {
    char separator; ///< A space stands for any run of blanks.
    std::vector<table_row> rows;
};

/// Splits text at whichever of tabs, semicolons, commas, bars and spaces fits it. Fields are
/// unquoted and trimmed. Blank rows, comments and empty fields at the end of a row are left out.
table split_table(const std::string& text);

} // namespace apsp

#endif
