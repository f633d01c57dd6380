// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PROPAGATE_RUN_AHEAD_HPP
#define BOOST_EXT_GRAPH_DETAIL_PROPAGATE_RUN_AHEAD_HPP

#include <boost_ext/graph/detail/common/context.hpp>
#include <boost_ext/graph/detail/common/dijkstra.hpp>
#include <boost_ext/graph/detail/common/vertex_order.hpp>
#include <boost_ext/graph/detail/plan/propagation_counts.hpp>
#include <boost_ext/graph/detail/propagate/batch.hpp>

#include <algorithm>
#include <vector>

namespace boost_ext { namespace detail {

/// The algorithm as the default call runs it: each list takes a batch of entries whenever they are
/// certain. A phase runs only when that stalls, as it does on very light cycles.
template <class Algebra, class Set>
class run_ahead {
    using value = typename Algebra::value_type;

public:
    run_ahead(compact_graph<value>& g, const Algebra& algebra, const list_limits<value>& limits,
              sorted_lists<value>& result, const context& run)
        : all_(g, algebra, limits, result), run_(run), arc_count_(g.arcs.size()),
          workers_(run.threads.size())
    {
    }

    /// Asks `go_on` before each round, and returns false if it declines.
    bool solve(function_ref<bool(const propagation_counts&)> go_on)
    {
        // Visits that appended nothing. A phase gives one entry per list for the price of a few
        // visits each, so it is due only when running ahead has stalled.
        std::size_t wasted = 0;
        for (; !all_.active.empty(); all_.drop_finished()) {
            const std::size_t before = counts_.entries = all_.entry_count;
            if (go_on && !go_on(counts_))
                return false;
            if (wasted <= all_.active.size()) {
                wasted += sweep() + all_.active.size() / 32 + 1;
                wasted -= (std::min)(wasted, 4 * (all_.entry_count - before));
            } else {
                wasted = 0;
                run_phase();
            }
        }
        run_.statistics.solver = core_solver::propagation;
        run_.statistics.edges_kept = counts_.arcs_kept;
        run_.statistics.edges_hidden = arc_count_ - counts_.arcs_kept;
        return true;
    }

private:
    // Each group sees what the groups before it published.
    static constexpr std::size_t group_size = 256;
    static constexpr std::size_t task_size = 8;

    /// A list that is held up waits until its neighbour has drawn level, and then gains a batch.
    bool is_due(vertex v) const
    {
        const published_list<value>& list = all_.published[v];
        return list.waits_for == no_vertex ||
               !all_.algebra.less(all_.published[list.waits_for].bound_for(v), list.bound);
    }

    /// Extends the lists that are due, and returns how many were.
    std::size_t sweep()
    {
        std::size_t visits = 0;
        for (std::size_t next = 0; next < all_.active.size();) {
            vertex group[group_size];
            typename batch<Algebra, Set>::outcome outcomes[group_size];
            std::size_t count = 0;
            for (; next < all_.active.size() && count < group_size; ++next) {
                group[count] = all_.active[next];
                count += is_due(all_.active[next]) ? 1U : 0U;
            }
            run_.threads.for_each(divide_up(count, task_size), [&](std::size_t task, unsigned id) {
                const std::size_t end = (std::min)((task + 1) * task_size, count);
                for (std::size_t i = task * task_size; i < end; ++i) {
                    if (i + 1 < end)
                        all_.prefetch_lists(group[i + 1]);
                    outcomes[i] = workers_[id].value.extend(all_, group[i]);
                }
            });
            for (std::size_t i = 0; i < count; ++i) {
                const vertex v = group[i];
                counts_.arcs_kept += outcomes[i].arcs_kept;
                counts_.cursor_visits += all_.states[v].cursors.size();
                all_.publish(v, outcomes[i].bound);
                if (!all_.is_finished(v)) {
                    all_.published[v].waits_for = outcomes[i].waits_for;
                    all_.published[v].bound_of_others = outcomes[i].bound_of_others;
                }
            }
            visits += count;
            run_.progress.advance(static_cast<double>(all_.entry_count), all_.expected_entries());
        }
        return visits;
    }

    /// G' without its super-source, on the unfinished vertices alone, by their place in `active`.
    compact_graph<value> live_arcs()
    {
        const auto size = static_cast<vertex>(all_.active.size());
        place_.resize(all_.lists.size());
        for (vertex i = 0; i < size; ++i)
            place_[all_.active[i]] = i;
        return detail::gather_arcs<value>(size, [&](auto add) {
            for (vertex i = 0; i < size; ++i)
                for (const cursor<value>& c : all_.states[all_.active[i]].cursors)
                    if (all_.is_live(c))
                        add(place_[c.neighbor], i, c.weight);
        });
    }

    /// Lists differ in length here, so the vertex that a path brings may be solved already. Then
    /// the path only raises the bound; the shortest list always gains.
    BOOST_NOINLINE void run_phase()
    {
        ++run_.statistics.phases;
        ++run_.statistics.sssp_calls;
        const auto size = static_cast<vertex>(all_.active.size());
        auto far_end = filled<vertex>(size);
        const buffer<value> length(size);
        auto before = filled<vertex>(size, no_vertex);
        for (vertex i = 0; i < size; ++i) {
            auto& state = all_.states[all_.active[i]];
            const arc<value> offer = state.find_offer(all_.algebra, all_.published.data());
            far_end[i] = offer.target;
            length[i] = offer.weight;
            counts_.cursor_visits += state.cursors.size();
        }
        detail::dijkstra(live_arcs(), all_.algebra, length.data(), 0, size, before.data());
        for (vertex i = 0; i < size; ++i) {
            const vertex origin = detail::root_of(i, before);
            if (all_.settle(all_.active[i], {far_end[origin], length[i]}, origin == i))
                ++counts_.arcs_kept;
        }
    }

    growing_lists<Algebra, Set> all_;
    const context& run_;
    std::size_t arc_count_;
    propagation_counts counts_;
    buffer<apart<batch<Algebra, Set>>> workers_;
    std::vector<vertex> place_;
};

}} // namespace boost_ext::detail

#endif
