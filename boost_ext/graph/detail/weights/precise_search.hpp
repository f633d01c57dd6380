// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_WEIGHTS_PRECISE_SEARCH_HPP
#define BOOST_EXT_GRAPH_DETAIL_WEIGHTS_PRECISE_SEARCH_HPP

#include <boost_ext/graph/detail/search/dijkstra.hpp>
#include <boost_ext/graph/detail/weights/algebra.hpp>
#include <boost_ext/graph/detail/weights/tie_rule.hpp>

#include <limits>
#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

/// Finds the `precise_length`s from one source, for only those vertices that are asked for. It
/// searches just the arcs on the way there that the computed row leaves in question.
template <class Real>
class precise_search {
    using precise = precise_length<Real>;

public:
    explicit precise_search(const tie_graph<Real>& g) : graph_(g) {}

    /// Forgets all lengths. The computed one to `v` is `row[v]`, or `row[stride * slot_of[v]]`.
    void start(vertex source, const Real* row, const vertex* slot_of = nullptr, vertex stride = 1)
    {
        source_ = source;
        row_ = row;
        slot_of_ = slot_of;
        stride_ = stride;
        for (const vertex v : seen_)
            states_[v] = unseen;
        seen_.resize(0);
    }

    /// The length of a shortest path to `v`, which has one.
    precise to(vertex v)
    {
        if (labels_.empty()) {
            in_ = detail::reversed(graph_.arcs);
            labels_ = buffer<precise>(in_.size());
            states_ = detail::filled<char>(in_.size(), unseen);
        }
        if (states_[v] == unseen)
            settle_on_the_way_to(v);
        return labels_[v];
    }

    /// The length of the path that ends with this arc.
    precise over(vertex tail, vertex head, Real weight)
    {
        return to(tail) + step(tail, head, weight);
    }

private:
    enum : char { unseen, open, settled };

    struct algebra {
        using value_type = precise;
        static constexpr bool vectorised = false;

        /// Of equal sums, the one with rounded weights is taken, whichever is found first.
        static bool less(const precise& a, const precise& b)
        {
            return a.sum < b.sum || (!(b.sum < a.sum) && a.rounding > b.rounding);
        }

        static precise plus(const precise& a, const precise& b) { return a + b; }
    };

    /// The graph of the arcs between open vertices.
    struct open_arcs {
        precise_search& search;

        span<const arc<precise>> out(vertex u) const
        {
            auto& arcs = search.scratch_;
            arcs.resize(0);
            for (const arc<Real>& a : search.graph_.arcs.out(u))
                if (search.states_[a.target] == open && a.target != search.source_ &&
                    search.may_be_tight(u, a.target, a.weight))
                    arcs.append() = {a.target, search.step(u, a.target, a.weight)};
            return {arcs.begin(), arcs.end()};
        }
    };

    Real computed(vertex v) const
    {
        return row_[std::size_t{stride_} * (slot_of_ ? slot_of_[v] : v)];
    }

    bool may_be_tight(vertex tail, vertex head, Real weight) const
    {
        return computed(tail) < (std::numeric_limits<Real>::max)() &&
               computed(tail) - computed(head) + graph_.length(tail, head, weight) <=
                   2 * graph_.margin() * (computed(head) + graph_.depth);
    }

    precise step(vertex tail, vertex head, Real weight) const
    {
        precise length = graph_.may_be_decimal(weight)
                             ? precise::of(weight / graph_.one, graph_.epsilon).times(graph_.one)
                             : precise::of_rounded(weight, graph_.epsilon);
        if (!graph_.shifts)
            return length;
        // Dijkstra's algorithm needs the shifts, which cancel between two paths with the same ends.
        // Being rounded, they may leave an arc just below zero. Raising it adds to its error.
        constexpr Real epsilon = std::numeric_limits<Real>::epsilon();
        length.sum = length.sum + two_part<Real>::sum(graph_.shifts[tail], -graph_.shifts[head]);
        length.error += epsilon * epsilon * (length.size - graph_.shifts[tail]);
        if (length.sum.high < 0)
            length.error -= 2 * std::exchange(length.sum, {0, 0}).high;
        return length;
    }

    /// Opens the unseen vertices from which arcs in question lead to `end`, and settles them. All
    /// that leads to a settled vertex is settled, so those keep their lengths.
    BOOST_NOINLINE void settle_on_the_way_to(vertex end)
    {
        const algebra operations;
        label_heap<algebra> queue(operations);
        const precise none{{(std::numeric_limits<Real>::max)(), 0}, 0, 0, 0, 0, 0};
        const std::size_t first = seen_.size();
        states_[seen_.append() = end] = open;
        for (std::size_t i = first; i < seen_.size(); ++i) {
            const vertex v = seen_[i];
            labels_[v] = v == source_ ? precise{} : none;
            for (const arc<Real>& a : in_.out(v)) {
                const vertex u = a.target;
                if (v == source_ || states_[u] == open || !may_be_tight(u, v, a.weight))
                    continue;
                if (states_[u] == settled)
                    labels_[v] =
                        detail::shorter(operations, labels_[v], labels_[u] + step(u, v, a.weight));
                else
                    states_[seen_.append() = u] = open;
            }
            if (labels_[v].sum < none.sum)
                queue.push({v, labels_[v]});
        }
        detail::settle_labels(queue, open_arcs{*this}, operations, labels_.data());
        for (std::size_t i = first; i < seen_.size(); ++i)
            states_[seen_[i]] = settled;
    }

    const tie_graph<Real>& graph_;
    vertex source_ = 0;
    const Real* row_ = nullptr;
    const vertex* slot_of_ = nullptr;
    vertex stride_ = 1;
    // These three are made when the first length is asked for, which in most calls is never.
    compact_graph<Real> in_;
    buffer<precise> labels_;
    std::vector<char> states_;
    buffer<vertex> seen_;
    buffer<arc<precise>> scratch_;
};

}} // namespace boost_ext::detail

#endif
