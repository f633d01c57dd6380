// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PAPER_AUGMENTED_GRAPH_HPP
#define BOOST_EXT_GRAPH_DETAIL_PAPER_AUGMENTED_GRAPH_HPP

#include <boost_ext/graph/detail/graph/compact_graph.hpp>

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/range/irange.hpp>

#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

/// An edge of G'. The super-source's edge to vertex v has the id v, and the kept edges have the ids
/// from n on, in the order in which they were kept.
struct phase_edge {
    vertex from;
    vertex to;
    std::size_t id;

    friend bool operator==(const phase_edge& a, const phase_edge& b) { return a.id == b.id; }
    friend bool operator!=(const phase_edge& a, const phase_edge& b) { return a.id != b.id; }
    friend bool operator<(const phase_edge& a, const phase_edge& b) { return a.id < b.id; }
};

/// The weight map that psi gets. It looks up an edge's length by its id.
template <class Value>
struct phase_weight_map {
    using key_type = phase_edge;
    using value_type = Value;
    using reference = const Value&;
    using category = boost::readable_property_map_tag;

    const std::vector<Value>* weights;

    reference operator[](const phase_edge& e) const { return (*weights)[e.id]; }
    friend reference get(const phase_weight_map& map, const phase_edge& e) { return map[e]; }
};

using phase_index_map = boost::typed_identity_property_map<vertex>;

/// G' as a BGL graph, before it is filtered: the kept edges, and a super-source, vertex n, with an
/// edge to every other vertex. It grows, and is never rebuilt. It models Vertex List Graph,
/// Incidence Graph and Edge List Graph.
template <class Value>
class augmented_graph {
public:
    struct traversal_category : boost::vertex_list_graph_tag,
                                boost::incidence_graph_tag,
                                boost::edge_list_graph_tag {};
    using directed_category = boost::directed_tag;
    using edge_parallel_category = boost::allow_parallel_edge_tag;
    using vertex_descriptor = vertex;
    using edge_descriptor = phase_edge;
    using vertices_size_type = std::size_t;
    using edges_size_type = std::size_t;
    using degree_size_type = std::size_t;
    using vertex_iterator = boost::integer_range<vertex>::iterator;
    using out_edge_iterator = const phase_edge*;

    using edge_iterator = const phase_edge*;

    /// It starts with the super-source's edges alone, each of this `weight`.
    augmented_graph(vertex size, const Value& weight)
        : weights(size, weight), out_(size + std::size_t{1})
    {
        for (vertex v = 0; v < size; ++v)
            edges_.append() = {size, v, v};
        out_[size] = edges_;
    }

    /// Adds an edge, and returns its id.
    std::size_t add(vertex from, vertex to, const Value& weight)
    {
        edges_.append() = {from, to, weights.size()};
        out_[from].append() = edges_.back();
        weights.push_back(weight);
        return edges_.back().id;
    }

    std::vector<Value> weights; ///< By id.

    static vertex null_vertex() { return no_vertex; }

    friend std::size_t num_vertices(const augmented_graph& g) { return g.out_.size(); }
    friend std::size_t num_edges(const augmented_graph& g) { return g.edges_.size(); }
    friend std::size_t out_degree(vertex u, const augmented_graph& g) { return g.out_[u].size(); }
    friend vertex source(const phase_edge& e, const augmented_graph& /*g*/) { return e.from; }
    friend vertex target(const phase_edge& e, const augmented_graph& /*g*/) { return e.to; }

    friend std::pair<vertex_iterator, vertex_iterator> vertices(const augmented_graph& g)
    {
        return {vertex_iterator(0), vertex_iterator(static_cast<vertex>(g.out_.size()))};
    }

    friend std::pair<edge_iterator, edge_iterator> edges(const augmented_graph& g)
    {
        return {g.edges_.data(), g.edges_.data() + g.edges_.size()};
    }

    friend std::pair<out_edge_iterator, out_edge_iterator> out_edges(vertex u,
                                                                     const augmented_graph& g)
    {
        const buffer<phase_edge>& list = g.out_[u];
        return {list.data(), list.data() + list.size()};
    }

    friend phase_index_map get(boost::vertex_index_t /*tag*/, const augmented_graph& /*g*/)
    {
        return {};
    }
    friend vertex get(boost::vertex_index_t /*tag*/, const augmented_graph& /*g*/, vertex v)
    {
        return v;
    }
    friend phase_weight_map<Value> get(boost::edge_weight_t /*tag*/, const augmented_graph& g)
    {
        return {&g.weights};
    }
    friend const Value& get(boost::edge_weight_t /*tag*/, const augmented_graph& g,
                            const phase_edge& e)
    {
        return g.weights[e.id];
    }

private:
    buffer<phase_edge> edges_;       ///< By id.
    buffer<buffer<phase_edge>> out_; ///< The same, by the vertex that they leave.
};

}} // namespace boost_ext::detail

namespace boost {

template <class Value>
struct property_map<boost_ext::detail::augmented_graph<Value>, vertex_index_t> {
    using type = boost_ext::detail::phase_index_map;
    using const_type = type;
};

template <class Value>
struct property_map<boost_ext::detail::augmented_graph<Value>, edge_weight_t> {
    using type = boost_ext::detail::phase_weight_map<Value>;
    using const_type = type;
};

} // namespace boost

#endif
