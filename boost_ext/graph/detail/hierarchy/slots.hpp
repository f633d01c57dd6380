// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_HIERARCHY_SLOTS_HPP
#define BOOST_EXT_GRAPH_DETAIL_HIERARCHY_SLOTS_HPP

#include <boost_ext/graph/detail/hierarchy/remaining_graph.hpp>
#include <boost_ext/graph/detail/hierarchy/vertex_hierarchy.hpp>

#include <vector>

namespace boost_ext { namespace detail {

// Any order of slots would do in which a vertex follows those that were removed after it and that
// it has arcs to. But rows are built slot by slot, each from the rows at the ends of its arcs, and
// those should still be in the cache. So the slots follow the elimination tree, depth first.

/// The parent of each removed vertex: of the vertices that are joined to its subtree, the next to
/// be removed. Vertices go by their `rank` in the order of removal, which is `no_vertex` in the
/// core.
template <class Algebra>
std::vector<vertex> elimination_tree(const remaining_graph<Algebra>& graph,
                                     const std::vector<vertex>& rank)
{
    const auto count = static_cast<vertex>(graph.removed.size());
    const auto below = detail::gather_arcs<char>(count, [&](auto add) {
        for (const auto* arcs : {&graph.up, &graph.down})
            for (vertex i = 0; i < arcs->size(); ++i)
                for (const auto& a : arcs->out(i))
                    if (rank[a.target] != no_vertex)
                        add(rank[a.target], i, char());
    });
    auto parent = filled<vertex>(count, no_vertex);
    auto ancestor = parent;
    for (vertex i = 0; i < count; ++i) {
        for (const arc<char>& a : below.out(i)) {
            const vertex root = root_of(a.target, ancestor);
            if (root != i)
                parent[root] = ancestor[root] = i;
        }
    }
    return parent;
}

/// Gives the contracted vertices their slots, in preorder of the elimination tree.
template <class Algebra, class Value>
void assign_slots(vertex_hierarchy<Value>& hierarchy, const remaining_graph<Algebra>& graph,
                  const std::vector<vertex>& rank)
{
    const std::vector<vertex> parent = detail::elimination_tree(graph, rank);
    const auto count = static_cast<vertex>(parent.size());
    auto size = filled<vertex>(count, 1);
    for (vertex i = 0; i < count; ++i)
        if (parent[i] != no_vertex)
            size[parent[i]] += size[i];
    hierarchy.subtree_size = filled<vertex>(count);
    // Each vertex hands out the slots of its subtree from the back, to its last removed child
    // first. So the small subtrees, which were removed first, stand next to their parent.
    auto free_end = filled<vertex>(count);
    vertex roots_end = hierarchy.size();
    for (vertex i = count; i-- > 0;) {
        vertex& end = parent[i] == no_vertex ? roots_end : free_end[parent[i]];
        free_end[i] = end;
        end -= size[i];
        hierarchy.slot_of[graph.removed[i]] = end;
        hierarchy.subtree_size[end - hierarchy.core_size] = size[i];
    }
}

/// The result of contraction.
template <class Value>
struct contracted_graph {
    vertex_hierarchy<Value> hierarchy;
    compact_graph<Value> core; ///< The arcs between the core's slots.
};

/// Gives every vertex a slot, the `core` in this order, and copies the arcs out of `graph`.
template <class Algebra, class Value = typename Algebra::value_type>
contracted_graph<Value> arrange_in_slots(remaining_graph<Algebra>& graph,
                                         const std::vector<vertex>& core)
{
    contracted_graph<Value> result{{}, graph.take_rest(core)};
    vertex_hierarchy<Value>& hierarchy = result.hierarchy;
    hierarchy.core_size = static_cast<vertex>(core.size());
    hierarchy.slot_of = detail::filled<vertex>(core.size() + graph.removed.size());
    hierarchy.vertex_in = hierarchy.slot_of;
    auto rank = detail::filled<vertex>(hierarchy.size(), no_vertex);
    for (vertex i = 0; i < graph.removed.size(); ++i)
        rank[graph.removed[i]] = i;
    for (vertex i = 0; i < core.size(); ++i)
        hierarchy.slot_of[core[i]] = i;
    detail::assign_slots(hierarchy, graph, rank);
    hierarchy.vertex_in = detail::inverse(hierarchy.slot_of);

    const auto copy = [&](const compact_graph<Value>& from, compact_graph<Value>& to) {
        to.reserve(from.size(), from.arcs.size());
        for (vertex slot = hierarchy.core_size; slot < hierarchy.size(); ++slot) {
            for (const arc<Value>& a : from.out(rank[hierarchy.vertex_in[slot]]))
                to.add_arc(hierarchy.slot_of[a.target], a.weight);
            to.close_vertex();
        }
    };
    copy(graph.up, hierarchy.up);
    if (graph.down.size() == 0)
        hierarchy.down = hierarchy.up;
    else
        copy(graph.down, hierarchy.down);
    return result;
}

}} // namespace boost_ext::detail

#endif
