// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_CALL_IN_PLACE_BY_DESCRIPTOR_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_CALL_IN_PLACE_BY_DESCRIPTOR_HPP

// The call in place when it is given a graph. As in BGL's Floyd-Warshall, the graph's descriptors
// then subscript the matrix, and its edges are not read.
//
// `in_place_call` understands only a matrix with the subscripts 0 to n - 1. If the descriptors are
// exactly those integers, it runs on the user's matrix. Otherwise the vertices are numbered in the
// order of their indices. `row_keys` leads from a number back to the user's subscript, or *key*.
// The distances and the predecessors are reached through a `matrix_by_keys`, and a negative cycle
// is collected first and translated afterwards.

#include <boost_ext/graph/detail/bgl/call/in_place.hpp>
#include <boost_ext/graph/detail/bgl/read/concepts.hpp>

#include <iterator>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

/// The descriptor and the index of each vertex, by number. The indices are in rising order.
template <class Vertex>
struct row_keys {
    std::vector<Vertex> descriptors;
    vertex_names indices;

    /// Returns the index of this number if `ByIndex`, and otherwise its descriptor.
    template <bool ByIndex>
    auto get(std::size_t number) const
    {
        return detail::static_if<ByIndex>([&] { return indices(number); },
                                          [&] { return descriptors[number]; });
    }
};

/// Whether the vertices' real indices matter. They do in three cases:
///
/// - The descriptors are integers.
/// - The user has passed an index map, and wants predecessors or a cycle, which show indices.
/// - The predecessor matrix is subscripted by descriptor. `shortest_path_vertices` will then read
///   its cells with the graph's default index map.
///
/// Otherwise the order of `vertices(g)` serves as the index, and no index map is asked for.
template <class Vertex, class Params, class P = parameter_type<predecessor_matrix_t, Params>>
using reads_index = std::integral_constant<
    bool, std::is_integral<Vertex>::value ||
              (has_parameter<boost::vertex_index_t, Params>::value &&
               has_any_parameter<Params, predecessor_matrix_t, negative_cycle_t>) ||
              (std::is_pointer<P>::value &&
               !is_subscripted_by<std::remove_pointer_t<P>, std::size_t>::value)>;

/// Numbers the vertices of `g` in the order of their indices. An integer descriptor is its own
/// index, since it subscripts the matrix. Throws if an index is repeated or too large.
template <class Graph, class Params,
          class Vertex = typename boost::graph_traits<Graph>::vertex_descriptor>
row_keys<Vertex> keys_of(const Graph& g, const Params& params, std::true_type /*reads_index*/)
{
    auto index = detail::static_if<std::is_integral<Vertex>::value>(
        [](const auto& /*graph*/) { return boost::typed_identity_property_map<Vertex>(); },
        [&](const auto& graph) { return detail::choose_index_map<false>(graph, params); }, g);
    vertex_view<Graph, decltype(index)> view(g, index);
    view.close_gaps();
    row_keys<Vertex> keys{{}, view.names()};
    for (const auto& entry : view.vertex_table())
        keys.descriptors.push_back(entry.descriptor);
    return keys;
}

template <class Graph, class Params,
          class Vertex = typename boost::graph_traits<Graph>::vertex_descriptor>
row_keys<Vertex> keys_of(const Graph& g, const Params& /*params*/, std::false_type /*reads_index*/)
{
    return {std::vector<Vertex>(vertices(g).first, vertices(g).second), {}};
}

/// Lets one of the user's matrices be subscripted by number. The matrix itself takes indices if
/// `ByIndex`, and otherwise descriptors.
template <class Matrix, class Vertex, bool ByIndex>
class matrix_by_keys {
    using key = std::conditional_t<ByIndex, std::size_t, Vertex>;

public:
    struct row {
        row_of<Matrix, key> cells;
        const row_keys<Vertex>& keys;

        decltype(auto) operator[](std::size_t v)
        {
            return detail::subscript(cells, keys.template get<ByIndex>(v));
        }
    };

