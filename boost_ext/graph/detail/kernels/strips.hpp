// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_KERNELS_STRIPS_HPP
#define BOOST_EXT_GRAPH_DETAIL_KERNELS_STRIPS_HPP

#include <boost_ext/graph/detail/common/executor.hpp>
#include <boost_ext/graph/detail/kernels/vector_loops.hpp>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace boost_ext { namespace detail {

/// `size` rounded up to whole strips, as the row operations need.
template <class Value>
constexpr std::size_t padded(std::size_t size)
{
    return detail::divide_up(size, lanes<Value>) * lanes<Value>;
}

/// `std::fill_n` in pieces of a fixed size, which compilers vectorise at -O2 too.
template <class Value>
BOOST_NOINLINE void fill_row(Value* row, std::size_t size, Value fill)
{
    for (; size >= lanes<Value>; size -= lanes<Value>)
        row = std::fill_n(row, lanes<Value>, fill);
    std::fill_n(row, size, fill);
}

/// Strips one after another, starting on a cache line if the size of `T` allows.
template <class T, vertex Lanes = lanes<T>>
class strip_array {
public:
    strip_array() = default;
    strip_array(strip_array&&) noexcept = default;
    strip_array& operator=(strip_array&&) noexcept = default;

    strip_array(std::size_t count, const T& fill)
        : storage_(detail::filled(count * Lanes + line / sizeof(T), fill)), first_(storage_.data())
    {
        const std::size_t past_line = reinterpret_cast<std::uintptr_t>(first_) % line;
        first_ += (line - past_line) % line / sizeof(T);
    }

    T* operator[](std::size_t strip) const { return first_ + strip * Lanes; }

private:
    static constexpr std::size_t line = 64;

    std::vector<T> storage_;
    T* first_ = nullptr;
};

/// Forced inline, like its callers: GCC drops a call to a function that only prefetches.
BOOST_FORCEINLINE void prefetch_strip(const void* strip)
{
#ifdef BOOST_EXT_GRAPH_VECTORS
    __builtin_prefetch(strip);
    if (strip)
        __builtin_prefetch(static_cast<const char*>(strip) + 64);
#else
    static_cast<void>(strip);
#endif
}

}} // namespace boost_ext::detail

#endif
