// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ORACLE_PAIR_QUERY_HPP
#define BOOST_EXT_GRAPH_DETAIL_ORACLE_PAIR_QUERY_HPP

#include <boost_ext/graph/detail/hierarchy/solved_graph.hpp>
#include <boost_ext/graph/detail/oracle/shortcut_table.hpp>
#include <boost_ext/graph/detail/oracle/simple_path.hpp>
#include <boost_ext/graph/detail/oracle/upward_search.hpp>
#include <boost_ext/graph/detail/search/breadth_first_search.hpp>
#include <boost_ext/graph/detail/weights/rounding_errors.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

namespace boost_ext { namespace detail {

/// The memory for one query at a time. Only the part that a query reaches is ever touched.
template <class Algebra>
struct pair_workspace {
    /// The arguments are as for a `upward_search`.
    pair_workspace(const Algebra& algebra, vertex size, vertex core_size, std::size_t core_arcs)
        : forward(algebra, size, core_size, core_arcs),
          backward(algebra, size, core_size, core_arcs), path(size), seen(size),
          seen_from(core_size)
    {
        way.reserve(2 * std::size_t{size});
        stack.reserve(size);
    }

    upward_search<Algebra> forward;
    upward_search<Algebra> backward;
    buffer<vertex> way; ///< A path through the hierarchy, from its end to its start.
    buffer<shortcut_table::halves> stack;
    simple_path path;
    breadth_first_search seen;
    buffer<vertex> seen_from; ///< For each slot of a stored core, which one led to it.
};

/// Asks a solved graph that is not split for one pair at a time.
///
/// Some shortest path goes up the hierarchy, perhaps across the core, and down. So both ends climb,
/// the target against the arcs, and the best way to join their labels is the answer. They join at a
/// contracted slot that both have reached, or through the core: by its matrix if that is stored,
/// and otherwise by Dijkstra's algorithm from both sides.
///
/// Its const members may run at the same time.
template <class Algebra>
class pair_query {
    using value = typename Algebra::value_type;
    using workspace = pair_workspace<Algebra>;

public:
    /// `solved` must outlive this and stay where it is.
    explicit pair_query(const solved_graph<Algebra>& solved)
        : solved_(solved), algebra_(solved.ops), hierarchy_(solved.hierarchy), shortcuts_(solved),
          core_in_(detail::reversed(core_out()))
    {
        for (vertex slot = 0; is_stored() && slot < hierarchy_.core_size; ++slot)
            rows_.push_back(solved.core->row(slot, nullptr));
        if (is_stored())
            detail::keep_arcs(core_in_, [&](vertex to, const arc<value>& a) {
                return is_tight(a.weight, rows_[a.target][to]);
            });
        constexpr vertex samples = 8;
        workspace w(algebra_, hierarchy_.size(), hierarchy_.core_size, core_out().arcs.size());
        for (vertex i = 0; i < samples && !solved.graph.arcs.empty(); ++i) {
            length(detail::spread_by_arcs(i, samples, solved.graph),
                   detail::spread_by_arcs((3 * i + 1) % samples, samples, solved.graph), w);
            cost_of_a_pair_ += (w.forward.spent() + w.backward.spent()) / samples;
        }
    }

    /// The length of a shortest path, or inf.
    value length(vertex u, vertex v, workspace& w) const
    {
        return search(u, v, w, is_stored()).length;
    }

    /// The same. Unless it is inf, it leaves the vertices of that path in `w.path`.
    value path(vertex u, vertex v, workspace& w) const
    {
        const meeting best = search(u, v, w, is_stored());
        if (!algebra_.less(best.length, algebra_.inf))
            return best.length;
        // Where the matrix does not show the way, searching the core does.
        if (!list_slots(u, v, best, w))
            list_slots(u, v, search(u, v, w, false), w);
        w.path.clear();
        w.path.append(u);
        for (std::size_t i = w.way.size() - 1; i > 0; --i) {
            shortcuts_.unpack(w.way[i], w.way[i - 1], w.stack, [&](vertex x) { w.path.append(x); });
            w.path.append(hierarchy_.vertex_in[w.way[i - 1]]);
        }
        return best.length;
    }

