// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_FLOWS_TIGHT_CYCLES_HPP
#define BOOST_EXT_GRAPH_DETAIL_FLOWS_TIGHT_CYCLES_HPP

#include <boost_ext/graph/detail/base/errors.hpp>
#include <boost_ext/graph/detail/base/lowest_bit.hpp>
#include <boost_ext/graph/detail/flows/level_search.hpp>
#include <boost_ext/graph/detail/graphs/components.hpp>
#include <boost_ext/graph/zero_cycle_error.hpp>

#include <boost/throw_exception.hpp>

#include <algorithm>
#include <vector>

namespace boost_ext { namespace detail {

// Tight arcs form a cycle if its length is zero, or so small that it is lost in rounding. Counting
// the simple paths through such cycles is a hard problem.

/// Throws, and names an edge, if `g` has a cycle whose lengths are all zero.
template <class Value>
void refuse_zero_cycles(const compact_graph<Value>& g, const vertex_names& names)
{
    const auto is_zero = [](const arc<Value>& a) { return a.weight == 0; };
    if (std::none_of(g.arcs.begin(), g.arcs.end(), is_zero))
        return;
    compact_graph<Value> zeros = g;
    detail::keep_arcs(zeros, [&](vertex /*from*/, const arc<Value>& a) { return is_zero(a); });
    const std::vector<vertex> leader = detail::strong_leaders(zeros);
    for (vertex u = 0; u < g.size(); ++u)
        for (const arc<Value>& a : zeros.out(u))
            if (leader[u] == leader[a.target])
                boost::throw_exception(zero_cycle_error(names(u), names(a.target)));
}

/// Takes lanes out of legs until no lane has a cycle, by a rule that does not hang on the order of
/// vertices or arcs. In each strong component of a lane's legs, it keeps the paths with the fewest
/// arcs from the vertices at which that lane enters the component.
class cycle_breaker {
public:
    /// The `legs` of `g` are sorted by tail. None that is longer than `longest` lies on a cycle.
    void run(const compact_graph<double>& g, span<leg> legs, double longest,
             span<const vertex> sources)
    {
        short_ = {};
        const leg* next = legs.first;
        for (vertex u = 0; u < g.size(); ++u) {
            for (; next != legs.last && next->tail == u; ++next)
                if (g.arcs[next->arc].weight <= longest)
                    short_.add_arc(next->head,
                                   {static_cast<std::uint32_t>(next - legs.first), next->lanes, 0});
            short_.ends.push_back(short_.arcs.size());
        }
        for (lane_set left = (lane_set{1} << sources.size()) - 1; left != 0;)
            left &= ~mark_cycles(left);

        auto entering = detail::filled<lane_set>(g.size());
        for (const arc<short_leg>& a : short_.arcs)
            legs.first[a.weight.place].lanes &= ~a.weight.on_cycle;
        for (const leg& l : legs)
            entering[l.head] |= l.lanes;
        for (vertex lane = 0; lane < sources.size(); ++lane)
            entering[sources.first[lane]] |= lane_set{1} << lane;
        for (vertex v = 0; v < g.size(); ++v)
            if (entering[v] != 0 && short_.out(v).size() != 0)
                search_.add_source(v, entering[v], g.size());

        search_.run(
            short_, [](const arc<short_leg>& a) { return a.weight.on_cycle; }, kept_);
        for (const leg& l : kept_.legs)
            legs.first[short_.arcs[l.arc].weight.place].lanes |= l.lanes;
    }

private:
    struct short_leg {
        std::uint32_t place; ///< Among all legs.
        lane_set lanes;
        lane_set on_cycle;
    };

    /// Finds the cycles of one of these lanes. That serves all which have the same short legs, as
    /// most do, and it returns those.
    lane_set mark_cycles(lane_set alike)
    {
        const lane_set lane = lane_set{1} << detail::lowest_bit(alike);
        for (const arc<short_leg>& a : short_.arcs)
            alike &= (a.weight.lanes & lane) != 0 ? a.weight.lanes : ~a.weight.lanes;
        compact_graph<short_leg> own = short_;
        detail::keep_arcs(own, [&](vertex /*from*/, const arc<short_leg>& a) {
            return (a.weight.lanes & lane) != 0;
        });
        const std::vector<vertex> leader = detail::strong_leaders(own);
        for (vertex u = 0; u < short_.size(); ++u)
            for (arc<short_leg>& a : short_.mutable_out(u))
                if (leader[u] == leader[a.target])
                    a.weight.on_cycle |= a.weight.lanes & alike;
        return alike;
    }

    compact_graph<short_leg> short_;
    level_search search_;
    block_paths kept_;
};

}} // namespace boost_ext::detail

#endif
