// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_READ_READ_GRAPH_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_READ_READ_GRAPH_HPP

#include <boost_ext/graph/detail/bgl/read/graph_view.hpp>
#include <boost_ext/graph/detail/graph/terminal_set.hpp>
#include <boost_ext/graph/detail/graph/weighted_graph.hpp>
#include <boost_ext/graph/detail/support/compile_time.hpp>
#include <boost_ext/graph/detail/support/errors.hpp>
#include <boost_ext/graph/detail/support/monitor.hpp>
#include <boost_ext/graph/detail/weights/weight_kind.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>
#include <boost/graph/graph_traits.hpp>

#include <stdexcept>
#include <utility>

namespace boost_ext { namespace detail {

/// Copies the user's graph into a `weighted_graph`, fetching each weight once.
///
/// An edge becomes an arc, or two if it is undirected, unless it is a loop or its weight marks it
/// as missing. On the way the reader notes what later stages need to know: the heaviest weight, and
/// whether there are loops or negative weights. A negative loop or a negative undirected edge is a
/// negative cycle by itself, unless it touches a terminal, and the first such cycle is recorded.
template <class View, class Numbers>
class graph_reader {
    using value = typename Numbers::value_type;
    using weight_type = typename View::weight_type;

public:
    graph_reader(const View& view, const Numbers& numbers, const terminal_set& terminals,
                 monitor& progress)
        : view_(view), numbers_(numbers), terminals_(terminals),
          progress_(progress), result_{{}, terminals, numbers.zero(), false, false, {}, {}}
    {
    }

    template <class VertexTable>
    weighted_graph<Numbers> read(const VertexTable& table) &&
    {
        // Reading is expected to take this share of the call's time.
        progress_.begin(hidden_edge_stage::read, 0.05);
        edge_count_ = view_.edge_count();
        detail::static_if<View::reads_by_vertex>([&](auto& self) { self.read_by_vertex(table); },
                                                 [](auto& self) { self.read_edge_list(); }, *this);
        BOOST_ASSERT(result_.graph.size() == view_.size());
        return std::move(result_);
    }

private:
    static constexpr std::size_t edges_per_report = 1 << 16;

    /// This is no lambda, since it must be inlined.
    struct arc_adder {
        graph_reader& reader;
        vertex u;

        BOOST_FORCEINLINE void operator()(vertex v, const weight_type& weight) const
        {
            value stored;
            if (reader.read_edge(u, v, weight, stored))
                reader.result_.graph.add_arc(v, stored);
        }
    };

    /// Reads each vertex's out-edges in turn, so that the arcs can simply be appended.
    template <class VertexTable>
    void read_by_vertex(const VertexTable& table)
    {
        result_.graph.reserve(view_.size(), edge_count_);
        for (vertex u = 0; u < view_.size(); result_.graph.close_vertex(), ++u)
            if (table[u].present)
                view_.for_each_out_edge(table[u].descriptor, arc_adder{*this, u});
    }

    /// Reads edges that come in any order, and then groups them by source.
    void read_edge_list()
    {
        struct edge {
            vertex from;
            vertex to;
            value weight;
        };
        // The edges are kept in a list, and not walked a second time, because a weight map may be
        // costly or have side effects.
        buffer<edge> list;
        list.reserve(edge_count_);
        auto degrees = detail::filled<std::size_t>(view_.size());
        view_.for_each_edge([&](const auto& e, vertex u, vertex v) {
            edge& next = *list.end_with_room(1);
            next.from = u;
            next.to = v;
            if (this->read_edge(u, v, view_.weight(e), next.weight)) {
                list.append();
                ++degrees[u];
                degrees[v] += View::undirected ? 1U : 0U;
            }
        });
        result_.graph = detail::place_arcs<value>(std::move(degrees), [&](auto add) {
            for (const edge& e : list) {
                add(e.from, e.to, e.weight);
                if (View::undirected)
                    add(e.to, e.from, e.weight);
            }
        });
    }

    /// Returns whether the edge becomes an arc. If so, it sets `stored` to the converted weight.
    BOOST_FORCEINLINE bool read_edge(vertex u, vertex v, const weight_type& weight, value& stored)
    {
        if (++edges_read_ % edges_per_report == 0)
            progress_.advance(static_cast<double>(edges_read_), static_cast<double>(edge_count_));
        const weight_kind kind = numbers_.classify(weight);
        if (BOOST_UNLIKELY(kind != weight_kind::ordinary || u == v) && !note_unusual(kind, u, v))
            return false;
        stored = numbers_.convert(weight);
        if (kind == weight_kind::ordinary && numbers_.is_heavier(stored, result_.heaviest))
            result_.heaviest = stored;
        return true;
    }

    /// Handles a loop, or an edge whose weight is negative, missing or invalid. Returns whether the
    /// edge becomes an arc.
    bool note_unusual(weight_kind kind, vertex u, vertex v)
    {
        if (kind == weight_kind::invalid)
            detail::fail<std::invalid_argument>(
                "the weight of edge (%zu, %zu) is NaN or infinitely negative", view_.names()(u),
                view_.names()(v));
        if (kind == weight_kind::absent)
            return false;
        const bool may_lie_on_cycle = !terminals_.contains(u) && !terminals_.contains(v);
        result_.has_loop = result_.has_loop || (u == v && may_lie_on_cycle);
        if (kind != weight_kind::negative)
            return false;
        result_.has_negative = true;
        if ((u == v || View::undirected) && may_lie_on_cycle && result_.negative_cycle.empty())
            note_cycle(u, v);
        return u != v;
    }

    /// Records the negative cycle that consists of a loop, or of one edge there and back.
    BOOST_NOINLINE void note_cycle(vertex u, vertex v)
    {
        result_.negative_cycle = filled<vertex>(u == v ? 1 : 2, u);
        result_.negative_cycle.back() = v;
    }

    const View& view_;
    const Numbers& numbers_;
    const terminal_set& terminals_;
    monitor& progress_;
    weighted_graph<Numbers> result_;
    std::size_t edge_count_ = 0;
    std::size_t edges_read_ = 0;
};

/// Runs the stage `read`. `table` is the view's `vertex_table()`.
template <class View, class VertexTable, class Numbers>
weighted_graph<Numbers> read_graph(const View& view, const VertexTable& table,
                                   const Numbers& numbers, const terminal_set& terminals,
                                   monitor& progress)
{
    weighted_graph<Numbers> input =
        graph_reader<View, Numbers>(view, numbers, terminals, progress).read(table);
    input.is_symmetric = View::undirected && terminals.empty();
    if (!terminals.empty())
        terminals.add_starts(input.graph);
    return input;
}

}} // namespace boost_ext::detail

#endif
