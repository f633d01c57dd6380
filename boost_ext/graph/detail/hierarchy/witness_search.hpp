// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_HIERARCHY_WITNESS_SEARCH_HPP
#define BOOST_EXT_GRAPH_DETAIL_HIERARCHY_WITNESS_SEARCH_HPP

#include <boost_ext/graph/detail/search/dijkstra.hpp>

namespace boost_ext { namespace detail {

/// Finds out which arcs of a vertex have a *witness*: a path between the same ends that is no
/// longer, and whose arcs are all lighter.
///
/// All arcs that have one can be dropped together. If an arc of a witness is dropped too, its own
/// witness takes its place, and that ends because the arcs get lighter each time.
///
/// This is Dijkstra's algorithm, cut short. A witness that it misses only leaves a needless arc.
template <class Algebra>
class witness_search {
    using value = typename Algebra::value_type;

public:
    /// `g` has no parallel arcs.
    witness_search(const compact_graph<value>& g, const Algebra& algebra)
        : graph_(g), algebra_(algebra), label_(g.size(), algebra.inf), is_direct_(g.size(), false),
          queue_(algebra)
    {
    }

    void search_from(vertex u)
    {
        for (const vertex v : labelled_)
            label_[v] = algebra_.inf;
        labelled_.resize(0);
        queue_.clear();
        value heaviest = algebra_.zero;
        for (const arc<value>& a : graph_.out(u)) {
            lower(a.target, a.weight);
            is_direct_[a.target] = true;
            heaviest = algebra_.less(heaviest, a.weight) ? a.weight : heaviest;
        }
        // Each arc pays for a fixed amount of work, so that hubs cannot make all searches long.
        constexpr std::size_t work_per_arc = 32;
        for (std::size_t work = work_per_arc * graph_.out(u).size(); !queue_.empty();) {
            const arc<value> nearest = queue_.top();
            queue_.pop();
            if (algebra_.less(label_[nearest.target], nearest.weight))
                continue;
            const span<const arc<value>> onward = graph_.out(nearest.target);
            if (onward.size() > work)
                break;
            work -= onward.size();
            for (const arc<value>& a : onward) {
                const value length = algebra_.plus(nearest.weight, a.weight);
                const bool is_too_far = algebra_.less(heaviest, length);
                if (algebra_.less(label_[a.target], length) | is_too_far)
                    continue;
                const bool is_shorter = algebra_.less(length, label_[a.target]);
                // A path that only ties is a witness if both its parts are lighter than it.
                if (is_shorter ||
                    (algebra_.less(a.weight, length) && algebra_.less(nearest.weight, length)))
                    is_direct_[a.target] = false;
                if (is_shorter)
                    lower(a.target, length);
            }
        }
    }

    /// Whether the last search found no witness for the arc to `v`.
    bool is_needed(vertex v) const { return is_direct_[v]; }

private:
    void lower(vertex v, const value& length)
    {
        labelled_.append() = v;
        label_[v] = length;
        queue_.push({v, length});
    }

    const compact_graph<value>& graph_;
    const Algebra& algebra_;
    buffer<value> label_;
    buffer<bool> is_direct_;
    growing_array<vertex> labelled_;
    label_heap<Algebra> queue_;
};

/// `g` without the arcs for which a witness is found. A symmetric graph stays symmetric.
template <class Algebra, class Value>
compact_graph<Value> without_witnessed_arcs(const compact_graph<Value>& g, const Algebra& algebra,
                                            bool symmetric)
{
    witness_search<Algebra> search(g, algebra);
    compact_graph<Value> kept;
    kept.reserve(g.size(), g.arcs.size());
    for (vertex u = 0; u < g.size(); ++u) {
        search.search_from(u);
        for (const arc<Value>& a : g.out(u))
            if (search.is_needed(a.target) && (!symmetric || u < a.target))
                kept.add_arc(a.target, a.weight);
        kept.close_vertex();
    }
    if (!symmetric)
        return kept;
    return detail::gather_arcs<Value>(g.size(), [&](auto add) {
        for (vertex u = 0; u < kept.size(); ++u) {
            for (const arc<Value>& a : kept.out(u)) {
                add(u, a.target, a.weight);
                add(a.target, u, a.weight);
            }
        }
    });
}

}} // namespace boost_ext::detail

#endif
