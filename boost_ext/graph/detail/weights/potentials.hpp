// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_WEIGHTS_POTENTIALS_HPP
#define BOOST_EXT_GRAPH_DETAIL_WEIGHTS_POTENTIALS_HPP

// Johnson's potentials. The potential p(v) is the lowest distance to v from any vertex, v included,
// so it is never above zero. For every arc, p(v) <= p(u) + weight(u, v). Hence the length weight(u,
// v) + p(u) - p(v) is never negative, and since all paths between two vertices change by the same
// amount, the shortest ones stay the same.
//
// The potentials are found by Bellman-Ford from an imaginary root that has an arc of weight zero to
// every vertex, with Tarjan's subtree disassembly. The search keeps the tree of the paths that gave
// the current potentials. When p(v) falls, the potentials of all descendants of v will fall too, so
// they leave the tree, and are not scanned until they are reached again. If the arc that lowers
// p(v) comes from one of those descendants, it closes a negative cycle, which is thus found at
// once.

#include <boost_ext/graph/detail/graph/request.hpp>
#include <boost_ext/graph/detail/graph/vertex_order.hpp>
#include <boost_ext/graph/detail/graph/weighted_graph.hpp>
#include <boost_ext/graph/detail/support/errors.hpp>
#include <boost_ext/graph/detail/support/monitor.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <type_traits>
#include <vector>

namespace boost_ext { namespace detail {

/// The search's tree of paths. Its vertices form a circular, doubly linked list in preorder, so the
/// descendants of a vertex are the deeper vertices that directly follow it. At first every vertex
/// is a child of the root.
class path_tree {
public:
    explicit path_tree(vertex size) : root_(size), nodes_(size + std::size_t{1})
    {
        for (vertex v = 0; v <= size; ++v)
            nodes_[v] = {size, v == 0 ? size : v - 1, v == size ? 0 : v + 1, v == size ? 0U : 1U};
    }

    bool holds(vertex v) const { return nodes_[v].depth != 0; }
    vertex parent(vertex v) const { return nodes_[v].parent; }

    /// Makes `v` a child of `u`, and takes the descendants of `v` out of the tree. If `u` is one of
    /// them, returns false and leaves all parents unchanged, so that `path(v, u)` is the cycle.
    bool attach(vertex v, vertex u)
    {
        if (holds(v)) {
            vertex after = nodes_[v].next;
            for (; nodes_[after].depth > nodes_[v].depth; after = nodes_[after].next) {
                if (after == u)
                    return false;
                nodes_[after].depth = 0;
            }
            link(nodes_[v].previous, after);
        }
        nodes_[v].parent = u;
        nodes_[v].depth = nodes_[u].depth + 1;
        link(v, nodes_[u].next);
        link(u, v);
        return true;
    }

    /// Returns the tree's path from `top` down to `v`. If `top` is not an ancestor of `v`, the path
    /// starts at a child of the root.
    std::vector<vertex> path(vertex top, vertex v) const
    {
        auto vertices = filled<vertex>(1, v);
        while (vertices.back() != top && parent(vertices.back()) != root_)
            vertices.push_back(parent(vertices.back()));
        std::reverse(vertices.begin(), vertices.end());
        return vertices;
    }

private:
    struct node {
        vertex parent;
        vertex previous;
        vertex next;
        vertex depth; ///< It is 0 for the root, and for a vertex that is out of the tree.
    };

    void link(vertex before, vertex after)
    {
        nodes_[before].next = after;
        nodes_[after].previous = before;
    }

    vertex root_;
    buffer<node> nodes_;
};

/// The order in which Bellman-Ford scans vertices, in passes that scan no vertex twice. A vertex
/// whose potential falls joins the current pass unless that has scanned it already, and otherwise
/// waits for the next. So a long chain takes a single pass, and a vertex that every link of the
/// chain lowers is not scanned again for each link.
class scan_queue {
public:
    explicit scan_queue(std::vector<vertex> all)
        : now_(std::move(all)), queued_(filled<char>(now_.size(), true)),
          scanned_in_(filled<vertex>(now_.size()))
    {
    }

    void push(vertex v)
    {
        if (!queued_[v])
            (scanned_in_[v] == pass_ ? later_ : now_).push_back(v);
        queued_[v] = true;
    }

