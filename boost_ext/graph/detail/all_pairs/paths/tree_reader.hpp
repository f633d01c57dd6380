// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_PATHS_TREE_READER_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_PATHS_TREE_READER_HPP

#include <boost_ext/graph/detail/all_pairs/paths/cheapest_tree.hpp>
#include <boost_ext/graph/detail/all_pairs/paths/strip_trees.hpp>
#include <boost_ext/graph/detail/all_pairs/rows/query_rows.hpp>
#include <boost_ext/graph/detail/support/compile_time.hpp>

#include <memory>
#include <type_traits>

namespace boost_ext { namespace detail {

/// A `row_sink` that also gets the parent of each vertex and, if there are costs, its sum. It may
/// change the parents.
template <class Value, class Sum>
using tree_sink = function_ref<void(vertex position, const Value* row, vertex* parents,
                                    const Sum* sums, unsigned space)>;

/// The stage that adds a shortest-path tree to each finished row, whatever found that row. Unless
/// `Sum` is `no_cost`, it is the tree with the least sums of costs.
///
/// A `row_tree` or a `cheapest_tree` can do that for any row. Where vectors serve, `strip_trees`
/// does the work of the first sooner for a block of rows, and `tight_bits` much of the second's. So
/// rows wait in *batches* until there is one for each lane.
template <class Algebra, class Sum>
class tree_reader {
    using value = typename Algebra::value_type;
    static constexpr bool has_costs = !std::is_same<Sum, no_cost>::value;
    using tree_type = std::conditional_t<has_costs, cheapest_tree<Algebra, Sum>, row_tree<Algebra>>;
    static constexpr bool has_strip_trees = Algebra::vectorised && !has_costs;
    using strips_type =
        strip_trees<std::conditional_t<has_strip_trees, Algebra, builtin_algebra<vertex>>>;

public:
    tree_reader(const solved_graph<Algebra>& solved, const request<value>& wanted,
                const compact_graph<Sum>* steps, const tie_graph_for<value>* ties,
                tree_sink<value, Sum> sink, executor& threads)
        : ops_(solved.ops), wanted_(wanted), sink_(sink), threads_(threads),
          batches_(threads.size())
    {
        if (has_costs && ties)
            detail::static_if<(has_costs && may_need_judge<Algebra>)>(
                [&](const auto& judged) { this->choose_judged_arcs(solved, judged); },
                [](const auto& /*judged*/) {}, *ties);
        else
            arcs_ = detail::possibly_tight_arcs(
                solved, solved.graph, [&](vertex, const arc<value>& a, const value& distance) {
                    return ops_.less(distance, a.weight);
                });
        if (has_costs)
            table_.describe(arcs_, *steps);
        if (uses_strips())
            detail::static_if<has_strip_trees>(
                [&](const auto& ops) { strips_.reset(new strips_type(arcs_, ops)); },
                [](const auto& /*ops*/) {}, ops_);
    }

    /// Is the `row_sink` for the request.
    void take(vertex position, const value* row, unsigned space)
    {
        const bool is_rising = wanted_.order == row_order::rising;
        batch& b = batches_[is_rising ? waiting_++ / lanes<value> : space];
        const bool suits = suits_strips(row);
        if (!suits && !is_rising) {
            walk(b, b.count, position, row, nullptr);
            return deliver(b, b.count, position, row, space);
        }
        // Any row but a lent one is gone when this returns.
        if (!wanted_.lent.rows || row != wanted_.lent.rows[position])
            row = std::copy_n(row, arcs_.size(), part_of(b.copies, b.count)) - arcs_.size();
        b.positions[b.count] = position;
        b.rows[b.count] = row;
        b.for_strips |= std::uint64_t{suits} << b.count++;
        if (is_rising && waiting_ == batches_.size() * lanes<value>) {
            flush();
        } else if (!is_rising && b.count == lanes<value>) {
            build(b);
            deliver_all(b, space);
        }
    }

    /// Finishes the rows that wait. To be called on the calling thread, and once after the last
    /// row.
    void flush()
    {
        threads_.for_each(batches_.size(), [&](std::size_t i, unsigned) { build(batches_[i]); });
        for (batch& b : batches_)
            deliver_all(b, 0);
        waiting_ = 0;
    }

private:
    struct batch {
        vertex count = 0;
        vertex positions[lanes<value>] = {};
        const value* rows[lanes<value>] = {};
        std::uint64_t for_strips = 0; ///< A bit for each lane.
        // These three have a row for each lane.
        buffer<value> copies;
        buffer<vertex> parents;
        buffer<Sum> sums;
        typename strips_type::workspace strips;
        tight_bits<value> bits;
        std::unique_ptr<tree_type> tree;
    };

    /// Solving may have dropped arcs that only rounding beats, so these come from the judge's
    /// graph.
    template <class Real>
    void choose_judged_arcs(const solved_graph<Algebra>& solved, const tie_graph<Real>& ties)
    {
        const Real gap = ties.widest_gap();
        arcs_ = detail::possibly_tight_arcs(
            solved, ties.arcs, [&](vertex u, const arc<Real>& a, Real distance) {
                return ties.length(u, a.target, a.weight) - gap > distance;
            });
        table_.ties = &ties;
        table_.weights = arcs_.arcs;
        for (vertex u = 0; u < arcs_.size(); ++u)
            for (arc<Real>& a : arcs_.mutable_out(u))
                a.weight = ties.length(u, a.target, a.weight);
    }

