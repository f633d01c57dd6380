// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_READ_GRAPH_VIEW_HPP
#define BOOST_EXT_GRAPH_DETAIL_READ_GRAPH_VIEW_HPP

#include <boost_ext/graph/detail/common/compact_graph.hpp>
#include <boost_ext/graph/detail/common/errors.hpp>
#include <boost_ext/graph/detail/read/parameter_lookup.hpp>

#include <boost/concept/assert.hpp>
#include <boost/graph/graph_concepts.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/property_map/property_map.hpp>

#include <stdexcept>
#include <type_traits>
#include <vector>

namespace boost_ext { namespace detail {

/// The user's graph with its two maps, seen as vertices 0 to n - 1. An index that no vertex has,
/// as in a `filtered_graph`, is a vertex without edges.
template <class Graph, class IndexMap, class WeightMap>
class graph_view {
    using traits = boost::graph_traits<Graph>;

public:
    using graph_type = Graph;
    using vertex_type = typename traits::vertex_descriptor;
    using edge_type = typename traits::edge_descriptor;
    using weight_type = std::decay_t<typename boost::property_traits<WeightMap>::value_type>;
    static constexpr bool undirected = boost::is_undirected_graph<Graph>::value;

    graph_view(const Graph& g, IndexMap index, WeightMap weight)
        : graph_(g), index_(index), weight_(weight), size_(checked_size(g))
    {
        BOOST_CONCEPT_ASSERT((boost::VertexListGraphConcept<Graph>));
        BOOST_CONCEPT_ASSERT((boost::ReadablePropertyMapConcept<IndexMap, vertex_type>));
        BOOST_CONCEPT_ASSERT((boost::ReadablePropertyMapConcept<WeightMap, edge_type>));
    }

    const Graph& graph() const { return graph_; }
    vertex size() const { return size_; }
    weight_type weight(const edge_type& e) const { return get(weight_, e); }

    vertex index(const vertex_type& v) const
    {
        const auto i = static_cast<std::size_t>(get(index_, v));
        if (i >= size_)
            fail<std::out_of_range>("vertex index %zu is out of range: the graph has %zu vertices",
                                    i, size_);
        return static_cast<vertex>(i);
    }

    struct slot {
        vertex_type descriptor;
        bool present;
    };

    /// The vertices by index. Throws if the indices are not distinct.
    std::vector<slot> vertex_table() const
    {
        std::vector<slot> table(size_);
        for (auto v = vertices(graph_); v.first != v.second; ++v.first) {
            const vertex i = index(*v.first);
            if (table[i].present)
                fail<std::invalid_argument>("vertex index %zu is repeated", i);
            table[i] = {*v.first, true};
        }
        return table;
    }

    /// Calls `visit(edge, source index, target index)`, once for an undirected edge too.
    template <class Visit>
    void for_each_edge(Visit visit) const
    {
        BOOST_CONCEPT_ASSERT((boost::EdgeListGraphConcept<Graph>));
        for (auto e = edges(graph_); e.first != e.second; ++e.first) {
            const edge_type edge = *e.first;
            visit(edge, index(source(edge, graph_)), index(target(edge, graph_)));
        }
    }

private:
    static vertex checked_size(const Graph& g)
    {
        const auto size = static_cast<std::size_t>(num_vertices(g));
        if (size > max_vertices)
            fail<std::length_error>("the graph has %zu vertices; the limit is %zu", size,
                                    max_vertices);
        return static_cast<vertex>(size);
    }

    const Graph& graph_;
    mutable IndexMap index_;
    mutable WeightMap weight_;
    vertex size_;
};

/// BGL answers a request for a missing interior property with a map of `void` or `no_property`,
/// or by refusing to name the map's type.
template <class Graph, class Tag, class = void>
struct has_interior_map : std::false_type {
};

template <class Graph, class Tag>
struct has_interior_map<
    Graph, Tag,
    std::enable_if_t<std::is_object<typename boost::property_traits<
        typename boost::property_map<Graph, Tag>::const_type>::value_type>::value>>
    : std::true_type {
};

template <class Graph, class Params>
auto make_graph_view(const Graph& g, const Params& params)
{
    auto index = parameter_or_made<boost::vertex_index_t>(params, [&](auto none) {
        static_assert(
            has_interior_map<dependent<Graph, decltype(none)>, boost::vertex_index_t>::value,
            "the graph has no vertex_index property: pass vertex_index_map");
        return get(dependent<boost::vertex_index_t, decltype(none)>(), g);
    });
    auto weight = parameter_or_made<boost::edge_weight_t>(params, [&](auto none) {
        static_assert(
            has_interior_map<dependent<Graph, decltype(none)>, boost::edge_weight_t>::value,
            "the graph has no edge_weight property: pass weight_map");
        return get(dependent<boost::edge_weight_t, decltype(none)>(), g);
    });
    return graph_view<Graph, decltype(index), decltype(weight)>(g, index, weight);
}

}} // namespace boost_ext::detail

#endif
