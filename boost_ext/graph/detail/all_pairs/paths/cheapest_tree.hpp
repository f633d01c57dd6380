// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_PATHS_CHEAPEST_TREE_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_PATHS_CHEAPEST_TREE_HPP

#include <boost_ext/graph/detail/all_pairs/paths/tight_edges.hpp>
#include <boost_ext/graph/detail/graph/arc_costs.hpp>
#include <boost_ext/graph/detail/search/dijkstra.hpp>
#include <boost_ext/graph/detail/simd/flow_packs.hpp>
#include <boost_ext/graph/detail/weights/tie_judge.hpp>

#include <boost/scoped_ptr.hpp>

#include <algorithm>
#include <cstddef>

namespace boost_ext { namespace detail {

/// What the `cheapest_tree`s of all threads share: the tail and the cost of each arc of a graph.
template <class Value, class Sum>
struct arc_table {
    buffer<vertex> tails;
    buffer<Sum> costs;
    /// Null unless ties need a judge. Then `weights` has each arc's weight, not reweighted.
    const tie_graph_for<Value>* ties = nullptr;
    buffer<arc<Value>> weights;

    void describe(const compact_graph<Value>& g, const compact_graph<Sum>& steps)
    {
        vertex* tail = tails.at_least(g.arcs.size());
        for (vertex u = 0; u < g.size(); ++u)
            tail = std::fill_n(tail, g.out(u).size(), u);
        costs.at_least(g.arcs.size());
        detail::for_each_cost(g, steps, [&](std::size_t i, const Sum& cost) { costs[i] = cost; });
    }
};

/// Reads off a finished row the shortest-path tree whose paths have the least sums of costs.
///
/// It lists the tight edges, and follows them in topological order: a vertex's sum is final when
/// all its tight edges in have been followed. Where tight edges form a cycle, that never happens.
/// The vertex with the least sum is then final, as in Dijkstra's algorithm, provided that no cost
/// is negative. The result is a tree in any case.
///
/// A processor can predict neither how many tight edges a vertex has nor which is the cheapest. So
/// the queue holds arcs and not vertices, and the choices are made without branching.
template <class Algebra, class Sum>
class cheapest_tree {
    using value = typename Algebra::value_type;

public:
    /// `g` has the arcs that a tree may use, and `table` describes them.
    cheapest_tree(const compact_graph<value>& g, const arc_table<value, Sum>& table,
                  const Algebra& algebra)
        : graph_(g), table_(table), algebra_(algebra), nodes_(g.size()), places_(g.arcs.size() + 1)
    {
    }

    /// Does what a `row_tree` does, and fills the `sums` of the vertices that have a path. If there
    /// is a `block`, the row is in this `lane` of it. That only saves time.
    bool build(vertex source, const value* row, const span<tight_edge>* block, vertex lane,
               vertex* parents, Sum* sums)
    {
        const Algebra algebra = algebra_;
        std::size_t* last = places_.data();
        vertex reached = 0;
        for (vertex v = 0, size = graph_.size(); v < size; ++v) {
            parents[v] = v;
            if (!algebra.less(row[v], algebra.inf))
                continue;
            sums[v] = Sum();
            nodes_[v] = {none, 0};
            ++reached;
            if (!block)
                for (const arc<value>& a : graph_.out(v))
                    *last++ = static_cast<std::size_t>(&a - graph_.arcs.data());
        }
        for (const tight_edge& e : block ? *block : span<tight_edge>{}) {
            *last = e.arc;
            last += e.lanes >> lane & 1;
        }
        list_tight_edges(source, row, {places_.data(), last});
        return follow(source, parents, sums) == reached;
    }

private:
    static constexpr std::size_t none = SIZE_MAX;

    struct node {
        std::size_t first; ///< The place of its first tight edge out, or `none`.
        vertex open; ///< Its tight edges in that are still to be followed; 0 once it is final.
    };

    struct costed_edge {
        vertex tail;
        vertex head;
        Sum cost;
    };

    struct by_sum {
        static bool less(const Sum& a, const Sum& b) { return a < b; }
    };

    /// Keeps the `places` of the arcs that `pass(start, arc)`, where `start` is the length to their
    /// tail. It also counts them into each vertex.
    template <class Pass>
    span<std::size_t> keep_if(span<std::size_t> places, const value* row, Pass pass)
    {
        const vertex* const tails = table_.tails.data();
        const arc<value>* const arcs = graph_.arcs.data();
        span<std::size_t> found{places.first, places.first};
        for (const std::size_t i : places) {
            *found.last = i;
            found.last +=
                algebra_.less(row[tails[i]], algebra_.inf) && pass(row[tails[i]], arcs[i]) ? 1 : 0;
        }
        for (const std::size_t i : found)
            ++nodes_[arcs[i].target].open;
        return found;
    }

    void add_tight_edge(std::size_t place)
    {
        tight_.append() = {table_.tails[place], graph_.arcs[place].target, table_.costs[place]};
    }

