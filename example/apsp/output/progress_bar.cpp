// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "progress_bar.hpp"

#include "../input/text.hpp"

#include <algorithm>
#include <cmath>
#include <iostream>
#include <unistd.h>

namespace apsp {
namespace {

const auto program_start = std::chrono::steady_clock::now();

std::string duration_text(double seconds)
{
    const auto rounded = [](double count) {
        return std::to_string(std::max(1L, std::lround(count)));
    };
    return seconds < 100    ? rounded(seconds) + " s"
           : seconds < 6000 ? rounded(seconds / 60) + " min"
                            : rounded(seconds / 3600) + " h";
}

} // namespace

progress_bar::progress_bar(bool wanted, const char* activity)
    : enabled_(wanted && isatty(STDERR_FILENO) != 0), activity_(activity),
      due_(program_start + std::chrono::milliseconds(500))
{
    show(0);
}

progress_bar::~progress_bar()
{
    if (shown_)
        std::cerr << "\r\033[K" << std::flush;
}

void progress_bar::show_bytes(std::uint64_t done, std::uint64_t all)
{
    if (all != 0)
        show(std::min(1.0, static_cast<double>(done) / static_cast<double>(all)));
    else if (is_due())
        draw(activity_ + (", " + size_text(static_cast<double>(done)) + " so far"));
}

void progress_bar::begin(boost_ext::hidden_edge_stage stage)
{
    const char* const activities[] = {"copying the graph", "removing negative weights",
                                      "simplifying the graph", "finding distances",
                                      "working through the rows"};
    activity_ = activities[static_cast<int>(stage)];
    fraction_at_start_ = fraction_;
    start_ = clock::now();
    show(fraction_);
}

void progress_bar::show(double fraction)
{
    constexpr std::size_t width = 24;
    fraction_ = fraction;
    if (!is_due())
        return;
    const auto done = static_cast<std::size_t>(fraction * width);
    draw("[" + std::string(done, '#') + std::string(width - done, '.') + "] " +
         std::to_string(static_cast<int>(fraction * 100)) + "% " + activity_ + time_left());
}

std::string progress_bar::time_left() const
{
    constexpr double fair_sample = 0.3; // Seconds.
    const double spent = std::chrono::duration<double>(clock::now() - start_).count();
    const double gained = fraction_ - fraction_at_start_;
    return spent < fair_sample || gained <= 0
               ? ""
               : ", about " + duration_text(spent * (1 - fraction_) / gained) + " left";
}

bool progress_bar::is_due() const
{
    return enabled_ && clock::now() >= due_;
}

void progress_bar::draw(const std::string& text)
{
    std::cerr << "\r" + text + "\033[K";
    shown_ = true;
    due_ = clock::now() + std::chrono::milliseconds(100);
}

} // namespace apsp
