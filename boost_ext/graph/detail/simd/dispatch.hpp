// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SIMD_DISPATCH_HPP
#define BOOST_EXT_GRAPH_DETAIL_SIMD_DISPATCH_HPP

#include <boost_ext/graph/detail/simd/vector_loops.hpp>
#include <boost_ext/graph/detail/support/config.hpp>
#include <boost_ext/graph/statistics.hpp>

namespace boost_ext { namespace detail {

#ifdef BOOST_EXT_GRAPH_VECTORS
constexpr instruction_set narrowest_instruction_set = instruction_set::baseline;
#else
constexpr instruction_set narrowest_instruction_set = instruction_set::portable;
#endif

/// The size of its registers, or 0 for plain C++.
constexpr std::size_t narrowest_bytes =
    narrowest_instruction_set == instruction_set::portable ? 0 : 16;

/// Returns the widest instruction set that both this build and this processor have.
inline instruction_set best_instruction_set()
{
#ifdef BOOST_EXT_GRAPH_X86_DISPATCH
    __builtin_cpu_init(); // A call may come before the constructor that does this.
    if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq"))
        return instruction_set::avx512;
    if (__builtin_cpu_supports("avx2"))
        return instruction_set::avx2;
#endif
    return narrowest_instruction_set;
}

/// Compiles a loop once for each instruction set, and lets `select` pick one at run time.
///
/// `Loop` has a static function template `run<Bytes>`, where `Bytes` is the size of a register, or
/// 0 for plain C++. It and all that it calls in its inner loops must be forced inline, because only
/// code that is inlined into the functions below is compiled for their instruction set. That rules
/// out lambdas, which do not inherit the target attribute.
template <class Loop, class Signature>
struct dispatch;

template <class Loop, class Result, class... Args>
struct dispatch<Loop, Result(Args...)> {
    static Result narrowest(Args... args) { return Loop::template run<narrowest_bytes>(args...); }
#ifdef BOOST_EXT_GRAPH_X86_DISPATCH
    __attribute__((target("avx2"))) static Result avx2(Args... args)
    {
        return Loop::template run<32>(args...);
    }

    __attribute__((target("avx512f,avx512dq"))) static Result avx512(Args... args)
    {
        return Loop::template run<64>(args...);
    }
#endif

    static auto select(instruction_set instructions) -> Result (*)(Args...)
    {
#ifdef BOOST_EXT_GRAPH_X86_DISPATCH
        if (instructions >= instruction_set::avx2)
            return instructions == instruction_set::avx2 ? avx2 : avx512;
#endif
        static_cast<void>(instructions);
        return narrowest;
    }
};

/// Returns a loop that names its own `signature`, for this instruction set.
template <class Loop>
typename Loop::signature* loop_for(instruction_set instructions)
{
    return dispatch<Loop, typename Loop::signature>::select(instructions);
}

/// Returns `Loop<Value, Saturate>` for this algebra and instruction set. Sums that can wrap must
/// saturate; that is rare, so it is compiled only for the narrowest set.
template <template <class, bool> class Loop, class Signature, class Algebra>
Signature* select_loop(const Algebra& algebra, instruction_set instructions)
{
    using value = typename Algebra::value_type;
    return algebra.sums_can_wrap()
               ? dispatch<Loop<value, std::is_integral<value>::value>, Signature>::narrowest
               : dispatch<Loop<value, false>, Signature>::select(instructions);
}

}} // namespace boost_ext::detail

#endif
