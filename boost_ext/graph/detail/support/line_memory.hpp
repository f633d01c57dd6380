// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SUPPORT_LINE_MEMORY_HPP
#define BOOST_EXT_GRAPH_DETAIL_SUPPORT_LINE_MEMORY_HPP

#include <boost/config.hpp>

#include <cstddef>
#include <cstdint>
#include <new>

namespace boost_ext { namespace detail {

constexpr std::size_t cache_line = 64;

/// Memory whose usable part starts on a cache line.
struct line_memory {
    void* lines = nullptr;
    void* start = nullptr;
    void (*unmap)(void* start) = nullptr; ///< It is null if the memory came from `operator new`.
};

/// Returns memory in huge pages, or none if that is not worth it or not possible. Only the compiled
/// library has this, since the system's header would bring the user some seventy macros.
line_memory map_huge_pages(std::size_t bytes);

BOOST_NOINLINE inline line_memory allocate_lines(std::size_t count, std::size_t cell_bytes)
{
    // A size that would wrap becomes one that `operator new` refuses.
    const std::size_t bytes =
        count <= SIZE_MAX / 2 / cell_bytes ? count * cell_bytes : SIZE_MAX / 4 * 3;
#ifdef BOOST_EXT_GRAPH_COMPILED
    const line_memory mapped = detail::map_huge_pages(bytes);
    if (mapped.lines)
        return mapped;
#endif
    char* const start = static_cast<char*>(::operator new(bytes + cache_line));
    return {start + (0 - reinterpret_cast<std::uintptr_t>(start)) % cache_line, start};
}

BOOST_NOINLINE inline void release(const line_memory& memory) noexcept
{
    if (memory.unmap)
        memory.unmap(memory.start);
    else
        ::operator delete(memory.start);
}

}} // namespace boost_ext::detail

#endif
