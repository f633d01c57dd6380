// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_TEST_PERFORMANCE_PLAIN_FLOYD_WARSHALL_HPP
#define BOOST_EXT_TEST_PERFORMANCE_PLAIN_FLOYD_WARSHALL_HPP

#include <cstddef>

namespace benchmark {

/// The three loops that users of dense matrices write, compiled with -O3 -march=native. The sum of
/// two cells must not overflow.
template <class Weight>
void plain_floyd_warshall(Weight* cells, std::size_t n);

} // namespace benchmark

#endif
