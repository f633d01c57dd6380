// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PROPAGATE_PATH_LIST_HPP
#define BOOST_EXT_GRAPH_DETAIL_PROPAGATE_PATH_LIST_HPP

#include <boost_ext/graph/detail/numbers/algebra.hpp>
#include <boost_ext/graph/detail/propagate/lazy_arcs.hpp>
#include <boost_ext/graph/detail/propagate/sorted_lists.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <algorithm>
#include <vector>

namespace boost_ext { namespace detail {

/// A kept arc, and how far its tail has read the list of its head.
template <class Value>
struct cursor {
    vertex neighbor;
    vertex position;
    Value weight;
};

/// What the neighbours of a vertex may see of its list. It changes only between parallel steps,
/// which makes the result independent of the number of threads.
template <class Value>
struct published_list {
    const arc<Value>* entries;
    vertex size;
    vertex waits_for;      ///< The neighbour that holds this list up, if one does.
    Value bound;           ///< No later entry is nearer; inf if there is none.
    Value bound_of_others; ///< The same, for entries that do not come through `waits_for`.

    /// What comes through `reader` is no news to it. Leaving that out keeps the two ends of a light
    /// undirected edge from holding each other up.
    const Value& bound_for(vertex reader) const
    {
        return reader == waits_for ? bound_of_others : bound;
    }
};

/// What one vertex needs to extend its list.
template <class Algebra, class Set>
struct path_list {
    using value = typename Algebra::value_type;
    using neighbors = const published_list<value>*;

    Set solved;
    lazy_arcs<value> waiting;
    std::vector<cursor<value>> cursors;

    /// Moves the cursor to its first viable entry, and returns that; null if it has caught up.
    BOOST_FORCEINLINE const arc<value>* viable(cursor<value>& c, neighbors lists) const
    {
        const arc<value>* const entries = lists[c.neighbor].entries;
        const vertex size = lists[c.neighbor].size;
        vertex position = c.position;
        while (position != size && solved.contains(entries[position].target))
            ++position;
        c.position = position;
        return position == size ? nullptr : entries + position;
    }

    /// The paper's reloading: the best viable pair, or one at inf if there is none.
    BOOST_NOINLINE arc<value> find_offer(const Algebra& algebra, neighbors lists)
    {
        arc<value> offer{no_vertex, algebra.inf};
        for (cursor<value>& c : cursors) {
            if (const arc<value>* const entry = viable(c, lists)) {
                const value length = algebra.plus(entry->weight, c.weight);
                if (algebra.less(length, offer.weight))
                    offer = {entry->target, length};
            }
        }
        // A tie goes to the path, and so hides the arc.
        const arc<value>* const direct = waiting.lightest(offer.weight, algebra, solved);
        offers_arc_ = direct && algebra.less(direct->weight, offer.weight);
        return offers_arc_ ? *direct : offer;
    }

    /// To be called when the last offer has become an entry. True if that lets an arc in.
    bool accept_offer(const Algebra& algebra)
    {
        if (offers_arc_) {
            const arc<value> a = waiting.pop(algebra);
            cursors.push_back({a.target, 1, a.weight});
        }
        return offers_arc_;
    }

private:
    bool offers_arc_ = false;
};

/// All lists as they grow, for both ways of running the algorithm.
template <class Algebra, class Set>
struct growing_lists {
    using value = typename Algebra::value_type;

    const Algebra& algebra;
    list_limits<value> limits;
    sorted_lists<value>& lists;
    std::vector<path_list<Algebra, Set>> states;
    std::vector<published_list<value>> published;
    std::vector<vertex> active; ///< The vertices whose lists are not finished.
    std::size_t entry_count = 0;

    /// `empty` becomes the result. Reorders the arcs of each vertex of `g`.
    growing_lists(compact_graph<value>& g, const Algebra& lengths, const list_limits<value>& ends,
                  sorted_lists<value>& empty)
        : algebra(lengths), limits(ends), lists(empty), states(g.size()), published(g.size()),
          active(detail::filled<vertex>(g.size()))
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

    /// Shows the neighbours all entries of `v`, and that no later one is nearer than `bound`.
    BOOST_NOINLINE void publish(vertex v, const value& bound)
    {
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
