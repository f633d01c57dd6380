// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SUPPORT_MONITOR_HPP
#define BOOST_EXT_GRAPH_DETAIL_SUPPORT_MONITOR_HPP

#include <boost_ext/graph/visitor.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <algorithm>

namespace boost_ext { namespace detail {

/// Turns the progress of each stage into one fraction for the entire call, which rises with every
/// report. This base class reports to no one; a derived class overrides `on_stage` and
/// `on_progress`.
class monitor {
public:
    monitor() = default;
    monitor(const monitor&) = delete;
    monitor& operator=(const monitor&) = delete;
    virtual ~monitor() = default;

    /// Starts a stage that is expected to take `share` of the time that remains.
    BOOST_NOINLINE void begin(hidden_edge_stage stage, double share)
    {
        BOOST_ASSERT(share >= 0 && share <= 1);
        on_stage(stage);
        start_ = reported_;
        width_ = (almost_done - start_) * share;
    }

    /// Reports that the current stage has done `done` of `total`. A visitor can cancel the call
    /// only when it gets a report, so a stage calls this regularly even if it has not come further.
    BOOST_NOINLINE void advance(double done, double total)
    {
        const double fraction = total > 0 ? (std::min)(done / total, 1.0) : 0;
        reported_ = (std::max)(start_ + width_ * fraction, reported_ + least_step);
        on_progress(reported_);
    }

    void finish() { on_progress(1); }

private:
    /// The stages share the fractions up to this one, so that only `finish` reports 1.
    static constexpr double almost_done = 0.999;
    /// Each report is higher than the last by at least this much.
    static constexpr double least_step = 1e-15;

    virtual void on_stage(hidden_edge_stage /*stage*/) {}
    virtual void on_progress(double /*fraction*/) {}

    double start_ = 0;
    double width_ = 0;
    double reported_ = 0;
};

/// The monitor for an entire call that runs as one step of an outer stage. It announces none of
/// the inner stages, and maps their progress to the part of the outer stage from `first` to `last`.
class inner_monitor final : public monitor {
public:
    inner_monitor(monitor& outer, double first, double last)
        : outer_(outer), first_(first), last_(last)
    {
    }

private:
    void on_progress(double fraction) override
    {
        outer_.advance(first_ + (last_ - first_) * fraction, 1);
    }

    monitor& outer_;
    double first_;
    double last_;
};

}} // namespace boost_ext::detail

#endif
