// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PROPAGATE_PROPAGATION_HPP
#define BOOST_EXT_GRAPH_DETAIL_PROPAGATE_PROPAGATION_HPP

#include <boost_ext/graph/detail/common/context.hpp>
#include <boost_ext/graph/detail/propagate/path_list.hpp>
#include <boost_ext/graph/detail/propagate/phase_graph.hpp>

#include <algorithm>
#include <numeric>
#include <vector>

namespace boost_ext { namespace detail {

template <class Value>
struct propagation_limits {
    vertex list_size; ///< Counting the vertex itself.
    Value horizon;    ///< No entry lies farther.
    bool run_ahead;   ///< Otherwise every list grows by one entry per phase, as published.
};

/// Brodnik and Grgurovic's algorithm: each vertex's paths in order of length.
///
/// Reloading finds as many of a vertex's next entries as are certain. In a phase, they wait in
/// reserve and are published one at a time, so psi and the neighbours see what the paper
/// describes. Running ahead publishes them all at once.
template <class Algebra, class Set>
class propagation {
    using value = typename Algebra::value_type;
    using list_type = path_list<Algebra, Set>;

public:
    /// Reorders the arcs of each vertex of `g`.
    propagation(compact_graph<value>& g, const Algebra& algebra,
                const propagation_limits<value>& limits, const context& run)
        : algebra_(algebra), limits_(limits), run_(run), arc_count_(g.arcs.size()),
          lists_(g.size()), published_(g.size()), reserve_(filled<vertex>(g.size())),
          active_(filled<vertex>(g.size())), phase_graph_(g.size(), algebra)
    {
        std::iota(active_.begin(), active_.end(), vertex{0});
        for (vertex v = 0; v < g.size(); ++v) {
            lists_[v].start(v, g.mutable_out(v), Set::first_capacity(limits.list_size), g.size(),
                            algebra);
            take_stock(v);
            publish(v, 1);
        }
        drop_finished();
    }

    /// Asks `go_on(edges kept, entries)` before each round, and returns false if it declines.
    bool solve(sssp_ref<Algebra> psi, function_ref<bool(std::size_t, std::size_t)> go_on = {})
    {
        // Visits that appended nothing. A phase gives one entry per list for the price of a few
        // visits each, so it is due only when running ahead has stalled.
        std::size_t wasted = 0;
        for (; !active_.empty(); drop_finished()) {
            if (go_on && !go_on(phase_graph_.kept_count(), entry_count_))
                return false;
            if (limits_.run_ahead && wasted <= active_.size()) {
                const std::size_t before = entry_count_;
                wasted += sweep(true) + active_.size() / 32 + 1;
                wasted -= (std::min)(wasted, 4 * (entry_count_ - before));
            } else {
                wasted = 0;
                sweep(false);
                run_phase(psi);
            }
        }
        run_.statistics.solver = core_solver::propagation;
        run_.statistics.edges_kept = phase_graph_.kept_count();
        run_.statistics.edges_hidden = arc_count_ - phase_graph_.kept_count();
        return true;
    }

    /// Hands over the list of `v`, which starts with `v` itself.
    std::vector<arc<value>> take(vertex v) { return std::move(lists_[v].entries); }

private:
    // Each group sees what the groups before it published.
    static constexpr std::size_t group_size = 256;
    static constexpr std::size_t task_size = 8;

    bool within_reach(const value& length) const
    {
        return algebra_.less(length, algebra_.inf) && !algebra_.less(limits_.horizon, length);
    }
    bool is_finished(vertex v) const { return !algebra_.less(published_[v].bound, algebra_.inf); }

    /// A list that is held up waits until its neighbour has drawn level, and then gains a batch.
    bool is_due(vertex v) const
    {
        const published_list<value>& list = published_[v];
        return list.waits_for == no_vertex ||
               !algebra_.less(published_[list.waits_for].bound_for(v), list.bound);
    }

    /// The pair that `v` brings to this phase.
    const arc<value>& offer(vertex v) const
    {
        return reserve_[v] != 0 ? published_[v].entries[published_[v].size] : lists_[v].offer;
    }

    void drop_finished()
    {
        if (finished_count_ + active_.size() == lists_.size())
            return;
        std::size_t kept = 0;
        for (const vertex v : active_)
            if (!is_finished(v))
                active_[kept++] = v;
        active_.erase(active_.begin() + static_cast<std::ptrdiff_t>(kept), active_.end());
    }

