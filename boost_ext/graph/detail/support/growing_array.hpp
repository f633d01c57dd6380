// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SUPPORT_GROWING_ARRAY_HPP
#define BOOST_EXT_GRAPH_DETAIL_SUPPORT_GROWING_ARRAY_HPP

#include <boost_ext/graph/detail/support/buffer.hpp>

#include <boost/config.hpp>

#include <cstddef>
#include <utility>

namespace boost_ext { namespace detail {

/// The part of `std::vector` that the stages need, built on a `buffer`. New built-in elements are
/// not zeroed, large arrays get huge pages, and appending is always inlined.
template <class T>
class growing_array {
public:
    growing_array() = default;
    growing_array(const growing_array& other) { *this = other; }
    growing_array(growing_array&& other) noexcept
        : cells_(std::move(other.cells_)), size_(other.size_)
    {
        other.size_ = 0;
    }
    ~growing_array() = default;

    growing_array& operator=(const growing_array& other)
    {
        if (this != &other) {
            resize(other.size());
            other.copy_to(data());
        }
        return *this;
    }

    growing_array& operator=(growing_array&& other) noexcept
    {
        cells_ = std::move(other.cells_);
        size_ = other.size_;
        other.size_ = 0;
        return *this;
    }

    std::size_t size() const { return size_; }
    bool empty() const { return size_ == 0; }
    T* data() { return cells_.data(); }
    const T* data() const { return cells_.data(); }
    T* begin() { return data(); }
    const T* begin() const { return data(); }
    T* end() { return data() + size_; }
    const T* end() const { return data() + size_; }
    T& operator[](std::size_t i) { return cells_[i]; }
    const T& operator[](std::size_t i) const { return cells_[i]; }

    const T& back() const { return cells_[size_ - 1]; }

    BOOST_NOINLINE void reserve(std::size_t capacity)
    {
        if (capacity <= cells_.size())
            return;
        buffer<T> cells(capacity);
        copy_to(cells.data());
        cells_ = std::move(cells);
    }

    /// Unlike `append`, this reserves no more than it needs, and it leaves new elements as they
    /// are.
    void resize(std::size_t size)
    {
        if (size > cells_.size())
            reserve(size);
        size_ = size;
    }

    /// Makes room for `more` elements and returns `end()`. The caller writes them there, and then
    /// calls `resize` to make them part of the array.
    BOOST_FORCEINLINE T* end_with_room(std::size_t more)
    {
        if (BOOST_UNLIKELY(size_ + more > cells_.size()))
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
    void copy_to(T* cell) const
    {
        for (const T& element : *this)
            *cell++ = element;
    }

    buffer<T> cells_;
    std::size_t size_ = 0;
};

}} // namespace boost_ext::detail

#endif
