// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SUPPORT_CONFIG_HPP
#define BOOST_EXT_GRAPH_DETAIL_SUPPORT_CONFIG_HPP

#include <boost/config.hpp>

#include <cfloat>

// These macros say what the compiler and the platform offer.

// GCC's vector types, loop pragmas and built-in functions are there, and the user allows them.
#if (defined(__clang__) || (defined(__GNUC__) && __GNUC__ >= 8)) &&                                \
    !defined(BOOST_EXT_GRAPH_PORTABLE)
#define BOOST_EXT_GRAPH_VECTORS
#endif

// AVX2 and AVX-512 can be chosen at run time. GCC for Windows, be it MinGW or Cygwin, is left out,
// because it does not align the stack for their registers. So is clang-cl, which does not link the
// library that asks the processor.
#if defined(BOOST_EXT_GRAPH_VECTORS) && (defined(__x86_64__) || defined(__i386__)) &&              \
    !defined(_MSC_VER) && (defined(__clang__) || !(defined(_WIN32) || defined(__CYGWIN__)))
#define BOOST_EXT_GRAPH_X86_DISPATCH
#endif

// Asks for the next loop to be unrolled, so that an array of packs can stay in registers.
#if !defined(BOOST_EXT_GRAPH_VECTORS)
#define BOOST_EXT_GRAPH_UNROLL
#elif defined(__clang__)
#define BOOST_EXT_GRAPH_UNROLL _Pragma("unroll 32")
#else
#define BOOST_EXT_GRAPH_UNROLL _Pragma("GCC unroll 32")
#endif

// The standard library has threads, and the user has not disabled them.
#if !defined(BOOST_DISABLE_THREADS) && !defined(BOOST_NO_CXX11_HDR_THREAD) &&                      \
    !defined(BOOST_NO_CXX11_HDR_MUTEX) && !defined(BOOST_NO_CXX11_HDR_CONDITION_VARIABLE) &&       \
    !defined(BOOST_NO_CXX11_HDR_ATOMIC)
#define BOOST_EXT_GRAPH_THREADS
#endif

// A register may hold more digits than its type, as on the x87.
#if FLT_EVAL_METHOD < 0 || FLT_EVAL_METHOD == 1 || FLT_EVAL_METHOD == 2
#define BOOST_EXT_GRAPH_EXCESS_PRECISION
#endif

// The compiler may assume that no number is NaN or infinite, as it does under -ffast-math.
#if (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__) || defined(_M_FP_FAST)
#define BOOST_EXT_GRAPH_FINITE_MATH
#endif

#endif
