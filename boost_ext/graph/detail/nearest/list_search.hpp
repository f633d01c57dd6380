// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_NEAREST_LIST_SEARCH_HPP
#define BOOST_EXT_GRAPH_DETAIL_NEAREST_LIST_SEARCH_HPP

#include <boost_ext/graph/detail/common/context.hpp>
#include <boost_ext/graph/detail/common/min_heap.hpp>
#include <boost_ext/graph/detail/propagate/sorted_lists.hpp>

#include <algorithm>
#include <vector>

namespace boost_ext { namespace detail {

/// Puts each vertex's arcs in order of weight, and drops all but the lightest of parallel ones.
template <class Algebra, class Value>
void sort_arcs(compact_graph<Value>& g, const Algebra& algebra)
{
    detail::merge_parallel_arcs(g, algebra);
    for (vertex u = 0; u < g.size(); ++u)
        std::sort(g.mutable_out(u).begin(), g.mutable_out(u).end(),
                  [&](const arc<Value>& a, const arc<Value>& b) {
                      return algebra.less(a.weight, b.weight);
                  });
}

/// Spira's search: each listed vertex offers only its lightest unused arc, so a list never pays for
/// the arcs that lead beyond it, however many a hub has.
template <class Algebra>
class list_search {
    using value = typename Algebra::value_type;

public:
    /// The arcs of `g` are sorted.
    list_search(const compact_graph<value>& g, const Algebra& algebra,
                const list_limits<value>& limits)
        : graph_(g), algebra_(algebra), limits_(limits), offers_(algebra)
    {
    }

    void fill(vertex source, sorted_lists<value>& lists)
    {
        listed_by_.resize(graph_.size(), no_vertex);
        offers_.clear();
        for (arc<value> entry{source, algebra_.zero};;) {
            lists.make_room(source, 1);
            lists[source].entries[lists[source].size++] = entry;
            listed_by_[entry.target] = source;
            if (lists[source].size == limits_.list_size)
                break;
            offer first{entry.weight, entry.weight, graph_.out(entry.target)};
            if (advance(first, source))
                offers_.push(first);
            if (!take_next(entry, source))
                break;
        }
        lists.forget_old_place(source);
    }

private:
    struct offer {
        value weight; ///< Of the path that ends with the first of `arcs`.
        value start;
        span<const arc<value>> arcs;
    };

    /// Skips the arcs to listed vertices. False if none is left within the limits.
    bool advance(offer& o, vertex source) const
    {
        for (; o.arcs.first != o.arcs.last; ++o.arcs.first) {
            o.weight = algebra_.plus(o.start, o.arcs.first->weight);
            if (!limits_.admit(o.weight, algebra_))
                return false;
            if (listed_by_[o.arcs.first->target] != source)
                return true;
        }
        return false;
    }

    bool take_next(arc<value>& entry, vertex source)
    {
        while (!offers_.empty()) {
            offer best = offers_.top();
            entry = {best.arcs.first++->target, best.weight};
            if (advance(best, source))
                offers_.replace_top(best);
            else
                offers_.pop();
            if (listed_by_[entry.target] != source)
                return true;
        }
        return false;
    }

    const compact_graph<value>& graph_;
    const Algebra& algebra_;
    list_limits<value> limits_;
    min_heap<offer, Algebra> offers_;
    std::vector<vertex> listed_by_;
};

/// Fills each list by a search of its own. Reorders and drops arcs of `g`.
template <class Algebra, class Value>
void search_lists(compact_graph<Value>& g, const Algebra& algebra, const list_limits<Value>& limits,
                  sorted_lists<Value>& lists, const context& run)
{
    constexpr vertex task_size = 64;
    run.statistics.edges_hidden = g.arcs.size();
    detail::sort_arcs(g, algebra);
    run.statistics.solver = core_solver::per_source;
    run.statistics.edges_kept = g.arcs.size();
    run.statistics.edges_hidden -= g.arcs.size();
    std::vector<apart<list_search<Algebra>>> searches(run.threads.size(),
                                                      {{g, algebra, limits}, {}});
    run.threads.for_each(
        detail::divide_up(g.size(), task_size), [&](std::size_t task, unsigned worker) {
            const auto first = static_cast<vertex>(task * task_size);
            for (vertex v = first; v < (std::min)(first + task_size, g.size()); ++v)
                searches[worker].value.fill(v, lists);
            if (worker == 0)
                run.progress.advance(first, g.size());
        });
}

}} // namespace boost_ext::detail

#endif
