// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_EXPAND_BY_SWEEPS_HPP
#define BOOST_EXT_GRAPH_DETAIL_EXPAND_BY_SWEEPS_HPP

#include <boost_ext/graph/detail/common/in_batches.hpp>
#include <boost_ext/graph/detail/expand/row_request.hpp>
#include <boost_ext/graph/detail/expand/sweeps.hpp>

#include <algorithm>
#include <vector>

namespace boost_ext { namespace detail {

/// Computes the requested rows block by block, each worker in a workspace of its own.
template <class Algebra, class Value>
void expand_by_sweeps(const hierarchy<Value>& levels, const solved_core<Value>& core,
                      const kernels<Algebra>& ops, const row_request<Value>& request,
                      const context& run)
{
    struct workspace {
        block<Value> labels;
        vertex first;
        const Value* results[lanes<Value>];
    };
    std::vector<workspace> spaces(core.is_concurrent() ? run.threads.size() : 1);
    const bool needs_strips = !levels.is_flat || core.rows() == row_access::none ||
                              (request.trees && request.trees->needs_strips());
    const bool concurrent = request.concurrent && core.is_concurrent();
    // A row that can be delivered at once need not wait in memory for the rest of its block.
    const bool one_by_one = !needs_strips && (concurrent || core.rows() == row_access::stored);

    const auto compute = [&](std::size_t index, unsigned space) {
        workspace& w = spaces[space];
        if (needs_strips && w.labels.reached.empty())
            w.labels = block<Value>(levels.size());
        w.first = static_cast<vertex>(request.first + index * lanes<Value>);
        const vertex count = w.labels.lane_count = (std::min)(lanes<Value>, request.last - w.first);
        if (needs_strips)
            detail::sweep_block(w.labels, &levels.slot_of[w.first], levels, core, ops);
        if (!one_by_one) {
            Value* rows[lanes<Value>] = {};
            if (!request.builds_in_place())
                w.labels.scratch_rows(levels.size(), rows);
            for (vertex lane = 0; lane < count; ++lane) {
                if (request.builds_in_place())
                    rows[lane] = request.storage(w.first + lane);
                w.results[lane] = needs_strips ? rows[lane] : core.row(w.first + lane, rows[lane]);
            }
            if (needs_strips)
                detail::strips_to_rows(w.labels.strips, levels.slot_of, rows, count);
        }
        if (request.trees)
            request.trees->build(w.labels, w.first, space);
    };
    const auto deliver = [&](unsigned space) {
        workspace& w = spaces[space];
        for (vertex u = w.first; u < w.first + w.labels.lane_count; ++u) {
            const Value* const row =
                !one_by_one ? w.results[u - w.first]
                            : core.row(u, request.builds_in_place()
                                              ? request.storage(u)
                                              : w.labels.scratch.at_least(levels.size()));
            request.deliver(u, row, space);
        }
    };
    detail::in_batches(detail::divide_up(request.last - request.first, lanes<Value>),
                       static_cast<unsigned>(spaces.size()), concurrent, compute, deliver, run);
}

}} // namespace boost_ext::detail

#endif