    /// Whether there is any path, however long. This searches the graph itself.
    bool connects(vertex u, vertex v, workspace& w) const
    {
        w.seen.start(u);
        w.seen.run([&](vertex next) {
            if (!w.seen.has_reached(v))
                w.seen.follow(solved_.graph.out(next));
        });
        return w.seen.has_reached(v);
    }

    /// The mean cost of `length`, by a sample.
    double cost_of_a_pair() const { return cost_of_a_pair_; }

    /// The cost of sweeps for a table with this many sources, apart from the work for each target.
    double sweeping_cost(double sources) const
    {
        // Choosing the slots to sweep takes several passes over all of them.
        constexpr double per_slot = 8;
        // For each slot of a stored core, a source merges the rows at which it enters.
        constexpr double per_stored_slot = 2;
        // Any other core is searched in about this many passes for each block.
        constexpr double passes = 16;
        const double core_size = hierarchy_.core_size;
        const double crossing = is_stored()
                                    ? sources * core_size * per_stored_slot
                                    : std::ceil(sources / lanes<value>) * passes *
                                          cost::visits(static_cast<double>(core_out().arcs.size()) +
                                                       cost::strips_per_vertex * core_size);
        // A stored row of the entire graph needs no sweep, but a table must still be set up.
        constexpr double set_up = 1000;
        return set_up +
               (hierarchy_.is_flat && is_stored() ? 0 : hierarchy_.size() * per_slot + crossing);
    }

private:
    /// The best join so far. Its two slots differ if the matrix joins them.
    struct meeting {
        value length;
        vertex forward_end;
        vertex backward_end;
    };

    bool is_stored() const { return solved_.core->is_stored(); }

    const compact_graph<value>& core_out() const { return solved_.core_arcs(); }

    /// Whether `length` is as short as the stored `distance`, which was summed in another order.
    bool is_tight(const value& length, const value& distance) const
    {
        return !algebra_.less(algebra_.plus(distance, detail::rounding_allowance(distance)),
                              length);
    }

    meeting search(vertex u, vertex v, workspace& w, bool uses_matrix) const
    {
        w.forward.climb(hierarchy_.slot_of[u], hierarchy_.up, hierarchy_.core_size);
        w.backward.climb(hierarchy_.slot_of[v],
                         solved_.is_symmetric ? hierarchy_.up : hierarchy_.down,
                         hierarchy_.core_size);
        meeting best{algebra_.inf, no_vertex, no_vertex};
        for (const vertex slot : w.forward.contracted())
            meet_at(slot, w.forward.label(slot), w.backward.label(slot), best);
        if (!uses_matrix || !join_by_matrix(w, best))
            join_by_search(w, best);
        return best;
    }

    void meet_at(vertex slot, const value& there, const value& onward, meeting& best) const
    {
        if (algebra_.less(onward, best.length) &&
            detail::is_beaten(algebra_, best.length, there, onward))
            best = {algebra_.plus(there, onward), slot, slot};
    }

    /// Tries each entry with each exit. Returns false instead if they are so many that searching
    /// the core is quicker, as for an end that is joined to places all over the graph.
    bool join_by_matrix(workspace& w, meeting& best) const
    {
        const std::size_t most_cells = hierarchy_.core_size + core_out().arcs.size();
        // So few ways are sooner joined than tested.
        constexpr int few = 4;
        const auto entries = detail::drop_matched(
            w.forward.entries(), algebra_, [&](vertex from, vertex to) { return rows_[from][to]; },
            few, most_cells);
        // Reading along a row misses the cache less often than reading down a column.
        const auto back = [&](vertex to, vertex from) {
            return solved_.is_symmetric ? rows_[to][from] : rows_[from][to];
        };
        const auto exits =
            detail::drop_matched(w.backward.entries(), algebra_, back, few, most_cells);
        if (std::uint64_t{entries.size()} * exits.size() > most_cells)
            return false;
        for (const arc<value>& entry : entries) {
            const value* const row = rows_[entry.target];
            value onward = algebra_.inf;
            vertex best_exit = no_vertex;
            for (const arc<value>& exit : exits) {
                const value length = algebra_.plus(row[exit.target], exit.weight);
                const bool is_shorter = algebra_.less(length, onward);
                onward = is_shorter ? length : onward;
                best_exit = is_shorter ? exit.target : best_exit;
            }
            if (algebra_.less(algebra_.plus(entry.weight, onward), best.length))
                best = {algebra_.plus(entry.weight, onward), entry.target, best_exit};
        }
        return true;
    }

