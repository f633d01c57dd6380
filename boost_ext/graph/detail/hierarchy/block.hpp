// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_HIERARCHY_BLOCK_HPP
#define BOOST_EXT_GRAPH_DETAIL_HIERARCHY_BLOCK_HPP

#include <boost_ext/graph/detail/graph/request.hpp>
#include <boost_ext/graph/detail/simd/strips.hpp>

#include <algorithm>
#include <vector>

namespace boost_ext { namespace detail {

/// How far apart to place rows of `size` cells that are worked on together. The extra half strip
/// keeps them out of each other's cache sets.
template <class Value>
constexpr std::size_t row_stride(std::size_t size)
{
    return detail::padded<Value>(size) + lanes<Value> / 2;
}

/// The workspace in which the distances from a few sources are found together. Each source has a
/// lane, and each slot a strip with its distance from every one of them.
template <class Value>
struct block {
    vertex first = 0;      ///< The position of the first source.
    vertex lane_count = 0; ///< How many sources there are.
    /// The source of each lane. Spare lanes repeat the first, so that no loop has to skip them.
    vertex sources[lanes<Value>] = {};

    strip_array<Value> strips;
    std::vector<char> reached; ///< For each slot. Until it is reached, its strip holds nothing.
    vertex settled = 0;        ///< The strips of the slots below this are final from the start.
    buffer<Value> scratch;

    /// Takes the sources of the block with this number.
    void take_sources(const vertex_list& all, std::size_t number)
    {
        first = static_cast<vertex>(all.first + number * lanes<Value>);
        lane_count = (std::min)(lanes<Value>, all.last - first);
        for (vertex lane = 0; lane < lanes<Value>; ++lane)
            sources[lane] = all[first + (lane < lane_count ? lane : 0)];
    }

    /// Leaves this many slots unreached, apart from the settled ones.
    void clear(vertex size)
    {
        if (reached.size() != size)
            strips = strip_array<Value>(size);
        reached.assign(size, false);
        std::fill_n(reached.begin(), settled, true);
    }

    /// The strip of a slot, which starts at `inf` if the slot was not reached before.
    Value* reach(vertex slot, const Value& inf)
    {
        if (!reached[slot])
            detail::fill_row(strips[slot], lanes<Value>, inf);
        reached[slot] = true;
        return strips[slot];
    }

    /// Points `rows` at one row of scratch space for each source.
    void scratch_rows(std::size_t size, Value** rows)
    {
        const std::size_t stride = detail::row_stride<Value>(size);
        scratch.at_least(stride * lane_count);
        for (vertex lane = 0; lane < lane_count; ++lane)
            rows[lane] = scratch.data() + lane * stride;
    }
};

}} // namespace boost_ext::detail

#endif
