// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_FLOWS_FIND_FLOWS_HPP
#define BOOST_EXT_GRAPH_DETAIL_FLOWS_FIND_FLOWS_HPP

#include <boost_ext/graph/detail/flows/block_flows.hpp>
#include <boost_ext/graph/detail/flows/source_order.hpp>
#include <boost_ext/graph/detail/flows/tight_paths.hpp>
#include <boost_ext/graph/detail/graphs/terminal_set.hpp>
#include <boost_ext/graph/detail/prepare/prepared_graph.hpp>
#include <boost_ext/graph/zero_cycle_error.hpp>

#include <boost/throw_exception.hpp>

#include <numeric>
#include <vector>

namespace boost_ext { namespace detail {

// Betweenness and loads are both *flows*: each source sends a demand to each target, split evenly
// among the shortest paths between them. For betweenness every demand is 1.
//
// The sources go in blocks of neighbours, with a lane for each. The solved graph gives a block's
// distances as strips, and `tight_paths` reads the shortest paths off them as one list of *legs*.
// Where all lengths are equal and the graph is shallow, a `level_search` writes that list without
// distances. `block_flows` then goes along the list once in each direction.

/// Which flows are wanted. Its vertices are the user's, and not the starts of terminals.
struct flow_request {
    vertex_list sources;
    vertex_list targets;
    const terminal_set& terminals;
    std::size_t core_bytes;
    double weight_error; ///< The fraction by which rounding may have changed a weight.
    bool wants_arcs;
    bool has_demand = false; ///< If not, it asks for betweenness.
    /// Writes the demand of the source in a position, for each target. It is called once for each
    /// source, and on the calling thread.
    function_ref<void(vertex position, double* amounts)> read_demand{};

    flow_totals zeros(const compact_graph<double>& g) const
    {
        return {wants_arcs ? g.arcs.size() : 0, has_demand ? 0 : g.size()};
    }

    /// Reads a demand without what the source sends to itself.
    void read_trips(vertex position, double* amounts) const
    {
        read_demand(position, amounts);
        for (vertex j = 0; j < targets.size(); ++j)
            amounts[j] = targets[j] == sources[position] ? 0 : amounts[j];
    }
};

/// Finds the flows within a graph that is solved and not split: the entire one, or one of its
/// groups. It numbers the vertices by their slots, as the strips are.
template <class Algebra>
class group_flows {
public:
    /// `members` are the vertices of `solved` in the `entire` graph, which has all its arcs still.
    group_flows(const compact_graph<double>& entire, const solved_graph<Algebra>& solved,
                const std::vector<vertex>& members, const flow_request& wanted, double tolerance)
        : entire_(entire), solved_(solved), wanted_(wanted),
          number_in_(detail::inverse(solved.hierarchy.slot_of)), vertex_in_(number_in_),
          slot_of_(detail::filled(entire.size(), no_vertex))
    {
        for (vertex slot = 0; slot < members.size(); ++slot)
            slot_of_[vertex_in_[slot] = members[number_in_[slot]]] = slot;
        graph_.arcs = detail::induced_graph(entire, vertex_in_, slot_of_);
        graph_.zero_cycles = detail::zero_cycles(graph_.arcs);
        graph_.tolerance = tolerance;
        for (vertex j = 0; wanted.has_demand && j < wanted.targets.size(); ++j)
            targets_.append() = slot_of_[wanted.targets[j]];
    }

