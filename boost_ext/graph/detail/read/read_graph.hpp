// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_READ_READ_GRAPH_HPP
#define BOOST_EXT_GRAPH_DETAIL_READ_READ_GRAPH_HPP

#include <boost_ext/graph/detail/common/errors.hpp>
#include <boost_ext/graph/detail/common/monitor.hpp>
#include <boost_ext/graph/detail/common/weighted_graph.hpp>
#include <boost_ext/graph/detail/numbers/weight_kind.hpp>

#include <boost/config.hpp>
#include <boost/graph/graph_traits.hpp>

#include <stdexcept>
#include <type_traits>
#include <utility>

namespace boost_ext { namespace detail {

template <class View, class Numbers>
class graph_reader {
    using value = typename Numbers::value_type;

public:
    graph_reader(const View& view, const Numbers& numbers, monitor& progress)
        : view_(view), numbers_(numbers), progress_(progress),
          result_{{}, view.names(), numbers.zero(), View::undirected, false, false, {}, {}}
    {
    }

    template <class VertexTable>
    weighted_graph<Numbers> read(const VertexTable& table) &&
    {
        using by_vertex = std::integral_constant<
            bool, !View::undirected && boost::is_incidence_graph<typename View::graph_type>::value>;
        progress_.begin(hidden_edge_stage::read, 0.05);
        edge_count_ = static_cast<std::size_t>(num_edges(view_.graph()));
        read(table, by_vertex());
        return std::move(result_);
    }

private:
    template <class VertexTable>
    void read(const VertexTable& table, std::true_type /*by vertex*/)
    {
        const auto& g = view_.graph();
        auto& arcs = result_.graph.arcs;
        result_.graph.reserve(view_.size(), edge_count_);

        for (vertex u = 0; u < view_.size(); ++u) {
            if (table[u].present)
                for (auto e = out_edges(table[u].descriptor, g); e.first != e.second; ++e.first)
                    read_edge(*e.first, u, view_.index(target(*e.first, g)),
                              [&](const arc<value>& a) { arcs.push_back(a); });
            result_.graph.close_vertex();
        }
    }

    template <class VertexTable>
    void read(const VertexTable& /*table*/, std::false_type /*by vertex*/)
    {
        // One walk over the user's edges, since a weight map may be costly or have side effects.
        std::vector<std::pair<vertex, arc<value>>> list;
        list.reserve(edge_count_);
        view_.for_each_edge([&](const auto& e, vertex u, vertex v) {
            this->read_edge(e, u, v, [&](const arc<value>& a) { list.emplace_back(u, a); });
        });
        result_.graph = detail::gather_arcs<value>(view_.size(), [&](auto add) {
            for (const auto& e : list) {
                add(e.first, e.second.target, e.second.weight);
                if (View::undirected)
                    add(e.second.target, e.first, e.second.weight);
            }
        });
    }

    template <class Add>
    BOOST_FORCEINLINE void read_edge(const typename View::edge_type& e, vertex u, vertex v, Add add)
    {
        if (++edges_read_ % edges_per_report == 0)
            progress_.advance(static_cast<double>(edges_read_), static_cast<double>(edge_count_));
        const typename View::weight_type weight = view_.weight(e);
        const weight_kind kind = numbers_.classify(weight);
        if (BOOST_LIKELY(kind == weight_kind::ordinary && u != v)) {
            const value length = numbers_.convert(weight);
            if (numbers_.is_heavier(length, result_.heaviest))
                result_.heaviest = length;
            add(arc<value>{v, length});
        } else if (note_unusual(kind, u, v)) {
            add(arc<value>{v, numbers_.convert(weight)});
        }
    }

    /// True if the edge becomes an arc.
    bool note_unusual(weight_kind kind, vertex u, vertex v)
    {
        if (kind == weight_kind::invalid)
            detail::fail<std::invalid_argument>(
                "the weight of edge (%zu, %zu) is NaN or infinitely negative", view_.names()(u),
                view_.names()(v));
        if (kind == weight_kind::absent)
            return false;
        result_.has_loop = result_.has_loop || u == v;
        if (kind != weight_kind::negative)
            return false;
        result_.has_negative = true;
        if ((u == v || View::undirected) && result_.negative_cycle.empty()) {
            result_.negative_cycle.assign(u == v ? 1 : 2, u);
            result_.negative_cycle.back() = v;
        }
        return u != v;
    }

    static constexpr std::size_t edges_per_report = 1 << 16;

    const View& view_;
    const Numbers& numbers_;
    monitor& progress_;
    weighted_graph<Numbers> result_;
    std::size_t edge_count_ = 0;
    std::size_t edges_read_ = 0;
};

template <class View, class VertexTable, class Numbers>
weighted_graph<Numbers> read_graph(const View& view, const VertexTable& table,
                                   const Numbers& numbers, monitor& progress)
{
    return graph_reader<View, Numbers>(view, numbers, progress).read(table);
}

}} // namespace boost_ext::detail

#endif
