// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_HIERARCHY_SOLVED_GRAPH_HPP
#define BOOST_EXT_GRAPH_DETAIL_HIERARCHY_SOLVED_GRAPH_HPP

#include <boost_ext/graph/detail/graph/request.hpp>
#include <boost_ext/graph/detail/hierarchy/block.hpp>
#include <boost_ext/graph/detail/hierarchy/vertex_hierarchy.hpp>
#include <boost_ext/graph/detail/simd/kernels.hpp>
#include <boost_ext/graph/detail/support/in_batches.hpp>

#include <boost/smart_ptr/scoped_ptr.hpp>

#include <memory>
#include <vector>

namespace boost_ext { namespace detail {

/// What a method makes of the core: either its distances, or all that is needed to search it fast.
/// Only `row` must be defined; the other members let a core be quicker. Several threads call them
/// at once, so they must not change it.
template <class Value>
class solved_core {
public:
    solved_core() = default;
    solved_core(const solved_core&) = delete;
    solved_core& operator=(const solved_core&) = delete;
    virtual ~solved_core() = default;

    /// Returns the distances from a slot of the core to all its slots. They may be built in
    /// `scratch`, which has a cell for each.
    virtual const Value* row(vertex from, Value* scratch) const = 0;

    /// Whether `row` costs no more than copying one.
    virtual bool is_stored() const { return false; }

    /// Carries a block across the core. The reached strips of the core hold the lengths at which
    /// paths enter it. Afterwards all its strips hold final distances. If this returns false, the
    /// caller does that instead, from the `row` of each slot at which a path enters.
    virtual bool complete(block<Value>& /*labels*/) const { return false; }

    /// Whether `complete` is quicker if the block comes with settled strips. The distances in them
    /// are taken from finished rows, so this needs a symmetric core.
    virtual bool gains_from_settled_strips() const { return false; }

    /// Hands rows with a cell for every vertex to `sink`, if the core is the entire graph.
    virtual void give_rows(const request<Value>& wanted, row_sink<Value> sink,
                           const context& run) const
    {
        struct workspace {
            block<Value> labels;
            const Value* found[lanes<Value>];
        };
        const buffer<workspace> spaces(run.threads.size());
        const vertex width = wanted.targets.size();
        // Rows that must be handed over in order are searched ahead, so that all threads have work.
        // Any other row is handed over at once, while it is in the cache.
        const bool works_ahead = wanted.order == row_order::rising && !is_stored();
        const auto compute = [&](std::size_t number, unsigned space) {
            workspace& w = spaces[space];
            w.labels.take_sources(wanted.sources, number);
            Value* places[lanes<Value>];
            if (works_ahead)
                w.labels.scratch_rows(width, places);
            for (vertex lane = 0; works_ahead && lane < w.labels.lane_count; ++lane)
                w.found[lane] = row(w.labels.sources[lane], places[lane]);
        };
        const auto hand_over = [&](unsigned space) {
            workspace& w = spaces[space];
            for (vertex lane = 0; lane < w.labels.lane_count; ++lane) {
                const vertex position = w.labels.first + lane;
                Value* const place =
                    wanted.lent.place_for(position, w.labels.scratch.at_least(width));
                sink(position, works_ahead ? w.found[lane] : row(w.labels.sources[lane], place),
                     space);
            }
        };
        detail::in_batches(detail::divide_up(wanted.sources.size(), lanes<Value>),
                           run.threads.size(), wanted.order == row_order::any, compute, hand_over,
                           run);
    }
};

template <class Algebra>
using core_pointer = std::unique_ptr<solved_core<typename Algebra::value_type>>;

/// A graph of lengths, and what makes it ready to be queried for rows: its hierarchy and its solved
/// core. It starts without those. `solve_graph` fills them in, and `query_rows` reads them.
template <class Algebra>
struct solved_graph {
    using value = typename Algebra::value_type;

    /// A group of components, as in graph/components.hpp, that is solved by itself.
    struct group {
        std::vector<vertex> members; ///< In rising order. Its own graph numbers them from 0.
        double share = 0;            ///< Its share of all arcs.
        compact_graph<value> graph;
        /// Null if the request that it was solved for has no source in it, or no target.
        boost::scoped_ptr<solved_graph> solved;
    };

    /// `g` must outlive this. Solving it may reorder or reverse its arcs, and drop needless ones.
    solved_graph(compact_graph<value>& g, bool symmetric, const kernels<Algebra>& operations)
        : graph(g), is_symmetric(symmetric), ops(operations),
          hierarchy(detail::flat_hierarchy<value>(g.size()))
    {
    }

    compact_graph<value>& graph;
    bool is_symmetric; ///< Each arc is known to have a reverse of the same length.
    /// The arcs were turned round, so a row holds the distances to a vertex.
    bool is_reversed = false;
    kernels<Algebra> ops;
    vertex_hierarchy<value> hierarchy;
    /// The arcs between the core's slots, or null if the hierarchy is flat. `core` may point to
    /// them.
    boost::scoped_ptr<compact_graph<value>> core_graph;
    core_pointer<Algebra> core;

    /// If the graph is split, its groups take the place of the hierarchy and the core.
    buffer<group> groups;
    std::vector<vertex> group_of;        ///< For each vertex, if it is split.
    std::vector<vertex> number_in_group; ///< Likewise.
    bool is_group = false;               ///< This is one, and is neither reversed nor split.

    /// Is false if solving has given up, for the sake of the request's `budget`.
    bool is_solved() const
    {
        for (const group& part : groups)
            if (part.solved && !part.solved->core)
                return false;
        return core || !groups.empty();
    }

    /// The graph in which `v` was solved: that of its group, or this if it is not split.
    const solved_graph* part_of(vertex v) const
    {
        return groups.empty() ? this : groups[group_of[v]].solved.get();
    }

    vertex number_in_part(vertex v) const { return groups.empty() ? v : number_in_group[v]; }
    compact_graph<value>& core_arcs() const { return core_graph ? *core_graph : graph; }
};

}} // namespace boost_ext::detail

#endif
