// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_TEST_MISUSE_PARAMETERS_HPP
#define BOOST_EXT_TEST_MISUSE_PARAMETERS_HPP

// Each column of the table in doc/parameters.md as a function that takes parameters, and the
// objects that those refer to. test/programs/parameters.sh writes the calls.

#include <boost_ext/graph/distance_oracle.hpp>
#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>
#include <boost_ext/graph/hidden_edge_betweenness_centrality.hpp>
#include <boost_ext/graph/hidden_edge_shortest_path_rows.hpp>
#include <boost_ext/graph/shortest_path_loads.hpp>
#include <boost_ext/graph/shortest_path_summaries.hpp>
#include <boost_ext/graph/sorted_all_pairs_shortest.hpp>

#include <boost/iterator/function_output_iterator.hpp>

#include <utility>
#include <vector>

struct every_call {
    struct link {
        double weight;
        double load;
        bool is_essential;
    };

    struct own_less {
        bool operator()(double a, double b) const { return a < b; }
    };

    struct own_plus {
        double operator()(double a, double b) const { return a + b; }
    };

    /// It takes both the edges of a graph and the cells of a matrix.
    struct any_edge {
        template <class Edge>
        void operator()(const Edge& /*e*/) const
        {
        }
    };

    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property,
                          boost::property<boost::edge_weight_t, double, link>>
        g;
    std::vector<std::size_t> chosen;
    std::vector<std::vector<double>> D;
    std::vector<std::vector<double>> S;
    std::vector<std::vector<std::size_t>> P;
    std::vector<std::vector<std::pair<std::size_t, double>>> nearest;
    std::vector<boost_ext::distance_summary> by_source;
    boost_ext::hidden_edge_statistics account;

    template <class Params>
    void matrix(const Params& params)
    {
        boost_ext::hidden_edge_all_pairs_shortest_paths(g, D, params);
    }

    template <class Params>
    void initialized(const Params& params)
    {
        boost_ext::hidden_edge_initialized_all_pairs_shortest_paths(g, D, params);
    }

    template <class Params>
    void rows(const Params& params)
    {
        boost_ext::hidden_edge_shortest_path_rows(
            g, [](std::size_t, const auto&) {}, params);
    }

    template <class Params>
    void lists(const Params& params)
    {
        boost_ext::sorted_all_pairs_shortest_paths(g, nearest, params);
    }

    template <class Params>
    void oracle(const Params& params)
    {
        boost_ext::distance_oracle<double>(g, params).size();
    }

    template <class Params>
    void betweenness(const Params& params)
    {
        boost_ext::hidden_edge_betweenness_centrality(g, params);
    }

    template <class Params>
    void loads(const Params& params)
    {
        boost_ext::shortest_path_loads(g, D, get(&link::load, g), params);
    }

    template <class Params>
    void summaries(const Params& params)
    {
        boost_ext::shortest_path_summaries(g, by_source.data(), params);
    }

    void make_calls();
};

#endif
