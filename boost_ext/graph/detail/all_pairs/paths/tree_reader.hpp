// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_PATHS_TREE_READER_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_PATHS_TREE_READER_HPP

#include <boost_ext/graph/detail/all_pairs/paths/cheapest_tree.hpp>
#include <boost_ext/graph/detail/all_pairs/paths/row_tree.hpp>
#include <boost_ext/graph/detail/all_pairs/paths/strip_trees.hpp>
#include <boost_ext/graph/detail/all_pairs/rows/query_rows.hpp>
#include <boost_ext/graph/detail/graph/parallel_arcs.hpp>
#include <boost_ext/graph/detail/simd/tight_edges_loop.hpp>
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
/// does it sooner for a block of rows without costs, and a `tight_edge_finder` does much of it for
/// one with costs. So rows wait in *batches* until there is one for each lane.
template <class Algebra, class Sum>
class tree_reader {
    using value = typename Algebra::value_type;
    static constexpr bool has_costs = !std::is_same<Sum, no_cost>::value;
    using tree_type = std::conditional_t<has_costs, cheapest_tree<Algebra, Sum>, row_tree<Algebra>>;
    static constexpr bool has_strip_trees = Algebra::vectorised && !has_costs;
    static constexpr vertex batch_size = has_costs ? lanes<double> : lanes<value>;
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
            choose_arcs(solved.graph, {solved, nullptr, 0});
        if (has_costs)
            table_.describe(arcs_, *steps);
        if (uses_strips())
            detail::static_if<Algebra::vectorised>(
                [&](auto& self) { self.set_up_strips(self.table_); }, [](auto& /*self*/) {}, *this);
    }

    /// Is the `row_sink` for the request.
    void take(vertex position, const value* row, unsigned space)
    {
        const bool is_rising = wanted_.order == row_order::rising;
        batch& b = batches_[is_rising ? waiting_++ / batch_size : space];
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
        if (is_rising && waiting_ == batches_.size() * batch_size) {
            flush();
        } else if (!is_rising && b.count == batch_size) {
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
        vertex positions[batch_size] = {};
        const value* rows[batch_size] = {};
        std::uint64_t for_strips = 0; ///< A bit for each lane.
        // These three have a row for each lane.
        buffer<value> copies;
        buffer<vertex> parents;
        buffer<Sum> sums;
        typename strips_type::workspace strips;
        strip_array<double> lengths;
        tight_edge_finder<> finder;
        boost::scoped_ptr<tree_type> tree;
    };

    void choose_arcs(const compact_graph<value>& g, beaten_edge_filter<Algebra> filter)
    {
        for (vertex u = 0; u < g.size(); arcs_.close_vertex(), ++u)
            filter.for_each_unbeaten(
                u, g, [&](const arc<value>& a) { arcs_.add_arc(a.target, a.weight); });
        detail::merge_parallel_arcs(arcs_, ops_);
    }

    /// Solving may have dropped arcs that only rounding beats, so these come from the judge's
    /// graph.
    template <class Real>
    void choose_judged_arcs(const solved_graph<Algebra>& solved, const tie_graph<Real>& ties)
    {
        choose_arcs(ties.arcs, {solved, &ties, ties.widest_gap()});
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
        return cells.at_least(stride * (std::min)(wanted_.sources.size(), +batch_size)) +
               stride * lane;
    }

    bool uses_strips() const
    {
        // Setting the strips up takes about as long as this many trees.
        constexpr vertex fewest_sources = 12;
        // Strips are tested by a fraction of each length, which does not cover the rounding of
        // shifts.
        return Algebra::vectorised && wanted_.sources.size() >= fewest_sources &&
               arcs_.arcs.size() < UINT32_MAX && !(table_.ties && table_.ties->shifts);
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
              const span<tight_edge>* block) const
    {
        const vertex source = wanted_.sources[position];
        vertex* const parents = part_of(b.parents, lane);
        const auto build = [&](const value* lengths) {
            return detail::static_if<has_costs>(
                [&](auto& tree) {
                    if (!tree)
                        tree.reset(new std::decay_t<decltype(*tree)>(arcs_, table_, ops_));
                    return tree->build(source, lengths, lengths == row ? block : nullptr, lane,
                                       parents, this->part_of(b.sums, lane));
                },
                [&](auto& tree) {
                    if (!tree)
                        tree.reset(new std::decay_t<decltype(*tree)>(arcs_, ops_));
                    return tree->build(source, lengths, parents);
                },
                b.tree);
        };
        // Should rounding have hidden an arc that the tree needs, Dijkstra's algorithm finds the
        // row anew. Its sums are exactly those that the second tree then repeats.
        if (!build(row))
            build(detail::distances_from(source, arcs_, ops_).data());
    }

    void set_up_strips(const arc_table<value, no_cost>& /*no costs*/)
    {
        strips_.reset(new strips_type(arcs_, ops_));
    }

    template <class Costs>
    void set_up_strips(const Costs& /*costs*/)
    {
        compact_graph<value> copy = arcs_;
        detail::convert_arcs(copy, real_arcs_, [](vertex, const arc<value>& a) {
            return static_cast<double>(a.weight);
        });
    }

    /// Does what strips can do for the batch, and returns a bit for each lane whose tree is still
    /// missing.
    std::uint64_t use_strips(batch& b, const arc_table<value, no_cost>& /*no costs*/) const
    {
        vertex sources[batch_size];
        vertex* trees[batch_size];
        for (vertex lane = 0; lane < batch_size; ++lane) {
            sources[lane] = wanted_.sources[b.positions[lane]];
            trees[lane] = part_of(b.parents, lane < b.count ? lane : 0);
        }
        return ~b.for_strips | strips_->build(b.strips, sources, b.rows, trees, b.count);
    }

    template <class Costs>
    std::uint64_t use_strips(batch& b, const Costs& costs) const
    {
        if (b.lengths[0] == nullptr)
            b.lengths = strip_array<double>(arcs_.size());
        detail::rows_to_strips(b.rows, arcs_.size(), b.lengths);
        using real = std::conditional_t<std::is_integral<value>::value, double, value>;
        const double margin =
            costs.ties ? costs.ties->margin() : detail::rounding_allowance(real(1));
        b.finder.find(real_arcs_, b.lengths[0], b.count, 2 * margin, ops_.instructions());
        return UINT64_MAX;
    }

    void build(batch& b) const
    {
        // Spare lanes repeat the first, so that no loop has to skip them.
        std::fill(b.rows + b.count, b.rows + batch_size, b.rows[0]);
        std::fill(b.positions + b.count, b.positions + batch_size, b.positions[0]);
        const std::uint64_t unfinished =
            b.for_strips == 0
                ? UINT64_MAX
                : detail::static_if<Algebra::vectorised>(
                      [&](const auto& self) { return self.use_strips(b, self.table_); },
                      [](const auto& /*self*/) { return UINT64_MAX; }, *this);
        for (vertex lane = 0; lane < b.count; ++lane)
            if ((unfinished >> lane & 1) != 0)
                walk(b, lane, b.positions[lane], b.rows[lane],
                     b.for_strips != 0 ? &b.finder.edges : nullptr);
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
    // One of these two serves the strips. The finder only rules arcs out, so `double` will do for
    // any lengths.
    std::unique_ptr<strips_type> strips_;
    compact_graph<double> real_arcs_;
    buffer<batch> batches_;
    std::size_t waiting_ = 0; ///< The rows in all batches, if they come in rising order.
};

/// Hands over the rows of the graph as it stands, each with its tree. The request chooses no
/// targets.
template <class Algebra, class Value, class Sum>
void read_trees(const solved_graph<Algebra>& solved, const request<Value>& wanted,
                const compact_graph<Sum>* steps, const tie_graph_for<Value>* ties,
                tree_sink<Value, Sum> sink, const context& run)
{
    tree_reader<Algebra, Sum> reader(solved, wanted, steps, ties, sink, run.threads);
    const auto take = [&](vertex position, const Value* row, unsigned space) {
        reader.take(position, row, space);
    };
    detail::query_forwards(solved, wanted, row_sink<Value>(take), run);
    reader.flush();
}

/// `query_rows` with a tree for each row. `ties` are those of the lengths. Only a request that has
/// made the graph turn round may choose targets, and it gets sums but no parents.
template <class Algebra, class Value, class Sum>
void query_trees(const solved_graph<Algebra>& solved, const request<Value>& wanted,
                 const compact_graph<Sum>* steps, const tie_graph_for<Value>* ties,
                 tree_sink<Value, Sum> sink, const context& run)
{
    run.progress.begin(hidden_edge_stage::write, 1);
    if (std::is_same<Sum, no_cost>::value || !solved.is_reversed)
        return detail::read_trees(solved, wanted, steps, ties, sink, run);
    turned_table<Value> lengths(wanted.sources, wanted.targets.size());
    turned_table<Sum> sums(wanted.sources, wanted.targets.size());
    const auto store = [&](vertex j, const Value* row, vertex*, const Sum* row_of_sums, unsigned) {
        lengths.pick_column(j, row);
        sums.pick_column(j, row_of_sums);
    };
    const compact_graph<Sum> steps_back = detail::reversed(*steps);
    const auto arcs_back = ties ? detail::reversed(ties->arcs) : compact_graph<tie_real<Value>>();
    const tie_graph_for<Value> ties_back{arcs_back, ties ? ties->epsilon : 0,
                                         ties ? ties->heaviest : 0};
    detail::read_trees<Algebra, Value, Sum>(
        solved,
        {wanted.targets, detail::all_vertices(solved.graph.size()), SIZE_MAX, row_order::any},
        &steps_back, ties ? &ties_back : nullptr, store, run);
    for (vertex i = 0; i < wanted.sources.size(); ++i)
        sink(wanted.sources.first + i, lengths.next_row(), nullptr, sums.next_row(), 0);
}

}} // namespace boost_ext::detail

#endif
