// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PROPAGATE_BATCH_HPP
#define BOOST_EXT_GRAPH_DETAIL_PROPAGATE_BATCH_HPP

#include <boost_ext/graph/detail/propagate/growing_lists.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <algorithm>

namespace boost_ext { namespace detail {

/// Reloads one vertex as often as is certain, and does so in bulk. No cursor can bring an entry
/// nearer than its arc's weight plus its neighbour's bound. Up to the least of these, the *reach*,
/// the list is the merger of what the cursors can see now.
template <class Algebra, class Set>
class batch {
    using value = typename Algebra::value_type;
    using entry = arc<value>;

public:
    /// How the list stands afterwards; see `published_list`.
    struct outcome {
        vertex waits_for;
        value bound;
        value bound_of_others;
        std::size_t arcs_kept;
    };

    outcome extend(growing_lists<Algebra, Set>& all, vertex v)
    {
        all_ = &all;
        self_ = v;
        state_ = &all.states[v];
        arcs_kept_ = 0;
        for (;;) {
            const std::size_t known = state_->cursors.size();
            const value reach = open_window();
            const bool took_arcs = state_->cursors.size() != known;
            take_window(reach, known);
            if (all.lists[v].size == all.limits.list_size)
                return {no_vertex, algebra().inf, algebra().inf, arcs_kept_};
            // Stopping after new arcs lets a guard step in before they cost much.
            if (!is_narrowed_ || took_arcs)
                return conclude();
        }
    }

private:
    const Algebra& algebra() const { return all_->algebra; }

    /// Chooses the reach, and gives a cursor on trial to each waiting arc within it.
    value open_window()
    {
        // A wide window finds most vertices through several cursors. The lightest two, which
        // bring the most, tell how wide it is.
        constexpr vertex least_width = 64;
        constexpr std::size_t least_arcs = 4;
        const vertex size = all_->lists[self_].size;
        const vertex width = (std::min)(least_width + size / 2, all_->limits.list_size - size);
        value reach = all_->limits.horizon;
        is_narrowed_ = false;
        auto& cursors = state_->cursors;
        const std::size_t most_cursors = 2 * cursors.size() + least_arcs;
        for (std::size_t i = 0;; ++i) {
            if (i == cursors.size()) {
                const entry* const a = state_->waiting.lightest(reach, algebra(), state_->solved);
                if (!a || i == most_cursors)
                    return a ? a->weight : reach;
                state_->follow(state_->waiting.pop(algebra()));
            }
            const published_list<value>& list = all_->published[cursors[i].neighbor];
            const bool narrows = i < 2 && list.size - cursors[i].position > width;
            const value length = algebra().plus(
                narrows ? list.entries[cursors[i].position + width].weight : list.bound_for(self_),
                cursors[i].weight);
            const bool nearer = algebra().less(length, reach);
            reach = nearer ? length : reach;
            is_narrowed_ = nearer ? narrows : is_narrowed_;
        }
    }

    /// Appends all that lies within `reach`. The cursors from `known` on are on trial.
    void take_window(const value& reach, std::size_t known)
    {
        auto& cursors = state_->cursors;
        // The heavy arcs bring the least, so they are merged first. Merging runs of like length
        // keeps a hub's cost at lg d per candidate.
        runs_.resize(0);
        runs_.append() = 0;
        for (std::size_t i = cursors.size(); i-- > 0;) {
            collect(cursors[i], reach);
            while (runs_.size() > 2 && (i == 0 || run_size(1) <= 2 * run_size(0)))
                merge_last_runs();
        }
        BOOST_ASSERT(runs_.size() <= 2);
        all_->make_room(self_, runs_.back() + cursors.size() - known);
        const entry* next = candidates_.data();
        const entry* const end = next + runs_.back();
        std::size_t kept = known;
        for (std::size_t i = known; i < cursors.size(); ++i) {
            // A tie goes to the arc, since the path may have come through an arc on trial.
            const entry direct{cursors[i].neighbor, cursors[i].weight};
            const entry* const first = next;
            while (next != end && algebra().less(next->weight, direct.weight))
                ++next;
            append(first, next);
            if (append(&direct, &direct + 1) != 0)
                cursors[kept++] = cursors[i];
        }
        append(next, end);
        arcs_kept_ += kept - known;
        cursors.resize(kept);
    }

