// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CORE_BLOCK_HPP
#define BOOST_EXT_GRAPH_DETAIL_CORE_BLOCK_HPP

#include <boost_ext/graph/detail/kernels/strips.hpp>

#include <vector>

namespace boost_ext { namespace detail {

/// The distances from a few sources, one to a lane, with a strip for each slot.
template <class Value>
struct block {
    strip_array<Value> strips;
    std::vector<char> reached; ///< By slot. Until a slot is reached, its strip holds nothing.
    vertex lane_count = 0;
    vertex settled = 0; ///< The strips of the slots below this are final from the start.
    buffer<Value> scratch;

    block() = default;
    explicit block(vertex size) : strips(size), reached(filled<char>(size)) {}

    Value* reach(vertex slot, const Value& inf)
    {
        if (!reached[slot])
            detail::fill_row(strips[slot], lanes<Value>, inf);
        reached[slot] = true;
        return strips[slot];
    }

    /// Points `rows` at one row of scratch space per lane.
    void scratch_rows(std::size_t size, Value** rows)
    {
        // An odd number of half strips keeps the rows out of each other's cache sets.
        const std::size_t stride = detail::padded<Value>(size) + lanes<Value> / 2;
        scratch.at_least(stride * lane_count);
        for (vertex lane = 0; lane < lane_count; ++lane)
            rows[lane] = scratch.data() + lane * stride;
    }
};

}} // namespace boost_ext::detail

#endif
