// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "job.hpp"

#include <boost/graph/topological_sort.hpp>

#include <memory>
#include <numeric>

namespace apsp {
namespace {

/// All of them, if no file is named.
vertex_list listed_vertices(const job& j, const string& path)
{
    if (!path.empty())
        return read_vertices(path, j.file, 1, j.chosen.reading_lists);
    vertex_list all(j.file.vertex_count);
    std::iota(all.begin(), all.end(), 0);
    return all;
}

vertex_list without_repeats(const vertex_list& listed, size_t vertex_count)
{
    vector<char> is_seen(vertex_count);
    vertex_list distinct;
    for (const uint32_t v : listed)
        if (!std::exchange(is_seen[v], true))
            distinct.push_back(v);
    return distinct;
}

std::unique_ptr<output_file> open_if_named(const string& path)
{
    return path.empty() ? nullptr : std::make_unique<output_file>(path);
}

} // namespace

job::job(const graph_file& input, const options& choices, std::ostream& summary)
    : file(input), chosen(choices), report(summary), net(input),
      sources(listed_vertices(*this, chosen.sources_file)),
      targets(listed_vertices(*this, chosen.targets_file)),
      distinct_sources(without_repeats(sources, file.vertex_count)),
      distinct_targets(without_repeats(targets, file.vertex_count))
{
    if (!chosen.terminals_file.empty())
        terminals = listed_vertices(*this, chosen.terminals_file);
    // A cycle through a terminal is none, and only the library can tell those apart.
    vertex_list order;
    if (chosen.psi == algorithm::dag && terminals.empty())
        boost::topological_sort(net.graph, std::back_inserter(order));
}

void job::print_edges(const vector<network::edge>& edges) const
{
    for (const network::edge& e : edges)
        report << "  " << file.name(source(e, net.graph)) << " -> "
               << file.name(target(e, net.graph)) << "  " << with_weight_type([&](auto zero) {
                      return number_text(net.weights<decltype(zero)>()[e]);
                  })
               << '\n';
}

status solve(const graph_file& file, const options& chosen, std::ostream& report)
try {
    // Mistakes in the options should show before the long part.
    job j(file, chosen, report);
    vertex_list ends, pairs;
    if (chosen.wants_path()) {
        const vertex_finder vertices(file);
        ends = {vertices.get(chosen.path_from), vertices.get(chosen.path_to)};
    }
    if (chosen.wants_pairs())
        pairs = read_vertices(chosen.pairs_file, file, 2, chosen.reading_lists);
    const auto matrix = open_if_named(chosen.matrix_file);
    const auto backbone = open_if_named(chosen.backbone_file);
    const auto nearest = open_if_named(chosen.nearest_file);
    const auto betweenness = open_if_named(chosen.betweenness_file);
    const auto closeness = open_if_named(chosen.closeness_file);

    if (nearest)
        write_nearest(j, nearest->stream());
    if (betweenness)
        write_betweenness(j, betweenness->stream());
    if (closeness)
        write_closeness(j, closeness->stream());
    output_file* const full_matrix = chosen.lists_vertices() ? nullptr : matrix.get();
    if (matrix && !full_matrix)
        write_table(j, *matrix);
    if (j.cycle.empty() && !pairs.empty())
        print_pairs(j, pairs);
    if (j.cycle.empty() &&
        (full_matrix || backbone ||
         (!matrix && !chosen.wants_vertex_results() && ends.empty() && pairs.empty())))
        write_all_pairs(j, full_matrix, backbone.get());
    if (j.cycle.empty() && !ends.empty())
        print_path(j, ends[0], ends[1]);
    if (!j.cycle.empty()) {
        report << "negative cycle\n";
        j.print_edges(j.cycle);
        report << "If a negative weight stands for no edge, pass it to --no-edge.\n";
        return status::negative_cycle;
    }
    for (output_file* out :
         {matrix.get(), backbone.get(), nearest.get(), betweenness.get(), closeness.get()})
        if (out)
            out->commit();
    return status::done;
} catch (const boost::not_a_dag&) {
    reject(0, "--sssp=dag needs a graph without cycles");
} catch (const boost::negative_edge&) {
    reject(0,
           chosen.nearest                    ? "--nearest"
           : chosen.betweenness_file.empty() ? "--closeness"
                                             : "--betweenness",
           " needs weights that are not negative");
} catch (const std::overflow_error&) {
    reject(0, "a distance does not fit in 64 bits; scale the weights down");
}

} // namespace apsp
