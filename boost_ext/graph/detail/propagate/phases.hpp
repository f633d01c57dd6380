// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PROPAGATE_PHASES_HPP
#define BOOST_EXT_GRAPH_DETAIL_PROPAGATE_PHASES_HPP

#include <boost_ext/graph/detail/control/context.hpp>
#include <boost_ext/graph/detail/propagate/growing_lists.hpp>
#include <boost_ext/graph/detail/propagate/phase_graph.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <vector>

namespace boost_ext { namespace detail {

/// The algorithm as published: each phase reloads, runs psi on G', and gives every unfinished list
/// the one entry that psi found for it.
template <class Algebra, class Set>
class phases {
    using value = typename Algebra::value_type;

public:
    phases(compact_graph<value>& g, const Algebra& algebra, const list_limits<value>& limits,
           sorted_lists<value>& result, const context& run)
        : all_(g, algebra, limits, result), run_(run), arc_count_(g.arcs.size()), offers_(g.size()),
          edge_ids_(g.size()), phase_graph_(g.size(), algebra)
    {
    }

    void solve(sssp_ref<Algebra> psi)
    {
        while (reload()) {
            prepare_graph();
            ++run_.statistics.phases;
            ++run_.statistics.sssp_calls;
            phase_graph_.run(psi);
            propagate();
            run_.progress.advance(static_cast<double>(all_.entry_count), all_.expected_entries());
        }
        run_.statistics.solver = core_solver::propagation;
        run_.statistics.edges_kept = phase_graph_.kept_count();
        run_.statistics.edges_hidden = arc_count_ - phase_graph_.kept_count();
    }

private:
    /// Finds each unfinished vertex's offer. Returns false if none is within the limits, which
    /// means that all lists are complete.
    bool reload()
    {
        constexpr std::size_t task_size = 128;
        const std::vector<vertex>& active = all_.active;
        detail::for_each_range(run_.threads, active.size(), task_size,
                               [&](std::size_t first, std::size_t last, unsigned) {
                                   for (std::size_t i = first; i < last; ++i)
                                       offers_[active[i]] = all_.states[active[i]].find_offer(
                                           all_.algebra, all_.lists);
                               });
        return std::any_of(active.begin(), active.end(), [&](vertex v) {
            return all_.limits.admit(offers_[v].weight, all_.algebra);
        });
    }

    /// Gives G' the offers and the live edges of this phase.
    void prepare_graph()
    {
        for (const vertex v : all_.active) {
            phase_graph_.offer(v, offers_[v].weight);
            const auto& cursors = all_.states[v].cursors;
            BOOST_ASSERT(cursors.size() == edge_ids_[v].size());
            for (std::size_t i = 0; i < cursors.size(); ++i)
                if (all_.is_live(cursors[i]))
                    phase_graph_.enable({cursors[i].neighbor, v, edge_ids_[v][i]});
        }
    }

    /// Appends what psi found to each list, and adds the arcs that this lets in to G', reversed.
    void propagate()
    {
        for (const vertex v : all_.active) {
            const vertex origin = phase_graph_.origin(v);
            if (all_.settle(v, {offers_[origin].target, phase_graph_.distance(v)}, origin == v))
                edge_ids_[v].push_back(phase_graph_.keep(offers_[v].target, v, offers_[v].weight));
        }
        all_.drop_finished();
        phase_graph_.reset();
    }

    growing_lists<Algebra, Set> all_;
    const context& run_;
    std::size_t arc_count_;
    buffer<arc<value>> offers_;
    /// For each cursor of each vertex, the id of its edge in G'.
    buffer<std::vector<std::size_t>> edge_ids_;
    phase_graph<Algebra> phase_graph_;
};

}} // namespace boost_ext::detail

#endif
