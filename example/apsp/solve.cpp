// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "chosen_sssp.hpp"
#include "network.hpp"
#include "output/distance_table.hpp"
#include "output/output_file.hpp"
#include "output/progress_bar.hpp"
#include "output/quoting.hpp"
#include "tasks.hpp"

#include <boost_ext/graph/distance_oracle.hpp>
#include <boost_ext/graph/hidden_edge_betweenness_centrality.hpp>
#include <boost_ext/graph/hidden_edge_shortest_path_rows.hpp>
#include <boost_ext/graph/shortest_path.hpp>
#include <boost_ext/graph/sorted_all_pairs_shortest.hpp>

#include <boost/graph/topological_sort.hpp>

#include <algorithm>
#include <iostream>
#include <iterator>
#include <map>
#include <memory>
#include <numeric>

#include <unistd.h>

namespace apsp {
namespace {

distance_table::vertex_list read_list(const graph_file& file, const std::string& path,
                                      std::size_t count)
{
    std::vector<std::string> warnings;
    distance_table::vertex_list listed = read_vertices(path, file, count, warnings);
    for (const std::string& warning : warnings)
        std::cerr << "apsp: warning: " << input_error(warning).in(path).what() << '\n';
    return listed;
}

/// All of them, if no file is named.
distance_table::vertex_list listed_vertices(const graph_file& file, const std::string& path)
{
    if (!path.empty())
        return read_list(file, path, 1);
    distance_table::vertex_list all(file.vertex_count);
    std::iota(all.begin(), all.end(), 0);
    return all;
}

network build_network(const graph_file& file)
{
    const progress_bar bar(true, "building the graph");
    return network(file);
}

std::unique_ptr<output_file> open_if_named(const std::string& path)
{
    return path.empty() ? nullptr : std::make_unique<output_file>(path);
}

/// Rows are streamed, so that no task needs memory for the matrix.
template <class Weight>
class solver {
public:
    solver(const graph_file& file, const options& chosen, std::ostream& report)
        : file_(file), chosen_(chosen), report_(report), net_(build_network(file))
    {
    }

    status run()
    {
        // Mistakes in the options should show before the long part.
        network::vertex from = 0;
        network::vertex to = 0;
        if (chosen_.wants_path()) {
            const vertex_finder vertices(file_);
            from = vertices.get(chosen_.path_from);
            to = vertices.get(chosen_.path_to);
        }
        distance_table::vertex_list sources;
        distance_table::vertex_list targets;
        if (!chosen_.matrix_file.empty() || !chosen_.betweenness_file.empty()) {
            sources = listed_vertices(file_, chosen_.sources_file);
            targets = listed_vertices(file_, chosen_.targets_file);
        }
        if (!chosen_.terminals_file.empty())
            terminals_ = read_list(file_, chosen_.terminals_file, 1);
        const auto pairs = chosen_.wants_pairs() ? read_list(file_, chosen_.pairs_file, 2)
                                                 : distance_table::vertex_list();
        const auto matrix = open_if_named(chosen_.matrix_file);
        const auto backbone = open_if_named(chosen_.backbone_file);
        const auto betweenness = open_if_named(chosen_.betweenness_file);
        const auto nearest = open_if_named(chosen_.nearest_file);
        // A cycle through a terminal is none, and only the library can tell those apart.
        if (chosen_.psi == algorithm::dag && terminals_.empty())
            require_dag();

        const auto table =
            matrix ? std::make_unique<distance_table>(*matrix, file_, sources, targets) : nullptr;
        if (nearest)
            write_nearest(nearest->stream());
        if (betweenness)
            write_betweenness(betweenness->stream(), sources);
        distance_table* const whole = chosen_.wants_table() ? nullptr : table.get();
        const bool needs_all_pairs =
            whole || backbone ||
            (!matrix && !nearest && !betweenness && !chosen_.wants_path() && pairs.empty());
        if ((chosen_.wants_table() && !solve_table(*table, sources, targets)) ||
            (!pairs.empty() && !print_pairs(pairs)) ||
            (needs_all_pairs && !solve_all_pairs(whole)) ||
            (chosen_.wants_path() && !print_path(from, to))) {
            report_ << "negative cycle\n";
            print_edges(cycle_);
            report_ << "If a negative weight stands for no edge, pass it to --no-edge.\n";
            return status::negative_cycle;
        }
        if (backbone)
            write_backbone(backbone->stream());
        for (output_file* file : {matrix.get(), backbone.get(), betweenness.get(), nearest.get()})
            if (file)
                file->commit();
        return status::done;
    }

private:
    static bool is_finite(Weight distance)
    {
        return distance != std::numeric_limits<Weight>::max();
    }

    auto basic_parameters()
    {
        return boost_ext::thread_count(chosen_.threads)
            .statistics(statistics_)
            .terminal_vertices(terminals_);
    }

