// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "counted_heap.hpp"

#include <cstddef>
#include <cstdlib>
#include <new>

namespace counted_heap {

std::atomic<long> live_blocks{0};
std::atomic<long> live_bytes{0};
std::atomic<long> peak_bytes{0};
std::atomic<long> countdown{0};

union header {
    long size;
    std::max_align_t alignment;
};

} // namespace counted_heap

using namespace counted_heap;

void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept
{
    auto* block =
        --countdown == 0 ? nullptr : static_cast<header*>(std::malloc(sizeof(header) + size));
    if (!block)
        return nullptr;
    block->size = static_cast<long>(size);
    ++live_blocks;
    if ((live_bytes += block->size) > peak_bytes)
        peak_bytes = live_bytes.load();
    return block + 1;
}

void* operator new(std::size_t size)
{
    if (void* memory = operator new(size, std::nothrow))
        return memory;
    throw std::bad_alloc();
}

void operator delete(void* memory) noexcept
{
    if (!memory)
        return;
    header* block = static_cast<header*>(memory) - 1;
    --live_blocks;
    live_bytes -= block->size;
    std::free(block);
}

void operator delete(void* memory, std::size_t /*size*/) noexcept
{
    operator delete(memory);
}
