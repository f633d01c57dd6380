// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PAPER_PHASES_HPP
#define BOOST_EXT_GRAPH_DETAIL_PAPER_PHASES_HPP

// Start here. This folder is Brodnik and Grgurovic's "Speeding up shortest path algorithms".
//
// Every vertex grows a list of the others, nearest first. The next entry of a list is either an arc
// of its own or an entry of a neighbour's list, so a vertex reads along its neighbours' lists. An
// arc is let in only when it turns out to be a shortest path; all others stay hidden.
//
// The paper lists paths into a vertex. We list paths out of it, which are the rows of a matrix, so
// an edge of our G' runs against the arc that it stands for.
//
//   The paper                         Here
//   S_v                               sorted_lists[v], without the sentinel
//   solved[v]                         path_list::solved, one of vertex_sets.hpp
//   the pointer p[(u, v)]             a cursor
//   the sorted edges of section 4     path_list::waiting, a lazy_arcs
//   reloading, and best[v]            path_list::find_offer, and the offer
//   G', and its vertex i              phase_graph, and the super-source of augmented_graph
//   E'                                the kept edges; a phase shows psi only the live ones
//   psi                               an sssp_ref, called as black_box says
//   Pi[v].c                           phase_graph::origin(v)
//   propagation                       phases::propagate
//   Algorithm 1                       phases
//
// A call that names psi runs all phases. The default call runs the first few, with BGL's Dijkstra
// for psi, to learn which edges are needed; see all_pairs/methods/hidden_edges.hpp.
//
// Between phases, these hold:
//
// 1. A list starts with its own vertex at zero, and its lengths are final and do not fall.
// 2. `solved` holds just the vertices in the list, each of which stands there once.
// 3. Every arc is waiting, or hidden because its head was solved first, or kept. A kept arc is a
//    shortest path, and has a cursor until the list of its tail is finished.
// 4. Every entry before a cursor is solved for the cursor's vertex, or lies past the limits.
//
// Lists do not change while the vertices reload, so threads can share that step.

#include <boost_ext/graph/detail/graph/request.hpp>
#include <boost_ext/graph/detail/paper/path_list.hpp>
#include <boost_ext/graph/detail/paper/phase_graph.hpp>
#include <boost_ext/graph/detail/paper/vertex_sets.hpp>
#include <boost_ext/graph/detail/support/context.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <vector>

namespace boost_ext { namespace detail {

/// The algorithm as published: each phase reloads, runs psi on G', and gives every unfinished list
/// the one entry that psi found for it. A list is finished when it is full, or when a phase finds
/// nothing for it within the limits.
template <class Algebra, class Set>
class phases {
    using value = typename Algebra::value_type;

public:
    /// Starts each list in `empty` with its own vertex; the result grows there. The arcs of each
    /// vertex of `g` are reordered as the lists grow.
    phases(compact_graph<value>& g, const Algebra& algebra, const list_limits<value>& limits,
           sorted_lists<value>& empty, const context& run)
        : algebra_(algebra), limits_(limits), lists_(empty), run_(run), arc_count_(g.arcs.size()),
          states_(g.size()), is_finished_(g.size(), limits.list_size == 1), offers_(g.size()),
          phase_graph_(g.size(), algebra)
    {
        for (vertex v = 0; v < g.size(); ++v) {
            states_[v].waiting = lazy_arcs<Algebra>(g.mutable_out(v), algebra);
            append(v, {v, algebra.zero});
            if (!is_finished_[v])
                active_.push_back(v);
        }
    }

    void solve(sssp_ref<Algebra> psi)
    {
        for (double phase = 1; reload(); ++phase) {
            prepare_graph();
            ++run_.statistics.phases;
            ++run_.statistics.sssp_calls;
            phase_graph_.run(psi);
            propagate();
            run_.progress.advance(phase, limits_.list_size);
        }
        run_.statistics.solver = core_solver::propagation;
        run_.statistics.edges_kept = phase_graph_.kept_count();
        run_.statistics.edges_hidden = arc_count_ - phase_graph_.kept_count();
    }

private:
    BOOST_NOINLINE void append(vertex v, const arc<value>& entry)
    {
        lists_.append(v, entry);
        states_[v].solved.reserve(lists_[v].capacity, lists_.size());
        BOOST_ASSERT(!states_[v].solved.contains(entry.target));
        states_[v].solved.insert(entry.target);
    }

    /// Finds each unfinished vertex's offer. Returns false if none is within the limits, which
    /// means that all lists are complete.
    bool reload()
    {
        constexpr std::size_t task_size = 128;
        detail::for_each_range(run_.threads, active_.size(), task_size,
                               [&](std::size_t first, std::size_t last, unsigned) {
                                   for (std::size_t i = first; i < last; ++i)
                                       offers_[active_[i]] =
                                           states_[active_[i]].find_offer(algebra_, lists_);
                               });
        return std::any_of(active_.begin(), active_.end(),
                           [&](vertex v) { return limits_.admit(offers_[v].weight, algebra_); });
    }

    /// Gives G' the offers and the live edges of this phase. By the proof of the paper's Lemma 1,
    /// an arc can beat an offer only if its cursor has read all of the neighbour's list, and that
    /// list will still grow.
    void prepare_graph()
    {
        for (const vertex v : active_) {
            phase_graph_.offer(v, offers_[v].weight);
            for (const cursor<value>& c : states_[v].cursors)
                if (c.position == lists_[c.neighbor].size && !is_finished_[c.neighbor])
                    phase_graph_.enable({c.neighbor, v, c.edge});
        }
    }

    /// Appends to each list what psi found for it, unless that is past the limits or solved
    /// already. If the winner is the vertex's own offer and that is a waiting arc, the arc joins
    /// G', reversed.
    void propagate()
    {
        std::size_t kept = 0;
        for (const vertex v : active_) {
            const vertex origin = phase_graph_.origin(v);
            const arc<value> winner{offers_[origin].target, phase_graph_.distance(v)};
            const bool is_within = limits_.admit(winner.weight, algebra_);
            if (is_within && !states_[v].solved.contains(winner.target)) {
                append(v, winner);
                if (origin == v && states_[v].offers_arc)
                    states_[v].let_in(phase_graph_.keep(winner.target, v, offers_[v].weight),
                                      algebra_);
            }
            is_finished_[v] = !is_within || lists_[v].size == limits_.list_size;
            if (is_finished_[v])
                states_[v] = {};
            else
                active_[kept++] = v;
        }
        active_.resize(kept);
        phase_graph_.reset();
    }

    const Algebra& algebra_;
    list_limits<value> limits_;
    sorted_lists<value>& lists_;
    const context& run_;
    std::size_t arc_count_;
    buffer<path_list<Algebra, Set>> states_;
    buffer<bool> is_finished_;
    std::vector<vertex> active_; ///< The vertices whose lists are not finished.
    buffer<arc<value>> offers_;
    phase_graph<Algebra> phase_graph_;
};

}} // namespace boost_ext::detail

#endif
