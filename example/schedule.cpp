// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// The time window of each event in a schedule, or the constraints that clash.
// An edge u -> v of weight w says: v happens at most w days after u.

#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>

#include <iostream>
#include <iterator>
#include <limits>
#include <string>
#include <vector>

struct constraint {
    int days;
    const char* reason;
};

using schedule = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS,
                                       boost::no_property, constraint>;

enum event { start, pour, build, handover, party, event_count };

void report(const schedule& g)
{
    const char* const name[] = {"start", "pour", "build", "handover", "party"};
    int D[event_count][event_count] = {};
    std::vector<schedule::edge_descriptor> clash;
    if (hidden_edge_all_pairs_shortest_paths(g, D,
                                             boost_ext::negative_cycle(std::back_inserter(clash))
                                                 .weight_map(get(&constraint::days, g)))) {
        // Where there is no path, nothing bounds the event on that side.
        const auto day = [](int distance, int sign) {
            return distance == std::numeric_limits<int>::max()
                       ? "any day"
                       : "day " + std::to_string(sign * distance);
        };
        for (const event e : {pour, build, handover, party})
            std::cout << name[e] << ": " << day(D[e][start], -1) << " to " << day(D[start][e], 1)
                      << '\n';
    } else {
        std::cout << "These cannot all hold:\n";
        for (const auto& e : clash)
            std::cout << "  " << g[e].reason << '\n';
    }
}

int main()
{
    schedule g(event_count);
    add_edge(pour, start, {-2, "digging takes 2 days"}, g);
    add_edge(build, pour, {-7, "concrete cures for 7 days"}, g);
    add_edge(handover, build, {-10, "building takes 10 days"}, g);
    add_edge(start, handover, {25, "handover is due on day 25"}, g);
    add_edge(party, handover, {-1, "the party is after the handover"}, g);
    report(g);

    add_edge(start, build, {8, "the crane must be used by day 8"}, g);
    report(g);
}
