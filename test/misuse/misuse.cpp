// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// Each macro selects a call that must not compile. Without one, the file compiles.

#include <boost_ext/graph/distance_oracle.hpp>
#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>
#include <boost_ext/graph/shortest_path_loads.hpp>

#include <vector>

template <class VertexList, class EdgeProperty>
using graph = boost::adjacency_list<boost::vecS, VertexList, boost::directedS, boost::no_property,
                                    EdgeProperty>;

template <class Weight>
using weighted = boost::property<boost::edge_weight_t, Weight>;

struct cost {
    int value;
};

struct progress_without_graph : boost_ext::default_hidden_edge_visitor {
    void progress(double /*fraction*/) const {}
};

struct stage_without_graph : boost_ext::default_hidden_edge_visitor {
    void begin_stage(boost_ext::hidden_edge_stage /*stage*/) const {}
};

bool misuse(std::vector<std::vector<int>>& D)
{
#if defined(NO_WEIGHT_MAP)
    return hidden_edge_all_pairs_shortest_paths(graph<boost::vecS, cost>(), D);
#elif defined(NO_WEIGHTS)
    return hidden_edge_all_pairs_shortest_paths(graph<boost::vecS, boost::no_property>(), D);
#elif defined(NO_VERTEX_INDEX)
    return hidden_edge_all_pairs_shortest_paths(graph<boost::listS, weighted<int>>(), D);
#elif defined(TRUNCATING_MATRIX)
    return hidden_edge_all_pairs_shortest_paths(graph<boost::vecS, weighted<double>>(), D);
#elif defined(FLAT_MATRIX)
    return hidden_edge_all_pairs_shortest_paths(graph<boost::vecS, weighted<int>>(), D[0]);
#elif defined(WRONG_ORDER)
    const graph<boost::vecS, weighted<int>> g;
    return hidden_edge_all_pairs_shortest_paths(
        g, D, boost::weight_map(get(boost::edge_weight, g)).thread_count(2));
#elif defined(NO_INFINITY)
    return hidden_edge_all_pairs_shortest_paths(graph<boost::vecS, weighted<cost>>(), D);
#elif defined(REPEATED_PARAMETER)
    return hidden_edge_all_pairs_shortest_paths(
        graph<boost::vecS, weighted<int>>(), D,
        boost_ext::thread_count(2).core_memory(0).thread_count(4));
#elif defined(TRUNCATING_TABLE)
    boost_ext::distance_oracle<double>(graph<boost::vecS, weighted<double>>()).table(D[0], D[0], D);
    return true;
#elif defined(WHOLE_LOADS)
    graph<boost::vecS, weighted<int>> g;
    return boost_ext::shortest_path_loads(g, D, get(boost::edge_weight, g)) == 0;
#elif defined(WRONG_PROGRESS)
    return hidden_edge_all_pairs_shortest_paths(graph<boost::vecS, weighted<int>>(), D,
                                                boost::visitor(progress_without_graph()));
#elif defined(WRONG_BEGIN_STAGE)
    return hidden_edge_all_pairs_shortest_paths(graph<boost::vecS, weighted<int>>(), D,
                                                boost::visitor(stage_without_graph()));
#else
    return D.empty();
#endif
}
