// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_OUTPUT_PROGRESS_BAR_HPP
#define BOOST_EXT_EXAMPLE_APSP_OUTPUT_PROGRESS_BAR_HPP

#include <boost_ext/graph/visitor.hpp>

#include <chrono>
#include <cstdint>
#include <string>

namespace apsp {

/// Shows on a terminal once the program has run for a moment, and leaves no trace.
class progress_bar {
    using clock = std::chrono::steady_clock;

public:
    progress_bar(bool wanted, const char* activity);
    progress_bar(const progress_bar&) = delete;
    progress_bar& operator=(const progress_bar&) = delete;
    ~progress_bar();

    /// `all` is 0 if it is unknown.
    void show_bytes(std::uint64_t done, std::uint64_t all);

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
    void begin(boost_ext::hidden_edge_stage stage);
    void show(double fraction);
    std::string time_left() const;
    bool is_due() const;
    void draw(const std::string& text);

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
