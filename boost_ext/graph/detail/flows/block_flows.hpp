// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_FLOWS_BLOCK_FLOWS_HPP
#define BOOST_EXT_GRAPH_DETAIL_FLOWS_BLOCK_FLOWS_HPP

#include <boost_ext/graph/detail/base/lowest_bit.hpp>
#include <boost_ext/graph/detail/flows/huge_count.hpp>
#include <boost_ext/graph/detail/flows/level_search.hpp>
#include <boost_ext/graph/detail/kernels/strips.hpp>

#include <algorithm>
#include <utility>

namespace boost_ext { namespace detail {

/// Sums over all pairs of a source and a target.
struct flow_totals {
    buffer<double> by_arc;    ///< Empty if it is not wanted.
    buffer<double> by_vertex; ///< What passes through. It is empty if there is a demand.
    double stranded = 0;      ///< The demand that has no path.

    flow_totals() = default;
    flow_totals(std::size_t arcs, vertex vertices) : by_arc(arcs, 0), by_vertex(vertices, 0) {}
};

/// What the sources of one block send.
struct block_demand {
    vertex lane_count = 0;
    vertex sources[lanes<double>] = {};
    /// The vertex to which a lane sends nothing: its source, or the terminal whose start that is.
    /// It is `no_vertex` if that lies in another group.
    vertex homes[lanes<double>] = {};
    /// The vertex of each column, or `no_vertex` likewise. If `amounts` is null there are no
    /// columns, and each lane sends 1 to every vertex that it reaches.
    span<const vertex> targets{};
    const double* amounts = nullptr; ///< A row for each lane. What stays at home is zero.
};

/// Sends the demand of block after block along its paths, and keeps the totals.
///
/// This is Brandes' method. First the *count* of shortest paths to each vertex goes forward. Then
/// its *share* goes backward, which is the flow that arrives over each of those paths: its own
/// demand divided by its count, plus the shares of the heads of its legs. The flow on a leg is the
/// count of its tail times the share of its head.
class block_flows {
public:
    flow_totals totals;

    block_flows() = default;

    block_flows(vertex size, flow_totals zeros, instruction_set instructions)
        : totals(std::move(zeros)), size_(size), instructions_(instructions), counts_(size),
          shares_(size)
    {
        detail::fill_row(counts_[0], std::size_t{size} * lanes<double>, 0.0);
    }

    void send(const block_demand& demand, const block_paths& paths)
    {
        const span<const leg> legs{paths.legs.begin(), paths.legs.end()};
        const span<const vertex> reached{paths.reached.begin(), paths.reached.end()};
        for (vertex lane = 0; lane < demand.lane_count; ++lane)
            counts_[demand.sources[lane]][lane] = 1;
        if (loop<count_loop>()(legs, counts_[0]))
            send_by_shares(demand, legs, reached);
        else
            send_by_huge_counts(demand, legs, reached);
        fill(counts_, reached, 0);
    }

private:
    template <class Loop>
    typename Loop::signature* loop() const
    {
        return dispatch<Loop, typename Loop::signature>::select(instructions_);
    }

    static void fill(const strip_array<double>& strips, span<const vertex> vertices, double value)
    {
        for (const vertex v : vertices)
            std::fill_n(strips[v], lanes<double>, value);
    }

    static void clear_homes(const strip_array<double>& strips, const block_demand& demand)
    {
        for (vertex lane = 0; lane < demand.lane_count; ++lane)
            if (demand.homes[lane] != no_vertex)
                strips[demand.homes[lane]][lane] = 0;
    }

    /// Starts each share as its demand divided by its count. Where that is zero, the demand has no
    /// path.
    void share_out(const block_demand& demand, span<const vertex> reached)
    {
        fill(shares_, reached, 0);
        const std::size_t width = demand.targets.size();
        double stranded = 0;
        for (std::size_t j = 0; j < width; ++j) {
            const vertex v = demand.targets.first[j];
            for (vertex lane = 0; lane < demand.lane_count; ++lane) {
                const double amount = demand.amounts[lane * width + j];
                if (v == no_vertex || counts_[v][lane] == 0)
                    stranded += amount;
                else
                    shares_[v][lane] += amount / counts_[v][lane];
            }
        }
        totals.stranded += stranded;
    }

    void send_by_shares(const block_demand& demand, span<const leg> legs,
                        span<const vertex> reached)
    {
        if (demand.amounts)
            share_out(demand, reached);
        else
            loop<unit_share_loop>()(reached, counts_[0], shares_[0]);
        clear_homes(shares_, demand);
        loop<share_loop>()(legs, counts_[0], shares_[0],
                           totals.by_arc.empty() ? nullptr : totals.by_arc.data());
        if (demand.amounts)
            return;
        // Nothing passes through the ends of a lane's round trip.
        clear_homes(counts_, demand);
        for (vertex lane = 0; lane < demand.lane_count; ++lane)
            counts_[demand.sources[lane]][lane] = 0;
        loop<passage_loop>()(reached, counts_[0], shares_[0], totals.by_vertex.data());
    }

    /// The slow way, for counts that are too high for a `double`. A share would be too low, so its
    /// cell holds all the flow that arrives at the vertex.
    BOOST_NOINLINE void send_by_huge_counts(const block_demand& demand, span<const leg> legs,
                                            span<const vertex> reached)
    {
        const strip_array<huge_count, lanes<double>> counts(size_);
        fill(counts_, reached, 0);
        for (vertex lane = 0; lane < demand.lane_count; ++lane) {
            counts[demand.sources[lane]][lane] = huge_count(1);
            counts_[demand.sources[lane]][lane] = 1;
        }
        for (const leg& l : legs) {
            for (lane_set left = l.lanes; left != 0; left &= left - 1) {
                const unsigned lane = detail::lowest_bit(left);
                counts[l.head][lane] += counts[l.tail][lane];
                counts_[l.head][lane] = 1;
            }
        }
        if (demand.amounts)
            share_out(demand, reached);
        else
            fill(shares_, reached, 1);
        clear_homes(shares_, demand);
        while (legs.size() != 0) {
            const leg& l = *--legs.last;
            for (lane_set left = l.lanes; left != 0; left &= left - 1) {
                const unsigned lane = detail::lowest_bit(left);
                const double flow =
                    shares_[l.head][lane] * counts[l.tail][lane].part_of(counts[l.head][lane]);
                shares_[l.tail][lane] += flow;
                if (!totals.by_arc.empty())
                    totals.by_arc[l.arc] += flow;
                if (!demand.amounts && l.tail != demand.sources[lane])
                    totals.by_vertex[l.tail] += flow;
            }
        }
    }

    vertex size_ = 0;
    instruction_set instructions_ = instruction_set::portable;
    strip_array<double> counts_; ///< All are zero between two blocks.
    strip_array<double> shares_;
};

}} // namespace boost_ext::detail

#endif
