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
template <class Algebra, class Set>
class propagation {
    using value = typename Algebra::value_type;
    using list_type = path_list<Algebra, Set>;

public:
    /// Reorders the arcs of each vertex of `g`.
    propagation(compact_graph<value>& g, const Algebra& algebra,
                const propagation_limits<value>& limits, const context& run)
        : algebra_(algebra), limits_(limits), run_(run), arc_count_(g.arcs.size()),
          lists_(g.size()), published_(g.size()), active_(g.size()), phase_graph_(g.size(), algebra)
    {
        std::iota(active_.begin(), active_.end(), vertex{0});
        for (vertex v = 0; v < g.size(); ++v) {
            lists_[v].start(v, g.mutable_out(v), Set::first_capacity(limits.list_size), g.size(),
                            algebra);
            publish(v);
        }
        drop_finished();
    }

    /// Asks `go_on(edges kept, entries)` after each round, and returns false if it declines.
    bool solve(sssp_ref<Algebra> psi, function_ref<bool(std::size_t, std::size_t)> go_on = {})
    {
        // Visits that appended nothing. Psi gives one entry per list for a few visits each, so it
        // is called
        // only when running ahead has stalled.
        std::size_t wasted = 0;
        while (!active_.empty()) {
            const std::size_t before = entry_count_;
            wasted +=
                sweep(limits_.run_ahead ? step::run_ahead : step::append) + active_.size() / 32 + 1;
            wasted -= (std::min)(wasted, 4 * (entry_count_ - before));
            if (go_on && !active_.empty() && !go_on(phase_graph_.kept_count(), entry_count_))
                return false;
            if (limits_.run_ahead && wasted <= active_.size())
                continue;
            wasted = 0;
            sweep(step::reload);
            run_phase(psi);
        }
        run_.statistics.solver = core_solver::propagation;
        run_.statistics.edges_kept = phase_graph_.kept_count();
        run_.statistics.edges_hidden = arc_count_ - phase_graph_.kept_count();
        return true;
    }

    /// Hands over the list of `v`, which starts with `v` itself.
    std::vector<arc<value>> take(vertex v) { return std::move(lists_[v].entries); }

private:
    enum class step { append, reload, run_ahead };

    // Each group sees what the groups before it appended.
    static constexpr std::size_t group_size = 256;
    static constexpr std::size_t task_size = 8;

    bool within_reach(const value& length) const
    {
        return algebra_.less(length, algebra_.inf) && !algebra_.less(limits_.horizon, length);
    }
    bool is_finished(vertex v) const { return !algebra_.less(published_[v].bound, algebra_.inf); }

    /// A list that is held up waits until its neighbour has drawn level, and then gains a whole
    /// batch.
    bool is_due(vertex v) const
    {
        const published_list<value>& list = published_[v];
        return list.waits_for == no_vertex ||
               !algebra_.less(published_[list.waits_for].bound_for(v), list.bound);
    }

    void drop_finished()
    {
        if (finished_count_ + active_.size() != lists_.size())
            active_.erase(std::remove_if(active_.begin(), active_.end(),
                                         [&](vertex v) { return is_finished(v); }),
                          active_.end());
    }

    /// Returns the number of visits.
    std::size_t sweep(step what)
    {
        std::size_t visits = 0;

        for (std::size_t next = 0; next < active_.size();) {
            vertex group[group_size];
            std::size_t count = 0;
            for (; next < active_.size() && count < group_size; ++next) {
                group[count] = active_[next];
                count += what != step::run_ahead || is_due(active_[next]) ? 1 : 0;
            }
            run_.threads.for_each(divide_up(count, task_size), [&](std::size_t task, unsigned) {
                for (std::size_t i = task * task_size;
                     i < (std::min)((task + 1) * task_size, count); ++i)
                    visit(group[i], what);
            });
            for (std::size_t i = 0; i < count; ++i)
                publish(group[i]);
            visits += count;
            run_.progress.advance(static_cast<double>(entry_count_),
                                  static_cast<double>(lists_.size()) * limits_.list_size);
        }
        drop_finished();
        return visits;
    }

    void visit(vertex v, step what)
    {
        list_type& list = lists_[v];
        list.append_granted(algebra_);
        if (what != step::append && list.has_room())
            list.reload(algebra_, published_.data(), limits_.horizon, what == step::run_ahead);
    }

    void publish(vertex v)
    {
        list_type& list = lists_[v];
        published_list<value>& view = published_[v];
        const auto size = static_cast<vertex>(list.entries.size());
        for (std::size_t i = list.cursors.size(); i-- > 0 && list.cursors[i].edge == 0;)
            list.cursors[i].edge =
                phase_graph_.keep(list.cursors[i].neighbor, v, list.cursors[i].weight);
        if (!list.has_room() && size < limits_.list_size)
            list.reserve((std::min)(2 * size, limits_.list_size),
                         static_cast<vertex>(lists_.size()));
        entry_count_ += size - view.size;
        const value next = shorter(algebra_, list.blocker, list.offer.weight);
        view.entries = list.entries.data();
        view.size = size;
        set_bound(v, size < limits_.list_size ? next : algebra_.inf);
        if (list.waits_for != no_vertex && !is_finished(v)) {
            view.waits_for = list.waits_for;
            view.detour_bound = list.detour_bound;
        }
    }

    void set_bound(vertex v, const value& next)
    {
        published_[v].waits_for = no_vertex;
        published_[v].bound = within_reach(next) ? next : algebra_.inf;
        if (is_finished(v)) {
            lists_[v].finish();
            ++finished_count_;
        }
    }

    void run_phase(sssp_ref<Algebra> psi)
    {
        if (active_.empty())
            return;
        ++run_.statistics.phases;
        enable_live_edges();
        if (!phase_graph_.involved().empty()) {
            for (const vertex v : phase_graph_.involved())
                phase_graph_.offer(v, lists_[v].offer.weight);
            ++run_.statistics.sssp_calls;
            phase_graph_.run(psi);
        }
        for (const vertex v : active_)
            settle(v);
        phase_graph_.reset();
        drop_finished();
    }

    /// An edge matters to psi only if its cursor has caught up and could beat the offer.
    void enable_live_edges()
    {
        for (const vertex v : active_) {
            const list_type& list = lists_[v];
            if (!algebra_.less(list.blocker, list.offer.weight))
                continue;
            for (const auto& c : list.cursors)
                if (c.head == no_vertex &&
                    algebra_.less(algebra_.plus(published_[c.neighbor].bound, c.weight),
                                  list.offer.weight))
                    phase_graph_.enable({c.neighbor, v, c.edge});
        }
    }

    /// Fixes the next entry of `v`: its own offer, unless psi found a strictly shorter one.
    void settle(vertex v)
    {
        list_type& list = lists_[v];
        const vertex origin = phase_graph_.origin(v);
        const value next = origin == v ? list.offer.weight : phase_graph_.distance(v);
        list.blocker = next;
        set_bound(v, next);
        if (is_finished(v))
            return;
        if (origin == v)
            list.grant_offer();
        else if (!list.has_solved(lists_[origin].offer.target))
            list.grant({lists_[origin].offer.target, next});
    }

    const Algebra& algebra_;
    propagation_limits<value> limits_;
    const context& run_;
    std::size_t arc_count_;
    std::size_t entry_count_ = 0;
    std::size_t finished_count_ = 0;
    std::vector<list_type> lists_;
    std::vector<published_list<value>> published_;
    std::vector<vertex> active_;
    phase_graph<Algebra> phase_graph_;
};

}} // namespace boost_ext::detail

#endif
