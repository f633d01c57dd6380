// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_READ_CONCEPTS_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_READ_CONCEPTS_HPP

#include <boost_ext/graph/detail/support/subscript.hpp>

#include <boost/concept/assert.hpp>
#include <boost/concept/usage.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/property_map/property_map.hpp>

#include <type_traits>

namespace boost_ext { namespace detail {

// The parts of BGL's concepts that this library uses. BGL's own checks miss the functions of an
// adaptor that is included after them, and so would refuse graphs that Johnson's algorithm takes.

template <class Map, class Tag>
using has_category = std::is_convertible<typename boost::property_traits<Map>::category, Tag>;

template <class Map>
using is_readable_map = has_category<Map, boost::readable_property_map_tag>;

template <class Map, class Key>
struct ReadablePropertyMap {
    static_assert(is_readable_map<Map>::value, "this map must be a Readable Property Map");

    BOOST_CONCEPT_USAGE(ReadablePropertyMap) { static_cast<void>(detail::get_in(*map, *key)); }

    Map* map;
    Key* key;
};

template <class Map, class Key>
struct WritablePropertyMap {
    static_assert(has_category<Map, boost::writable_property_map_tag>::value,
                  "this map must be a Writable Property Map");

    BOOST_CONCEPT_USAGE(WritablePropertyMap) { detail::put_in(*map, *key, *value); }

    Map* map;
    Key* key;
    std::decay_t<typename boost::property_traits<Map>::value_type>* value;
};

template <class Graph>
struct VertexListGraph {
    BOOST_CONCEPT_USAGE(VertexListGraph)
    {
        static_cast<void>(num_vertices(*g));
        *v = *vertices(*g).first;
    }

    const Graph* g;
    typename boost::graph_traits<Graph>::vertex_descriptor* v;
};

template <class Graph>
struct EdgeListGraph {
    BOOST_CONCEPT_USAGE(EdgeListGraph)
    {
        *v = source(*edges(*g).first, *g);
        *v = target(*edges(*g).first, *g);
    }

    const Graph* g;
    typename boost::graph_traits<Graph>::vertex_descriptor* v;
};

template <class Graph>
struct IncidenceGraph {
    BOOST_CONCEPT_USAGE(IncidenceGraph) { *v = target(*out_edges(*v, *g).first, *g); }

    const Graph* g;
    typename boost::graph_traits<Graph>::vertex_descriptor* v;
};

}} // namespace boost_ext::detail

#endif
