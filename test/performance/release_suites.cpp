// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "plain_peers.hpp"
#include "typed_contest.hpp"

#include <climits>
#include <cstdint>

namespace benchmark {
namespace {

std::string gain(const std::pair<double, double>& seconds)
{
    return seconds.second > 0 ? figure(seconds.second / seconds.first, "×") : "–";
}

/// The time for whole numbers in a 64-bit type, less the wider write, over the time for `int`.
template <class Weight>
std::string cost_of_width(const contest<int>& narrow, const workload& work)
{
    const contest<Weight> wide(work.name, support::converted<Weight>(work.make()),
                               reference::default_call);
    support::matrix<int> small = narrow.expected();
    support::matrix<Weight> large = wide.expected();
    const auto clear = [](auto& D) {
        for (auto& row : D)
            std::fill(row.begin(), row.end(), 0);
    };
    const std::vector<double> times =
        best_times({[&] { clear(small); }, [&] { clear(large); },
                    [&] { current_code::solve(narrow.graph(), small, {}); },
                    [&] { current_code::solve(wide.graph(), large, {}); }},
                   0.8);
    for (std::size_t u = 0; u < small.size(); ++u)
        require_agreement(
            std::equal(small[u].begin(), small[u].end(), large[u].begin(),
                       [](int a, Weight b) { return a == std::min<Weight>(b, INT_MAX); }),
            "the wider type on " + work.name);
    return figure((times[3] - (times[1] - times[0])) / times[2]);
}

} // namespace

void users_suite(const settings& chosen)
{
    print_header("Graphs in their own types",
                 {"Graph", "Types", "Core, solver", "ms", "Floors", "Johnson",
                  "Plain Floyd-Warshall", "Breadth-first", "Release"});
    for (const typed_workload& work : chosen.typed_workloads) {
        with_contest(work, reference::johnson, [&](const auto& race, const std::string& types) {
            std::string method;
            const auto seconds = race.against_release({1, nullptr, &method});
            const double ours = seconds.first;
            print_row({work.name, types, method, milliseconds(ours), figure(ours / race.floor()),
                       ratio(race.johnson(), ours),
                       ratio(chosen.all_peers ? time_plain_floyd_warshall(race) : 0, ours),
                       ratio(chosen.all_peers ? time_breadth_first(race) : 0, ours),
                       gain(seconds)});
        });
    }
}

void release_suite(const settings& chosen)
{
    print_header("Gain over the release", {"Graph", "int", "double", "With paths", "Two threads",
                                           "Whole `double`", "`int64_t`"});
    for (const workload& work : chosen.workloads) {
        const contest<int> race(work.name, work.make(), reference::default_call);
        const std::string doubles =
            gain(contest<double>(work.name, in_tenths(work.make()), reference::default_call)
                     .against_release());
        auto P = support::square<std::uint32_t>(race.expected().size());
        print_row({work.name, gain(race.against_release()), doubles,
                   gain(race.against_release({1, &P})), gain(race.against_release({2})),
                   cost_of_width<double>(race, work), cost_of_width<std::int64_t>(race, work)});
    }
}

} // namespace benchmark
