// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CORE_SEARCH_CORE_HPP
#define BOOST_EXT_GRAPH_DETAIL_CORE_SEARCH_CORE_HPP

#include <boost_ext/graph/detail/common/dijkstra.hpp>
#include <boost_ext/graph/detail/core/hub_bounds.hpp>
#include <boost_ext/graph/detail/core/label_correction.hpp>
#include <boost_ext/graph/detail/core/solved_core.hpp>

#include <memory>
#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

/// A core that is searched anew for each block, and so needs no matrix: by label correction, or by
/// Dijkstra's algorithm in each lane where that would be cheaper.
template <class Algebra>
class search_core final : public solved_core<typename Algebra::value_type> {
    using value = typename Algebra::value_type;

public:
    /// `order` is topological, or empty if there is no such order.
    search_core(const compact_graph<value>& g, std::vector<vertex> order,
                const kernels<Algebra>& algebra, std::size_t sources, bool per_source)
        : algebra_(algebra), graph_(&g)
    {
        constexpr std::size_t degree_worth_hiding = 14;
        if (order.empty() && g.arcs.size() > degree_worth_hiding * g.size()) {
            hubs_ = hub_bounds<Algebra>(g, algebra, sources >= 512 ? 4 : 1);
            kept_ = filtered(g, [&](vertex u, const arc<value>& a) { return !this->beats(u, a); });
            graph_ = &kept_;
        }
        if (!per_source)
            correction_ = std::make_unique<label_correction<Algebra>>(
                *graph_, order.empty() ? breadth_first_order(*graph_) : std::move(order), algebra);
    }

    const compact_graph<value>& graph() const { return *graph_; }

    void complete(block<value>& labels) const override
    {
        const vertex size = graph_->size();
        // Beyond this many arcs, one search per lane costs less.
        const double budget =
            lanes<value> * (static_cast<double>(graph_->arcs.size()) + 24.0 * size) / 2;
        if (correction_ && correction_->run(labels, budget) <= budget)
            return;
        for (vertex v = 0; v < size; ++v)
            labels.reach(v, algebra_.inf);
        complete_by_rows(labels, size, algebra_.inf, [&](vertex lane, value* row) {
            for (vertex v = 0; v < size; ++v)
                row[v] = labels.strips[v][lane];
            dijkstra<Algebra>(*graph_, algebra_, row);
        });
    }

    bool beats(vertex from, const arc<value>& a) const override
    {
        return hubs_.beats(from, a, algebra_);
    }

    /// The work of label correction for a block of sources spread over the core.
    double trial(double budget) const
    {
        block<value> labels(graph_->size(), algebra_.inf);
        for (vertex lane = 0; lane < lanes<value>; ++lane)
            labels.reach(static_cast<vertex>(std::size_t{graph_->size()} * lane / lanes<value>),
                         algebra_.inf)[lane] = algebra_.zero;
        return correction_->run(labels, budget);
    }

private:
    const kernels<Algebra>& algebra_;
    const compact_graph<value>* graph_;
    compact_graph<value> kept_;
    hub_bounds<Algebra> hubs_;
    std::unique_ptr<label_correction<Algebra>> correction_;
};

}} // namespace boost_ext::detail

#endif
