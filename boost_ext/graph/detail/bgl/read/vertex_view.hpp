// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_READ_VERTEX_VIEW_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_READ_VERTEX_VIEW_HPP

#include <boost_ext/graph/detail/bgl/read/concepts.hpp>
#include <boost_ext/graph/detail/graph/compact_graph.hpp>
#include <boost_ext/graph/detail/support/errors.hpp>
#include <boost_ext/graph/detail/support/subscript.hpp>

#include <boost/graph/graph_traits.hpp>
#include <boost/property_map/property_map.hpp>

#include <algorithm>
#include <stdexcept>
#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

template <class Graph>
std::size_t vertex_count(const Graph& g)
{
    return static_cast<std::size_t>(num_vertices(g));
}

/// Translates between the three names of a vertex:
///
/// - Its *descriptor* is what the user's graph calls it.
/// - Its *index* is what the user's index map gives. Outputs and error messages show it.
/// - Its *number*, from 0 to `size() - 1`, is what all inner stages use.
///
/// At first each number equals the index, which must then be below `num_vertices(g)`. An index that
/// no vertex has, as in a `filtered_graph`, stands for a vertex without edges. After `close_gaps`,
/// a vertex's number is the rank of its index, and `names()` leads back to the index.
template <class Graph, class IndexMap>
class vertex_view {
public:
    using graph_type = Graph;
    using vertex_type = typename boost::graph_traits<Graph>::vertex_descriptor;

    /// What a number stands for. `present` is false in a gap between indices.
    struct vertex_entry {
        vertex_type descriptor;
        bool present;
    };

    vertex_view(const Graph& g, IndexMap index) : graph_(g), index_(index), size_(checked_size(g))
    {
        BOOST_CONCEPT_ASSERT((VertexListGraph<Graph>));
        BOOST_CONCEPT_ASSERT((ReadablePropertyMap<IndexMap, vertex_type>));
    }

    /// Numbers the vertices in the order of their indices, which may then be any distinct values up
    /// to `max_vertices`.
    void close_gaps()
    {
        std::vector<vertex> indices;
        for (auto v = vertices(graph_); v.first != v.second; ++v.first) {
            const std::size_t i = user_index(*v.first);
            if (i > max_vertices)
                fail_out_of_range(i);
            indices.push_back(static_cast<vertex>(i));
        }
        std::sort(indices.begin(), indices.end());
        const auto repeated = std::adjacent_find(indices.begin(), indices.end());
        if (repeated != indices.end())
            fail_repeated(*repeated);
        size_ = static_cast<vertex>(indices.size());
        // If the indices are 0 to n - 1 anyway, the names stay empty, and no lookup has to search.
        if (size_ != 0 && indices.back() >= size_)
            names_.indices = std::move(indices);
    }

    const vertex_names& names() const { return names_; }
    const Graph& graph() const { return graph_; }
    vertex size() const { return size_; }

    std::size_t user_index(const vertex_type& v) const { return detail::index_in(index_, v); }

    /// Returns the number of the vertex with index `i`, or at least `size()` if `i` is out of
    /// range.
    std::size_t find(std::size_t i) const
    {
        return BOOST_LIKELY(names_.indices.empty()) ? i : rank(i);
    }

    /// Returns the *number* of `v`; `user_index` returns its index. Throws if it is out of range.
    vertex index(const vertex_type& v) const
    {
        const std::size_t i = user_index(v);
        const std::size_t number = find(i);
        if (number >= size_)
            fail_out_of_range(i);
        return static_cast<vertex>(number);
    }

    /// Returns the vertices by number. Throws if the indices are not distinct.
    std::vector<vertex_entry> vertex_table() const
    {
        std::vector<vertex_entry> table(size_);
        for (auto v = vertices(graph_); v.first != v.second; ++v.first) {
            const vertex number = index(*v.first);
            if (table[number].present)
                fail_repeated(number);
            table[number] = {*v.first, true};
        }
        return table;
    }

private:
    BOOST_NORETURN void fail_out_of_range(std::size_t i) const
    {
        fail<std::out_of_range>("vertex index %zu is out of range: the graph has %zu vertices", i,
                                size_);
    }

    BOOST_NORETURN static void fail_repeated(std::size_t i)
    {
        fail<std::invalid_argument>("vertex index %zu is repeated", i);
    }

    /// Returns the place of `i` among the sorted indices, or `size()` if it is not among them.
    BOOST_NOINLINE std::size_t rank(std::size_t i) const
    {
        const auto found = std::lower_bound(names_.indices.begin(), names_.indices.end(), i);
        return found == names_.indices.end() || *found != i
                   ? size_
                   : static_cast<std::size_t>(found - names_.indices.begin());
    }

    static vertex checked_size(const Graph& g)
    {
        const auto size = detail::vertex_count(g);
        if (size > max_vertices)
            detail::fail<std::length_error>("the graph has %zu vertices; the limit is %zu", size,
                                            max_vertices);
        return static_cast<vertex>(size);
    }

    const Graph& graph_;
    mutable IndexMap index_; ///< Mutable, since a map's `get` may need a non-const map.
    vertex size_;
    vertex_names names_;
};

}} // namespace boost_ext::detail

#endif
