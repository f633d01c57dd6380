// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_HIERARCHY_ROW_BUILDER_HPP
#define BOOST_EXT_GRAPH_DETAIL_HIERARCHY_ROW_BUILDER_HPP

#include <boost_ext/graph/detail/simd/kernels.hpp>
#include <boost_ext/graph/detail/support/buffer.hpp>

#include <algorithm>

namespace boost_ext { namespace detail {

/// Builds the row of a vertex from the finished rows of its neighbours. Every path starts with one
/// of the vertex's arcs, so its row is the minimum, over those arcs, of length plus row.
///
/// An arc adds nothing if the row so far already reaches its target as soon. Taken lightest first,
/// most arcs of a dense graph are skipped for that reason.
template <class Algebra>
class row_builder {
    using value = typename Algebra::value_type;

public:
    /// `rows` is by vertex, and each has `size` cells.
    row_builder(value* const* rows, vertex size, const kernels<Algebra>& ops)
        : rows_(rows), size_(size), ops_(ops)
    {
        std::fill_n(unreached_, lanes<value>, ops.inf);
    }

    /// Builds the row of `u`, and returns how many of its `arcs` that took. It reorders them.
    std::size_t merge(vertex u, span<arc<value>> arcs) const
    {
        value* const row = rows_[u];
        std::size_t used = 0;
        do {
            const span<arc<value>> lightest = take_lightest(arcs);
            term<value> terms[pass_size];
            term<value>* end = terms;
            for (const arc<value>& a : lightest) {
                bool is_matched = false;
                for (const term<value>* t = terms; t != end; ++t)
                    is_matched |= !ops_.less(a.weight, ops_.plus(t->weight, t->row[a.target]));
                *end = {rows_[a.target], a.weight};
                end += is_matched ? 0U : 1U;
            }
            ops_.merge_rows(row, used == 0 ? unreached_ : nullptr, {terms, end}, 0, size_);
            used += static_cast<std::size_t>(end - terms);
            // The arcs that may still help move to the front. None is lost, since the caller may
            // need them again.
            arc<value>* last = arcs.first;
            for (arc<value>& next : arcs) {
                const arc<value> a = next;
                next = *last;
                *last = a;
                last += ops_.less(a.weight, row[a.target]) ? 1U : 0U;
            }
            arcs.last = last;
        } while (arcs.size() != 0);
        row[u] = ops_.zero;
        return used;
    }

private:
    /// A pass merges this many rows, which is about as many as a processor prefetches at once.
    static constexpr std::size_t pass_size = 8;

    /// Moves the lightest arcs, enough for one pass, to the front in rising order, and takes them
    /// off `arcs`.
    span<arc<value>> take_lightest(span<arc<value>>& arcs) const
    {
        arc<value>* const first = arcs.first;
        arc<value>* const last = first + (std::min)(arcs.size(), std::size_t{pass_size});
        for (arc<value>* next = first; next != arcs.last; ++next) {
            if (next >= last && !ops_.less(next->weight, last[-1].weight))
                continue;
            const arc<value> a = *next;
            arc<value>* gap = (std::min)(next, last - 1);
            *next = *gap;
            for (; gap != first && ops_.less(a.weight, gap[-1].weight); --gap)
                *gap = gap[-1];
            *gap = a;
        }
        arcs.first = last;
        return {first, last};
    }

    value* const* rows_;
    vertex size_;
    const kernels<Algebra>& ops_;
    value unreached_[lanes<value>]; ///< A strip of inf, which stands for a row without values.
};

}} // namespace boost_ext::detail

#endif