    auto common_parameters()
    {
        return basic_parameters().negative_cycle(std::back_inserter(cycle_));
    }

    void require_dag() const
    {
        std::vector<network::vertex> order;
        boost::topological_sort(net_.graph, std::back_inserter(order));
    }

    void print_method(double milliseconds) const
    {
        report_ << "method    " << to_string(statistics_.solver) << " on a core of "
                << statistics_.core_size << " vertices\n"
                << "time      " << milliseconds << " ms\n";
    }

    void print_edges(const std::vector<network::edge>& edges) const
    {
        for (const network::edge& e : edges)
            report_ << "  " << file_.name(source(e, net_.graph)) << " -> "
                    << file_.name(target(e, net_.graph)) << "  "
                    << number_text(net_.weights<Weight>()[e]) << '\n';
    }

    template <class Callback, class Params>
    bool find_rows(Callback& take_row, const Params& chosen_params)
    {
        progress_bar bar(chosen_.matrix_file != "-" || isatty(STDOUT_FILENO) == 0, "starting");
        return with_sssp(
            chosen_.psi, chosen_params.core_memory(chosen_.reading.memory / 4),
            [&](const auto& params) {
                return boost_ext::hidden_edge_shortest_path_rows(
                    net_.graph, take_row,
                    params.weight_map(net_.weights<Weight>()).visitor(progress_bar::visitor{&bar}));
            });
    }

    bool solve_table(distance_table& table, const distance_table::vertex_list& sources,
                     const distance_table::vertex_list& targets)
    {
        const auto take_row = [&](std::size_t u, boost::iterator_range<const Weight*> row) {
            table.write_row(u, row);
        };
        bool solved = false;
        const double time = milliseconds_for([&] {
            solved = find_rows(
                take_row, common_parameters().source_vertices(sources).target_vertices(targets));
        });
        if (solved) {
            report_ << "table     " << sources.size() << " sources, " << targets.size()
                    << " targets\n";
            print_method(time);
        }
        return solved;
    }

    bool solve_all_pairs(distance_table* matrix)
    {
        std::size_t reachable = 0;
        Weight diameter = 0;
        const auto take_row = [&](std::size_t u, boost::iterator_range<const Weight*> row) {
            std::size_t count = 0;
            Weight farthest = diameter;
            for (const Weight distance : row) {
                count += is_finite(distance) ? 1 : 0;
                farthest = std::max(farthest, is_finite(distance) ? distance : 0);
            }
            reachable += count - 1;
            diameter = farthest;
            if (matrix)
                matrix->write_row(u, row);
        };
        essential_.assign(file_.edges.size(), false);
        const auto marks = boost::make_iterator_property_map(essential_.data(),
                                                             get(boost::edge_bundle, net_.graph));
        bool solved = false;
        const double time = milliseconds_for(
            [&] { solved = find_rows(take_row, common_parameters().essential_edge_map(marks)); });
        if (!solved)
            return false;
        report_ << "hidden    " << std::count(essential_.begin(), essential_.end(), 0)
                << " edges lie on no shortest path\n"
                << "paths     " << reachable << " connected pairs, the farthest "
                << number_text(diameter) << " apart\n";
        print_method(time);
        return true;
    }

    /// Each two of the `ends` are a pair.
    bool print_pairs(const distance_table::vertex_list& ends)
    try {
        const std::size_t count = ends.size() / 2;
        // Storing a core repays only many pairs. A pair saves about as long as filling this much.
        constexpr std::size_t bytes_per_pair = 128 << 10;
        const std::size_t core_bytes = std::min<std::size_t>(
            {chosen_.reading.memory / 4, std::size_t{256} << 20, count * bytes_per_pair});
        std::vector<Weight> distances;
        const double time = milliseconds_for([&] {
            progress_bar bar(true, "starting");
            const boost_ext::distance_oracle<Weight> oracle(
                net_.graph, common_parameters()
                                .core_memory(core_bytes)
                                .weight_map(net_.weights<Weight>())
                                .visitor(progress_bar::visitor{&bar}));
            for (std::size_t i = 0; i < count; ++i)
                distances.push_back(oracle[ends[2 * i]][ends[2 * i + 1]]);
        });
        report_ << "pairs     " << count << '\n';
        print_method(time);
        std::cout << "from,to,distance\n";
        for (std::size_t i = 0; i < count; ++i)
            std::cout << csv_text(file_.name(ends[2 * i])) << ','
                      << csv_text(file_.name(ends[2 * i + 1])) << ','
                      << (is_finite(distances[i]) ? number_text(distances[i]) : "") << '\n';
        return true;
    } catch (const boost_ext::negative_cycle_error&) {
        return false;
    }

