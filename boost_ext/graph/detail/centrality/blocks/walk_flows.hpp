// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_BLOCKS_WALK_FLOWS_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_BLOCKS_WALK_FLOWS_HPP

#include <boost_ext/graph/detail/centrality/blocks/walk_edges.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>

namespace boost_ext { namespace detail {

/// The visitor that finds flows on the walk. By the time a vertex is left, its descendants have
/// handed it all the flow that passes it. It adds its own demand, and hands the sum back over its
/// tight edges.
class walk_flows : public walk_edges {
public:
    static constexpr bool wants_favourite = true;

    frame_strips counts{};
    frame_strips flows{};
    /// With trips, these go by the `target` of a step. Without, the first holds the sizes of the
    /// sources, and serves every step, times its own size. Those for the way up come last.
    frame_strips demands{};
    walk_lane_set sending = 0;  ///< The lanes that have a demand for the steps in hand.
    walk_lane_set starting = 0; ///< Those whose source the step in hand is.
    centrality_totals totals;   ///< By slot, and by the number of an arc.

    /// `sizes` are those of the job, by slot.
    walk_flows(const centrality_job& job, const path_counts* counted, const buffer<double>& sizes)
        : walk_edges(job, counted), totals{{counted ? counted->paths.size() : 0, 0},
                                           {counted ? sizes.size() : 0, 0},
                                           {}},
          sizes_(job.has_trips() ? nullptr : sizes.data())
    {
    }

    /// Begins a block, whose lanes are all `open`.
    void begin(const block_ways& ways, span<const departure> block)
    {
        const way_up& up = ways.up;
        const vertex frames = ways.frame_count();
        entered_.at_least(frames + std::size_t{1});
        frames_.at_least(frames);
        for (vertex frame = 0; frame < ways.plan.top; ++frame)
            frames_[frame] = {frame, 0, 0};
        used_ = sending = open;
        first_link_ = 1 + (sizes_ ? 1 : ways.down.target_count);
        for (vertex part = 0; part < walk_parts; ++part) {
            const std::size_t cells = (first_link_ + up.steps.size()) * lanes<double>;
            demands.parts[part] = demands_[part].at_least(
                cells > demands_[part].size() ? cells + 3 * up.steps.size() * lanes<double> : 0);
            detail::fill_row(demands.parts[part], std::size_t{first_link_} * lanes<double>, 0.0);
        }
        all_sizes_ = 0;
        for (vertex lane = 0; lane < block.size() && sizes_; ++lane)
            all_sizes_ += demands.cell(1, lane) = block.first[lane].size;
    }

    /// Adds the demand of a frame's followers to its `flows`.
    void complete_flows(vertex frame)
    {
        const double followers = std::exchange(frames_[frame].followers, 0);
        for (vertex lane = 0; lane < walk_lanes && followers != 0; ++lane)
            flows.cell(frame, lane) += followers * demands.cell(1, lane);
    }

    /// Makes a step of the way up ready to be left. Its flow so far came over its link, and has
    /// been counted as passing its vertex already. So that becomes its demand.
    void take_link(const walk_step& step)
    {
        complete_flows(step.frame);
        frames_[step.frame].passing = 0;
        for (vertex lane = 0; lane < walk_lanes; lane += lanes<double>) {
            std::copy_n(&flows.cell(step.frame, lane), lanes<double>,
                        &demands.cell(first_link_ + step.target, lane));
            std::fill_n(&flows.cell(step.frame, lane), lanes<double>, 0.0);
        }
    }