    /// Returns the next queued vertex that is in `tree`, or `no_vertex` if none is left.
    vertex pop(const path_tree& tree)
    {
        for (;;) {
            if (head_ == now_.size()) {
                if (later_.empty())
                    return no_vertex;
                now_.swap(later_);
                later_.clear();
                head_ = 0;
                ++pass_;
            }
            const vertex v = now_[head_++];
            queued_[v] = false;
            if (tree.holds(v)) {
                scanned_in_[v] = pass_;
                return v;
            }
        }
    }

private:
    std::vector<vertex> now_;
    std::vector<vertex> later_;
    std::vector<char> queued_;
    std::vector<vertex> scanned_in_;
    std::size_t head_ = 0;
    vertex pass_ = 1;
};

/// Lowers the potentials until no arc can lower one, and records the paths in `tree`, which must be
/// new. Returns false, with the cycle in `input`, if there is a negative cycle. The first pass is
/// in depth-first order, so a DAG needs no second one.
template <class Numbers>
BOOST_NOINLINE bool lower_potentials(weighted_graph<Numbers>& input, const Numbers& numbers,
                                     path_tree& tree, monitor& progress)
{
    const auto& potentials = input.potentials;
    scan_queue queue(detail::depth_first_order(input.graph, on_cycle::go_on));
    std::size_t scans = 0;
    for (vertex u = queue.pop(tree); u != no_vertex; u = queue.pop(tree)) {
        for (const auto& a : input.graph.out(u)) {
            const vertex v = a.target;
            // `v` left the tree because `u` was lowered, but rounding may swallow that gain on the
            // way to `v`. It must rejoin the tree even then, or it might never be scanned.
            const bool rejoins = tree.parent(v) == u && !tree.holds(v);
            if (!rejoins && numbers.cannot_lower(potentials[u], a.weight, potentials[v]))
                continue;
            const auto offer = numbers.extend(potentials[u], a.weight);
            if (numbers.lower(offer, potentials[v]))
                potentials[v] = offer;
            else if (!rejoins)
                continue;
            if (!tree.attach(v, u)) {
                input.negative_cycle = tree.path(v, u);
                return false;
            }
            queue.push(v);
        }
        if (++scans % 4096 == 0)
            progress.advance(static_cast<double>(scans),
                             static_cast<double>(scans + potentials.size()));
    }
    return true;
}

/// Fills `input.potentials` if a weight is negative. Returns false if there is a negative cycle.
///
/// A potential below the range of the distance type means that some distance overflows. If all
/// pairs are wanted, that is an error. If only those of `sources` and `targets` are, it may concern
/// none of them:
///
/// - Floating-point numbers go on with `wide_lengths`, and each distance is checked as it is
///   written. Where `long double` has no greater range, they report the overflow here.
/// - Integers have no wider lengths, so the search is repeated with the sources starting at the
///   deepest potential. Only a path from a source can then lead below that, and if it leads to a
///   target and falls by more than the distance type holds, a wanted distance overflows. Otherwise
///   p(source) - p(target) is at most the magnitude of the type's lowest value, so every wanted
///   distance that fits its type also fits the unsigned lengths.
template <class Numbers>
bool find_potentials(weighted_graph<Numbers>& input, const Numbers& numbers,
                     const vertex_list& sources, const vertex_list& targets, monitor& progress)
{
    if (!input.has_negative || !input.negative_cycle.empty())
        return input.negative_cycle.empty();
    progress.begin(hidden_edge_stage::reweight, 0.05);
    const vertex n = input.graph.size();
    const auto& potentials = input.potentials = {n, numbers.origin()};
    path_tree tree(n);
    if (!detail::lower_potentials(input, numbers, tree, progress))
        return false;

    const auto deepest =
        *std::min_element(potentials.begin(), potentials.end(),
                          [&](const auto& a, const auto& b) { return numbers.lower(a, b); });
    const bool is_part =
        sources.chosen || sources.size() < n || targets.chosen || targets.size() < n;
    if (numbers.fits(numbers.origin(), deepest) || (is_part && Numbers::has_wider_lengths))
        return true;
    const bool repeats = is_part && std::is_integral<typename Numbers::distance_type>::value;
    if (repeats) {
        std::fill(potentials.begin(), potentials.end(), numbers.origin());
        for (vertex i = sources.first; i < sources.last; ++i)
            potentials[input.terminals.start(sources[i])] = deepest;
        tree = path_tree(n);
        detail::lower_potentials(input, numbers, tree, progress);
    }
    const vertex_list ends = repeats ? targets : detail::all_vertices(n);
    for (vertex j = 0; j < ends.size(); ++j)
        if (!numbers.fits(repeats ? deepest : numbers.origin(), potentials[ends[j]]))
            detail::fail_overflow(input.terminals.names()(tree.path(no_vertex, ends[j]).front()),
                                  input.terminals.names()(ends[j]));
    return true;
}

}} // namespace boost_ext::detail

#endif
