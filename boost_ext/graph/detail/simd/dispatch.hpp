// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SIMD_DISPATCH_HPP
#define BOOST_EXT_GRAPH_DETAIL_SIMD_DISPATCH_HPP

#include <boost_ext/graph/detail/simd/vector_loops.hpp>
#include <boost_ext/graph/detail/support/config.hpp>
#include <boost_ext/graph/statistics.hpp>

#include <cstdint>

namespace boost_ext { namespace detail {

#ifdef BOOST_EXT_GRAPH_VECTORS
constexpr instruction_set narrowest_instruction_set = instruction_set::baseline;
#else
constexpr instruction_set narrowest_instruction_set = instruction_set::portable;
#endif

#ifdef BOOST_EXT_GRAPH_X86_DISPATCH

struct cpuid_answer {
    std::uint32_t eax;
    std::uint32_t ebx;
    std::uint32_t ecx;
    std::uint32_t edx;
};

inline cpuid_answer ask_cpuid(std::uint32_t leaf)
{
    cpuid_answer answer{leaf, 0, 0, 0};
    __asm__ volatile("cpuid"
                     : "+a"(answer.eax), "=b"(answer.ebx), "+c"(answer.ecx), "=d"(answer.edx));
    return answer;
}

/// Asks the processor itself, because `__builtin_cpu_supports` needs a run-time library that
/// clang-cl does not link, and <cpuid.h> would bring the user its macros.
inline instruction_set processors_instruction_set()
{
    const auto has = [](std::uint32_t bits, std::uint32_t wanted) {
        return (bits & wanted) == wanted;
    };
    constexpr std::uint32_t xgetbv_and_avx = 1U << 27 | 1U << 28;
    if (ask_cpuid(0).eax < 7 || !has(ask_cpuid(1).ecx, xgetbv_and_avx))
        return instruction_set::baseline;
    // Wide registers can be used only if the operating system saves them.
    std::uint32_t saved = 0;
    __asm__ volatile("xgetbv" : "=a"(saved) : "c"(0) : "edx");
    constexpr std::uint32_t registers_of_avx = 0x06;
    constexpr std::uint32_t registers_of_avx512 = 0xE6;
    constexpr std::uint32_t avx2 = 1U << 5;
    constexpr std::uint32_t avx512_f_and_dq = 1U << 16 | 1U << 17;
    const std::uint32_t features = ask_cpuid(7).ebx;
    if (has(saved, registers_of_avx512) && has(features, avx512_f_and_dq))
        return instruction_set::avx512;
    return has(saved, registers_of_avx) && has(features, avx2) ? instruction_set::avx2
                                                               : instruction_set::baseline;
}

#endif

/// Returns the widest instruction set that both this build and this processor have.
inline instruction_set best_instruction_set()
{
#ifdef BOOST_EXT_GRAPH_X86_DISPATCH
    // In a virtual machine, asking takes longer than a small call, so it is done once.
    static const instruction_set best = detail::processors_instruction_set();
    return best;
#else
    return narrowest_instruction_set;
#endif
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
    static Result narrowest(Args... args)
    {
        constexpr std::size_t bytes =
            narrowest_instruction_set == instruction_set::portable ? 0 : 16;
        return Loop::template run<bytes>(args...);
    }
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