    template <class T>
    T* part_of(buffer<T>& cells, vertex lane) const
    {
        const std::size_t stride = detail::row_stride<T>(arcs_.size());
        return cells.at_least(stride * (std::min)(wanted_.sources.size(), lanes<value>)) +
               stride * lane;
    }

    bool uses_strips() const
    {
        // Setting the strips up takes about as long as this many trees.
        constexpr vertex fewest_sources = 12;
        // Strips are tested by a fraction of each length, which does not cover the rounding of
        // shifts.
        return Algebra::vectorised && wanted_.sources.size() >= fewest_sources &&
               !(table_.ties && table_.ties->shifts);
    }

    /// Strips cost the same for every row. A search costs only for the part of the graph that its
    /// row reaches, but several times as much there, and more so in a dense graph.
    bool suits_strips(const value* row) const
    {
        constexpr vertex samples = 32;
        double reached = 0;
        for (vertex i = 0; uses_strips() && i < samples; ++i)
            reached += ops_.less(row[detail::spread(i, samples, arcs_.size())], ops_.inf) ? 1 : 0;
        const double searching = 4.0 * arcs_.size() + static_cast<double>(arcs_.arcs.size()) / 4;
        return reached / samples * searching > arcs_.size();
    }

    void walk(batch& b, vertex lane, vertex position, const value* row,
              const tight_bits<value>* bits) const
    {
        const vertex source = wanted_.sources[position];
        vertex* const parents = part_of(b.parents, lane);
        detail::static_if<has_costs>(
            [&](auto& tree) {
                if (!tree)
                    tree.reset(new std::decay_t<decltype(*tree)>(arcs_, table_, ops_));
                tree->build(source, row, bits, lane, parents, this->part_of(b.sums, lane));
            },
            [&](auto& tree) {
                if (!tree)
                    tree.reset(new std::decay_t<decltype(*tree)>(arcs_, ops_));
                tree->build(source, row, parents);
            },
            b.tree);
    }

    template <class Number>
    void find_bits(tight_bits<Number>& bits, const Number* const* rows) const
    {
        bits.find(arcs_, table_.tails.data(), rows, ops_,
                  table_.ties ? static_cast<Number>(table_.ties->margin())
                              : detail::rounding_allowance(Number(1)));
    }

    void build(batch& b) const
    {
        std::uint64_t unfinished = has_costs ? UINT64_MAX : ~b.for_strips;
        vertex sources[lanes<value>] = {};
        vertex* trees[lanes<value>] = {};
        for (vertex lane = 0; b.for_strips != 0 && lane < lanes<value>; ++lane) {
            // Spare lanes repeat the first, so that no loop has to skip them.
            const vertex used = lane < b.count ? lane : 0;
            sources[lane] = wanted_.sources[b.positions[used]];
            b.rows[lane] = b.rows[used];
            trees[lane] = part_of(b.parents, used);
        }
        if (b.for_strips != 0) {
            detail::static_if<has_strip_trees>(
                [&](const auto& rows) {
                    unfinished |= strips_->build(b.strips, sources, rows, trees, b.count);
                },
                [](const auto& /*rows*/) {}, b.rows);
            detail::static_if<(Algebra::vectorised && has_costs)>(
                [&](auto& bits) { this->find_bits(bits, b.rows); }, [](auto& /*bits*/) {}, b.bits);
        }
        for (vertex lane = 0; lane < b.count; ++lane)
            if ((unfinished >> lane & 1) != 0)
                walk(b, lane, b.positions[lane], b.rows[lane],
                     b.for_strips != 0 ? &b.bits : nullptr);
    }

    void deliver(batch& b, vertex lane, vertex position, const value* row, unsigned space) const
    {
        sink_(position, row, part_of(b.parents, lane), has_costs ? part_of(b.sums, lane) : nullptr,
              space);
    }

    void deliver_all(batch& b, unsigned space) const
    {
        for (vertex lane = 0; lane < b.count; ++lane)
            deliver(b, lane, b.positions[lane], b.rows[lane], space);
        b.for_strips = b.count = 0;
    }

    const kernels<Algebra>& ops_;
    const request<value>& wanted_;
    tree_sink<value, Sum> sink_;
    executor& threads_;
    compact_graph<value> arcs_;   ///< Those that a tree may use.
    arc_table<value, Sum> table_; ///< It describes them, if there are costs.
    std::unique_ptr<strips_type> strips_;
    buffer<batch> batches_;
    std::size_t waiting_ = 0; ///< The rows in all batches, if they come in rising order.
};

/// `query_rows` with a tree for each row. The request chooses no targets. `ties` are those of the
/// lengths.
template <class Algebra, class Value, class Sum>
void query_trees(const solved_graph<Algebra>& solved, const request<Value>& wanted,
                 const compact_graph<Sum>* steps, const tie_graph_for<Value>* ties,
                 tree_sink<Value, Sum> sink, const context& run)
{
    tree_reader<Algebra, Sum> reader(solved, wanted, steps, ties, sink, run.threads);
    const auto take = [&](vertex position, const Value* row, unsigned space) {
        reader.take(position, row, space);
    };
    detail::query_rows(solved, wanted, row_sink<Value>(take), run);
    reader.flush();
}

}} // namespace boost_ext::detail

#endif
