// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_WALK_FLOWS_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_WALK_FLOWS_HPP

#include <boost_ext/graph/detail/centrality/path_counts.hpp>
#include <boost_ext/graph/detail/centrality/top_flows.hpp>
#include <boost_ext/graph/detail/hierarchy/walk.hpp>

#include <algorithm>

namespace boost_ext { namespace detail {

/// The visitor that finds flows on the walk. Entering a vertex lists its tight edges and counts its
/// paths. By the time it is left, its descendants have handed it all the flow that passes it. It
/// adds its own demand, and hands the sum back over those edges.
///
/// A lane is *lost* when its ties are in doubt or its counts too high. What it has sent so far is
/// right, so it only takes on no more demand, and leaves the rest to another method.
class walk_flows {
public:
    // For each part, the strips of all frames.
    frame_strips distances{};
    frame_strips counts{};
    frame_strips flows{};
    vertex* zeros[walk_parts] = {};
    frame_strips demands{}; ///< These go by the `target` of a step.
    /// The job's sizes by slot, or null if it has trips. The first demand then holds those of the
    /// sources, and serves every step on the way down, times its own size.
    const double* sizes = nullptr;
    double all_sizes = 0; ///< The sum over the sources.

    double horizon = DBL_MAX;
    walk_lane_set open = 0;          ///< The lanes that are in use, and not lost.
    walk_lane_set sending = 0;       ///< Those that have a demand for the steps in hand.
    walk_lane_set starting = 0;      ///< Those whose source the steps in hand are.
    vertex lost_at[walk_lanes] = {}; ///< The first slot that a lost lane has not served.
    flow_totals totals;              ///< By slot, and by the number of an arc.

    walk_flows(const flow_job& job, const path_counts* counted)
        : totals{{counted ? counted->paths.size() : 0, 0},
                 {counted && !job.has_trips ? job.graph.size() : 0, 0}},
          counted_(counted), margin_(job.ties ? job.ties->margin() : 0),
          judge_(job.ties ? new tie_judge<double>(*job.ties) : nullptr)
    {
    }

    /// Begins a block with this many frames and lanes.
    void begin(vertex frames, vertex lane_count)
    {
        frames_.at_least(frames);
        for (vertex frame = 0; frame < frames && counted_; ++frame)
            frames_[frame] = {frame, 0, 0};
        entered_.at_least(frames + std::size_t{1});
        used_ = open = sending = ~walk_lane_set{0} >> (walk_lanes - lane_count);
        lane_count_ = lane_count;
    }

    /// Adds to the `flows` of a frame what has only been noted for it so far.
    void complete_flows(vertex frame)
    {
        const double each = std::exchange(frames_[frame].in_each_lane, 0);
        frames_[frame].passing = 0;
        for (vertex lane = 0; lane < lane_count_ && each != 0; ++lane)
            flows.cell(frame, lane) += each * demands.cell(1, lane);
    }

    void lose(walk_lane_set chosen, vertex slot)
    {
        for (walk_lane_set left = chosen & open; left != 0; left &= left - 1)
            lost_at[detail::lowest_bit(left)] = slot;
        open &= ~chosen;
    }

    template <std::size_t Bytes, class Pack>
    BOOST_FORCEINLINE void enter(const walk_step& step, span<const walk_arc> arcs,
                                 const walk_arc* favourite, const Pack& lead, const Pack& farthest)
    {
        visit& v = entered_[++height_];
        v.slot = step.slot;
        v.frame = step.frame;
        v.depth = step.depth;
        v.target = sizes && step.depth != 0 ? 1 : step.target;
        v.size = sizes && step.depth != 0 ? sizes[step.slot] : 1;
        v.sending = sending & open;
        const auto is_close = (lead <= farthest * margin_) | (farthest >= horizon);
        if (!detail::has_bits(is_close) && follows(step, *favourite, v))
            return;

        v.first_edge = edges_.size();
        walk_lane_set arrived = 0;
        walk_lane_set rivalled = 0;
        find_tight_edges<Bytes>(step, arcs, arrived, rivalled);
        const span<edge> tight_edges{edges_.data() + v.first_edge, edges_.end()};
        if (tight_edges.size() == 1 && arrived == open &&
            follows(step, {tight_edges.first->tail, tight_edges.first->arc, 0}, v))
            return edges_.resize(v.first_edge);
        if (BOOST_UNLIKELY((arrived != open && step.depth != 0) || zeros[0] ||
                           (rivalled != 0 && judge_)))
            look_closer(step, arcs, tight_edges, arrived, rivalled);
        v.tail = no_vertex;
        v.starting = starting;
        v.has_flow = step.descendants != 0;
        v.has_rivals = rivalled != 0;
        frames_[step.frame] = {step.frame, 0, 0};
        v.last_edge = edges_.size();
        if (v.has_flow) {
            const frame_strips own_flows = flows;
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < packs_per_frame<Bytes>; ++i)
                own_flows.store(Pack{}, step.frame, i);
        }
        // Only rivals need counts, to share the flow among them, and on roads those are rare. So
        // the counts of the ancestors wait until then, unless the top needs them.
        if (v.has_rivals || step.depth == 0)
            for (; with_counts_ < height_; ++with_counts_)
                if (entered_[with_counts_ + 1].tail == no_vertex)
                    count<Bytes>(entered_[with_counts_ + 1], step);
        v.sending &= open & arrived;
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
    /// A tight edge into a step.
    struct edge {
        vertex tail;
        std::uint32_t arc;
        walk_lane_set lanes;
    };

