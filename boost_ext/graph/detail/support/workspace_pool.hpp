// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SUPPORT_WORKSPACE_POOL_HPP
#define BOOST_EXT_GRAPH_DETAIL_SUPPORT_WORKSPACE_POOL_HPP

#include <boost_ext/graph/detail/support/buffer.hpp>

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <memory>

namespace boost_ext { namespace detail {

/// Workspaces for calls that may run at the same time on one object. A call takes a free one, and
/// it is built only the first time that it is taken.
///
/// A lock that all threads share would cost more than a short query. So each workspace has a flag
/// of its own, and each thread starts looking at a place of its own, where it nearly always finds
/// the workspace that it used last.
template <class Workspace>
class workspace_pool {
    struct place {
        std::atomic<bool> is_taken{false};
        std::unique_ptr<Workspace> workspace;
    };

public:
    /// Returns `use(workspace)` with a free one, which is built from `args` if it does not exist
    /// yet.
    template <class Use, class... Args>
    auto with_one(Use use, const Args&... args) const
    {
        const auto give_back = [](place* held) {
            held->is_taken.store(false, std::memory_order_release);
        };
        const std::unique_ptr<place, decltype(give_back)> held(&take(), give_back);
        if (!held->workspace)
            held->workspace.reset(new Workspace(args...));
        return use(*held->workspace);
    }

private:
    /// If more calls than this run at once, some wait for others to end.
    static constexpr std::size_t size = 256;

    /// Threads are told apart by the address of a variable that each has. A thread that starts
    /// after another has ended usually gets the same address, and so does not cause a new
    /// workspace.
    place& take() const
    {
        static thread_local char marker;
        const auto address = static_cast<std::uint64_t>(reinterpret_cast<std::uintptr_t>(&marker));
        for (auto i = static_cast<std::size_t>(address * 0x9E3779B97F4A7C15 >> 56);; ++i) {
            place& next = places_[i % size].value;
            if (!next.is_taken.exchange(true, std::memory_order_acquire))
                return next;
        }
    }

    buffer<apart<place>> places_{size};
};

}} // namespace boost_ext::detail

#endif