    /// The only arc that may be tight into a vertex is so. The judge is asked about the others.
    template <class Real>
    void list_judged_edges(vertex source, const Real* row, span<std::size_t> places)
    {
        if (!judge_)
            judge_.reset(new tie_judge<Real>(*table_.ties));
        tie_judge<Real>& judge = *judge_;
        judge.search.start(source, row);
        const Real inf = algebra_.inf;
        places = keep_if(places, row, [&](Real start, const arc<Real>& a) {
            const bool may_tie = judge.may_tie(start + a.weight, row[a.target]);
            return may_tie & (row[a.target] < inf) & (a.target != source);
        });
        const bool are_sure = std::all_of(places.first, places.last, [&](std::size_t i) {
            const vertex v = graph_.arcs[i].target;
            return nodes_[v].open == 1 ||
                   judge.surely_ties(row[table_.tails[i]] + graph_.arcs[i].weight, row[v]);
        });
        for (const std::size_t i : places) {
            const vertex v = graph_.arcs[i].target;
            if (are_sure || nodes_[v].open == 1 ||
                judge.ties(table_.tails[i], v, table_.weights[i].weight))
                add_tight_edge(i);
            else
                --nodes_[v].open;
        }
    }

    /// Lists them by their tails.
    void list_tight_edges(vertex source, const value* row, span<std::size_t> places)
    {
        const auto is_tight = [row, algebra = algebra_](const value& start, const arc<value>& a) {
            return detail::is_tight(algebra, start, a, row);
        };
        tight_.resize(0);
        if (table_.ties)
            detail::static_if<may_need_judge<Algebra>>(
                [&](auto lengths) { this->list_judged_edges(source, lengths, places); },
                [](auto /*lengths*/) {}, row);
        else
            for (const std::size_t i : keep_if(places, row, is_tight))
                add_tight_edge(i);
        // One more arc, from no vertex, ends the last vertex's arcs.
        tight_.end_with_room(1)->tail = no_vertex;

        for (std::size_t place = tight_.size(); place-- > 0;)
            nodes_[tight_[place].tail].first = place;
    }

    /// Follows the listed arcs from `source`, and returns how many vertices that makes final.
    vertex follow(vertex source, vertex* parents, Sum* sums)
    {
        const costed_edge* const arcs = tight_.data();
        node* const nodes = nodes_.data();
        // The queue holds the next arc of each final vertex. Each arc enters it once at most.
        std::size_t* const queue = queue_.end_with_room(tight_.size() + 1);
        std::size_t head = 0;
        std::size_t tail = 0;
        vertex final_count = 0;
        const auto finish_if = [&](bool is_final, vertex v) {
            queue[tail] = nodes[v].first;
            tail += is_final & (nodes[v].first != none);
            final_count += is_final;
        };

        min_heap<arc<Sum>, by_sum> waiting{by_sum()};
        bool has_cycle = false;
        for (vertex next = source;;) {
            nodes[next].open = 0;
            finish_if(true, next);
            while (head != tail) {
                const std::size_t place = queue[head++];
                const costed_edge& a = arcs[place];
                const vertex u = a.tail;
                const vertex v = a.head;
                queue[tail] = place + 1;
                tail += arcs[place + 1].tail == u;

                const vertex open = nodes[v].open;
                if (BOOST_UNLIKELY(open == 0))
                    continue;
                const Sum offers[] = {sums[v], sums[u] + a.cost};
                const vertex tails[] = {parents[v], u};
                const bool is_better = (tails[0] == v) | (offers[1] < offers[0]);
                sums[v] = offers[is_better];
                parents[v] = tails[is_better];
                nodes[v].open = open - 1;
                finish_if(open == 1, v);
                if (has_cycle && open != 1)
                    waiting.push({v, sums[v]});
            }

            // The heap is left empty until a cycle shows that it is needed.
            if (!has_cycle && head != tight_.size())
                for (std::size_t place = 0; place < tight_.size(); ++place) {
                    const vertex v = arcs[place].head;
                    if (nodes[v].open != 0 && parents[v] == arcs[place].tail)
                        waiting.push({v, sums[v]});
                }
            has_cycle = true;
            while (!waiting.empty() && nodes[waiting.top().target].open == 0)
                waiting.pop();
            if (waiting.empty())
                return final_count;
            next = waiting.top().target;
        }
    }

    const compact_graph<value>& graph_;
    const arc_table<value, Sum>& table_;
    const Algebra& algebra_;
    buffer<node> nodes_;         ///< For each vertex that has a path.
    buffer<std::size_t> places_; ///< Those of the arcs that may be tight, in rising order.
    buffer<costed_edge> tight_;
    buffer<std::size_t> queue_;
    boost::scoped_ptr<tie_judge_for<value>> judge_;
};

}} // namespace boost_ext::detail

#endif
