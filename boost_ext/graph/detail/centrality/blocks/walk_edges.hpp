// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_BLOCKS_WALK_EDGES_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_BLOCKS_WALK_EDGES_HPP

#include <boost_ext/graph/detail/centrality/blocks/block_judge.hpp>
#include <boost_ext/graph/detail/centrality/blocks/path_counts.hpp>
#include <boost_ext/graph/detail/centrality/zero_cycles.hpp>
#include <boost_ext/graph/detail/hierarchy/walk.hpp>
#include <boost_ext/graph/detail/support/lowest_bit.hpp>

#include <boost/scoped_ptr.hpp>

#include <algorithm>
#include <cfloat>
#include <cstdint>

namespace boost_ext { namespace detail {

/// Finds the tight edges into the steps of a walk, and keeps those of the steps that are not yet
/// left.
///
/// A lane is *lost* when its ties are in doubt or its counts too high. What it has sent so far is
/// right, so it only takes on no more demand, and leaves the rest to another method.
class walk_edges {
public:
    frame_strips distances{};
    vertex* zeros[walk_parts] = {};  ///< These are null if the graph has none.
    double horizon = DBL_MAX;        ///< Only a vertex that is nearer gets tight edges.
    walk_lane_set open = 0;          ///< The lanes that are in use, and not lost.
    vertex lost_at[walk_lanes] = {}; ///< The first slot that a lost lane has not served.

    void lose(walk_lane_set chosen, vertex slot)
    {
        detail::for_each_bit(chosen & open, [&](unsigned lane) { lost_at[lane] = slot; });
        open &= ~chosen;
    }

protected:
    struct edge {
        vertex tail;
        std::uint32_t arc;
        walk_lane_set lanes;
    };

    /// The lanes in which one tight edge or more leads to a step, and those in which several do.
    struct arrivals {
        walk_lane_set arrived;
        walk_lane_set rivalled;
    };

    /// Most vertices have one tight edge, which is the same in all lanes. Such a vertex *follows*
    /// the tail of that edge. Its *leader* is the nearest vertex on that way back that follows no
    /// other. It has the counts and zeros of its leader, and all its flow gets there, so it needs
    /// no strips for those.
    struct frame_notes {
        vertex leader;
        double passing; ///< What has been handed back to it, in all lanes together.
        /// The sum of the sizes of its followers whose demand is not yet in a leader's strips.
        double followers;
    };

    walk_edges(const centrality_job& job, const path_counts* counted)
        : counted_(counted), outside_(job.limit.outside),
          margin_(job.ties ? job.ties->margin() : 0),
          judge_(job.ties ? new tie_judge<double>(*job.ties) : nullptr)
    {
    }

    /// Whether the favourite arc, with the `lead` and `farthest` of `walk_loop`, is the one tight
    /// edge.
    template <class Pack>
    BOOST_FORCEINLINE bool is_clear(const Pack& lead, const Pack& farthest) const
    {
        return !detail::has_bits((lead <= farthest * margin_) | (farthest >= horizon));
    }

