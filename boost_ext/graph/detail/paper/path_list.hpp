// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PAPER_PATH_LIST_HPP
#define BOOST_EXT_GRAPH_DETAIL_PAPER_PATH_LIST_HPP

#include <boost_ext/graph/detail/graph/compact_graph.hpp>
#include <boost_ext/graph/detail/paper/sorted_lists.hpp>
#include <boost_ext/graph/detail/search/min_heap.hpp>
#include <boost_ext/graph/detail/support/buffer.hpp>
#include <boost_ext/graph/detail/weights/algebra.hpp>

#include <boost/config.hpp>

namespace boost_ext { namespace detail {

/// The arcs that a vertex has not let in yet, handed out lightest first (the paper's section 4).
///
/// Most arcs are never asked for, so sorting them all would be wasted. They are made a heap, within
/// the vertex's own array of arcs.
template <class Algebra>
class lazy_arcs {
    using value = typename Algebra::value_type;

public:
    lazy_arcs() = default;

    lazy_arcs(span<arc<value>> arcs, const Algebra& algebra) : heap_(arcs), floor_(algebra.zero)
    {
        for (std::size_t i = (arcs.size() + heap_arity - 1) / heap_arity; i-- > 0;)
            detail::sift_down(arcs.first, arcs.size(), i, arcs.first[i], algebra);
    }

    /// Returns the lightest arc whose target is not solved, or null if there is none as light as
    /// `limit`. Lighter arcs, whose targets are solved, are dropped for good: they stay hidden.
    template <class Set>
    const arc<value>* lightest(const value& limit, const Algebra& algebra, const Set& solved)
    {
        for (; !algebra.less(limit, floor_) && heap_.size() != 0; pop(algebra)) {
            floor_ = heap_.first->weight;
            if (!algebra.less(floor_, algebra.inf) || algebra.less(limit, floor_))
                return nullptr;
            if (!solved.contains(heap_.first->target))
                return heap_.first;
        }
        return nullptr;
    }

    /// Removes the arc that `lightest` returned.
    BOOST_NOINLINE arc<value> pop(const Algebra& algebra)
    {
        const arc<value> top = *heap_.first;
        --heap_.last;
        detail::sift_down(heap_.first, heap_.size(), 0, *heap_.last, algebra);
        return *heap_.last = top;
    }

private:
    span<arc<value>> heap_{};
    /// No arc that is left is lighter than this, which lets `lightest` answer most calls at once.
    value floor_{};
};

/// A kept arc, and how far its tail has read the list of its head.
template <class Value>
struct cursor {
    vertex neighbor;
    vertex position;
    Value weight;
    std::size_t edge; ///< The id of its edge in G'.
};

/// What one vertex needs to extend its list: the vertices that are in it, the arcs that still wait,
/// and a cursor for each arc that it has kept. The entries themselves are in `sorted_lists`.
template <class Algebra, class Set>
struct path_list {
    using value = typename Algebra::value_type;
    using all_lists = const sorted_lists<value>&;

    Set solved;
    lazy_arcs<Algebra> waiting;
    buffer<cursor<value>> cursors;
    bool offers_arc = false; ///< Whether the last offer was the lightest waiting arc.

    /// Moves the cursor to the first *viable* entry, one whose vertex is not solved here, and
    /// returns that entry. Returns null if the cursor reaches the end of the neighbour's list.
    BOOST_FORCEINLINE const arc<value>* viable(cursor<value>& c, all_lists lists) const
    {
        const arc<value>* const entries = lists[c.neighbor].entries;
        const vertex size = lists[c.neighbor].size;
        vertex position = c.position;
        while (position != size && solved.contains(entries[position].target))
            ++position;
        c.position = position;
        return position == size ? nullptr : entries + position;
    }

    /// The paper's reloading. Returns the shortest path to an unsolved vertex that a cursor or a
    /// waiting arc gives, or an offer of length inf if there is none.
    BOOST_NOINLINE arc<value> find_offer(const Algebra& algebra, all_lists lists)
    {
        arc<value> offer{no_vertex, algebra.inf};
        for (cursor<value>& c : cursors) {
            if (const arc<value>* const entry = viable(c, lists)) {
                const value length = algebra.plus(entry->weight, c.weight);
                if (algebra.less(length, offer.weight))
                    offer = {entry->target, length};
            }
        }
        // On a tie the path through a cursor wins, so that the arc can stay hidden.
        const arc<value>* const direct = waiting.lightest(offer.weight, algebra, solved);
        offers_arc = direct && algebra.less(direct->weight, offer.weight);
        return offers_arc ? *direct : offer;
    }

    /// Gives that arc a cursor, which starts past the neighbour's entry for itself, since the arc
    /// is that path.
    void let_in(std::size_t edge, const Algebra& algebra)
    {
        const arc<value> a = waiting.pop(algebra);
        cursors.append() = {a.target, 1, a.weight, edge};
    }
};

}} // namespace boost_ext::detail

#endif
