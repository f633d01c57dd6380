// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DISTANCE_ORACLE_HPP
#define BOOST_EXT_GRAPH_DISTANCE_ORACLE_HPP

#include <boost_ext/graph/detail/bgl/call/call.hpp>
#include <boost_ext/graph/detail/bgl/outputs/matrix_view.hpp>
#include <boost_ext/graph/detail/oracle/oracle_answers.hpp>
#include <boost_ext/graph/named_parameters.hpp>
#include <boost_ext/graph/shortest_path.hpp>
#include <boost_ext/graph/statistics.hpp>
#include <boost_ext/graph/visitor.hpp>

#include <boost/graph/exception.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <limits>
#include <memory>
#include <stdexcept>
#include <type_traits>
#include <vector>

namespace boost_ext {

/// Thrown by the constructor of a `distance_oracle` if the graph has a negative cycle.
struct BOOST_SYMBOL_VISIBLE negative_cycle_error : boost::bad_graph {
    negative_cycle_error() : bad_graph("The graph may not contain a negative cycle.") {}
};

/// Answers queries for the distance between any two vertices, without storing the distance matrix.
/// It is prepared once, and a query then takes a small fraction of the time of a Dijkstra search.
///
/// Vertices are given as indices. The oracle keeps no reference to the graph, and can be moved but
/// not copied. Its const members may be called from several threads at once.
///
/// \tparam Distance A built-in number.
/// \see doc/distance_oracle.md
template <class Distance>
class distance_oracle {
    static_assert(detail::is_builtin_number<Distance>, "a distance_oracle needs a built-in number");

public:
    /// The result of `oracle[u]`. It is valid until the oracle is moved or destroyed.
    class row {
    public:
        Distance operator[](std::size_t v) const { return oracle_->distance(u_, v); }

    private:
        friend distance_oracle;
        row(const distance_oracle& oracle, std::size_t u) : oracle_(&oracle), u_(u) {}

        const distance_oracle* oracle_;
        std::size_t u_;
    };

    /// Prepares a graph.
    ///
    /// \param g A Vertex List and Edge List Graph, directed or undirected. Weights may be negative.
    /// \param params Named parameters. Those of `boost_ext` come first in the chain, and are
    ///     `terminal_vertices`, `core_memory`, `thread_count`, `statistics` and `negative_cycle`.
    ///     BGL's are `weight_map`, `vertex_index_map`, `distance_inf` and `visitor`.
    /// \throws negative_cycle_error The graph has a negative cycle.
    /// \throws std::overflow_error A distance lies below the range of `Distance`.
    /// \throws std::invalid_argument A weight is NaN, or an index is repeated.
    /// \throws std::out_of_range An index is not below `num_vertices(g)`.
    template <class VertexAndEdgeListGraph, class P, class T, class R>
    distance_oracle(const VertexAndEdgeListGraph& g, const boost::bgl_named_params<P, T, R>& params)
    {
        detail::check_oracle_parameters(params);
        auto view = detail::make_graph_view(g, params);
        const detail::call<decltype(view), Distance, boost::bgl_named_params<P, T, R>> call(view,
                                                                                            params);
        static_assert(
            std::is_base_of<detail::builtin_numbers<typename decltype(view)::weight_type, Distance>,
                            typename decltype(call)::numbers_type>::value,
            "a distance_oracle needs built-in weights, and takes no distance_compare or "
            "distance_combine of your own; use hidden_edge_shortest_path_rows");
        const std::size_t core_bytes =
            detail::parameter_or<detail::core_memory_t>(params, detail::default_core_memory);
        const auto prepare = [&](auto& input) {
            answers_ = detail::prepare_oracle(input, call.numbers, core_bytes, call.run);
            return answers_ != nullptr;
        };
        if (!call.read_and(prepare))
            boost::throw_exception(negative_cycle_error());
        origin_ = detail::oracle_origin(call);
        size_ = view.size();
        inf_ = call.numbers.inf;
    }

    /// Prepares `g`, a Vertex List and Edge List Graph with `edge_weight` and `vertex_index`
    /// properties.
    template <class VertexAndEdgeListGraph>
    explicit distance_oracle(const VertexAndEdgeListGraph& g)
        : distance_oracle(g, boost::no_named_parameters())
    {
    }

