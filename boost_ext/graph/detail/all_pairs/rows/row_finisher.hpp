// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_ROWS_ROW_FINISHER_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_ROWS_ROW_FINISHER_HPP

#include <boost_ext/graph/detail/all_pairs/rows/row_demands.hpp>
#include <boost_ext/graph/detail/all_pairs/rows/row_restorer.hpp>

#include <type_traits>

namespace boost_ext { namespace detail {

/// Takes rows of lengths, turns them into distances, adds what else the outputs need to know about
/// their sources, and passes those `found_row`s on. `Needs` is a sum of `row_part`s.
template <unsigned Needs, class Lengths, class Numbers, class Sum>
class row_finisher {
    using value = typename Lengths::value_type;
    using distance = typename Lengths::distance_type;
    static constexpr bool carries_costs = std::is_same<value, costed<part_count<Sum>>>::value;

public:
    /// Costs that the lengths do not carry are summed along trees.
    static constexpr bool needs_trees =
        (Needs & needs_parents) != 0 || (!std::is_same<Sum, no_cost>::value && !carries_costs);

    /// It borrows the outputs' storage from here on. `prepared` need not be solved yet.
    row_finisher(const prepared_graph<Lengths>& prepared, const row_demands<Numbers, Sum>& demands,
                 const context& run)
        : terminals_(prepared.terminals),
          demands_(demands), wanted_{terminals_.starts(demands.sources, starts_),
                                     terminals_.ends(demands.targets), demands.core_bytes,
                                     demands.order},
          restorer_(prepared, demands.targets),
          picks_columns_(wanted_.targets.chosen && (Needs != 0 || restorer_.may_overflow() ||
                                                    (needs_trees && !may_turn_trees()))),
          borrowed_(demands.storage.data(), borrows(run) ? demands.storage.size() : 0,
                    demands.targets.size()),
          spaces_(run.threads.size())
    {
        if (picks_columns_)
            wanted_.targets = detail::all_vertices(restorer_.size());
        wanted_.lent = {borrowed_.rows(), borrowed_.rows() && restorer_.is_verbatim()};
        wanted_.wants_trees = needs_trees;
    }

    /// The rows of lengths that it must be given.
    const request<value>& wanted() const { return wanted_; }

    /// Is their `row_sink`.
    void operator()(vertex position, const value* row, unsigned space) const
    {
        (*this)(position, row, nullptr, carried_sums(row, spaces_[space]), space);
    }

    /// Is their `tree_sink`.
    void operator()(vertex position, const value* row, vertex* parents, const Sum* sums,
                    unsigned space) const
    {
        workspace& w = spaces_[space];
        const vertex source = wanted_.sources[position];
        const vertex owner = demands_.sources[position];
        row = borrowed_.take_back(position, row, w.lengths);
        restorer_.check_reach(source, row);
        const bool is_cut = needs_trees && parents && cut_off(source, row, parents, w);
        const auto is_tie = [&, row](vertex target, const auto& weight) {
            return restorer_.is_tie(source, target, weight, row, w.judge.get());
        };
        found_row<Numbers, Sum> found{position, owner, nullptr, sums, parents, {}};
        detail::static_if<(Needs & needs_ties) != 0>(
            [&](const auto& test, auto& own) {
                this->start_judge(source, row, own);
                found.is_tie = test;
            },
            [](const auto& /*test*/, auto& /*own*/) {}, is_tie, w);
        if (picks_columns_)
            row = detail::pick_columns(row, demands_.targets, w.lengths);
        if (picks_columns_ && needs_trees && sums)
            found.sums = detail::pick_columns(sums, demands_.targets, w.sums);
        found.distances = terminals_.join_row(
            owner, demands_.targets, distances(position, row, is_cut ? parents : nullptr, w),
            restorer_.zero(), w.distances);
        if (!std::is_same<Sum, no_cost>::value)
            found.sums = terminals_.join_row(owner, demands_.targets, found.sums, Sum(), w.sums);
        if (needs_trees && parents)
            terminals_.join_tree(owner, parents);
        demands_.write(found);
    }

private:
    struct workspace {
        buffer<value> lengths;
        buffer<Sum> sums;
        buffer<distance> distances;
        buffer<char> flags;
        boost::scoped_ptr<tie_judge_for<value>> judge;
    };

