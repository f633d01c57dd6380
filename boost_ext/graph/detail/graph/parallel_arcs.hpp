// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_GRAPH_PARALLEL_ARCS_HPP
#define BOOST_EXT_GRAPH_DETAIL_GRAPH_PARALLEL_ARCS_HPP

#include <boost_ext/graph/detail/graph/compact_graph.hpp>

#include <cstddef>
#include <vector>

namespace boost_ext { namespace detail {

/// Merges the arcs of one vertex that have the same target, in time linear in their number.
///
/// The merged arcs of all lists so far are counted, and each target remembers the count of its
/// latest arc. A count from before the present list began means that the target is new to it, so
/// nothing has to be cleared between lists.
class arc_merger {
public:
    explicit arc_merger(vertex size) : latest_(detail::filled<std::size_t>(size)) {}

    /// Writes one arc for each target from `out` on, with the first weight that is least by
    /// `order.less`, and returns the end. `out` may be the start of `arcs`, or lie before it.
    template <class Order, class Value>
    arc<Value>* merge(span<arc<Value>> arcs, arc<Value>* out, const Order& order)
    {
        std::size_t kept = 0;
        const std::size_t start = count_;
        for (const arc<Value>& a : arcs) {
            const vertex v = a.target;
            const Value weight = a.weight;
            // Every arc is written and only a new one is counted, since a branch on that would be
            // mispredicted too often.
            const bool is_new = latest_[v] <= start;
            out[kept].target = v;
            out[kept].weight = weight;
            kept += is_new ? 1U : 0U;
            latest_[v] = is_new ? start + kept : latest_[v];
            Value& lightest = out[latest_[v] - start - 1].weight;
            lightest = order.less(weight, lightest) ? weight : lightest;
        }
        count_ += kept;
        return out + kept;
    }

private:
    std::vector<std::size_t> latest_;
    std::size_t count_ = 0;
};

/// Leaves only the lightest of each group of parallel arcs.
template <class Order, class Value>
void merge_parallel_arcs(compact_graph<Value>& g, const Order& order)
{
    arc_merger merger(g.size());
    arc<Value>* const first = g.arcs.data();
    std::size_t read = 0;
    std::size_t kept = 0;
    for (std::size_t& end : g.ends) {
        const span<arc<Value>> arcs{first + read, first + end};
        read = end;
        end = kept = static_cast<std::size_t>(merger.merge(arcs, first + kept, order) - first);
    }
    g.arcs.resize(kept);
}

}} // namespace boost_ext::detail

#endif
