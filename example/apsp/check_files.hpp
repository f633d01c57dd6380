// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_CHECK_FILES_HPP
#define BOOST_EXT_EXAMPLE_APSP_CHECK_FILES_HPP

#include "options.hpp"

namespace apsp {

/// Gives standard output one name, and throws a `std::invalid_argument` if a result would replace
/// an input or another result.
void check_files(options& o);

} // namespace apsp

#endif
