// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_HIERARCHY_REMAINING_GRAPH_HPP
#define BOOST_EXT_GRAPH_DETAIL_HIERARCHY_REMAINING_GRAPH_HPP

#include <boost_ext/graph/detail/graph/parallel_arcs.hpp>
#include <boost_ext/graph/detail/hierarchy/arc_lists.hpp>
#include <boost_ext/graph/detail/hierarchy/contraction_costs.hpp>
#include <boost_ext/graph/detail/hierarchy/witness_search.hpp>
#include <boost_ext/graph/detail/weights/algebra.hpp>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace boost_ext { namespace detail {

/// Which paths contraction must keep.
template <class Value>
struct kept_paths {
    /// An arc is dropped only for a path that is shorter by this much or more, so any lead above
    /// zero keeps all tied paths.
    Value lead;
    Value bound; ///< No shortcut is added that is this long, so only shorter distances are kept.
};

/// A graph from which vertices are removed without changing the distances between the rest.
///
/// A path through a removed vertex v enters by an arc (u, v) and leaves by an arc (v, w), so a
/// shortcut (u, w) as long as the two keeps its length. An arc of v that a path of two other arcs
/// matches is dropped first, since no shortest path needs it, and so causes no
/// shortcuts.
///
/// Each arc stands in the list of its tail and, turned round, in that of its head. In a symmetric
/// graph those are the same lists. Reading a hub's list whenever a neighbour goes would take
/// quadratic time, so lists are allowed to go stale: arcs to removed vertices stay until the list
/// is read anyway, and a long list takes new shortcuts without a search for parallel ones.
///
/// To compare two lists in linear time, the targets of one are *marked* with their places in it.
template <class Algebra>
class remaining_graph {
    using value = typename Algebra::value_type;

public:
    std::vector<vertex> removed; ///< In the order of their removal, as are the next two.
    compact_graph<value> up;     ///< The arcs out that each had then.
    compact_graph<value> down;   ///< Its arcs in, turned round, unless the graph is symmetric.

    /// `g` has no parallel arcs.
    remaining_graph(const compact_graph<value>& g, const Algebra& algebra, bool symmetric,
                    const kept_paths<value>& kept)
        : algebra_(algebra), symmetric_(symmetric), kept_(kept),
          marks_(detail::filled<vertex>(g.size(), unmarked)), direct_(g.size(), algebra.zero),
          out_(g, false), in_(symmetric ? arc_lists<value>() : arc_lists<value>(g, true)),
          merger_(g.size()), arc_count_(g.arcs.size())
    {
        removed.reserve(g.size());
        // Room that is never used costs nothing, but growing would touch new memory.
        up.reserve(g.size(), 2 * g.arcs.size());
        down.reserve(symmetric ? 0 : g.size(), symmetric ? 0 : 2 * g.arcs.size());
    }

    contraction_state state() const
    {
        return {static_cast<double>(marks_.size() - removed.size()),
                static_cast<double>(arc_count_),
                static_cast<double>(up.arcs.size()),
                static_cast<double>(work_),
                static_cast<double>(fill_),
                thinned_};
    }

    /// The most shortcuts that removing `v` can add. A source or a sink adds none. But it keeps its
    /// arcs, and every search from it must climb them all, so they count for something too.
    std::uint64_t fill(vertex v) const
    {
        const std::uint64_t in = (symmetric_ ? out_ : in_)[v].degree;
        const std::uint64_t out = out_[v].degree;
        return (std::max)(in * out, (in + out) / 2);
    }

    /// Removes `v`, and joins its neighbours by shortcuts.
    void remove(vertex v)
    {
        arc_lists<value>& in = symmetric_ ? out_ : in_;
        fill_ += fill(v);
        marks_[v] = gone;
        removed.push_back(v);
        const span<const arc<value>> outgoing = take_arcs(v, out_, in, up);
        const span<const arc<value>> incoming =
            symmetric_ ? outgoing : take_arcs(v, in_, out_, down);
        add_shortcuts(incoming, outgoing, out_);
        if (!symmetric_)
            add_shortcuts(outgoing, incoming, in_);
        work_ += work_per_vertex +
                 work_per_neighbor * (outgoing.size() + (symmetric_ ? 0 : incoming.size()));
    }

