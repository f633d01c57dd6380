// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_TEST_PERFORMANCE_LEAN_DIJKSTRA_HPP
#define BOOST_EXT_TEST_PERFORMANCE_LEAN_DIJKSTRA_HPP

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <limits>
#include <utility>
#include <vector>

namespace benchmark {

/// What a user would write to beat BGL: a binary heap over a compressed copy of the graph.
template <class Weight>
class lean_dijkstra {
public:
    template <class Graph>
    explicit lean_dijkstra(const Graph& g) : starts_(1, 0)
    {
        arcs_.reserve(num_edges(g));
        for (const auto u : boost::make_iterator_range(vertices(g))) {
            for (const auto& e : boost::make_iterator_range(out_edges(u, g)))
                arcs_.emplace_back(get(boost::edge_weight, g, e),
                                   static_cast<std::uint32_t>(target(e, g)));
            starts_.push_back(arcs_.size());
        }
    }

    /// `distance` must start as all maximum. `settle(v)` returns false to stop; `reach(v)` is told
    /// of each vertex that gets its first label.
    template <class Settle, class Reach>
    void search(std::size_t source, std::vector<Weight>& distance, Settle settle, Reach reach)
    {
        heap_.assign(1, {0, static_cast<std::uint32_t>(source)});
        distance[source] = 0;
        reach(source);
        while (!heap_.empty()) {
            std::pop_heap(heap_.begin(), heap_.end(), farther());
            const label nearest = heap_.back();
            heap_.pop_back();
            if (nearest.first > distance[nearest.second])
                continue;
            if (!settle(nearest.second))
                return;
            for (std::size_t i = starts_[nearest.second]; i < starts_[nearest.second + 1]; ++i) {
                const label next{nearest.first + arcs_[i].first, arcs_[i].second};
                if (next.first >= distance[next.second])
                    continue;
                if (distance[next.second] == std::numeric_limits<Weight>::max())
                    reach(next.second);
                distance[next.second] = next.first;
                heap_.push_back(next);
                std::push_heap(heap_.begin(), heap_.end(), farther());
            }
        }
    }

private:
    using label = std::pair<Weight, std::uint32_t>;

    struct farther {
        bool operator()(const label& a, const label& b) const { return a.first > b.first; }
    };

    std::vector<std::size_t> starts_;
    std::vector<label> arcs_;
    std::vector<label> heap_;
};

} // namespace benchmark

#endif
