// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_EXPAND_ROW_REQUEST_HPP
#define BOOST_EXT_GRAPH_DETAIL_EXPAND_ROW_REQUEST_HPP

#include <boost_ext/graph/detail/common/context.hpp>
#include <boost_ext/graph/detail/core/solved_core.hpp>
#include <boost_ext/graph/detail/peel/hierarchy.hpp>

#include <algorithm>

namespace boost_ext { namespace detail {

/// The optional step that finds predecessors.
template <class Value>
class tree_step {
public:
    virtual void start(const compact_graph<Value>& g, const hierarchy<Value>& levels,
                       const solved_core<Value>& core) = 0;
    virtual bool needs_strips() const = 0;

    /// Takes each finished block, its first source, and its workspace.
    virtual void build(const block<Value>& labels, vertex first, unsigned space) = 0;

protected:
    ~tree_step() = default;
};

/// Which rows are wanted, and where they go.
template <class Value>
struct row_request {
    vertex first;
    vertex last;
    /// Whether `deliver` may run on any thread. If not, rows arrive in order on the calling one.
    bool concurrent;
    /// Optional: memory for a source's row, which is ours until the row is delivered.
    function_ref<Value*(vertex)> storage;
    /// A row that is delivered from its storage stays there unchanged.
    bool is_verbatim;
    /// Takes a source, its lengths, and the workspace in which they were found.
    function_ref<void(vertex, const Value*, unsigned)> deliver;
    tree_step<Value>* trees;

    bool builds_in_place() const { return storage && is_verbatim; }
};

/// Runs `compute(batch, space)` and then `deliver(space)` for each batch, in `spaces` workspaces.
/// Unless `concurrent`, batches are delivered in order on the calling thread.
BOOST_NOINLINE inline void in_batches(std::size_t count, unsigned spaces, bool concurrent,
                                      function_ref<void(std::size_t, unsigned)> compute,
                                      function_ref<void(unsigned)> deliver, const context& run)
{
    if (concurrent)
        return run.threads.for_each(count, [&](std::size_t batch, unsigned worker) {
            compute(batch, worker);
            deliver(worker);
            if (worker == 0)
                run.progress.advance(static_cast<double>(batch + 1), static_cast<double>(count));
        });
    for (std::size_t done = 0; done < count;) {
        const std::size_t wave = (std::min<std::size_t>)(spaces, count - done);
        run.threads.for_each(
            wave, [&](std::size_t i, unsigned) { compute(done + i, static_cast<unsigned>(i)); });
        for (unsigned space = 0; space < wave; ++space)
            deliver(space);
        done += wave;
        run.progress.advance(static_cast<double>(done), static_cast<double>(count));
    }
}

}} // namespace boost_ext::detail

#endif
