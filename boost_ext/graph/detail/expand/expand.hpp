// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_EXPAND_EXPAND_HPP
#define BOOST_EXT_GRAPH_DETAIL_EXPAND_EXPAND_HPP

#include <boost_ext/graph/detail/common/context.hpp>
#include <boost_ext/graph/detail/expand/sweeps.hpp>

#include <algorithm>
#include <vector>

namespace boost_ext { namespace detail {

/// Which rows are wanted, and where they go.
template <class Value>
struct row_request {
    vertex first;
    vertex last;
    /// Whether `deliver` may run on any thread. If not, rows arrive in order on the calling one.
    bool concurrent;
    /// Optional: where a source's row should be built, to save a copy. Called on any thread.
    function_ref<Value*(vertex)> storage;
    /// Takes a source, its lengths, and the workspace in which they were found.
    function_ref<void(vertex, const Value*, unsigned)> deliver;
};

/// The optional step that finds predecessors.
template <class Value>
struct tree_step {
    /// Takes each finished block, its first source, and its workspace.
    function_ref<void(const block<Value>&, vertex, unsigned)> build;
    bool needs_strips = false;
};

/// Computes the requested rows block by block, each worker in a workspace of its own.
template <class Algebra, class Value>
void expand(const hierarchy<Value>& levels, const solved_core<Value>& core,
            const kernels<Algebra>& algebra, const row_request<Value>& request,
            const tree_step<Value>& trees, const context& run)
{
    struct workspace {
        block<Value> labels;
        vertex first;
        const Value* results[lanes<Value>];
    };
    const std::size_t blocks = detail::divide_up(request.last - request.first, lanes<Value>);
    std::vector<workspace> spaces(core.is_concurrent() ? run.threads.size() : 1);

    const row_access access =
        levels.is_flat() && !trees.needs_strips ? core.rows() : row_access::none;

    const auto compute = [&](std::size_t index, unsigned space) {
        workspace& w = spaces[space];
        if (access == row_access::none && w.labels.reached.empty())
            w.labels = block<Value>(levels.size(), algebra.inf);
        w.first = static_cast<vertex>(request.first + index * lanes<Value>);
        const vertex count = w.labels.lane_count = (std::min)(lanes<Value>, request.last - w.first);
        Value* rows[lanes<Value>] = {};
        if (access == row_access::none)
            detail::sweep_block(w.labels, w.first, levels, core, algebra);
        if (!request.storage && access != row_access::stored)
            w.labels.scratch_rows(levels.size(), rows, algebra.inf);
        for (vertex lane = 0; lane < count; ++lane) {
            if (request.storage)
                rows[lane] = request.storage(w.first + lane);
            w.results[lane] =
                access == row_access::none ? rows[lane] : core.row(w.first + lane, rows[lane]);
            if (request.storage && access == row_access::stored)
                std::copy_n(w.results[lane], levels.size(), rows[lane]);
        }
        if (access == row_access::none)
            detail::strips_to_rows(w.labels.strips, levels.slot_of, rows, count);
        if (trees.build)
            trees.build(w.labels, w.first, space);
    };
    const auto deliver = [&](unsigned space) {
        const workspace& w = spaces[space];
        for (vertex lane = 0; lane < w.labels.lane_count; ++lane)
            request.deliver(w.first + lane, w.results[lane], space);
    };

    run.progress.begin(hidden_edge_stage::write, 1);
    if (request.concurrent && core.is_concurrent()) {
        run.threads.for_each(blocks, [&](std::size_t index, unsigned worker) {
            compute(index, worker);
            deliver(worker);
            if (worker == 0)
                run.progress.advance(static_cast<double>(index + 1), static_cast<double>(blocks));
        });
        return;
    }
    for (std::size_t done = 0; done < blocks;) {
        const std::size_t wave = (std::min)(spaces.size(), blocks - done);
        run.threads.for_each(
            wave, [&](std::size_t i, unsigned) { compute(done + i, static_cast<unsigned>(i)); });
        for (std::size_t i = 0; i < wave; ++i)
            deliver(static_cast<unsigned>(i));
        done += wave;
        run.progress.advance(static_cast<double>(done), static_cast<double>(blocks));
    }
}

}} // namespace boost_ext::detail

#endif
