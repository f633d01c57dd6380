// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_ROWS_MATRIX_ROWS_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_ROWS_MATRIX_ROWS_HPP

#include <boost_ext/graph/detail/graph/compact_graph.hpp>
#include <boost_ext/graph/detail/hierarchy/lane_by_lane.hpp>
#include <boost_ext/graph/detail/hierarchy/solved_graph.hpp>
#include <boost_ext/graph/detail/hierarchy/sweeps.hpp>
#include <boost_ext/graph/detail/support/config.hpp>
#include <boost_ext/graph/detail/support/lowest_bit.hpp>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace boost_ext { namespace detail {

/// Adds to the row of a contracted vertex the paths that never go up, which the rows at the ends of
/// its arcs up do not hold.
///
/// Arcs down lead to higher slots, so taking the improved slots in rising order settles each in
/// turn. They wait in a set of bits. The search ends where it improves nothing, which is soon.
template <class Algebra>
class downward_search {
    using value = typename Algebra::value_type;

public:
    /// `row` is that of the vertex in `slot`. `down` has the arcs from each slot to higher ones.
    void mend(value* row, vertex slot, const compact_graph<value>& down,
              const std::vector<vertex>& vertex_in, const Algebra& algebra)
    {
        improved_.resize(vertex_in.size() / 64 + 1);
        std::uint64_t* const improved = improved_.data();
        improved[slot / 64] = std::uint64_t{1} << slot % 64;
        for (vertex word = slot / 64, highest = slot; word <= highest / 64; ++word) {
            while (improved[word] != 0) {
                const vertex from = word * 64 + detail::lowest_bit(improved[word]);
                improved[word] &= improved[word] - 1;
                const value start = row[vertex_in[from]];
                for (const arc<value>& a : down.out(from)) {
                    value& cell = row[vertex_in[a.target]];
                    const value length = algebra.plus(start, a.weight);
                    const bool is_shorter = algebra.less(length, cell);
                    cell = is_shorter ? length : cell;
                    improved[a.target / 64] |= std::uint64_t{is_shorter} << a.target % 64;
                    highest = (std::max)(highest, a.target);
                }
            }
        }
    }

private:
    std::vector<std::uint64_t> improved_;
};

/// Builds the entire matrix in lent memory, where finished rows can give later ones.
///
/// A sweep has to turn its strips into rows, which costs more than finding them. So only the core's
/// rows are swept. A shortest path from a contracted vertex either starts with an arc up, or never
/// goes up at all. Its row is therefore the minimum over the rows at the ends of its arcs up,
/// mended by a short search downwards. Those rows have lower slots, so the rows are built in slot
/// order.
///
/// Subtrees of the hierarchy read none of each other's rows, so threads can share the small ones
/// out, once the calling thread has built the rows above them.
template <class Algebra>
class matrix_builder {
    using value = typename Algebra::value_type;

public:
    matrix_builder(const solved_graph<Algebra>& solved, const lent_rows<value>& lent,
                   row_sink<value> sink, const context& run)
        : solved_(solved), hierarchy_(solved.hierarchy), run_(run), rows_(lent.rows),
          stay_intact_(lent.stay_intact), sink_(sink), up_(hierarchy_.up)
    {
    }

    void build()
    {
        sweep_core_rows();
        build_contracted_rows();
        // Rows that the sink will change had to wait until no other could be built from them.
        run_.threads.for_each(stay_intact_ ? 0 : size(), [&](std::size_t u, unsigned worker) {
            sink_(static_cast<vertex>(u), rows_[u], worker);
            if (worker == 0)
                run_.progress.advance(1, 1);
        });
    }

private:
    vertex size() const { return hierarchy_.size(); }
    vertex core_size() const { return hierarchy_.core_size; }
    value* row_in(std::size_t slot) const { return rows_[hierarchy_.vertex_in[slot]]; }

    /// The arcs from each contracted slot down to others, the right way round.
    compact_graph<value> arcs_down() const
    {
        return detail::gather_arcs<value>(size(), [&](auto add) {
            for (vertex slot = core_size(); slot < size(); ++slot)
                for (const arc<value>& a : hierarchy_.down.out(slot - core_size()))
                    if (a.target >= core_size())
                        add(a.target, slot, a.weight);
        });
    }

    /// Hands over the row in `slot` if it will stay intact, and reports that about `done` are
    /// built.
    void finish(vertex slot, unsigned worker, vertex done) const
    {
        if (stay_intact_)
            sink_(hierarchy_.vertex_in[slot], row_in(slot), worker);
        if (worker == 0)
            run_.progress.advance(done, size());
    }

