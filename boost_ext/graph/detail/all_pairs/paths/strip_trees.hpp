// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_PATHS_STRIP_TREES_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_PATHS_STRIP_TREES_HPP

#include <boost_ext/graph/detail/graph/vertex_order.hpp>
#include <boost_ext/graph/detail/hierarchy/lane_by_lane.hpp>
#include <boost_ext/graph/detail/hierarchy/sweeps.hpp>
#include <boost_ext/graph/detail/search/breadth_first_search.hpp>
#include <boost_ext/graph/detail/simd/attach_loop.hpp>
#include <boost_ext/graph/detail/weights/rounding_errors.hpp>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace boost_ext { namespace detail {

/// Reads the shortest-path trees of a block off its finished rows, in all lanes at once.
///
/// Every reached vertex has a tight edge in, and any choice of them is a tree unless it closes a
/// cycle. Only arcs without length can do that, so a vertex takes such an arc only if its tail is
/// in the tree already. Sweeps over the vertices that are still *open* repeat until all are
/// attached, or until that may have cost as much as a `row_tree` for each lane would.
///
/// Which rows share a block depends on the threads. So no lane's tree may depend on the others.
template <class Algebra>
class strip_trees {
    using value = typename Algebra::value_type;
    using parent = lane_vertex<value>;

public:
    struct workspace {
        strip_array<value> lengths;
        strip_array<parent, lanes<value>> parents;
    };

    /// `g` has the arcs that a tree may use, none of them parallel. It must outlive this. The
    /// strips stand in breadth-first order, so that those of neighbours are near each other.
    strip_trees(const compact_graph<value>& g, const kernels<Algebra>& ops)
        : ops_(ops), names_(detail::breadth_first_order(g)), slot_of_(detail::inverse(names_)),
          lightest_(ops.inf), out_(g)
    {
        arrange_arcs();
    }

    /// Fills the first `count` of `trees` from the `rows` of these `sources`, of which there is one
    /// for every lane. Returns a bit for each lane whose tree it could not finish.
    std::uint64_t build(workspace& w, const vertex* sources, const value* const* rows,
                        vertex* const* trees, vertex count) const
    {
        if (w.lengths[0] == nullptr)
            w = {strip_array<value>(out_.size()), strip_array<parent, lanes<value>>(out_.size())};
        const auto& strips = w.parents;
        detail::rows_to_strips<value>(rows, out_.size(), w.lengths, slot_of_.data());
        detail::fill_row(strips[0], std::size_t{out_.size()} * lanes<value>, parent{none});
        for (vertex lane = 0; lane < lanes<value>; ++lane) {
            // A source is its own parent, and the parent of each vertex whose direct arc is tight.
            const vertex source = sources[lane];
            strips[slot_of_[source]][lane] = source;
            for (const arc<value>& a : out_.out(source))
                if (a.weight <= rows[lane][a.target] && a.weight < ops_.inf)
                    strips[slot_of_[a.target]][lane] = source;
        }
        const std::uint64_t unfinished = sweep_until_attached(describe(w));
        detail::strips_to_rows(strips, slot_of_, trees, count);
        return unfinished;
    }

private:
    static constexpr parent none = ~parent{0};

    /// Lists the arcs into each slot, and chooses the order of the first sweep.
    void arrange_arcs()
    {
        in_ = detail::gather_arcs<value>(out_.size(), [&](auto add) {
            for (vertex u = 0; u < out_.size(); ++u)
                for (const arc<value>& a : out_.out(u))
                    add(slot_of_[a.target], slot_of_[u], a.weight);
        });
        value heaviest = ops_.zero;
        for (const arc<value>& a : out_.arcs) {
            lightest_ = detail::shorter(ops_, lightest_, a.weight);
            heaviest = ops_.less(heaviest, a.weight) ? a.weight : heaviest;
        }
        // An arc this short may vanish in a rounded sum, and so counts as having no length.
        const value negligible = detail::rounding_allowance(heaviest);
        // In this order, one sweep follows any chain of weightless arcs that has no cycle.
        compact_graph<value> weightless;
        for (vertex v = 0; v < in_.size(); ++v) {
            for (const arc<value>& a : in_.out(v))
                if (!ops_.less(negligible, a.weight))
                    weightless.add_arc(a.target, a.weight);
            weightless.close_vertex();
        }
        order_ = detail::depth_first_order(weightless, on_cycle::go_on);
        std::reverse(order_.begin(), order_.end());
    }

