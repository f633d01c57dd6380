// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_READ_THREADS_AND_VISITOR_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_READ_THREADS_AND_VISITOR_HPP

#include <boost_ext/graph/detail/support/compile_time.hpp>
#include <boost_ext/graph/detail/support/config.hpp>
#include <boost_ext/graph/detail/support/errors.hpp>
#include <boost_ext/graph/detail/support/executor.hpp>
#include <boost_ext/graph/detail/support/monitor.hpp>
#include <boost_ext/graph/visitor.hpp>

#include <boost/mp11/utility.hpp>

#include <memory>
#include <stdexcept>
#include <type_traits>
#include <utility>

#if defined(BOOST_EXT_GRAPH_THREADS) && !defined(BOOST_EXT_GRAPH_COMPILED)
#include <boost_ext/graph/detail/support/thread_team.hpp>
#endif

namespace boost_ext { namespace detail {

#ifdef BOOST_EXT_GRAPH_COMPILED
/// The compiled library defines this, so that its users need not include the standard headers for
/// threads.
template <class Count>
std::unique_ptr<executor> make_thread_team(Count count);
#endif

/// Returns the threads that `thread_count` asks for. If that is 1, or the platform has no threads,
/// the calling thread does all the work. `Count` is the type of the parameter.
template <class Count>
std::unique_ptr<executor> requested_threads(Count count)
{
    if (count < 0)
        fail<std::invalid_argument>("thread_count must not be negative");
#ifdef BOOST_EXT_GRAPH_THREADS
    if (count != 1)
        return detail::make_thread_team<Count>(count);
#endif
    return std::make_unique<executor>();
}

/// A call without `thread_count` instantiates no code for threads.
inline std::unique_ptr<executor> requested_threads(not_given /*none*/)
{
    return std::make_unique<executor>();
}

template <class Visitor, class Graph>
using begin_stage_call = decltype(std::declval<Visitor&>().begin_stage(
    std::declval<hidden_edge_stage&>(), std::declval<const Graph&>()));

template <class Visitor, class Graph>
using progress_call = decltype(std::declval<Visitor&>().progress(std::declval<double&>(),
                                                                 std::declval<const Graph&>()));

/// Passes stages and progress on to the user's visitor, which may be `not_given`.
///
/// BGL's Johnson accepts any visitor and ignores it, so an event that the visitor cannot take is
/// skipped. Only in a visitor that derives from ours is that an error: there the user has hidden
/// our member by one that cannot be called.
template <class Visitor, class Graph>
class visitor_monitor final : public monitor {
public:
    visitor_monitor(const Visitor& visitor, const Graph& g) : visitor_(visitor), graph_(g) {}

private:
    static constexpr bool is_ours = std::is_base_of<default_hidden_edge_visitor, Visitor>::value;
    static constexpr bool has_begin_stage =
        boost::mp11::mp_valid<begin_stage_call, Visitor, Graph>::value;
    static constexpr bool has_progress =
        boost::mp11::mp_valid<progress_call, Visitor, Graph>::value;

    void on_stage(hidden_edge_stage stage) override
    {
        static_assert(
            has_begin_stage || !is_ours,
            "the visitor's begin_stage must be public and take (hidden_edge_stage, const Graph&)");
        detail::static_if<has_begin_stage>(
            [&](auto& visitor) { visitor.begin_stage(stage, this->graph_); },
            [](auto& /*visitor*/) {}, visitor_);
    }

    void on_progress(double fraction) override
    {
        static_assert(has_progress || !is_ours,
                      "the visitor's progress must be public and take (double, const Graph&)");
        detail::static_if<has_progress>(
            [&](auto& visitor) { visitor.progress(fraction, this->graph_); },
            [](auto& /*visitor*/) {}, visitor_);
    }

    Visitor visitor_;
    const Graph& graph_;
};

}} // namespace boost_ext::detail

#endif
