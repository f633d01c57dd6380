// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PROPAGATE_PATH_LIST_HPP
#define BOOST_EXT_GRAPH_DETAIL_PROPAGATE_PATH_LIST_HPP

#include <boost_ext/graph/detail/kernels/strips.hpp>
#include <boost_ext/graph/detail/numbers/algebra.hpp>
#include <boost_ext/graph/detail/propagate/lazy_arcs.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <vector>

namespace boost_ext { namespace detail {

/// What the neighbours of a vertex may see of its list. It changes only between parallel steps,
/// which makes the result independent of the number of threads.
template <class Value>
struct published_list {
    const arc<Value>* entries;
    vertex size;
    vertex waits_for;   ///< The neighbour that holds this list up, if one does.
    Value bound;        ///< No later entry is nearer.
    Value detour_bound; ///< The same, for entries that do not come through `waits_for`.

    /// What comes through `reader` is no news to it. Leaving that out keeps the two ends of a light
    /// undirected edge from holding each other up.
    const Value& bound_for(vertex reader) const
    {
        return reader == waits_for ? detour_bound : bound;
    }
};

/// The paper's S_v with its cursors. Lists here hold the paths that leave v: the paper on the
/// reversed graph, so that a list is a row of the matrix. An entry is (far end, distance).
template <class Algebra, class Set>
class path_list {
    using value = typename Algebra::value_type;

public:
    using neighbors = const published_list<value>*;

    /// A kept arc, and the first entry of its target's list that is still viable here.
    struct cursor {
        value length; ///< Through that entry; inf when caught up.
        vertex head;  ///< That entry's vertex; `no_vertex` when caught up.
        vertex neighbor;
        vertex position;
        value weight;
        std::size_t edge; ///< Its id in G'.
    };

    std::vector<arc<value>> entries;
    std::vector<cursor> cursors;
    vertex kept_count = 0; ///< The cursors whose arcs are in G'.
    vertex waits_for = no_vertex;
    arc<value> offer; ///< The best viable pair.
    value blocker;    ///< A caught-up cursor may yet bring an entry this near.
    value detour_bound;

    void start(vertex v, span<arc<value>> arcs, vertex capacity, vertex universe,
               const Algebra& algebra)
    {
        reserve(capacity, universe);
        cursors.reserve((std::min)(arcs.size(), std::size_t{8}));
        append(v, algebra.zero);
        self_ = v;
        waiting_ = lazy_arcs<value>(arcs, algebra.zero);
        offer = {no_vertex, algebra.zero};
        blocker = detour_bound = algebra.zero;
    }

    BOOST_NOINLINE void reserve(vertex capacity, vertex universe)
    {
        entries.reserve(capacity);
        solved_.reserve(capacity, universe);
        capacity_ = capacity;
    }

    bool has_room() const { return entries.size() < capacity_; }
    bool has_solved(vertex v) const { return solved_.contains(v); }

    /// At most one entry may be appended between two reloads.
    BOOST_FORCEINLINE void append(vertex target, value length)
    {
        const arc<value> entry{target, length};
        entries.push_back(entry);
        solved_.insert(target);
        newest_ = target;
    }

    BOOST_NOINLINE void append_offer(const Algebra& algebra)
    {
        append(offer.target, offer.weight);
        if (offers_new_arc_)
            cursors.push_back({algebra.inf, no_vertex, offer.target, 1, waiting_.pop().weight, 0});
    }

    BOOST_FORCEINLINE void prefetch() const
    {
        prefetch_strip(solved_.storage());
        prefetch_strip(entries.data() + entries.size());
        prefetch_strip(cursors.data());
    }

    /// The paper's reloading, repeated while the data is in cache: it appends each offer up to
    /// `horizon` that no caught-up cursor can beat, and leaves the first other one in `offer`.
    void reload(const Algebra& algebra, neighbors lists, const value& horizon)
    {
        // A few new edges at a time, so that the guard can step in before they cost much.
        const std::size_t most_cursors = cursors.size() + 4;
        blocker = algebra.inf;
        for (const cursor& c : cursors)
            prefetch_strip(lists[c.neighbor].entries + c.position);
        for (cursor& c : cursors)
            if (c.head == no_vertex)
                resume(c, algebra, lists);
        for (;;) {
            value best = algebra.inf;
            cursor* const chosen = best_cursor(best, algebra, lists);
            // A tie goes to the path, and so hides the arc.
            const arc<value>* const direct = waiting_.lighter_than(best, algebra, solved_);
            const bool is_next = !algebra.less(blocker, direct ? direct->weight : best) &&
                                 !algebra.less(horizon, direct ? direct->weight : best) &&
                                 has_room();
            if (BOOST_LIKELY(is_next && chosen && !direct)) {
                append(chosen->head, best);
                ++chosen->position;
                advance(*chosen, algebra, lists);
                continue;
            }
            offers_new_arc_ = direct != nullptr;
            offer = direct ? *direct : arc<value>{chosen ? chosen->head : no_vertex, best};
            if (!is_next || !direct || cursors.size() == most_cursors)
                break;
            append_offer(algebra);
            resume(cursors.back(), algebra, lists);
        }
        find_hold_up(algebra, lists);
    }

    /// Frees all but the entries.
    BOOST_NOINLINE void finish()
    {
        cursors = std::vector<cursor>();
        solved_ = Set();
    }

private:
    BOOST_FORCEINLINE cursor* best_cursor(value& best, const Algebra& algebra, neighbors lists)
    {
        // Only the newest entry can have spoilt a cursor.
        const vertex newest = newest_;
        cursor* chosen = nullptr;
        for (cursor& c : cursors) {
            if (BOOST_UNLIKELY(c.head == newest)) {
                ++c.position;
                advance(c, algebra, lists);
            }
            const bool better = algebra.less(c.length, best);
            best = better ? c.length : best;
            chosen = better ? &c : chosen;
        }
        return chosen;
    }

    BOOST_FORCEINLINE void advance(cursor& c, const Algebra& algebra, neighbors lists)
    {
        const published_list<value>& list = lists[c.neighbor];
        const arc<value>* const end = list.entries + list.size;
        const arc<value>* const viable = solved_.first_missing(list.entries + c.position, end);
        c.position = static_cast<vertex>(viable - list.entries);
        if (viable != end) {
            c.head = viable->target;
            c.length = algebra.plus(viable->weight, c.weight);
        } else {
            c.head = no_vertex;
            c.length = algebra.inf;
            blocker = shorter(algebra, blocker, algebra.plus(list.bound_for(self_), c.weight));
        }
    }

    /// `advance`, for the places that do not repay a copy of it.
    BOOST_NOINLINE void resume(cursor& c, const Algebra& algebra, neighbors lists)
    {
        advance(c, algebra, lists);
    }

    void find_hold_up(const Algebra& algebra, neighbors lists)
    {
        waits_for = no_vertex;
        detour_bound = offer.weight;
        if (!algebra.less(blocker, offer.weight))
            return;
        for (const cursor& c : cursors) {
            if (c.head != no_vertex)
                continue;
            const value length = algebra.plus(lists[c.neighbor].bound_for(self_), c.weight);
            if (waits_for == no_vertex && !algebra.less(blocker, length))
                waits_for = c.neighbor;
            else
                detour_bound = shorter(algebra, detour_bound, length);
        }
    }

    Set solved_;
    lazy_arcs<value> waiting_;
    vertex capacity_ = 0;
    vertex self_ = 0;
    vertex newest_ = 0;
    bool offers_new_arc_ = false;
};

}} // namespace boost_ext::detail

#endif
