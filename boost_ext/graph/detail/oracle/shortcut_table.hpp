// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ORACLE_SHORTCUT_TABLE_HPP
#define BOOST_EXT_GRAPH_DETAIL_ORACLE_SHORTCUT_TABLE_HPP

#include <boost_ext/graph/detail/hierarchy/solved_graph.hpp>
#include <boost_ext/graph/detail/support/errors.hpp>

#include <boost/assert.hpp>

#include <cstdint>
#include <stdexcept>
#include <vector>

namespace boost_ext { namespace detail {

/// What each shortcut stands for, so that a path through the hierarchy can be unpacked into one
/// through the graph.
///
/// Contraction does not record that, since a matrix has no use for it. But a shortcut from u to w
/// was made when some vertex v was removed, and is exactly as long as the arcs from u to v and from
/// v to w that v has kept. So the table looks for such triangles. Either half may be a shortcut in
/// turn. Both belong to v, whose slot is higher than those of u and w, so unpacking ends.
///
/// Of several triangles it takes the one with the fewest arcs of the graph, so that cycles without
/// length do not make a path swell.
class shortcut_table {
public:
    /// The two halves of a shortcut, by their places in `down_` and in `up_`.
    struct halves {
        vertex middle; ///< The vertex between them, or `no_vertex` for an arc of the graph.
        std::uint32_t first;
        std::uint32_t second;
    };

    template <class Algebra>
    explicit shortcut_table(const solved_graph<Algebra>& solved)
        : core_size_(solved.hierarchy.core_size), is_symmetric_(solved.is_symmetric)
    {
        if (core_size_ != solved.hierarchy.size())
            builder<Algebra>(solved, *this).build();
    }

    /// Calls `visit(vertex)` for each vertex that the arc from the slot `from` to the slot `to`
    /// passes between its ends, in order. `stack` is scratch space.
    template <class Visit>
    void unpack(vertex from, vertex to, growing_array<halves>& stack, Visit visit) const
    {
        if (up_.size() == 0)
            return;
        stack.resize(0);
        // This is a walk of the tree of halves in order. The stack holds the shortcuts whose first
        // half is being unpacked.
        for (halves next = find(from, to);;) {
            for (; next.middle != no_vertex; next = first_half(next))
                stack.append() = next;
            if (stack.empty())
                return;
            visit(stack.back().middle);
            next = second_half(stack.back());
            stack.resize(stack.size() - 1);
        }
    }

private:
    /// In place of a half that is an arc of the graph, which spares looking it up.
    static constexpr std::uint32_t plain = UINT32_MAX;

    static halves no_halves() { return {no_vertex, plain, plain}; }

    /// A symmetric graph stores each arc once, as it leads up. This is the same arc leading down.
    static halves turned(const halves& h) { return {h.middle, h.second, h.first}; }

    halves leading_down(std::size_t place) const
    {
        return is_symmetric_ ? turned(up_.arcs[place].weight) : down_.arcs[place].weight;
    }

    halves first_half(const halves& h) const
    {
        return h.first == plain ? no_halves() : leading_down(h.first);
    }

    halves second_half(const halves& h) const
    {
        return h.second == plain ? no_halves() : up_.arcs[h.second].weight;
    }

    halves find(vertex from, vertex to) const
    {
        const bool leads_down = to >= core_size_ && to > from;
        const compact_graph<halves>& arcs = leads_down && !is_symmetric_ ? down_ : up_;
        const arc<halves>* found = arcs.out(leads_down ? to : from).first;
        while (found->target != (leads_down ? from : to))
            ++found;
        return leads_down ? leading_down(static_cast<std::size_t>(found - arcs.arcs.data()))
                          : found->weight;
    }

    /// One direction of the hierarchy, while the table is built.
    template <class Value>
    struct direction {
        const compact_graph<Value>& original; ///< The graph's arcs, by vertex.
        compact_graph<Value> arcs;            ///< The arcs that each slot keeps.
        compact_graph<halves>& table;         ///< In the same order.
        std::vector<vertex> hops;             ///< How many arcs of the graph each stands for.
        /// For each slot, an arc to each higher slot that keeps an arc to it, with that arc's
        /// place.
        compact_graph<std::uint32_t> keepers;
    };

    template <class Algebra>
    class builder {
        using value = typename Algebra::value_type;

    public:
        builder(const solved_graph<Algebra>& solved, shortcut_table& table)
            : solved_(solved), hierarchy_(solved.hierarchy), table_(table),
              place_to_(detail::filled<std::uint32_t>(hierarchy_.size(), std::uint32_t{plain}))
        {
        }

