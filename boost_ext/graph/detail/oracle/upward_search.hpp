// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ORACLE_UPWARD_SEARCH_HPP
#define BOOST_EXT_GRAPH_DETAIL_ORACLE_UPWARD_SEARCH_HPP

#include <boost_ext/graph/detail/hierarchy/unit_costs.hpp>
#include <boost_ext/graph/detail/search/dijkstra.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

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
          contracted_(size), in_core_(core_size), queue_(algebra)
    {
        pending_.reserve(size);
        queue_.reserve(core_size + core_arcs);
    }

    /// What the last search has cost so far, in the units of hierarchy/unit_costs.hpp.
    double spent() const
    {
        const auto labelled = static_cast<double>(contracted_count_ + in_core_count_);
        return cost::search(labelled, static_cast<double>(arcs_followed_));
    }

    const value& label(vertex slot) const { return label_[slot]; }

    /// The slot before this one on the way from the start.
    vertex previous(vertex slot) const { return previous_[slot]; }

    /// The slots that have a label.
    span<vertex> contracted() const
    {
        return {contracted_.data(), contracted_.data() + contracted_count_};
    }
    span<vertex> in_core() const { return {in_core_.data(), in_core_.data() + in_core_count_}; }

    /// Forgets the last search, and labels every slot that `arcs` lead up to from `start`.
    void climb(vertex start, const compact_graph<value>& arcs, vertex core_size)
    {
        const Algebra algebra = algebra_;
        for (const span<vertex> part : {contracted(), in_core()})
            for (const vertex slot : part)
                label_[slot] = algebra.inf;
        contracted_count_ = in_core_count_ = arcs_followed_ = 0;
        core_size_ = core_size;
        discover(start);
        label_[start] = algebra.zero;
        while (!pending_.empty()) {
            std::pop_heap(pending_.begin(), pending_.end());
            const vertex slot = pending_.back();
            pending_.pop_back();
            const value way = label_[slot];
            arcs_followed_ += arcs.out(slot - core_size).size();
            for (const arc<value>& a : arcs.out(slot - core_size)) {
                const value old = label_[a.target];
                const value length = algebra.plus(way, a.weight);
                const bool is_shorter = algebra.less(length, old);
                if (!algebra.less(old, algebra.inf) && is_shorter) {
                    discover(a.target);
                    if (a.target >= core_size_)
                        detail::prefetch(arcs.out(a.target - core_size_).first, 2 * cache_line);
                }
                // Whether an arc improves its target is too erratic for a branch.
                label_[a.target] = is_shorter ? length : old;
                previous_[a.target] = is_shorter ? slot : previous_[a.target];
            }
        }
    }

    /// Forgets each label in the core that the way through a nearer one matches, since no path
    /// needs to enter the core there. `between(nearer, slot)` is their distance. It is asked
    /// about `most_cells` times at most, and some matched labels may then stay.
    template <class Between>
    void drop_matched_labels(Between between, std::size_t most_cells)
    {
        const Algebra algebra = algebra_;
        const auto is_nearer = [&](vertex a, vertex b) {
            return algebra.less(label_[a], label_[b]);
        };
        // So few labels are sooner joined than tested.
        constexpr int few = 4;
        vertex* last = in_core().last;
        std::size_t cells = 0;
        for (vertex* first = in_core().first; last - first > few && cells < most_cells; ++first) {
            cells += static_cast<std::size_t>(last - first);
            std::iter_swap(first, std::min_element(first, last, is_nearer));
            const vertex nearest = *first;
            const value way = label_[nearest];
            const span<vertex> rest{first + 1, last};
            last = rest.first;
            for (const vertex slot : rest) {
                const value own = label_[slot];
                const bool stays = algebra.less(own, algebra.plus(way, between(nearest, slot)));
                label_[slot] = stays ? own : algebra.inf;
                *last = slot;
                last += stays ? 1 : 0;
            }
        }
        in_core_count_ = static_cast<std::size_t>(last - in_core_.data());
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

    std::size_t labelled_count() const { return in_core_count_; }

    /// Settles the nearest slot of the core, and calls `meet(slot)` for each whose label it lowers.
    template <class Meet>
    void settle_next(const compact_graph<value>& core, Meet meet)
    {
        const arc<value> nearest = queue_.top();
        queue_.pop();
        if (algebra_.less(label_[nearest.target], nearest.weight))
            return;
        arcs_followed_ += core.out(nearest.target).size();
        for (const arc<value>& a : core.out(nearest.target)) {
            const value length = algebra_.plus(nearest.weight, a.weight);
            if (!algebra_.less(length, label_[a.target]))
                continue;
            if (!algebra_.less(label_[a.target], algebra_.inf))
                discover(a.target);
            label_[a.target] = length;
            previous_[a.target] = nearest.target;
            queue_.push({a.target, length});
            meet(a.target);
        }
    }

private:
    void discover(vertex slot)
    {
        if (slot < core_size_) {
            in_core_[in_core_count_++] = slot;
        } else {
            contracted_[contracted_count_++] = slot;
            pending_.push_back(slot);
            std::push_heap(pending_.begin(), pending_.end());
        }
    }

    const Algebra& algebra_;
    vertex core_size_ = 0;
    buffer<value> label_;
    buffer<vertex> previous_;
    buffer<vertex> contracted_;
    buffer<vertex> in_core_;
    std::size_t contracted_count_ = 0;
    std::size_t in_core_count_ = 0;
    std::size_t arcs_followed_ = 0;
    /// A heap of the contracted slots whose arcs are still to be followed.
    std::vector<vertex> pending_;
    label_heap<Algebra> queue_;
};

}} // namespace boost_ext::detail

#endif
