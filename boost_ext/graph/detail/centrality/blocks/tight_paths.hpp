// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_BLOCKS_TIGHT_PATHS_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_BLOCKS_TIGHT_PATHS_HPP

#include <boost_ext/graph/detail/centrality/blocks/block_judge.hpp>
#include <boost_ext/graph/detail/centrality/blocks/level_search.hpp>
#include <boost_ext/graph/detail/centrality/zero_cycles.hpp>
#include <boost_ext/graph/detail/hierarchy/block.hpp>

#include <algorithm>
#include <cstdint>
#include <numeric>

namespace boost_ext { namespace detail {

/// Reads the shortest paths of a block off its distances: finds the tight edges, and puts them in
/// order.
///
/// No single order of the vertices suits every lane. But the sources are near each other, so the
/// order by the distance from the nearest one nearly does. The tight edges are taken from the
/// farthest tail on. One can be placed once its head is *closed* in its lanes, which means that all
/// tight edges onward have been placed. Where a lane disagrees, a depth-first search closes the
/// head first, in just that lane.
class tight_paths {
public:
    /// Paths come in over the `links`, whose lanes it narrows to those in which they count. `zeros`
    /// has their strips, if `g` has any. Returns the lanes whose paths it could not tell.
    lane_set find(const tight_graph& g, const block<double>& labels, span<tight_edge> links,
                  const zero_strips& zeros, instruction_set instructions, block_paths& paths)
    {
        const double* const distances = labels.strips[0];
        finder_.find(g.arcs, distances, labels.lane_count, g.ties ? g.ties->margin() : 0,
                     instructions, g.limit.inside);
        for (tight_edge& e : links)
            e.lanes &= finder_.by_tail[e.head].arrived;
        std::swap(paths.reached, finder_.reached);
        const lane_set unsure =
            g.ties ? judge_.drop_longer(g, distances, labels.sources, links, finder_.edges) : 0;
        sort(finder_.edges);
        // What is left of a cycle by now is so short that it is lost in rounding.
        if ((zeros.cells && !keep_fewest_zeros(g.arcs.size(), links, zeros)) ||
            !place_all(g.arcs.size(), paths.tight_edges)) {
            paths.tight_edges.resize(0);
            return ~lane_set{0};
        }
        std::reverse(paths.tight_edges.begin(), paths.tight_edges.end());
        return unsure;
    }

private:
    /// A vertex that the depth-first search is closing in some lanes.
    struct visit {
        vertex at;
        lane_set lanes;
        std::uint32_t next_edge;
    };

    /// Finds the fewest zeros to each vertex by Bellman-Ford, and leaves only the ways that have so
    /// few. Returns false if that takes longer than a search for each source would.
    bool keep_fewest_zeros(vertex size, span<tight_edge> links, const zero_strips& zeros)
    {
        constexpr int most_passes = 64;
        detail::fill_row(zeros.cells, std::size_t{size} * lanes<double>, +zero_strips::unknown);
        const vertex none = 0;
        const zero_strips of_links{zeros.cells, &none};
        for (const tight_edge& e : links)
            of_links.lower(e);
        for (int passes = 0, changes = 1; changes != 0; ++passes) {
            if (passes == most_passes)
                return false;
            changes = 0;
            for (std::size_t i = order_.size(); i-- > 0;)
                changes |= zeros.lower(finder_.edges.first[order_[i]]) ? 1 : 0;
        }
        for (tight_edge& e : links)
            e.lanes = of_links.fewest(e);
        finder_.narrow([&](const tight_edge& e) { return zeros.fewest(e); });
        return true;
    }

