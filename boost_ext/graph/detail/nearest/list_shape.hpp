// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_NEAREST_LIST_SHAPE_HPP
#define BOOST_EXT_GRAPH_DETAIL_NEAREST_LIST_SHAPE_HPP

#include <boost_ext/graph/detail/graph/terminal_set.hpp>
#include <boost_ext/graph/detail/graph/vertex_order.hpp>
#include <boost_ext/graph/detail/search/breadth_first_search.hpp>

#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

/// Whether so few of a graph's vertices get a list that work on all of it may not be repaid.
inline bool are_few_sources(const vertex_list& sources, vertex size)
{
    return sources.size() < size / 4;
}

/// Renumbers a graph so that neighbours share cache lines, unless its vertices have too many for
/// that to help, or few of them are `sources`. Returns the old numbers.
template <class Value>
std::vector<vertex> renumber_for_locality(compact_graph<Value>& g, const vertex_list& sources)
{
    constexpr std::size_t most_neighbors = 32;
    if (g.arcs.size() > most_neighbors * g.size() || detail::are_few_sources(sources, g.size()))
        return detail::rising_numbers(g.size());
    std::vector<vertex> order = detail::breadth_first_order(g);
    g = detail::renumbered(g, order);
    return order;
}

/// Translates between the lists that the user asks for and the graph that is searched for them.
/// That graph has the starts of the terminals, is renumbered, and is reversed for incoming lists.
class list_shape {
public:
    /// The user wants a list for each of `rows`, with entries from `columns`.
    list_shape(const vertex_list& rows, const vertex_list& columns, const terminal_set& terminals,
               std::vector<vertex> numbers, bool incoming)
        : old_numbers(std::move(numbers)), is_incoming(incoming),
          first_position_(detail::filled(old_numbers.size(), no_vertex)),
          next_position_(detail::filled<vertex>(rows.size()))
    {
        const std::vector<vertex> new_numbers = detail::inverse(old_numbers);
        for (vertex i = rows.size(); i-- > 0;) {
            const vertex v = new_numbers[incoming ? rows[i] : terminals.start(rows[i])];
            next_position_[i] = std::exchange(first_position_[v], i);
        }
        auto is_target = detail::filled<char>(old_numbers.size(), !columns.chosen);
        for (vertex j = 0; columns.chosen && j < columns.size(); ++j)
            is_target[new_numbers[incoming ? terminals.start(columns[j]) : columns[j]]] = true;
        sources = those([&](vertex v) { return first_position_[v] != no_vertex; }, sources_);
        targets = those([&](vertex v) { return is_target[v] != 0; }, targets_);
    }

    /// Calls `use` with the position of each of the user's lists that is the list of `source`.
    template <class Use>
    void for_each_position(vertex source, Use use) const
    {
        for (vertex i = first_position_[source]; i != no_vertex; i = next_position_[i])
            use(i);
    }

    const std::vector<vertex> old_numbers; ///< What its vertices were called when it was read.
    const bool is_incoming;
    // These two are as a `list_request` needs them.
    vertex_list sources{};
    vertex_list targets{};

private:
    /// The vertices that are `wanted`. If that is not all of them, they are stored in `space`.
    template <class Wanted>
    vertex_list those(Wanted wanted, buffer<vertex>& space) const
    {
        const auto size = static_cast<vertex>(old_numbers.size());
        vertex count = 0;
        for (vertex v = 0; v < size; ++v)
            count += wanted(v) ? 1U : 0U;
        if (count == size)
            return detail::all_vertices(size);
        // The spare element keeps the address from being null.
        vertex* next = space.at_least(count + std::size_t{1});
        for (vertex v = 0; v < size; ++v)
            if (wanted(v))
                *next++ = v;
        return {space.data(), 0, count};
    }

    std::vector<vertex> first_position_; ///< By vertex.
    std::vector<vertex> next_position_;  ///< By position: the next one of the same vertex.
    buffer<vertex> sources_;
    buffer<vertex> targets_;
};

}} // namespace boost_ext::detail

#endif
