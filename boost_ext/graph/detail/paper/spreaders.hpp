// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PAPER_SPREADERS_HPP
#define BOOST_EXT_GRAPH_DETAIL_PAPER_SPREADERS_HPP

#include <boost_ext/graph/detail/graph/request.hpp>
#include <boost_ext/graph/detail/paper/phase_graph.hpp>
#include <boost_ext/graph/detail/search/dijkstra.hpp>

#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

// The two searches that can spread the offers of `target_phases`.

/// The default, which touches only the vertices that get an entry. An offer seldom travels far, so
/// labels are passed on in rounds, as in Bellman-Ford's algorithm, which needs no heap. Once that
/// repeats too much of its work, Dijkstra's algorithm takes over.
template <class Algebra>
class default_spreader {
    using value = typename Algebra::value_type;

public:
    default_spreader(const compact_graph<value>& g, bool is_symmetric, const Algebra& algebra,
                     const list_limits<value>& limits)
        : reversed_(is_symmetric ? compact_graph<value>() : detail::reversed(g)),
          against_(is_symmetric ? g : reversed_), algebra_(algebra), limits_(limits),
          has_passed_on_(detail::filled<char>(g.size())), queue_(algebra)
    {
    }

    std::size_t operator()(const std::vector<vertex>& active, arc<value>* offers)
    {
        next_round_.resize(0);
        for (const vertex v : active) {
            has_passed_on_[v] = false;
            if (limits_.admit(offers[v].weight, algebra_))
                next_round_.append() = {v, offers[v].weight};
        }
        const auto is_current = [&](const arc<value>& label) {
            return !algebra_.less(offers[label.target].weight, label.weight);
        };
        std::size_t all_steps = 0;
        std::size_t repeated_steps = 0;
        while (!next_round_.empty() && 3 * repeated_steps <= all_steps) {
            std::swap(round_, next_round_);
            next_round_.resize(0);
            for (const arc<value>& label : round_) {
                if (!is_current(label))
                    continue;
                const std::size_t steps =
                    pass_on(label, offers, [&](arc<value> lower) { next_round_.append() = lower; });
                all_steps += steps;
                repeated_steps += std::exchange(has_passed_on_[label.target], true) ? steps : 0;
            }
        }
        for (const arc<value>& label : next_round_)
            if (is_current(label))
                queue_.push(label);
        while (!queue_.empty()) {
            const arc<value> nearest = queue_.top();
            queue_.pop();
            if (is_current(nearest))
                all_steps +=
                    pass_on(nearest, offers, [&](arc<value> lower) { queue_.push(lower); });
        }
        return all_steps;
    }

private:
    /// Offers a vertex's label to its neighbours, and calls `note` with each label that it lowers.
    /// Returns the steps that this took.
    template <class Note>
    std::size_t pass_on(const arc<value>& label, arc<value>* offers, Note note) const
    {
        const vertex target = offers[label.target].target;
        for (const arc<value>& a : against_.out(label.target)) {
            const value length = algebra_.plus(label.weight, a.weight);
            if (algebra_.less(length, offers[a.target].weight) && limits_.admit(length, algebra_)) {
                offers[a.target] = {target, length};
                note({a.target, length});
            }
        }
        return 1 + against_.out(label.target).size();
    }

    compact_graph<value> reversed_;
    const compact_graph<value>& against_;
    const Algebra& algebra_;
    list_limits<value> limits_;
    std::vector<char> has_passed_on_; ///< In this phase.
    growing_array<arc<value>> round_;
    growing_array<arc<value>> next_round_;
    label_heap<Algebra> queue_;
};

/// A named psi, on a G' that keeps every arc, reversed.
template <class Algebra>
class psi_spreader {
    using value = typename Algebra::value_type;

public:
    psi_spreader(const compact_graph<value>& g, const Algebra& algebra, sssp_ref<Algebra> psi)
        : graph_(g), psi_(psi), phase_graph_(g.size(), algebra)
    {
        for (vertex v = 0; v < g.size(); ++v)
            for (const arc<value>& a : g.out(v))
                phase_graph_.keep(a.target, v, a.weight);
    }

    std::size_t operator()(const std::vector<vertex>& active, arc<value>* offers)
    {
        const std::vector<char> is_active = detail::membership(
            {active.data(), 0, static_cast<vertex>(active.size())}, graph_.size());
        for (const vertex v : active) {
            phase_graph_.offer(v, offers[v].weight);
            // The kept edges were numbered like the arcs, after those of the super-source.
            for (const arc<value>& a : graph_.out(v))
                if (is_active[a.target])
                    phase_graph_.enable(
                        {a.target, v,
                         graph_.size() + static_cast<std::size_t>(&a - graph_.arcs.data())});
        }
        phase_graph_.run(psi_);
        for (const vertex v : active)
            offers[v] = {offers[phase_graph_.origin(v)].target, phase_graph_.distance(v)};
        phase_graph_.reset();
        return graph_.size();
    }

private:
    const compact_graph<value>& graph_;
    sssp_ref<Algebra> psi_;
    phase_graph<Algebra> phase_graph_;
};

}} // namespace boost_ext::detail

#endif
