// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SUPPORT_LINE_MEMORY_HPP
#define BOOST_EXT_GRAPH_DETAIL_SUPPORT_LINE_MEMORY_HPP

#include <boost_ext/graph/detail/support/config.hpp>

#include <boost/config.hpp>

#include <cstddef>
#include <cstdint>
#include <new>

namespace boost_ext { namespace detail {

constexpr std::size_t cache_line = 64;

// The first touch of small pages can cost more than all the work that is then done in them, so
// large buffers ask for huge ones. That advice outlasts `delete`, and would change how the rest of
// the program's heap behaves. It is therefore given only for memory that we map and unmap.

constexpr std::size_t huge_page = std::size_t{2} << 20;

#ifdef BOOST_EXT_GRAPH_HUGE_PAGES

/// The little that we need of <sys/mman.h>, which would bring the user some seventy macros. The
/// functions have names of their own, so they cannot clash with that header's declarations, and
/// are bound to the C library's symbols. The numbers are fixed by the kernel's binary interface.
/// `mmap64` is glibc's other name for `mmap`, which a user may well give to a global multimap.
namespace linux_memory {

void* map(void* address, std::size_t bytes, int protection, int flags, int file,
          long offset) noexcept __asm__("mmap64");
int unmap(void* address, std::size_t bytes) noexcept __asm__("munmap");
int advise(void* address, std::size_t bytes, int advice) noexcept __asm__("madvise");

constexpr int read_and_write = 0x3;
constexpr int private_and_anonymous = 0x22;
constexpr int use_huge_pages = 14;
constexpr std::intptr_t failed = -1;

} // namespace linux_memory
#endif

/// Memory whose usable part starts on a cache line.
struct line_memory {
    void* lines = nullptr;
    void* start = nullptr;
    std::size_t mapped_bytes = 0; ///< It is 0 if the memory came from `operator new`.
};

BOOST_NOINLINE inline line_memory allocate_lines(std::size_t count, std::size_t cell_bytes)
{
    // A size that would wrap becomes one that `operator new` refuses.
    const std::size_t bytes =
        count <= SIZE_MAX / 2 / cell_bytes ? count * cell_bytes : SIZE_MAX - 2 * huge_page;
    const auto aligned = [](void* start, std::size_t alignment) -> void* {
        return static_cast<char*>(start) +
               (0 - reinterpret_cast<std::uintptr_t>(start)) % alignment;
    };
#ifdef BOOST_EXT_GRAPH_HUGE_PAGES
    if (bytes >= 2 * huge_page) {
        void* const start =
            linux_memory::map(nullptr, bytes + huge_page, linux_memory::read_and_write,
                              linux_memory::private_and_anonymous, -1, 0);
        if (reinterpret_cast<std::intptr_t>(start) != linux_memory::failed) {
            linux_memory::advise(start, bytes + huge_page, linux_memory::use_huge_pages);
            return {aligned(start, huge_page), start, bytes + huge_page};
        }
    }
#endif
    void* const start = ::operator new(bytes + cache_line);
    return {aligned(start, cache_line), start, 0};
}

BOOST_NOINLINE inline void release(const line_memory& memory) noexcept
{
#ifdef BOOST_EXT_GRAPH_HUGE_PAGES
    if (memory.mapped_bytes != 0)
        return static_cast<void>(linux_memory::unmap(memory.start, memory.mapped_bytes));
#endif
    ::operator delete(memory.start);
}

}} // namespace boost_ext::detail

#endif
