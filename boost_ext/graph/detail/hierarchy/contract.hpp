// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_HIERARCHY_CONTRACT_HPP
#define BOOST_EXT_GRAPH_DETAIL_HIERARCHY_CONTRACT_HPP

#include <boost_ext/graph/detail/graph/parallel_arcs.hpp>
#include <boost_ext/graph/detail/hierarchy/slots.hpp>
#include <boost_ext/graph/detail/search/breadth_first_search.hpp>
#include <boost_ext/graph/detail/support/compile_time.hpp>
#include <boost_ext/graph/detail/support/function_ref.hpp>
#include <boost_ext/graph/detail/support/monitor.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace boost_ext { namespace detail {

/// Removes the vertices that are cheapest to remove, for as long as `goes_on` says so. If it
/// removes none, the hierarchy is flat and the core is left empty, since it is `g` itself. Merges
/// the parallel arcs of `g`.
///
/// The *fill* of a vertex is the number of shortcuts that removing it can add. A priority queue by
/// fill would cost more than most removals. So contraction goes in rounds, each of which takes the
/// vertices whose fill is within a threshold, and the threshold rises when a round finds few. No
/// round takes two neighbours, which keeps the hierarchy shallow.
///
/// If it `ThinsOut`, it also drops the arcs that have a witness whenever a third of the vertices
/// have gone. That takes longer, but leaves fewer shortcuts for the queries to follow.
template <bool ThinsOut, class Algebra, class Value>
contracted_graph<Value> contract(compact_graph<Value>& g, const Algebra& algebra, bool symmetric,
                                 const kept_paths<Value>& paths,
                                 function_ref<bool(const contraction_state&)> goes_on,
                                 monitor& progress)
{
    progress.begin(hidden_edge_stage::peel, 0.05);
    detail::merge_parallel_arcs(g, algebra);
    remaining_graph<Algebra> graph(g, algebra, symmetric, paths);
    // In this order, vertices that are removed one after another have their lists near each other.
    std::vector<vertex> core = detail::breadth_first_order(g);
    auto touched_in_round = detail::filled<vertex>(g.size());
    std::uint64_t threshold = 1;
    std::size_t until_check = 0;
    bool done = false;
    std::size_t next_thinning = g.size();
    for (vertex round = 1; !done && !core.empty(); ++round) {
        const std::size_t before = core.size();
        std::size_t kept = 0;
        std::uint64_t least_left = UINT64_MAX;
        double all_left = 0;
        for (const vertex v : core) {
            const std::uint64_t fill = graph.fill(v);
            const bool is_next = !done && fill <= threshold && touched_in_round[v] != round;
            if (is_next && until_check-- == 0) {
                const contraction_state state = graph.state();
                done = !goes_on(state);
                // An estimate costs more than a removal, so the next waits until more has changed.
                until_check = static_cast<std::size_t>(state.size) / 64;
                progress.advance(g.size() - state.size, g.size());
            }
            if (done || !is_next) {
                core[kept++] = v;
                least_left = (std::min)(least_left, fill);
                all_left += static_cast<double>(fill);
                continue;
            }
            graph.remove(v);
            for (const compact_graph<Value>* arcs : {&graph.up, &graph.down})
                if (arcs->size() != 0)
                    for (const arc<Value>& a : arcs->out(arcs->size() - 1))
                        touched_in_round[a.target] = round;
        }
        core.resize(kept);
        // Below this fill, nearly every witness has two arcs, and a removal finds those by itself.
        constexpr std::uint64_t fill_worth_thinning = 30;
        if (ThinsOut && !done && threshold >= fill_worth_thinning && kept <= next_thinning) {
            detail::static_if<ThinsOut>([&](auto& rest) { rest.thin_out(core); },
                                        [](auto& /*rest*/) {}, graph);
            next_thinning = kept * 2 / 3;
            // Thinning has lowered the fills, so the old threshold would take too many at once.
            threshold /= 2;
        } else if ((before - kept) * 32 <= before) {
            threshold = (std::max)(threshold + threshold / 4 + 1, least_left);
        } else if (all_left < static_cast<double>(threshold) * static_cast<double>(kept)) {
            // In a clique the fills fall with each removal. The old threshold would soon take the
            // few vertices that join it to others, and merge the cliques.
            threshold = static_cast<std::uint64_t>(all_left / static_cast<double>(kept));
        }
    }
    BOOST_ASSERT(core.size() + graph.removed.size() == g.size());
    if (graph.removed.empty())
        return {detail::flat_hierarchy<Value>(g.size()), {}};
    return detail::arrange_in_slots(graph, core);
}

}} // namespace boost_ext::detail

#endif
