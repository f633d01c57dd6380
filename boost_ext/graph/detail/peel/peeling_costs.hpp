// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PEEL_PEELING_COSTS_HPP
#define BOOST_EXT_GRAPH_DETAIL_PEEL_PEELING_COSTS_HPP

#include <boost_ext/graph/detail/facts/unit_costs.hpp>

#include <algorithm>

namespace boost_ext { namespace detail {

// Peeling trades a smaller core for the work of removing vertices, and of carrying the rows across
// them afterwards. This file prices that trade: roughly before peeling starts, and then exactly
// enough to tell when it should stop.

/// The cost of the cheapest method for a core with these facts.
using core_cost = double (*)(const graph_facts&);

/// Removing a vertex costs as much as looking at this many arcs, and each of its neighbours this
/// many more.
constexpr unsigned work_per_vertex = 60;
constexpr unsigned work_per_neighbor = 20;

/// How far peeling has come.
struct peel_state {
    double size;        ///< The vertices that are left.
    double arcs;        ///< The arcs between them.
    double peeled_arcs; ///< The arcs up from the others.
    double work;        ///< The work so far, in arcs looked at.
};

/// The cost of carrying all rows across the peeled vertices, which have `arcs` arcs each way.
inline double asking_cost(const graph_facts& core, double arcs)
{
    // A sweep for chosen targets must also visit the vertices on the way down to them: about this
    // many for each target.
    constexpr double slots_per_target = 6;
    // A row that is built from finished ones skips most of its vertex's arcs beyond this many.
    constexpr double merges_per_row = 8;
    const double peeled = core.full_size - core.size;
    const double swept_share = (std::min)(1.0, slots_per_target * core.targets / core.full_size);
    const double merges = core.keeps_rows ? (std::min)(arcs, merges_per_row * peeled) : 0;
    return cost::sweeps(core, peeled, arcs) * swept_share + cost::transposition(core) +
           cost::row_merges(core, merges);
}

/// The cost of peeling the graph down to its separators, and of solving those.
///
/// In a graph such as a mesh, peeling first adds more shortcuts than it removes arcs. If the graph
/// has small separators, it then collapses into a core of about four of them. The widest level of a
/// breadth-first search stands for their size.
inline double cost_down_to_separators(const graph_facts& before, core_cost solving)
{
    // The lists of arcs grow several times longer on the way, and each removal reads a list for
    // each neighbour.
    constexpr double growth = 8;
    const double size = 4 * before.widest_level;
    // Peeling the last dense layers above that core costs about as much as solving it.
    return size < before.size / 2
               ? 2 * solving(before.reduced_to(size, size * size)) +
                     cost::visits(growth * before.arcs * before.arcs / before.size)
               : cost::prohibitive;
}

/// A hopeful estimate of the entire call with peeling: it leaves only the separators or the thick
/// vertices, and few shortcuts. Hope costs little here, since peeling stops as soon as it fails.
inline double cost_with_peeling(const graph_facts& before, core_cost solving)
{
    if (before.is_acyclic || detail::is_dense(before.size, before.arcs))
        return cost::prohibitive;
    const double thick = solving(before.reduced_to(before.thick_vertices, before.thick_arcs));
    // Building the lists, following the shortcuts and arranging the slots add to the removals.
    constexpr double all_steps = 4;
    const double work =
        all_steps * (before.size * work_per_vertex + before.arcs * work_per_neighbor / 2);
    return cost::visits(work) +
           (std::min)(thick, detail::cost_down_to_separators(before, solving)) +
           detail::asking_cost(before.reduced_to(0, 0), (std::min)(before.arcs, 3 * before.size));
}

/// Tells when to stop peeling: as soon as the estimate for the entire call has begun to rise.
class peeling_judge {
public:
    const graph_facts& facts; ///< Those of the graph before peeling.

    peeling_judge(const graph_facts& before, core_cost solving)
        : facts(before), solving_(solving),
          separated_(detail::cost_down_to_separators(before, solving))
    {
    }

    bool goes_on(const peel_state& state)
    {
        // The estimate wavers by this much from one round to the next.
        constexpr double tolerance = 1.03;
        // Where rows are kept, each peeled vertex's row needs a search down the hierarchy from that
        // vertex. One that was peeled from a dense core has nearly every slot below it, which makes
        // that search dearer than the estimate says. So such a core is left as it is.
        if (facts.keeps_rows && detail::is_dense(state.size, state.arcs))
            return false;
        const graph_facts core = facts.reduced_to(state.size, state.arcs);
        const double spent = cost::visits(state.work);
        const double solving = solving_(core);
        const double total = spent + solving + detail::asking_cost(core, state.peeled_arcs);
        least_total_ = (std::min)(least_total_, total);
        // A rise is worth bearing if the graph should collapse to its separators behind it.
        return total <= least_total_ * tolerance || (separated_ < solving && spent < solving);
    }

private:
    core_cost solving_;
    double separated_;
    double least_total_ = cost::prohibitive;
};

}} // namespace boost_ext::detail

#endif
