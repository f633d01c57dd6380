// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_BLOCK_FLOWS_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_BLOCK_FLOWS_HPP

#include <boost_ext/graph/detail/centrality/flow_request.hpp>
#include <boost_ext/graph/detail/centrality/huge_count.hpp>
#include <boost_ext/graph/detail/centrality/level_search.hpp>
#include <boost_ext/graph/detail/simd/flow_loops.hpp>
#include <boost_ext/graph/detail/simd/strips.hpp>
#include <boost_ext/graph/detail/support/lowest_bit.hpp>

#include <utility>

namespace boost_ext { namespace detail {

/// What the sources of one block send.
struct block_demand {
    vertex lane_count = 0;
    vertex sources[lanes<double>] = {};
    /// The vertex to which a lane sends nothing: its source, or the terminal whose start that is.
    /// It is `no_vertex` if that lies in another group.
    vertex homes[lanes<double>] = {};
    /// Gives the vertex for the target of a trip, or `no_vertex` likewise. If it is null there are
    /// no trips, and each lane sends 1 to every vertex that it reaches.
    const vertex* slot_of = nullptr;
    span<const arc<double>> trips[lanes<double>] = {};

    bool has_trips() const { return slot_of != nullptr; }
};

/// Sends the demand of block after block along its paths, and keeps the totals.
///
/// This is Brandes' method. First the *count* of shortest paths to each vertex goes forward. Then
/// its *share* goes backward, which is the flow that arrives over each of those paths: its own
/// demand divided by its count, plus the shares of the heads of its tight edges. The flow on a
/// tight edge is the count of its tail times the share of its head.
class block_flows {
public:
    flow_totals totals;

    block_flows(vertex size, flow_totals zeros, instruction_set instructions)
        : totals(std::move(zeros)), size_(size), instructions_(instructions), counts_(size)
    {
        detail::fill_row(counts_[0], std::size_t{size} * lanes<double>, 0.0);
    }

    /// `shares` is scratch space, with a strip for each vertex.
    void send(const block_demand& demand, const block_paths& paths,
              const strip_array<double>& shares)
    {
        const span<const tight_edge> tight_edges{paths.tight_edges.begin(),
                                                 paths.tight_edges.end()};
        const span<const vertex> reached{paths.reached.begin(), paths.reached.end()};
        set_sources(demand, 1);
        if (!detail::loop_for<count_loop>(instructions_)(tight_edges, counts_[0]))
            return send_by_huge_counts(demand, tight_edges, reached, shares);

        start_shares(demand, reached, shares);
        detail::loop_for<share_loop>(instructions_)(tight_edges, counts_[0], shares[0],
                                                    totals.by_arc.empty() ? nullptr
                                                                          : totals.by_arc.data());
        if (demand.has_trips())
            return clear(reached, counts_);
        set_sources(demand, 0);
        detail::loop_for<passage_loop>(instructions_)(reached, counts_[0], shares[0],
                                                      totals.by_vertex.data());
    }

private:
    static void clear(span<const vertex> vertices, const strip_array<double>& strips)
    {
        for (const vertex v : vertices)
            std::fill_n(strips[v], lanes<double>, 0.0);
    }

    void set_sources(const block_demand& demand, double count)
    {
        for (vertex lane = 0; lane < demand.lane_count; ++lane)
            counts_[demand.sources[lane]][lane] = count;
    }

    /// Starts each share as the vertex's own demand, divided by its count.
    void start_shares(const block_demand& demand, span<const vertex> reached,
                      const strip_array<double>& shares)
    {
        if (demand.has_trips()) {
            clear(reached, shares);
            for (vertex lane = 0; lane < demand.lane_count; ++lane) {
                for (const arc<double>& trip : demand.trips[lane]) {
                    const vertex v = demand.slot_of[trip.target];
                    if (v == no_vertex || counts_[v][lane] == 0)
                        totals.stranded += trip.weight;
                    else
                        shares[v][lane] += trip.weight / counts_[v][lane];
                }
            }
        } else {
            detail::loop_for<unit_share_loop>(instructions_)(reached, counts_[0], shares[0]);
        }
        for (vertex lane = 0; lane < demand.lane_count; ++lane)
            if (demand.homes[lane] != no_vertex)
                shares[demand.homes[lane]][lane] = 0;
    }

    /// The slow way, for counts that are too high for a `double`. A share would be too low, so its
    /// cell holds all the flow that is `arriving` at the vertex.
    BOOST_NOINLINE void send_by_huge_counts(const block_demand& demand,
                                            span<const tight_edge> tight_edges,
                                            span<const vertex> reached,
                                            const strip_array<double>& arriving)
    {
        // The plain counts become 1 where a path arrives, so that no demand is divided.
        const strip_array<huge_count, lanes<double>> counts(size_);
        clear(reached, counts_);
        set_sources(demand, 1);
        for (vertex lane = 0; lane < demand.lane_count; ++lane)
            counts[demand.sources[lane]][lane] = huge_count(1);
        for (const tight_edge& e : tight_edges) {
            for (lane_set left = e.lanes; left != 0; left &= left - 1) {
                const unsigned lane = detail::lowest_bit(left);
                counts[e.head][lane] += counts[e.tail][lane];
                counts_[e.head][lane] = 1;
            }
        }
        start_shares(demand, reached, arriving);
        clear(reached, counts_);

        while (tight_edges.size() != 0) {
            const tight_edge& e = *--tight_edges.last;
            for (lane_set left = e.lanes; left != 0; left &= left - 1) {
                const unsigned lane = detail::lowest_bit(left);
                const double flow =
                    arriving[e.head][lane] * counts[e.tail][lane].part_of(counts[e.head][lane]);
                arriving[e.tail][lane] += flow;
                if (!totals.by_arc.empty())
                    totals.by_arc[e.arc] += flow;
                if (!demand.has_trips() && e.tail != demand.sources[lane])
                    totals.by_vertex[e.tail] += flow;
            }
        }
    }

    vertex size_;
    instruction_set instructions_;
    strip_array<double> counts_; ///< All are zero between two blocks.
};

}} // namespace boost_ext::detail

#endif
