// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "counted_calls.hpp"

std::uint64_t work::steps_taken = 0;

/// The compiler puts a call of this before each step.
extern "C" void __sanitizer_cov_trace_pc()
{
    ++work::steps_taken;
}
