// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_BLOCKS_PATH_COUNTS_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_BLOCKS_PATH_COUNTS_HPP

#include <boost_ext/graph/detail/centrality/centrality_job.hpp>
#include <boost_ext/graph/detail/hierarchy/solved_graph.hpp>
#include <boost_ext/graph/detail/simd/flow_loops.hpp>
#include <boost_ext/graph/detail/weights/tie_judge.hpp>

#include <algorithm>
#include <cstdint>

#include <boost/scoped_ptr.hpp>

namespace boost_ext { namespace detail {

/// Tells how many tied paths of the graph each arc of a hierarchy stands for. Each shortest path of
/// the graph is then counted by just one path that goes up, across the core and down.
///
/// An arc stands for the graph's arcs between its ends, and for each pair of arcs over a vertex
/// that was removed before them, as far as those are as short as it is. Each of these is a *tie*.
class path_counts {
public:
    // The arcs are numbered as the walk does it. Its link comes next, and then the arcs of the
    // core.
    std::uint32_t link;
    buffer<double> paths;
    /// How many zeros lie on each of those paths. It is empty if the graph has none.
    buffer<vertex> zeros;
    /// The arcs of the core. Their ends are the graph's vertices, since solving moves the slots.
    compact_graph<double> core;
    /// All paths that are left out are longer by at least this much than those that are counted. It
    /// is zero if a count is too high.
    double least_gap;

    /// Whether the numbers of all arcs fit 32 bits.
    static bool can_number(const solved_graph<builtin_algebra<double>>& solved)
    {
        return solved.hierarchy.up.arcs.size() + solved.hierarchy.down.arcs.size() +
                   solved.core_arcs().arcs.size() <
               UINT32_MAX;
    }

    /// The graph was contracted with this `lead`, and its core is not solved yet.
    path_counts(const centrality_job& job, const buffer<vertex>& graph_zeros,
                const solved_graph<builtin_algebra<double>>& solved, double lead)
        : link(static_cast<std::uint32_t>(solved.hierarchy.up.arcs.size() +
                                          solved.hierarchy.down.arcs.size())),
          paths(link + 1 + solved.core_arcs().arcs.size(), 0),
          zeros(graph_zeros.empty() ? 0 : paths.size(), 0), least_gap(lead),
          outside_(job.limit.outside), marks_(job.graph.size(), {-DBL_MAX / 2, 0}),
          judge_(job.ties ? new tie_judge<double>(*job.ties) : nullptr)
    {
        const vertex_hierarchy<double>& h = solved.hierarchy;
        core = detail::gather_arcs<double>(h.size(), [&](auto add) {
            for (vertex slot = 0; slot < h.core_size; ++slot)
                for (const arc<double>& a : solved.core_arcs().out(slot))
                    add(h.vertex_in[slot], h.vertex_in[a.target], a.weight);
        });
        // The arcs down from each slot, to the highest first, as each may be made of earlier ones.
        const auto below = detail::gather_arcs<std::uint32_t>(h.size(), [&](auto add) {
            for (vertex slot = h.size(); slot-- > h.core_size;)
                for (const arc<double>& a : h.down.out(slot - h.core_size))
                    add(a.target, slot, static_cast<std::uint32_t>(h.down.place_of(a)));
        });
        const auto for_each_arc = [&](vertex slot, auto use) {
            for (const arc<std::uint32_t>& a : below.out(slot))
                use(a.target, h.up.arcs.size() + a.weight, h.down.arcs[a.weight].weight);
            if (slot >= h.core_size)
                for (const arc<double>& a : h.up.out(slot - h.core_size))
                    use(a.target, h.up.place_of(a), a.weight);
            for (const arc<double>& a : core.out(h.vertex_in[slot]))
                use(h.slot_of[a.target], link + 1 + core.place_of(a), a.weight);
        };
        paths[link] = 1;
        ties_.reserve(paths.size() + paths.size() / 2);
        for (vertex slot = h.size(); slot-- > 0;) {
            for_each_arc(slot, [&](vertex head, std::size_t number, double length) {
                marks_[head] = {length, static_cast<std::uint32_t>(number)};
            });
            for (const arc<double>& a : job.graph.out(h.vertex_in[slot])) {
                const auto place = static_cast<std::uint32_t>(job.graph.place_of(a));
                const mark& arc_there = marks_[h.slot_of[a.target]];
                if (is_tie(a.weight, arc_there))
                    add({arc_there.number, place, 0, no_vertex}, 1,
                        zeros.empty() ? 0 : graph_zeros[place]);
                // A path over a cycle that is this light might tie with one that avoids it.
                least_gap = a.weight > 0 ? (std::min)(least_gap, a.weight) : least_gap;
            }
            for (const arc<std::uint32_t>& down : below.out(slot)) {
                const mark first = marks_[down.target];
                for (const arc<double>& a : h.up.out(down.target - h.core_size)) {
                    if (is_tie(detail::rounded(first.length + a.weight), marks_[a.target])) {
                        const auto second = static_cast<std::uint32_t>(h.up.place_of(a));
                        add({marks_[a.target].number, first.number, second,
                             h.vertex_in[down.target]},
                            paths[first.number] * paths[second],
                            zeros.empty() ? 0 : zeros[first.number] + zeros[second]);
                    }
                }
            }
            for_each_arc(slot, [&](vertex head, std::size_t /*number*/, double /*length*/) {
                marks_[head].length = -DBL_MAX / 2;
            });
        }
        marks_ = {};
    }

