// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_FLOWS_LEG_JUDGE_HPP
#define BOOST_EXT_GRAPH_DETAIL_FLOWS_LEG_JUDGE_HPP

#include <boost_ext/graph/detail/flows/tight_cycles.hpp>
#include <boost_ext/graph/detail/kernels/dispatch.hpp>
#include <boost_ext/graph/detail/kernels/tight_legs_loop.hpp>
#include <boost_ext/graph/detail/paths/tie_judge.hpp>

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

/// Puts the legs of a block before a `tie_judge`. A leg needs none in a lane in which it has no
/// rival.
class leg_judge {
public:
    /// Takes the lanes out of the `legs` in which they are near to a tie, but no tie.
    void drop_longer(const tight_graph& g, const double* distances, span<const vertex> sources,
                     instruction_set instructions, span<leg> legs)
    {
        if (!find_rivals(g.arcs.size(), legs))
            return;
        if (!judge_)
            judge_.reset(new tie_judge<double>(*g.ties));
        lane_set unsure = dispatch<unsure_lanes_loop, unsure_lanes_loop::signature>::select(
            instructions)({legs.first, legs.last}, g.arcs.arcs.data(), distances, rivalled_.data(),
                          judge_->sure());
        // A precise search serves one source at a time.
        for (; unsure != 0; unsure &= unsure - 1) {
            const unsigned lane = detail::lowest_bit(unsure);
            judge_->search.start(g.vertex_in[sources.first[lane]], distances + lane, g.slot_of,
                                 lanes<double>);
            for (leg& l : legs)
                if (((l.lanes & rivalled_[l.head]) >> lane & 1) != 0 &&
                    !judge_->ties(g.vertex_in[l.tail], g.vertex_in[l.head],
                                  g.arcs.arcs[l.arc].weight))
                    l.lanes &= ~(lane_set{1} << lane);
        }
    }

private:
    /// Returns whether there are any.
    bool find_rivals(vertex size, span<leg> legs)
    {
        lane_set* const entered = entered_.at_least(size);
        lane_set* const rivalled = rivalled_.at_least(size);
        std::fill_n(entered, size, 0);
        std::fill_n(rivalled, size, 0);
        lane_set any = 0;
        for (const leg& l : legs) {
            any |= rivalled[l.head] |= entered[l.head] & l.lanes;
            entered[l.head] |= l.lanes;
        }
        return any != 0;
    }

    // For each vertex, the lanes in which one leg leads to it, and those in which several do.
    buffer<lane_set> entered_;
    buffer<lane_set> rivalled_;
    boost::scoped_ptr<tie_judge<double>> judge_;
};

}} // namespace boost_ext::detail

#endif
