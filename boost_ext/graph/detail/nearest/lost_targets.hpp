// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_NEAREST_LOST_TARGETS_HPP
#define BOOST_EXT_GRAPH_DETAIL_NEAREST_LOST_TARGETS_HPP

#include <boost_ext/graph/detail/hierarchy/solved_graph.hpp>

#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

/// Finds the targets that are missing from a list although a path leads to them. If no limit has
/// cut the list short, the length of that path has overflowed, and so looked like no path.
template <class Algebra>
class lost_targets {
    using value = typename Algebra::value_type;

public:
    lost_targets(const solved_graph<Algebra>& solved, const list_request<value>& wanted)
        : solved_(solved), wanted_(wanted)
    {
    }

    /// Calls `report` with each target that `source` reaches, and that is not among its `entries`.
    void find(vertex source, span<const arc<value>> entries, function_ref<void(vertex)> report)
    {
        const vertex size = solved_.graph.size();
        if (seen_by_.empty()) {
            is_target_ = detail::membership(wanted_.targets, size);
            seen_by_ = listed_by_ = detail::filled(size, no_vertex);
        }
        // Among chosen targets, each of many short lists could take a walk through all the graph.
        if (wanted_.targets.chosen && counts_.empty() && visits_ > size)
            count_targets();
        if (!counts_.empty() && counts_[source] <= entries.size())
            return;
        for (const arc<value>& entry : entries)
            listed_by_[entry.target] = source;
        walk(source, arcs(true), seen_by_, [&](vertex v) {
            if (is_target_[v] && listed_by_[v] != source)
                report(v);
            return true;
        });
    }

private:
    /// The graph in one direction or the other. Solving it may have turned it round.
    const compact_graph<value>& arcs(bool forwards)
    {
        if (forwards != solved_.is_reversed)
            return solved_.graph;
        if (turned_.size() == 0)
            turned_ = detail::reversed(solved_.graph);
        return turned_;
    }

    /// Visits the vertices that `start` reaches, and goes on from those for which `visit` is true.
    void walk(vertex start, const compact_graph<value>& g, std::vector<vertex>& seen_by,
              function_ref<bool(vertex)> visit)
    {
        seen_by[start] = start;
        for (waiting_.assign(1, start); !waiting_.empty(); ++visits_) {
            const vertex u = waiting_.back();
            waiting_.pop_back();
            if (visit(u))
                for (const arc<value>& a : g.out(u))
                    if (std::exchange(seen_by[a.target], start) != start)
                        waiting_.push_back(a.target);
        }
    }

    /// Whatever reaches a vertex with a full count has one too, so a walk can end there. Each
    /// vertex is thus passed through once for each entry of its list.
    void count_targets()
    {
        counts_ = detail::filled<vertex>(seen_by_.size());
        auto counted = detail::filled(seen_by_.size(), no_vertex);
        for (vertex j = 0; j < wanted_.targets.size(); ++j)
            walk(wanted_.targets[j], arcs(false), counted, [&](vertex v) {
                const bool has_room = counts_[v] < wanted_.limits.list_size;
                counts_[v] += has_room ? 1U : 0U;
                return has_room;
            });
    }

    const solved_graph<Algebra>& solved_;
    const list_request<value>& wanted_;
    compact_graph<value> turned_;
    std::vector<char> is_target_;
    // These two name the last source that marked a vertex, so they need no clearing.
    std::vector<vertex> seen_by_;
    std::vector<vertex> listed_by_;
    std::vector<vertex> counts_; ///< How many targets each vertex reaches, up to a full list.
    std::vector<vertex> waiting_;
    std::size_t visits_ = 0;
};

}} // namespace boost_ext::detail

#endif
