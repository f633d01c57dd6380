// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CORE_SOLVED_GRAPH_HPP
#define BOOST_EXT_GRAPH_DETAIL_CORE_SOLVED_GRAPH_HPP

#include <boost_ext/graph/detail/core/solved_core.hpp>
#include <boost_ext/graph/detail/kernels/kernels.hpp>
#include <boost_ext/graph/detail/peel/hierarchy.hpp>

#include <memory>
#include <vector>

namespace boost_ext { namespace detail {

/// A graph of lengths, and what makes it ready to be asked for rows: its hierarchy and its solved
/// core. It starts without those. `solve_graph` fills them in, and `ask` reads them.
template <class Algebra>
struct solved_graph {
    using value = typename Algebra::value_type;

    /// A part of the graph that no arc joins to the rest, and that was solved by itself.
    struct component {
        std::vector<vertex> members; ///< In rising order. Its own graph numbers them from 0.
        compact_graph<value> graph;
        std::unique_ptr<solved_graph> solved;
    };

    /// `g` must outlive this. Solving it may reorder or reverse its arcs, and drop needless ones.
    solved_graph(compact_graph<value>& g, bool symmetric, const kernels<Algebra>& operations)
        : graph(g), is_symmetric(symmetric), ops(operations),
          hierarchy(detail::flat_hierarchy<value>(g.size()))
    {
    }

    compact_graph<value>& graph;
    bool is_symmetric; ///< Each arc is known to have a reverse of the same length.
    bool is_reversed =
        false; ///< The arcs were turned round, so a row holds the distances to a vertex.
    kernels<Algebra> ops;
    vertex_hierarchy<value> hierarchy;
    /// The arcs between the core's slots, or null if the hierarchy is flat. `core` may point to
    /// them.
    std::unique_ptr<compact_graph<value>> core_graph;
    core_pointer<Algebra> core;
    buffer<component> components; ///< If there are any, they take the place of the core.

    compact_graph<value>& core_arcs() const { return core_graph ? *core_graph : graph; }
};

/// Plans and solves the graph of `solved`, for the `wanted` rows; see prepare/solve_graph.hpp. It
/// is declared here because a method may call it in turn, for a simpler graph of its own making.
template <class Algebra, class Value>
void solve_graph(solved_graph<Algebra>& solved, const request<Value>& wanted, const context& run);

}} // namespace boost_ext::detail

#endif