    template <std::size_t Bytes, class Pack>
    BOOST_FORCEINLINE void enter(const walk_step& step, span<const walk_arc> arcs,
                                 const walk_arc* favourite, const Pack& lead, const Pack& farthest)
    {
        visit& v = entered_[++height_];
        v.slot = step.slot;
        v.frame = step.frame;
        v.depth = step.depth;
        v.target = step.depth == 0 ? first_link_ + step.target : sizes_ ? 1 : step.target;
        v.size = sizes_ && step.depth != 0 ? sizes_[step.slot] : 1;
        v.sending = sending & open;
        if (is_clear(lead, farthest) && follows(favourite->tail, favourite->number, v))
            return;

        v.first_edge = edges_.size();
        const arrivals found = find_edges<Bytes>(step, arcs);
        if (!sizes_ && step.depth != 0 && step.target != 0)
            detail::for_each_bit(open & ~found.arrived, [&](unsigned lane) {
                totals.stranded += demands.cell(step.target, lane);
            });
        v.sending &= open & found.arrived;
        if (edges_.size() == v.first_edge + 1 && follows(edges_.back().tail, edges_.back().arc, v))
            return edges_.resize(v.first_edge);
        check_edges(step, arcs, v.first_edge, found);
        v.tail = no_vertex;
        v.starting = starting;
        v.last_edge = edges_.size();
        v.has_flow = step.descendants != 0;
        v.has_rivals = found.rivalled != 0;
        frames_[step.frame] = {step.frame, 0, 0};
        if (v.has_flow) {
            const frame_strips own_flows = flows;
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < packs_per_frame<Bytes>; ++i)
                own_flows.store(Pack{}, v.frame, i);
        }
        // Only rivals need counts, to share the flow among them, and on roads those are rare. So
        // the counts of the ancestors wait until then, unless the top needs them.
        if (v.has_rivals || step.depth == 0)
            for (; with_counts_ < height_; ++with_counts_)
                if (entered_[with_counts_ + 1].tail == no_vertex)
                    count<Bytes>(entered_[with_counts_ + 1], step);
        v.sending &= open & found.arrived;
    }

    template <std::size_t Bytes>
    BOOST_FORCEINLINE void leave_to(vertex depth)
    {
        for (; height_ != 0 && entered_[height_].depth >= depth; --height_) {
            const visit& v = entered_[height_];
            if (v.tail != no_vertex) {
                leave_follower<Bytes>(v);
            } else {
                leave<Bytes>(v);
                edges_.resize(v.first_edge);
            }
        }
        with_counts_ = (std::min)(with_counts_, height_);
    }

private:
    /// A step that has been entered, and not yet left.
    struct visit {
        vertex slot;
        vertex frame;
        vertex depth;
        vertex target;
        double size;
        walk_lane_set sending;
        vertex tail; ///< The frame that it follows, over this `arc`. The rest is for leaders.
        std::uint32_t arc;
        walk_lane_set starting;
        std::size_t first_edge;
        std::size_t last_edge;
        bool has_flow;
        bool has_rivals;
    };

    /// Makes `v` follow `tail`, unless the arc with this `number` adds to the counts or the zeros.
    BOOST_FORCEINLINE bool follows(vertex tail, std::uint32_t number, visit& v)
    {
        if (v.depth == 0 || starting != 0 || counted_->paths[number] != 1 ||
            (zeros[0] && counted_->zeros[number] != 0))
            return false;
        v.tail = tail;
        v.arc = number;
        frames_[v.frame].leader = frames_[tail].leader;
        frames_[v.frame].passing = 0;
        return true;
    }

