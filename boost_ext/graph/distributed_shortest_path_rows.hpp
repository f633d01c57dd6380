// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DISTRIBUTED_SHORTEST_PATH_ROWS_HPP
#define BOOST_EXT_GRAPH_DISTRIBUTED_SHORTEST_PATH_ROWS_HPP

#include <boost_ext/graph/detail/read/parameter_lookup.hpp>
#include <boost_ext/graph/hidden_edge_shortest_path_rows.hpp>

#include <boost/core/no_exceptions_support.hpp>
#include <boost/mpi/collectives/all_reduce.hpp>
#include <boost/mpi/collectives/broadcast.hpp>
#include <boost/mpi/communicator.hpp>
#include <boost/mpi/environment.hpp>
#include <boost/mpi/operations.hpp>
#include <boost/serialization/string.hpp>
#include <boost/throw_exception.hpp>

#include <cstddef>
#include <cstdint>
#include <exception>
#include <stdexcept>
#include <string>
#include <utility>

namespace boost_ext {

/// Thrown on every other rank when one rank's call throws.
class remote_error : public std::runtime_error {
public:
    remote_error(int rank, const std::string& message)
        : std::runtime_error("on rank " + std::to_string(rank) + ": " + message), rank_(rank)
    {
    }

    int rank() const { return rank_; }

private:
    int rank_;
};

namespace detail {

/// A fixed number of meetings, at which the ranks learn whether any has stopped. A rank that stops
/// goes to its next meeting at once, and no meeting follows that one, so none waits for ever.
class rank_meetings {
public:
    /// Unwinds a rank whose peer has stopped.
    struct interrupted : std::exception {};

    static constexpr std::size_t count = 16;

    explicit rank_meetings(const boost::mpi::communicator& ranks)
        : ranks_(ranks), verdict_(all_well())
    {
    }

    /// Attends meetings until `held` have been held.
    void catch_up(std::size_t held)
    {
        for (; held_ < held; ++held_)
            if (meet(all_well()) != all_well())
                boost::throw_exception(interrupted());
    }

    void report_negative_cycle() { meet(ranks_.size()); }

    void report(std::exception_ptr failure)
    {
        failure_ = std::move(failure);
        meet(ranks_.rank());
    }

    /// The call's result, the same on every rank.
    bool conclude() const
    {
        if (verdict_ >= ranks_.size())
            return verdict_ == all_well();
        std::string message = failure_ ? describe_failure() : std::string();
        boost::mpi::broadcast(ranks_, message, verdict_);
        if (failure_)
            std::rethrow_exception(failure_);
        boost::throw_exception(remote_error(verdict_, message));
    }

private:
    // The lowest vote wins: the rank of a failure, then a negative cycle, then this.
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

template <class Params>
const Params& with_allowed_threads(const Params& params, std::false_type /*has thread_count*/)
{
    return params;
}

/// Below `MPI_THREAD_FUNNELED`, MPI allows the process no second thread.
template <class Params>
auto with_allowed_threads(const Params& params, std::true_type /*has thread_count*/)
{
    const int count = detail::parameter<thread_count_t>(params);
    const bool allowed = boost::mpi::environment::thread_level() != boost::mpi::threading::single;
    return detail::overriding<thread_count_t>(allowed || count < 0 ? count : 1, params);
}

} // namespace detail

/// The source indices or positions, as [first, last), that this rank takes of those in [first,
/// last).
inline std::pair<std::size_t, std::size_t> local_sources(const boost::mpi::communicator& ranks,
                                                         std::size_t first, std::size_t last)
{
    const auto start = [&](int rank) {
        return first +
               static_cast<std::size_t>(std::uint64_t{last - first} * static_cast<unsigned>(rank) /
                                        static_cast<unsigned>(ranks.size()));
    };
    return {start(ranks.rank()), start(ranks.rank() + 1)};
}

/// `hidden_edge_shortest_path_rows` with the sources divided among `ranks`. Every rank calls it
/// with the same graph, and its callback gets the rows of its `local_sources`. All ranks return
/// the same value, or all throw. `thread_count` has effect only if MPI was initialised with
/// `MPI_THREAD_FUNNELED` or more.
template <class Distance = void, class VertexAndEdgeListGraph, class RowCallback, class P, class T,
          class R>
bool distributed_shortest_path_rows(const boost::mpi::communicator& ranks,
                                    const VertexAndEdgeListGraph& g, RowCallback&& callback,
                                    const boost::bgl_named_params<P, T, R>& params)
{
    using range = std::pair<std::size_t, std::size_t>;
    using params_type = boost::bgl_named_params<P, T, R>;
    const auto size = static_cast<std::size_t>(num_vertices(g));
    const auto largest = static_cast<std::size_t>(boost::mpi::all_reduce(
        ranks, static_cast<unsigned long long>(size), boost::mpi::maximum<unsigned long long>()));
    detail::rank_meetings meetings(ranks);
    BOOST_TRY
    {
        if (size != largest)
            detail::fail<std::invalid_argument>("the ranks' graphs differ: %zu and %zu vertices",
                                                size, largest);
        const range all = detail::requested_sources(params, size);
        const range mine = local_sources(ranks, all.first, all.second);
        std::size_t delivered = 0;
        const auto deliver = [&](std::size_t source, const auto& row) {
            meetings.catch_up(1 + delivered++ * (detail::rank_meetings::count - 1) /
                                      (mine.second - mine.first));
            callback(source, row);
        };
        const auto allowed = detail::with_allowed_threads(
            params, detail::has_parameter<detail::thread_count_t, params_type>());

        if (boost_ext::hidden_edge_shortest_path_rows<Distance>(
                g, deliver, detail::overriding<detail::source_range_t>(mine, allowed)))
            meetings.catch_up(detail::rank_meetings::count);
        else
            meetings.report_negative_cycle();
    }
    BOOST_CATCH(const detail::rank_meetings::interrupted&)
    {
        return meetings.conclude();
    }
    BOOST_CATCH(...)
    {
        meetings.report(std::current_exception());
    }
    BOOST_CATCH_END

    return meetings.conclude();
}

template <class Distance = void, class VertexAndEdgeListGraph, class RowCallback>
bool distributed_shortest_path_rows(const boost::mpi::communicator& ranks,
                                    const VertexAndEdgeListGraph& g, RowCallback&& callback)
{
    return boost_ext::distributed_shortest_path_rows<Distance>(ranks, g, callback,
                                                               boost::no_named_parameters());
}

} // namespace boost_ext

#endif
