// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_EXPAND_TREES_HPP
#define BOOST_EXT_GRAPH_DETAIL_EXPAND_TREES_HPP

#include <boost_ext/graph/detail/common/dijkstra.hpp>
#include <boost_ext/graph/detail/common/vertex_order.hpp>
#include <boost_ext/graph/detail/expand/sweeps.hpp>

#include <algorithm>
#include <limits>
#include <type_traits>
#include <vector>

namespace boost_ext { namespace detail {

template <class Value, bool Saturate>
struct attach_loop {
    template <std::size_t Bytes, class... Args>
    static BOOST_FORCEINLINE bool run(Args... args)
    {
        return vector_loops<Value, Bytes, Saturate>::attach(args...);
    }
};

/// The predecessors of a block of sources.
template <class Value>
struct block_trees {
    using parent = lane_vertex<Value>;

    strip_array<parent, lanes<Value>> strips;
    std::vector<parent> rows;

    const parent* row(vertex lane) const
    {
        return rows.data() + lane * (rows.size() / lanes<Value>);
    }
    parent* row(vertex lane) { return rows.data() + lane * (rows.size() / lanes<Value>); }
};

/// Reads shortest-path trees off finished distances, so that no solver has to carry them. A vertex
/// takes any tight arc whose tail is nearer the source, or is as near and already in the tree.
template <class Algebra>
class tree_builder {
    using value = typename Algebra::value_type;
    using parent = lane_vertex<value>;

public:
    tree_builder(const compact_graph<value>& g, const hierarchy<value>& levels,
                 const solved_core<value>& core, const kernels<Algebra>& algebra)
        : algebra_(algebra), slot_of_(levels.slot_of), names_(inverse(levels.slot_of)),
          lightest_(algebra.inf),
          by_search_(!Algebra::vectorised ||
                     (levels.is_flat() && core.rows() == row_access::searched)),
          out_(g)
    {
        if (core.rows() == row_access::stored)
            keep_arcs(out_, [&](vertex u, const arc<value>& a) {
                return (std::max)(slot_of_[u], slot_of_[a.target]) >= levels.core_size ||
                       !algebra.less(core.row(slot_of_[u], nullptr)[slot_of_[a.target]], a.weight);
            });
        if (!by_search_)
            arrange_arcs();
    }

    void build(block_trees<value>& trees, const block<value>& labels, vertex first) const
    {
        if (trees.rows.empty())
            trees.rows.resize((padded<value>(out_.size()) + lanes<value> / 2) * lanes<value>);
        if (by_search_)
            attach_all(trees, labels, first, std::false_type());
        else
            attach_all(trees, labels, first, std::integral_constant<bool, Algebra::vectorised>());
    }

private:
    void arrange_arcs()
    {
        in_ = gather_arcs<value>(out_.size(), [&](auto add) {
            for (vertex u = 0; u < out_.size(); ++u)
                for (const arc<value>& a : out_.out(u))
                    add(slot_of_[a.target], slot_of_[u], a.weight);
        });
        value heaviest = algebra_.zero;
        for (const arc<value>& a : out_.arcs) {
            lightest_ = shorter(algebra_, lightest_, a.weight);
            heaviest = algebra_.less(heaviest, a.weight) ? a.weight : heaviest;
        }
        // In this order, one sweep follows any chain of weightless arcs that has no cycle.
        compact_graph<value> weightless;
        for (vertex v = 0; v < in_.size(); ++v) {
            for (const arc<value>& a : in_.out(v))
                if (is_weightless(a.weight, heaviest, std::is_floating_point<value>()))
                    weightless.arcs.push_back(a);
            weightless.close_vertex();
        }
        order_ = depth_first_order(weightless, on_cycle::go_on);
        std::reverse(order_.begin(), order_.end());
    }

    bool is_weightless(const value& weight, const value& heaviest,
                       std::true_type /*floating*/) const
    {
        return weight <= heaviest * tolerance();
    }
    bool is_weightless(const value& weight, const value& /*heaviest*/,
                       std::false_type /*floating*/) const
    {
        return !algebra_.less(algebra_.zero, weight);
    }

    /// Distances are summed in another order than along the tree, so tightness allows for rounding.
    static value tolerance()
    {
        return std::numeric_limits<value>::epsilon() * (sizeof(value) == 4 ? 16 : 256);
    }

    void attach_all(block_trees<value>& trees, const block<value>& labels, vertex first,
                    std::false_type /*vectorised*/) const
    {
        for (vertex lane = 0; lane < labels.lane_count; ++lane)
            search(first + lane, trees.row(lane));
    }

