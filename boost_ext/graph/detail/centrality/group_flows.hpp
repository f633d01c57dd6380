// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_GROUP_FLOWS_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_GROUP_FLOWS_HPP

#include <boost_ext/graph/detail/all_pairs/paths/tight_edges.hpp>
#include <boost_ext/graph/detail/centrality/block_flows.hpp>
#include <boost_ext/graph/detail/centrality/source_order.hpp>
#include <boost_ext/graph/detail/centrality/tight_paths.hpp>
#include <boost_ext/graph/detail/hierarchy/measure.hpp>
#include <boost_ext/graph/detail/hierarchy/sweeps.hpp>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace boost_ext { namespace detail {

/// Finds the flows within a graph that is solved and not split: the entire one, or one of its
/// groups. It numbers the vertices by their slots, as the strips are.
template <class Algebra>
class group_flows {
public:
    /// `members` are the group's vertices in the `entire` graph, which has all its arcs still. They
    /// have at least one. `ties` is null if the lengths are exact.
    group_flows(const compact_graph<double>& entire, const solved_graph<Algebra>& all_groups,
                const std::vector<vertex>& members, const flow_request& wanted,
                const tie_graph<double>* ties)
        : solved_(*all_groups.part_of(members[0])), wanted_(wanted),
          vertex_in_(solved_.hierarchy.vertex_in),
          slot_of_(detail::filled(entire.size(), no_vertex))
    {
        for (vertex slot = 0; slot < members.size(); ++slot) {
            vertex_in_[slot] = members[solved_.hierarchy.vertex_in[slot]];
            slot_of_[vertex_in_[slot]] = slot;
        }

        copy_arcs(entire, {all_groups, ties});
        graph_.ties = ties;
        graph_.vertex_in = vertex_in_.data();
        graph_.slot_of = slot_of_.data();
        has_equal_lengths_ =
            detail::has_equal_lengths(graph_.arcs, solved_.ops) && graph_.arcs.arcs[0].weight > 0;
        if (goes_by_levels())
            hops_ = detail::chosen_arcs(graph_.arcs, [](std::uint32_t /*place*/) { return true; });
        else
            graph_.zero_cycles = detail::zero_cycles(graph_.arcs);
    }

    /// Adds the flows from the sources in these `positions` of the request to `totals`.
    void add(const std::vector<vertex>& positions, flow_totals& totals, const context& run) const
    {
        const std::vector<vertex> order = in_blocks(positions);
        const std::size_t blocks = detail::divide_up(order.size(), lanes<double>);
        const buffer<workspace> spaces(run.threads.size());
        // A demand must be read on this thread, so blocks go in waves. Each has several for every
        // thread, so that a slow one holds the others up less.
        const std::size_t wave =
            wanted_.has_demand ? (std::min)(4 * spaces.size() - 3, blocks) : blocks;
        compact_graph<double> trips; // Has a vertex for each source of a wave.
        for (std::size_t done = 0; done < blocks; done += wave) {
            const std::size_t count = (std::min)(wave, blocks - done);
            trips.clear();
            const std::size_t last = (std::min)((done + count) * lanes<double>, order.size());
            for (std::size_t i = done * lanes<double>; wanted_.has_demand && i < last; ++i) {
                wanted_.read_trips(order[i], trips);
                trips.close_vertex();
            }
            run.threads.for_each(count, [&](std::size_t i, unsigned worker) {
                take_block(order, done + i, trips, static_cast<vertex>(i * lanes<double>),
                           spaces[worker]);
                send_block(spaces[worker]);
                if (worker == 0)
                    run.progress.advance(static_cast<double>(done + i + 1),
                                         static_cast<double>(blocks));
            });
        }
        for (const workspace& w : spaces)
            if (w.flows)
                add_totals(w.flows->totals, totals);
    }

private:
    struct workspace {
        block_demand demand;
        block<double> labels;
        tight_paths tight;
        level_search levels;
        block_paths paths;
        boost::scoped_ptr<block_flows> flows;
        char gap[cache_line] = {}; ///< Keeps the threads out of each other's cache lines.
    };

