// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost_ext/graph/detail/support/line_memory.hpp>

#ifdef __linux__
#include <sys/mman.h>
#endif

// The first touch of small pages can cost more than all the work that is then done in them. The
// advice to use huge ones outlasts `delete`, and would change how the rest of the program's heap
// behaves. It is therefore given only for memory that we map and unmap.
boost_ext::detail::line_memory boost_ext::detail::map_huge_pages(std::size_t bytes)
{
#ifdef MADV_HUGEPAGE
    constexpr std::size_t huge_page = std::size_t{2} << 20;
    const std::size_t size = bytes + huge_page;
    void* const start = bytes < 2 * huge_page ? MAP_FAILED
                                              : ::mmap(nullptr, size, PROT_READ | PROT_WRITE,
                                                       MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (start != MAP_FAILED) {
        // The size is kept in the slack before the first huge page.
        *static_cast<std::size_t*>(start) = size;
        ::madvise(start, size, MADV_HUGEPAGE);
        const std::size_t slack = huge_page - reinterpret_cast<std::uintptr_t>(start) % huge_page;
        return {static_cast<char*>(start) + slack, start,
                [](void* mapped) { ::munmap(mapped, *static_cast<std::size_t*>(mapped)); }};
    }
#endif
    static_cast<void>(bytes);
    return {};
}