    /// Adds the flows from the sources in these `positions` of the request to `totals`.
    void add(const std::vector<vertex>& positions, flow_totals& totals, const context& run)
    {
        const bool has_equal_lengths =
            detail::has_equal_lengths(graph_.arcs, solved_.ops) && graph_.arcs.arcs[0].weight > 0;
        const bool counts_levels = has_equal_lengths && solved_.hierarchy.is_flat;
        if (counts_levels) {
            compact_graph<double> copy = graph_.arcs;
            detail::convert_arcs(
                copy, hops_, [](vertex tail, const arc<double>& /*a*/) { return with_tail{tail}; });
        }
        std::vector<vertex> order = positions;
        for (vertex& source : order)
            source = slot_of_[wanted_.terminals.start(wanted_.sources[source])];
        // Unless the lengths are equal, two neighbours of a hub may be far apart.
        order =
            detail::nearby_sources(graph_.arcs, solved_.is_symmetric, order,
                                   has_equal_lengths ? SIZE_MAX : detail::hub_degree(graph_.arcs));
        for (vertex& position : order)
            position = positions[position];

        const buffer<workspace> spaces(run.threads.size());
        const std::size_t blocks = detail::divide_up(order.size(), lanes<double>);
        // A demand is read on this thread, so the others get one block at a time.
        const std::size_t wave = wanted_.has_demand ? spaces.size() : blocks;
        for (std::size_t done = 0; done < blocks; done += wave) {
            const std::size_t count = (std::min)(wave, blocks - done);
            for (std::size_t i = 0; wanted_.has_demand && i < count; ++i)
                take_block(order, done + i, spaces[i]);
            run.threads.for_each(count, [&](std::size_t i, unsigned worker) {
                workspace& w = spaces[wanted_.has_demand ? i : worker];
                if (!wanted_.has_demand)
                    take_block(order, i, w);
                send_block(w, counts_levels);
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
        buffer<double> rows; ///< The demand, as it was read.
        strip_array<double> amounts;
        block<double> labels;
        tight_paths tight;
        level_search levels;
        block_paths paths;
        boost::scoped_ptr<block_flows> flows;
        char gap[cache_line] = {};
    };

    void take_block(const std::vector<vertex>& order, std::size_t number, workspace& w) const
    {
        w.labels.take_sources({order.data(), 0, static_cast<vertex>(order.size())}, number);
        w.demand.lane_count = w.labels.lane_count;
        w.demand.targets = {targets_.begin(), targets_.end()};
        for (vertex lane = 0; lane < lanes<double>; ++lane) {
            const vertex position = w.labels.sources[lane];
            const vertex source = wanted_.sources[position];
            w.demand.homes[lane] = slot_of_[source];
            w.demand.sources[lane] = slot_of_[wanted_.terminals.start(source)];
            w.labels.sources[lane] = number_in_[w.demand.sources[lane]];
            if (!wanted_.has_demand)
                continue;
            double* const row =
                w.rows.at_least(targets_.size() * lanes<double>) + lane * targets_.size();
            if (lane < w.demand.lane_count)
                wanted_.read_trips(position, row);
            else
                std::fill_n(row, targets_.size(), 0);
        }
    }

    void turn_demand_to_strips(workspace& w) const
    {
        const auto width = static_cast<vertex>(targets_.size());
        if (!w.demand.amounts)
            w.amounts = strip_array<double>(width + std::size_t{1});
        const double* rows[lanes<double>];
        for (vertex lane = 0; lane < lanes<double>; ++lane)
            rows[lane] = w.rows.data() + std::size_t{lane} * width;
        detail::rows_to_strips(rows, width, w.amounts);
        w.demand.amounts = w.amounts[0];
    }

    void send_block(workspace& w, bool counts_levels) const
    {
        const span<const vertex> sources{w.demand.sources, w.demand.sources + w.demand.lane_count};
        if (counts_levels) {
            w.labels.clear(graph_.arcs.size());
            for (vertex lane = 0; lane < sources.size(); ++lane)
                w.levels.add_source(sources.first[lane], lane_set{1} << lane, graph_.arcs.size());
            w.levels.run(
                hops_, [](const arc<with_tail>& /*a*/) { return ~lane_set{0}; }, w.paths);
        } else {
            detail::sweep_block(w.labels, solved_.hierarchy, *solved_.core, solved_.ops);
            w.tight.find(graph_, w.labels.strips[0], sources, solved_.ops.instructions(), w.paths);
        }
        if (wanted_.has_demand)
            turn_demand_to_strips(w);
        if (!w.flows)
            w.flows.reset(new block_flows(graph_.arcs.size(), wanted_.zeros(graph_.arcs),
                                          solved_.ops.instructions()));
        // The distances have served, and their strips are still in the cache.
        w.flows->send(w.demand, w.paths, w.labels.strips);
    }

    void add_totals(const flow_totals& own, flow_totals& totals) const
    {
        totals.stranded += own.stranded;
        for (vertex slot = 0; slot < own.by_vertex.size(); ++slot)
            totals.by_vertex[vertex_in_[slot]] += own.by_vertex[slot];
        const double* next = own.by_arc.data();
        for (vertex slot = 0; wanted_.wants_arcs && slot < graph_.arcs.size(); ++slot)
            for (const arc<double>& a : entire_.out(vertex_in_[slot]))
                totals.by_arc[static_cast<std::size_t>(&a - entire_.arcs.data())] += *next++;
    }

    const compact_graph<double>& entire_;
    const solved_graph<Algebra>& solved_;
    const flow_request& wanted_;
    // For each slot, its vertex in the group and in the entire graph.
    std::vector<vertex> number_in_;
    std::vector<vertex> vertex_in_;
    std::vector<vertex> slot_of_; ///< By vertex of the entire graph; `no_vertex` outside the group.
    tight_graph graph_{};
    compact_graph<with_tail> hops_; ///< The same arcs, if the paths are found by levels.
    growing_array<vertex> targets_;
};

/// Throws, and names an edge, if `g` has a cycle whose lengths are all zero.
inline void refuse_zero_cycles(const compact_graph<double>& g, const vertex_names& names)
{
    const cycle_arcs zeros = detail::zero_cycles(g);
    for (vertex u = 0; u < g.size(); ++u)
        for (const arc<arc_of_graph>& a : zeros.graph.out(u))
            boost::throw_exception(zero_cycle_error(names(u), names(a.target)));
}

/// Returns the flows in `input`, which has no negative weight and no distance near the type's
/// maximum. Its arcs stay as they are.
template <class Numbers>
flow_totals find_flows(const weighted_graph<Numbers>& input, const flow_request& wanted,
                       const context& run)
{
    const compact_graph<double>& g = input.graph;
    if (g.arcs.size() >= UINT32_MAX)
        detail::fail<std::length_error>("the graph has %zu arcs; the limit for flows is %zu",
                                        g.arcs.size(), UINT32_MAX - 1);
    if (!wanted.has_demand)
        detail::refuse_zero_cycles(g, input.names);

    flow_totals totals = wanted.zeros(g);
    std::vector<vertex> positions;
    std::vector<vertex> starts;
    const buffer<double> amounts(wanted.has_demand ? wanted.targets.size() : 0);
    for (vertex i = 0; i < wanted.sources.size(); ++i) {
        const vertex start = wanted.terminals.start(wanted.sources[i]);
        if (g.out(start).size() != 0) {
            positions.push_back(i);
            starts.push_back(start);
        } else if (wanted.has_demand) {
            wanted.read_trips(i, amounts.data());
            totals.stranded = std::accumulate(amounts.begin(), amounts.end(), totals.stranded);
        }
    }
    if (positions.empty())
        return totals;

    // Solving drops and reorders arcs, so it gets a copy.
    weighted_graph<Numbers> copy{g,  input.names, input.heaviest,    false, false,
                                 {}, {},          input.is_symmetric};
    const floating_lengths<double, double> lengths({(std::numeric_limits<double>::max)(), false},
                                                   weight_survey<Numbers>(input));
    prepared_graph<floating_lengths<double, double>> prepared(copy, lengths, run);
    auto& solved = prepared.solved;
    request<double> rows{{starts.data(), 0, static_cast<vertex>(starts.size())},
                         detail::all_vertices(g.size()),
                         wanted.core_bytes};
    rows.wants_strips = true;
    detail::solve_graph(solved, rows, run);

    // A distance is a sum of fewer lengths than there are vertices, in an order that hangs on the
    // plan. This bound on its rounding makes sure that each reached vertex has a tight arc.
    const double tolerance =
        lengths.algebra.is_exact
            ? 0
            : wanted.weight_error + std::numeric_limits<double>::epsilon() * (g.size() + 4.0);
    using flows = group_flows<builtin_algebra<double>>;
    run.progress.begin(hidden_edge_stage::write, 1);
    if (solved.groups.empty()) {
        auto all = detail::filled<vertex>(g.size());
        std::iota(all.begin(), all.end(), vertex{0});
        flows(g, solved, all, wanted, tolerance).add(positions, totals, run);
        return totals;
    }
    const group_requests<builtin_algebra<double>> requests(solved, rows);
    requests.for_each(run, [&](vertex number, const context& own) {
        std::vector<vertex> of_group = requests.sources[number].positions;
        for (vertex& position : of_group)
            position = positions[position];
        own.progress.begin(hidden_edge_stage::write, 1);
        const auto& group = solved.groups[number];
        flows(g, *group.solved, group.members, wanted, tolerance).add(of_group, totals, own);
    });
    return totals;
}

#ifdef BOOST_EXT_GRAPH_COMPILED
BOOST_EXT_GRAPH_FLOWS(extern template)
#endif

}} // namespace boost_ext::detail

#endif
