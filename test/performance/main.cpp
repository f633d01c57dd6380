// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "chart.hpp"
#include "suites.hpp"

#include <boost_ext/graph/detail/simd/dispatch.hpp>

#include <algorithm>
#include <iostream>
#include <utility>

namespace {

using suite = std::pair<std::string, void (*)(const benchmark::settings&)>;

const char* const usage =
    "usage: benchmark [SUITE...] [--only=TEXT] [--bgl-peers] [--large] [--chart=SVG] [FILE...]\n"
    "  SUITE        matrix (the default), users, compare, portable, plans, paper, density, scale,\n"
    "               nearest, targets, rows, tables, small, paths, costs, components, oracle,\n"
    "               betweenness, loads, radius, summaries, cutoff, scaling, dense, types,\n"
    "               storage or all\n"
    "  --only=TEXT  just the graphs with TEXT in their name\n"
    "  --bgl-peers  no peers but Johnson and Floyd-Warshall\n"
    "  --large      in compare, also complete graphs of 4,000 vertices and whole sorted lists;\n"
    "               in summaries, also roads of 250,000 vertices\n"
    "  --chart=SVG  draws the speed-ups of users, small, summaries, betweenness and loads\n"
    "  FILE         a DIMACS or Matrix Market file, plain or gzipped, to add to the graphs;\n"
    "               for loads, also NAME-links.tsv.gz with NAME-trips.tsv.gz beside it\n"
    "To choose the commit that compare measures against: test/performance/run compare COMMIT ...\n";

} // namespace

int main(int argc, char** argv)
try {
    using namespace benchmark;
    const std::vector<suite> suites{{"matrix", matrix_suite},
                                    {"users", users_suite},
                                    {"compare", compare_suite},
                                    {"portable", portable_suite},
                                    {"plans", plans_suite},
                                    {"paper", paper_suite},
                                    {"density", density_suite},
                                    {"scale", scale_suite},
                                    {"nearest", nearest_suite},
                                    {"targets", targets_suite},
                                    {"rows", rows_suite},
                                    {"tables", table_suite},
                                    {"scaling", scaling_suite},
                                    {"dense", dense_suite},
                                    {"types", types_suite},
                                    {"oracle", oracle_suite},
                                    {"paths", paths_suite},
                                    {"costs", costs_suite},
                                    {"small", small_tables_suite},
                                    {"components", components_suite},
                                    {"betweenness", betweenness_suite},
                                    {"loads", loads_suite},
                                    {"radius", radius_suite},
                                    {"summaries", summaries_suite},
                                    {"cutoff", cutoff_suite},
                                    {"storage", storage_suite}};
    settings chosen;
    chosen.workloads = generated_workloads();
    chosen.typed_workloads = generated_typed_workloads();
    chosen.scipy_command = BENCHMARK_SCIPY_COMMAND;
    std::vector<suite> to_run;
    std::string chart;
    for (const std::string& word : std::vector<std::string>(argv + 1, argv + argc)) {
        const auto named = std::find_if(suites.begin(), suites.end(),
                                        [&](const suite& s) { return s.first == word; });
        if (named != suites.end()) {
            to_run.push_back(*named);
        } else if (word == "all") {
            to_run = suites;
        } else if (word == "--bgl-peers") {
            chosen.all_peers = false;
        } else if (word == "--large") {
            chosen.with_large = true;
        } else if (word.rfind("--only=", 0) == 0) {
            chosen.only = word.substr(word.find('=') + 1);
        } else if (word.rfind("--chart=", 0) == 0) {
            chart = word.substr(word.find('=') + 1);
        } else if (word.rfind('-', 0) == 0) {
            std::cerr << usage;
            return word == "--help" ? 0 : 2;
        } else {
            add_file(word, chosen);
        }
    }
    chosen.workloads = chosen.wanted(chosen.workloads);
    chosen.typed_workloads = chosen.wanted(chosen.typed_workloads);
    if (to_run.empty())
        to_run.push_back(suites[0]);

    std::cout << "Instructions: " << to_string(boost_ext::detail::best_instruction_set()) << '\n';
    for (const suite& s : to_run)
        s.second(chosen);
    if (!chart.empty())
        draw_chart(chart);
    return 0;
} catch (const std::exception& error) {
    std::cerr << "benchmark: " << error.what() << '\n';
    return 1;
}
