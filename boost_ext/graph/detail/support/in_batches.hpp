// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SUPPORT_IN_BATCHES_HPP
#define BOOST_EXT_GRAPH_DETAIL_SUPPORT_IN_BATCHES_HPP

#include <boost_ext/graph/detail/support/context.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>

namespace boost_ext { namespace detail {

/// Runs `compute(batch, space)` and then `deliver(space)` for each of `count` batches, and reports
/// progress. `space` is below `spaces`, and names the caller's workspace that holds the batch
/// between the two calls.
///
/// If `concurrent`, each worker has one workspace and delivers its own batches, in any order.
/// Otherwise the workers compute up to `spaces` batches at a time, and the calling thread then
/// delivers those in order.
BOOST_NOINLINE inline void in_batches(std::size_t count, unsigned spaces, bool concurrent,
                                      function_ref<void(std::size_t, unsigned)> compute,
                                      function_ref<void(unsigned)> deliver, const context& run)
{
    BOOST_ASSERT(spaces != 0 && (!concurrent || spaces >= run.threads.size()));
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
