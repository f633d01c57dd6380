// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_CALL_RANK_MEETINGS_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_CALL_RANK_MEETINGS_HPP

#include <boost/config.hpp>
#include <boost/mpi/collectives/all_reduce.hpp>
#include <boost/mpi/collectives/broadcast.hpp>
#include <boost/mpi/communicator.hpp>
#include <boost/mpi/operations.hpp>
#include <boost/serialization/string.hpp>
#include <boost/throw_exception.hpp>

#include <cstddef>
#include <exception>
#include <string>
#include <utility>

namespace boost_ext { namespace detail {

/// Lets the ranks of an MPI call stop together when one of them fails or finds a negative cycle.
///
/// A *meeting* is an `all_reduce` in which every rank votes, and the lowest vote becomes the
/// *verdict*. A rank that has thrown votes its own rank, one that has found a negative cycle votes
/// the number of ranks, and any other votes one more than that. So a failure wins over a cycle, and
/// the verdict names the rank whose message is passed on.
///
/// Every rank must attend the same number of meetings, or another would wait for ever. If all goes
/// well, each attends `count` of them, however many rows it has. A rank that stops goes to its next
/// meeting at once. All ranks learn the verdict there, and none attends another.
class rank_meetings {
public:
    /// Is thrown to unwind this rank's call when another rank has stopped.
    struct interrupted : std::exception {};

    /// More meetings would stop the ranks sooner after a failure, but make them wait more often.
    static constexpr std::size_t count = 16;

    explicit rank_meetings(const boost::mpi::communicator& ranks)
        : ranks_(ranks), verdict_(all_well())
    {
    }

    /// Attends meetings until `held` have been held in all. Throws `interrupted` if another rank
    /// has stopped.
    void catch_up(std::size_t held)
    {
        for (; held_ < held; ++held_)
            if (meet(all_well()) != all_well())
                boost::throw_exception(interrupted());
    }

    /// Tells the other ranks of a negative cycle. This is the last meeting.
    void report_negative_cycle() { meet(ranks_.size()); }

    /// Tells the other ranks that this one has thrown. This is the last meeting.
    void report(std::exception_ptr failure)
    {
        failure_ = std::move(failure);
        meet(ranks_.rank());
    }

    /// Ends the call after the last meeting; every rank must call it. If no rank has failed, it
    /// returns whether the graph is free of negative cycles. Otherwise a rank that has failed
    /// rethrows its own exception, and the others throw `RemoteError` with the message of the
    /// lowest such rank.
    template <class RemoteError>
    bool conclude() const
    {
        if (verdict_ >= ranks_.size())
            return verdict_ == all_well();
        std::string message = failure_ ? describe_failure() : std::string();
        boost::mpi::broadcast(ranks_, message, verdict_);
        if (failure_)
            std::rethrow_exception(failure_);
        boost::throw_exception(RemoteError(verdict_, message));
    }

private:
    /// The vote of a rank that has nothing to report.
    int all_well() const { return ranks_.size() + 1; }

    int meet(int vote)
    {
        return verdict_ = boost::mpi::all_reduce(ranks_, vote, boost::mpi::minimum<int>());
    }

    std::string describe_failure() const
    {
#ifndef BOOST_NO_EXCEPTIONS
        try {
            std::rethrow_exception(failure_);
        } catch (const std::exception& error) {
            return error.what();
        } catch (...) {
        }
#endif
        return "an exception that is no std::exception";
    }

    const boost::mpi::communicator& ranks_;
    int verdict_;
    std::size_t held_ = 0;
    std::exception_ptr failure_;
};

}} // namespace boost_ext::detail

#endif
