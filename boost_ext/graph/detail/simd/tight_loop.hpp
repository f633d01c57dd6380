// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SIMD_TIGHT_LOOP_HPP
#define BOOST_EXT_GRAPH_DETAIL_SIMD_TIGHT_LOOP_HPP

#include <boost_ext/graph/detail/simd/vector_loops.hpp>

#include <cstddef>

namespace boost_ext { namespace detail {

/// Tests some arcs against the finished lengths of a block, and writes a strip of words. In each
/// lane, bit i is set if the i-th arc gives a finite length that, times `shrink`, is no more than
/// that of its head. There are no more arcs than a word has bits.
template <class Value, bool Saturate>
struct tight_loop {
    template <std::size_t Bytes>
    static BOOST_FORCEINLINE void run(const Value* strips, const vertex* tails,
                                      span<const arc<Value>> arcs, Value inf, Value shrink,
                                      lane_vertex<Value>* words)
    {
        // As in `attach_loop`, GCC 12 would split up wider comparisons.
        using loops = vector_loops<Value, (Bytes < 32 ? Bytes : 32), Saturate>;
        using pack = typename loops::pack;
        using word_pack = typename loops::parent_pack;

        word_pack bits[loops::packs] = {};
        for (std::size_t a = arcs.size(); a-- > 0;) {
            const Value* const tail = strips + std::size_t{tails[a]} * lanes<Value>;
            const Value* const head = strips + std::size_t{arcs.first[a].target} * lanes<Value>;
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < loops::packs; ++i) {
                pack length;
                pack shortest;
                loops::extend(length, tail, i, arcs.first[a].weight);
                loops::load(shortest, head, i);
                const pack least = std::is_integral<Value>::value ? length : length * shrink;
                const word_pack if_finite = length < inf ? word_pack{} + 1 : word_pack{};
                bits[i] = bits[i] + bits[i] + (least <= shortest ? if_finite : word_pack{});
            }
        }
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < loops::packs; ++i)
            loops::store(bits[i], words, i);
    }
};

}} // namespace boost_ext::detail

#endif