    /// In a symmetric core, the distance from an early source to a later one is also the distance
    /// back. So a finished block can settle its own slots for all later blocks. It parks those
    /// distances in the later sources' rows, which are still unused. Blocks that run side by side
    /// cannot help each other, so they go in *waves*, whose size does not depend on the threads.
    void sweep_core_rows() const
    {
        const std::size_t blocks = detail::divide_up(core_size(), lanes<value>);
        const std::size_t wave = solved_.core->gains_from_settled_strips()
                                     ? (std::max)(detail::divide_up(blocks, 16), std::size_t{4})
                                     : blocks;
        const buffer<block<value>> spaces(run_.threads.size());
        for (std::size_t first = 0; first < blocks; first += wave) {
            const std::size_t last = (std::min)(first + wave, blocks);
            run_.threads.for_each(last - first, [&](std::size_t i, unsigned worker) {
                block<value>& labels = spaces[worker];
                labels.take_sources({hierarchy_.vertex_in.data(), 0, core_size()}, first + i);
                labels.settled = static_cast<vertex>(first * lanes<value>);
                sweep_core_block(labels);
                for (std::size_t slot = last * lanes<value>; slot < core_size(); ++slot)
                    std::copy_n(labels.strips[slot], lanes<value>, row_in(slot) + labels.first);
                for (vertex slot = labels.first; slot < labels.first + labels.lane_count; ++slot)
                    finish(slot, worker, slot);
            });
        }
    }

    void sweep_core_block(block<value>& labels) const
    {
        value* rows[lanes<value>];
        for (vertex lane = 0; lane < lanes<value>; ++lane)
            rows[lane] = rows_[labels.sources[lane]];
        labels.clear(size());
        detail::rows_to_strips<value>(rows, labels.settled, labels.strips);
        detail::sweep_block(labels, hierarchy_, *solved_.core, solved_.ops);
        detail::strips_to_rows(labels.strips, hierarchy_.slot_of, rows, labels.lane_count);
    }

    /// Makes the row in `slot` the minimum over its arcs up, of length plus row.
    void merge_rows_above(vertex slot)
    {
        // A pass merges this many rows, which is about as many as a processor prefetches at once.
        constexpr std::size_t pass_size = 8;
        span<arc<value>> arcs = detail::drop_matched(
            up_.mutable_out(slot - core_size()), solved_.ops,
            [&](vertex from, vertex to) { return row_in(from)[hierarchy_.vertex_in[to]]; });
        const value* fill = unreached_.data();
        do {
            term<value> terms[pass_size];
            term<value>* end = terms;
            for (; arcs.size() != 0 && end != terms + pass_size; ++arcs.first)
                *end++ = {row_in(arcs.first->target), arcs.first->weight};
            solved_.ops.merge_rows(row_in(slot), std::exchange(fill, nullptr), {terms, end}, 0,
                                   size());
        } while (arcs.size() != 0);
        row_in(slot)[hierarchy_.vertex_in[slot]] = solved_.ops.zero;
    }

    void build_contracted_rows()
    {
        const compact_graph<value> down = arcs_down();
        const buffer<apart<downward_search<Algebra>>> searches(run_.threads.size());
        const auto build_row = [&](vertex slot, unsigned worker, vertex done) {
            merge_rows_above(slot);
            searches[worker].value.mend(row_in(slot), slot, down, hierarchy_.vertex_in,
                                        solved_.ops);
            finish(slot, worker, done);
        };
        const vertex small_size = size() / (4 * run_.threads.size() - 3);
        const auto end_of = [&](vertex slot) {
            return slot + hierarchy_.subtree_size[slot - core_size()];
        };
        std::vector<vertex> roots;
        for (vertex slot = core_size(); slot < size();) {
            if (end_of(slot) - slot > small_size)
                build_row(slot++, 0, 0);
            else
                roots.push_back(std::exchange(slot, end_of(slot)));
        }
        run_.threads.for_each(roots.size(), [&](std::size_t i, unsigned worker) {
            for (vertex slot = roots[i]; slot < end_of(roots[i]); ++slot)
                build_row(slot, worker, slot);
        });
    }

    const solved_graph<Algebra>& solved_;
    const vertex_hierarchy<value>& hierarchy_;
    const context& run_;
    value* const* rows_; ///< For each vertex.
    bool stay_intact_;
    row_sink<value> sink_;
    compact_graph<value> up_; ///< A copy, since choosing among the arcs reorders them.
    buffer<value> unreached_{lanes<value>, solved_.ops.inf};
};

}} // namespace boost_ext::detail

#endif