        void build()
        {
            const compact_graph<value> no_arcs;
            direction<value> up =
                arrange(solved_.graph, *solved_.core_graph, hierarchy_.up, table_.up_);
            if (solved_.is_symmetric) {
                for (vertex slot = hierarchy_.size(); slot-- > 0;)
                    find_triangles(slot, up, up, false);
                return;
            }
            const compact_graph<value> against = detail::reversed(solved_.graph);
            direction<value> down = arrange(against, no_arcs, hierarchy_.down, table_.down_);
            for (vertex slot = hierarchy_.size(); slot-- > 0;) {
                find_triangles(slot, up, down, false);
                find_triangles(slot, down, up, true);
            }
        }

    private:
        direction<value> arrange(const compact_graph<value>& original,
                                 const compact_graph<value>& core,
                                 const compact_graph<value>& contracted,
                                 compact_graph<halves>& table) const
        {
            const std::size_t count = core.arcs.size() + contracted.arcs.size();
            if (count >= plain)
                detail::fail<std::length_error>("the graph needs %zu shortcuts, which are too many",
                                                count);
            direction<value> result{
                original, {}, table, detail::filled<vertex>(count, no_vertex), {}};
            result.arcs.reserve(hierarchy_.size(), count);
            table.reserve(hierarchy_.size(), count);
            for (vertex slot = 0; slot < hierarchy_.size(); ++slot) {
                const bool is_contracted = slot >= hierarchy_.core_size;
                if (is_contracted || slot < core.size()) {
                    for (const arc<value>& a : is_contracted
                                                   ? contracted.out(slot - hierarchy_.core_size)
                                                   : core.out(slot)) {
                        result.arcs.add_arc(a.target, a.weight);
                        table.add_arc(a.target, no_halves());
                    }
                }
                result.arcs.close_vertex();
                table.close_vertex();
            }
            result.keepers = detail::gather_arcs<std::uint32_t>(hierarchy_.size(), [&](auto add) {
                for (vertex slot = hierarchy_.core_size; slot < hierarchy_.size(); ++slot)
                    for (const arc<value>& a : result.arcs.out(slot))
                        add(a.target, slot, place_of(a, result));
            });
            return result;
        }

        static std::uint32_t place_of(const arc<value>& a, const direction<value>& way)
        {
            return static_cast<std::uint32_t>(&a - way.arcs.arcs.data());
        }

        /// Finds the halves of the arcs that `slot` keeps in the direction `own`. The half at
        /// `slot` is kept by the middle vertex in the `other` direction.
        void find_triangles(vertex slot, direction<value>& own, const direction<value>& other,
                            bool is_turned)
        {
            const Algebra& algebra = solved_.ops;
            for (const arc<value>& a : own.arcs.out(slot))
                place_to_[a.target] = place_of(a, own);
            const auto offer = [&](vertex to, const value& length, std::uint64_t hops, halves h) {
                const std::uint32_t place = place_to_[to];
                if (place != plain && !algebra.less(own.arcs.arcs[place].weight, length) &&
                    hops < own.hops[place]) {
                    own.hops[place] = static_cast<vertex>(hops);
                    own.table.arcs[place].weight = is_turned ? turned(h) : h;
                }
            };
            for (const arc<value>& a : own.original.out(hierarchy_.vertex_in[slot]))
                offer(hierarchy_.slot_of[a.target], a.weight, 1, no_halves());
            for (const arc<std::uint32_t>& middle : other.keepers.out(slot)) {
                const std::uint32_t inner = middle.weight;
                const value way = other.arcs.arcs[inner].weight;
                for (const arc<value>& a : own.arcs.out(middle.target)) {
                    const std::uint32_t outer = place_of(a, own);
                    offer(a.target, algebra.plus(way, a.weight),
                          std::uint64_t{other.hops[inner]} + own.hops[outer],
                          {hierarchy_.vertex_in[middle.target],
                           other.hops[inner] == 1 ? plain : inner,
                           own.hops[outer] == 1 ? plain : outer});
                }
            }
            for (const arc<value>& a : own.arcs.out(slot)) {
                BOOST_ASSERT(own.hops[place_of(a, own)] != no_vertex);
                place_to_[a.target] = plain;
            }
        }

        const solved_graph<Algebra>& solved_;
        const vertex_hierarchy<value>& hierarchy_;
        shortcut_table& table_;
        /// For each slot, the arc to it from the one in hand.
        std::vector<std::uint32_t> place_to_;
    };

    vertex core_size_;
    bool is_symmetric_;
    compact_graph<halves> up_;   ///< For each slot, its arcs in the core or its arcs up.
    compact_graph<halves> down_; ///< For each contracted slot, the arcs down to it, turned round.
};

}} // namespace boost_ext::detail

#endif
