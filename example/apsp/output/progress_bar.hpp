// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_PROGRESS_BAR_HPP
#define APSP_PROGRESS_BAR_HPP

#include "../input/text.hpp"

#include <boost_ext/graph/visitor.hpp>
#include <unistd.h>

#include <chrono>
#include <cmath>
#include <iostream>

namespace apsp {

const auto program_start = std::chrono::steady_clock::now();

/// Shows on a terminal once the program has run for a moment, and leaves no trace.
class progress_bar : boost::noncopyable {
    using clock = std::chrono::steady_clock;

public:
    progress_bar(bool wanted, const char* activity)
        : enabled_(wanted && isatty(STDERR_FILENO) != 0), activity_(activity),
          due_(program_start + std::chrono::milliseconds(500))
    {
        show(0);
    }

    ~progress_bar()
    {
        if (shown_)
            std::cerr << "\r\033[K" << std::flush;
    }

    /// `all` is 0 if it is unknown.
    void show_bytes(uint64_t done, uint64_t all)
    {
        if (all != 0)
            show(std::min(1.0, 1.0 * done / all));
        else if (is_due())
            draw(joined(activity_, ", ", size_text(done), " so far"));
    }

    /// BGL copies visitors, so this one only points to the bar.
    struct visitor {
        progress_bar* bar;

        template <class Graph>
        void begin_stage(boost_ext::hidden_edge_stage stage, const Graph& /*g*/) const
        {
            bar->begin(stage);
        }

        template <class Graph>
        void progress(double fraction, const Graph& /*g*/) const
        {
            bar->show(fraction);
        }
    };

private:
    void begin(boost_ext::hidden_edge_stage stage)
    {
        const char* const activities[] = {"copying the graph", "removing negative weights",
                                          "simplifying the graph", "finding distances",
                                          "working through the rows"};
        activity_ = activities[static_cast<int>(stage)];
        fraction_at_start_ = fraction_;
        start_ = clock::now();
        show(fraction_);
    }

    void show(double fraction)
    {

        fraction_ = fraction;
        if (!is_due())
            return;
        string bar(fraction * 24, '#');
        bar.resize(24, '.');
        draw(joined('[', bar, "] ", std::lround(fraction * 100), "% ", activity_, time_left()));
    }

    string time_left() const
    {
        const double spent = std::chrono::duration<double>(clock::now() - start_).count();
        const double gained = fraction_ - fraction_at_start_;
        // A shorter time is no fair sample.
        if (spent < 0.3 || gained <= 0)
            return "";
        const double seconds = spent * (1 - fraction_) / gained;
        return joined(", about ", std::ceil(seconds < 100 ? seconds : seconds / 60),
                      seconds < 100 ? " s left" : " min left");
    }

    bool is_due() const { return enabled_ && clock::now() >= due_; }

    void draw(const string& text)
    {
        std::cerr << "\r" + text + "\033[K";
        shown_ = true;
        due_ = clock::now() + std::chrono::milliseconds(100);
    }

    bool enabled_;
    bool shown_ = false;
    const char* activity_;
    double fraction_ = 0;
    double fraction_at_start_ = 0; ///< Of this stage, whose pace alone predicts the rest.
    clock::time_point start_ = clock::now();
    clock::time_point due_;
};

} // namespace apsp

#endif
