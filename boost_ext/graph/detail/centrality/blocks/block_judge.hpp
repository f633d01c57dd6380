// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_BLOCKS_BLOCK_JUDGE_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_BLOCKS_BLOCK_JUDGE_HPP

#include <boost_ext/graph/detail/centrality/length_limit.hpp>
#include <boost_ext/graph/detail/hierarchy/vertex_hierarchy.hpp>
#include <boost_ext/graph/detail/simd/tight_edges_loop.hpp>
#include <boost_ext/graph/detail/support/lowest_bit.hpp>
#include <boost_ext/graph/detail/weights/tie_judge.hpp>

#include <boost/scoped_ptr.hpp>

#include <algorithm>

namespace boost_ext { namespace detail {

/// The arcs between the slots of the top, whose shortest paths are to be read off distances.
struct tight_graph {
    compact_graph<double> arcs;
    buffer<double>
        paths; ///< How many each arc stands for. It is empty if they are the graph's own.
    buffer<vertex> zeros;          ///< How many each has, unless there are none.
    const tie_graph<double>* ties; ///< Null if the lengths are exact.
    /// Paths that were left out might tie at this distance, or at a greater one.
    double horizon;
    length_limit limit;
    const vertex_hierarchy<double>* hierarchy;
};

/// The lanes of `e`, within one part, in which its tie is not beyond doubt.
inline lane_set unsure_lanes(const tight_edge& e, double length, const double* distances,
                             tie_judge<double>& judge)
{
    const double* const tail = distances + std::size_t{e.tail} * lanes<double>;
    const double* const head = distances + std::size_t{e.head} * lanes<double>;
    using packs = flow_packs<narrowest_bytes>;
    const std::pair<double, double> plain = judge.plain_bounds();
    packs::strip from;
    packs::strip to;
    packs::load(from, tail, 0);
    packs::load(to, head, 0);
    packs::bit_pack wide = {};
    BOOST_EXT_GRAPH_UNROLL
    for (std::size_t i = 0; i < packs::count; ++i) {
        packs::bit_pack own;
        packs::own_bits(own, i);
        wide |= from[i] + length - to[i] > to[i] * plain.first ? own : packs::bit_pack{};
        wide |= to[i] >= plain.second ? own : packs::bit_pack{};
    }
    lane_set unsure = 0;
    for (auto left = e.lanes & packs::lanes_in(wide); left != 0; left &= left - 1) {
        const unsigned lane = detail::lowest_bit(left);
        unsure |= judge.surely_ties(tail[lane] + length, head[lane]) ? 0 : lane_set{1} << lane;
    }
    return unsure;
}

/// Puts the tight edges of a block before a `tie_judge`. A tight edge needs none in a lane in which
/// it has no rival.
class block_judge {
public:
    /// Takes the lanes out of the `tight_edges` in which they are near to a tie, but no tie. A
    /// shortcut cannot be summed again, so among those it returns the lanes that are in doubt
    /// instead. The paths come in over the `links`, from the `sources`.
    lane_set drop_longer(const tight_graph& g, const double* distances, const vertex* sources,
                         span<tight_edge> links, span<tight_edge> tight_edges)
    {
        if (!find_rivals(g.arcs.size(), links, tight_edges))
            return 0;
        if (!judge_)
            judge_.reset(new tie_judge<double>(*g.ties));
        lane_set unsure = 0;
        for (const span<tight_edge> edges : {links, tight_edges})
            for (const tight_edge& e : edges)
                if (const lane_set open = e.lanes & rivalled_[e.head] & ~unsure)
                    unsure |= detail::unsure_lanes(
                        {e.tail, e.head, e.arc, open},
                        e.tail < g.arcs.size() ? g.arcs.arcs[e.arc].weight : 0, distances, *judge_);
        if (!g.paths.empty())
            return unsure;
        const std::vector<vertex>& vertex_in = g.hierarchy->vertex_in;
        // A precise search serves one source at a time.
        for (; unsure != 0; unsure &= unsure - 1) {
            const unsigned lane = detail::lowest_bit(unsure);
            judge_->search.start(sources[lane], distances + lane, g.hierarchy->slot_of.data(),
                                 lanes<double>);
            for (tight_edge& e : tight_edges)
                if (((e.lanes & rivalled_[e.head]) >> lane & 1) != 0 &&
                    !judge_->ties(vertex_in[e.tail], vertex_in[e.head], g.arcs.arcs[e.arc].weight))
                    e.lanes &= ~(lane_set{1} << lane);
        }
        return 0;
    }

private:
    /// Returns whether there are any.
    bool find_rivals(vertex size, span<tight_edge> links, span<tight_edge> tight_edges)
    {
        lane_set* const entered = entered_.at_least(size);
        lane_set* const rivalled = rivalled_.at_least(size);
        std::fill_n(entered, size, 0);
        std::fill_n(rivalled, size, 0);
        for (const tight_edge& e : links)
            entered[e.head] = e.lanes;
        lane_set any = 0;
        for (const tight_edge& e : tight_edges) {
            any |= rivalled[e.head] |= entered[e.head] & e.lanes;
            entered[e.head] |= e.lanes;
        }
        return any != 0;
    }

    // For each vertex, the lanes in which one tight edge leads to it, and those in which several
    // do.
    buffer<lane_set> entered_;
    buffer<lane_set> rivalled_;
    boost::scoped_ptr<tie_judge<double>> judge_;
};

}} // namespace boost_ext::detail

#endif