    void attach_all(block_trees<value>& trees, const block<value>& labels, vertex first,
                    std::true_type /*vectorised*/) const
    {
        constexpr parent none = ~parent{0};
        if (trees.strips[0] == nullptr)
            trees.strips = strip_array<parent, lanes<value>>(out_.size(), none);
        std::fill(trees.strips[0], trees.strips[out_.size()], none);
        const tree_block<value> view = describe(trees, labels);
        for (vertex lane = 0; lane < lanes<value>; ++lane) {
            const vertex source = first + (lane < labels.lane_count ? lane : 0);
            trees.strips[slot_of_[source]][lane] = source;
            for (const arc<value>& a : out_.out(source))
                if (a.weight <= labels.strips[slot_of_[a.target]][lane] && a.weight < algebra_.inf)
                    trees.strips[slot_of_[a.target]][lane] = source;
        }
        const std::vector<vertex> open = sweep_until_attached(view);

        parent* rows[lanes<value>];
        for (vertex lane = 0; lane < labels.lane_count; ++lane)
            rows[lane] = trees.row(lane);
        strips_to_rows(trees.strips, slot_of_, rows, labels.lane_count);
        for (vertex lane = 0; lane < labels.lane_count; ++lane)
            if (std::any_of(open.begin(), open.end(),
                            [&](vertex v) { return trees.strips[v][lane] == none; }))
                search(first + lane, rows[lane]);
    }

    tree_block<value> describe(block_trees<value>& trees, const block<value>& labels) const
    {
        tree_block<value> view{
            labels.strips[0], trees.strips[0], names_.data(), algebra_.inf, 1, 0};
        if (std::is_integral<value>::value)
            return view;
        value farthest[lanes<value>] = {};
        for (vertex v = 0; v < out_.size(); ++v) {
            const value* strip = labels.strips[v];
            for (vertex lane = 0; lane < lanes<value>; ++lane) {
                const value finite = strip[lane] < view.inf ? strip[lane] : 0;
                farthest[lane] = farthest[lane] < finite ? finite : farthest[lane];
            }
        }
        const value longest = *std::max_element(farthest, farthest + lanes<value>);
        view.stretch = longest < view.inf / 2 ? 1 + tolerance() : 1;
        // Each tight arc may lose this much, so a cycle of them weighs no more than n times it.
        const value slack = longest * tolerance() * 2;
        view.level = lightest_ > slack ? 0 : slack * static_cast<value>(out_.size());
        return view;
    }

    /// Returns the slots that some lane could not attach in a reasonable number of sweeps.
    std::vector<vertex> sweep_until_attached(const tree_block<value>& view) const
    {
        using signature = bool(const tree_block<value>&, vertex, span<const arc<value>>);
        signature* const attach =
            select_loop<attach_loop, signature>(algebra_, algebra_.instructions());
        constexpr std::size_t arcs_per_check = 32;
        std::vector<vertex> open = order_;
        std::size_t visits = 0;
        for (int sweep = 0; !open.empty() && sweep < 256 && visits <= std::size_t{32} * out_.size();
             ++sweep) {
            visits += open.size();
            std::size_t still_open = 0;
            for (const vertex v : open) {
                auto arcs = in_.out(v);
                bool missing = true;
                for (bool more = true; missing && more; more = arcs.size() != 0) {
                    const arc<value>* stop = arcs.first + (std::min)(arcs_per_check, arcs.size());
                    missing = attach(view, v, {arcs.first, stop});
                    arcs.first = stop;
                }
                if (missing)
                    open[still_open++] = v;
            }
            open.resize(still_open);
            std::reverse(open.begin(), open.end());
        }
        return open;
    }

    void search(vertex source, parent* row) const
    {
        std::vector<vertex> tree(out_.size());
        std::iota(tree.begin(), tree.end(), vertex{0});
        std::vector<value> distance(out_.size(), algebra_.inf);
        distance[source] = algebra_.zero;
        dijkstra<Algebra>(out_, algebra_, distance.data(), source, source + 1, tree.data());
        std::copy(tree.begin(), tree.end(), row);
    }

    const kernels<Algebra>& algebra_;
    const std::vector<vertex>& slot_of_;
    std::vector<vertex> names_;
    value lightest_;
    bool by_search_;
    compact_graph<value> out_; ///< By vertex.
    compact_graph<value> in_;  ///< By slot.
    std::vector<vertex> order_;
};

}} // namespace boost_ext::detail

#endif
