// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_NEAREST_STOPPED_SEARCH_HPP
#define BOOST_EXT_GRAPH_DETAIL_NEAREST_STOPPED_SEARCH_HPP

#include <boost_ext/graph/detail/paper/sorted_lists.hpp>
#include <boost_ext/graph/detail/search/dijkstra.hpp>
#include <boost_ext/graph/detail/support/in_batches.hpp>

#include <algorithm>
#include <vector>

namespace boost_ext { namespace detail {

/// Dijkstra's algorithm, stopped when a list is complete. It needs nothing done to the graph
/// beforehand, and after the first search it touches only the vertices that it reaches.
template <class Algebra>
class stopped_search {
    using value = typename Algebra::value_type;

public:
    stopped_search(const compact_graph<value>& g, const Algebra& algebra,
                   const list_limits<value>& limits, const std::vector<char>& is_target)
        : graph_(g), algebra_(algebra), limits_(limits), is_target_(is_target), queue_(algebra)
    {
    }

    /// Adds the list of `source` to `lists`, as the arcs of one more vertex. Returns how many
    /// vertices and arcs that has visited.
    std::size_t append_list(vertex source, compact_graph<value>& lists)
    {
        if (labels_.empty()) {
            labels_.resize(graph_.size());
            std::fill(labels_.begin(), labels_.end(), algebra_.inf);
        }
        std::size_t steps = 0;
        lower(source, algebra_.zero);
        for (vertex size = 0; !queue_.empty();) {
            const arc<value> nearest = queue_.top();
            queue_.pop();
            if (algebra_.less(labels_[nearest.target], nearest.weight))
                continue;
            ++steps;
            if (is_target_[nearest.target]) {
                lists.add_arc(nearest.target, nearest.weight);
                if (++size == limits_.list_size)
                    break;
            }
            steps += graph_.out(nearest.target).size();
            for (const arc<value>& a : graph_.out(nearest.target)) {
                const value length = algebra_.plus(nearest.weight, a.weight);
                if (algebra_.less(length, labels_[a.target]) && limits_.admit(length, algebra_))
                    lower(a.target, length);
            }
        }
        lists.close_vertex();
        for (const vertex v : lowered_)
            labels_[v] = algebra_.inf;
        lowered_.resize(0);
        queue_.clear();
        return steps;
    }

private:
    void lower(vertex v, const value& length)
    {
        labels_[v] = length;
        lowered_.append() = v;
        queue_.push({v, length});
    }

    const compact_graph<value>& graph_;
    const Algebra& algebra_;
    list_limits<value> limits_;
    const std::vector<char>& is_target_;
    label_heap<Algebra> queue_;
    growing_array<value> labels_;
    growing_array<vertex> lowered_;
};

/// Whether most of a few sampled lists have `length` entries or more.
template <class Algebra, class Value>
bool most_lists_reach(vertex length, const compact_graph<Value>& g, const Algebra& algebra,
                      const list_request<Value>& wanted)
{
    if (wanted.limits.list_size < length)
        return false;
    constexpr vertex samples = 5;
    const std::vector<char> is_target = detail::membership(wanted.targets, g.size());
    stopped_search<Algebra> search(g, algebra, {length, wanted.limits.horizon}, is_target);
    compact_graph<Value> lists;
    vertex long_lists = 0;
    for (vertex i = 0; i < samples; ++i) {
        const vertex_list& sources = wanted.sources;
        search.append_list(sources[sources.first + detail::spread(i, samples, sources.size())],
                           lists);
        long_lists += lists.out(i).size() == length ? 1U : 0U;
    }
    return 2 * long_lists > samples;
}

/// Gives the sources their lists in turn, each by a `stopped_search`, until it appears that the
/// rest are found sooner together. `passes(entries)` is the cost of that, in passes over the graph,
/// for lists of this mean size. Returns the sources that are left.
///
/// The batches do not depend on the number of threads, so neither does the point of giving up, nor
/// the order of ties.
template <class Algebra, class Value>
vertex_list search_while_it_pays(const compact_graph<Value>& g, const Algebra& algebra,
                                 const list_request<Value>& wanted,
                                 function_ref<double(double)> passes, list_sink<Value> deliver,
                                 const context& run)
{
    const vertex_list& sources = wanted.sources;
    const vertex batch_size = 1 + sources.size() / 256;
    const double pass = static_cast<double>(g.size() + g.arcs.size());
    const std::vector<char> is_target = detail::membership(wanted.targets, g.size());
    struct workspace {
        stopped_search<Algebra> search;
        compact_graph<Value> lists;
        double steps;
        bool is_cut_short;
    };
    std::vector<apart<workspace>> spaces(
        run.threads.size(), {{{g, algebra, wanted.limits, is_target}, {}, 0, false}, {}});
    vertex_list left = sources;
    double steps = 0;
    double entries = 0;
    bool has_given_up = false;
    const auto compute = [&](std::size_t batch, unsigned space) {
        workspace& w = spaces[space].value;
        w.lists.clear();
        w.steps = 0;
        auto i = static_cast<vertex>(sources.first + batch * batch_size);
        const vertex last = (std::min)(i + batch_size, sources.last);
        // If so small a share of the sources takes a pass, then all would take hundreds.
        for (; i < last && w.steps < pass && !has_given_up; ++i)
            w.steps += static_cast<double>(w.search.append_list(sources[i], w.lists));
        w.is_cut_short = i < last;
    };
    const auto hand_over = [&](unsigned space) {
        const workspace& w = spaces[space].value;
        if (has_given_up)
            return;
        for (vertex i = 0; i < w.lists.size(); ++i)
            deliver(sources[left.first++], w.lists.out(i));
        steps += w.steps;
        entries += static_cast<double>(w.lists.arcs.size());
        const double done = left.first - sources.first;
        const double budget = pass * passes(entries / done);
        // The first few searches say too little about the others, and those take a pass at most.
        const bool has_evidence = steps > budget / 8;
        const bool may_cost_more = pass * left.size() > budget;
        const double expected = steps * (std::max)(1.0, left.size() / done);
        has_given_up = w.is_cut_short || (has_evidence && may_cost_more && expected > budget);
        if (!has_given_up)
            run.progress.advance(done, sources.size());
    };
    monitor silent;
    detail::in_batches(detail::divide_up(sources.size(), batch_size), run.threads.size(), false,
                       compute, hand_over, run.for_part(silent, run.statistics));
    run.statistics.solver = core_solver::per_source;
    run.statistics.edges_kept = g.arcs.size();
    return left;
}

}} // namespace boost_ext::detail

#endif
