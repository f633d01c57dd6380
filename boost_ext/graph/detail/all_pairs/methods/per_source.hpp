// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_METHODS_PER_SOURCE_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_METHODS_PER_SOURCE_HPP

#include <boost_ext/graph/detail/all_pairs/methods/landmark_filter.hpp>
#include <boost_ext/graph/detail/hierarchy/lane_by_lane.hpp>
#include <boost_ext/graph/detail/search/dijkstra.hpp>

#include <algorithm>

namespace boost_ext { namespace detail {

/// A core that is searched anew for each source.
template <class Algebra>
class per_source_core : public solved_core<typename Algebra::value_type> {
    using value = typename Algebra::value_type;

public:
    per_source_core(const compact_graph<value>& g, const Algebra& algebra)
        : graph_(g), algebra_(algebra)
    {
    }

    bool complete(block<value>& labels) const override
    {
        detail::complete_by_rows<value>(
            labels, graph_.size(), algebra_.inf, [&](vertex lane, value* lengths) {
                for (vertex v = 0; v < graph_.size(); ++v)
                    if (labels.reached[v])
                        lengths[v] = labels.strips[v][lane];
                detail::settle_from(graph_, algebra_, lengths, 0, graph_.size());
            });
        return true;
    }

    const value* row(vertex from, value* scratch) const override
    {
        detail::fill_row(scratch, graph_.size(), algebra_.inf);
        scratch[from] = algebra_.zero;
        detail::settle_from(graph_, algebra_, scratch, from, from + 1);
        return scratch;
    }

protected:
    const compact_graph<value>& graph_;
    const Algebra& algebra_;
};

/// For lengths that cannot be vectorised, and for sources that are too few, or reach too little, to
/// repay any preparation. It always serves and never gives up, so every plan can end with it.
template <>
struct method<core_solver::per_source> {
    static bool serves(const graph_facts& /*facts*/) { return true; }

    static double searching(const graph_facts& facts)
    {
        // However little a search reaches, its entire row is cleared, scanned and turned into
        // strips.
        constexpr double per_cell = 2;
        const double turning = facts.wants_strips ? facts.core_rows() * facts.size * per_cell : 0;
        return facts.core_rows() * facts.search_effort *
                   cost::search(facts.size * facts.reached_vertices,
                                facts.arcs * facts.reached_arcs) +
               turning;
    }

    static double cost(const graph_facts& facts)
    {
        return (std::min)(searching(facts), detail::cost_with_filter(facts, searching));
    }

    template <class Algebra>
    static core_pointer<Algebra> solve(core_job<Algebra>& job)
    {
        detail::filter_if_it_pays(job, searching);
        return core_pointer<Algebra>(new per_source_core<Algebra>(job.graph, job.ops));
    }
};

}} // namespace boost_ext::detail

#endif
