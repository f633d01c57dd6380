// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PROPAGATE_SPREADERS_HPP
#define BOOST_EXT_GRAPH_DETAIL_PROPAGATE_SPREADERS_HPP

#include <boost_ext/graph/detail/graphs/dijkstra.hpp>
#include <boost_ext/graph/detail/graphs/request.hpp>
#include <boost_ext/graph/detail/propagate/phase_graph.hpp>

#include <vector>

namespace boost_ext { namespace detail {

// The two searches that can spread the offers of `target_phases`.

/// The default: Dijkstra's algorithm, which touches only the vertices that get an entry.
template <class Algebra>
class dijkstra_spreader {
    using value = typename Algebra::value_type;

public:
    dijkstra_spreader(const compact_graph<value>& g, bool is_symmetric, const Algebra& algebra,
                      const list_limits<value>& limits)
        : reversed_(is_symmetric ? compact_graph<value>() : detail::reversed(g)),
          against_(is_symmetric ? g : reversed_), algebra_(algebra), limits_(limits),
          queue_(algebra)
    {
    }

    void operator()(const std::vector<vertex>& active, arc<value>* offers)
    {
        own_offers_.resize(0);
        for (const vertex v : active)
            if (limits_.admit(offers[v].weight, algebra_))
                own_offers_.append() = {v, offers[v].weight};
        // Among many targets nearly every vertex has an offer, and few are beaten. Passing them on
        // in any order first leaves only those few for the heap.
        for (const arc<value>& own : own_offers_)
            pass_on(own, offers);
        while (!queue_.empty()) {
            const arc<value> nearest = queue_.top();
            queue_.pop();
            pass_on(nearest, offers);
        }
    }

private:
    /// Offers a vertex's label to its neighbours, unless it has been beaten meanwhile.
    void pass_on(const arc<value>& label, arc<value>* offers)
    {
        if (algebra_.less(offers[label.target].weight, label.weight))
            return;
        const vertex target = offers[label.target].target;
        for (const arc<value>& a : against_.out(label.target)) {
            const value length = algebra_.plus(label.weight, a.weight);
            if (algebra_.less(length, offers[a.target].weight) && limits_.admit(length, algebra_)) {
                offers[a.target] = {target, length};
                queue_.push({a.target, length});
            }
        }
    }

    compact_graph<value> reversed_;
    const compact_graph<value>& against_;
    const Algebra& algebra_;
    list_limits<value> limits_;
    label_heap<Algebra> queue_;
    growing_array<arc<value>> own_offers_;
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

    void operator()(const std::vector<vertex>& active, arc<value>* offers)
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
    }

private:
    const compact_graph<value>& graph_;
    sssp_ref<Algebra> psi_;
    phase_graph<Algebra> phase_graph_;
};

}} // namespace boost_ext::detail

#endif
