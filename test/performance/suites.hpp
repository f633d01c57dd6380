// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_TEST_PERFORMANCE_SUITES_HPP
#define BOOST_EXT_TEST_PERFORMANCE_SUITES_HPP

#include <support/families.hpp>

#include <algorithm>
#include <functional>
#include <iterator>
#include <string>
#include <vector>

namespace benchmark {

struct workload {
    std::string name;
    std::function<support::int_graph()> make;
    bool is_file = false;
};

/// A graph in the types that its users would give it.
struct typed_workload {
    std::string name;
    std::function<support::stored_graph()> make;
    bool is_file = false;
};

/// A complete undirected graph. Its size is known before it is made, which takes a while.
struct dense_workload {
    std::string name;
    std::size_t size;
    std::function<support::real_graph()> make;
};

/// A file of links that has one of trips beside it.
struct traffic_workload {
    std::string name;
    std::string path;
};

template <class Weight>
bool has_unit_weights(const support::edge_list<Weight>& list)
{
    return std::all_of(list.edges.begin(), list.edges.end(),
                       [](const auto& e) { return e.weight == 1; });
}

struct settings {
    std::vector<workload> workloads;
    std::vector<typed_workload> typed_workloads;
    std::vector<traffic_workload> traffic_workloads;
    bool all_peers = true; ///< Otherwise Johnson and Floyd-Warshall only.
    std::string scipy_command;
    bool with_large = false; ///< Whether the slowest calls are included.
    std::string only;        ///< The text that the name of a graph must contain.

    bool wants(const std::string& name) const { return name.find(only) != std::string::npos; }

    template <class Workload>
    std::vector<Workload> wanted(const std::vector<Workload>& all) const
    {
        std::vector<Workload> kept;
        std::copy_if(all.begin(), all.end(), std::back_inserter(kept),
                     [this](const Workload& work) { return wants(work.name); });
        return kept;
    }
};

std::vector<workload> generated_workloads();
std::vector<typed_workload> generated_typed_workloads();
std::vector<dense_workload> dense_workloads();

/// Pairs of graphs that differ in one edge, and so should take about the same time. The complete
/// DAG without its back edge is among the `generated_workloads`.
std::vector<workload> one_edge_apart_workloads();

/// The degrees of the density sweep, whose graphs have 1,000 vertices.
constexpr std::size_t swept_degrees[] = {2, 4, 8, 16, 32, 64, 128, 256, 512, 999};

/// A graph with random edges, and one with edges to the nearest points in the plane.
std::vector<workload> density_workloads(std::size_t degree);

/// Adds the graph in this file to the workloads of its kind.
void add_file(const std::string& path, settings& chosen);

void users_suite(const settings& chosen);
void compare_suite(const settings& chosen);
void portable_suite(const settings& chosen);
void plans_suite(const settings& chosen);
void scaling_suite(const settings& chosen);
void table_suite(const settings& chosen);
void paths_suite(const settings& chosen);
void costs_suite(const settings& chosen);
void small_tables_suite(const settings& chosen);
void components_suite(const settings& chosen);
void oracle_suite(const settings& chosen);
void betweenness_suite(const settings& chosen);
void loads_suite(const settings& chosen);
void radius_suite(const settings& chosen);
void summaries_suite(const settings& chosen);
void cutoff_suite(const settings& chosen);
void matrix_suite(const settings& chosen);
void dense_suite(const settings& chosen);
void density_suite(const settings& chosen);
void paper_suite(const settings& chosen);
void scale_suite(const settings& chosen);
void nearest_suite(const settings& chosen);
void targets_suite(const settings& chosen);
void types_suite(const settings& chosen);
void storage_suite(const settings& chosen);
void rows_suite(const settings& chosen);

} // namespace benchmark

#endif
