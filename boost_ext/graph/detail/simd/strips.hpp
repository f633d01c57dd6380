// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SIMD_STRIPS_HPP
#define BOOST_EXT_GRAPH_DETAIL_SIMD_STRIPS_HPP

#include <boost_ext/graph/detail/simd/vector_loops.hpp>
#include <boost_ext/graph/detail/support/buffer.hpp>
#include <boost_ext/graph/detail/support/executor.hpp>

#include <algorithm>

namespace boost_ext { namespace detail {

/// Rounds `size` up to full strips, on which the vector loops are quickest.
template <class Value>
constexpr std::size_t padded(std::size_t size)
{
    return detail::divide_up(size, lanes<Value>) * lanes<Value>;
}

/// Does what `std::fill_n` does, but in pieces of a fixed size, which compilers vectorise even at
/// -O2.
template <class Value>
BOOST_NOINLINE void fill_row(Value* row, std::size_t size, Value fill)
{
    for (; size >= lanes<Value>; size -= lanes<Value>)
        row = std::fill_n(row, lanes<Value>, fill);
    std::fill_n(row, size, fill);
}

/// Copies a row to cells of another type, likewise in pieces. They must not overlap.
template <class From, class To>
void convert_row(const From* from, std::size_t size, To* to)
{
    std::size_t first = 0;
    for (To piece[lanes<From>]; first + lanes<From> <= size; first += lanes<From>) {
        for (std::size_t i = 0; i < lanes<From>; ++i)
            piece[i] = static_cast<To>(from[first + i]);
        std::copy_n(piece, lanes<From>, to + first);
    }
    for (; first < size; ++first)
        to[first] = static_cast<To>(from[first]);
}

/// An array of strips, as packs.hpp describes them. Built-in cells start without a value.
template <class T, vertex Lanes = lanes<T>>
class strip_array {
public:
    strip_array() = default;
    explicit strip_array(std::size_t count) : cells_(count * Lanes) {}

    T* operator[](std::size_t strip) const { return cells_.data() + strip * Lanes; }

private:
    buffer<T> cells_;
};

}} // namespace boost_ext::detail

#endif
