// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SUPPORT_EXECUTOR_HPP
#define BOOST_EXT_GRAPH_DETAIL_SUPPORT_EXECUTOR_HPP

#include <boost_ext/graph/detail/support/function_ref.hpp>

#include <cstddef>

namespace boost_ext { namespace detail {

/// Runs independent tasks. This base class runs them on the calling thread.
class executor {
public:
    /// `worker` is less than `size()`, and no two tasks run with the same one at once, so it can
    /// select a workspace. Worker 0 is the calling thread, the only one that may report progress.
    using task = function_ref<void(std::size_t index, unsigned worker)>;

    executor() = default;
    executor(const executor&) = delete;
    executor& operator=(const executor&) = delete;
    virtual ~executor() = default;

    /// Returns the number of workers.
    virtual unsigned size() const { return 1; }

    /// Runs the task for each index below `count`, in any order, and returns when all are done.
    virtual void for_each(std::size_t count, task run)
    {
        for (std::size_t index = 0; index < count; ++index)
            run(index, 0);
    }
};

/// Returns `count / group`, rounded up.
constexpr std::size_t divide_up(std::size_t count, std::size_t group)
{
    return (count + group - 1) / group;
}

/// Shares out the indices below `count` in ranges of `size`, by calling `run(first, last, worker)`.
template <class Index, class Run>
void for_each_range(executor& threads, Index count, Index size, Run run)
{
    threads.for_each(detail::divide_up(count, size), [&](std::size_t range, unsigned worker) {
        const auto first = static_cast<Index>(range * size);
        run(first, count - first < size ? count : first + size, worker);
    });
}

}} // namespace boost_ext::detail

#endif
