// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_PATHS_TIGHT_BITS_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_PATHS_TIGHT_BITS_HPP

#include <boost_ext/graph/detail/hierarchy/lane_by_lane.hpp>
#include <boost_ext/graph/detail/simd/tight_loop.hpp>
#include <boost_ext/graph/detail/support/lowest_bit.hpp>
#include <boost_ext/graph/detail/weights/rounding_errors.hpp>

#include <algorithm>
#include <cstddef>

namespace boost_ext { namespace detail {

/// The tail of each arc of `g`.
template <class Value>
buffer<vertex> arc_tails(const compact_graph<Value>& g)
{
    buffer<vertex> tails(g.arcs.size());
    vertex* tail = tails.data();
    for (vertex u = 0; u < g.size(); ++u)
        tail = std::fill_n(tail, g.out(u).size(), u);
    return tails;
}

/// A bit for each arc and each row of a block. It is set for every tight edge, and otherwise only
/// for one that rounding brings near to that. Most arcs are not tight, and vectors rule those out
/// for all rows at once.
template <class Value>
class tight_bits {
    using word = lane_vertex<Value>;
    static constexpr std::size_t arcs_per_word = 8 * sizeof(word);

public:
    /// Tests the arcs of `g`, which have these `tails`, against `rows`, one for every lane. Lengths
    /// that may tie differ by at most the fraction `margin`.
    template <class Algebra>
    void find(const compact_graph<Value>& g, const vertex* tails, const Value* const* rows,
              const kernels<Algebra>& ops, Value margin)
    {
        if (lengths_[0] == nullptr) {
            word_count_ = detail::divide_up(g.arcs.size(), arcs_per_word);
            lengths_ = strip_array<Value>(g.size());
            words_ = strip_array<word, lanes<Value>>(word_count_);
        }
        detail::rows_to_strips<Value>(rows, g.size(), lengths_);

        using signature =
            void(const Value*, const vertex*, span<const arc<Value>>, Value, Value, word*);
        signature* const test = detail::select_loop<tight_loop, signature>(ops, ops.instructions());
        const Value shrink = 1 - 2 * margin;
        for (std::size_t i = 0; i < word_count_; ++i) {
            const std::size_t first = i * arcs_per_word;
            const std::size_t last = (std::min)(first + arcs_per_word, g.arcs.size());
            test(lengths_[0], tails + first, {g.arcs.data() + first, g.arcs.data() + last}, ops.inf,
                 shrink, words_[i]);
        }
    }

    /// Calls `visit(i)` for the i-th arc of the graph if its bit is set in this lane, i rising.
    template <class Visit>
    void for_each(vertex lane, Visit visit) const
    {
        for (std::size_t i = 0; i < word_count_; ++i)
            for (word bits = words_[i][lane]; bits != 0; bits &= bits - 1)
                visit(i * arcs_per_word + detail::lowest_bit(bits));
    }

private:
    strip_array<Value> lengths_;
    strip_array<word, lanes<Value>> words_;
    std::size_t word_count_ = 0;
};

}} // namespace boost_ext::detail

#endif