    /// Appends the arcs that may be tight to `edges_`. It loses the lanes that have passed the
    /// horizon, unless they are surely beyond the limit too.
    template <std::size_t Bytes>
    BOOST_FORCEINLINE arrivals find_edges(const walk_step& step, span<const walk_arc> arcs)
    {
        walk_lane_set arrived = 0;
        walk_lane_set rivalled = 0;
        using packs = flow_packs<Bytes>;
        using pack = typename packs::pack;
        using bit_pack = typename packs::bit_pack;
        const frame_strips own_distances = distances;
        const pack none = pack{} - 1;
        pack bound[packs_per_frame<Bytes>];
        auto is_too_far = none > none + 1;
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < packs_per_frame<Bytes>; ++i) {
            own_distances.load(bound[i], step.frame, i);
            is_too_far |= (bound[i] >= horizon) & (bound[i] < outside_);
            bound[i] = (bound[i] < horizon ? bound[i] : none) * (1 + margin_);
        }
        if (BOOST_UNLIKELY(detail::has_bits(is_too_far)))
            lose_the_far(step);
        edge* next = edges_.end_with_room(arcs.size());
        const walk_lane_set counted = open;
        for (const walk_arc& a : arcs) {
            bit_pack tight = {};
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < packs_per_frame<Bytes>; ++i) {
                pack length;
                bit_pack own;
                own_distances.load(length, a.tail, i);
                packs::own_bits(own, i);
                tight |= length + a.length <= bound[i] ? own : bit_pack{};
            }
            const walk_lane_set taken = packs::lanes_in(tight) & counted;
            next->tail = a.tail;
            next->arc = a.number;
            next->lanes = taken;
            next += taken != 0 ? 1 : 0;
            rivalled |= arrived & taken;
            arrived |= taken;
        }
        edges_.resize(static_cast<std::size_t>(next - edges_.data()));
        return {arrived, rivalled};
    }

    /// Does what is seldom needed for the edges from `first` on: it loses the lanes that are in
    /// doubt, and keeps the ways with the fewest zeros.
    BOOST_FORCEINLINE void check_edges(const walk_step& step, span<const walk_arc> arcs,
                                       std::size_t first, arrivals found)
    {
        const span<edge> own{edges_.data() + first, edges_.end()};
        if (judge_ && found.rivalled != 0)
            lose_the_unsure(step, arcs, own, found.rivalled);
        if (zeros[0])
            keep_fewest_zeros(step, own, found.rivalled);
    }

    /// On the way up, a lane is lost before it has served any slot.
    void lose_at(const walk_step& step, walk_lane_set chosen)
    {
        lose(chosen, step.depth != 0 ? step.slot : 0);
    }

    const path_counts* counted_;
    buffer<frame_notes> frames_;
    buffer<edge> edges_;

private:
    BOOST_NOINLINE void lose_the_far(const walk_step& step)
    {
        detail::for_each_bit(open, [&](unsigned lane) {
            const double distance = distances.cell(step.frame, lane);
            if (distance >= horizon && distance < outside_)
                lose_at(step, walk_lane_set{1} << lane);
        });
    }

    BOOST_NOINLINE void lose_the_unsure(const walk_step& step, span<const walk_arc> arcs,
                                        span<edge> own, walk_lane_set rivalled)
    {
        for (const edge& e : own) {
            while (arcs.first->number != e.arc)
                ++arcs.first;
            for (vertex part = 0; part < walk_parts; ++part)
                if (const lane_set chosen = detail::part_of(e.lanes & rivalled, part))
                    lose_at(step, detail::from_part(
                                      detail::unsure_lanes({e.tail, step.frame, e.arc, chosen},
                                                           arcs.first->length,
                                                           distances.parts[part], *judge_),
                                      part));
        }
    }

    BOOST_NOINLINE void keep_fewest_zeros(const walk_step& step, span<edge> own,
                                          walk_lane_set rivalled)
    {
        for (vertex part = 0; part < walk_parts; ++part) {
            const zero_strips strips{zeros[part], counted_->zeros.data()};
            const auto in_part = [&](const edge& e) {
                return tight_edge{frames_[e.tail].leader, step.frame, e.arc,
                                  detail::part_of(e.lanes, part)};
            };
            std::fill_n(strips[step.frame], lanes<double>, +zero_strips::unknown);
            for (const edge& e : own)
                if (in_part(e).lanes != 0)
                    strips.lower(in_part(e));
            for (edge& e : own)
                if (detail::part_of(e.lanes & rivalled, part) != 0)
                    e.lanes ^=
                        detail::from_part(in_part(e).lanes ^ strips.fewest(in_part(e)), part);
        }
    }

    double outside_;
    double margin_; ///< A path that is longer than the shortest by this fraction does not tie.
    boost::scoped_ptr<tie_judge<double>> judge_;
};

}} // namespace boost_ext::detail

#endif
