// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_SHORTEST_PATH_HPP
#define BOOST_EXT_GRAPH_SHORTEST_PATH_HPP

#include <boost_ext/graph/detail/bgl/call/check_parameters.hpp>
#include <boost_ext/graph/detail/bgl/call/oracle_origin.hpp>
#include <boost_ext/graph/detail/bgl/call/path_edges.hpp>
#include <boost_ext/graph/detail/bgl/outputs/matrix_view.hpp>
#include <boost_ext/graph/detail/bgl/read/choose_numbers.hpp>
#include <boost_ext/graph/detail/bgl/read/graph_view.hpp>
#include <boost_ext/graph/detail/support/compile_time.hpp>
#include <boost_ext/graph/detail/support/errors.hpp>
#include <boost_ext/graph/named_parameters.hpp>

#include <algorithm>
#include <memory>
#include <stdexcept>
#include <type_traits>
#include <vector>

namespace boost_ext {

template <class Distance>
class distance_oracle;

namespace detail {

/// Whether the index map looks like one of BGL's identity maps, so that each descriptor is its own
/// index. Another map without state may look the same.
template <class Graph, class IndexMap,
          class Vertex = typename boost::graph_traits<Graph>::vertex_descriptor>
using is_own_index = std::integral_constant<
    bool, std::is_integral<Vertex>::value && std::is_empty<IndexMap>::value &&
              std::is_base_of<boost::put_get_helper<Vertex, IndexMap>, IndexMap>::value>;

/// Finds the descriptor of the vertex with a given number. A table of all vertices takes O(n) time
/// to build, which a short path should not have to pay. So it is built only if the number itself
/// turns out not to be the descriptor.
template <class Graph, class IndexMap>
class vertex_finder {
    using view_type = vertex_view<Graph, IndexMap>;
    using descriptor = typename view_type::vertex_type;

public:
    explicit vertex_finder(const view_type& view) : view_(view) {}

    descriptor operator()(std::size_t number)
    {
        return detail::static_if<is_own_index<Graph, IndexMap>::value>(
            [&](auto n) {
                const auto guess = static_cast<descriptor>(n);
                return this->view_.index(guess) == n ? guess : this->look_up(n);
            },
            [&](auto n) { return this->look_up(n); }, number);
    }

private:
    descriptor look_up(std::size_t number)
    {
        if (table_.empty())
            table_ = view_.vertex_table();
        if (!table_[number].present)
            fail<std::invalid_argument>("the path names index %zu, which no vertex has", number);
        return table_[number].descriptor;
    }

