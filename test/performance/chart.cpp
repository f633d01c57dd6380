// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "chart.hpp"

#include "measure.hpp"

#include <algorithm>
#include <cmath>
#include <fstream>
#include <set>
#include <stdexcept>

namespace benchmark {
namespace {

struct chart_row {
    std::string job;
    std::string peer;
    std::multiset<double> speed_ups;
};

std::vector<chart_row> chart_rows;

/// The axis is logarithmic, and runs from a tenth to a thousand.
long chart_x(double speed_up)
{
    return std::lround(380 + 130 * std::log10(std::min(std::max(speed_up, 0.1), 1000.0)));
}

void draw_text(std::ostream& out, long x, long y, const std::string& text, const char* style)
{
    out << "<text x='" << x << "' y='" << y << "' " << style << '>' << text << "</text>\n";
}

void draw_row(std::ostream& out, const chart_row& row, long y)
{
    draw_text(out, 16, y, row.job, "font-weight='bold'");
    draw_text(out, 16, y + 17, "over " + row.peer, "font-size='12' fill='#555'");
    for (const double speed_up : row.speed_ups)
        out << "<circle cx='" << chart_x(speed_up) << "' cy='" << y
            << "' r='5' fill='#1565c0' fill-opacity='0.5'/>\n";
    const auto middle = std::next(row.speed_ups.begin(), (row.speed_ups.size() - 1) / 2);
    out << "<path d='M" << chart_x(*middle) << ' ' << y - 11
        << "v22' stroke='#c62828' stroke-width='2'/>\n";
    draw_text(out, chart_x(*middle), y - 15, figure(*middle, "×"),
              "text-anchor='middle' fill='#c62828'");
    const double least = *row.speed_ups.begin();
    const double most = *row.speed_ups.rbegin();
    draw_text(out, chart_x(least) - 9, y + 5, figure(least, "×"), "text-anchor='end'");
    draw_text(out, chart_x(most) + 9, y + 5, figure(most, "×"), "text-anchor='start'");
}

} // namespace

void add_to_chart(const std::string& job, const std::string& peer, double speed_up)
{
    if (chart_rows.empty() || chart_rows.back().job != job)
        chart_rows.push_back({job, peer, {}});
    chart_rows.back().speed_ups.insert(speed_up);
}

void draw_chart(const std::string& path)
{
    if (chart_rows.empty())
        throw std::runtime_error(
            "--chart needs one of users, small, summaries, betweenness and loads");
    const long bottom = 50 + 56 * static_cast<long>(chart_rows.size());
    std::ofstream out(path);
    out << "<svg xmlns='http://www.w3.org/2000/svg' width='820' height='" << bottom + 32
        << "' font-family='Helvetica, Arial, sans-serif' font-size='14'>\n<rect width='100%' "
           "height='100%' fill='white'/>\n";
    draw_text(out, 16, 24,
              "Speed-up over BGL. Each dot is a graph, and the red mark is the median.",
              "fill='#555'");
    for (const char* const tick : {"0.1", "1", "10", "100", "1000"}) {
        const long x = chart_x(std::stod(tick));
        out << "<path d='M" << x << " 40V" << bottom << "' stroke='"
            << (x == chart_x(1) ? "#555" : "#ddd") << "'/>\n";
        draw_text(out, x, bottom + 20, tick + std::string("×"), "text-anchor='middle'");
    }
    long y = 20;
    for (const chart_row& row : chart_rows)
        draw_row(out, row, y += 56);
    if (!(out << "</svg>\n" << std::flush))
        throw std::runtime_error("cannot write " + path);
}

} // namespace benchmark
