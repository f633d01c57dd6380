// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ORACLE_PAIR_FINDER_HPP
#define BOOST_EXT_GRAPH_DETAIL_ORACLE_PAIR_FINDER_HPP

#include <boost_ext/graph/detail/oracle/pair_query.hpp>
#include <boost_ext/graph/detail/support/workspace_pool.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <vector>

namespace boost_ext { namespace detail {

/// Asks a solved graph for one pair at a time. It finds the pair's group of components, and lends
/// the `pair_query` of that group a workspace. A graph that is not split counts as one group.
///
/// Its const members may run at the same time.
template <class Algebra>
class pair_finder {
    using value = typename Algebra::value_type;

public:
    /// `solved` must outlive this and stay where it is.
    explicit pair_finder(const solved_graph<Algebra>& solved)
        : solved_(solved), searches_(is_split() ? solved.groups.size() : 1)
    {
        for (std::size_t i = 0; i < searches_.size(); ++i) {
            const solved_graph<Algebra>& group = is_split() ? *solved.groups[i].solved : solved;
            searches_[i].reset(new pair_query<Algebra>(group));
            most_slots_ = (std::max)(most_slots_, group.hierarchy.size());
            most_core_slots_ = (std::max)(most_core_slots_, group.hierarchy.core_size);
            most_core_arcs_ = (std::max)(most_core_arcs_, group.core_arcs().arcs.size());
        }
    }

    /// The length of a shortest path, or inf.
    value length(vertex u, vertex v) const
    {
        return in_group(u, v, solved_.ops.inf, std::mem_fn(&pair_query<Algebra>::length));
    }

    /// The same, and the vertices of that path. They are none if the length is inf.
    value path(vertex u, vertex v, std::vector<std::size_t>& vertices) const
    {
        const value found =
            in_group(u, v, solved_.ops.inf, [&](auto& search, vertex from, vertex to, auto& w) {
                const value length = search.path(from, to, w);
                if (solved_.ops.less(length, solved_.ops.inf))
                    vertices.assign(w.path.vertices().begin(), w.path.vertices().end());
                return length;
            });
        if (is_split())
            for (std::size_t& step : vertices)
                step = solved_.groups[group_of(u)].members[step];
        return found;
    }

    /// Whether there is any path, however long. This searches the graph itself.
    bool connects(vertex u, vertex v) const
    {
        return in_group(u, v, false, std::mem_fn(&pair_query<Algebra>::connects));
    }

    /// Whether a table is found sooner pair by pair than by sweeps, which cost much before their
    /// first cell and little for each.
    bool is_sooner_by_pairs(const vertex_list& sources, const vertex_list& targets) const
    {
        // Even a pair that needs no search costs about as much as sharing a target out to its
        // group.
        constexpr double per_pair = 20;
        auto counts = detail::filled<vertex>(2 * searches_.size());
        for (vertex i = sources.first; i < sources.last; ++i)
            ++counts[2 * group_of(sources[i])];
        for (vertex j = 0; j < targets.size(); ++j)
            ++counts[2 * group_of(targets[j]) + 1];
        double gain = per_pair * targets.size() * (1.0 - sources.size());
        for (std::size_t i = 0; i < searches_.size(); ++i)
            if (counts[2 * i] != 0)
                gain += searches_[i]->sweeping_cost(counts[2 * i]) -
                        searches_[i]->cost_of_a_pair() * counts[2 * i] * counts[2 * i + 1];
        return gain > 0;
    }

private:
    bool is_split() const { return !solved_.groups.empty(); }
    vertex group_of(vertex v) const { return is_split() ? solved_.group_of[v] : 0; }

    /// Returns `query(search, u, v, workspace)` with the numbers that the pair has in its group, or
    /// `if_apart` if it lies in two.
    template <class Result, class Query>
    Result in_group(vertex u, vertex v, const Result& if_apart, Query query) const
    {
        const auto use = [&](pair_workspace<Algebra>& w) {
            return group_of(u) == group_of(v)
                       ? query(*searches_[group_of(u)], solved_.number_in_part(u),
                               solved_.number_in_part(v), w)
                       : if_apart;
        };
        return workspaces_.with_one(use, solved_.ops, most_slots_, most_core_slots_,
                                    most_core_arcs_);
    }

    const solved_graph<Algebra>& solved_;
    buffer<boost::scoped_ptr<const pair_query<Algebra>>> searches_;
    // A workspace is large enough for any group.
    vertex most_slots_ = 0;
    vertex most_core_slots_ = 0;
    std::size_t most_core_arcs_ = 0;
    workspace_pool<pair_workspace<Algebra>> workspaces_;
};

}} // namespace boost_ext::detail

#endif
