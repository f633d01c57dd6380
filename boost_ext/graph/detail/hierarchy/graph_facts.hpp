// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_HIERARCHY_GRAPH_FACTS_HPP
#define BOOST_EXT_GRAPH_DETAIL_HIERARCHY_GRAPH_FACTS_HPP

#include <boost_ext/graph/detail/graph/request.hpp>
#include <boost_ext/graph/detail/hierarchy/solved_graph.hpp>
#include <boost_ext/graph/detail/simd/kernels.hpp>
#include <boost_ext/graph/detail/support/context.hpp>

#include <algorithm>
#include <cmath>

namespace boost_ext { namespace detail {

/// Everything that a plan may depend on: the request, the kind of lengths, and counts taken from
/// the graph. No clock and no number of threads is among them, so on one machine the same call
/// always gets the same plan.
///
/// A fact that has not been measured has its least favourable value, so that a method which needs
/// it is not chosen. Counts are `double`, since they only serve estimates.
struct graph_facts {
    // The request.
    double sources = 0;
    double targets = 0;
    bool keeps_rows = false;
    bool wants_strips = false;
    double most_cells = 0;                 ///< The largest matrix that `core_memory` allows.
    core_solver maker = core_solver::none; ///< The method that made this graph, if one did.
    double budget = DBL_MAX;               ///< That of the request.
    /// A method that can find out early whether it suits may assume that it does. Only the order in
    /// which methods are tried may rest on such an estimate.
    bool is_hopeful = false;

    // The lengths.
    double lanes = 1;           ///< How many of them a strip holds.
    double strip_registers = 0; ///< How many vector registers that takes, or 0 without vectors.
    double search_effort = 1;   ///< Several costs make a search dearer, just as they do a strip.

    // The graph to solve, which is the core if vertices have been contracted.
    double full_size = 0; ///< The vertices before contraction.
    double size = 0;
    double arcs = 0;
    double arcs_after_filter = 0; ///< About how many the landmark filter would leave.
    bool is_symmetric = false;    ///< Each arc is known to have a reverse of the same length.
    bool looks_symmetric = false; ///< A sample of the arcs has.
    /// All arcs have one length, of a type that the vector loops take.
    bool has_equal_lengths = false;
    bool is_acyclic = false;

    // The vertices with too many arcs to contract as they stand, and their arcs.
    double thick_vertices = 0;
    double thick_arcs = 0;
    /// The share of those whose neighbours are mostly joined to each other, as in a clique.
    double clustered = 0;

    // What breadth-first searches from a few of the sources have found.
    double reached_vertices = 1; ///< The share that a source reaches, on average.
    double reached_arcs = 1;     ///< Likewise.
    double levels = 0;           ///< The most that a search had.
    double level_size = 0;       ///< That of the level in which a vertex lies, on average.

    bool is_contracted() const { return size != full_size; }
    bool matrix_fits() const { return size * size <= most_cells; }

    /// Whether the core's distances can be stored: in the caller's rows, or within `core_memory` in
    /// a matrix that takes not much more memory than the graph does.
    bool may_store_rows() const
    {
        constexpr double cells_per_arc = 32;
        return (keeps_rows && !is_contracted()) ||
               (matrix_fits() && size * size <= cells_per_arc * arcs);
    }

    /// How many times the core must be searched. Where rows are kept, a contracted vertex's row
    /// comes from finished ones, so only the core's own vertices are sources.
    double core_rows() const { return keeps_rows ? size : sources; }

    /// The facts for what is left when contraction or a filter has changed the graph.
    graph_facts reduced_to(double new_size, double new_arcs) const
    {
        graph_facts rest = *this;
        rest.size = new_size;
        rest.arcs = rest.arcs_after_filter = new_arcs;
        // Shortcuts span levels, as the cells of a coarser mesh do.
        const double scale = std::sqrt(new_size / (std::max)(size, 1.0));
        rest.levels *= scale;
        rest.level_size *= scale;
        rest.has_equal_lengths = has_equal_lengths && !rest.is_contracted();
        rest.is_acyclic = is_acyclic && !rest.is_contracted();
        return rest;
    }
};

/// How many phases of the paper the default call runs on a graph of this size. With random weights
/// a vertex needs about ln n arcs, and nearly all of them are among its lg n lightest.
inline vertex usual_phases(double size)
{
    return static_cast<vertex>(std::ceil(std::log2((std::max)(size, 2.0))));
}

/// In a dense graph hardly a vertex is cheap to contract, and a list of arcs saves little over a
/// matrix.
inline bool is_dense(double size, double arcs)
{
    return arcs > size * size / 8;
}

/// Whether the lengths are numbers for which the breadth-first kernels are written.
template <class Algebra>
constexpr bool can_count_hops =
    Algebra::vectorised&& std::is_arithmetic<typename Algebra::value_type>::value;

template <class Algebra, class Value>
bool has_equal_lengths(const compact_graph<Value>& g, const Algebra& algebra)
{
    return can_count_hops<Algebra> &&
           std::all_of(g.arcs.begin(), g.arcs.end(), [&](const arc<Value>& a) {
               return !algebra.less(a.weight, g.arcs[0].weight) &&
                      !algebra.less(g.arcs[0].weight, a.weight);
           });
}

/// The facts that take no search to find.
template <class Algebra>
graph_facts facts_at_hand(const solved_graph<Algebra>& solved,
                          const request<typename Algebra::value_type>& wanted, const context& run)
{
    using value = typename Algebra::value_type;
    const double register_bytes[] = {16, 16, 32, 64};
    graph_facts facts;
    facts.sources = wanted.sources.size();
    facts.targets = wanted.targets.size();
    facts.keeps_rows = wanted.keeps_rows();
    facts.wants_strips = wanted.wants_strips;
    facts.budget = wanted.budget;
    facts.maker = run.maker;
    facts.most_cells = static_cast<double>(wanted.core_bytes) / sizeof(value);
    facts.lanes = lanes<value>;
    // The only class with vector loops is `costed`, which takes more instructions for a register.
    const double effort = std::is_arithmetic<value>::value ? 1 : 2.5;
    if (Algebra::vectorised) {
        facts.strip_registers = effort * facts.lanes * sizeof(value) /
                                register_bytes[static_cast<int>(solved.ops.instructions())];
        facts.search_effort = (std::max)(1.0, sizeof(value) / 16.0);
    }
    facts.full_size = facts.size = facts.thick_vertices = facts.levels = facts.level_size =
        solved.graph.size();
    facts.arcs = facts.arcs_after_filter = facts.thick_arcs =
        static_cast<double>(solved.graph.arcs.size());
    facts.is_symmetric = facts.looks_symmetric = solved.is_symmetric;
    facts.has_equal_lengths = detail::has_equal_lengths(solved.graph, solved.ops);
    return facts;
}

}} // namespace boost_ext::detail

#endif
