// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_NAMED_PARAMETERS_HPP
#define BOOST_EXT_GRAPH_NAMED_PARAMETERS_HPP

#include <boost_ext/graph/statistics.hpp>

#include <boost/graph/named_function_params.hpp>
#include <boost/range/begin.hpp>
#include <boost/range/end.hpp>
#include <boost/range/value_type.hpp>

#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

namespace boost_ext {

/// Whether a vertex's sorted list holds the paths that leave it or those that reach it.
enum class path_direction { outgoing, incoming };

namespace detail {

/// Defines the tag of one of our parameters, with the errors that name it; see `check_parameters`.
/// The `advice` goes to the user of a call that does not take it.
#define BOOST_EXT_GRAPH_PARAMETER(name, advice)                                                    \
    struct name##_t {                                                                              \
        template <bool IsTaken, bool IsSingle>                                                     \
        static void check()                                                                        \
        {                                                                                          \
            static_assert(IsTaken, "this call does not take the parameter " #name "; " advice);    \
            static_assert(IsSingle, "the parameter " #name " is given more than once");            \
        }                                                                                          \
    }

BOOST_EXT_GRAPH_PARAMETER(sssp_algorithm,
                          "leave it out, or use hidden_edge_all_pairs_shortest_paths");
BOOST_EXT_GRAPH_PARAMETER(
    predecessor_matrix,
    "use hidden_edge_all_pairs_shortest_paths, or shortest_path_vertices with a distance_oracle");
BOOST_EXT_GRAPH_PARAMETER(essential_edge_map,
                          "use hidden_edge_all_pairs_shortest_paths with a graph");
BOOST_EXT_GRAPH_PARAMETER(
    negative_cycle,
    "leave it out, or use hidden_edge_all_pairs_shortest_paths if weights are negative");
BOOST_EXT_GRAPH_PARAMETER(thread_count, "");
BOOST_EXT_GRAPH_PARAMETER(statistics, "");
BOOST_EXT_GRAPH_PARAMETER(source_range, "use hidden_edge_shortest_path_rows");
BOOST_EXT_GRAPH_PARAMETER(source_vertices, "use hidden_edge_all_pairs_shortest_paths with a graph, "
                                           "or the member table of a distance_oracle");
BOOST_EXT_GRAPH_PARAMETER(target_vertices, "use hidden_edge_all_pairs_shortest_paths with a graph, "
                                           "or the member table of a distance_oracle");
BOOST_EXT_GRAPH_PARAMETER(terminal_vertices,
                          "use hidden_edge_all_pairs_shortest_paths with a graph");
BOOST_EXT_GRAPH_PARAMETER(path_sums,
                          "leave it out, or use hidden_edge_all_pairs_shortest_paths with a graph");
BOOST_EXT_GRAPH_PARAMETER(
    core_memory,
    "leave it out; to save memory, use hidden_edge_shortest_path_rows, or nearest_count for lists");
BOOST_EXT_GRAPH_PARAMETER(nearest_count, "use sorted_all_pairs_shortest_paths");
BOOST_EXT_GRAPH_PARAMETER(
    distance_limit,
    "use distance_inf for a matrix or rows; sorted lists, summaries and betweenness take a limit");
BOOST_EXT_GRAPH_PARAMETER(
    list_direction,
    "use sorted_all_pairs_shortest_paths, or turn the graph with boost::make_reverse_graph");

/// Copies a range, so that the user may pass a temporary. The copy is shared, because BGL copies
/// the entire pack of parameters at each link of a chain.
template <class Range>
auto share_copy(const Range& range)
{
    using element = typename boost::range_value<const Range>::type;
    return std::make_shared<const std::vector<element>>(boost::begin(range), boost::end(range));
}

template <class Range>
using shared_copy = decltype(detail::share_copy(std::declval<const Range&>()));

template <class Map, class Matrix>
struct path_sums_param {
    Map map;
    Matrix* sums;
};

/// BGL's pack of named parameters, with a member added for each of ours. The free functions of the
/// same names, below, describe them. BGL's own members return the plain pack, which lacks our
/// members, so in a chain ours must come first.
template <class Value, class Tag, class Base = boost::no_property>
struct named_parameters : boost::bgl_named_params<Value, Tag, Base> {
    using pack = boost::bgl_named_params<Value, Tag, Base>;
    using pack::pack;

    template <class Next, class NextTag>
    using with = named_parameters<Next, NextTag, pack>;

    template <class Algorithm>
    with<Algorithm, sssp_algorithm_t> sssp_algorithm(Algorithm psi) const
    {
        return {psi, *this};
    }

    template <class Matrix>
    with<Matrix*, predecessor_matrix_t> predecessor_matrix(Matrix& P) const
    {
        return {&P, *this};
    }

    template <class Map>
    with<Map, essential_edge_map_t> essential_edge_map(Map map) const
    {
        return {map, *this};
    }

    template <class OutputIterator>
    with<OutputIterator, negative_cycle_t> negative_cycle(OutputIterator out) const
    {
        return {out, *this};
    }

    with<int, thread_count_t> thread_count(int count) const { return {count, *this}; }

    with<hidden_edge_statistics*, statistics_t> statistics(hidden_edge_statistics& s) const
    {
        return {&s, *this};
    }

    with<std::pair<std::size_t, std::size_t>, source_range_t> source_range(std::size_t first,
                                                                           std::size_t last) const
    {
        return {{first, last}, *this};
    }

    template <class Range>
    with<shared_copy<Range>, source_vertices_t> source_vertices(const Range& range) const
    {
        return {detail::share_copy(range), *this};
    }

    template <class Range>
    with<shared_copy<Range>, target_vertices_t> target_vertices(const Range& range) const
    {
        return {detail::share_copy(range), *this};
    }

    template <class Range>
    with<shared_copy<Range>, terminal_vertices_t> terminal_vertices(const Range& range) const
    {
        return {detail::share_copy(range), *this};
    }

    template <class Map, class Matrix>
    with<path_sums_param<Map, Matrix>, path_sums_t> path_sums(Map map, Matrix& S) const
    {
        return {{map, &S}, *this};
    }

    with<std::size_t, core_memory_t> core_memory(std::size_t bytes) const { return {bytes, *this}; }

    with<std::size_t, nearest_count_t> nearest_count(std::size_t k) const { return {k, *this}; }

    template <class Distance>
    with<Distance, distance_limit_t> distance_limit(Distance limit) const
    {
        return {limit, *this};
    }

    with<path_direction, list_direction_t> list_direction(path_direction direction) const
    {
        return {direction, *this};
    }
};

/// A pack always holds a parameter, so a chain starts from one that nothing looks up.
struct no_parameter_t {};
using empty_parameters = named_parameters<char, no_parameter_t>;

/// Returns `params` with one more parameter, which hides any other with the same tag.
template <class Tag, class Value, class Params>
boost::bgl_named_params<Value, Tag, Params> overriding(const Value& value, const Params& params)
{
    return {value, params};
}

} // namespace detail

/// IN: runs the algorithm as published, phase by phase, with `psi` as its single-source algorithm.
/// `psi(g, source, params)` is called like one of BGL's, and writes the distance and predecessor
/// maps in `params`.
template <class Algorithm>
auto sssp_algorithm(Algorithm psi)
{
    return detail::empty_parameters().sssp_algorithm(psi);
}

/// OUT: `P[u][v]` is the index of the vertex before `v` on a shortest path from `u`, or that of `v`
/// if there is none. `P` has a row for each source and a column for each vertex, and its cells must
/// be able to hold every index.
template <class Matrix>
auto predecessor_matrix(Matrix& P)
{
    return detail::empty_parameters().predecessor_matrix(P);
}

/// OUT: tells for each edge whether it is, by itself, a shortest path between two different
/// vertices. `map` is a Writable Property Map from edges to `bool`.
template <class Map>
auto essential_edge_map(Map map)
{
    return detail::empty_parameters().essential_edge_map(map);
}

/// OUT: receives the edges of one negative cycle, in order, if the call returns false. `out` is an
/// Output Iterator of edge descriptors or, for a matrix of weights, of pairs of row and column.
template <class OutputIterator>
auto negative_cycle(OutputIterator out)
{
    return detail::empty_parameters().negative_cycle(out);
}

/// IN: the number of threads, including the calling one; 0 means one per core. On a platform
/// without `std::thread`, the caller works alone.
inline auto thread_count(int count)
{
    return detail::empty_parameters().thread_count(count);
}

/// OUT: receives the method that the call chose, and its counts of edges and phases.
inline auto statistics(hidden_edge_statistics& s)
{
    return detail::empty_parameters().statistics(s);
}

/// IN: only the paths from these vertices count. Row i of a result, or its i-th sorted list,
/// belongs to the i-th vertex descriptor of `range`. The range is copied, and may name a vertex
/// more than once.
template <class Range>
auto source_vertices(const Range& range)
{
    return detail::empty_parameters().source_vertices(range);
}

/// IN: only the paths to these vertices count. Column j of a result belongs to the j-th vertex
/// descriptor of `range`. The range is copied, and may name a vertex more than once. Sorted lists
/// hold only these vertices, each once.
template <class Range>
auto target_vertices(const Range& range)
{
    return detail::empty_parameters().target_vertices(range);
}

/// IN: a path may begin or end at these vertex descriptors, but not pass through them. Each vertex
/// is still at distance zero from itself. The range is copied, and may name a vertex more than
/// once.
/// \see doc/terminal_vertices.md
template <class Range>
auto terminal_vertices(const Range& range)
{
    return detail::empty_parameters().terminal_vertices(range);
}

/// OUT: sums another edge property, `map`, along a shortest path for each pair. Of tied paths it
/// takes the one with the least sum. `S` has the shape of the distances. A pair without a path gets
/// the maximum of the cells' type. If it is given several times, all sums are along one path, and
/// each breaks the ties of those before it.
/// \see doc/tables.md
template <class Map, class Matrix>
auto path_sums(Map map, Matrix& S)
{
    return detail::empty_parameters().path_sums(map, S);
}

/// IN, for rows: delivers only the sources whose index is in [first, last). If `source_vertices`
/// are given, the range counts positions among them.
inline auto source_range(std::size_t first, std::size_t last)
{
    return detail::empty_parameters().source_range(first, last);
}

/// IN: the most bytes to spend on storing the distances within the core, which is what remains when
/// the vertices of low degree have been removed. The default is 256 MiB, except that the full
/// matrix has no limit. Less may cost time.
inline auto core_memory(std::size_t bytes)
{
    return detail::empty_parameters().core_memory(bytes);
}

/// IN, for sorted lists: ends each list after at most `k` vertices.
inline auto nearest_count(std::size_t k)
{
    return detail::empty_parameters().nearest_count(k);
}

/// IN, for sorted lists, summaries and betweenness: only the pairs at this distance or less count.
template <class Distance>
auto distance_limit(Distance limit)
{
    return detail::empty_parameters().distance_limit(limit);
}

/// IN, for sorted lists: chooses between distances from each vertex, the default, and to it.
inline auto list_direction(path_direction direction)
{
    return detail::empty_parameters().list_direction(direction);
}

} // namespace boost_ext

#endif
