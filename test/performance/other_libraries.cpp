// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "other_libraries.hpp"

#include "measure.hpp"

#ifdef BENCHMARK_HAS_IGRAPH
#include <igraph.h>
#endif
#ifdef BENCHMARK_HAS_LEMON
#include <lemon/dijkstra.h>
#include <lemon/smart_graph.h>
#endif

#include <climits>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <memory>

namespace benchmark {

/// Each library would take minutes on a denser graph.
inline bool is_measured(const support::int_graph& list)
{
    return !list.edges.empty() && list.edges.size() <= 2000000;
}

#ifdef BENCHMARK_HAS_IGRAPH
/// A graph and its weights, as igraph holds them.
struct igraph_input {
    template <class Weight>
    igraph_input(const support::edge_list<Weight>& list, bool undirected)
    {
        std::vector<igraph_integer_t> ends;
        for (const auto& e : list.edges) {
            ends.insert(ends.end(), {static_cast<igraph_integer_t>(e.from),
                                     static_cast<igraph_integer_t>(e.to)});
            lengths.push_back(e.weight);
        }
        igraph_vector_int_t edges;
        igraph_vector_int_view(&edges, ends.data(), static_cast<igraph_integer_t>(ends.size()));
        igraph_vector_view(&weights, lengths.data(), static_cast<igraph_integer_t>(lengths.size()));
        igraph_create(&g, &edges, static_cast<igraph_integer_t>(list.size), !undirected);
    }

    igraph_input(const igraph_input&) = delete;
    igraph_input& operator=(const igraph_input&) = delete;
    ~igraph_input() { igraph_destroy(&g); }

    std::vector<double> lengths;
    igraph_vector_t weights{};
    igraph_t g{};
};

double time_igraph_betweenness(const support::real_graph& list, bool undirected, bool hops,
                               double cutoff, std::vector<double>& scores)
{
    if (list.edges.empty())
        return 0;
    const igraph_input input(list, undirected);
    igraph_vector_t found;
    igraph_vector_init(&found, 0);
    const double time = best_time([&] {
        igraph_betweenness_cutoff(&input.g, &found, igraph_vss_all(), true,
                                  hops ? nullptr : &input.weights, cutoff);
    });
    igraph_vector_copy_to(&found, scores.data());
    igraph_vector_destroy(&found);
    return time;
}

double time_igraph_closeness(const support::real_graph& list, bool undirected, bool hops,
                             const std::vector<std::size_t>& sources, std::vector<double>& sums)
{
    if (list.edges.empty())
        return 0;
    const igraph_input input(list, undirected);
    const std::vector<igraph_integer_t> numbers(sources.begin(), sources.end());
    igraph_vector_int_t chosen;
    igraph_vector_int_view(&chosen, numbers.data(), static_cast<igraph_integer_t>(numbers.size()));
    igraph_vector_t found;
    igraph_vector_init(&found, 0);
    const double time = best_time([&] {
        igraph_closeness(&input.g, &found, nullptr, nullptr, igraph_vss_vector(&chosen), IGRAPH_OUT,
                         hops ? nullptr : &input.weights, false);
    });
    // The closeness of a vertex that reaches nothing is NaN there.
    for (std::size_t i = 0; i < sources.size(); ++i)
        sums.push_back(std::isnan(VECTOR(found)[i]) ? 0 : 1 / VECTOR(found)[i]);
    igraph_vector_destroy(&found);
    return time;
}

double time_igraph(const support::int_graph& list, const support::matrix<int>& expected)
{
    if (!is_measured(list))
        return 0;
    const auto n = static_cast<igraph_integer_t>(list.size);
    const igraph_input input(list, false);
    igraph_matrix_t D;
    igraph_matrix_init(&D, n, n);
    // Without negative weights, this is igraph's Dijkstra.
    const double time = best_time([&] {
        igraph_distances_johnson(&input.g, &D, igraph_vss_all(), igraph_vss_all(), &input.weights);
    });
    bool agree = true;
    for (igraph_integer_t u = 0; u < n; ++u)
        for (igraph_integer_t v = 0; v < n; ++v)
            agree = agree && std::min<double>(MATRIX(D, u, v), INT_MAX) == expected[u][v];
    igraph_matrix_destroy(&D);
    require_agreement(agree, "igraph");
    return time;
}
#else
double time_igraph_betweenness(const support::real_graph& /*list*/, bool /*undirected*/,
                               bool /*hops*/, double /*cutoff*/, std::vector<double>& /*scores*/)
{
    return 0;
}

double time_igraph_closeness(const support::real_graph& /*list*/, bool /*undirected*/,
                             bool /*hops*/, const std::vector<std::size_t>& /*sources*/,
                             std::vector<double>& /*sums*/)
{
    return 0;
}

double time_igraph(const support::int_graph& /*list*/, const support::matrix<int>& /*expected*/)
{
    return 0;
}
#endif

#ifdef BENCHMARK_HAS_LEMON
double time_lemon(const support::int_graph& list, const support::matrix<int>& expected)
{
    using graph = lemon::SmartDigraph;
    if (!is_measured(list) || support::has_negative_weight(list))
        return 0;
    graph g;
    graph::ArcMap<int> weights(g);
    const auto node = [](std::size_t v) { return graph::nodeFromId(static_cast<int>(v)); };
    for (std::size_t v = 0; v < list.size; ++v)
        g.addNode();
    for (const auto& e : list.edges)
        weights.set(g.addArc(node(e.from), node(e.to)), e.weight);
    auto D = support::square<int>(list.size);
    const double time = best_time([&] {
        lemon::Dijkstra<graph> search(g, weights);
        for (std::size_t u = 0; u < list.size; ++u) {
            search.run(node(u));
            for (std::size_t v = 0; v < list.size; ++v)
                D[u][v] = search.reached(node(v)) ? search.dist(node(v)) : INT_MAX;
        }
    });
    require_agreement(D == expected, "LEMON");
    return time;
}
#else
double time_lemon(const support::int_graph& /*list*/, const support::matrix<int>& /*expected*/)
{
    return 0;
}
#endif

double time_scipy(const support::int_graph& list, const support::matrix<int>& expected,
                  const std::string& command)
{
    if (command.empty() || !is_measured(list))
        return 0;
    // The script reads the edges and the matrix, checks its own against it, and exits with 0.
    const std::string answer = std::string(BENCHMARK_SCRATCH) + "/scipy_seconds.txt";
    std::FILE* pipe = popen((command + " > '" + answer + "'").c_str(), "w");
    require_agreement(pipe != nullptr, "SciPy did not start");
    std::vector<int> words{static_cast<int>(list.size), static_cast<int>(list.edges.size())};
    for (const auto& e : list.edges)
        words.insert(words.end(), {static_cast<int>(e.from), static_cast<int>(e.to), e.weight});
    for (const std::vector<int>& row : expected)
        words.insert(words.end(), row.begin(), row.end());
    const bool sent = std::fwrite(words.data(), sizeof(int), words.size(), pipe) == words.size();
    require_agreement(pclose(pipe) == 0 && sent, "SciPy");
    double time = 0;
    std::ifstream(answer) >> time;
    return time;
}

} // namespace benchmark