    const view_type& view_;
    std::vector<typename view_type::vertex_entry> table_;
};

/// Returns which row of a predecessor matrix belongs to `u`: its first position among
/// `source_vertices` if those are given, and otherwise `index`.
template <class Vertex, class Params>
vertex row_position(const Vertex& u, vertex index, const Params& params)
{
    detail::with_parameter<source_vertices_t>(params, [&](const auto& chosen) {
        const auto found = std::find_if(chosen->begin(), chosen->end(), [&](const auto& source) {
            return static_cast<Vertex>(source) == u;
        });
        if (found == chosen->end())
            fail<std::invalid_argument>("vertex %zu is not among the source_vertices", index);
        index = static_cast<vertex>(found - chosen->begin());
    });
    return index;
}

/// Reads what only the path helpers may know of an oracle.
struct oracle_access {
    template <class Distance>
    static const oracle_origin& origin(const distance_oracle<Distance>& oracle)
    {
        return oracle.origin_;
    }
};

template <class Distance>
std::true_type is_oracle(const distance_oracle<Distance>* oracle);
std::false_type is_oracle(const void* other);

template <class Graph, class PredecessorMatrix, class Vertex, class Params>
std::vector<Vertex> path_vertices(const Graph& g, PredecessorMatrix& P, Vertex u, Vertex v,
                                  const Params& params, std::false_type /*is_oracle*/)
{
    // `params` may be those of whichever call filled `P`, and the rows call takes the most.
    detail::check_rows_parameters(params);
    const auto index =
        detail::choose_index_map<is_subscripted_by<PredecessorMatrix, std::size_t>::value>(g,
                                                                                           params);
    using index_map = std::remove_const_t<decltype(index)>;
    vertex_view<Graph, index_map> view(g, index);
    // A keyed matrix allows any distinct indices. Numbering them reads the entire graph, which is
    // not needed if they are the descriptors.
    if (is_keyed_matrix<PredecessorMatrix>::value && !is_own_index<Graph, index_map>::value)
        view.close_gaps();
    using matrix = matrix_view<PredecessorMatrix, decltype(view)>;
    const vertex number = view.index(u);
    const vertex row = detail::row_position(u, static_cast<vertex>(view.names()(number)), params);
    matrix::check_size(P, {nullptr, row, row + 1}, view.size());
    vertex_finder<Graph, index_map> vertex_at(view);
    std::vector<Vertex> path(1, v);
    while (path.back() != u) {
        const std::size_t before =
            view.find(matrix::template read<std::size_t>(P, view, row, u, path.back()));
        // A vertex that `u` does not reach is its own predecessor.
        if (path.size() == 1 && before == view.index(v))
            return {};
        // A path has at most n vertices, so a longer walk has entered a cycle.
        if (before >= view.size() || path.size() == view.size())
            detail::fail<std::invalid_argument>(
                "the predecessor matrix does not lead from vertex %zu back to vertex %zu",
                view.user_index(v), view.user_index(u));
        path.push_back(vertex_at(before));
    }
    std::reverse(path.begin(), path.end());
    return path;
}

template <class Graph, class Distance, class Vertex, class Params>
std::vector<Vertex> path_vertices(const Graph& g, const distance_oracle<Distance>& oracle, Vertex u,
                                  Vertex v, const Params& params, std::true_type /*is_oracle*/)
{
    detail::check_oracle_parameters(params);
    static_assert(is_less<decltype(detail::parameter_or<boost::distance_compare_t>(
                      params, std::less<Distance>()))>::value,
                  "an oracle's paths take no distance_compare of your own; leave it out");
    const auto index = detail::choose_index_map<true>(g, params);
    using index_map = std::remove_const_t<decltype(index)>;
    const vertex_view<Graph, index_map> view(g, index);
    if (oracle.size() != view.size())
        detail::fail<std::invalid_argument>("the oracle has %zu vertices, but the graph has %zu",
                                            oracle.size(), view.size());
    if (oracle_access::origin(oracle).has_own_indices &&
        !has_parameter<boost::vertex_index_t, Params>::value)
        detail::fail<std::invalid_argument>(
            "the oracle was made with a vertex_index_map; pass that for its paths too");
    const std::vector<std::size_t> indices = oracle.path(view.user_index(u), view.user_index(v));
    vertex_finder<Graph, index_map> vertex_at(view);
    std::vector<Vertex> path;
    path.reserve(indices.size());
    for (const std::size_t i : indices)
        path.push_back(vertex_at(i));
    return path;
}

template <class Graph, class PredecessorMatrix, class Vertex, class Params>
auto path_edges(const Graph& g, const PredecessorMatrix& /*P*/, const std::vector<Vertex>& stops,
                const Params& params, std::false_type /*is_oracle*/)
{
    return detail::lightest_edges(g, stops, params);
}

template <class Graph, class Distance, class Vertex, class Params>
auto path_edges(const Graph& g, const distance_oracle<Distance>& oracle,
                const std::vector<Vertex>& stops, const Params& params,
                std::true_type /*is_oracle*/)
{
    const oracle_origin& origin = oracle_access::origin(oracle);
    const auto index = detail::choose_index_map<true>(g, params);
    const vertex_view<Graph, std::remove_const_t<decltype(index)>> view(g, index);
    const auto by_rank = [&](const Graph& /*graph*/) {
        return detail::edges_between(
            view, stops, [&](std::size_t step, std::size_t rank, const auto&, const auto&) {
                return rank == origin.rank_of_taken(view.user_index(stops[step]),
                                                    view.user_index(stops[step + 1]));
            });
    };
    // Without a `weight_map`, the graph may have no weights to go by, or others than the oracle's.
    const auto by_weight = [&](const auto& graph) {
        const bool lacks_combine =
            origin.has_own_combine && !has_parameter<boost::distance_combine_t, Params>::value;
        return lacks_combine ? by_rank(graph) : detail::lightest_edges(graph, stops, params);
    };
    return detail::static_if<has_parameter<boost::edge_weight_t, Params>::value>(by_weight, by_rank,
                                                                                 g);
}

} // namespace detail

/// Returns the vertices of a shortest path from `u` to `v`, both included, or none if there is no
/// path.
///
/// \param g A Vertex List Graph.
/// \param P A matrix that was filled by `predecessor_matrix(P)`, of which only the row of `u` is
///     read. Or a `distance_oracle` of `g`, whose exceptions are passed on.
/// \param params `source_vertices` and `vertex_index_map`, as they were given when `P` was filled.
///     If the index map is the identity, as with `vecS`, the time does not depend on the graph's
///     size.
/// \throws std::invalid_argument `u` is not among the sources, or `P` does not lead back to it.
/// \see doc/shortest_path.md
template <class VertexListGraph, class PredecessorMatrix, class Params = boost::no_named_parameters>
std::vector<typename boost::graph_traits<VertexListGraph>::vertex_descriptor>
shortest_path_vertices(const VertexListGraph& g, PredecessorMatrix& P,
                       typename boost::graph_traits<VertexListGraph>::vertex_descriptor u,
                       typename boost::graph_traits<VertexListGraph>::vertex_descriptor v,
                       const Params& params = Params())
{
    return detail::path_vertices(g, P, u, v, detail::as_pack(params),
                                 decltype(detail::is_oracle(std::addressof(P)))());
}

/// Returns the edges of a shortest path from `u` to `v`, or none if there is no path or `u == v`.
/// Of parallel edges it takes the first of the lightest, or with `path_sums` the cheapest of those.
/// An oracle remembers which it has taken, and needs no `weight_map`.
///
/// \param g A Vertex List and Incidence Graph.
/// \param P A matrix that was filled by `predecessor_matrix(P)`, of which only the row of `u` is
///     read. Or a `distance_oracle` of `g`, whose exceptions are passed on.
/// \param params `source_vertices`, `vertex_index_map`, `weight_map`, `distance_compare`,
///     `distance_combine` and `path_sums`, as they were given when `P` was filled. With an oracle,
///     only the parameters that its constructor takes are allowed.
/// \throws std::invalid_argument `u` is not among the sources, or `P` does not fit `g`.
/// \see doc/shortest_path.md
template <class IncidenceGraph, class PredecessorMatrix, class Params = boost::no_named_parameters>
std::vector<typename boost::graph_traits<IncidenceGraph>::edge_descriptor>
shortest_path_edges(const IncidenceGraph& g, PredecessorMatrix& P,
                    typename boost::graph_traits<IncidenceGraph>::vertex_descriptor u,
                    typename boost::graph_traits<IncidenceGraph>::vertex_descriptor v,
                    const Params& params = Params())
{
    return detail::path_edges(g, P, boost_ext::shortest_path_vertices(g, P, u, v, params),
                              detail::as_pack(params),
                              decltype(detail::is_oracle(std::addressof(P)))());
}

} // namespace boost_ext

#endif