    /// Lists the places of the tight edges by the falling keys of their tails, with a radix sort of
    /// two digits. The tight edges of one tail stay together.
    void sort(span<tight_edge> tight_edges)
    {
        constexpr std::uint32_t digits = 1U << edges_of_tail::key_bits / 2;
        const auto count = static_cast<std::uint32_t>(tight_edges.size());
        arc<std::uint32_t>* const keyed = keyed_.at_least(2 * std::size_t{count});
        std::uint32_t low[digits + 1] = {};
        std::uint32_t high[digits + 1] = {};
        for (std::uint32_t i = 0; i < count; ++i) {
            const std::uint32_t key =
                digits * digits - 1 - finder_.by_tail[tight_edges.first[i].tail].key;
            keyed[i] = {i, key};
            ++low[key % digits + 1];
            ++high[key / digits + 1];
        }
        std::partial_sum(low, low + digits, low);
        std::partial_sum(high, high + digits, high);
        arc<std::uint32_t>* const by_low = keyed + count;
        for (std::uint32_t i = 0; i < count; ++i)
            by_low[low[keyed[i].weight % digits]++] = keyed[i];
        order_.resize(count);
        for (std::uint32_t i = 0; i < count; ++i)
            order_[high[by_low[i].weight / digits]++] = by_low[i].target;
    }

    /// Lists the tight edges from the last to the first. Returns false if a lane has a cycle.
    bool place_all(vertex size, buffer<tight_edge>& placed)
    {
        lane_set* const open = open_.at_least(size);
        for (vertex v = 0; v < size; ++v)
            open[v] = finder_.by_tail[v].leaving;
        std::fill_n(active_.at_least(size), size, 0);
        // The search may split tight edges, so it keeps this much room for those that are still to
        // come.
        const std::size_t room = order_.size();
        placed.resize(0);
        tight_edge* next = placed.end_with_room(room);
        const tight_edge* const tight_edges = finder_.edges.first;
        for (const std::uint32_t place : order_) {
            tight_edge e = tight_edges[place];
            e.lanes &= open[e.tail];
            if (BOOST_UNLIKELY((e.lanes & open[e.head]) != 0)) {
                placed.resize(static_cast<std::size_t>(next - placed.data()));
                if (!close(e.head, e.lanes & open[e.head], e.tail, placed))
                    return false;
                next = placed.end_with_room(room);
            }
            *next = e;
            next += e.lanes != 0 ? 1 : 0;
            open[e.tail] &= place + 1 == finder_.by_tail[e.tail + 1].first ? 0 : ~lane_set{0};
        }
        placed.resize(static_cast<std::size_t>(next - placed.data()));
        return true;
    }

    /// Places all tight edges onward from `v` in these lanes, which come there from `tail`. Returns
    /// false if a lane has a cycle.
    bool close(vertex v, lane_set chosen, vertex tail, buffer<tight_edge>& placed)
    {
        waiting_.resize(0);
        active_[tail] = active_[v] = chosen;
        for (visit now{v, chosen, finder_.by_tail[v].first};;) {
            if (now.next_edge == finder_.by_tail[now.at + 1].first) {
                open_[now.at] &= ~now.lanes;
                active_[now.at] &= ~now.lanes;
                if (waiting_.empty())
                    break;
                now = waiting_.back();
                waiting_.resize(waiting_.size() - 1);
                continue;
            }
            tight_edge e = finder_.edges.first[now.next_edge];
            e.lanes &= now.lanes;
            const lane_set early = e.lanes & open_[e.head];
            if (early == 0) {
                *placed.end_with_room(1) = e;
                placed.resize(placed.size() + (e.lanes != 0 ? 1 : 0));
                ++now.next_edge;
            } else if ((early & active_[e.head]) == 0) {
                active_[e.head] |= early;
                waiting_.append() = now;
                now = {e.head, early, finder_.by_tail[e.head].first};
            } else {
                return false;
            }
        }
        active_[tail] = 0;
        return true;
    }

    tight_edge_finder<> finder_;
    buffer<arc<std::uint32_t>> keyed_;
    buffer<std::uint32_t> order_;
    // For each vertex, the lanes in which it is not closed, and those in which it is being closed.
    buffer<lane_set> open_;
    buffer<lane_set> active_;
    buffer<visit> waiting_;
    block_judge judge_;
};

}} // namespace boost_ext::detail

#endif