    template <std::size_t Bytes>
    BOOST_FORCEINLINE void count(const visit& v, const walk_step& needing)
    {
        using packs = flow_packs<Bytes>;
        using pack = typename packs::pack;
        const frame_strips own_counts = counts;
        pack sum[packs_per_frame<Bytes>] = {};
        for (const edge& e :
             span<edge>{edges_.data() + v.first_edge, edges_.data() + v.last_edge}) {
            const double paths = counted_->paths[e.arc];
            const vertex leader = frames_[e.tail].leader;
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < packs_per_frame<Bytes>; ++i) {
                pack added;
                own_counts.load(added, leader, i);
                packs::keep(added, e.lanes, i);
                sum[i] += added * paths;
            }
        }
        const vertex frame = v.frame;
        pack highest = {};
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < packs_per_frame<Bytes>; ++i) {
            highest = highest > sum[i] ? highest : sum[i];
            own_counts.store(sum[i], frame, i);
        }
        if (BOOST_UNLIKELY(detail::has_bits(highest >= most_paths)))
            cap_counts(frame, needing);
    }

    template <std::size_t Bytes, class Pack>
    BOOST_FORCEINLINE void load_demand(Pack& demand, const visit& v, std::size_t i) const
    {
        demands.load(demand, v.target, i);
        flow_packs<Bytes>::keep(demand, v.sending, i);
        demand *= v.size;
    }

    template <std::size_t Bytes>
    BOOST_FORCEINLINE void leave_follower(const visit& v)
    {
        using packs = flow_packs<Bytes>;
        using pack = typename packs::pack;
        const frame_notes& own = frames_[v.frame];
        double flow = own.passing;
        if (sizes_)
            totals.by_vertex[v.slot] += flow;
        if (sizes_ && v.sending == used_) {
            frames_[own.leader].followers += v.size;
            flow += v.size * all_sizes_;
        } else if (v.target != 0) {
            const frame_strips own_flows = flows;
            const vertex leader = own.leader;
            pack all = {};
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < packs_per_frame<Bytes>; ++i) {
                pack demand;
                pack cells;
                load_demand<Bytes>(demand, v, i);
                all += demand;
                own_flows.load(cells, leader, i);
                own_flows.store(cells + demand, leader, i);
            }
            flow += packs::sum(all);
        }
        totals.by_arc[v.arc] += flow;
        frames_[v.tail].passing += flow;
    }

    template <std::size_t Bytes>
    BOOST_FORCEINLINE void leave(const visit& v)
    {
        using packs = flow_packs<Bytes>;
        using pack = typename packs::pack;
        pack flow[packs_per_frame<Bytes>];
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < packs_per_frame<Bytes>; ++i)
            load_demand<Bytes>(flow[i], v, i);
        if (v.has_flow) {
            const double followers = frames_[v.frame].followers;
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < packs_per_frame<Bytes>; ++i) {
                pack handed;
                pack noted;
                flows.load(handed, v.frame, i);
                demands.load(noted, 1, i);
                flow[i] += handed + noted * followers;
            }
            if (sizes_)
                totals.by_vertex[v.slot] += v.starting == 0 ? frames_[v.frame].passing : passing(v);
        }
        if (!v.has_rivals)
            return hand_back<Bytes, false>(v, flow);
        const pack ones = pack{} + 1;
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < packs_per_frame<Bytes>; ++i) {
            pack paths;
            counts.load(paths, v.frame, i);
            flow[i] /= paths > ones ? paths : ones;
        }
        hand_back<Bytes, true>(v, flow);
    }

    /// Hands the `flow` to the tails of the tight edges. Among rivals it is the flow on each path.
    template <std::size_t Bytes, bool HasRivals, class Pack>
    BOOST_FORCEINLINE void hand_back(const visit& v, const Pack* flow)
    {
        using packs = flow_packs<Bytes>;
        const frame_strips own_counts = counts;
        const frame_strips own_flows = flows;
        for (const edge& e : span<edge>{edges_.data() + v.first_edge, edges_.end()}) {
            const double paths = HasRivals ? counted_->paths[e.arc] : 1;
            frame_notes& tail = frames_[e.tail];
            const vertex leader = tail.leader;
            const walk_lane_set chosen = e.lanes;
            Pack all[2] = {};
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < packs_per_frame<Bytes>; ++i) {
                Pack handed = flow[i];
                Pack cells;
                packs::keep(handed, chosen, i);
                if (HasRivals) {
                    own_counts.load(cells, leader, i);
                    handed *= cells * paths;
                }
                all[i % 2] += handed;
                own_flows.load(cells, leader, i);
                own_flows.store(cells + handed, leader, i);
            }
            const double sum = packs::sum(all[0] + all[1]);
            totals.by_arc[e.arc] += sum;
            tail.passing += sum;
        }
    }

    /// What passes a leader, without what starts there.
    BOOST_NOINLINE double passing(const visit& v) const
    {
        double sum = 0;
        for (vertex lane = 0; lane < walk_lanes; ++lane)
            sum += (v.starting >> lane & 1) != 0
                       ? 0
                       : flows.cell(v.frame, lane) +
                             frames_[v.frame].followers * demands.cell(1, lane);
        return sum;
    }

    BOOST_NOINLINE void cap_counts(vertex frame, const walk_step& step)
    {
        for (vertex lane = 0; lane < walk_lanes; ++lane) {
            if (counts.cell(frame, lane) >= most_paths) {
                counts.cell(frame, lane) = most_paths;
                lose_at(step, walk_lane_set{1} << lane);
            }
        }
    }

    const double* sizes_;  ///< Null if the job has trips.
    double all_sizes_ = 0; ///< The sum over the sources.
    walk_lane_set used_ = 0;
    buffer<double> demands_[walk_parts];
    vertex first_link_ = 0; ///< Where the demands for the way up begin.
    buffer<visit> entered_; ///< From 1 to `height_`.
    std::size_t height_ = 0;
    std::size_t with_counts_ = 0; ///< How many of them have their counts.
};

}} // namespace boost_ext::detail

#endif
