// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// Bounds on time, tested without a clock: comparisons and combines are counted at several sizes.

#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>
#include <boost_ext/graph/hidden_edge_shortest_path_rows.hpp>
#include <boost_ext/graph/sorted_all_pairs_shortest.hpp>
#include <boost_ext/graph/sssp/heap_dijkstra.hpp>
#include <support/bgl_graph.hpp>
#include <support/checks.hpp>
#include <support/reference.hpp>
#include <support/shapes.hpp>

#include <boost/heap/fibonacci_heap.hpp>

#include <climits>
#include <cmath>

BOOST_AUTO_TEST_SUITE(operation_counts, *boost::unit_test::label("long"))

using namespace support;

double operations = 0;

struct counted_less {
    bool operator()(long long a, long long b) const
    {
        ++operations;
        return a < b;
    }
};

struct counted_plus {
    long long operator()(long long a, long long b) const
    {
        ++operations;
        return a + b;
    }
};

template <class Params>
auto counted(const Params& params)
{
    operations = 0;
    return params.distance_compare(counted_less()).distance_combine(counted_plus());
}

/// Operations over the bound, at rising sizes, must stay below `constant` and must not grow.
void check_bound(const std::vector<double>& ratios, double constant, double growth = 1.15)
{
    for (const double ratio : ratios) {
        BOOST_TEST(ratio < constant);
        BOOST_TEST(ratio < growth * ratios.front());
    }
}

struct dag_or_fibonacci {
    bool acyclic;
    double* own;

    template <class Graph, class Vertex, class Params>
    void operator()(const Graph& g, Vertex source, const Params& params) const
    {
        const double before = operations;
        if (acyclic)
            boost_ext::sssp::dag()(g, source, params);
        else
            boost_ext::sssp::heap_dijkstra<boost::heap::fibonacci_heap>()(g, source, params);
        *own += operations - before;
    }
};

BOOST_AUTO_TEST_CASE(theorems_3_and_4)
{
    for (const bool acyclic : {false, true}) {
        std::vector<double> outside_psi;
        std::vector<double> in_all;
        for (const std::size_t size : {50, 100, 200, 400}) {
            families make(1, 1000000);
            const int_graph list = acyclic ? make.complete_dag(size) : make.complete_uniform(size);
            const plain_reference<int> truth(list);
            auto D = square<long long>(size);
            double in_psi = 0;
            hidden_edge_all_pairs_shortest_paths(
                to_bgl(list), D,
                counted(boost_ext::sssp_algorithm(dag_or_fibonacci{acyclic, &in_psi})));
            const auto n = static_cast<double>(size);
            const double bound = static_cast<double>(truth.essential_count(list)) * n +
                                 static_cast<double>(list.edges.size()) * std::log2(n);
            outside_psi.push_back((operations - in_psi) / bound);
            in_all.push_back(operations / (bound + (acyclic ? 0 : n * n * std::log2(n))));
        }
        check_bound(outside_psi, 6);
        check_bound(in_all, 6);
    }
}

BOOST_AUTO_TEST_CASE(section_4_lets_d_arcs_in_for_d_lg_d_comparisons)
{
    using namespace boost_ext::detail;
    const custom_algebra<long long, counted_less, counted_plus> algebra{0, LLONG_MAX, {}, {}};
    for (int order = 0; order < 4; ++order) {
        std::vector<double> ratios;
        for (const vertex d : {1U << 9, 1U << 13, 1U << 17}) {
            families make(1);
            std::vector<arc<long long>> arcs;
            for (vertex v = 0; v < d; ++v) {
                const std::size_t weights[] = {make.below(d), v, d - v, make.below(3)};
                arcs.push_back({v, static_cast<long long>(weights[order])});
            }
            dense_vertex_set solved;
            solved.reserve(0, d);
            operations = 0;
            lazy_arcs<std::decay_t<decltype(algebra)>> waiting({arcs.data(), arcs.data() + d},
                                                               algebra);
            std::vector<long long> weights;
            while (waiting.lightest(algebra.inf, algebra, solved))
                weights.push_back(waiting.pop(algebra).weight);
            BOOST_TEST(weights.size() == d);
            BOOST_CHECK(std::is_sorted(weights.begin(), weights.end()));
            ratios.push_back(operations / (d * std::log2(d)));
        }
        check_bound(ratios, 2.5);
    }
}

/// Ten times the size may take thirty times the work.
void check_scaling(const std::vector<shape>& shapes,
                   const std::function<void(const bgl_graph<int>&)>& run)
{
    for (const shape& s : shapes) {
        BOOST_TEST_INFO_SCOPE(s.name);
        run(to_bgl(s.make(800)));
        const double small = operations;
        run(to_bgl(s.make(8000)));
        BOOST_TEST(operations < 30 * small);
    }
}

BOOST_AUTO_TEST_CASE(sorted_lists_have_no_cliff)
{
    for (const std::size_t count : {std::size_t{5}, SIZE_MAX})
        check_scaling(hubs_and_chains(), [&](const bgl_graph<int>& g) {
            matrix<std::pair<std::size_t, long long>> lists(num_vertices(g));
            boost_ext::sorted_all_pairs_shortest_paths(
                g, lists,
                counted(boost_ext::nearest_count(count).distance_limit(count == 5 ? LLONG_MAX
                                                                                  : horizon)));
        });
}

BOOST_AUTO_TEST_CASE(a_few_rows_have_none)
{
    for (const auto& shapes : {hubs_and_chains(), schedules()})
        check_scaling(shapes, [](const bgl_graph<int>& g) {
            BOOST_TEST(boost_ext::hidden_edge_shortest_path_rows<long long>(
                g, [](std::size_t, const auto&) {}, counted(boost_ext::source_range(0, 20))));
        });
}

BOOST_AUTO_TEST_SUITE_END()
