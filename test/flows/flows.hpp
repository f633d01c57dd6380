// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_TEST_FLOWS_FLOWS_HPP
#define BOOST_EXT_TEST_FLOWS_FLOWS_HPP

#include <boost_ext/graph/hidden_edge_betweenness_centrality.hpp>
#include <boost_ext/graph/shortest_path_loads.hpp>
#include <boost_ext/graph/shortest_path_summaries.hpp>
#include <support/checks.hpp>
#include <support/families.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <cfloat>
#include <cmath>
#include <numeric>

namespace flows {

using namespace support;
using indices = std::vector<std::size_t>;
using numbers = std::vector<double>;
using boost_ext::distance_summary;
using summary_list = std::vector<distance_summary>;

/// A graph, and the vertices that a call is given.
struct problem {
    real_graph list;
    bool undirected = false;
    indices terminals{};
    indices sources = all();
    indices targets = all();
    double limit = DBL_MAX; ///< Loads take none.

    indices all() const
    {
        indices vertices(list.size);
        std::iota(vertices.begin(), vertices.end(), 0);
        return vertices;
    }
};

struct result {
    numbers by_vertex;
    numbers by_edge;
    double stranded = 0;
};

constexpr double untouched = -7;

/// Calls `use(g, weights, edge_results)` with a BGL graph whose edges know their place in the list.
template <class Direction, class Use>
void with_graph(const real_graph& list, numbers& by_edge, Use use)
{
    boost::adjacency_list<boost::vecS, boost::vecS, Direction, boost::no_property,
                          boost::property<boost::edge_index_t, std::size_t>>
        g(list.size);
    numbers weights;
    for (const auto& e : list.edges) {
        add_edge(e.from, e.to, weights.size(), g);
        weights.push_back(e.weight);
    }
    by_edge.assign(weights.size(), untouched);
    const auto index = get(boost::edge_index, g);
    use(g, boost::make_iterator_property_map(weights.data(), index),
        boost::make_iterator_property_map(by_edge.data(), index));
}

template <class Use>
void with_graph(const problem& p, numbers& by_edge, Use use)
{
    if (p.undirected)
        with_graph<boost::undirectedS>(p.list, by_edge, use);
    else
        with_graph<boost::directedS>(p.list, by_edge, use);
}

inline void find_scores(const problem& p, const route& way, result& found)
{
    found.by_vertex.assign(p.list.size, untouched);
    with_graph(p, found.by_edge, [&](const auto& g, auto weights, auto by_edge) {
        boost::hidden_edge_betweenness_centrality(g, way.parameters()
                                                         .source_vertices(p.sources)
                                                         .target_vertices(p.targets)
                                                         .distance_limit(p.limit)
                                                         .terminal_vertices(p.terminals)
                                                         .centrality_map(found.by_vertex.data())
                                                         .edge_centrality_map(by_edge)
                                                         .weight_map(weights));
    });
}

inline result scores(const problem& p, const route& way = {})
{
    result found;
    find_scores(p, way, found);
    return found;
}

inline void find_loads(const problem& p, const matrix<double>& demand, const route& way,
                       result& found)
{
    with_graph(p, found.by_edge, [&](const auto& g, auto weights, auto by_edge) {
        found.stranded = boost_ext::shortest_path_loads(g, demand, by_edge,
                                                        way.parameters()
                                                            .source_vertices(p.sources)
                                                            .target_vertices(p.targets)
                                                            .terminal_vertices(p.terminals)
                                                            .weight_map(weights));
    });
}

inline result loads(const problem& p, const matrix<double>& demand, const route& way = {})
{
    result found;
    find_loads(p, demand, way, found);
    return found;
}

inline summary_list untouched_summaries(std::size_t size)
{
    return {size, {7, untouched, untouched, untouched}};
}

inline void find_summaries(const problem& p, const route& way, summary_list& found)
{
    found = untouched_summaries(p.list.size);
    numbers unused;
    with_graph(p, unused, [&](const auto& g, auto weights, auto /*by_edge*/) {
        boost_ext::shortest_path_summaries(g, found.data(),
                                           way.parameters()
                                               .source_vertices(p.sources)
                                               .target_vertices(p.targets)
                                               .distance_limit(p.limit)
                                               .terminal_vertices(p.terminals)
                                               .weight_map(weights));
    });
}

inline summary_list summaries(const problem& p, const route& way = {})
{
    summary_list found;
    find_summaries(p, way, found);
    return found;
}

inline bool agree(double a, double b)
{
    return std::abs(a - b) <= 1e-10 * std::abs(b);
}

/// Where one is zero, the other must be so exactly.
inline bool agree(const numbers& a, const numbers& b)
{
    return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                      [](double x, double y) { return agree(x, y); });
}

