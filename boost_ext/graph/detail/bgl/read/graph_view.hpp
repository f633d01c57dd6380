// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_READ_GRAPH_VIEW_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_READ_GRAPH_VIEW_HPP

#include <boost_ext/graph/detail/bgl/read/fallback_index_map.hpp>
#include <boost_ext/graph/detail/bgl/read/interior_maps.hpp>
#include <boost_ext/graph/detail/bgl/read/parameter_lookup.hpp>
#include <boost_ext/graph/detail/bgl/read/vertex_view.hpp>
#include <boost_ext/graph/detail/support/compile_time.hpp>
#include <boost_ext/graph/detail/weights/strict_floats.hpp>

#include <boost/graph/properties.hpp>

#include <type_traits>

namespace boost_ext { namespace detail {

template <class Graph>
using num_edges_call = decltype(num_edges(std::declval<const Graph&>()));

/// The user's graph with its index and weight maps. It adds edges and weights to `vertex_view`.
/// `matrix_graph` presents a matrix of weights in the same way.
template <class Graph, class IndexMap, class WeightMap>
class graph_view : public vertex_view<Graph, IndexMap> {
public:
    using edge_type = typename boost::graph_traits<Graph>::edge_descriptor;
    using weight_type = std::decay_t<typename boost::property_traits<WeightMap>::value_type>;
    static constexpr bool undirected = boost::is_undirected_graph<Graph>::value;
    /// Whether the graph is read through each vertex's out-edges, which already come in the order
    /// that a `compact_graph` needs. An undirected graph is read through its edge list instead, so
    /// that each weight is fetched only once.
    static constexpr bool reads_by_vertex = boost::is_incidence_graph<Graph>::value && !undirected;

    graph_view(const Graph& g, IndexMap index, WeightMap weight)
        : vertex_view<Graph, IndexMap>(g, index), weight_(weight)
    {
        BOOST_CONCEPT_ASSERT((ReadablePropertyMap<WeightMap, edge_type>));
    }

    weight_type weight(const edge_type& e) const
    {
        return detail::rounded(static_cast<weight_type>(get(weight_, e)));
    }

    /// It serves only to report progress and to reserve room. So it is 0 for a graph that lacks
    /// `num_edges`, which BGL's algorithms do not ask for.
    std::size_t edge_count() const
    {
        return detail::static_if<boost::mp11::mp_valid<num_edges_call, Graph>::value>(
            [](const auto& g) { return static_cast<std::size_t>(num_edges(g)); },
            [](const auto& /*g*/) { return std::size_t{0}; }, this->graph());
    }

    /// Calls `visit(v, weight)` with the number of the target of each edge from `u`.
    template <class Visit>
    void for_each_out_edge(const typename graph_view::vertex_type& u, Visit visit) const
    {
        const Graph& g = this->graph();
        for (auto e = out_edges(u, g); e.first != e.second; ++e.first) {
            const edge_type edge = *e.first;
            visit(this->index(target(edge, g)), weight(edge));
        }
    }

    /// Calls `visit(edge, u, v)` with the numbers of each edge's source and target. An undirected
    /// edge is visited only once.
    template <class Visit>
    void for_each_edge(Visit visit) const
    {
        BOOST_CONCEPT_ASSERT((EdgeListGraph<Graph>));
        const Graph& g = this->graph();
        for (auto e = edges(g); e.first != e.second; ++e.first) {
            const edge_type edge = *e.first;
            visit(edge, this->index(source(edge, g)), this->index(target(edge, g)));
        }
    }

    /// Does the same in the order in which the graph is read, so that the edges of each vertex come
    /// in the order of its arcs. `table` is the `vertex_table()`.
    template <class VertexTable, class Visit>
    void for_each_edge_as_read(const VertexTable& table, Visit visit) const
    {
        const auto by_vertex = [&](const auto& g) {
            for (vertex u = 0; u < table.size(); ++u)
                if (table[u].present)
                    for (auto e = out_edges(table[u].descriptor, g); e.first != e.second; ++e.first)
                        visit(*e.first, u, this->index(target(*e.first, g)));
        };
        detail::static_if<reads_by_vertex>(
            by_vertex, [&](const auto& /*g*/) { this->for_each_edge(visit); }, this->graph());
    }

