// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CONTAINERS_HUGE_PAGES_HPP
#define BOOST_EXT_GRAPH_DETAIL_CONTAINERS_HUGE_PAGES_HPP

#include <boost_ext/graph/detail/base/config.hpp>

#include <cstddef>
#include <cstdint>

namespace boost_ext { namespace detail {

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
/// Memory that holds `bytes` from its first huge page on. Null if that is not to be had, or if
/// there are too few bytes to gain from it.
inline void* map_huge_pages(std::size_t bytes)
{
    if (bytes < 2 * huge_page || bytes > SIZE_MAX / 2)
        return nullptr;
    void* const memory = linux_memory::map(nullptr, bytes + huge_page, linux_memory::read_and_write,
                                           linux_memory::private_and_anonymous, -1, 0);
    if (reinterpret_cast<std::intptr_t>(memory) == linux_memory::failed)
        return nullptr;
    linux_memory::advise(memory, bytes + huge_page, linux_memory::use_huge_pages);
    return memory;
}

inline void unmap_huge_pages(void* memory, std::size_t bytes)
{
    linux_memory::unmap(memory, bytes + huge_page);
}
#else
inline void* map_huge_pages(std::size_t /*bytes*/)
{
    return nullptr;
}

inline void unmap_huge_pages(void* /*memory*/, std::size_t /*bytes*/) {}
#endif

}} // namespace boost_ext::detail

#endif
