// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "chart.hpp"
#include "plain_peers.hpp"
#include "typed_contest.hpp"

namespace benchmark {

void users_suite(const settings& chosen)
{
    print_header("Graphs in their own types",
                 {"Graph", "Types", "Core, solver", "First call, ms", "Johnson, first call",
                  "Johnson, repeated", "Plain Floyd-Warshall", "Breadth-first"});
    const auto measure = [&](const std::string& name, const auto& race, const std::string& types) {
        const double first = race.first_call().seconds;
        method used;
        const double repeated = race.time(
            "hidden edges", [&](auto& D) { used = current_code::solve(race.graph(), D); });
        add_to_chart("The matrix", "Johnson", race.johnson() / first);
        // The plain peers are set against our first call, since that is the one that users make.
        print_row({name, types, used.core_and_solver(), milliseconds(first),
                   ratio(race.johnson(), first), ratio(race.johnson(), repeated),
                   ratio(chosen.all_peers ? time_plain_floyd_warshall(race) : 0, first),
                   ratio(chosen.all_peers ? time_breadth_first(race) : 0, first)});
    };
    for_each_file(chosen, measure);
    for (const typed_workload& work : chosen.typed_workloads)
        if (!work.is_file)
            with_contest(work, reference::johnson, [&](const auto& race, const std::string& types) {
                measure(work.name, race, types);
            });
}

} // namespace benchmark
