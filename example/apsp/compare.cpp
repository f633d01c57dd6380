// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "chosen_sssp.hpp"
#include "network.hpp"
#include "tasks.hpp"

#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>

#include <boost/graph/johnson_all_pairs_shortest.hpp>

#include <climits>

namespace apsp {
namespace {

template <class Weight>
using matrix = std::vector<std::vector<Weight>>;

double heaviest_weight(const graph_file& file)
{
    double heaviest = 0;
    for (const file_edge& e : file.edges)
        heaviest = std::max(heaviest, std::isinf(e.weight.real) ? 0 : std::abs(e.weight.real));
    return heaviest;
}

/// Both get the graph as a BGL user would hold it.
template <class Weight>
auto plain_graph(const graph_file& file)
{
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property,
                          boost::property<boost::edge_weight_t, Weight>>
        g(file.vertex_count);
    for (const file_edge& e : file.edges) {
        if (std::isinf(e.weight.real))
            continue;
        add_edge(e.from, e.to, network::weight<Weight>(e), g);
        if (file.undirected)
            add_edge(e.to, e.from, network::weight<Weight>(e), g);
    }
    return g;
}

template <class Weight>
bool agree(const matrix<Weight>& ours, const matrix<Weight>& theirs, const graph_file& file)
{
    const bool has_negative = std::any_of(file.edges.begin(), file.edges.end(),
                                          [](const file_edge& e) { return e.weight.real < 0; });
    const double floor = has_negative ? heaviest_weight(file) : 0;
    const auto is_close = [&](Weight a, Weight b) {
        return a == b || (std::is_floating_point<Weight>::value &&
                          std::abs(a - b) <= 1e-10 * (std::abs(b) + floor));
    };
    return std::equal(ours.begin(), ours.end(), theirs.begin(), [&](const auto& a, const auto& b) {
        return std::equal(a.begin(), a.end(), b.begin(), is_close);
    });
}

template <class Weight>
status race(const graph_file& file, const options& chosen, std::ostream& report)
{
    const std::size_t n = file.vertex_count;
    if (5.0 * sizeof(Weight) * static_cast<double>(n * n) >
        static_cast<double>(chosen.reading.memory))
        throw input_error(
            "--compare needs two matrices, which would not fit this machine's memory");
    auto g = plain_graph<Weight>(file);
    matrix<Weight> ours(n, std::vector<Weight>(n));
    matrix<Weight> theirs = ours;
    bool solved = false;
    const double our_time = milliseconds_for([&] {
        solved =
            with_sssp(chosen.psi, boost_ext::thread_count(chosen.threads), [&](const auto& params) {
                return hidden_edge_all_pairs_shortest_paths(g, ours, params);
            });
    });
    report << "matrix    " << our_time << " ms with hidden_edge_all_pairs_shortest_paths"
           << std::endl;
    try {
        const double their_time = milliseconds_for(
            [&] { solved = johnson_all_pairs_shortest_paths(g, theirs) && solved; });
        report << "          " << their_time << " ms with johnson_all_pairs_shortest_paths\n";
        if (solved && agree(ours, theirs, file)) {
            report << "speed-up  " << their_time / our_time << "x, same distances\n";
            return status::done;
        }
        report << "the results differ\n";
    } catch (const boost::negative_edge&) {
        report << "Johnson's algorithm failed: its reweighting rounded an edge below zero\n";
    }
    return status::mismatch;
}

} // namespace

status compare(const graph_file& file, const options& chosen, std::ostream& report)
{
    // Johnson's algorithm does not notice overflow, so an int must hold every sum it can form.
    const double longest = 2 * heaviest_weight(file) * static_cast<double>(file.vertex_count);
    return has_whole_weights(file) && longest < INT_MAX ? race<int>(file, chosen, report)
                                                        : race<double>(file, chosen, report);
}

} // namespace apsp
