// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SUPPORT_BUFFER_HPP
#define BOOST_EXT_GRAPH_DETAIL_SUPPORT_BUFFER_HPP

#include <boost_ext/graph/detail/support/line_memory.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace boost_ext { namespace detail {

/// One thread's data, kept out of the cache lines of the next one's.
template <class T>
struct apart {
    T value;
    char gap[cache_line];
};

/// An array of working memory. Unlike a vector's, its built-in elements start without a value, so
/// it is touched only where it is used. They start on a cache line. As with a pointer, `const`
/// protects the buffer and not its elements.
///
/// The stages hold some forty types of element. The code map says what a `std::vector` of each
/// would add to the compile time of a call.
template <class T>
class buffer {
public:
    buffer() = default;

    BOOST_NOINLINE explicit buffer(std::size_t size) : size_(size), capacity_(size)
    {
        if (std::is_trivial<T>::value) {
            memory_ = detail::allocate_lines(size, cell_bytes);
            first_ = ::new (memory_.lines) T[size];
        } else {
            first_ = new T[size];
        }
    }

    BOOST_NOINLINE buffer(std::size_t size, const T value) : buffer(size)
    {
        for (T *cell = first_, *const last = end(); cell != last; ++cell)
            *cell = value;
    }

    buffer(const buffer& other) : buffer(other.size_) { other.copy_to(first_); }
    buffer(buffer&& other) noexcept { swap(other); }

    BOOST_NOINLINE buffer& operator=(buffer other) noexcept
    {
        swap(other);
        return *this;
    }

    ~buffer()
    {
        if (std::is_trivial<T>::value)
            detail::release(memory_);
        else
            destroy(first_);
    }

    T* data() const { return first_; }
    T* begin() const { return first_; }
    T* end() const { return first_ + size_; }
    std::size_t size() const { return size_; }
    bool empty() const { return size_ == 0; }
    T& operator[](std::size_t i) const { return first_[i]; }
    T& back() const { return first_[size_ - 1]; }

    /// Makes room for `size` elements, and forgets the old ones if that takes new memory.
    T* at_least(std::size_t size)
    {
        if (size > size_)
            *this = buffer(size);
        return first_;
    }

    BOOST_NOINLINE void reserve(std::size_t capacity)
    {
        if (capacity <= capacity_)
            return;
        buffer larger(capacity);
        copy_to(larger.first_);
        larger.size_ = size_;
        swap(larger);
    }

    /// Unlike `append`, this reserves no more than it needs, and it leaves new elements as they
    /// are.
    void resize(std::size_t size)
    {
        if (size > capacity_)
            reserve(size);
        size_ = size;
    }

    /// Makes room for `more` elements and returns `end()`. The caller writes them there, and then
    /// calls `resize` to make them part of the array.
    BOOST_FORCEINLINE T* end_with_room(std::size_t more)
    {
        if (BOOST_UNLIKELY(size_ + more > capacity_))
            reserve(2 * size_ + more + 7);
        return end();
    }

    /// Returns a new last element, for the caller to fill.
    BOOST_FORCEINLINE T& append()
    {
        T& last = *end_with_room(1);
        ++size_;
        return last;
    }

private:
    static constexpr std::size_t cell_bytes = sizeof(T); // NOLINT(bugprone-sizeof-expression)

    BOOST_NOINLINE static void destroy(T* elements) { delete[] elements; }

    void swap(buffer& other) noexcept
    {
        std::swap(memory_, other.memory_);
        first_ = std::exchange(other.first_, first_);
        std::swap(size_, other.size_);
        std::swap(capacity_, other.capacity_);
    }

    void copy_to(T* cell) const
    {
        for (const T& element : *this)
            *cell++ = element;
    }

    line_memory memory_; ///< Holds the elements if they are trivial.
    T* first_ = nullptr;
    std::size_t size_ = 0;
    std::size_t capacity_ = 0;
};

}} // namespace boost_ext::detail

#endif