    /// Calls `use(u, v, edge, rank)` with one edge for each vertex u, in rising order, and each of
    /// its neighbours v. Of parallel edges it takes the first than which none `is_better(edge,
    /// other, u, v)`, and `rank` counts those before it.
    template <class VertexTable, class IsBetter, class Use>
    void for_each_best_edge(const VertexTable& table, IsBetter is_better, Use use) const
    {
        struct neighbour {
            std::size_t edges = 0;
            std::size_t rank = 0;
            edge_type best{};
        };
        const Graph& g = this->graph();
        std::vector<neighbour> neighbours(table.size());
        std::vector<vertex> met;
        for (vertex u = 0; u < table.size(); met.clear(), ++u) {
            if (!table[u].present)
                continue;
            for (auto e = out_edges(table[u].descriptor, g); e.first != e.second; ++e.first) {
                const vertex v = this->index(target(*e.first, g));
                neighbour& to = neighbours[v];
                if (to.edges == 0)
                    met.push_back(v);
                if (to.edges == 0 || is_better(*e.first, to.best, u, v)) {
                    to.best = *e.first;
                    to.rank = to.edges;
                }
                ++to.edges;
            }
            for (const vertex v : met) {
                neighbours[v].edges = 0;
                use(u, v, neighbours[v].best, neighbours[v].rank);
            }
        }
    }

private:
    mutable WeightMap weight_; ///< Mutable, since a map's `get` may need a non-const map.
};

/// A graph without an index is treated like one whose indices were never filled: all are zero.
template <class Graph>
auto make_fallback_index_map(const Graph& g)
{
    auto own = detail::static_if<has_vertex_index<Graph>::value>(
        [](const auto& graph) { return get(boost::vertex_index, graph); },
        [](const auto& /*graph*/) { return boost::static_property_map<std::size_t>(0); }, g);
    using descriptor = typename boost::graph_traits<Graph>::vertex_descriptor;
    return fallback_index_map<descriptor, decltype(own)>(g, own);
}

/// The index map for a call without `vertex_index_map`. A graph whose descriptors are pointers, as
/// with `listS`, leaves it to the user to fill its index, so that index is trusted only if the call
/// cannot do without one.
template <bool NeedsIndex, class Graph>
auto default_index_map(const Graph& g)
{
    constexpr bool is_filled =
        has_vertex_index<Graph>::value &&
        !std::is_pointer<typename boost::graph_traits<Graph>::vertex_descriptor>::value;
    return detail::static_if<(NeedsIndex || is_filled)>(
        [](const auto& graph) { return detail::interior_index(graph); },
        [](const auto& graph) { return detail::make_fallback_index_map(graph); }, g);
}

/// Returns the call's index map. `NeedsIndex` says that indices subscript a container of the
/// user's. If they do not, the graph need not have any.
template <bool NeedsIndex, class Graph, class Params>
auto choose_index_map(const Graph& g, const Params& params)
{
    return detail::parameter_or_made<boost::vertex_index_t>(
        params, [](const auto& graph) { return detail::default_index_map<NeedsIndex>(graph); }, g);
}

template <bool NeedsIndex = true, class Graph, class Params>
auto make_graph_view(const Graph& g, const Params& params)
{
    auto index = detail::choose_index_map<NeedsIndex>(g, params);
    auto weight = detail::parameter_or_made<boost::edge_weight_t>(
        params, [](const auto& graph) { return detail::interior_weights(graph); }, g);
    return graph_view<Graph, decltype(index), decltype(weight)>(g, index, weight);
}

}} // namespace boost_ext::detail

#endif