    /// Drops the arcs that have a witness among the vertices that are `left`. A symmetric graph
    /// stays so.
    void thin_out(const std::vector<vertex>& left)
    {
        buffer<std::pair<vertex, arc<value>>> kept;
        detail::for_each_unwitnessed(take_rest(left), algebra_, [&](vertex i, const arc<value>& a) {
            if (!symmetric_ || i < a.target)
                kept.append() = {left[i], {left[a.target], a.weight}};
            if (symmetric_ && i < a.target)
                kept.append() = {left[a.target], {left[i], a.weight}};
        });
        const auto arcs =
            detail::gather_arcs<value>(static_cast<vertex>(marks_.size()), [&](auto add) {
                for (const auto& a : kept)
                    add(a.first, a.second.target, a.second.weight);
            });
        out_ = arc_lists<value>(arcs, false);
        if (!symmetric_)
            in_ = arc_lists<value>(arcs, true);
        thinned_ = static_cast<double>(std::exchange(arc_count_, kept.size())) -
                   static_cast<double>(kept.size());
    }

    /// Empties the lists, and returns the arcs between the vertices that are `left`, which are
    /// numbered by their places there. The lists' memory is given back for the next steps to use.
    compact_graph<value> take_rest(const std::vector<vertex>& left)
    {
        in_ = {};
        std::vector<vertex> place = detail::filled<vertex>(marks_.size());
        for (vertex i = 0; i < left.size(); ++i)
            place[left[i]] = i;
        compact_graph<value> rest;
        rest.reserve(static_cast<vertex>(left.size()), arc_count_);
        for (const vertex v : left) {
            tidy(out_, v);
            for (const arc<value>& a : out_.arcs(v))
                rest.add_arc(place[a.target], a.weight);
            rest.close_vertex();
        }
        out_ = {};
        return rest;
    }

private:
    /// The mark of a vertex is one of the first two, or `first_place` plus its place in a list.
    enum : vertex { gone, unmarked, first_place };

    /// A list is read only if it is at most a few times longer than the change that it may get, so
    /// that a hub does not cost its full degree for each neighbour that goes.
    static bool is_worth_reading(std::size_t size, std::size_t change)
    {
        return size <= 8 * (change + 1);
    }

    template <class Arc>
    void mark(span<Arc> arcs)
    {
        vertex place = first_place;
        for (const arc<value>& a : arcs)
            marks_[a.target] = place++;
    }

    template <class Arc>
    void unmark(span<Arc> arcs)
    {
        for (const arc<value>& a : arcs)
            marks_[a.target] = unmarked;
    }

    void set_degree(arc_lists<value>& lists, vertex v, vertex degree)
    {
        if (&lists == &out_)
            arc_count_ += std::size_t{degree} - lists[v].degree;
        lists[v].degree = degree;
    }

    /// Drops the stale arcs from the list of `v`.
    BOOST_NOINLINE void tidy(arc_lists<value>& lists, vertex v)
    {
        const span<arc<value>> arcs = lists.arcs(v);
        arc<value>* last = arcs.first;
        for (const arc<value>& a : arcs) {
            const bool is_left = marks_[a.target] != gone;
            *last = a;
            last += is_left ? 1U : 0U;
        }
        if (lists[v].unchecked != 0)
            last = merger_.merge(span<arc<value>>{arcs.first, last}, arcs.first, algebra_);
        work_ += arcs.size();
        lists[v].size = static_cast<vertex>(last - arcs.first);
        lists[v].unchecked = 0;
        set_degree(lists, v, lists[v].size);
    }

    /// Moves the arcs of `v` to `kept`, except those that a path of two arcs matches. Arcs are
    /// dropped one by one, and a dropped arc starts no such path. Otherwise two arcs of equal
    /// length could each be dropped for the other.
    BOOST_NOINLINE span<const arc<value>> take_arcs(vertex v, arc_lists<value>& lists,
                                                    arc_lists<value>& opposite,
                                                    compact_graph<value>& kept)
    {
        tidy(lists, v);
        const span<arc<value>> arcs = lists.arcs(v);
        mark(arcs);
        for (const arc<value>& a : arcs)
            direct_[a.target] = a.weight;
        for (const arc<value>& first : arcs) {
            set_degree(opposite, first.target, opposite[first.target].degree - 1);
            const span<arc<value>> onward = lists.arcs(first.target);
            if (marks_[first.target] != unmarked && arcs.size() > 1 &&
                is_worth_reading(onward.size(), arcs.size()))
                drop_beaten(algebra_.plus(kept_.lead, first.weight), onward);
        }
        for (const arc<value>& a : arcs) {
            if (marks_[a.target] != unmarked)
                kept.add_arc(a.target, a.weight);
            direct_[a.target] = algebra_.zero;
        }
        kept.close_vertex();
        unmark(arcs);
        set_degree(lists, v, 0);
        lists[v].size = 0;
        return kept.out(kept.size() - 1);
    }