    bool print_path(network::vertex from, network::vertex to)
    {
        std::map<std::size_t, std::vector<std::size_t>> P{
            {from, std::vector<std::size_t>(file_.vertex_count)}};
        Weight distance = 0;
        const auto take_row = [&](std::size_t, boost::iterator_range<const Weight*> row) {
            distance = row.begin()[to];
        };
        const auto weights = net_.weights<Weight>();
        {
            progress_bar bar(true, "starting");
            if (!boost_ext::hidden_edge_shortest_path_rows(
                    net_.graph, take_row,
                    common_parameters()
                        .predecessor_matrix(P)
                        .source_range(from, from + 1)
                        .weight_map(weights)
                        .visitor(progress_bar::visitor{&bar})))
                return false;
        }
        report_ << "path      " << file_.name(from) << " to " << file_.name(to) << ": "
                << (is_finite(distance) ? number_text(distance) : "none") << '\n';
        print_edges(
            boost_ext::shortest_path_edges(net_.graph, P, from, to, boost::weight_map(weights)));
        return true;
    }

    void write_nearest(std::ostream& out)
    {
        const double pairs = static_cast<double>(file_.vertex_count) *
                             static_cast<double>(std::min(*chosen_.nearest, file_.vertex_count));
        if (pairs * 48 > static_cast<double>(chosen_.reading.memory))
            throw input_error("the lists of --nearest would not fit this machine's memory");
        std::vector<std::vector<std::pair<network::vertex, Weight>>> lists(file_.vertex_count);
        print_method(milliseconds_for([&] {
            progress_bar bar(true, "starting");
            with_sssp(chosen_.psi, basic_parameters().nearest_count(*chosen_.nearest),
                      [&](const auto& params) {
                          boost_ext::sorted_all_pairs_shortest_paths(
                              net_.graph, lists,
                              params.weight_map(net_.weights<Weight>())
                                  .visitor(progress_bar::visitor{&bar}));
                      });
        }));
        out << "vertex,rank,neighbour,distance\n";
        for (std::size_t u = 0; u < lists.size(); ++u)
            for (std::size_t i = 0; i < lists[u].size(); ++i)
                out << csv_text(file_.name(u)) << ',' << i + 1 << ','
                    << csv_text(file_.name(lists[u][i].first)) << ','
                    << number_text(lists[u][i].second) << '\n';
    }

    void write_betweenness(std::ostream& out, const distance_table::vertex_list& sources)
    {
        std::vector<double> scores(file_.vertex_count);
        print_method(milliseconds_for([&] {
            progress_bar bar(true, "starting");
            boost_ext::hidden_edge_betweenness_centrality(
                net_.graph, basic_parameters()
                                .source_vertices(sources)
                                .centrality_map(scores.data())
                                .weight_map(net_.weights<Weight>())
                                .visitor(progress_bar::visitor{&bar}));
        }));
        // The network is directed, so it counts each path of an undirected file both ways.
        out << "vertex,betweenness\n";
        for (std::size_t v = 0; v < scores.size(); ++v)
            out << csv_text(file_.name(v)) << ','
                << number_text(scores[v] / (file_.undirected ? 2 : 1)) << '\n';
    }

    void write_backbone(std::ostream& out) const
    {
        out << (file_.undirected ? "graph" : "digraph") << " backbone {\n";
        for (std::size_t v = 0; v < file_.vertex_count; ++v)
            out << "  " << graphviz_text(file_.name(v)) << ";\n";
        for (std::size_t i = 0; i < file_.edges.size(); ++i) {
            const file_edge& e = file_.edges[i];
            if (essential_[i])
                out << "  " << graphviz_text(file_.name(e.from))
                    << (file_.undirected ? " -- " : " -> ") << graphviz_text(file_.name(e.to))
                    << " [label=\"" << number_text(weight_of<Weight>(file_, i)) << "\"];\n";
        }
        out << "}\n";
    }

    const graph_file& file_;
    const options& chosen_;
    std::ostream& report_;
    const network net_;
    distance_table::vertex_list terminals_;
    std::vector<char> essential_;
    std::vector<network::edge> cycle_;
    boost_ext::hidden_edge_statistics statistics_;
};

} // namespace

status solve(const graph_file& file, const options& chosen, std::ostream& report)
try {
    return file.has_whole_weights ? solver<std::int64_t>(file, chosen, report).run()
                                  : solver<double>(file, chosen, report).run();
} catch (const boost::not_a_dag&) {
    throw input_error("--sssp=dag needs a graph without cycles");
} catch (const boost::negative_edge&) {
    throw input_error(std::string(chosen.nearest ? "--nearest" : "--betweenness") +
                      " needs weights that are not negative");
} catch (const std::overflow_error&) {
    throw input_error("a distance does not fit in 64 bits; scale the weights down");
}

} // namespace apsp