    /// Throws unless the matrix has room for these keys.
    matrix_by_keys(Matrix& matrix, const row_keys<Vertex>& keys) : matrix_(matrix), keys_(keys)
    {
        detail::static_if<ByIndex>(
            [&](auto& indexed) {
                for (std::size_t u = 0, n = keys.descriptors.size(); u < n; ++u)
                    detail::check_room(indexed, keys.indices(u), keys.indices(u) + 1,
                                       keys.indices(n - 1) + 1);
            },
            [](auto& /*keyed*/) {}, matrix);
    }

    row operator[](std::size_t u) const
    {
        return {detail::subscript(matrix_, keys_.template get<ByIndex>(u)), keys_};
    }

private:
    Matrix& matrix_;
    const row_keys<Vertex>& keys_;
};

/// Returns `use(params)`, with a `matrix_by_keys` in the place of the user's `predecessor_matrix`.
template <class Matrix, class Vertex, class Params, class Use>
bool with_predecessors(Matrix* P, const row_keys<Vertex>& keys, const Params& params, Use use)
{
    matrix_by_keys<Matrix, Vertex, is_subscripted_by<Matrix, std::size_t>::value> view(*P, keys);
    return use(detail::overriding<predecessor_matrix_t>(&view, params));
}

template <class Keys, class Params, class Use>
bool with_predecessors(not_given /*P*/, const Keys& /*keys*/, const Params& params, Use use)
{
    return use(params);
}

/// An edge, by the numbers of its ends.
using row_and_column = std::pair<std::size_t, std::size_t>;

/// Writes each edge as a pair of indices or, if `out` takes no such pairs, of descriptors.
template <class Vertex, class OutputIterator>
void write_cycle_keys(const std::vector<row_and_column>& cycle, const row_keys<Vertex>& keys,
                      OutputIterator out)
{
    using takes_indices = std::is_assignable<decltype(*out++), row_and_column>;
    for (const row_and_column& e : cycle)
        *out++ = std::make_pair(keys.template get<takes_indices::value>(e.first),
                                keys.template get<takes_indices::value>(e.second));
}

/// Solves `D` through a view that is subscripted by number.
template <class Graph, class Vertex, class Matrix, class Params>
bool run_by_keys(const Graph& g, const row_keys<Vertex>& keys, Matrix& D, const Params& params)
{
    matrix_by_keys<Matrix, Vertex,
                   std::is_integral<Vertex>::value && is_subscripted_by<Matrix, std::size_t>::value>
        by_number(D, keys);
    std::vector<row_and_column> cycle;
    const auto solve = [&](const auto& ours) {
        return in_place_call<Graph, decltype(by_number), std::decay_t<decltype(ours)>>(
                   g, detail::checked_order(keys.descriptors.size()), keys.indices, by_number, ours)
            .run();
    };
    const bool is_solved = detail::with_predecessors(
        detail::parameter<predecessor_matrix_t>(params), keys,
        detail::overriding<negative_cycle_t>(std::back_inserter(cycle), params), solve);
    detail::with_parameter<negative_cycle_t>(
        params, [&](auto out) { detail::write_cycle_keys(cycle, keys, out); });
    return is_solved;
}

/// Runs the call in place for a graph, whose descriptors subscript the matrix.
template <class Graph, class Matrix, class Params>
bool run_in_place_by_descriptor(const Graph& g, Matrix& D, const Params& params)
{
    BOOST_CONCEPT_ASSERT((VertexListGraph<Graph>));
    using descriptor = typename boost::graph_traits<Graph>::vertex_descriptor;
    detail::checked_order(num_vertices(g));
    const auto keys = detail::keys_of(g, params, reads_index<descriptor, Params>());
    // Integers need no translation if they are 0 to n - 1, which leaves no indices to be listed.
    return detail::static_if<std::is_integral<descriptor>::value>(
        [&](auto& matrix) {
            return keys.indices.indices.empty()
                       ? detail::run_in_place(g, keys.descriptors.size(), matrix, params)
                       : detail::run_by_keys(g, keys, matrix, params);
        },
        [&](auto& matrix) { return detail::run_by_keys(g, keys, matrix, params); }, D);
}

}} // namespace boost_ext::detail

#endif