    /// Unmarks each target that a path of length `way`, and then one of the `onward` arcs, reaches
    /// as soon as its direct arc does.
    void drop_beaten(const value way, span<arc<value>> onward)
    {
        const value* const direct = direct_.data();
        const Algebra& algebra = algebra_;
        work_ += onward.size();
        for (const arc<value>& a : onward) {
            if (BOOST_UNLIKELY(!algebra.less(direct[a.target], algebra.plus(way, a.weight))) &&
                marks_[a.target] != gone) {
                marks_[a.target] = unmarked;
                direct_[a.target] = algebra.zero;
            }
        }
    }

    /// Gives the list of each vertex in `from` a shortcut to each other vertex in `to`.
    BOOST_NOINLINE void add_shortcuts(span<const arc<value>> from, span<const arc<value>> to,
                                      arc_lists<value>& lists)
    {
        if (to.size() == 0 || (to.size() == 1 && symmetric_))
            return;
        value* const offers = offers_.at_least(first_place + 2 * to.size());
        bool* const spent = spent_.at_least(first_place + 2 * to.size());
        offers[gone] = offers[unmarked] = algebra_.inf;
        const value bound = kept_.bound;
        mark(to);
        for (const arc<value>& a : from) {
            const vertex u = a.target;
            for (std::size_t i = 0; i < to.size(); ++i)
                offers[first_place + i] = algebra_.plus(a.weight, to.first[i].weight);
            std::fill_n(spent, first_place + to.size(), false);
            spent[marks_[u]] = true;
            const bool reads = is_worth_reading(lists[u].size, to.size());
            if (reads)
                improve_arcs(lists, u, offers, spent);
            arc<value>* const first = lists.end_with_room(u, to.size());
            arc<value>* last = first;
            for (std::size_t i = 0; i < to.size(); ++i) {
                *last = {to.first[i].target, offers[first_place + i]};
                last += !spent[first_place + i] & algebra_.less(offers[first_place + i], bound);
            }
            const auto added = static_cast<vertex>(last - first);
            lists[u].size += added;
            lists[u].unchecked += reads ? 0 : added;
            set_degree(lists, u, lists[u].degree + added);
        }
        work_ += from.size() * to.size();
        unmark(to);
        for (const arc<value>& a : from)
            if (lists[a.target].unchecked > lists[a.target].size / 8)
                tidy(lists, a.target);
    }

    /// Shortens the arcs of `u` for which there is a better offer, notes that those offers are
    /// spent, and drops the arcs to removed vertices. All other arcs meet an offer of inf, so the
    /// loop needs no branch.
    void improve_arcs(arc_lists<value>& lists, vertex u, const value* offers, bool* spent)
    {
        const span<arc<value>> arcs = lists.arcs(u);
        const vertex* const marks = marks_.data();

        arc<value>* last = arcs.first;
        for (const arc<value>& a : arcs) {
            const vertex target = a.target;
            const vertex place = marks[target];
            last->weight = detail::shorter(algebra_, a.weight, offers[place]);
            last->target = target;
            spent[place] = true;
            last += place != gone ? 1U : 0U;
        }
        work_ += arcs.size();
        lists[u].size = static_cast<vertex>(last - arcs.first);
        set_degree(lists, u, lists[u].size);
    }

    const Algebra& algebra_;
    bool symmetric_;
    kept_paths<value> kept_;
    std::vector<vertex> marks_;
    /// For each vertex, the length of the marked arc to it. Elsewhere it is zero, which hardly any
    /// path matches, so that the inner loop seldom has to look at the mark.
    buffer<value> direct_;
    arc_lists<value> out_;
    arc_lists<value> in_; ///< Each arc is turned round.
    arc_merger merger_;
    buffer<value> offers_; ///< For each mark, the length of the shortcut to that vertex.
    buffer<bool> spent_;   ///< For each mark, whether that shortcut needs no new arc.
    std::size_t arc_count_;
    std::size_t work_ = 0;
    std::uint64_t fill_ = 0; ///< The sum over the removed vertices.
    double thinned_ = 0;
};

}} // namespace boost_ext::detail

#endif
