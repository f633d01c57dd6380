// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_METHODS_BIT_SEARCH_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_METHODS_BIT_SEARCH_HPP

#include <boost_ext/graph/detail/graph/request.hpp>
#include <boost_ext/graph/detail/simd/bit_loops.hpp>
#include <boost_ext/graph/detail/simd/dispatch.hpp>
#include <boost_ext/graph/detail/simd/strips.hpp>
#include <boost_ext/graph/detail/simd/transpose.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <utility>

namespace boost_ext { namespace detail {

/// Breadth-first searches from up to 512 sources at once, with one bit for each source.
///
/// A *plane* holds 512 bits for each vertex. Plane 0 tells which sources have seen the vertex, so a
/// level is found by or-ing that plane along the arcs. Writing each new distance as a number would
/// take far longer than finding it. So the numbers are kept as bits too: plane p has bit p - 1 of
/// the level at which each source arrived. A row is put together from the planes at the end.
template <class Value>
class bit_search {
public:
    /// To be called before the first search. `in` has the graph's arcs, turned round.
    void prepare(const compact_graph<Value>& in, instruction_set instructions)
    {
        in_ = &in;
        size_ = in.size();
        stride_ = detail::padded<std::uint32_t>(size_);
        instructions_ = instructions;
    }

    vertex first() const { return first_; }
    vertex last() const { return last_; }

    /// Searches from the sources in the positions [first, last), down to the level `deepest`.
    void search(const vertex_list& sources, vertex first, vertex last, std::size_t deepest)
    {
        for_each_level(sources, first, last, deepest,
                       [&](std::size_t level, arrivals found, std::size_t count) {
                           if (2 * level >> planes_used_ != 0)
                               add_plane();
                           source_bits ignored;
                           for (std::size_t plane = 1; plane < planes_used_; ++plane)
                               if ((level >> (plane - 1) & 1) != 0)
                                   detail::loop_for<record_loop>(instructions_)(
                                       found, count, planes_[plane].data(), ignored);
                       });
        transpose_planes();
    }

    /// The search itself, which gives no rows. It calls `use(level, found, count)` with the
    /// arrivals of each level.
    template <class Use>
    void for_each_level(const vertex_list& sources, vertex first, vertex last, std::size_t deepest,
                        Use use)
    {
        BOOST_ASSERT(first < last && last - first <= source_bits::count);
        first_ = first;
        last_ = last;
        // Sources may repeat, and so outnumber the vertices.
        const std::size_t most = (std::max<std::size_t>)(stride_, last - first);
        const arrivals found{fresh_.at_least(most), fresh_vertices_.at_least(most)};
        for (vertex lane = 0; lane < last - first; ++lane) {
            found.bits[lane] = {};
            found.bits[lane].word[lane / 32] = 1U << lane % 32;
            found.vertices[lane] = sources[first + lane];
        }
        planes_used_ = 0;
        add_plane();
        source_bits live;
        for (std::size_t level = 0, count = last - first; count != 0; ++level) {
            use(level, found, count);
            detail::loop_for<record_loop>(instructions_)(found, count, planes_[0].data(), live);
            count = level == deepest ? 0
                                     : detail::loop_for<arrivals_loop<Value>>(instructions_)(
                                           *in_, planes_[0].data(), live, found);
        }
    }

    /// Keeps the source in this `lane` from arriving at `v`, to which it has not come yet.
    void bar(vertex lane, vertex v) { planes_[0][v].word[lane / 32] |= 1U << lane % 32; }

    /// Writes the distances from the source in this position, if every arc has this `weight`.
    void write_row(vertex position, Value weight, Value inf, Value* row) const
    {
        const vertex lane = position - first_;
        const std::uint32_t* words[most_planes];
        for (std::size_t plane = 0; plane < planes_used_; ++plane)
            words[plane] = words_of(planes_[plane]) + lane / 32 * stride_;
        detail::loop_for<levels_loop<Value>>(instructions_)({words, planes_used_}, lane % 32,
                                                            weight, inf, row, size_);
    }

    Value* scratch_row() { return row_.at_least(size_); }

private:
    void add_plane()
    {
        BOOST_ASSERT(planes_used_ < most_planes);
        std::memset(planes_[planes_used_++].at_least(stride_), 0, stride_ * sizeof(source_bits));
    }

    static std::uint32_t* words_of(const buffer<source_bits>& plane)
    {
        return reinterpret_cast<std::uint32_t*>(plane.data());
    }

    /// Rearranges each plane so that the words which hold the same 32 sources follow each other,
    /// vertex by vertex, and a row can be read off in order. The memory of the arrivals is free by
    /// now, so each plane moves into it and leaves its own for the next.
    void transpose_planes()
    {
        constexpr std::size_t chunk = lanes<std::uint32_t>;
        const std::size_t used =
            (std::min)(4 * divide_up(last_ - first_, 128), std::size_t{source_bits::words});
        for (std::size_t plane = 0; plane < planes_used_; ++plane) {
            std::uint32_t* to[source_bits::words];
            for (std::size_t word = 0; word < used; ++word)
                to[word] = words_of(fresh_) + word * stride_;
            for (std::size_t first = 0; first < stride_; first += chunk) {
                const std::uint32_t* from[chunk];
                for (std::size_t i = 0; i < chunk; ++i)
                    from[i] = planes_[plane][first + i].word;
                detail::transpose(from, chunk, used, to, first);
            }
            std::swap(planes_[plane], fresh_);
        }
    }

    /// Plane 0, and one for each bit that a level can have.
    static constexpr std::size_t most_planes = 1 + 8 * sizeof(vertex);

    const compact_graph<Value>* in_ = nullptr;
    vertex size_ = 0;
    std::size_t stride_ = 0;
    instruction_set instructions_{};

    vertex first_ = 0;
    vertex last_ = 0;
    buffer<source_bits> planes_[most_planes];
    std::size_t planes_used_ = 0;
    buffer<source_bits> fresh_;
    buffer<vertex> fresh_vertices_;
    buffer<Value> row_;
};

}} // namespace boost_ext::detail

#endif
