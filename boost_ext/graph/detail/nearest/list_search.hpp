// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_NEAREST_LIST_SEARCH_HPP
#define BOOST_EXT_GRAPH_DETAIL_NEAREST_LIST_SEARCH_HPP

#include <boost_ext/graph/detail/graph/lightest_arcs.hpp>
#include <boost_ext/graph/detail/graph/parallel_arcs.hpp>
#include <boost_ext/graph/detail/graph/request.hpp>
#include <boost_ext/graph/detail/search/min_heap.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

template <class Algebra, class Value>
void sort_by_weight(span<arc<Value>> arcs, const Algebra& algebra)
{
    std::sort(arcs.first, arcs.last, [&](const arc<Value>& a, const arc<Value>& b) {
        return algebra.less(a.weight, b.weight);
    });
}

/// Leaves each vertex the arcs that a list of `list_size` entries can use: those to its nearest
/// neighbours, without parallel ones, in order of weight.
template <class Algebra, class Value>
void sort_arcs(compact_graph<Value>& g, vertex list_size, const Algebra& algebra)
{
    if (g.arcs.size() > std::size_t{2} * list_size * g.size()) {
        compact_graph<Value> light = detail::lightest_arcs(g, list_size, algebra);
        // Parallel arcs among the lightest take the places of other neighbours. They are rare and
        // merging all arcs is slow, so that is done only if some turn up.
        const std::size_t count = light.arcs.size();
        detail::merge_parallel_arcs(light, algebra);
        if (light.arcs.size() != count) {
            detail::merge_parallel_arcs(g, algebra);
            light = detail::lightest_arcs(g, list_size, algebra);
        }
        g = std::move(light);
    } else {
        detail::merge_parallel_arcs(g, algebra);
    }
    for (vertex u = 0; u < g.size(); ++u)
        detail::sort_by_weight(g.mutable_out(u), algebra);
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

    /// Adds the list of `source` to `lists`, as the arcs of one more vertex.
    void append_list(vertex source, compact_graph<value>& lists)
    {
        if (listed_by_.empty())
            listed_by_ = detail::filled(graph_.size(), no_vertex);
        offers_.clear();
        arc<value> entry{source, algebra_.zero};
        for (vertex size = 1;; ++size) {
            lists.add_arc(entry.target, entry.weight);
            listed_by_[entry.target] = source;
            if (size == limits_.list_size)
                break;
            offer first{entry.weight, entry.weight, graph_.out(entry.target)};
            if (advance(first, source))
                offers_.push(first);
            if (!take_next(entry, source))
                break;
        }
        lists.close_vertex();
    }

private:
    struct offer {
        value weight;                ///< The length of the path that ends with the first of `arcs`.
        value start;                 ///< The distance to the listed vertex that makes the offer.
        span<const arc<value>> arcs; ///< Its unused arcs.
    };

    /// Skips the arcs to listed vertices. Returns false if no arc is left within the limits.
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
    min_heap<offer, const Algebra&> offers_;
    std::vector<vertex> listed_by_;
};

}} // namespace boost_ext::detail

#endif