inline bool agree(const result& a, const result& b)
{
    return agree(a.by_vertex, b.by_vertex) && agree(a.by_edge, b.by_edge) &&
           agree(a.stranded, b.stranded);
}

inline bool agree(const distance_summary& a, const distance_summary& b)
{
    return a.reached == b.reached && agree(a.sum, b.sum) && agree(a.inverse_sum, b.inverse_sum) &&
           agree(a.maximum, b.maximum);
}

inline bool agree(const summary_list& a, const summary_list& b)
{
    return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                      [](const auto& x, const auto& y) { return agree(x, y); });
}

/// The routes without a psi, which these calls do not take.
inline std::vector<route> flow_routes()
{
    std::vector<route> routes = all_routes();
    routes.erase(std::remove_if(routes.begin(), routes.end(),
                                [](const route& way) { return way.psi != psi_kind::none; }),
                 routes.end());
    return routes;
}

/// One search from each source, which is the plainest method.
inline route by_searches()
{
    return {{boost_ext::instruction_set::avx512, boost_ext::core_solver::per_source,
             boost_ext::detail::forced_choices::contraction::none}};
}

/// The default call, the searches, each amount of contraction, and one more route at random.
inline std::vector<route> routes_of_each_method(families& make)
{
    using contraction = boost_ext::detail::forced_choices::contraction;
    static const std::vector<route> all = flow_routes();
    std::vector<route> routes{{}, by_searches(), all[make.below(all.size())]};
    for (const contraction amount : {contraction::none, contraction::half, contraction::all})
        routes.push_back(
            {{boost_ext::instruction_set::avx512, boost_ext::core_solver::none, amount}});
    return routes;
}

inline indices pick(families& make, std::size_t count, std::size_t size)
{
    indices picked(count);
    std::generate(picked.begin(), picked.end(), [&] { return make.below(size); });
    return picked;
}

/// Graphs of each kind that has a plan of its own, some with terminals and chosen targets.
inline problem some_problem(families& make, std::size_t kind)
{
    const int_graph g = kind % 5 == 0   ? make.road_like(150)
                        : kind % 5 == 1 ? make.near_tree(150)
                        : kind % 5 == 2 ? make.random(150, 2)
                        : kind % 5 == 3 ? make.many_components(160, 70)
                                        : make.grid(12);
    problem p{converted<double>(kind % 2 == 0 ? one_way(g) : g), kind % 2 == 0};
    if (kind % 3 == 0)
        p.terminals = pick(make, 12, g.size);
    if (kind % 7 < 2)
        p.targets = pick(make, kind % 7 == 0 ? 5 : 70, g.size);
    return p;
}

/// Gives about one edge in `odds` the weight zero.
inline void add_zeros(families& make, std::size_t odds, real_graph& list)
{
    for (auto& e : list.edges)
        e.weight = make.below(odds) == 0 ? 0 : e.weight;
}

/// A filter for the vertices of a `filtered_graph`.
template <std::size_t Hidden>
struct all_but {
    bool operator()(std::size_t v) const { return v != Hidden; }
};

/// The same problem with its weights and its limit divided by `divisor`.
inline problem divided(problem p, double divisor)
{
    for (auto& e : p.list.edges)
        e.weight /= e.weight < DBL_MAX ? divisor : 1;
    p.limit /= p.limit < DBL_MAX ? divisor : 1;
    return p;
}

inline matrix<double> random_demand(families& make, const problem& p)
{
    matrix<double> demand(p.sources.size(), numbers(p.targets.size()));
    for (numbers& row : demand)
        std::generate(row.begin(), row.end(),
                      [&] { return 0.3 * static_cast<double>(make.below(5)); });
    return demand;
}

/// The sum of each edge's flow times its weight.
inline double total_length(const real_graph& list, const numbers& by_edge)
{
    return std::inner_product(by_edge.begin(), by_edge.end(), list.edges.begin(), 0.0,
                              std::plus<>(),
                              [](double flow, const auto& e) { return flow * e.weight; });
}

} // namespace flows

#endif
