// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_SOLVE_HPP
#define APSP_SOLVE_HPP

#include "centrality.hpp"
#include "nearest.hpp"
#include "pairs.hpp"
#include "rows.hpp"

#include <boost/graph/topological_sort.hpp>

#include <list>

namespace apsp {

/// Runs the tasks that the options ask for, or else sums up all pairs.
template <class Weight>
status solve(const graph_file& file, const options& chosen, std::ostream& report)
try {
    // Mistakes in the options should show before the long part.
    job<Weight> j{file, chosen, report};
    vertex_list ends, pairs, order;
    if (!chosen.path_from.empty()) {
        const vertex_finder vertices(file);
        ends = {vertices.get(chosen.path_from), vertices.get(chosen.path_to)};
    }
    if (chosen.wants_pairs())
        pairs = read_vertices(chosen.pairs_file, file, 2, chosen.reading_lists);
    // A cycle through a terminal is none, and only the library can tell those apart.
    if (chosen.psi == algorithm::dag && j.terminals.empty())
        boost::topological_sort(j.net.graph, std::back_inserter(order));
    std::list<output_file> files;
    const auto open = [&](const string& path) {
        return path.empty() ? nullptr : &*files.emplace(files.end(), path);
    };
    output_file* const matrix = open(chosen.matrix_file);
    output_file* const backbone = open(chosen.backbone_file);
    output_file* const nearest = open(chosen.nearest_file);
    output_file* const betweenness = open(chosen.betweenness_file);
    output_file* const closeness = open(chosen.closeness_file);

    if (nearest)
        write_nearest(j, nearest->stream());
    if (betweenness)
        write_betweenness(j, betweenness->stream());
    if (closeness)
        write_closeness(j, closeness->stream());
    output_file* const full_matrix = chosen.lists_vertices() ? nullptr : matrix;
    if (matrix && !full_matrix)
        write_table(j, *matrix);
    if (j.cycle.empty() && !pairs.empty())
        print_pairs(j, pairs);
    const bool has_no_task = files.empty() && ends.empty() && pairs.empty();
    if (j.cycle.empty() && (full_matrix || backbone || has_no_task))
        write_all_pairs(j, full_matrix, backbone);
    if (j.cycle.empty() && !ends.empty())
        print_path(j, ends[0], ends[1]);
    if (!j.cycle.empty()) {
        report << "negative cycle\n";
        j.print_edges(j.cycle);
        report << "If a negative weight stands for no edge, pass it to --no-edge.\n";
        return status::negative_cycle;
    }
    for (output_file& out : files)
        out.commit();
    return status::done;
} catch (const boost::not_a_dag&) {
    reject(0, "--sssp=dag needs a graph without cycles");
} catch (const boost::negative_edge&) {
    reject(0, "--nearest, --closeness and --betweenness need weights that are not negative");
} catch (const std::overflow_error&) {
    reject(0, "a distance does not fit in 64 bits; scale the weights down");
}

} // namespace apsp

#endif
