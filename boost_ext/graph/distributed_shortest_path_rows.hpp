// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DISTRIBUTED_SHORTEST_PATH_ROWS_HPP
#define BOOST_EXT_GRAPH_DISTRIBUTED_SHORTEST_PATH_ROWS_HPP

#include <boost_ext/graph/detail/bgl/call/rank_meetings.hpp>
#include <boost_ext/graph/detail/bgl/read/parameter_lookup.hpp>
#include <boost_ext/graph/detail/support/compile_time.hpp>
#include <boost_ext/graph/hidden_edge_shortest_path_rows.hpp>

#include <boost/core/no_exceptions_support.hpp>
#include <boost/mpi/collectives/all_reduce.hpp>
#include <boost/mpi/communicator.hpp>
#include <boost/mpi/environment.hpp>
#include <boost/mpi/operations.hpp>

#include <cstddef>
#include <cstdint>
#include <exception>
#include <stdexcept>
#include <string>
#include <utility>

namespace boost_ext {

/// When the call throws on one rank, the ranks that have no exception of their own throw this.
class remote_error : public std::runtime_error {
public:
    remote_error(int rank, const std::string& message)
        : std::runtime_error("on rank " + std::to_string(rank) + ": " + message), rank_(rank)
    {
    }

    /// The rank whose exception this reports.
    int rank() const { return rank_; }

private:
    int rank_;
};

namespace detail {

/// Returns `params` with `thread_count` lowered to 1 if MPI allows the process no second thread, as
/// is the case below `MPI_THREAD_FUNNELED`. A negative count is kept, so that it is still reported
/// as an error.
template <class Params>
auto with_allowed_threads(const Params& params)
{
    return detail::static_if<has_parameter<thread_count_t, Params>::value>(
        [](const auto& pack) {
            const int count = detail::parameter<thread_count_t>(pack);
            const bool allowed =
                boost::mpi::environment::thread_level() != boost::mpi::threading::single;
            return detail::overriding<thread_count_t>(allowed || count < 0 ? count : 1, pack);
        },
        [](const auto& pack) { return pack; }, params);
}

} // namespace detail

/// Divides the sources in [first, last) evenly among the ranks, and returns this rank's share as a
/// half-open range. Sources are counted by index, or by position if `source_vertices` are given.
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

/// Runs `hidden_edge_shortest_path_rows` with the sources divided among MPI ranks.
///
/// \param ranks Every rank of it must make the call, with the same graph and parameters.
/// \param g A Vertex List and Edge List Graph.
/// \param callback Gets the rows of this rank's `local_sources`. It must not wait for other ranks.
/// \param params As for the serial call. `thread_count` has effect only if MPI was initialised with
///     `MPI_THREAD_FUNNELED` or more.
/// \return The same on all ranks: false if the graph has a negative cycle.
/// \throws remote_error Another rank has thrown. That one gets its own exception.
/// \see doc/distributed_shortest_path_rows.md
template <class Distance = void, class VertexAndEdgeListGraph, class RowCallback, class P, class T,
          class R>
bool distributed_shortest_path_rows(const boost::mpi::communicator& ranks,
                                    const VertexAndEdgeListGraph& g, RowCallback&& callback,
                                    const boost::bgl_named_params<P, T, R>& params)
{
    detail::check_rows_parameters(params);
    using range = std::pair<std::size_t, std::size_t>;
    const auto size = detail::vertex_count(g);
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
        // The ranks meet a fixed number of times to tell each other of failures. All meetings but
        // the last are spread over this rank's rows. The last is held after them, so that a failure
        // in any row can still be reported.
        const auto deliver = [&](std::size_t source, const auto& row) {
            meetings.catch_up(1 + delivered++ * (detail::rank_meetings::count - 1) /
                                      (mine.second - mine.first));
            callback(source, row);
        };
        const auto allowed = detail::with_allowed_threads(params);

        if (detail::answer_stream<Distance>(
                g, deliver, detail::overriding<detail::source_range_t>(mine, allowed)))
            meetings.catch_up(detail::rank_meetings::count);
        else
            meetings.report_negative_cycle();
    }
    BOOST_CATCH(const detail::rank_meetings::interrupted&)
    {
        return meetings.conclude<remote_error>();
    }
    BOOST_CATCH(...)
    {
        meetings.report(std::current_exception());
    }
    BOOST_CATCH_END

    return meetings.conclude<remote_error>();
}

/// Calls `callback(u, row)` for this rank's share of the sources. Every rank must make the call
/// with the same `g`, a Vertex List and Edge List Graph with `edge_weight` and `vertex_index`
/// properties.
///
/// \return The same on all ranks: false if the graph has a negative cycle.
template <class Distance = void, class VertexAndEdgeListGraph, class RowCallback>
bool distributed_shortest_path_rows(const boost::mpi::communicator& ranks,
                                    const VertexAndEdgeListGraph& g, RowCallback&& callback)
{
    return boost_ext::distributed_shortest_path_rows<Distance>(ranks, g, callback,
                                                               boost::no_named_parameters());
}

} // namespace boost_ext

#endif
