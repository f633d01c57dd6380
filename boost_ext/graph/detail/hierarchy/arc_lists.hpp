// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_HIERARCHY_ARC_LISTS_HPP
#define BOOST_EXT_GRAPH_DETAIL_HIERARCHY_ARC_LISTS_HPP

#include <boost_ext/graph/detail/graph/compact_graph.hpp>
#include <utility>

#include <algorithm>

namespace boost_ext { namespace detail {

/// A growing list of arcs for each vertex, all in one allocation: one direction of a
/// `remaining_graph`.
///
/// Each list has a little spare room. One that outgrows it moves to the free end of the allocation
/// and leaves a hole. When the end is used up, the lists move together into a new allocation.
template <class Value>
class arc_lists {
public:
    struct list {
        std::size_t start;
        vertex size; ///< Counts stale arcs too: those to removed vertices, and parallel ones.
        vertex capacity;
        vertex degree;    ///< The arcs to vertices that are left.
        vertex unchecked; ///< The arcs that were added without looking for parallel ones.
    };

    arc_lists() = default;

    /// `g` has no parallel arcs. With `reverse`, each list gets the arcs into its vertex.
    arc_lists(const compact_graph<Value>& g, bool reverse) : lists_(g.size(), list())
    {
        for (vertex v = 0; v < g.size() && !reverse; ++v)
            lists_[v].degree = static_cast<vertex>(g.out(v).size());
        for (std::size_t i = 0; i < g.arcs.size() && reverse; ++i)
            ++lists_[g.arcs[i].target].degree;
        for (list& l : lists_) {
            l.start = used_;
            l.capacity = l.degree + l.degree / 4 + spare_room;
            used_ += l.capacity;
        }
        cells_ = buffer<arc<Value>>(used_ + used_ / 2);
        for (vertex v = 0; v < g.size(); ++v) {
            for (const arc<Value>& a : g.out(v)) {
                list& l = lists_[reverse ? a.target : v];
                cells_[l.start + l.size++] = {reverse ? v : a.target, a.weight};
            }
        }
    }

    list& operator[](vertex v) { return lists_[v]; }
    const list& operator[](vertex v) const { return lists_[v]; }

    span<arc<Value>> arcs(vertex v) const
    {
        arc<Value>* const first = cells_.data() + lists_[v].start;
        return {first, first + lists_[v].size};
    }

    /// Returns the end of the list of `v`, with room for `more` arcs there. Any list may move.
    arc<Value>* end_with_room(vertex v, std::size_t more)
    {
        if (lists_[v].size + more > lists_[v].capacity)
            move_to_end(v, lists_[v].size + lists_[v].size / 2 + more + spare_room);
        return arcs(v).last;
    }

private:
    static constexpr vertex spare_room = 2;

    BOOST_NOINLINE void move_to_end(vertex v, std::size_t capacity)
    {
        if (used_ + capacity > cells_.size())
            repack(capacity);
        std::copy(arcs(v).first, arcs(v).last, &cells_[used_]);
        lists_[v].start = used_;
        lists_[v].capacity = static_cast<vertex>(capacity);
        used_ += capacity;
    }

    /// Closes the holes, takes back the room of empty lists, and leaves room for `more` arcs.
    void repack(std::size_t more)
    {
        std::size_t needed = more + lists_.size() / 8;
        for (list& l : lists_) {
            l.capacity = l.size != 0 ? l.capacity : 0;
            needed += l.capacity;
        }
        buffer<arc<Value>> cells(needed + needed / 2);
        used_ = 0;
        for (list& l : lists_) {
            std::copy_n(cells_.data() + l.start, l.size, cells.data() + used_);
            l.start = used_;
            used_ += l.capacity;
        }
        cells_ = std::move(cells);
    }

    buffer<list> lists_;
    buffer<arc<Value>> cells_;
    std::size_t used_ = 0;
};

}} // namespace boost_ext::detail

#endif
