// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ORACLE_UPWARD_SEARCH_HPP
#define BOOST_EXT_GRAPH_DETAIL_ORACLE_UPWARD_SEARCH_HPP

#include <boost_ext/graph/detail/hierarchy/unit_costs.hpp>
#include <boost_ext/graph/detail/search/dijkstra.hpp>

#include <cstddef>

namespace boost_ext { namespace detail {

/// One end's half of the search for a pair: forward from the source, or backward from the target.
/// It owns its memory, and allocates none after it is built.
///
/// Every arc up leads to a lower slot. So if the contracted slots are taken in falling order, each
/// comes after all that lead to it, and its label is final.
template <class Algebra>
class upward_search {
    using value = typename Algebra::value_type;

public:
    /// It can search any hierarchy with up to `size` slots, of which up to `core_size` are in a
    /// core with up to `core_arcs` arcs.
    upward_search(const Algebra& algebra, vertex size, vertex core_size, std::size_t core_arcs)
        : algebra_(algebra), label_(size, algebra.inf), previous_(size, no_vertex),
          entries_(core_size), queue_(algebra)
    {
        contracted_.reserve(size);
        in_core_.reserve(core_size);
        pending_.reserve(size);
        queue_.reserve(core_size + core_arcs);
    }

    /// What the last search has cost so far, in the units of hierarchy/unit_costs.hpp.
    double spent() const
    {
        const auto labelled = static_cast<double>(contracted_.size() + in_core_.size());
        return cost::search(labelled, static_cast<double>(arcs_followed_));
    }

    const value& label(vertex slot) const { return label_[slot]; }

    /// The slot before this one on the way from the start.
    vertex previous(vertex slot) const { return previous_[slot]; }

    /// The slots that have a label.
    const buffer<vertex>& contracted() const { return contracted_; }
    const buffer<vertex>& in_core() const { return in_core_; }

    /// Forgets the last search, and labels every slot that `arcs` lead up to from `start`.
    void climb(vertex start, const compact_graph<value>& arcs, vertex core_size)
    {
        const Algebra algebra = algebra_;
        for (buffer<vertex>* const part : {&contracted_, &in_core_}) {
            for (const vertex slot : *part)
                label_[slot] = algebra.inf;
            part->resize(0);
        }
        arcs_followed_ = 0;
        core_size_ = core_size;
        discover(start);
        label_[start] = algebra.zero;
        while (!pending_.empty()) {
            const vertex slot = pending_.top().weight;
            pending_.pop();
            const value way = label_[slot];
            arcs_followed_ += arcs.out(slot - core_size).size();
            for (const arc<value>& a : arcs.out(slot - core_size)) {
                const value old = label_[a.target];
                const value length = algebra.plus(way, a.weight);
                const bool is_shorter = algebra.less(length, old);
                if (!algebra.less(old, algebra.inf) && is_shorter)
                    discover(a.target);
                // Whether an arc improves its target is too erratic for a branch.
                label_[a.target] = is_shorter ? length : old;
                previous_[a.target] = is_shorter ? slot : previous_[a.target];
            }
        }
    }

    /// The slots at which it has entered the core, with their labels. The caller may change this
    /// copy.
    span<arc<value>> entries()
    {
        arc<value>* last = entries_.data();
        for (const vertex slot : in_core_)
            *last++ = {slot, label_[slot]};
        return {entries_.data(), last};
    }

    /// Starts Dijkstra's algorithm from the labels in the core.
    void enter_core()
    {
        queue_.clear();
        for (const vertex slot : in_core())
            queue_.push({slot, label_[slot]});
    }

    /// No slot that is still to be settled is nearer than this.
    const value& frontier() const { return queue_.empty() ? algebra_.inf : queue_.top().weight; }

    /// Settles the nearest slot of the core, and calls `meet(slot, label)` for each label that it
    /// lowers.
    template <class Meet>
    void settle_next(const compact_graph<value>& core, Meet meet)
    {
        bool is_first = true;
        detail::dijkstra(
            queue_, core, algebra_, label_.data(),
            [&](const arc<value>& /*nearest*/) { return std::exchange(is_first, false); },
            [&](const arc<value>& nearest, const arc<value>& a, const value& length) {
                ++arcs_followed_;
                if (!algebra_.less(length, label_[a.target]))
                    return false;
                if (!algebra_.less(label_[a.target], algebra_.inf))
                    this->discover(a.target);
                previous_[a.target] = nearest.target;
                meet(a.target, length);
                return true;
            });
    }

private:
    struct falling_slot {
        vertex weight;
        static bool less(vertex a, vertex b) { return a > b; }
    };

    void discover(vertex slot)
    {
        (slot < core_size_ ? in_core_ : contracted_).append() = slot;
        if (slot >= core_size_)
            pending_.push({slot});
    }

    const Algebra& algebra_;
    vertex core_size_ = 0;
    buffer<value> label_;
    buffer<vertex> previous_;
    buffer<vertex> contracted_;
    buffer<vertex> in_core_;
    buffer<arc<value>> entries_;
    std::size_t arcs_followed_ = 0;
    /// The contracted slots whose arcs are still to be followed.
    min_heap<falling_slot, falling_slot> pending_{falling_slot()};
    label_heap<Algebra> queue_;
};

}} // namespace boost_ext::detail

#endif
