// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_OUTPUT_PROGRESS_BAR_HPP
#define BOOST_EXT_EXAMPLE_APSP_OUTPUT_PROGRESS_BAR_HPP

#include <boost_ext/graph/visitor.hpp>

#include <chrono>
#include <iostream>
#include <string>

#include <unistd.h>

namespace apsp {

/// Shows on a terminal once a run has taken a while, and leaves no trace.
class progress_bar {
    using clock = std::chrono::steady_clock;

public:
    explicit progress_bar(bool wanted) : enabled_(wanted && isatty(STDERR_FILENO) != 0) {}
    progress_bar(const progress_bar&) = delete;
    progress_bar& operator=(const progress_bar&) = delete;

    ~progress_bar()
    {
        if (shown_)
            std::cerr << "\r\033[K" << std::flush;
    }

    /// BGL copies visitors, so this one only points to the bar.
    struct visitor {
        progress_bar* bar;

        template <class Graph>
        void begin_stage(boost_ext::hidden_edge_stage stage, const Graph& /*g*/) const
        {
            bar->stage_ = stage;
        }

        template <class Graph>
        void progress(double fraction, const Graph& /*g*/) const
        {
            bar->show(fraction);
        }
    };

private:
    void show(double fraction)
    {
        constexpr std::size_t width = 40;
        if (!enabled_ || clock::now() < due_)
            return;
        const auto done = static_cast<std::size_t>(fraction * width);
        std::cerr << "\r[" + std::string(done, '#') + std::string(width - done, '.') + "] " +
                         std::to_string(static_cast<int>(fraction * 100)) + "% " +
                         to_string(stage_) + "\033[K";
        shown_ = true;
        due_ = clock::now() + std::chrono::milliseconds(100);
    }

    bool enabled_;
    bool shown_ = false;
    boost_ext::hidden_edge_stage stage_ = boost_ext::hidden_edge_stage::read;
    clock::time_point due_ = clock::now() + std::chrono::milliseconds(500);
};

} // namespace apsp

#endif