    /// Adds the viable entries within `reach` as a run. Which are viable is too erratic to
    /// predict, so that takes no branch.
    void collect(cursor<value>& c, const value reach)
    {
        const published_list<value>& list = all_->published[c.neighbor];
        const std::size_t start = runs_.back();
        candidates_.resize(start);
        entry* const first = candidates_.end_with_room(list.size - c.position);
        const auto& solved = state_->solved.reader();
        const Algebra& lengths = algebra();
        const value weight = c.weight;

        entry* out = first;
        const entry* next = list.entries + c.position;
        const entry* const end = list.entries + list.size;
        const auto is_within = [&](const entry& e) {
            return !lengths.less(reach, lengths.plus(e.weight, weight));
        };
        const auto take = [&] {
            const entry e = *next++;
            *out = e;
            out += solved.contains(e.target) ? 0U : 1U;
        };

        while (end - next >= 4 && is_within(next[3])) {
            take();
            take();
            take();
            take();
        }
        while (next != end && is_within(*next))
            take();
        c.position = static_cast<vertex>(next - list.entries);
        for (entry* e = first; e != out; ++e)
            e->weight = lengths.plus(e->weight, weight);
        while (out != first && !lengths.less(out[-1].weight, lengths.inf))
            --out;
        if (out != first)
            runs_.append() = static_cast<std::size_t>(out - candidates_.data());
    }

    std::size_t run_size(std::size_t from_back) const
    {
        return runs_[runs_.size() - 1 - from_back] - runs_[runs_.size() - 2 - from_back];
    }

    /// Like `std::inplace_merge`, but without allocating and without a branch on the order. It
    /// works from both ends at once, since each step must wait for the one before.
    void merge_last_runs()
    {
        entry* back = candidates_.data() + runs_.back();
        entry* front = back - run_size(0) - run_size(1);
        const entry* left = spare_.end_with_room(run_size(0) + run_size(1));
        const entry* left_end = left + run_size(1);
        const entry* right = left_end;
        const entry* right_end = std::copy(front, back, spare_.data());
        const Algebra& lengths = algebra();
        while (std::ptrdiff_t steps = (std::min)(left_end - left, right_end - right)) {
            for (; steps != 0; --steps) {
                const bool right_first = lengths.less(right->weight, left->weight);
                *front++ = *(right_first ? right : left);
                right += right_first;
                left += !right_first;
                const bool left_last = lengths.less(right_end[-1].weight, left_end[-1].weight);
                *--back = (left_last ? left_end : right_end)[-1];
                left_end -= left_last;
                right_end -= !left_last;
            }
        }
        std::copy(right, right_end, std::copy(left, left_end, front));
        runs_[runs_.size() - 2] = runs_.back();
        runs_.resize(runs_.size() - 1);
    }

    /// Appends those that are not solved, while there is room, and returns their number.
    vertex append(const entry* first, const entry* last)
    {
        auto& list = all_->lists[self_];
        Set& solved = state_->solved;
        entry* out = list.end();
        for (entry* const full = list.entries + list.capacity; first != last && out != full;
             ++first) {
            *out = *first;
            out += solved.insert(first->target) ? 1U : 0U;
        }
        const auto added = static_cast<vertex>(out - list.end());
        list.size += added;
        return added;
    }

    /// Finds what holds the list up, and drops the cursors that can bring no more.
    outcome conclude()
    {
        const value& floor = state_->waiting.floor();
        outcome result{no_vertex, floor, floor, arcs_kept_};
        auto& cursors = state_->cursors;
        std::size_t kept = 0;
        for (cursor<value>& c : cursors) {
            const entry* const next = state_->viable(c, all_->published.data());
            const value length = algebra().plus(
                next ? next->weight : all_->published[c.neighbor].bound_for(self_), c.weight);
            const bool least = algebra().less(length, result.bound);
            result.bound_of_others =
                least ? result.bound : detail::shorter(algebra(), result.bound_of_others, length);
            result.waits_for = !least ? result.waits_for : next ? no_vertex : c.neighbor;
            result.bound = least ? length : result.bound;
            cursors[kept] = c;
            kept += all_->limits.admit(length, algebra()) ? 1U : 0U;
        }
        cursors.resize(kept);
        return result;
    }

    growing_lists<Algebra, Set>* all_ = nullptr;
    path_list<Algebra, Set>* state_ = nullptr;
    vertex self_ = 0;
    bool is_narrowed_ = false; ///< The reach is less than what is certain.
    std::size_t arcs_kept_ = 0;
    growing_array<entry> candidates_;
    growing_array<std::size_t> runs_; ///< Where each sorted run of candidates starts and ends.
    growing_array<entry> spare_;      ///< Only its room is used.
};

}} // namespace boost_ext::detail

#endif