    /// The block as `attach_loop` sees it, with the allowances for rounding that its distances
    /// need.
    tree_block<value> describe(const workspace& w) const
    {
        tree_block<value> view{w.lengths[0], w.parents[0], names_.data(), ops_.inf, 1, {}, 0};
        if (ops_.is_exact)
            return view;
        value farthest[lanes<value>] = {};
        for (vertex v = 0; v < out_.size(); ++v) {
            const value* strip = w.lengths[v];
            for (vertex lane = 0; lane < lanes<value>; ++lane) {
                const value finite = strip[lane] < view.inf ? strip[lane] : 0;
                farthest[lane] = farthest[lane] < finite ? finite : farthest[lane];
            }
        }
        view.stretch = 1 + detail::rounding_allowance(value(1));
        for (vertex lane = 0; lane < lanes<value>; ++lane) {
            // An arc passes as tight if it is too long by up to `slack`. Around a cycle of such
            // arcs the distances cancel, so none of its arcs is longer than n times that.
            const value slack = 2 * detail::rounding_allowance(farthest[lane]);
            view.light_arcs[lane] = lightest_ > slack ? 0 : slack * static_cast<value>(out_.size());
            view.light_in_any_lane = (std::max)(view.light_in_any_lane, view.light_arcs[lane]);
        }
        return view;
    }

    /// Gives up the lanes in which more than `most` slots are open, and returns a bit for each.
    /// Those slots get a stand-in for a parent, so that they call for no more sweeps.
    static std::uint64_t give_up(const tree_block<value>& view, const std::vector<vertex>& open,
                                 vertex most)
    {
        vertex counts[lanes<value>] = {};
        for (const std::size_t v : open)
            for (vertex lane = 0; lane < lanes<value>; ++lane)
                counts[lane] += view.parents[v * lanes<value> + lane] == none ? 1U : 0U;
        std::uint64_t lost = 0;
        for (vertex lane = 0; lane < lanes<value>; ++lane)
            lost |= std::uint64_t{counts[lane] > most} << lane;
        for (std::size_t i = 0; i < open.size() && lost != 0; ++i)
            for (vertex lane = 0; lane < lanes<value>; ++lane)
                if (counts[lane] > most)
                    view.parents[std::size_t{open[i]} * lanes<value> + lane] = 0;
        return lost;
    }

    /// Sweeps forward and backward in turn, and returns a bit for each lane that it gave up. It
    /// gives one up early if so much is still open that a search would be quicker.
    std::uint64_t sweep_until_attached(const tree_block<value>& view) const
    {
        using signature = bool(const tree_block<value>&, vertex, span<const arc<value>>);
        signature* const attach =
            detail::select_loop<attach_loop, signature>(ops_, ops_.instructions());
        constexpr std::size_t arcs_per_check = 32;
        std::vector<vertex> open = order_;
        constexpr vertex sweeps_per_check = 4;
        constexpr vertex most_sweeps = 32;
        std::uint64_t lost = 0;
        for (vertex sweep = 1; !open.empty() && sweep <= most_sweeps; ++sweep) {
            std::size_t still_open = 0;
            for (std::size_t i = 0; i < open.size(); ++i) {
                const vertex v = open[i];
                // A hub's arcs go in portions, since the first few often attach it in every lane.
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
            if (sweep % sweeps_per_check == 0)
                lost |= give_up(view, open, sweep < most_sweeps ? out_.size() / sweep : 0);
        }
        return lost;
    }

    const kernels<Algebra>& ops_;
    std::vector<vertex> names_; ///< The vertex of each strip.
    std::vector<vertex> slot_of_;
    value lightest_;
    const compact_graph<value>& out_;
    compact_graph<value> in_;   ///< The arcs into each slot, turned round.
    std::vector<vertex> order_; ///< The slots in the order of the first sweep.
};

}} // namespace boost_ext::detail

#endif
