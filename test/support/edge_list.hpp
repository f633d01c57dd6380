// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_TEST_SUPPORT_EDGE_LIST_HPP
#define BOOST_EXT_TEST_SUPPORT_EDGE_LIST_HPP

#include <algorithm>
#include <cstddef>
#include <limits>
#include <vector>

namespace support {

template <class Weight>
struct weighted_edge {
    std::size_t from;
    std::size_t to;
    Weight weight;
};

/// A graph as plain data, from which tests and benchmarks build the BGL graph they need.
template <class Weight>
struct edge_list {
    std::size_t size = 0;
    std::vector<weighted_edge<Weight>> edges;
};

template <class Weight>
bool has_negative_weight(const edge_list<Weight>& list)
{
    return std::any_of(list.edges.begin(), list.edges.end(),
                       [](const auto& e) { return e.weight < 0; });
}

template <class T>
using matrix = std::vector<std::vector<T>>;

template <class T>
matrix<T> square(std::size_t size, const T& fill = T())
{
    return matrix<T>(size, std::vector<T>(size, fill));
}

template <class Weight, class From, class Convert>
edge_list<Weight> reweighted(const edge_list<From>& list, Convert convert)
{
    edge_list<Weight> result{list.size, {}};
    result.edges.reserve(list.edges.size());
    for (const auto& e : list.edges)
        result.edges.push_back({e.from, e.to, static_cast<Weight>(convert(e))});
    return result;
}

template <class Weight, class From>
edge_list<Weight> converted(const edge_list<From>& list)
{
    return reweighted<Weight>(list, [](const auto& e) { return e.weight; });
}

/// The lightest edge between each two vertices, or the type's maximum; zero on the diagonal.
template <class Weight>
matrix<Weight> weight_matrix(const edge_list<Weight>& list)
{
    auto D = square(list.size, std::numeric_limits<Weight>::max());
    for (std::size_t v = 0; v < list.size; ++v)
        D[v][v] = 0;
    for (const auto& e : list.edges)
        D[e.from][e.to] = std::min(D[e.from][e.to], e.weight);
    return D;
}

/// Each edge and its reverse: an undirected graph as a directed one.
template <class Weight>
edge_list<Weight> both_ways(const edge_list<Weight>& list)
{
    edge_list<Weight> result{list.size, {}};
    for (const auto& e : list.edges)
        result.edges.insert(result.edges.end(), {e, {e.to, e.from, e.weight}});
    return result;
}

/// The edges that lead to a higher vertex: a symmetric graph as an undirected one.
template <class Weight>
edge_list<Weight> one_way(const edge_list<Weight>& list)
{
    edge_list<Weight> result{list.size, {}};
    for (const auto& e : list.edges)
        if (e.from < e.to)
            result.edges.push_back(e);
    return result;
}

} // namespace support

#endif