    /// Shares the `flows` of the hierarchy's arcs out among their ties, and so adds them to the
    /// totals of the graph's arcs, and of the vertices that they pass.
    void hand_down(const buffer<double>& flows, const buffer<vertex>& graph_zeros,
                   centrality_totals& totals) const
    {
        for (std::size_t i = ties_.size(); i-- > 0;) {
            const tie& t = ties_[i];
            const bool is_pair = t.middle != no_vertex;
            if (!zeros.empty() &&
                zeros[t.arc] != (is_pair ? zeros[t.first] + zeros[t.second] : graph_zeros[t.first]))
                continue;
            const double flow =
                flows[t.arc] * ((is_pair ? paths[t.first] * paths[t.second] : 1) / paths[t.arc]);
            if (!is_pair && !totals.by_arc.empty())
                totals.by_arc[t.first] += flow;
            if (!is_pair)
                continue;
            flows[t.first] += flow;
            flows[t.second] += flow;
            if (!totals.by_vertex.empty())
                totals.by_vertex[t.middle] += flow;
        }
    }

private:
    /// The arc to a slot from the one in hand. Where there is none, no length comes near its own.
    struct mark {
        double length;
        std::uint32_t number;
    };

    /// Either two arcs that meet in the `middle`, or the graph's arc in the place `first`.
    struct tie {
        std::uint32_t arc;
        std::uint32_t first;
        std::uint32_t second;
        vertex middle;
    };

    bool is_tie(double length, const mark& shortest)
    {
        const double gap = length - shortest.length;
        // Contraction adds no shortcut beyond the limit, so such a path may be shorter than its
        // arc.
        // Its negative gap must not become the least, or no later tie would be seen.
        if (gap >= least_gap || length >= outside_)
            return false;
        if ((gap == 0 && (!judge_ || paths[shortest.number] == 0)) ||
            (judge_ && judge_->surely_ties(length, shortest.length)))
            return true;
        least_gap = gap;
        return false;
    }

    void add(const tie& found, double count, vertex own_zeros)
    {
        double& sum = paths[found.arc];
        if (!zeros.empty() && (sum == 0 || own_zeros < zeros[found.arc])) {
            zeros[found.arc] = own_zeros;
            sum = 0;
        }
        if (zeros.empty() || own_zeros == zeros[found.arc])
            sum += count;
        least_gap = sum < most_paths ? least_gap : 0;
        ties_.append() = found;
    }

    double outside_;
    buffer<mark> marks_;
    boost::scoped_ptr<tie_judge<double>> judge_;
    buffer<tie> ties_; ///< Each comes after those of its two arcs.
};

}} // namespace boost_ext::detail

#endif
