// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SUPPORT_THREAD_TEAM_HPP
#define BOOST_EXT_GRAPH_DETAIL_SUPPORT_THREAD_TEAM_HPP

#include <boost_ext/graph/detail/support/executor.hpp>

#include <boost/assert.hpp>
#include <boost/core/no_exceptions_support.hpp>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <condition_variable>
#include <exception>
#include <memory>
#include <mutex>
#include <system_error>
#include <thread>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

/// An executor made of the calling thread and helper threads, which start when there is first work
/// for them and end with the team.
///
/// Each `for_each` is a *job*. The caller sets it up under the mutex, opens it, and raises
/// `generation_` to wake the helpers. All workers then take indices from the counter `next_`. When
/// none is left, the caller closes the job and waits until no helper is `busy_`. A helper joins
/// only an open job, and does so under the mutex, so one that wakes late never touches a job that
/// has ended, and the caller need not wait for it.
///
/// If a task throws, the workers take no more indices, and the caller rethrows the first exception.
///
/// This is a template only so that a call without `thread_count` neither compiles nor links
/// threads.
template <class Thread = std::thread>
class thread_team final : public executor {
public:
    explicit thread_team(unsigned requested)
        : size_((std::min)(requested != 0 ? requested
                                          : (std::max)(Thread::hardware_concurrency(), 1U),
                           unsigned{most_threads}))
    {
    }

    ~thread_team() override
    {
        announce([&] { dismissed_ = true; });
        for (Thread& helper : helpers_)
            helper.join();
    }

    unsigned size() const override { return size_; }

    void for_each(std::size_t count, task run) override
    {
        if (size_ == 1 || count <= 1)
            return executor::for_each(count, run);
        BOOST_ASSERT_MSG(!open_, "a task must not start tasks");
        start_helpers((std::min<std::size_t>)(size_, count) - 1);
        announce([&] {
            run_ = run;
            count_ = count;
            next_ = 0;
            open_ = true;
        });
        drain(0);
        {
            const std::lock_guard<std::mutex> lock(mutex_);
            open_ = false;
        }
        wait(done_, [&] { return busy_ == 0; });
        if (failure_)
            std::rethrow_exception(std::exchange(failure_, nullptr));
    }

private:
    static constexpr unsigned most_threads = 256;

    /// Starts helpers until there are `count`, or the system refuses one. No result depends on how
    /// many there are, so the team then carries on with those that it has.
    void start_helpers(std::size_t count)
    {
        BOOST_TRY
        {
            while (!is_refused_ && helpers_.size() < count)
                helpers_.emplace_back(
                    [this, worker = helpers_.size() + 1] { serve(static_cast<unsigned>(worker)); });
        }
        BOOST_CATCH(const std::system_error&)
        {
            is_refused_ = true;
        }
        BOOST_CATCH_END
    }

    /// Waits until `is_ready()`, and returns with the mutex held. Jobs often follow each other
    /// sooner than a sleeping thread wakes, so it first spins for about as long as waking takes.
    template <class Condition>
    std::unique_lock<std::mutex> wait(std::condition_variable& signal, Condition is_ready)
    {
        const auto end = std::chrono::steady_clock::now() + std::chrono::microseconds(50);
        while (!is_ready() && std::chrono::steady_clock::now() < end)
            std::this_thread::yield();
        std::unique_lock<std::mutex> lock(mutex_);
        signal.wait(lock, is_ready);
        return lock;
    }

    /// Makes a change under the mutex, and wakes the helpers to look at it.
    template <class Change>
    void announce(Change change)
    {
        {
            const std::lock_guard<std::mutex> lock(mutex_);
            change();
            ++generation_;
        }
        wake_.notify_all();
    }

    /// A helper's main loop.
    void serve(unsigned worker)
    {
        for (std::size_t seen = 0;;) {
            std::unique_lock<std::mutex> lock = wait(wake_, [&] { return generation_ != seen; });
            seen = generation_;
            if (dismissed_)
                return;
            if (!open_)
                continue;
            ++busy_;
            lock.unlock();
            drain(worker);
            lock.lock();
            if (--busy_ == 0)
                done_.notify_one();
        }
    }

    /// Runs tasks of the current job until none is left.
    void drain(unsigned worker)
    {
        BOOST_TRY
        {
            for (std::size_t index = next_++; index < count_; index = next_++)
                run_(index, worker);
        }
        BOOST_CATCH(...)
        {
            next_ = count_;
            const std::lock_guard<std::mutex> lock(mutex_);
            if (!failure_)
                failure_ = std::current_exception();
        }
        BOOST_CATCH_END
    }

    unsigned size_;
    std::vector<Thread> helpers_;
    bool is_refused_ = false; ///< A helper could not be started, and no more are tried.
    std::mutex mutex_;
    std::condition_variable wake_;
    std::condition_variable done_;
    task run_;
    std::size_t count_ = 0;
    std::atomic<std::size_t> next_{0};
    std::atomic<std::size_t> generation_{0};
    std::atomic<unsigned> busy_{0};
    bool open_ = false;
    bool dismissed_ = false;
    std::exception_ptr failure_;
};

/// Makes a team of `count` workers, or of one for each hardware thread if `count` is 0.
template <class Count>
std::unique_ptr<executor> make_thread_team(Count count)
{
    // This is always `std::thread`. Depending on `Count` defers compiling the team until this
    // function is used.
    using thread = std::conditional_t<std::is_void<Count>::value, void, std::thread>;
    return std::make_unique<thread_team<thread>>(static_cast<unsigned>(count));
}

}} // namespace boost_ext::detail

#endif
