// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_READ_VISITOR_MONITOR_HPP
#define BOOST_EXT_GRAPH_DETAIL_READ_VISITOR_MONITOR_HPP

#include <boost_ext/graph/detail/base/compile_time.hpp>
#include <boost_ext/graph/detail/control/monitor.hpp>
#include <boost_ext/graph/visitor.hpp>

#include <boost/mp11/utility.hpp>

#include <type_traits>
#include <utility>

namespace boost_ext { namespace detail {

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