    /// Reloads the lists that need it, and returns how many did.
    std::size_t sweep(bool run_ahead)
    {
        std::size_t visits = 0;
        for (std::size_t next = 0; next < active_.size();) {
            vertex group[group_size];
            std::size_t count = 0;
            for (; next < active_.size() && count < group_size; ++next) {
                group[count] = active_[next];
                count += (run_ahead ? is_due(active_[next]) : reserve_[active_[next]] == 0) ? 1 : 0;
            }
            run_.threads.for_each(divide_up(count, task_size), [&](std::size_t task, unsigned) {
                const std::size_t end = (std::min)((task + 1) * task_size, count);
                for (std::size_t i = task * task_size; i < end; ++i) {
                    lists_[group[(std::min)(i + 1, end - 1)]].prefetch();
                    lists_[group[i]].reload(algebra_, published_.data(), limits_.horizon);
                }
            });
            for (std::size_t i = 0; i < count; ++i) {
                take_stock(group[i]);
                publish(group[i], run_ahead ? reserve_[group[i]] : 0);
            }
            visits += count;
            run_.progress.advance(static_cast<double>(entry_count_),
                                  static_cast<double>(lists_.size()) * limits_.list_size);
        }
        return visits;
    }

    /// Notes the new entries and edges of `v`, and makes room for more.
    void take_stock(vertex v)
    {
        list_type& list = lists_[v];
        const auto size = static_cast<vertex>(list.entries.size());
        for (vertex& i = list.kept_count; i < list.cursors.size(); ++i)
            list.cursors[i].edge =
                phase_graph_.keep(list.cursors[i].neighbor, v, list.cursors[i].weight);
        if (!list.has_room() && size < limits_.list_size)
            list.reserve((std::min)(2 * size, limits_.list_size),
                         static_cast<vertex>(lists_.size()));
        published_[v].entries = list.entries.data();
        reserve_[v] = size - published_[v].size;
    }

    /// Shows the neighbours `count` more entries from the reserve, and a bound on the next.
    void publish(vertex v, vertex count)
    {
        published_list<value>& view = published_[v];
        view.size += count;
        reserve_[v] -= count;
        entry_count_ += count;
        view.waits_for = no_vertex;
        if (reserve_[v] != 0) {
            view.bound = view.entries[view.size].weight;
            return;
        }
        list_type& list = lists_[v];
        view.bound = shorter(algebra_, list.blocker, list.offer.weight);
        if (view.size < limits_.list_size && within_reach(view.bound)) {
            view.waits_for = list.waits_for;
            view.detour_bound = list.detour_bound;
        } else {
            view.bound = algebra_.inf;
            list.finish();
            ++finished_count_;
        }
    }

    void run_phase(sssp_ref<Algebra> psi)
    {
        drop_finished();
        if (active_.empty())
            return;
        ++run_.statistics.phases;
        enable_live_edges();
        if (!phase_graph_.involved().empty()) {
            for (const vertex v : phase_graph_.involved())
                phase_graph_.offer(v, offer(v).weight);
            ++run_.statistics.sssp_calls;
            phase_graph_.run(psi);
        }
        for (const vertex v : active_)
            if (reserve_[v] == 0)
                settle(v);
        for (const vertex v : active_)
            publish(v, reserve_[v] != 0 ? 1 : 0);
        phase_graph_.reset();
    }

    /// An edge matters to psi only if its cursor has caught up and could beat the offer.
    void enable_live_edges()
    {
        for (const vertex v : active_) {
            const list_type& list = lists_[v];
            if (reserve_[v] != 0)
                continue;
            for (const auto& c : list.cursors)
                if (c.head == no_vertex &&
                    algebra_.less(algebra_.plus(published_[c.neighbor].bound, c.weight),
                                  list.offer.weight))
                    phase_graph_.enable({c.neighbor, v, c.edge});
        }
    }

    /// Appends the next entry of `v`: its own offer, unless psi found a strictly shorter one. Only
    /// after running ahead can that one's vertex be solved already; then it just raises the bound.
    void settle(vertex v)
    {
        list_type& list = lists_[v];
        const vertex origin = phase_graph_.origin(v);
        list.blocker = origin == v ? list.offer.weight : phase_graph_.distance(v);
        list.waits_for = no_vertex;
        if (!within_reach(list.blocker))
            return;
        if (origin == v)
            list.append_offer(algebra_);
        else if (!list.has_solved(offer(origin).target))
            list.append(offer(origin).target, list.blocker);
        take_stock(v);
    }

    const Algebra& algebra_;
    propagation_limits<value> limits_;
    const context& run_;
    std::size_t arc_count_;
    std::size_t entry_count_ = 0;
    std::size_t finished_count_ = 0;
    std::vector<list_type> lists_;
    std::vector<published_list<value>> published_;
    std::vector<vertex> reserve_; ///< Entries found but not yet published.
    std::vector<vertex> active_;
    phase_graph<Algebra> phase_graph_;
};

}} // namespace boost_ext::detail

#endif
