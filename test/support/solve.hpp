// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_TEST_SUPPORT_SOLVE_HPP
#define BOOST_EXT_TEST_SUPPORT_SOLVE_HPP

#include "any_psi.hpp"
#include "edge_list.hpp"
#include "routes.hpp"

#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <iterator>
#include <vector>

namespace support {

/// Its edges carry their position in the edge list, so one graph type serves every weight type.
using indexed_graph =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property,
                          boost::property<boost::edge_index_t, std::size_t>>;

template <class Distance>
struct outcome {
    bool succeeded;
    matrix<Distance> D;
    matrix<std::size_t> P;
    std::vector<char> essential;
    std::vector<std::size_t> cycle;
    boost_ext::hidden_edge_statistics statistics;
};

template <class Weight>
indexed_graph index_edges(const edge_list<Weight>& list, std::vector<Weight>& weights)
{
    indexed_graph g(list.size);
    for (const auto& e : list.edges) {
        add_edge(e.from, e.to, weights.size(), g);
        weights.push_back(e.weight);
    }
    return g;
}

/// Runs one route with every output. `finish` appends BGL's parameters to ours.
template <class Distance, class Weight, class Finish>
outcome<Distance> solve(const edge_list<Weight>& list, const route& way, const Distance& untouched,
                        Finish finish)
{
    std::vector<Weight> weights;
    const indexed_graph g = index_edges(list, weights);
    const auto index = get(boost::edge_index, g);
    outcome<Distance> out{false,
                          square(list.size, untouched),
                          square(list.size, list.size),
                          std::vector<char>(weights.size(), 2),
                          {},
                          {}};
    std::vector<indexed_graph::edge_descriptor> cycle;
    const auto run = [&](const auto& ours) {
        return boost_ext::hidden_edge_all_pairs_shortest_paths(
            g, out.D,
            finish(ours.weight_map(boost::make_iterator_property_map(weights.data(), index))));
    };
    const auto params =
        way.parameters()
            .statistics(out.statistics)
            .predecessor_matrix(out.P)
            .negative_cycle(std::back_inserter(cycle))
            .essential_edge_map(boost::make_iterator_property_map(out.essential.data(), index));
    out.succeeded =
        way.psi == psi_kind::none ? run(params) : run(params.sssp_algorithm(any_psi{way.psi}));
    for (const auto& e : cycle)
        out.cycle.push_back(index[e]);
    return out;
}

/// A named psi does not run where reweighting would lose the digits of whole numbers.
inline bool is_refusal_of_psi(const std::exception& error)
{
    return std::string(error.what()).find("sssp_algorithm cannot run") != std::string::npos;
}

constexpr int untouched_cell = 77;

template <class Weight, class Distance = Weight>
outcome<Distance> solve(const edge_list<Weight>& list, const route& way = {})
{
    return solve(list, way, Distance(untouched_cell), [](const auto& params) { return params; });
}

/// Distances alone or `with_paths`, which opens the routes that build rows in `D`, in any order. It
/// names no psi, which has none of those.
template <class Weight, class Distance = Weight>
outcome<Distance> solve_distances(const edge_list<Weight>& list, const route& way = {},
                                  bool with_paths = false)
{
    std::vector<Weight> weights;
    const indexed_graph g = index_edges(list, weights);
    outcome<Distance> out{false,
                          square(list.size, Distance(untouched_cell)),
                          square(with_paths ? list.size : 0, list.size),
                          {},
                          {},
                          {}};
    const auto run = [&](const auto& ours) {
        return boost_ext::hidden_edge_all_pairs_shortest_paths(
            g, out.D,
            ours.weight_map(
                boost::make_iterator_property_map(weights.data(), get(boost::edge_index, g))));
    };
    const auto params = way.parameters().statistics(out.statistics);
    out.succeeded = with_paths ? run(params.predecessor_matrix(out.P)) : run(params);
    return out;
}

} // namespace support

#endif
