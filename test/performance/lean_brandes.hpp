// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_TEST_PERFORMANCE_LEAN_BRANDES_HPP
#define BOOST_EXT_TEST_PERFORMANCE_LEAN_BRANDES_HPP

#include "flow_calls.hpp"

#include <algorithm>
#include <cfloat>
#include <cstdint>
#include <utility>
#include <vector>

namespace benchmark {

/// What a user would write for betweenness within a radius: Brandes' algorithm on a compressed copy
/// of the graph. It stops at the radius, keeps no lists of predecessors, and resets only what it
/// has reached. The weights must be whole and above 0.
class lean_brandes {
public:
    template <class Direction>
    lean_brandes(const road_graph<Direction>& g, bool by_hops)
        : by_hops_(by_hops), share_(std::is_same<Direction, boost::undirectedS>::value ? 0.5 : 1),
          starts_(1, 0), states_(num_vertices(g))
    {
        arcs_.reserve(2 * num_edges(g));
        for (const auto u : boost::make_iterator_range(vertices(g))) {
            for (const auto& e : boost::make_iterator_range(out_edges(u, g)))
                arcs_.emplace_back(g[e].weight, static_cast<std::uint32_t>(target(e, g)));
            starts_.push_back(arcs_.size());
        }
    }

    void find_scores(double radius, std::vector<double>& scores)
    {
        std::fill(scores.begin(), scores.end(), 0);
        for (std::uint32_t source = 0; source < states_.size(); ++source) {
            search(source, radius);
            for (std::size_t i = order_.size(); i-- > 1;) {
                state& own = states_[order_[i]];
                double beyond = 0;
                if (own.has_successor)
                    for (std::size_t a = starts_[order_[i]]; a < starts_[order_[i] + 1]; ++a)
                        if (states_[arcs_[a].second].distance == own.distance + arcs_[a].first)
                            beyond += states_[arcs_[a].second].flow_per_path;
                scores[order_[i]] += share_ * own.paths * beyond;
                own.flow_per_path = 1 / own.paths + beyond;
            }
        }
    }

    /// The distances from `source` to all that it reaches, in rising order.
    std::vector<double> distances_from(std::size_t source)
    {
        search(static_cast<std::uint32_t>(source), DBL_MAX);
        std::vector<double> distances(order_.size());
        std::transform(order_.begin(), order_.end(), distances.begin(),
                       [&](std::uint32_t v) { return states_[v].distance; });
        return distances;
    }

private:
    using label = std::pair<double, std::uint32_t>;

    struct state {
        double distance = DBL_MAX;
        double paths = 0;
        double flow_per_path = 0;
        bool has_successor = false;
    };

    void search(std::uint32_t source, double radius)
    {
        for (const std::uint32_t v : order_)
            states_[v] = {};
        states_[source] = {0, 1};
        order_.clear();
        if (by_hops_) {
            order_.push_back(source);
            for (std::size_t i = 0; i < order_.size() && states_[order_[i]].distance + 1 <= radius;
                 ++i)
                relax(order_[i], radius, [&](const label& next) { order_.push_back(next.second); });
            return;
        }
        const auto farther = [](const label& a, const label& b) { return a.first > b.first; };
        heap_.assign(1, {0, source});
        while (!heap_.empty()) {
            std::pop_heap(heap_.begin(), heap_.end(), farther);
            const label nearest = heap_.back();
            heap_.pop_back();
            if (nearest.first > states_[nearest.second].distance)
                continue;
            order_.push_back(nearest.second);
            relax(nearest.second, radius, [&](const label& next) {
                heap_.push_back(next);
                std::push_heap(heap_.begin(), heap_.end(), farther);
            });
        }
    }

    template <class Enqueue>
    void relax(std::uint32_t u, double radius, Enqueue enqueue)
    {
        state& tail = states_[u];
        for (std::size_t a = starts_[u]; a < starts_[u + 1]; ++a) {
            const label next{tail.distance + arcs_[a].first, arcs_[a].second};
            state& head = states_[next.second];
            if (next.first > radius || next.first > head.distance)
                continue;
            tail.has_successor = true;
            if (next.first == head.distance) {
                head.paths += tail.paths;
            } else {
                head = {next.first, tail.paths};
                enqueue(next);
            }
        }
    }

    bool by_hops_;
    double share_;
    std::vector<std::size_t> starts_;
    std::vector<label> arcs_;
    std::vector<state> states_;
    std::vector<std::uint32_t> order_;
    std::vector<label> heap_;
};

} // namespace benchmark

#endif
