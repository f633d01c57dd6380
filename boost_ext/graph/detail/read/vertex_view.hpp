// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_READ_VERTEX_VIEW_HPP
#define BOOST_EXT_GRAPH_DETAIL_READ_VERTEX_VIEW_HPP

#include <boost_ext/graph/detail/common/compact_graph.hpp>
#include <boost_ext/graph/detail/common/errors.hpp>

#include <boost/concept/assert.hpp>
#include <boost/graph/graph_concepts.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/property_map/property_map.hpp>

#include <stdexcept>
#include <vector>

namespace boost_ext { namespace detail {

/// The user's vertices, seen as 0 to n - 1. An index that no vertex has, as in a `filtered_graph`,
/// is a vertex without edges.
template <class Graph, class IndexMap>
class vertex_view {
public:
    using graph_type = Graph;
    using vertex_type = typename boost::graph_traits<Graph>::vertex_descriptor;

    struct slot {
        vertex_type descriptor;
        bool present;
    };

    vertex_view(const Graph& g, IndexMap index) : graph_(g), index_(index), size_(checked_size(g))
    {
        BOOST_CONCEPT_ASSERT((boost::VertexListGraphConcept<Graph>));
        BOOST_CONCEPT_ASSERT((boost::ReadablePropertyMapConcept<IndexMap, vertex_type>));
    }

    const Graph& graph() const { return graph_; }
    vertex size() const { return size_; }

    vertex index(const vertex_type& v) const
    {
        const auto i = static_cast<std::size_t>(get(index_, v));
        if (i >= size_)
            fail<std::out_of_range>("vertex index %zu is out of range: the graph has %zu vertices",
                                    i, size_);
        return static_cast<vertex>(i);
    }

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
    vertex size_;
};

}} // namespace boost_ext::detail

#endif
