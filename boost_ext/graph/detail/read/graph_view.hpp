// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_READ_GRAPH_VIEW_HPP
#define BOOST_EXT_GRAPH_DETAIL_READ_GRAPH_VIEW_HPP

#include <boost_ext/graph/detail/read/parameter_lookup.hpp>
#include <boost_ext/graph/detail/read/vertex_view.hpp>

#include <boost/graph/properties.hpp>

#include <type_traits>

namespace boost_ext { namespace detail {

/// The user's vertices, edges and weights.
template <class Graph, class IndexMap, class WeightMap>
class graph_view : public vertex_view<Graph, IndexMap> {
public:
    using edge_type = typename boost::graph_traits<Graph>::edge_descriptor;
    using weight_type = std::decay_t<typename boost::property_traits<WeightMap>::value_type>;
    static constexpr bool undirected = boost::is_undirected_graph<Graph>::value;
    /// Whether the out-edges of all vertices give the arcs.
    static constexpr bool reads_by_vertex = boost::is_incidence_graph<Graph>::value && !undirected;

    graph_view(const Graph& g, IndexMap index, WeightMap weight)
        : vertex_view<Graph, IndexMap>(g, index), weight_(weight)
    {
        BOOST_CONCEPT_ASSERT((boost::ReadablePropertyMapConcept<WeightMap, edge_type>));
    }

    weight_type weight(const edge_type& e) const { return get(weight_, e); }

    /// Calls `visit(edge, source index, target index)`, once for an undirected edge too.
    template <class Visit>
    void for_each_edge(Visit visit) const
    {
        BOOST_CONCEPT_ASSERT((boost::EdgeListGraphConcept<Graph>));
        const Graph& g = this->graph();
        for (auto e = edges(g); e.first != e.second; ++e.first) {
            const edge_type edge = *e.first;
            visit(edge, this->index(source(edge, g)), this->index(target(edge, g)));
        }
    }

private:
    mutable WeightMap weight_;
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
auto choose_index_map(const Graph& g, const Params& params)
{
    return detail::parameter_or_made<boost::vertex_index_t>(params, [&](auto none) {
        static_assert(
            has_interior_map<dependent<Graph, decltype(none)>, boost::vertex_index_t>::value,
            "the graph has no vertex_index property: pass vertex_index_map");
        return get(dependent<boost::vertex_index_t, decltype(none)>(), g);
    });
}

template <class Graph, class Params>
auto make_graph_view(const Graph& g, const Params& params)
{
    auto index = detail::choose_index_map(g, params);
    auto weight = detail::parameter_or_made<boost::edge_weight_t>(params, [&](auto none) {
        static_assert(
            has_interior_map<dependent<Graph, decltype(none)>, boost::edge_weight_t>::value,
            "the graph has no edge_weight property: pass weight_map");
        return get(dependent<boost::edge_weight_t, decltype(none)>(), g);
    });
    return graph_view<Graph, decltype(index), decltype(weight)>(g, index, weight);
}

}} // namespace boost_ext::detail

#endif
