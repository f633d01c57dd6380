// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "typed_contest.hpp"

#include <support/routes.hpp>

#include <chrono>
#include <cmath>

namespace benchmark {
namespace {

using boost_ext::core_solver;
using boost_ext::detail::forced_choices;

struct outpaced {};

/// Cancels a plan that has long lost, since some would take minutes.
struct deadline : boost_ext::default_hidden_edge_visitor {
    explicit deadline(double seconds)
        : end(std::chrono::steady_clock::now() + std::chrono::duration<double>(seconds))
    {
    }

    template <class Graph>
    void progress(double /*fraction*/, const Graph& /*g*/) const
    {
        if (std::chrono::steady_clock::now() > end)
            throw outpaced();
    }

    std::chrono::time_point<std::chrono::steady_clock, std::chrono::duration<double>> end;
};

std::vector<std::pair<std::string, forced_choices>> forced_plans()
{
    const auto widest = forced_choices().widest;
    std::vector<std::pair<std::string, forced_choices>> plans;
    for (const core_solver solver : support::all_solvers()) {
        plans.push_back({to_string(solver), {widest, solver, forced_choices::contraction::none}});
        if (!support::needs_entire_graph(solver))
            plans.push_back({std::string("contraction, ") + to_string(solver),
                             {widest, solver, forced_choices::contraction::while_it_pays}});
    }
    plans.push_back(
        {"contraction half", {widest, core_solver::none, forced_choices::contraction::half}});
    plans.push_back(
        {"contraction all", {widest, core_solver::none, forced_choices::contraction::all}});
    plans.push_back({"sweeps",
                     {widest, core_solver::none, forced_choices::contraction::open,
                      forced_choices::row_method::sweeps}});
    return plans;
}

template <class Contest>
void compare_plans(const std::string& name, const Contest& race)
{
    boost_ext::hidden_edge_statistics s;
    const auto run = [&](const forced_choices& forced, typename Contest::matrix& D,
                         double seconds) {
        boost_ext::hidden_edge_all_pairs_shortest_paths(
            race.graph(), D,
            boost_ext::detail::named_parameters<forced_choices,
                                                boost_ext::detail::forced_choices_t>(forced)
                .statistics(s)
                .visitor(deadline(seconds)));
    };
    auto scratch = race.expected();
    const double usual = best_time([&] { run({}, scratch, HUGE_VAL); }, 0);
    const auto chosen = s;
    double best = 0;
    std::string winner = "–";
    for (const auto& forced : forced_plans()) {
        try {
            run(forced.second, scratch, 1.5 * usual + 1e-3);
        } catch (const outpaced&) {
            continue;
        }
        const bool is_default = s.solver == chosen.solver && s.core_size == chosen.core_size &&
                                forced.second.rows == forced_choices::row_method::open;
        if (is_default)
            continue;
        const auto times = race.times(forced.first,
                                      {[&](auto& D) { run({}, D, HUGE_VAL); },
                                       [&](auto& D) { run(forced.second, D, HUGE_VAL); }},
                                      0.25);
        if (times[0] / times[1] > best) {
            best = times[0] / times[1];
            winner = forced.first;
        }
    }
    print_row({name, std::to_string(chosen.core_size) + ", " + to_string(chosen.solver), winner,
               ratio(best, 1)});
}

} // namespace

void plans_suite(const settings& chosen)
{
    print_header("The best other plan", {"Graph", "Default", "Best other plan", "Its speed-up"});
    for (const typed_workload& work : chosen.typed_workloads)
        with_contest(work, reference::default_call,
                     [&](const auto& race, const std::string& types) {
                         compare_plans(work.name + " (" + types + ")", race);
                     });
    const auto compare_all = [](const std::vector<workload>& workloads) {
        for (const workload& work : workloads)
            compare_plans(work.name, contest<int>(work.name, work.make(), reference::default_call));
    };
    compare_all(chosen.workloads);
    compare_all(chosen.wanted(one_edge_apart_workloads()));
    for (const std::size_t degree : {4, 16, 64, 256})
        compare_all(chosen.wanted(density_workloads(degree)));
    for (const dense_workload& work : chosen.wanted(dense_workloads()))
        if (work.size == 1000)
            compare_plans(work.name, contest<double, boost::undirectedS>(work.name, work.make(),
                                                                         reference::default_call));
}

} // namespace benchmark