    /// Copies the group's arcs that are not beaten, and notes their places.
    void copy_arcs(const compact_graph<double>& entire, beaten_edge_filter<Algebra> filter)
    {
        for (const vertex u : vertex_in_) {
            filter.for_each_unbeaten(u, entire, [&](const arc<double>& a) {
                graph_.arcs.add_arc(slot_of_[a.target], a.weight);
                place_of_.append() = static_cast<std::uint32_t>(&a - entire.arcs.data());
            });
            graph_.arcs.close_vertex();
        }
    }

    /// Where the planner has contracted, the graph is deep, and the lanes seldom share a level.
    bool goes_by_levels() const { return has_equal_lengths_ && solved_.hierarchy.is_flat; }

    vertex start_of(vertex position) const
    {
        return slot_of_[wanted_.terminals.start(wanted_.sources[position])];
    }

    /// Orders the positions so that each block's sources are near each other.
    std::vector<vertex> in_blocks(const std::vector<vertex>& positions) const
    {
        std::vector<vertex> order = positions;
        for (vertex& source : order)
            source = start_of(source);
        // Unless the lengths are equal, two neighbours of a hub may be far apart.
        order =
            detail::nearby_sources(graph_.arcs, solved_.is_symmetric, order,
                                   has_equal_lengths_ ? SIZE_MAX : detail::hub_degree(graph_.arcs));
        for (vertex& position : order)
            position = positions[position];
        return order;
    }

    /// Sets the workspace up for the block with this number. If there is a demand, `trips` holds
    /// that of its sources, from the vertex `first` on.
    void take_block(const std::vector<vertex>& order, std::size_t number,
                    const compact_graph<double>& trips, vertex first, workspace& w) const
    {
        if (!w.flows) {
            w.demand.slot_of = wanted_.has_demand ? slot_of_.data() : nullptr;
            w.labels.clear(graph_.arcs.size());
            w.flows.reset(new block_flows(graph_.arcs.size(), wanted_.zeros(graph_.arcs),
                                          solved_.ops.instructions()));
        }
        w.labels.take_sources({order.data(), 0, static_cast<vertex>(order.size())}, number);
        w.demand.lane_count = w.labels.lane_count;
        for (vertex lane = 0; lane < lanes<double>; ++lane) {
            const vertex position = w.labels.sources[lane];
            w.demand.homes[lane] = slot_of_[wanted_.sources[position]];
            w.demand.sources[lane] = start_of(position);
            w.labels.sources[lane] = solved_.hierarchy.vertex_in[w.demand.sources[lane]];
            if (wanted_.has_demand && lane < w.demand.lane_count)
                w.demand.trips[lane] = trips.out(first + lane);
        }
    }

    void send_block(workspace& w) const
    {
        const span<const vertex> sources{w.demand.sources, w.demand.sources + w.demand.lane_count};
        if (goes_by_levels()) {
            for (vertex lane = 0; lane < sources.size(); ++lane)
                w.levels.add_source(sources.first[lane], lane_set{1} << lane, hops_.size());
            w.levels.run(
                hops_, [](const auto& /*a*/) { return ~lane_set{0}; }, w.paths);
        } else {
            detail::sweep_block(w.labels, solved_.hierarchy, *solved_.core, solved_.ops);
            w.tight.find(graph_, w.labels.strips[0], sources, solved_.ops.instructions(), w.paths);
        }
        // The distances have served, and their strips are still in the cache.
        w.flows->send(w.demand, w.paths, w.labels.strips);
    }

    void add_totals(const flow_totals& own, flow_totals& totals) const
    {
        totals.stranded += own.stranded;
        for (vertex slot = 0; slot < own.by_vertex.size(); ++slot)
            totals.by_vertex[vertex_in_[slot]] += own.by_vertex[slot];
        for (std::size_t i = 0; i < own.by_arc.size(); ++i)
            totals.by_arc[place_of_[i]] += own.by_arc[i];
    }

    const solved_graph<Algebra>& solved_;
    const flow_request& wanted_;
    std::vector<vertex> vertex_in_; ///< For each slot, its vertex in the entire graph.
    std::vector<vertex> slot_of_; ///< By vertex of the entire graph; `no_vertex` outside the group.
    tight_graph graph_{};
    buffer<std::uint32_t> place_of_; ///< For each of its arcs, that in the entire graph.
    bool has_equal_lengths_ = false;
    compact_graph<arc_of_graph> hops_; ///< The same arcs, if the paths are found by levels.
};

}} // namespace boost_ext::detail

#endif
