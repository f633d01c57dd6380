// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_READ_MATRIX_SAMPLE_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_READ_MATRIX_SAMPLE_HPP

// The call in place tries to solve a dense matrix without building a graph from it. But the choice
// of a type for lengths looks at a graph. So one pass over the matrix collects a small graph that
// can stand in for it, together with the facts that tell whether the matrix may be overwritten at
// once.

#include <boost_ext/graph/detail/graph/weighted_graph.hpp>
#include <boost_ext/graph/detail/support/subscript.hpp>
#include <boost_ext/graph/detail/weights/weight_kind.hpp>

#include <algorithm>
#include <cstddef>
#include <limits>
#include <utility>

namespace boost_ext { namespace detail {

/// What one pass over a matrix of built-in weights finds.
template <class Numbers>
struct matrix_sample {
    /// The lightest and the heaviest arc of each row, a few others that are spread evenly, and the
    /// first arc of the matrix whose weight is not whole. These include the extremes, so the bounds
    /// that a `weight_survey` derives from them hold for the entire matrix.
    weighted_graph<Numbers> few;
    std::size_t arcs; ///< How many arcs the entire matrix has.
    bool is_ordinary; ///< No weight is negative or invalid.
    /// A *blank* is a cell off the diagonal that holds no edge. This is the value of the last one,
    /// or inf if there is none. A blank must keep its value if no path is found for it.
    typename Numbers::weight_type blank;
    bool blanks_differ; ///< Not all blanks hold the same value, so `blank` cannot restore them.
};

/// Builds the `matrix_sample` of a `matrix_graph`.
template <class View, class Numbers>
class matrix_sampler {
    using weight = typename Numbers::weight_type;

public:
    matrix_sampler(const View& view, const Numbers& numbers)
        : view_(view),
          numbers_(numbers), sample_{{{}, view.names(), numbers.zero(), false, false, {}, {}},
                                     0,
                                     true,
                                     numbers.inf.value,
                                     false}
    {
    }

    matrix_sample<Numbers> read() &&
    {
        constexpr vertex arcs_per_row = 12;
        const vertex n = view_.size();
        for (vertex u = 0; u < n; ++u) {
            read_row(u);
            for (vertex stride = n / arcs_per_row + 1, v = u % stride; v < n; v += stride)
                add(u, {v, view_.weight({u, v})});
            sample_.few.graph.close_vertex();
        }
        return std::move(sample_);
    }

private:
    /// Adds a cell to the sample, unless it is on the diagonal or its weight is not ordinary.
    void add(vertex u, const arc<weight>& a)
    {
        if (a.target != u && view_.classify(a.weight) == weight_kind::ordinary)
            sample_.few.graph.add_arc(a.target, numbers_.convert(a.weight));
    }

    /// Looks at every cell of row `u`, and adds the extremes to the sample.
    void read_row(vertex u)
    {
        auto&& row = view_.row(u);
        const vertex n = view_.size();
        // Both start on the diagonal, so `add` ignores them if they are never replaced.
        arc<weight> lightest{u, (std::numeric_limits<weight>::max)()};
        arc<weight> heaviest{u, 0};
        // Count every cell as an arc; `note_unusual` takes back those that are none.
        sample_.arcs += n;
        for (vertex v = 0; v < n; ++v) {
            // Skip quickly over the cells that tell nothing new, as most do. A weight between the
            // lightest and the heaviest so far is ordinary too, unless it is the mark for a missing
            // edge. The row's last cell always takes the slow way below.
            const bool checks_whole = all_whole_;
            const weight absent = numbers_.has_absent_weight ? numbers_.absent_weight
                                                             : (std::numeric_limits<weight>::max)();
            weight cell = detail::subscript(row, std::size_t{v});
            while (v + 1 < n && v != u && cell >= lightest.weight && cell <= heaviest.weight &&
                   cell != absent && !detail::is_nan(cell) &&
                   (!checks_whole || detail::is_whole(cell)))
                cell = detail::subscript(row, std::size_t{++v});

            const weight_kind kind = view_.classify(cell);
            if (kind != weight_kind::ordinary || v == u) {
                note_unusual(kind, cell, v == u);
                continue;
            }
            lightest = cell < lightest.weight ? arc<weight>{v, cell} : lightest;
            heaviest = cell > heaviest.weight ? arc<weight>{v, cell} : heaviest;
            if (all_whole_ && !detail::is_whole(cell)) {
                all_whole_ = false;
                add(u, {v, cell});
            }
        }
        add(u, lightest);
        add(u, heaviest);
        sample_.few.heaviest = (std::max)(sample_.few.heaviest, numbers_.convert(heaviest.weight));
    }

    /// Handles a cell that is on the diagonal, or whose weight is not ordinary.
    void note_unusual(weight_kind kind, weight cell, bool is_diagonal)
    {
        sample_.is_ordinary =
            sample_.is_ordinary && (kind == weight_kind::ordinary || kind == weight_kind::absent);
        sample_.arcs -= kind == weight_kind::negative ? 0U : 1U;
        if (kind == weight_kind::absent && !is_diagonal) {
            sample_.blanks_differ = sample_.blanks_differ || (has_blank_ && cell != sample_.blank);
            sample_.blank = cell;
            has_blank_ = true;
        }
    }

    const View& view_;
    const Numbers& numbers_;
    matrix_sample<Numbers> sample_;
    bool all_whole_ = true; ///< Every ordinary weight so far is a whole number.
    bool has_blank_ = false;
};

template <class View, class Numbers>
matrix_sample<Numbers> sample_matrix(const View& view, const Numbers& numbers)
{
    return matrix_sampler<View, Numbers>(view, numbers).read();
}

}} // namespace boost_ext::detail

#endif
