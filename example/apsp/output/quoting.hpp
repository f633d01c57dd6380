// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_OUTPUT_QUOTING_HPP
#define BOOST_EXT_EXAMPLE_APSP_OUTPUT_QUOTING_HPP

#include <cstdint>
#include <string>

namespace apsp {

/// In quotes, and behind an apostrophe if a spreadsheet would take it for a formula.
std::string csv_text(const std::string& name);

std::string graphviz_text(const std::string& name);

std::string number_text(std::int64_t value);

/// The fewest digits that read back as the same number.
std::string number_text(double value);

} // namespace apsp

#endif
