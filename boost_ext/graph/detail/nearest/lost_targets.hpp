// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_NEAREST_LOST_TARGETS_HPP
#define BOOST_EXT_GRAPH_DETAIL_NEAREST_LOST_TARGETS_HPP

#include <boost_ext/graph/detail/graph/request.hpp>
#include <boost_ext/graph/detail/search/breadth_first_search.hpp>

#include <vector>

namespace boost_ext { namespace detail {

/// Finds the targets that are missing from a list although a path leads to them. If no limit has
/// cut the list short, the length of that path has overflowed, and so looked like no path.
template <class Value>
class lost_targets {
public:
    lost_targets(const compact_graph<Value>& g, const list_request<Value>& wanted)
        : graph_(g), wanted_(wanted), is_target_(detail::membership(wanted.targets, g.size())),
          search_(g.size())
    {
    }

    /// Calls `report` with each target that `source` reaches, and that is not among its `entries`.
    void find(vertex source, span<const arc<Value>> entries, function_ref<void(vertex)> report)
    {
        // Among chosen targets, each of many short lists could take a search through all the graph.
        if (wanted_.targets.chosen && counts_.empty() && visits_ > graph_.size())
            count_targets();
        if (!counts_.empty() && counts_[source] <= entries.size())
            return;
        search_.start(source);
        search_.run([&](vertex u) { search_.follow(graph_.out(u)); });
        visits_ += search_.reached().size();
        for (const arc<Value>& entry : entries)
            is_target_[entry.target] = false;
        for (const vertex v : search_.reached())
            if (is_target_[v])
                report(v);
        for (const arc<Value>& entry : entries)
            is_target_[entry.target] = true;
    }

private:
    /// Whatever reaches a vertex with a full count has one too, so a search can end there. Each
    /// vertex is thus passed through once for each entry of its list.
    void count_targets()
    {
        const compact_graph<Value> against = detail::reversed(graph_);
        counts_ = detail::filled<vertex>(graph_.size());
        for (vertex j = 0; j < wanted_.targets.size(); ++j) {
            search_.start(wanted_.targets[j]);
            search_.run([&](vertex v) {
                if (counts_[v] < wanted_.limits.list_size) {
                    ++counts_[v];
                    search_.follow(against.out(v));
                }
            });
        }
    }

    const compact_graph<Value>& graph_;
    const list_request<Value>& wanted_;
    std::vector<char> is_target_;
    breadth_first_search search_;
    std::vector<vertex> counts_; ///< How many targets each vertex reaches, up to a full list.
    std::size_t visits_ = 0;
};

}} // namespace boost_ext::detail

#endif
