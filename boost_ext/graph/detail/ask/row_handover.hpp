// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ASK_ROW_HANDOVER_HPP
#define BOOST_EXT_GRAPH_DETAIL_ASK_ROW_HANDOVER_HPP

#include <boost_ext/graph/detail/control/context.hpp>
#include <boost_ext/graph/detail/graphs/request.hpp>
#include <boost_ext/graph/detail/peel/hierarchy.hpp>

namespace boost_ext { namespace detail {

/// Hands each row of a kept matrix to the sink, as soon as no other row will be built from it.
///
/// Taking a row may turn its lengths into distances, after which it is of no use to later rows. To
/// hand over all rows at the end would take a second pass over a matrix that has left the cache. So
/// each row is due when its last reader is built. Only a row whose readers are spread over several
/// threads waits for the end. If the rows stay intact, every row is due at once.
template <class Value>
class row_handover {
public:
    /// `reads` has, for each peeled slot, an arc to each vertex whose row it is built from. The
    /// slots for which `is_shared` holds may be read by several threads.
    row_handover(const lent_rows<Value>& lent, const vertex_hierarchy<Value>& hierarchy,
                 const compact_graph<Value>& reads, function_ref<bool(vertex)> is_shared,
                 row_sink<Value> sink)
        : rows_(lent.rows), sink_(sink), end_(hierarchy.size())
    {
        auto last_reader = detail::filled<vertex>(hierarchy.size(), no_vertex);
        for (vertex i = 0; i < reads.size() && !lent.stay_intact; ++i)
            for (const arc<Value>& a : reads.out(i))
                last_reader[a.target] = hierarchy.core_size + i;
        due_ = detail::gather_arcs<char>(end_ + 1, [&](auto add) {
            for (vertex slot = 0; slot < end_; ++slot) {
                const vertex u = hierarchy.vertex_in[slot];
                const bool is_read = last_reader[u] != no_vertex;
                add(!is_read ? slot : is_shared(slot) ? end_ : last_reader[u], u, char());
            }
        });
    }

    /// To be called when the row in this slot has been built.
    void after(vertex slot, unsigned worker) const
    {
        for (const arc<char>& a : due_.out(slot))
            hand_over(a.target, worker);
    }

    /// To be called when all rows have been built.
    void finish(executor& threads) const
    {
        const span<const arc<char>> left = due_.out(end_);
        threads.for_each(left.size(), [&](std::size_t i, unsigned worker) {
            hand_over(left.first[i].target, worker);
        });
    }

private:
    void hand_over(vertex u, unsigned worker) const { sink_(u, rows_[u], worker); }

    Value* const* rows_;
    row_sink<Value> sink_;
    vertex end_;
    /// For each slot, and last for the end, an arc to each vertex whose row is due then.
    compact_graph<char> due_;
};

}} // namespace boost_ext::detail

#endif
