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
    /// The two halves of a shortcut, by their places in the table.
    struct halves {
        vertex middle; ///< The vertex between them, or `no_vertex` for an arc of the graph.
        std::uint32_t first;
        std::uint32_t second;
    };

    template <class Algebra>
    explicit shortcut_table(const solved_graph<Algebra>& solved)
        : core_size_(solved.hierarchy.core_size)
    {
        if (core_size_ != solved.hierarchy.size())
            build(solved);
    }

    /// Calls `visit(vertex)` for each vertex that the arc from the slot `from` to the slot `to`
    /// passes between its ends, in order. `stack` is scratch space.
    template <class Visit>
    void unpack(vertex from, vertex to, buffer<halves>& stack, Visit visit) const
    {
        if (table_.size() == 0)
            return;
        const bool leads_down = to >= core_size_ && to > from;
        const arc<halves>* found = table_.out(leads_down ? 2 * to + 1 : 2 * from).first;
        while (found->target != (leads_down ? from : to))
            ++found;
        stack.resize(0);
        // This is a walk of the tree of halves in order. The stack holds the shortcuts whose first
        // half is being unpacked.
        for (halves next = found->weight;;) {
            for (; next.middle != no_vertex; next = half(next.first))
                stack.append() = next;
            if (stack.empty())
                return;
            visit(stack.back().middle);
            next = half(stack.back().second);
            stack.resize(stack.size() - 1);
        }
    }

private:
    /// In place of a half that is an arc of the graph, which spares looking it up.
    static constexpr std::uint32_t plain = UINT32_MAX;

    halves half(std::uint32_t place) const
    {
        return place == plain ? halves{no_vertex, plain, plain} : table_.arcs[place].weight;
    }

    /// The arcs of the hierarchy and the core, in lists like those of the table.
    template <class Algebra, class Value = typename Algebra::value_type>
    static compact_graph<Value> all_arcs(const solved_graph<Algebra>& solved)
    {
        const vertex_hierarchy<Value>& hierarchy = solved.hierarchy;
        const vertex core_size = hierarchy.core_size;
        return detail::gather_arcs<Value>(2 * hierarchy.size(), [&](auto add) {
            for (vertex slot = 0; slot < hierarchy.size(); ++slot) {
                const bool is_core = slot < core_size;
                for (const arc<Value>& a :
                     is_core ? solved.core_arcs().out(slot) : hierarchy.up.out(slot - core_size))
                    add(2 * slot, a.target, a.weight);
                if (!is_core)
                    for (const arc<Value>& a : hierarchy.down.out(slot - core_size))
                        add(2 * slot + 1, a.target, a.weight);
            }
        });
    }

    template <class Algebra, class Value = typename Algebra::value_type>
    void build(const solved_graph<Algebra>& solved)
    {
        const vertex_hierarchy<Value>& hierarchy = solved.hierarchy;
        const compact_graph<Value> kept = all_arcs(solved);
        if (kept.arcs.size() >= plain)
            detail::fail<std::length_error>("the graph needs %zu shortcuts, which are too many",
                                            kept.arcs.size());
        const auto place_of = [&](const arc<Value>& a) {
            return static_cast<std::uint32_t>(&a - kept.arcs.data());
        };
        // The lists of the arcs that higher slots keep. Each leads to its keeper, and has its
        // place.
        const auto keepers = detail::gather_arcs<std::uint32_t>(kept.size(), [&](auto add) {
            for (vertex list = 2 * core_size_; list < kept.size(); ++list)
                for (const arc<Value>& a : kept.out(list))
                    add(2 * a.target + 1 - list % 2, list / 2, place_of(a));
        });
        const compact_graph<Value> against = detail::reversed(solved.graph);
        table_.ends = kept.ends;
        table_.arcs.resize(kept.arcs.size());
        auto hops = detail::filled<vertex>(kept.arcs.size(), no_vertex);
        auto place_to = detail::filled<std::uint32_t>(hierarchy.size(), std::uint32_t{plain});
        const auto offer = [&](vertex to, const Value& length, std::uint64_t count,
                               const halves& h) {
            const std::uint32_t place = place_to[to];
            if (place != plain && !solved.ops.less(kept.arcs[place].weight, length) &&
                count < hops[place]) {
                hops[place] = static_cast<vertex>(count);
                table_.arcs[place] = {to, h};
            }
        };
        for (vertex list = kept.size(); list-- > 0;) {
            const bool is_turned = list % 2 == 1;
            for (const arc<Value>& a : kept.out(list))
                place_to[a.target] = place_of(a);
            for (const arc<Value>& a :
                 (is_turned ? against : solved.graph).out(hierarchy.vertex_in[list / 2]))
                offer(hierarchy.slot_of[a.target], a.weight, 1, half(plain));
            for (const arc<std::uint32_t>& middle : keepers.out(list)) {
                const std::uint32_t inner = middle.weight;
                for (const arc<Value>& a : kept.out(2 * middle.target + list % 2)) {
                    const std::uint32_t outer = place_of(a);
                    const std::uint32_t both[] = {hops[inner] == 1 ? plain : inner,
                                                  hops[outer] == 1 ? plain : outer};
                    offer(a.target, solved.ops.plus(kept.arcs[inner].weight, a.weight),
                          std::uint64_t{hops[inner]} + hops[outer],
                          {hierarchy.vertex_in[middle.target], both[is_turned], both[!is_turned]});
                }
            }
            for (const arc<Value>& a : kept.out(list)) {
                BOOST_ASSERT(hops[place_of(a)] != no_vertex);
                place_to[a.target] = plain;
            }
        }
    }

    vertex core_size_;
    /// Slot s has two lists. List 2 s has its arcs up or in the core, and list 2 s + 1 the arcs
    /// down to it, turned round.
    compact_graph<halves> table_;
};

}} // namespace boost_ext::detail

#endif
