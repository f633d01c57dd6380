// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_PROGRESS_BAR_HPP
#define APSP_PROGRESS_BAR_HPP

#include "../input/text.hpp"

#include <boost_ext/graph/visitor.hpp>
#include <unistd.h>

#include <chrono>
#include <cmath>
#include <cstdint>
#include <iostream>
#include <string>

namespace apsp {

inline std::string duration_text(double seconds)
{
    const auto rounded = [](double count) {
        return std::to_string(std::max(1L, std::lround(count)));
    };
    return seconds < 100    ? rounded(seconds) + " s"
           : seconds < 6000 ? rounded(seconds / 60) + " min"
                            : rounded(seconds / 3600) + " h";
}

const auto program_start = std::chrono::steady_clock::now();

/// Shows on a terminal once the program has run for a moment, and leaves no trace.
class progress_bar {
    using clock = std::chrono::steady_clock;

public:
    progress_bar(bool wanted, const char* activity)
        : enabled_(wanted && isatty(STDERR_FILENO) != 0), activity_(activity),
          due_(program_start + std::chrono::milliseconds(500))
    {
        show(0);
    }

    progress_bar(const progress_bar&) = delete;
    progress_bar& operator=(const progress_bar&) = delete;

    ~progress_bar()
    {
        if (shown_)
            std::cerr << "\r\033[K" << std::flush;
    }

    /// `all` is 0 if it is unknown.
    void show_bytes(std::uint64_t done, std::uint64_t all)
    {
        if (all != 0)
            show(std::min(1.0, static_cast<double>(done) / static_cast<double>(all)));
        else if (is_due())
            draw(activity_ + (", " + size_text(static_cast<double>(done)) + " so far"));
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
        constexpr std::size_t width = 24;
        fraction_ = fraction;
        if (!is_due())
            return;
        const auto done = static_cast<std::size_t>(fraction * width);
        draw("[" + std::string(done, '#') + std::string(width - done, '.') + "] " +
             std::to_string(static_cast<int>(fraction * 100)) + "% " + activity_ + time_left());
    }

    std::string time_left() const
    {
        constexpr double fair_sample = 0.3; // Seconds.
        const double spent = std::chrono::duration<double>(clock::now() - start_).count();
        const double gained = fraction_ - fraction_at_start_;
        return spent < fair_sample || gained <= 0
                   ? ""
                   : ", about " + duration_text(spent * (1 - fraction_) / gained) + " left";
    }

    bool is_due() const { return enabled_ && clock::now() >= due_; }

    void draw(const std::string& text)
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
