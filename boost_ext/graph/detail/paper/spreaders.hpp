// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PAPER_SPREADERS_HPP
#define BOOST_EXT_GRAPH_DETAIL_PAPER_SPREADERS_HPP

#include <boost_ext/graph/detail/graph/request.hpp>
#include <boost_ext/graph/detail/paper/phase_graph.hpp>
#include <boost_ext/graph/detail/search/dijkstra.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

// The two searches that can spread the offers of `target_phases`. The offer of each `active` vertex
// is a path of a certain length to a certain target. Both replace it by the best offer that any way
// through those vertices leads to, and return their work in vertices and arcs. A psi cannot be
// watched, so its work counts as the size of the graph.

/// The default, which touches only the vertices that get an entry.
template <class Algebra>
class default_spreader {
    using value = typename Algebra::value_type;

public:
    /// `against` has the graph's arcs, turned round.
    default_spreader(const compact_graph<value>& against, const Algebra& algebra,
                     const list_limits<value>& limits)
        : against_(against), algebra_(algebra), limits_(limits), queue_(algebra)
    {
    }

    std::size_t operator()(const std::vector<vertex>& active, value* lengths, vertex* targets)
    {
        std::size_t steps = 0;
        const auto lowers = [&](const arc<value>& from, const arc<value>& a, const value& length) {
            ++steps;
            const bool is_lower =
                algebra_.less(length, lengths[a.target]) && limits_.admit(length, algebra_);
            if (is_lower)
                targets[a.target] = targets[from.target];
            return is_lower;
        };
        buffer<arc<value>> next;
        for (const vertex v : active)
            if (limits_.admit(lengths[v], algebra_))
                next.append() = {v, lengths[v]};
        // An offer seldom travels far, so the first rounds pass labels on without a heap, as
        // Bellman-Ford's algorithm does. They end when they have cost two passes over the graph.
        while (!next.empty() && steps < 2 * against_.arcs.size()) {
            for (const arc<value>& label : std::exchange(next, {})) {
                if (algebra_.less(lengths[label.target], label.weight))
                    continue;
                for (const arc<value>& a : against_.out(label.target)) {
                    const value length = algebra_.plus(label.weight, a.weight);
                    if (lowers(label, a, length))
                        next.append() = {a.target, lengths[a.target] = length};
                }
            }
        }
        for (const arc<value>& label : next)
            queue_.push(label);
        detail::dijkstra(
            queue_, against_, algebra_, lengths, [](const arc<value>&) { return true; }, lowers);
        return active.size() + steps;
    }

private:
    const compact_graph<value>& against_;
    const Algebra& algebra_;
    list_limits<value> limits_;
    label_heap<Algebra> queue_;
};

/// A named psi, on a G' that keeps every arc. Offers spread along those, so they are turned round
/// too.
template <class Algebra>
class psi_spreader {
    using value = typename Algebra::value_type;

public:
    psi_spreader(const compact_graph<value>& against, const Algebra& algebra, sssp_ref<Algebra> psi)
        : against_(against), psi_(psi), phase_graph_(against.size(), algebra)
    {
        for (vertex u = 0; u < against.size(); ++u)
            for (const arc<value>& a : against.out(u))
                phase_graph_.keep(u, a.target, a.weight);
    }

    std::size_t operator()(const std::vector<vertex>& active, value* lengths, vertex* targets)
    {
        const std::vector<char> is_active = detail::membership(
            {active.data(), 0, static_cast<vertex>(active.size())}, against_.size());
        for (const vertex u : active) {
            phase_graph_.offer(u, lengths[u]);
            // The kept edges were numbered like the arcs, after those of the super-source.
            for (const arc<value>& a : against_.out(u))
                if (is_active[a.target])
                    phase_graph_.enable(
                        {u, a.target,
                         against_.size() + static_cast<std::size_t>(&a - against_.arcs.data())});
        }
        phase_graph_.run(psi_);
        for (const vertex v : active) {
            lengths[v] = phase_graph_.distance(v);
            targets[v] = targets[phase_graph_.origin(v)];
        }
        phase_graph_.reset();
        return against_.size();
    }

private:
    const compact_graph<value>& against_;
    sssp_ref<Algebra> psi_;
    phase_graph<Algebra> phase_graph_;
};

}} // namespace boost_ext::detail

#endif
