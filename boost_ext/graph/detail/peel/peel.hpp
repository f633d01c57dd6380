// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PEEL_PEEL_HPP
#define BOOST_EXT_GRAPH_DETAIL_PEEL_PEEL_HPP

#include <boost_ext/graph/detail/common/context.hpp>
#include <boost_ext/graph/detail/common/vertex_order.hpp>
#include <boost_ext/graph/detail/peel/shrinking_graph.hpp>

#include <algorithm>
#include <cstdint>

#include <vector>

namespace boost_ext { namespace detail {

/// Floyd-Warshall solves a core this small sooner than anything can shrink it.
constexpr vertex small_core = 96;

/// Whether enough vertices have few enough neighbours to pay for a mutable copy of the graph.
template <class Value>
bool worth_peeling(const compact_graph<Value>& g)
{
    constexpr std::uint64_t low_fill = 150;
    const std::uint64_t n = g.size();
    if (n <= small_core || g.arcs.size() > n * n / 4)
        return false;
    auto in_degree = detail::filled<vertex>(g.size());
    for (const arc<Value>& a : g.arcs)
        ++in_degree[a.target];
    std::uint64_t candidates = 0;
    for (vertex v = 0; v < n; ++v)
        candidates += std::uint64_t{in_degree[v]} * g.out(v).size() <= low_fill ? 1 : 0;
    return candidates >= n / 8;
}

/// Decides when peeling stops paying.
class peel_limits {
public:
    peel_limits(std::size_t vertices, std::size_t arcs, std::size_t sources,
                overrides::peeling forced)
        : forced_(forced), vertices_(vertices), least_cost_(search_cost(vertices, arcs)),
          budget_(static_cast<double>(sources) * static_cast<double>(8 * vertices + arcs) / 8)
    {
    }

    /// Removing a vertex costs a few scalar steps per shortcut, and saves 3 c^2 vector lanes.
    std::uint64_t most_fill(std::uint64_t remaining) const
    {
        return forced_ == overrides::peeling::if_worthwhile ? remaining * remaining / 256
                                                            : remaining * remaining;
    }

    bool reached(std::size_t remaining, std::size_t arcs, std::size_t work)
    {
        if (forced_ != overrides::peeling::if_worthwhile)
            return remaining <= (forced_ == overrides::peeling::half ? vertices_ / 2 : 0);
        // A graph without small separators only fills in.
        const std::size_t cost = search_cost(remaining, arcs);
        least_cost_ = (std::min)(least_cost_, cost);
        return remaining <= small_core / 2 ||
               cost > least_cost_ + least_cost_ / 16 + vertices_ / 16 ||
               static_cast<double>(work) > budget_;
    }

private:
    static std::size_t search_cost(std::size_t vertices, std::size_t arcs)
    {
        return arcs + 4 * vertices;
    }

    overrides::peeling forced_;
    std::size_t vertices_;
    std::size_t least_cost_;
    double budget_;
};

/// Removes vertices in rounds, those with the least fill first. No round takes two neighbours,
/// which keeps the hierarchy shallow. `sources` is the number of rows that will share the cost.
template <class Algebra, class Value>
hierarchy<Value> peel(const compact_graph<Value>& g, const Algebra& algebra, std::size_t sources,
                      const context& run)
{
    if (run.forced.peel == overrides::peeling::never ||
        (run.forced.peel == overrides::peeling::if_worthwhile && !detail::worth_peeling(g)))
        return detail::flat_hierarchy<Value>(g.size());
    run.progress.begin(hidden_edge_stage::peel, 0.05);
    shrinking_graph<Algebra> graph(g, algebra);
    peel_limits limits(g.size(), graph.arc_count(), sources, run.forced.peel);
    // Neighbours then get nearby slots, and so share the cache.
    std::vector<vertex> core = detail::breadth_first_order(g);
    auto touched_in_round = detail::filled<vertex>(g.size());
    std::uint64_t threshold = 1;
    bool done = false;
    for (vertex round = 1; !done; ++round) {
        const std::size_t before = core.size();
        std::size_t remaining = before;
        std::size_t kept = 0;
        for (const vertex v : core) {
            done = done || limits.reached(remaining, graph.arc_count(), graph.work());
            if (done || touched_in_round[v] == round || graph.fill(v) > threshold) {
                core[kept++] = v;
                continue;
            }
            graph.remove(v, [&](vertex neighbor) { touched_in_round[neighbor] = round; });
            if (--remaining % 256 == 0)
                run.progress.advance(static_cast<double>(g.size() - remaining), g.size());
        }
        core.resize(kept);
        if ((before - kept) * 32 <= before) {
            done = done || threshold > limits.most_fill(kept);
            threshold += threshold / 4 + 1;
        }
    }
    return core.size() == g.size() ? detail::flat_hierarchy<Value>(g.size()) : graph.finish(core);
}

}} // namespace boost_ext::detail

#endif
