// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_JOB_HPP
#define APSP_JOB_HPP

#include "../input/vertex_names.hpp"
#include "../output/output_file.hpp"
#include "../output/progress_bar.hpp"
#include "../output/quoting.hpp"
#include "chosen_sssp.hpp"
#include "network.hpp"

#include <boost_ext/graph/named_parameters.hpp>
#include <boost_ext/graph/statistics.hpp>

namespace apsp {

template <class Run>
double milliseconds_for(Run run)
{
    const auto start = std::chrono::steady_clock::now();
    run();
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start)
        .count();
}

/// Empty if there is no path.
template <class Weight>
string distance_text(Weight distance)
{
    return distance == std::numeric_limits<Weight>::max() ? "" : number_text(distance);
}

/// What all tasks share.
struct job {
    job(const graph_file& input, const options& choices, std::ostream& summary);

    /// Calls `run` with a zero of the type in which distances are computed.
    template <class Run>
    auto with_weight_type(Run run) const
    {
        return file.has_whole_weights ? run(std::int64_t{0}) : run(0.0);
    }

    /// Gives `call` the task's own parameters and those of all tasks, and reports what ran.
    template <class Weight, class Params, class Call>
    void run(const Params& own, Call call, bool shows_progress = true)
    {
        boost_ext::hidden_edge_statistics statistics;
        const double time = milliseconds_for([&] {
            progress_bar bar(shows_progress, "starting");
            call(own.thread_count(chosen.threads)
                     .statistics(statistics)
                     .terminal_vertices(terminals)
                     .weight_map(net.weights<Weight>())
                     .visitor(progress_bar::visitor{&bar}));
        });
        if (cycle.empty())
            report << "method    " << to_string(statistics.solver) << " on a core of "
                   << statistics.core_size << " vertices\ntime      " << time << " ms\n";
    }

    auto finding_cycles() { return boost_ext::negative_cycle(std::back_inserter(cycle)); }

    /// The sources and targets, each once, within the distance of --within.
    auto chosen_pairs() const
    {
        return boost_ext::source_vertices(distinct_sources)
            .target_vertices(distinct_targets)
            .distance_limit(chosen.within.value_or(HUGE_VAL));
    }

    string csv_name(size_t v) const { return csv_text(file.name(v)); }
    void print_edges(const vector<network::edge>& edges) const;

    const graph_file& file;
    const options& chosen;
    std::ostream& report;
    const network net;
    vertex_list sources, targets, distinct_sources, distinct_targets, terminals;
    vector<network::edge> cycle; ///< A task that finds a negative one puts it here, and stops.
};

enum class status { done = 0, failure = 1, usage = 2, negative_cycle = 3, mismatch = 4 };

/// Runs the tasks that the options ask for, or else sums up all pairs.
status solve(const graph_file& file, const options& chosen, std::ostream& report);

/// The comparison with Johnson's algorithm, for a graph without a negative cycle.
status compare(const graph_file& file, const options& chosen, std::ostream& report);

void write_table(job& j, output_file& out);

/// Sums up all pairs. Either file may be null.
void write_all_pairs(job& j, output_file* matrix, output_file* backbone);
void print_path(job& j, network::vertex from, network::vertex to);

/// Each two of the `ends` are a pair.
void print_pairs(job& j, const vertex_list& ends);
void write_nearest(job& j, std::ostream& out);
void write_betweenness(job& j, std::ostream& out);
void write_closeness(job& j, std::ostream& out);

} // namespace apsp

#endif
