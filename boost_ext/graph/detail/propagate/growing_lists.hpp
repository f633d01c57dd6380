// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PROPAGATE_GROWING_LISTS_HPP
#define BOOST_EXT_GRAPH_DETAIL_PROPAGATE_GROWING_LISTS_HPP

#include <boost_ext/graph/detail/common/buffer.hpp>
#include <boost_ext/graph/detail/propagate/path_list.hpp>
#include <boost_ext/graph/detail/propagate/sorted_lists.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <cstddef>
#include <vector>

namespace boost_ext { namespace detail {

/// All lists as they grow, for both ways of running the algorithm.
template <class Algebra, class Set>
struct growing_lists {
    using value = typename Algebra::value_type;

    const Algebra& algebra;
    list_limits<value> limits;
    sorted_lists<value>& lists;
    buffer<path_list<Algebra, Set>> states;
    buffer<published_list<value>> published;
    std::vector<vertex> active; ///< The vertices whose lists are not finished.
    std::size_t entry_count = 0;

    /// `empty` becomes the result. Reorders the arcs of each vertex of `g`.
    growing_lists(compact_graph<value>& g, const Algebra& lengths, const list_limits<value>& ends,
                  sorted_lists<value>& empty)
        : algebra(lengths), limits(ends), lists(empty), states(g.size()),
          published(g.size(), published_list<value>()), active(detail::filled<vertex>(g.size()))
    {
        for (vertex v = 0; v < g.size(); ++v) {
            active[v] = v;
            states[v].waiting = lazy_arcs<value>(g.mutable_out(v), algebra.zero);
            append(v, {v, algebra.zero});
            publish(v, algebra.zero);
        }
        drop_finished();
    }

    void make_room(vertex v, std::size_t more)
    {
        lists.make_room(v, more);
        states[v].solved.reserve(lists[v].capacity, lists.size());
    }

    BOOST_NOINLINE void append(vertex v, const arc<value>& entry)
    {
        make_room(v, 1);
        BOOST_ASSERT(lists[v].size < lists[v].capacity && !states[v].solved.contains(entry.target));
        states[v].solved.insert(entry.target);
        lists[v].entries[lists[v].size++] = entry;
    }

    /// Gives `v` what a phase found for it, unless that is past the limits or solved already, and
    /// publishes its list. True if that lets an arc in, which takes `v`'s own offer to stand.
    bool settle(vertex v, const arc<value>& winner, bool is_own_offer)
    {
        const bool is_new =
            limits.admit(winner.weight, algebra) && !states[v].solved.contains(winner.target);
        if (is_new)
            append(v, winner);
        const bool lets_arc_in = is_new && is_own_offer && states[v].accept_offer(algebra);
        publish(v, winner.weight);
        return lets_arc_in;
    }

    /// Shows the neighbours all entries of `v`, and that no later one is nearer than `bound`.
    BOOST_NOINLINE void publish(vertex v, const value& bound)
    {
        BOOST_ASSERT(published[v].size <= lists[v].size && lists[v].size <= limits.list_size);
        entry_count += lists[v].size - published[v].size;
        published[v] = {lists[v].entries, lists[v].size, no_vertex, bound, bound};
        lists.forget_old_place(v);
        if (lists[v].size == limits.list_size || !limits.admit(bound, algebra)) {
            published[v].bound = algebra.inf;
            states[v] = {};
        }
    }

    /// Starts to fetch what `v` will read next, and where it will write.
    BOOST_FORCEINLINE void prefetch_lists(vertex v) const
    {
        for (const cursor<value>& c : states[v].cursors)
            detail::prefetch(published[c.neighbor].entries + c.position, 1);
        detail::prefetch(lists[v].end(), 1);
    }

    bool is_finished(vertex v) const { return !algebra.less(published[v].bound, algebra.inf); }

    /// Whether the arc belongs in G'. By Lemma 1 it can beat an offer only once its cursor has read
    /// all of a list that will still grow.
    bool is_live(const cursor<value>& c) const
    {
        return c.position == published[c.neighbor].size && !is_finished(c.neighbor);
    }

    void drop_finished()
    {
        std::size_t kept = 0;
        for (const vertex v : active)
            if (!is_finished(v))
                active[kept++] = v;
        active.resize(kept);
    }

    double expected_entries() const { return static_cast<double>(lists.size()) * limits.list_size; }
};

}} // namespace boost_ext::detail

#endif