    void start_judge(vertex source, const tie_real<value>* row, workspace& w) const
    {
        if (restorer_.ties() && !w.judge)
            w.judge.reset(new tie_judge_for<value>(*restorer_.ties()));
        if (w.judge)
            w.judge->search.start(source, row);
    }

    static void start_judge(vertex /*source*/, const void* /*row*/, workspace& /*w*/) {}

    /// Whether sums are found sooner along trees from the targets. With the user's own operations
    /// or with shifts, other paths might then tie.
    bool may_turn_trees() const
    {
        return std::is_same<typename Lengths::algebra_type, builtin_algebra<value>>::value &&
               !restorer_.is_reweighted() &&
               detail::is_sooner_backwards(request<cost_pair<value, Sum>>{
                   wanted_.sources, wanted_.targets, wanted_.core_bytes});
    }

    /// Distances overwrite a lent row, so its lengths could not be tested for ties afterwards.
    bool borrows(const context& run) const
    {
        return demands_.order == row_order::any && !picks_columns_ && (Needs & needs_ties) == 0 &&
               detail::may_borrow_rows(run);
    }

    const Sum* carried_sums(const costed<part_count<Sum>>* row, workspace& w) const
    {
        Sum* const sums = w.sums.at_least(restorer_.width());
        for (vertex j = 0, width = restorer_.width(); j < width; ++j)
            detail::for_each_part(sums[j], [&](auto& part, std::size_t place) {
                part = detail::from_carried<std::decay_t<decltype(part)>>(row[j].costs[place]);
            });
        return sums;
    }

    static const Sum* carried_sums(const void* /*row*/, workspace& /*w*/) { return nullptr; }

    /// Converts the row, into the user's own cells if possible. If there are `parents`, a vertex
    /// that has none gets inf.
    const distance* distances(vertex position, const value* row, const vertex* parents,
                              workspace& w) const
    {
        if (demands_.storage.empty() && restorer_.is_verbatim())
            return static_cast<const distance*>(static_cast<const void*>(row));
        distance* const cells = demands_.storage.empty() ? w.distances.at_least(restorer_.width())
                                                         : demands_.storage[position];
        const vertex source = wanted_.sources[position];
        restorer_.write_row(source, row, cells);
        for (vertex j = 0; parents && j < restorer_.width(); ++j) {
            const vertex v = demands_.targets[j];
            cells[j] = parents[v] == v && v != source ? restorer_.inf() : cells[j];
        }
        return cells;
    }

    /// Takes the parent from each vertex whose path counts as none, because it reaches the user's
    /// inf. Rounding can make a path do so before its end, so that is passed down the tree. Returns
    /// false if no path can be cut off.
    bool cut_off(vertex source, const value* row, vertex* parents, workspace& w) const
    {
        // With negative weights, a path to a finite distance may cross one that is written as inf.
        if (!restorer_.may_cut_off() || restorer_.is_reweighted())
            return false;
        enum : char { kept, cut, undecided };
        char* const flags = w.flags.at_least(restorer_.size());
        distance ignored{};
        for (vertex v = 0; v < restorer_.size(); ++v)
            flags[v] =
                parents[v] != v && restorer_.restore(source, v, row[v], ignored) ? undecided : cut;
        flags[source] = kept;
        for (vertex v = 0; v < restorer_.size(); ++v) {
            vertex decided = v;
            while (flags[decided] == undecided)
                decided = parents[decided];
            for (vertex u = v; u != decided; u = parents[u])
                flags[u] = flags[decided];
            parents[v] = flags[v] == cut ? v : parents[v];
        }
        return true;
    }

    const terminal_set& terminals_;
    const row_demands<Numbers, Sum>& demands_;
    std::vector<vertex> starts_;
    request<value> wanted_;
    row_restorer<Lengths> restorer_;
    /// It needs a cell for every vertex, although targets are chosen: for trees, ties or the check
    /// for overflow. It then picks the targets' cells itself.
    bool picks_columns_;
    borrowed_rows<value, distance> borrowed_;
    buffer<workspace> spaces_;
};

}} // namespace boost_ext::detail

#endif