    /// The number of vertices. An oracle that has been moved from has none.
    std::size_t size() const noexcept { return answers_ ? size_ : 0; }

    /// The distance from `u` to `v`, or `distance_inf` if there is no path. By default that is the
    /// maximum of `Distance`.
    ///
    /// \throws std::out_of_range `u` or `v` is not below `size()`.
    /// \throws std::overflow_error The distance does not fit `Distance`.
    Distance distance(std::size_t u, std::size_t v) const
    {
        const detail::vertex source = checked(u);
        return answers_->distance(source, checked(v));
    }

    /// `oracle[u][v]` is `oracle.distance(u, v)`.
    row operator[](std::size_t u) const { return {*this, checked(u)}; }

    /// The vertices of a shortest path from `u` to `v`, both included; none if there is no path.
    /// It throws as `distance` does. `shortest_path_edges` gives the edges of the same path.
    std::vector<std::size_t> path(std::size_t u, std::size_t v) const
    {
        const detail::vertex source = checked(u);
        return answers_->path(source, checked(v));
    }

    /// Writes the distance from the i-th of `sources` to the j-th of `targets` to `D[i][j]`. For a
    /// large table that is much faster than asking for each pair. The cells may be of another
    /// number type. A pair without a path gets that type's maximum, or your `distance_inf`.
    ///
    /// \param sources, targets Ranges of indices, in any order and perhaps with repeats.
    /// \throws std::out_of_range An index is not below `size()`. `D` is untouched.
    /// \throws std::invalid_argument `D` is too small, and is untouched.
    /// \throws std::overflow_error A distance in the table does not fit `Distance`, or its cell.
    template <class SourceRange, class TargetRange, class DistanceMatrix>
    void table(const SourceRange& sources, const TargetRange& targets, DistanceMatrix& D) const
    {
        static_assert(detail::is_subscripted_by<DistanceMatrix, std::size_t>::value,
                      "a matrix must support D[i][j] with positions; store an Eigen, uBLAS or flat "
                      "matrix row-major, and pass a std::vector of pointers to its rows");
        using cell =
            detail::cell_bounded_number<detail::cell_of<DistanceMatrix, std::size_t>, Distance>;
        static_assert(!std::numeric_limits<cell>::is_integer || std::is_integral<Distance>::value,
                      "the cells of the table cannot hold the oracle's distances");
        const std::vector<detail::vertex> from = checked_all(sources);
        const std::vector<detail::vertex> to = checked_all(targets);
        const detail::vertex_list rows{from.data(), 0, static_cast<detail::vertex>(from.size())};
        const detail::vertex_list columns{to.data(), 0, static_cast<detail::vertex>(to.size())};
        detail::check_room(D, 0, from.size(), to.size());
        const auto write = [&](std::size_t i, const Distance* distances) {
            auto&& cells = detail::subscript(D, i);
            for (std::size_t j = 0; j < to.size(); ++j)
                detail::subscript(cells, j) =
                    detail::to_cell<cell>(distances[j], inf_, from[i], to[j]);
        };
        if (!from.empty() && !to.empty())
            answers_->table(rows, columns, write);
    }

private:
    friend detail::oracle_access;

    detail::vertex checked(std::size_t index) const
    {
        if (index >= size())
            detail::fail<std::out_of_range>(
                "vertex index %zu is out of range: the oracle has %zu vertices", index, size());
        return static_cast<detail::vertex>(index);
    }

    template <class Range>
    std::vector<detail::vertex> checked_all(const Range& indices) const
    {
        // Growing the list several times would take as long as the pairs of a small table.
        constexpr std::size_t few = 16;
        std::vector<detail::vertex> all;
        all.reserve(few);
        std::transform(
            std::begin(indices), std::end(indices), std::back_inserter(all),
            [this](const auto& index) { return this->checked(static_cast<std::size_t>(index)); });
        if (all.size() > detail::max_vertices)
            detail::fail<std::length_error>("%zu vertices are chosen; the limit is %zu", all.size(),
                                            detail::max_vertices);
        return all;
    }

    std::unique_ptr<const detail::oracle_answers<Distance>> answers_;
    detail::oracle_origin origin_;
    std::size_t size_ = 0;
    detail::infinity<Distance> inf_{};
};

} // namespace boost_ext

#endif