    /// Most vertices have one tight edge, which is the same in all lanes. Such a vertex *follows*
    /// the tail of that edge. It has the counts of its *leader*, the nearest vertex on that way
    /// back that does not follow another. All its flow gets there too, so it needs no strips for
    /// either.
    struct frame_notes {
        vertex leader;
        double passing; ///< For a follower, the sum of all lanes.
        double
            in_each_lane; ///< For a leader, the demand of its followers that is not in its strips.
    };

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

    /// Makes the step a follower, unless its one tight edge `a` adds to the counts or the zeros.
    BOOST_FORCEINLINE bool follows(const walk_step& step, const walk_arc& a, visit& v)
    {
        if (step.depth == 0 || starting != 0 || counted_->paths[a.number] != 1 ||
            (zeros[0] && counted_->zeros[a.number] != 0))
            return false;
        v.tail = a.tail;
        v.arc = a.number;
        frames_[step.frame].leader = frames_[a.tail].leader;
        frames_[step.frame].passing = 0;
        return true;
    }

    /// Appends them to `edges_`.
    template <std::size_t Bytes>
    BOOST_FORCEINLINE void find_tight_edges(const walk_step& step, span<const walk_arc> arcs,
                                            walk_lane_set& arrived, walk_lane_set& rivalled)
    {
        using packs = flow_packs<Bytes>;
        using pack = typename packs::pack;
        using bit_pack = typename packs::bit_pack;
        const frame_strips own_distances = distances;
        const pack none = pack{} - 1;
        pack bound[packs_per_frame<Bytes>];
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < packs_per_frame<Bytes>; ++i) {
            own_distances.load(bound[i], step.frame, i);
            bound[i] = (bound[i] < horizon ? bound[i] : none) * (1 + margin_);
        }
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
        if (sizes)
            totals.by_vertex[v.slot] += flow;
        if (sizes && v.sending == used_) {
            frames_[own.leader].in_each_lane += v.size;
            flow += v.size * all_sizes;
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
            const double each = frames_[v.frame].in_each_lane;
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < packs_per_frame<Bytes>; ++i) {
                pack handed;
                pack noted;
                flows.load(handed, v.frame, i);
                demands.load(noted, 1, i);
                flow[i] += handed + noted * each;
            }
            if (sizes)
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
        for (vertex lane = 0; lane < lane_count_; ++lane)
            sum += (v.starting >> lane & 1) != 0
                       ? 0
                       : flows.cell(v.frame, lane) +
                             frames_[v.frame].in_each_lane * demands.cell(1, lane);
        return sum;
    }

    /// On the way up, a lane is lost before it has served any slot.
    void lose_at(const walk_step& step, walk_lane_set chosen)
    {
        lose(chosen, step.depth != 0 ? step.slot : 0);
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

    /// Deals with all that is rare: lanes that have not arrived, doubts and zeros.
    BOOST_NOINLINE void look_closer(const walk_step& step, span<const walk_arc> arcs,
                                    span<edge> tight_edges, walk_lane_set arrived,
                                    walk_lane_set rivalled)
    {
        for (walk_lane_set left = horizon < DBL_MAX ? open & ~arrived : 0; left != 0;
             left &= left - 1)
            if (distances.cell(step.frame, detail::lowest_bit(left)) < DBL_MAX)
                lose_at(step, walk_lane_set{1} << detail::lowest_bit(left));
        for (vertex part = 0; part < walk_parts && (zeros[0] || (judge_ && rivalled != 0));
             ++part) {
            const vertex shift = part * lanes<double>;
            const walk_lane_set all = (walk_lane_set{1} << lanes<double>)-1;
            const auto in_part = [&](const edge& e, vertex tail, walk_lane_set chosen) {
                return tight_edge{tail, step.frame, e.arc,
                                  static_cast<lane_set>((e.lanes & chosen) >> shift & all)};
            };
            const walk_arc* a = arcs.first;
            for (const edge* e = tight_edges.first;
                 judge_ && rivalled != 0 && e != tight_edges.last; ++e) {
                a = std::find_if(a, arcs.last,
                                 [&](const walk_arc& b) { return b.number == e->arc; });
                const tight_edge own = in_part(*e, e->tail, rivalled);
                if (own.lanes != 0)
                    lose_at(step, walk_lane_set{detail::unsure_lanes(
                                      own, a->length, distances.parts[part], *judge_)}
                                      << shift);
            }
            if (!zeros[0])
                continue;
            const zero_strips strips{zeros[part], counted_->zeros.data()};
            std::fill_n(strips[step.frame], lanes<double>, +zero_strips::unknown);
            for (const edge& e : tight_edges)
                strips.lower(in_part(e, frames_[e.tail].leader, open));
            for (edge* e = tight_edges.first; rivalled != 0 && e != tight_edges.last; ++e)
                e->lanes = (e->lanes & ~(all << shift)) |
                           walk_lane_set{strips.fewest(in_part(*e, frames_[e->tail].leader, open))}
                               << shift;
        }
        for (walk_lane_set left = !sizes && step.depth != 0 ? open & ~arrived : 0; left != 0;
             left &= left - 1)
            totals.stranded += demands.cell(step.target, detail::lowest_bit(left));
    }

    const path_counts* counted_;
    double margin_; ///< A path that is longer than the shortest by this fraction does not tie.
    boost::scoped_ptr<tie_judge<double>> judge_;
    walk_lane_set used_ = 0;
    vertex lane_count_ = 0;
    buffer<frame_notes> frames_;
    buffer<visit> entered_; ///< From 1 to `height_`.
    std::size_t height_ = 0;
    std::size_t with_counts_ = 0; ///< How many of them have their counts.
    buffer<edge> edges_;          ///< The tight edges into those.
};

}} // namespace boost_ext::detail

#endif
