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

#include <numeric>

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

/// What all tasks share. Distances are computed as `Weight`.
template <class Weight>
struct job {
    const graph_file& file;
    const options& chosen;
    std::ostream& report;
    const network net{file};
    const vertex_list sources = listed(chosen.sources_file, file.vertex_count);
    const vertex_list targets = listed(chosen.targets_file, file.vertex_count);
    const vertex_list terminals = listed(chosen.terminals_file, 0);
    vector<network::edge> cycle{}; ///< A task that finds a negative one puts it here, and stops.

    /// Without a file, the first `count` vertices.
    vertex_list listed(const string& path, size_t count) const
    {
        if (!path.empty())
            return read_vertices(path, file, 1, chosen.reading_lists);
        vertex_list first(count);
        std::iota(first.begin(), first.end(), 0);
        return first;
    }

    vertex_list distinct(const vertex_list& vertices) const
    {
        vector<char> is_seen(file.vertex_count);
        vertex_list kept;
        for (const uint32_t v : vertices)
            if (!std::exchange(is_seen[v], true))
                kept.push_back(v);
        return kept;
    }

    /// Gives `call` the task's own parameters and those of all tasks, and reports what ran.
    template <class Params, class Call>
    void run(const Params& own, Call call)
    {
        boost_ext::hidden_edge_statistics statistics;
        const double time = milliseconds_for([&] {
            progress_bar bar(chosen.matrix_file != "-" || isatty(STDOUT_FILENO) == 0, "starting");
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
        return boost_ext::source_vertices(distinct(sources))
            .target_vertices(distinct(targets))
            .distance_limit(chosen.within.value_or(HUGE_VAL));
    }

    string csv_name(size_t v) const { return csv_text(file.name(v)); }

    void print_edges(const vector<network::edge>& edges) const
    {
        for (const network::edge& e : edges)
            report << "  " << file.name(source(e, net.graph)) << " -> "
                   << file.name(target(e, net.graph)) << "  "
                   << number_text(net.weights<Weight>()[e]) << '\n';
    }
};

} // namespace apsp

#endif