    /// A path that is shorter than the best join would pass both frontiers, so the search ends when
    /// they are together as far as that.
    void join_by_search(workspace& w, meeting& best) const
    {
        w.forward.enter_core();
        w.backward.enter_core();
        for (const vertex slot : w.forward.in_core())
            meet_at(slot, w.forward.label(slot), w.backward.label(slot), best);
        while (
            algebra_.less(w.backward.frontier(), best.length) &&
            detail::is_beaten(algebra_, best.length, w.forward.frontier(), w.backward.frontier())) {
            const bool is_forward = w.forward.in_core().size() <= w.backward.in_core().size();
            const upward_search<Algebra>& other = is_forward ? w.backward : w.forward;
            (is_forward ? w.forward : w.backward)
                .settle_next(is_forward ? core_out() : core_in_,
                             [&](vertex slot, const value& label) {
                                 meet_at(slot, label, other.label(slot), best);
                             });
        }
    }

    /// Lists the slots of the path through `best`. Returns false if the matrix does not show the
    /// way.
    bool list_slots(vertex u, vertex v, const meeting& best, workspace& w) const
    {
        w.way.resize(0);
        for (vertex slot = best.backward_end; slot != hierarchy_.slot_of[v];)
            w.way.append() = slot = w.backward.previous(slot);
        std::reverse(w.way.begin(), w.way.end());
        if (best.forward_end == best.backward_end)
            w.way.append() = best.forward_end;
        else if (!walk_back(best.forward_end, best.backward_end, w))
            return false;
        for (vertex slot = best.forward_end; slot != hierarchy_.slot_of[u];)
            w.way.append() = slot = w.forward.previous(slot);
        return true;
    }

    /// Appends the slots of a shortest path through the stored core, from `to` back to `from`.
    ///
    /// It follows the *tight* arcs, which account for the matrix's distances. Each step comes
    /// strictly nearer to `from`, so the walk ends. It fails only if rounding has hidden an arc.
    bool walk_back(vertex from, vertex to, workspace& w) const
    {
        const value* const row = rows_[from];
        for (w.way.append() = to; w.way.back() != from;) {
            const vertex slot = w.way.back();
            value best = algebra_.inf;
            vertex next = slot;
            for (const arc<value>& a : core_in_.out(slot)) {
                const value length = algebra_.plus(row[a.target], a.weight);
                const bool is_better = algebra_.less(length, best);
                best = is_better ? length : best;
                next = is_better ? a.target : next;
            }
            if (algebra_.less(row[next], row[slot]) && is_tight(best, row[slot]))
                w.way.append() = next;
            else if (!cross_plateau(from, w))
                return false;
        }
        return true;
    }

    /// Arcs without length join slots that are equally far from `from`, and may lead round in a
    /// circle or into a dead end. This extends the way by the fewest tight edges that reach a
    /// nearer slot or `from` itself.
    bool cross_plateau(vertex from, workspace& w) const
    {
        const value* const row = rows_[from];
        const vertex start = w.way.back();
        vertex found = no_vertex;
        w.seen.start(start);
        w.seen.run([&](vertex slot) {
            if (found == no_vertex && (slot == from || algebra_.less(row[slot], row[start])))
                found = slot;
            if (found == no_vertex)
                w.seen.follow(core_in_.out(slot), [&](const arc<value>& a) {
                    w.seen_from[a.target] = slot;
                    return is_tight(algebra_.plus(row[a.target], a.weight), row[slot]);
                });
        });
        const std::size_t before = w.way.size();
        for (vertex step = found; found != no_vertex && step != start; step = w.seen_from[step])
            w.way.append() = step;
        std::reverse(w.way.begin() + before, w.way.end());
        return found != no_vertex;
    }

    const solved_graph<Algebra>& solved_;
    const Algebra& algebra_;
    const vertex_hierarchy<value>& hierarchy_;
    shortcut_table shortcuts_;
    double cost_of_a_pair_ = 0;
    /// The core's arcs, turned round. Those that a stored matrix beats are left out.
    compact_graph<value> core_in_;
    std::vector<const value*> rows_; ///< The core's matrix, if it is stored.
};

}} // namespace boost_ext::detail

#endif
