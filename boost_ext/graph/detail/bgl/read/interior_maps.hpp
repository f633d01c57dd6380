// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_READ_INTERIOR_MAPS_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_READ_INTERIOR_MAPS_HPP

// Finds the weights and the vertex index that a graph carries itself, its *interior* maps.
//
// BGL has no safe way to ask whether a graph has such a map. For an `adjacency_list` the question
// itself may fail to compile, deep inside BGL. So that class and its adaptors are recognised by
// their types first. A missing map then gives a message that says what to pass.

#include <boost_ext/graph/detail/support/bgl_functions.hpp>
#include <boost_ext/graph/detail/support/compile_time.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/properties.hpp>
#include <boost/mp11/utility.hpp>
#include <boost/type_traits/make_void.hpp>

#include <type_traits>

namespace boost_ext { namespace detail {

/// Whether BGL names a map of objects for this property. For a missing property it names a map of
/// `void`, or no type at all.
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

/// An argument that converts to a `Graph`. A function template cannot deduce its graph type through
/// the conversion, so this argument rules out BGL's generic overloads of `get`.
template <class Graph>
struct converts_to {
    operator const Graph&() const;
};

template <class Graph, class Tag>
using exact_get_call = decltype(get(Tag(), converts_to<Graph>()));

/// Whether `get(Tag(), g)` has an overload for exactly this type of graph. That is how a user gives
/// a property to a graph whose type does not list it.
template <class Graph, class Tag>
using has_own_map = boost::mp11::mp_valid<exact_get_call, Graph, Tag>;

/// Whether these edge properties certainly lack `edge_weight`: they are `no_property`, or a list of
/// `boost::property` without that tag. For a bundled property the answer is false.
template <class Property>
struct lists_no_weight : std::is_same<Property, boost::no_property> {
};

template <class Tag, class Value, class Next>
struct lists_no_weight<boost::property<Tag, Value, Next>>
    : std::integral_constant<bool, !std::is_same<Tag, boost::edge_weight_t>::value &&
                                       lists_no_weight<Next>::value> {
};

/// Whether the graph's type shows that it has no weights. Asking `has_interior_map` about such a
/// graph would give several errors from within BGL.
template <class Graph>
struct is_unweighted : std::false_type {
};

template <class Out, class Vertices, class Direction, class Vertex, class Edge, class... Rest>
struct is_unweighted<boost::adjacency_list<Out, Vertices, Direction, Vertex, Edge, Rest...>>
    : std::integral_constant<
          bool,
          lists_no_weight<Edge>::value &&
              !has_own_map<boost::adjacency_list<Out, Vertices, Direction, Vertex, Edge, Rest...>,
                           boost::edge_weight_t>::value> {
};

template <class Graph, class... Predicates>
struct is_unweighted<boost::filtered_graph<Graph, Predicates...>> : is_unweighted<Graph> {
};

template <class Graph>
using get_index_call = decltype(get(boost::vertex_index, std::declval<const Graph&>()));

/// Whether the graph has a vertex index. Asking BGL for that of an `adjacency_list` without one
/// does not compile, so such graphs are recognised by their type.
template <class Graph, class = void>
struct has_vertex_index : boost::mp11::mp_valid<get_index_call, Graph> {
};

template <class Out, class Vertices, class Direction, class Vertex, class... Rest>
struct has_vertex_index<boost::adjacency_list<Out, Vertices, Direction, Vertex, Rest...>>
    : std::integral_constant<
          bool, std::is_integral<typename boost::adjacency_list_traits<
                    Out, Vertices, Direction>::vertex_descriptor>::value ||
                    boost::lookup_one_property<Vertex, boost::vertex_index_t>::found ||
                    has_own_map<boost::adjacency_list<Out, Vertices, Direction, Vertex, Rest...>,
                                boost::vertex_index_t>::value> {
};

template <class Graph, class... Predicates>
struct has_vertex_index<boost::filtered_graph<Graph, Predicates...>>
    : has_vertex_index<std::remove_const_t<Graph>> {
};

/// A `reverse_graph` is recognised by a member, since its header would bring the user more names.
template <class Graph>
struct has_vertex_index<Graph, boost::void_t<typename Graph::base_ref_type>>
    : has_vertex_index<std::remove_const_t<typename Graph::base_type>> {
};

/// Returns the graph's own weight map. If there is none, a stand-in lets the rest of the call
/// compile, so that the assertion is the only error that the user sees.
template <class Graph>
auto interior_weights(const Graph& g)
{
    using has_weights = std::conditional_t<is_unweighted<Graph>::value, std::false_type,
                                           has_interior_map<Graph, boost::edge_weight_t>>;
    static_assert(has_weights::value,
                  "the graph has no edge_weight property: pass weight_map, or "
                  "weight_map(boost::static_property_map<int>(1)) to count hops");
    return detail::static_if<has_weights::value>(
        [](const auto& graph) { return get(boost::edge_weight, graph); },
        [](const auto& /*graph*/) { return boost::static_property_map<int>(1); }, g);
}

/// Returns the graph's own vertex index map.
template <class Graph>
auto interior_index(const Graph& g)
{
    static_assert(has_interior_map<Graph, boost::vertex_index_t>::value,
                  "the graph has no vertex_index property: pass vertex_index_map");
    return get(boost::vertex_index, g);
}

}} // namespace boost_ext::detail

#endif
