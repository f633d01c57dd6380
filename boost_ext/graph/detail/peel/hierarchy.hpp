// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PEEL_HIERARCHY_HPP
#define BOOST_EXT_GRAPH_DETAIL_PEEL_HIERARCHY_HPP

#include <boost_ext/graph/detail/common/compact_graph.hpp>

#include <numeric>
#include <vector>

namespace boost_ext { namespace detail {

/// The graph renumbered into slots: the core first, then the peeled vertices, last peeled first.
/// Between any two vertices some shortest path goes up to lower slots, through the core, and down.
template <class Value>
struct hierarchy {
    vertex core_size = 0;
    std::vector<vertex> slot_of;
    compact_graph<Value> up;   ///< For slot `core_size + i`, vertex i: its arcs to lower slots.
    compact_graph<Value> down; ///< Likewise its arcs from lower slots, reversed.
    compact_graph<Value> core; ///< Left empty if the core is the whole graph.

    vertex size() const { return static_cast<vertex>(slot_of.size()); }
    /// Nothing was peeled, and each vertex is its own slot.
    bool is_flat() const { return core_size == size(); }
};

template <class Value>
hierarchy<Value> flat_hierarchy(vertex size)
{
    hierarchy<Value> flat;
    flat.core_size = size;
    flat.slot_of = filled<vertex>(size);
    std::iota(flat.slot_of.begin(), flat.slot_of.end(), vertex{0});
    return flat;
}

}} // namespace boost_ext::detail

#endif
