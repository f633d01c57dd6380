// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_GRAPH_TERMINAL_SET_HPP
#define BOOST_EXT_GRAPH_DETAIL_GRAPH_TERMINAL_SET_HPP

#include <boost_ext/graph/detail/graph/request.hpp>
#include <boost_ext/graph/detail/support/errors.hpp>

#include <algorithm>
#include <stdexcept>
#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

/// The *terminals* of a call: the vertices at which a path may begin or end, but which it may not
/// pass through.
///
/// When the graph is read, each terminal hands its outgoing arcs to a new vertex, its *start*, and
/// keeps the incoming ones. No arc joins the two, so the inner stages need not know of terminals.
/// The starts are numbered after the user's vertices, and any other vertex is its own start.
///
/// The path from a terminal's start to the terminal is a *round trip*, which the user must never
/// see. This class both splits the terminals and joins them again in the results.
class terminal_set {
public:
    /// There are none, in a graph whose vertices have these names.
    explicit terminal_set(vertex_names names) : names_(std::move(names)) {}

    /// Makes terminals of the `chosen` among `size` vertices. They may be repeated.
    void assign(const vertex_list& chosen, vertex size)
    {
        if (chosen.size() == 0)
            return;
        starts_ = detail::rising_numbers(size);
        owners_ = starts_;
        for (vertex i = 0; i < chosen.size(); ++i)
            starts_[chosen[i]] = no_vertex;
        for (vertex v = 0; v < size; ++v) {
            if (starts_[v] != v) {
                starts_[v] = static_cast<vertex>(owners_.size());
                owners_.push_back(v);
            }
        }
        if (owners_.size() > max_vertices)
            detail::fail<std::length_error>(
                "the graph has %zu vertices if terminals count twice; the limit is %zu",
                owners_.size(), max_vertices);
        std::vector<vertex> indices = owners_;
        for (vertex& index : indices)
            index = static_cast<vertex>(names_(index));
        names_.indices = std::move(indices);
    }

    bool empty() const { return starts_.empty(); }
    bool contains(vertex v) const { return start(v) != v; }

    /// The vertex that the paths from `v` begin at.
    vertex start(vertex v) const { return empty() ? v : starts_[v]; }

    /// The user's vertex that `v` stands for.
    vertex owner(vertex v) const { return empty() ? v : owners_[v]; }

    /// The names of all vertices. A start has that of its terminal.
    const vertex_names& names() const { return names_; }

    /// Returns a list with the starts of `sources` in the same positions. It may point to `space`.
    vertex_list starts(const vertex_list& sources, std::vector<vertex>& space) const
    {
        if (empty())
            return sources;
        // The spare element keeps `data()` from being null.
        space = detail::filled<vertex>(sources.last + std::size_t{1});
        for (vertex i = sources.first; i < sources.last; ++i)
            space[i] = start(sources[i]);
        return {space.data(), sources.first, sources.last};
    }

    /// Returns the same `targets`, but as chosen ones if the graph has starts, which are no
    /// targets.
    vertex_list ends(const vertex_list& targets) const
    {
        return empty() || targets.chosen ? targets : vertex_list{owners_.data(), 0, targets.last};
    }

    /// Whether the user knows both as one vertex, so that no path between them counts.
    bool is_round_trip(vertex from, vertex to) const { return owner(from) == owner(to); }

    /// Returns the row of the user's vertex `source`, given the `cells` that were found from its
    /// start. That of a terminal is a copy in `space`, with `zero` for the round trip.
    template <class Cell>
    const Cell* join_row(vertex source, const vertex_list& columns, const Cell* cells,
                         const Cell& zero, buffer<Cell>& space) const
    {
        if (!contains(source))
            return cells;
        Cell* const copy = space.at_least(columns.size());
        for (vertex j = 0; j < columns.size(); ++j)
            copy[j] = columns[j] == source ? zero : cells[j];
        return copy;
    }

    /// The same for the `parents` of a tree.
    void join_tree(vertex source, vertex* parents) const
    {
        if (!contains(source))
            return;
        std::replace(parents, parents + starts_.size(), start(source), source);
        parents[source] = source;
    }

    /// Adds the starts to a graph of the user's vertices, and moves their arcs to them.
    template <class Value>
    void add_starts(compact_graph<Value>& g) const
    {
        compact_graph<Value> result;
        result.reserve(static_cast<vertex>(owners_.size()), g.arcs.size());
        for (vertex v = 0; v < owners_.size(); result.close_vertex(), ++v)
            if (starts_[owners_[v]] == v)
                for (const arc<Value>& a : g.out(owners_[v]))
                    result.add_arc(a.target, a.weight);
        g = std::move(result);
    }

private:
    vertex_names names_;
    // These are empty if there are no terminals.
    std::vector<vertex> starts_;
    std::vector<vertex> owners_;
};

}} // namespace boost_ext::detail

#endif
