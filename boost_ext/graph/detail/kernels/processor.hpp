// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_KERNELS_PROCESSOR_HPP
#define BOOST_EXT_GRAPH_DETAIL_KERNELS_PROCESSOR_HPP

#include <boost_ext/graph/detail/base/config.hpp>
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

}} // namespace boost_ext::detail

#endif
