// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_HIERARCHY_CONTRACTION_COSTS_HPP
#define BOOST_EXT_GRAPH_DETAIL_HIERARCHY_CONTRACTION_COSTS_HPP

#include <boost_ext/graph/detail/hierarchy/unit_costs.hpp>

#include <algorithm>
#include <cmath>

namespace boost_ext { namespace detail {

// Contraction trades a smaller core for the work of removing vertices, and of carrying the rows
// across them afterwards. This file prices that trade: roughly before contraction starts, and then
// exactly enough to tell when it should stop.

/// The cost of the cheapest method for a core with these facts.
using core_cost = double (*)(const graph_facts&);

/// Removing a vertex costs as much as looking at this many arcs, and each of its neighbours this
/// many more.
constexpr unsigned work_per_vertex = 60;
constexpr unsigned work_per_neighbor = 20;

/// The cost of this much of that work. It is dearer than a plain visit to each arc, since the lists
/// lie scattered, and must be built before and arranged in slots afterwards.
inline double contraction_cost(double work)
{
    return 2 * cost::visits(work);
}

/// How far contraction has come.
struct contraction_state {
    double size;            ///< The vertices that are left.
    double arcs;            ///< The arcs between them.
    double contracted_arcs; ///< The arcs up from the others.
    double work;            ///< The work so far, in arcs looked at.
    double fill;            ///< The most shortcuts that the removals so far could have added.
    double thinned;         ///< The arcs that the last thinning dropped.
};

/// The cost of carrying all rows across the contracted vertices, which have `arcs` arcs each way.
inline double query_cost(const graph_facts& core, double arcs)
{
    // A sweep for chosen targets must also visit the vertices on the way down to them: about this
    // many for each target.
    constexpr double slots_per_target = 6;
    // A row that is built from finished ones skips most of its vertex's arcs beyond this many.
    constexpr double merges_per_row = 8;
    const double contracted = core.full_size - core.size;
    const double swept_share =
        (std::min)(1.0, slots_per_target * core.targets / (core.full_size + 1));
    const double merges = core.keeps_rows ? (std::min)(arcs, merges_per_row * contracted) : 0;
    return cost::sweeps(core, contracted, arcs) * swept_share + cost::transposition(core) +
           cost::row_merges(core, merges);
}

/// A hopeful estimate of the entire call with contraction: it leaves only thick vertices, and few
/// shortcuts. Hope costs little, since contraction stops when it fails.
inline double cost_with_contraction(const graph_facts& before, core_cost solving)
{
    // Without cycles, one pass over the arcs gives a block of rows, as it would after contraction.
    if (before.is_acyclic || detail::is_dense(before.size, before.arcs))
        return cost::prohibitive;
    // The more arcs a vertex has, the more shortcuts each leads to. That is counted only up to the
    // four arcs of a grid, since contraction stops sooner in a denser graph.
    const double per_arc = 16 * (std::min)(before.arcs / (before.size + 1), 4.0);
    const auto cost_if = [&](double stays) {
        // Removing a thick vertex means reading and mending the lists of all its neighbours.
        const double work =
            before.size * work_per_vertex + before.arcs * per_arc +
            2 * (1 - stays) * std::pow(before.thick_arcs, 2) / (before.thick_vertices + 1);
        const double size = stays * before.thick_vertices;
        return detail::contraction_cost(work) +
               solving(before.reduced_to(size, (std::min)(stays * before.thick_arcs, size * size)));
    };
    // All thick vertices may stay, as a few hubs should. Or the clustered ones go, which add few
    // shortcuts. Where lengths differ, so may half of the others, which turn thin as their beaten
    // arcs are dropped.
    const double least_share = (1 - before.clustered) * (before.has_equal_lengths ? 1 : 0.5);
    return (std::min)(cost_if(1), cost_if(least_share)) +
           detail::query_cost(before.reduced_to(0, 0), (std::min)(before.arcs, 3 * before.size));
}

/// Tells when to stop contraction, by what it has done so far.
///
/// It goes on while the estimate for the entire call falls. But in a graph such as a mesh the
/// estimate first rises, and only then does the graph collapse to its separators. So a rise is
/// borne for as long as the counts show a collapse, at a pace that costs less than it might save.
class contraction_judge {
public:
    const graph_facts& facts; ///< Those of the graph before contraction.

    contraction_judge(const graph_facts& before, core_cost solving)
        : facts(before), solving_(solving),
          uncontracted_((std::min)(solving(before) + detail::query_cost(before, 0), before.budget))
    {
    }

    bool goes_on(const contraction_state& state)
    {
        // Equal lengths are lost with the first shortcut. The estimates are compared with each
        // other to see a trend, so none of them may count on those.
        graph_facts core = facts.reduced_to(state.size, state.arcs);
        core.has_equal_lengths = false;
        const double spent = detail::contraction_cost(state.work);
        const double solving = solving_(core);
        remaining_ = solving + detail::query_cost(core, state.contracted_arcs);
        if (spent + remaining_ <= least_total_) {
            least_total_ = spent + remaining_;
            best_ = state;
        }

        // Where rows are kept, each contracted vertex's row needs a search down the hierarchy from
        // that vertex. One that was contracted from a dense core has nearly every slot below it,
        // which makes that search dearer than the estimate says. So such a core is left as it is.
        if ((facts.keeps_rows && detail::is_dense(state.size, state.arcs)) ||
            spent > uncontracted_ || is_out_of_room(state))
            return false;
        // The estimate wavers by this much from one round to the next.
        constexpr double tolerance = 1.03;
        return spent + remaining_ <= least_total_ * tolerance ||
               (is_collapsing(state) && cost_to_finish(state) < solving);
    }

    /// Whether what remains to be done, as of the last check, is less than without contraction.
    bool has_gained() const { return remaining_ < uncontracted_; }

private:
    /// However wrong the estimates are, the arcs stay within the memory that the manual states.
    bool is_out_of_room(const contraction_state& state) const
    {
        return state.arcs + state.contracted_arcs > 3 * facts.arcs + 8 * facts.size;
    }

    /// Judges the removals since the estimate was at its lowest. In a mesh, most of the shortcuts
    /// that they call for are there already, and the arcs grow more slowly than the vertices
    /// dwindle. In a random graph neither holds. Arcs that only grow back after a thinning do not
    /// count, since the next will drop as many.
    bool is_collapsing(const contraction_state& state) const
    {
        constexpr double most_new_share = 0.2;
        constexpr double slack = 1.2;
        const double arcs_before = best_.arcs + state.thinned;
        return state.arcs - arcs_before <= most_new_share * (state.fill - best_.fill) &&
               state.arcs * state.size <= slack * arcs_before * best_.size;
    }

    /// What removing all other vertices would cost, at the pace of those same removals.
    double cost_to_finish(const contraction_state& state) const
    {
        return detail::contraction_cost(state.work - best_.work) / (best_.size - state.size) *
               state.size;
    }

    core_cost solving_;
    double uncontracted_;  ///< The estimate without contraction, or the budget.
    double remaining_ = 0; ///< That for the work after contraction, if it stopped now.
    double least_total_ = cost::prohibitive;
    contraction_state best_{}; ///< Where that was reached.
};

}} // namespace boost_ext::detail

#endif
