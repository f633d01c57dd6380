// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_BLOCK_JUDGE_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_BLOCK_JUDGE_HPP

#include <boost_ext/graph/detail/centrality/tight_cycles.hpp>
#include <boost_ext/graph/detail/simd/tight_edges_loop.hpp>
#include <boost_ext/graph/detail/weights/tie_judge.hpp>

#include <boost/scoped_ptr.hpp>

#include <algorithm>

namespace boost_ext { namespace detail {

/// A graph whose shortest paths are to be read off distances.
struct tight_graph {
    compact_graph<double> arcs;
    cycle_arcs zero_cycles;
    const tie_graph<double>* ties; ///< Null if the lengths are exact.
    // These translate between the vertices of `ties` and the slots of `arcs`.
    const vertex* vertex_in;
    const vertex* slot_of;
};

/// Puts the tight edges of a block before a `tie_judge`. A tight edge needs none in a lane in which
/// it has no rival.
class block_judge {
public:
    /// Takes the lanes out of the `tight_edges` in which they are near to a tie, but no tie.
    void drop_longer(const tight_graph& g, const double* distances, span<const vertex> sources,
                     span<tight_edge> tight_edges)
    {
        if (!find_rivals(g.arcs.size(), tight_edges))
            return;
        if (!judge_)
            judge_.reset(new tie_judge<double>(*g.ties));
        lane_set unsure = 0;
        for (const tight_edge& e : tight_edges) {
            const double* const tail = distances + std::size_t{e.tail} * lanes<double>;
            const double* const head = distances + std::size_t{e.head} * lanes<double>;
            for (lane_set left = e.lanes & rivalled_[e.head] & ~unsure; left != 0;
                 left &= left - 1) {
                const unsigned lane = detail::lowest_bit(left);
                if (!judge_->surely_ties(tail[lane] + g.arcs.arcs[e.arc].weight, head[lane]))
                    unsure |= lane_set{1} << lane;
            }
        }
        // A precise search serves one source at a time.
        for (; unsure != 0; unsure &= unsure - 1) {
            const unsigned lane = detail::lowest_bit(unsure);
            judge_->search.start(g.vertex_in[sources.first[lane]], distances + lane, g.slot_of,
                                 lanes<double>);
            for (tight_edge& e : tight_edges)
                if (((e.lanes & rivalled_[e.head]) >> lane & 1) != 0 &&
                    !judge_->ties(g.vertex_in[e.tail], g.vertex_in[e.head],
                                  g.arcs.arcs[e.arc].weight))
                    e.lanes &= ~(lane_set{1} << lane);
        }
    }

private:
    /// Returns whether there are any.
    bool find_rivals(vertex size, span<tight_edge> tight_edges)
    {
        lane_set* const entered = entered_.at_least(size);
        lane_set* const rivalled = rivalled_.at_least(size);
        std::fill_n(entered, size, 0);
        std::fill_n(rivalled, size, 0);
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
