// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PROPAGATE_AUGMENTED_GRAPH_HPP
#define BOOST_EXT_GRAPH_DETAIL_PROPAGATE_AUGMENTED_GRAPH_HPP

#include <boost_ext/graph/detail/graphs/compact_graph.hpp>

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/iterator/iterator_facade.hpp>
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

/// The edges of G' that stand for kept arcs, listed by the vertex that they leave in G'.
using kept_edges = std::vector<std::vector<phase_edge>>;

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
/// edge to every other vertex. It refers to the kept edges and does not copy them, so it need not
/// be rebuilt as they grow. It models Vertex List Graph, Incidence Graph and Edge List Graph.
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

    class edge_iterator : public boost::iterator_facade<edge_iterator, const phase_edge,
                                                        boost::forward_traversal_tag> {
    public:
        edge_iterator() = default;
        edge_iterator(const augmented_graph& g, vertex u) : graph_(&g), from_(u)
        {
            skip_exhausted();
        }

    private:
        friend boost::iterator_core_access;

        const phase_edge& dereference() const { return graph_->list(from_)[position_]; }
        bool equal(const edge_iterator& other) const
        {
            return from_ == other.from_ && position_ == other.position_;
        }

        void increment()
        {
            ++position_;
            skip_exhausted();
        }

        void skip_exhausted()
        {
            for (; from_ <= graph_->super_source() && position_ == graph_->list(from_).size();
                 ++from_)
                position_ = 0;
        }

        const augmented_graph* graph_ = nullptr;
        vertex from_ = 0;
        std::size_t position_ = 0;
    };

    /// `weights` holds every edge's weight by id.
    augmented_graph(const kept_edges& kept, const std::vector<Value>& weights)
        : kept_(&kept), weights_(&weights), offers_(kept.size())
    {
        for (vertex v = 0; v < super_source(); ++v)
            offers_[v] = {super_source(), v, v};
    }

    vertex super_source() const { return static_cast<vertex>(offers_.size()); }
    static vertex null_vertex() { return no_vertex; }

    friend std::size_t num_vertices(const augmented_graph& g) { return g.offers_.size() + 1; }
    friend std::size_t num_edges(const augmented_graph& g) { return g.weights_->size(); }
    friend std::size_t out_degree(vertex u, const augmented_graph& g) { return g.list(u).size(); }
    friend vertex source(const phase_edge& e, const augmented_graph& /*g*/) { return e.from; }
    friend vertex target(const phase_edge& e, const augmented_graph& /*g*/) { return e.to; }

    friend std::pair<vertex_iterator, vertex_iterator> vertices(const augmented_graph& g)
    {
        return {vertex_iterator(0), vertex_iterator(g.super_source() + 1)};
    }

    friend std::pair<edge_iterator, edge_iterator> edges(const augmented_graph& g)
    {
        return {edge_iterator(g, 0), edge_iterator(g, g.super_source() + 1)};
    }

    friend std::pair<out_edge_iterator, out_edge_iterator> out_edges(vertex u,
                                                                     const augmented_graph& g)
    {
        const std::vector<phase_edge>& list = g.list(u);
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
        return {g.weights_};
    }
    friend const Value& get(boost::edge_weight_t /*tag*/, const augmented_graph& g,
                            const phase_edge& e)
    {
        return (*g.weights_)[e.id];
    }

private:
    const std::vector<phase_edge>& list(vertex u) const
    {
        return u == super_source() ? offers_ : (*kept_)[u];
    }

    const kept_edges* kept_;
    const std::vector<Value>* weights_;
    std::vector<phase_edge> offers_;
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
