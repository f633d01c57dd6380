// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CORE_SEARCH_CORE_HPP
#define BOOST_EXT_GRAPH_DETAIL_CORE_SEARCH_CORE_HPP

#include <boost_ext/graph/detail/common/dijkstra.hpp>
#include <boost_ext/graph/detail/common/vertex_order.hpp>
#include <boost_ext/graph/detail/core/hub_bounds.hpp>
#include <boost_ext/graph/detail/core/solved_core.hpp>
#include <boost_ext/graph/detail/kernels/kernels.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

/// A core that is searched anew for each block, and so needs no matrix: by label correction in
/// all lanes at once, or by Dijkstra's algorithm in each lane where that would be cheaper.
template <class Algebra>
class search_core final : public solved_core<typename Algebra::value_type> {
    using value = typename Algebra::value_type;

public:
    /// `order` is topological, or empty if there is no such order.
    search_core(const compact_graph<value>& g, std::vector<vertex> order,
                const kernels<Algebra>& algebra, std::size_t sources, bool per_source)
        : algebra_(algebra), out_(&g), in_(reversed(g)), order_(std::move(order)),
          acyclic_(!order_.empty()), per_source_(per_source)
    {
        constexpr std::size_t degree_worth_hiding = 12;
        if (order_.empty() && g.arcs.size() > degree_worth_hiding * g.size() &&
            sources >= 4 * lanes<value>) {
            hubs_ = hub_bounds<Algebra>(g, in_, algebra, sources >= 512 ? 4 : 1);
            kept_ = filtered(g, [&](vertex u, const arc<value>& a) { return !this->beats(u, a); });
            out_ = &kept_;
            in_ = reversed(kept_);
        }
        if (order_.empty())
            order_ = breadth_first_order(*out_);
    }

    const compact_graph<value>& graph() const { return *out_; }

    void complete(block<value>& labels) const override
    {
        const vertex size = out_->size();
        // Beyond this many arcs, one search per lane costs less.
        const double budget = lanes<value> * (static_cast<double>(out_->arcs.size()) + 24.0 * size);
        if (correct_labels(labels, per_source_ ? -1 : budget) <= budget && !per_source_)
            return;
        complete_by_rows(labels, size, algebra_.inf, [&](vertex lane, value* row) {
            for (vertex v = 0; v < size; ++v)
                row[v] = labels.strips[v][lane];
            dijkstra<Algebra>(*out_, algebra_, row);
        });
    }

    bool beats(vertex from, const arc<value>& a) const override
    {
        return hubs_.beats(from, a, algebra_);
    }

    /// The arcs pulled for a block of sources spread over the core, or more than `budget`.
    double trial(double budget) const
    {
        block<value> labels(out_->size(), algebra_.inf);
        for (vertex lane = 0; lane < lanes<value>; ++lane)
            labels.reach(static_cast<vertex>(std::size_t{out_->size()} * lane / lanes<value>),
                         algebra_.inf)[lane] = algebra_.zero;
        return correct_labels(labels, budget);
    }

private:
    // What a step costs, in arcs of a full sweep.
    static constexpr std::size_t vertex_cost = 4;
    static constexpr std::size_t push_cost = 3;

    struct search_state {
        block<value>& labels;
        std::vector<char> pending; ///< Changed since its arcs were last followed.
        std::size_t pending_count;
        std::size_t work;
    };

    /// Sweeps back and forth until nothing changes or the work, which it returns, passes `budget`.
    double correct_labels(block<value>& labels, double budget) const
    {
        const vertex size = out_->size();
        search_state state{
            labels, std::vector<char>(labels.reached.begin(), labels.reached.begin() + size), 0, 0};
        for (vertex v = 0; v < size; ++v) {
            state.pending_count += labels.reached[v];
            labels.reach(v, algebra_.inf);
        }
        for (bool forward = true;
             state.pending_count != 0 && static_cast<double>(state.work) <= budget;
             forward = !forward) {
            if (is_crowded(state))
                pull_all(state, forward);
            else
                push_pending(state, forward);
        }
        return static_cast<double>(state.work);
    }

    bool is_crowded(const search_state& state) const
    {
        return !acyclic_ && state.pending_count * (push_cost + 1) > order_.size();
    }

    void pull_all(search_state& state, bool forward) const
    {
        const strip_array<value>& strips = state.labels.strips;
        state.pending_count = 0;
        for (std::size_t i = 0, size = order_.size(); i < size; ++i) {
            const vertex v = order_[forward ? i : size - 1 - i];
            const bool changed = algebra_.pull(strips[v], strips[v], strips[0], in_.out(v));
            state.pending[v] = changed;
            state.pending_count += changed;
        }
        state.work += in_.arcs.size() + vertex_cost * order_.size();
    }

    void push_pending(search_state& state, bool forward) const
    {
        const strip_array<value>& strips = state.labels.strips;
        char* const pending = state.pending.data();
        for (std::size_t i = 0, size = order_.size(); i < size; ++i) {
            const vertex u = order_[forward ? i : size - 1 - i];
            if (!pending[u])
                continue;
            if (is_crowded(state))
                break;
            pending[u] = false;
            state.pending_count += algebra_.push(strips[0], u, out_->out(u), pending) - 1;
            state.work += push_cost * out_->out(u).size() + vertex_cost;
        }
        state.work += order_.size() / 4;
    }

    const kernels<Algebra>& algebra_;
    const compact_graph<value>* out_;
    compact_graph<value> in_;
    compact_graph<value> kept_;
    std::vector<vertex> order_;
    hub_bounds<Algebra> hubs_;
    bool acyclic_;
    bool per_source_;
};

}} // namespace boost_ext::detail

#endif
