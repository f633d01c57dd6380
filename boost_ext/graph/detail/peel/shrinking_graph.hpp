// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PEEL_SHRINKING_GRAPH_HPP
#define BOOST_EXT_GRAPH_DETAIL_PEEL_SHRINKING_GRAPH_HPP

#include <boost_ext/graph/detail/numbers/algebra.hpp>
#include <boost_ext/graph/detail/peel/hierarchy.hpp>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace boost_ext { namespace detail {

/// A graph from which vertices are removed without changing the distances between the rest.
template <class Algebra>
class shrinking_graph {
    using value = typename Algebra::value_type;
    using arc_list = std::vector<arc<value>>;

public:
    shrinking_graph(const compact_graph<value>& g, const Algebra& algebra)
        : algebra_(algebra), out_(g.size()), in_(g.size()),
          in_degree_(detail::filled<vertex>(g.size())),
          position_(detail::filled(g.size(), no_vertex)), removed_(detail::filled<char>(g.size()))
    {
        for (vertex u = 0; u < g.size(); ++u) {
            out_[u].reserve(g.out(u).size() + spare_room);
            in_[u].reserve(g.out(u).size() + spare_room);
        }
        for (vertex u = 0; u < g.size(); ++u)
            add_arcs(u, g.out(u), algebra.zero);
    }

    std::size_t arc_count() const { return arc_count_; }

    /// Arcs looked at so far.
    std::size_t work() const { return work_; }

    /// The most shortcuts that removing `v` can add.
    std::uint64_t fill(vertex v) const { return std::uint64_t{in_degree_[v]} * out_[v].size(); }

    /// Removes `v`, joins its neighbours by shortcuts, and calls `touch` with each of them.
    template <class Touch>
    void remove(vertex v, Touch touch)
    {
        arc_list& outgoing = out_[v];
        detach(v);
        drop_beaten_incoming();
        drop_beaten_outgoing(outgoing);
        for (const arc<value>& a : incoming_) {
            add_arcs(a.target, {outgoing.data(), outgoing.data() + outgoing.size()}, a.weight);
            down_.arcs.push_back(a);
            touch(a.target);
        }
        for (const arc<value>& a : outgoing) {
            up_.arcs.push_back(a);
            touch(a.target);
        }
        down_.close_vertex();
        up_.close_vertex();
        order_.push_back(v);
        outgoing = arc_list();
    }

    hierarchy<value> finish(const std::vector<vertex>& core) const
    {
        hierarchy<value> result;
        result.core_size = static_cast<vertex>(core.size());
        result.slot_of = detail::filled<vertex>(out_.size());
        for (vertex i = 0; i < result.size(); ++i)
            result.slot_of[i < core.size() ? core[i] : order_[result.size() - 1 - i]] = i;
        const auto append = [&](compact_graph<value>& g, span<const arc<value>> arcs) {
            for (const arc<value>& a : arcs)
                g.arcs.push_back({result.slot_of[a.target], a.weight});
            g.close_vertex();
        };
        result.core.arcs.reserve(arc_count_);
        for (const vertex v : core)
            append(result.core, {out_[v].data(), out_[v].data() + out_[v].size()});
        for (vertex i = up_.size(); i-- > 0;) {
            append(result.up, up_.out(i));
            append(result.down, down_.out(i));
        }
        return result;
    }

private:
    static constexpr std::size_t spare_room = 2;

    /// Adds the arcs from `u`, each longer by `extra`, keeping the lightest of parallel ones.
    void add_arcs(vertex u, span<const arc<value>> arcs, const value& extra)
    {
        arc_list& list = out_[u];
        mark(list);
        for (const arc<value>& a : arcs) {
            const value weight = algebra_.plus(extra, a.weight);
            vertex& position = position_[a.target];
            if (position != no_vertex) {
                list[position].weight = detail::shorter(algebra_, list[position].weight, weight);
            } else if (a.target != u && algebra_.less(weight, algebra_.inf)) {
                position = static_cast<vertex>(list.size());
                list.push_back({a.target, weight});
                in_[a.target].push_back(u);
                ++in_degree_[a.target];
                ++arc_count_;
            }
        }
        unmark(list);
    }

    /// Takes the arcs of `v` out of the graph, and collects those into it, reversed.
    void detach(vertex v)
    {
        incoming_.clear();
        for (const vertex u : in_[v]) {
            if (removed_[u])
                continue;
            arc_list& list = out_[u];
            arc<value>* found = list.data();
            while (found->target != v)
                ++found;
            work_ += static_cast<std::size_t>(found - list.data());
            incoming_.push_back({u, found->weight});
            *found = list.back();
            list.pop_back();
        }
        for (const arc<value>& a : out_[v])
            --in_degree_[a.target];
        arc_count_ -= incoming_.size() + out_[v].size();
        removed_[v] = true;
    }

    // An arc that a path of two arcs matches is not needed. Arcs are dropped one by one, so that
    // two of equal length cannot vouch for each other.
    void drop_beaten_incoming()
    {
        mark(incoming_);
        for (const arc<value>& direct : incoming_) {
            work_ += out_[direct.target].size();
            for (const arc<value>& first : out_[direct.target]) {
                const vertex second = position_[first.target];
                if (second != no_vertex &&
                    !algebra_.less(direct.weight,
                                   algebra_.plus(first.weight, incoming_[second].weight))) {
                    position_[direct.target] = no_vertex;
                    break;
                }
            }
        }
        keep_marked(incoming_);
    }

    void drop_beaten_outgoing(arc_list& outgoing)
    {
        mark(outgoing);
        for (const arc<value>& first : outgoing) {
            if (position_[first.target] == no_vertex || outgoing.size() == 1)
                continue;
            work_ += out_[first.target].size();
            for (const arc<value>& second : out_[first.target]) {
                vertex& direct = position_[second.target];
                if (direct != no_vertex &&
                    !algebra_.less(outgoing[direct].weight,
                                   algebra_.plus(first.weight, second.weight)))
                    direct = no_vertex;
            }
        }
        keep_marked(outgoing);
    }

    void mark(const arc_list& list)
    {
        work_ += list.size();
        for (vertex i = 0; i < list.size(); ++i)
            position_[list[i].target] = i;
    }

    void unmark(const arc_list& list)
    {
        for (const arc<value>& a : list)
            position_[a.target] = no_vertex;
    }

    void keep_marked(arc_list& list)
    {
        std::size_t kept = 0;
        for (const arc<value>& a : list)
            if (position_[a.target] != no_vertex)
                list[kept++] = a;
        list.erase(list.begin() + static_cast<std::ptrdiff_t>(kept), list.end());
        unmark(list);
    }

    const Algebra& algebra_;
    std::vector<arc_list> out_;
    std::vector<std::vector<vertex>> in_; ///< Still lists removed vertices.
    std::vector<vertex> in_degree_;
    std::vector<vertex> position_; ///< In the marked list, by target.
    std::vector<char> removed_;
    arc_list incoming_;
    std::vector<vertex> order_;
    compact_graph<value> up_;
    compact_graph<value> down_;
    std::size_t arc_count_ = 0;
    std::size_t work_ = 0;
};

}} // namespace boost_ext::detail

#endif
