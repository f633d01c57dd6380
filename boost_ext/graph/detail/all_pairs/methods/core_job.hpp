// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_METHODS_CORE_JOB_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_METHODS_CORE_JOB_HPP

#include <boost_ext/graph/detail/hierarchy/solved_graph.hpp>
#include <boost_ext/graph/detail/hierarchy/unit_costs.hpp>

#include <vector>

namespace boost_ext { namespace detail {

struct no_method {};

/// A *method* is one way to solve a core. Each is the specialisation of this template for its name,
/// in a header that all_pairs/all_methods.hpp includes. It has these static members:
///
///   serves(facts)   Whether it would give right distances, and so may be forced by a test. One
///                   that stores all distances must also keep to `core_memory`, and so tests
///                   `facts.may_store_rows()` here or in its cost.
///   cost(facts)     An estimate, in the units of hierarchy/unit_costs.hpp, of solving the core and
///   of
///                   getting `facts.core_rows()` rows from it. It may be prohibitive. If
///                   `facts.is_hopeful`, a method that can give up early may estimate its best
///                   case.
///   solve(job)      The solved core. A method that finds that it would pass `job.budget` may give
///                   up and return null. It must then leave a graph with the same distances.
///                   Long work here should call `job.run.progress.advance`.
template <core_solver Name>
struct method : no_method {
};

/// What a method gets.
template <class Algebra>
struct core_job {
    using algebra = Algebra;
    using value = typename Algebra::value_type;

    /// The core. A method may reorder its arcs or drop needless ones. It outlives the result,
    /// unless the method replaces `solved.core_graph`.
    compact_graph<value>& graph;
    /// A method that renumbers the core changes its `hierarchy` and `core_graph` together, and then
    /// must not give up.
    solved_graph<Algebra>& solved;
    graph_facts facts;
    const std::vector<vertex>& topological_order; ///< Valid if the facts say that it is acyclic.
    /// The algebra, with its operations on rows. It outlives the result.
    const kernels<Algebra>& ops;
    value* const* lent; ///< The rows in which a `matrix_core` may be built, or null.
    vertex phases;      ///< How many of the paper's to run.
    /// Has all distances of a simpler graph, of the method's own making, planned and written to the
    /// rows. It may use `core_bytes` for another matrix.
    void (*fill_matrix)(compact_graph<value>& g, bool is_symmetric, const kernels<Algebra>& ops,
                        value* const* rows, std::size_t core_bytes, const context& run);
    const context& run;
    double budget = 0; ///< The likely cost of the best method that is still to be tried.
};

}} // namespace boost_ext::detail

#endif
